import { defineConnector, textColumns } from './define';
import { debuggingPage } from './manual';
import { flag } from './specs';

export const print = defineConnector({
  name: 'print',
  about: { en: 'Prints rows to the task’s log, for debugging', zh: '把数据打印到任务日志，用于调试' },
  manual: debuggingPage,
  roles: ['sink'],
  mapping: 'sequence',
  options: [flag('ignoreWrite', false, 'Throw the rows away and print nothing', '是否丢弃数据而不打印')],
  templateColumns: textColumns,
});
