import type { DataType, PlainKind } from '../../types/data-type';
import { bytesType, decimalType, plainType, stringType, timeType } from '../../types/data-type';

// From the type mappings in the manuals of Flink's JDBC and CDC connectors. Undefined for a type that they lack.

const mysqlIntegers = new Map<string, [signed: DataType, unsigned: DataType]>([
  ['tinyint', [plainType('TINYINT'), plainType('SMALLINT')]],
  ['smallint', [plainType('SMALLINT'), plainType('INT')]],
  ['mediumint', [plainType('INT'), plainType('INT')]],
  ['int', [plainType('INT'), plainType('BIGINT')]],
  ['integer', [plainType('INT'), plainType('BIGINT')]],
  ['bigint', [plainType('BIGINT'), decimalType(20, 0)]],
]);

const postgresPlain: readonly [RegExp, PlainKind][] = [
  [/^(smallint|int2|smallserial|serial2)$/, 'SMALLINT'],
  [/^(integer|int|int4|serial|serial4)$/, 'INT'],
  [/^(bigint|int8|bigserial|serial8)$/, 'BIGINT'],
  [/^(real|float4)$/, 'FLOAT'],
  [/^(double precision|float8|float)$/, 'DOUBLE'],
  [/^bool(ean)?$/, 'BOOLEAN'],
  [/^date$/, 'DATE'],
];

export function mysqlType(
  written: string,
  [first, second]: readonly number[],
  isUnsigned: boolean,
): DataType | undefined {
  const name = written.toLowerCase();
  if (/^bool(ean)?$/.test(name) || (name === 'tinyint' && first === 1) || (name === 'bit' && (first ?? 1) === 1))
    return plainType('BOOLEAN');
  const integer = mysqlIntegers.get(name);
  if (integer) return integer[isUnsigned ? 1 : 0];
  if (/^(decimal|numeric|dec|fixed)$/.test(name)) return exactNumber(first ?? 10, second ?? 0);
  if (name === 'float') return plainType(second === undefined && (first ?? 0) > 24 ? 'DOUBLE' : 'FLOAT');
  if (/^(double|real)/.test(name)) return plainType('DOUBLE');
  if (name === 'year') return plainType('INT');
  if (name === 'date') return plainType('DATE');
  if (name === 'time') return timeType('TIME', 0);
  if (name === 'datetime' || name === 'timestamp') return timeType('TIMESTAMP', first ?? 0);
  if (/blob|binary|^bit$/.test(name)) return bytesType;
  return /char|text|^(enum|set|json)$/.test(name) ? stringType : undefined;
}

export function postgresType(written: string, [first, second]: readonly number[]): DataType | undefined {
  const name = written.toLowerCase();
  const plain = postgresPlain.find(([pattern]) => pattern.test(name));
  if (plain) return plainType(plain[1]);
  if (name === 'numeric' || name === 'decimal')
    return first === undefined ? decimalType(38, 18) : exactNumber(first, second ?? 0);
  if (/^timestamp(tz| with time zone)$/.test(name)) return timeType('TIMESTAMP_LTZ', first ?? 6);
  if (name.startsWith('timestamp')) return timeType('TIMESTAMP', first ?? 6);
  if (/^time( without time zone)?$/.test(name)) return timeType('TIME', 0);
  if (name === 'bytea') return bytesType;
  return /char|^(text|uuid|jsonb?|xml)$/.test(name) ? stringType : undefined;
}

/** A DECIMAL has at most 38 digits, and a database's may have more. */
function exactNumber(precision: number, scale: number): DataType | undefined {
  return precision >= 1 && precision <= 38 && scale >= 0 && scale <= precision
    ? decimalType(precision, scale)
    : undefined;
}
