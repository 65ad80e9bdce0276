import type { Text } from '../../text/text';
import type { DataType } from '../../types/data-type';
import { findType, isCharacter, maxLength } from '../../types/data-type';
import type { TypeMapping, TypeRow } from '../type-mapping';
import { createTablePage, serializationPage } from './manual';

// A column takes the first row that matches, so the rows that only say how a registry schema is read come last.

function row(external: string, sql: string, more: Partial<TypeRow> = {}): TypeRow {
  return { external, sql, ...more };
}

function noting(en: string, zh: string = en): { note: Text } {
  return { note: { en, zh } };
}

const whenRead = noting('When an existing schema is read', '读取已有 Schema 时');

function read(external: string, sql: string): TypeRow {
  return row(external, sql, whenRead);
}

function precision(least: number, most: number): (type: DataType) => boolean {
  return (type) => 'precision' in type && least <= type.precision && type.precision <= most;
}

const unbounded = { when: (type: DataType): boolean => 'length' in type && type.length === maxLength };
const storable = (type: DataType): boolean =>
  !findType(type, ({ kind }) => kind === 'INTERVAL' || kind === 'TIMESTAMP_TZ');
const nested = { when: storable };
const textKeyed = {
  when: (type: DataType): boolean =>
    storable(type) &&
    ((type.kind === 'MAP' && isCharacter(type.key)) || (type.kind === 'MULTISET' && isCharacter(type.element))),
};
const toMillis = { en: 'Digits past the millisecond are lost.', zh: '毫秒以下的精度会丢失。' };
const toMicros = { en: 'Digits past the microsecond are lost.', zh: '微秒以下的精度会丢失。' };
const multiset = noting('As a map from each element to its count', '存为从元素到出现次数的映射');

function avroTimestamps(sql: string, logical: string): TypeRow[] {
  return [
    row(`long (${logical}-millis)`, sql, { when: precision(0, 3), ...noting('p up to 3', 'p 不超过 3') }),
    row(`long (${logical}-micros)`, sql, { when: precision(4, 6), ...noting('p from 4 to 6', 'p 为 4 到 6') }),
    row(`long (${logical}-micros)`, sql, {
      when: precision(7, 9),
      loss: toMicros,
      ...noting('p from 7', 'p 为 7 及以上'),
    }),
  ];
}

function inMilliseconds(external: string, sql: string, note: { note: Text }): TypeRow[] {
  return [
    row(external, sql, { when: precision(0, 3), ...note }),
    row(external, sql, { when: precision(4, 9), loss: toMillis, ...noting('p from 4', 'p 为 4 及以上') }),
  ];
}

export const avroTypes: TypeMapping = {
  system: 'Avro',
  manual: serializationPage,
  rows: [
    row('boolean', 'BOOLEAN'),
    row('int', 'INT'),
    row('int', 'TINYINT', noting('connect.type int8')),
    row('int', 'SMALLINT', noting('connect.type int16')),
    row('long', 'BIGINT'),
    row('float', 'FLOAT'),
    row('double', 'DOUBLE'),
    row('bytes (decimal)', 'DECIMAL(p, s)'),
    row('string', 'STRING', unbounded),
    row('string', 'VARCHAR(n)', noting('flink.maxLength')),
    row('string', 'CHAR(n)', noting('flink.minLength, flink.maxLength')),
    row('bytes', 'BYTES', unbounded),
    row('bytes', 'VARBINARY(n)', noting('flink.maxLength')),
    row('fixed', 'BINARY(n)'),
    row('int (date)', 'DATE'),
    ...inMilliseconds('int (time-millis)', 'TIME(p)', noting('p up to 3', 'p 不超过 3')),
    ...avroTimestamps('TIMESTAMP(p)', 'local-timestamp'),
    ...avroTimestamps('TIMESTAMP_LTZ(p)', 'timestamp'),
    row('array', 'ARRAY<T>', nested),
    row('map', 'MAP<K, V>', { ...textKeyed, ...noting('With a text key', '键为字符串时') }),
    row('array of MapEntry', 'MAP<K, V>', { ...nested, ...noting('With any other key', '键为其他类型时') }),
    row('map', 'MULTISET<T>', { ...textKeyed, ...multiset }),
    row('array of MapEntry', 'MULTISET<T>', { ...nested, ...multiset }),
    row('record', 'ROW<...>', nested),
    read('enum', 'STRING'),
    read('string (uuid)', 'STRING'),
    read('long (time-micros)', 'BIGINT'),
    read('fixed (duration)', 'BINARY(n)'),
    row('union', 'ROW<...>', {
      ...nested,
      ...noting(
        'When read: a field for each branch. A union of null and one type is that type, nullable',
        '读取时每个分支对应一个字段；null 与单个类型的联合即该类型的可空形式',
      ),
    }),
  ],
};

export const jsonSchemaTypes: TypeMapping = {
  system: 'JSON Schema',
  manual: serializationPage,
  rows: [
    row('boolean', 'BOOLEAN'),
    row('number', 'TINYINT', noting('connect.type int8')),
    row('number', 'SMALLINT', noting('connect.type int16')),
    row('number', 'INT', noting('connect.type int32')),
    row('number', 'BIGINT', noting('connect.type int64')),
    row('number', 'FLOAT', noting('connect.type float32')),
    row(
      'number',
      'DOUBLE',
      noting(
        'connect.type float64; when read, also a number with no connect.type',
        'connect.type float64；读取时也包括没有 connect.type 的 number',
      ),
    ),
    row('number (Decimal)', 'DECIMAL(p, s)'),
    row('string', 'STRING', unbounded),
    row('string', 'VARCHAR(n)', noting('maxLength')),
    row('string', 'CHAR(n)', noting('minLength, maxLength')),
    row('string (bytes)', 'BYTES', { ...unbounded, ...noting('Base64') }),
    row('string (bytes)', 'VARBINARY(n)', noting('Base64; flink.maxLength')),
    row('string (bytes)', 'BINARY(n)', noting('Base64; flink.minLength, flink.maxLength')),
    row('number (Date)', 'DATE', noting('Days since 1970-01-01', '自 1970-01-01 起的天数')),
    ...inMilliseconds('number (Time)', 'TIME(p)', noting('Milliseconds of the day', '当天的毫秒数')),
    ...inMilliseconds(
      'number (Timestamp)',
      'TIMESTAMP(p)',
      noting('Epoch milliseconds; flink.type timestamp', '毫秒时间戳；flink.type timestamp'),
    ),
    ...inMilliseconds('number (Timestamp)', 'TIMESTAMP_LTZ(p)', noting('Epoch milliseconds', '毫秒时间戳')),
    row('array', 'ARRAY<T>', nested),
    row('object (map)', 'MAP<K, V>', { ...textKeyed, ...noting('With a text key', '键为字符串时') }),
    row('array (map)', 'MAP<K, V>', { ...nested, ...noting('With any other key', '键为其他类型时') }),
    row('object (map)', 'MULTISET<T>', { ...textKeyed, ...multiset }),
    row('array (map)', 'MULTISET<T>', { ...nested, ...multiset }),
    row('object', 'ROW<...>', nested),
    read('integer', 'BIGINT'),
    read('enum', 'STRING'),
    row('oneOf, anyOf, allOf', 'ROW<...>', { ...nested, ...whenRead }),
  ],
};

export const protobufTypes: TypeMapping = {
  system: 'Protobuf',
  manual: serializationPage,
  rows: [
    row('bool', 'BOOLEAN'),
    row('int32', 'INT'),
    row('int32', 'TINYINT', noting('connect.type int8')),
    row('int32', 'SMALLINT', noting('connect.type int16')),
    row('int64', 'BIGINT'),
    row('float', 'FLOAT'),
    row('double', 'DOUBLE'),
    row('confluent.type.Decimal', 'DECIMAL(p, s)'),
    row('string', 'STRING', unbounded),
    row('string', 'VARCHAR(n)', noting('flink.maxLength')),
    row('string', 'CHAR(n)', noting('flink.minLength, flink.maxLength')),
    row('bytes', 'BYTES', unbounded),
    row('bytes', 'VARBINARY(n)', noting('flink.maxLength')),
    row('bytes', 'BINARY(n)', noting('flink.minLength, flink.maxLength')),
    row('google.type.Date', 'DATE'),
    row('google.type.TimeOfDay', 'TIME(p)'),
    row('google.protobuf.Timestamp', 'TIMESTAMP_LTZ(p)'),
    row('google.protobuf.Timestamp', 'TIMESTAMP(p)', noting('flink.type timestamp')),
    row('repeated', 'ARRAY<T>', nested),
    row('repeated Entry', 'MAP<K, V>', nested),
    row('repeated Entry', 'MULTISET<T>', { ...nested, ...multiset }),
    row('message', 'ROW<...>', nested),
    read('sint32, sfixed32, Int32Value', 'INT'),
    read('sint64, uint32, uint64, fixed32, fixed64, sfixed64', 'BIGINT'),
    read('Int64Value, UInt32Value, UInt64Value', 'BIGINT'),
    read('BoolValue', 'BOOLEAN'),
    read('FloatValue', 'FLOAT'),
    read('DoubleValue', 'DOUBLE'),
    read('StringValue', 'STRING'),
    read('BytesValue', 'BYTES'),
    row('oneof', 'ROW<...>', { ...nested, ...whenRead }),
  ],
};

export const rawTypes: TypeMapping = {
  system: 'raw',
  manual: createTablePage,
  rows: [
    ...['STRING', 'VARCHAR(n)', 'CHAR(n)'].map((sql) => row('UTF-8 text', sql)),
    ...['BYTES', 'VARBINARY(n)', 'BINARY(n)'].map((sql) => row('bytes', sql)),
    ...['BOOLEAN', 'TINYINT'].map((sql) => row('1 byte', sql)),
    row('2 bytes, big-endian', 'SMALLINT'),
    ...['INT', 'FLOAT'].map((sql) => row('4 bytes, big-endian', sql)),
    ...['BIGINT', 'DOUBLE'].map((sql) => row('8 bytes, big-endian', sql)),
  ],
};
