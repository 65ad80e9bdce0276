import { defineConnector, textColumns } from './define';
import { debuggingPage } from './manual';
import { integer } from './specs';

export const random = defineConnector({
  name: 'random',
  about: { en: 'Makes up random rows, for debugging', zh: '生成随机数据，用于调试' },
  manual: debuggingPage,
  roles: ['source'],
  mapping: 'generated',
  options: [integer('interval', 500, 'Milliseconds between rows', '生成数据的间隔（毫秒）')],
  templateColumns: textColumns,
});
