import { arrayType, mapType, plainType, stringType, timeType } from '../../types/data-type';
import type { Format } from '../connector';
import { each, flinkManual, metadata, option } from '../define';
import { checkPattern } from '../rule-kit';
import { checkJsonTypes, jsonOptions, jsonTypes } from './json-shared';

const instant = timeType('TIMESTAMP_LTZ', 3);

export const canalJson: Format = {
  dialect: 'flink',
  name: 'canal-json',
  about: {
    en: "Canal's events from a MySQL binary log, each with one or more rows",
    zh: 'Canal 从 MySQL binlog 生成的事件，每个含一行或多行',
  },
  manual: flinkManual('Canal Format', 'formats/canal'),
  changelog: 'retract',
  options: [
    ...each({ roles: ['source'] }, [
      option(
        'database.include',
        'Reads only the databases whose whole name matches this regular expression',
        '只读取名称完全匹配此正则表达式的数据库',
      ),
      option(
        'table.include',
        'Reads only the tables whose whole name matches this regular expression',
        '只读取名称完全匹配此正则表达式的表',
      ),
    ]),
    ...jsonOptions,
  ],
  metadata: [
    metadata('database', stringType, 'The database of the change', '变更所在的数据库'),
    metadata('table', stringType, 'The table of the change', '变更所在的表'),
    metadata(
      'sql-type',
      mapType(stringType, plainType('INT')),
      'The JDBC type code of each column',
      '各列的 JDBC 类型代码',
    ),
    metadata('pk-names', arrayType(stringType), 'The columns of the primary key', '主键列的名称'),
    metadata('ingestion-timestamp', instant, 'When Canal handled the event', 'Canal 处理该事件的时间'),
    metadata('event-timestamp', instant, 'When the change was made in MySQL', 'MySQL 中发生变更的时间'),
  ],
  types: jsonTypes,
  rules: (context) => {
    const { table, prefix, role } = context;
    const patterns = role === 'sink' ? [] : ['database.include', 'table.include'];
    return [...patterns.flatMap((key) => checkPattern(table, prefix + key)), ...checkJsonTypes('canal-json', context)];
  },
};
