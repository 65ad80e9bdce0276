import type { Format } from '../connector';
import { flinkManual } from '../define';
import { checkRegistryFormat, registryOptions } from './avro-confluent';
import { avroTypes } from './avro-shared';

export const debeziumAvroConfluent: Format = {
  dialect: 'flink',
  name: 'debezium-avro-confluent',
  about: {
    en: "Debezium's change events in Avro, with a Confluent Schema Registry",
    zh: '使用 Confluent Schema Registry 的 Avro 格式 Debezium 变更事件',
  },
  manual: flinkManual('Debezium Format', 'formats/debezium'),
  changelog: 'retract',
  options: registryOptions,
  types: avroTypes,
  rules: (context) => checkRegistryFormat('debezium-avro-confluent', context),
};
