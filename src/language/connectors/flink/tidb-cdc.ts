import type { Connector } from '../connector';
import { option, required } from '../define';
import { cdcManual, databaseName, keyedColumns, partialCdcTraits, tableName } from './cdc-shared';
import { mysqlLogTypes } from './mysql-cdc';

const manual = cdcManual('TiDB', 'tidb-cdc');

export const tidbCdc: Connector = {
  ...partialCdcTraits,
  name: 'tidb-cdc',
  about: {
    en: 'Reads a snapshot of a TiDB table, and then its changes from TiKV',
    zh: '先读取 TiDB 表的快照，再从 TiKV 读取变更',
  },
  manual,
  options: [
    required('pd-addresses', 'localhost:2379', "The cluster's placement drivers", '集群的 PD 地址'),
    databaseName,
    tableName,
    option('scan.startup.mode', 'initial or latest-offset', 'initial 或 latest-offset', { default: 'initial' }),
    option('host-mapping', 'Public addresses for the internal ones of the cluster', '集群内网地址到公网地址的映射'),
  ],
  types: { ...mysqlLogTypes, system: 'TiDB', manual },
  produces: () => 'upsert',
  templateColumns: () => keyedColumns,
};
