import { arrayType, stringType, timeType } from '../../types/data-type';
import type { Format } from '../connector';
import { flinkManual, metadata } from '../define';
import { checkJsonTypes, jsonOptions, jsonTypes } from './json-shared';

const instant = timeType('TIMESTAMP_LTZ', 6);

export const oggJson: Format = {
  dialect: 'flink',
  name: 'ogg-json',
  about: { en: "Oracle GoldenGate's change events", zh: 'Oracle GoldenGate 变更事件' },
  manual: flinkManual('Ogg Format', 'formats/ogg'),
  changelog: 'retract',
  options: jsonOptions,
  metadata: [
    metadata('table', stringType, 'The full name of the changed table', '变更表的完整名称'),
    metadata('primary-keys', arrayType(stringType), 'The columns of the primary key', '主键列的名称'),
    metadata('ingestion-timestamp', instant, 'When GoldenGate handled the event', 'GoldenGate 处理该事件的时间'),
    metadata('event-timestamp', instant, 'When the change was made in the database', '数据库中发生变更的时间'),
  ],
  types: jsonTypes,
  rules: (context) => checkJsonTypes('ogg-json', context),
};
