import { optionValue } from '../../../tables/options';
import type { Connector } from '../../connector';
import { choice, each, flag, option, required, typeRows } from '../../define';
import { hologresSchema } from '../../external-ddl';
import { cacheOptions, managed, managedManual } from './shared';

const manual = managedManual('交互式分析Hologres', '源表');
const arrayTypes = {
  INT: 'INT',
  BIGINT: 'BIGINT',
  FLOAT: 'REAL',
  DOUBLE: 'DOUBLE PRECISION',
  BOOLEAN: 'BOOLEAN',
  STRING: 'TEXT',
};

export const hologres: Connector = managed({
  name: 'hologres',
  about: { en: 'Reads, writes and looks up a table in Hologres', zh: '读取、写入或关联 Hologres 的表' },
  manual,
  roles: ['source', 'sink', 'lookup'],
  options: [
    required('endpoint', 'hologres.example.com:80', 'The address of the instance', '实例的地址'),
    required('dbname', 'shop', 'The database', '数据库名'),
    required(
      'tablename',
      'orders',
      'The table, with its schema and a dot before it unless that is public',
      '表名；schema 不是 public 时写成“schema.表名”',
    ),
    required('username', '<yourAccessId>', "The account's AccessKey ID", '账号的 AccessKey ID', { secret: true }),
    required('password', '<yourAccessSecret>', "The account's AccessKey secret", '账号的 AccessKey Secret', {
      secret: true,
    }),
    option(
      'field_delimiter',
      'What separates fields in transfer; the data may not hold it',
      '传输时的字段分隔符，数据中不能包含它',
    ),
    ...each({ roles: ['source'] }, [
      flag('binlog', false, "Follows the table's binary log", '读取表的 Binlog'),
      flag(
        'cdcMode',
        false,
        'Gives the log as updates and deletes, and not as plain rows',
        '将 Binlog 作为更新和删除输出，而不是普通行',
      ),
      option('startTime', 'The time to start at in the log', 'Binlog 的起始时间'),
    ]),
    ...each({ roles: ['sink'] }, [
      choice(
        'mutatetype',
        'insertorignore* insertorreplace insertorupdate',
        'For a key that exists: keep the old row, replace it, or update the declared columns',
        '主键已存在时：保留旧行、整行替换或只更新声明的列',
      ),
      flag('ignoredelete', null, 'Passes over deletes', '忽略删除操作'),
      flag('partitionrouter', false, 'Routes rows to the partitions of a partitioned table', '写入分区表'),
      flag('createparttable', false, 'Makes a partition that does not exist', '自动创建不存在的分区'),
    ]),
    ...cacheOptions,
  ],
  mapping: 'name',
  types: {
    system: 'Hologres',
    manual,
    rows: [
      ...Object.entries(arrayTypes).flatMap(([sql, external]) =>
        typeRows({ [sql]: external, [`ARRAY<${sql}>`]: `${external}[]` }),
      ),
      ...typeRows({ 'DECIMAL(p, s)': 'NUMERIC(p, s)', DATE: 'DATE', TIMESTAMP: 'TIMESTAMP WITH TIMEZONE' }),
    ],
  },
  takesUpdates: () => true,
  canOverwrite: true,
  externalSchemas: (table) => [hologresSchema(table, optionValue(table, 'tablename'))],
});
