import { condition, defineConnector, keyedColumns } from './define';
import { tablePage } from './manual';
import { dimensionKey, needsPrimaryKey } from './shapes';
import { dimensionOptions, tableName } from './shared-options';
import { required } from './specs';

export const phoenix5 = defineConnector({
  name: 'PHOENIX5',
  about: { en: 'A table in Phoenix 5, the SQL service of HBase', zh: 'HBase SQL 服务 Phoenix 5 的表' },
  manual: tablePage('a Phoenix5', 'result'),
  otherPages: { lookup: tablePage('a Phoenix5', 'dimension') },
  roles: ['sink', 'lookup'],
  since: { sink: '3.4.0' },
  mapping: 'name',
  writes: 'upsert',
  options: [
    required('serverUrl', 'http://phoenix.example.com:8765', 'Address of the query server', 'Query Server 地址'),
    tableName,
    ...dimensionOptions(),
  ],
  conditions: [condition('Needs a version of Blink after 3.4.0.', '需要高于 3.4.0 的 Blink 版本。', 'lookup')],
  rules: (context) =>
    context.role === 'sink' ? needsPrimaryKey(context, 'Phoenix') : dimensionKey(context, 'Phoenix', 'unknown'),
  templateColumns: keyedColumns,
});
