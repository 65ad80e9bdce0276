import type { Connector } from '../connector';
import { option, required } from '../define';
import { cdcManual, hostname, keyedColumns, partialCdcTraits, port, tableName } from './cdc-shared';
import { mysqlRows } from './jdbc-databases';

const manual = cdcManual('Vitess', 'vitess-cdc');

export const vitessCdc: Connector = {
  ...partialCdcTraits,
  name: 'vitess-cdc',
  about: { en: 'Reads the changes of a Vitess table, with no snapshot', zh: '读取 Vitess 表的变更，不含快照' },
  manual,
  options: [
    hostname,
    port(15991),
    required('keyspace', 'shop', 'The keyspace to follow', '要监听的 keyspace'),
    tableName,
    option('username', 'The user to connect as', '连接所用的用户名'),
    option('password', "The user's password", '用户的密码', { secret: true }),
    option(
      'tablet-type',
      'The kind of tablet to read from: MASTER, REPLICA or RDONLY',
      '读取的 tablet 类型：MASTER、REPLICA 或 RDONLY',
    ),
  ],
  types: { system: 'Vitess', manual, rows: mysqlRows },
  templateColumns: () => keyedColumns,
};
