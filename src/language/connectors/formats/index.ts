import type { Format } from '../connector';
import { avro } from './avro';
import { avroConfluent } from './avro-confluent';
import { canalJson } from './canal-json';
import { csv } from './csv';
import { debeziumAvroConfluent } from './debezium-avro-confluent';
import { debeziumJson } from './debezium-json';
import { json } from './json';
import { maxwellJson } from './maxwell-json';
import { oggJson } from './ogg-json';
import { orc } from './orc';
import { parquet } from './parquet';
import { protobuf } from './protobuf';
import { raw } from './raw';

export const flinkFormats: readonly Format[] = [
  json,
  csv,
  raw,
  avro,
  avroConfluent,
  debeziumJson,
  canalJson,
  maxwellJson,
  oggJson,
  debeziumAvroConfluent,
  protobuf,
  parquet,
  orc,
];
