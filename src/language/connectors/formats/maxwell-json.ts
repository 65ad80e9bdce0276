import { arrayType, stringType, timeType } from '../../types/data-type';
import type { Format } from '../connector';
import { flinkManual, metadata } from '../define';
import { checkJsonTypes, jsonOptions, jsonTypes } from './json-shared';

export const maxwellJson: Format = {
  dialect: 'flink',
  name: 'maxwell-json',
  about: { en: "Maxwell's events from a MySQL binary log", zh: 'Maxwell 从 MySQL binlog 生成的事件' },
  manual: flinkManual('Maxwell Format', 'formats/maxwell'),
  changelog: 'retract',
  options: jsonOptions,
  metadata: [
    metadata('database', stringType, 'The database of the change', '变更所在的数据库'),
    metadata('table', stringType, 'The table of the change', '变更所在的表'),
    metadata('primary-key-columns', arrayType(stringType), 'The columns of the primary key', '主键列的名称'),
    metadata(
      'ingestion-timestamp',
      timeType('TIMESTAMP_LTZ', 3),
      "The time in the event's ts field",
      '事件中 ts 字段的时间',
    ),
  ],
  types: jsonTypes,
  rules: (context) => checkJsonTypes('maxwell-json', context),
};
