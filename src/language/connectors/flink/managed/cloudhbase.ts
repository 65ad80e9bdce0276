import type { Connector } from '../../connector';
import { duration, each, integer, option, required } from '../../define';
import { hbaseColumns, hbaseTypes } from '../hbase';
import { cacheOptions, managed, managedManual } from './shared';

const manual = managedManual('云数据库HBase版', '结果表');

export const cloudhbase: Connector = managed({
  name: 'cloudhbase',
  about: { en: 'Writes and looks up a table in ApsaraDB for HBase', zh: '写入或关联云数据库 HBase 版的表' },
  manual,
  roles: ['sink', 'lookup'],
  options: [
    required('table-name', 'customers', 'The table', '表名'),
    required('zookeeper.quorum', 'hbase.example.com:2181', 'The ZooKeeper servers', 'ZooKeeper 地址'),
    option('zookeeper.znode.parent', "HBase's root in ZooKeeper", 'HBase 在 ZooKeeper 中的根路径'),
    option('userName', 'The user, in the enhanced edition', '用户名（增强版）'),
    option('password', 'The password, in the enhanced edition', '密码（增强版）', { secret: true }),
    option('haclient.cluster.id', 'The id of a highly available instance', '高可用实例的 ID'),
    integer('retries.number', 31, 'How often a failed request is tried again', '请求失败后的重试次数'),
    option('null-string-literal', 'The text that stands for a NULL string', '表示 NULL 字符串的文本', {
      default: 'null',
    }),
    ...each({ roles: ['sink'] }, [
      integer('sink.buffer-flush.max-rows', 1000, 'How many rows to gather before writing', '写入前最多缓冲的行数'),
      duration('sink.buffer-flush.interval', '1 s', 'How long to gather rows', '写入前最多缓冲的时间'),
    ]),
    ...cacheOptions,
  ],
  mapping: 'name',
  isCaseSensitive: true,
  types: { ...hbaseTypes, manual },
  takesUpdates: () => true,
  templateColumns: () => hbaseColumns,
});
