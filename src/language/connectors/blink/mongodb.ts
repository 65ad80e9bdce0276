import { condition, defineConnector } from './define';
import { tablePage } from './manual';
import { batchSize } from './shared-options';
import { flag, integer, required } from './specs';

export const mongodb = defineConnector({
  name: 'mongodb',
  about: { en: 'A collection in ApsaraDB for MongoDB', zh: '云数据库 MongoDB 版的集合' },
  manual: tablePage('an ApsaraDB for MongoDB', 'result'),
  roles: ['sink'],
  since: { sink: '3.2.2' },
  mapping: 'name',
  writes: 'append',
  options: [
    required('database', 'shop', 'Name of the database', '数据库名称'),
    required('collection', 'orders', 'Name of the collection', '集合名称'),
    required('uri', 'mongodb://mongo.example.com:3717/admin', 'Connection string', '连接串'),
    flag('keepAlive', true, 'Keep connections open', '是否保持长连接'),
    integer(
      'maxConnectionIdleTime',
      60000,
      'Milliseconds that a connection may be idle; 0 is no limit',
      '连接的最长空闲时间（毫秒），0 表示不限',
      { min: 0 },
    ),
    batchSize(1024),
  ],
  conditions: [condition('A row with a key that exists is inserted again.', '主键相同的数据会被重复插入。')],
});
