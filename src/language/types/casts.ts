import type { DataType, TypeKind } from './data-type';
import { innerTypes } from './data-type';

const integers: readonly TypeKind[] = ['TINYINT', 'SMALLINT', 'INT', 'BIGINT'];
const numbers: readonly TypeKind[] = [...integers, 'DECIMAL', 'FLOAT', 'DOUBLE'];
const characters: readonly TypeKind[] = ['CHAR', 'VARCHAR'];
const timestamps: readonly TypeKind[] = ['TIMESTAMP', 'TIMESTAMP_LTZ', 'TIMESTAMP_TZ'];

type Sources = Partial<Record<TypeKind, readonly TypeKind[]>>;

/** By target: the other kinds that Flink converts unasked. */
const implicitSources: Sources = {
  VARCHAR: ['CHAR'],
  VARBINARY: ['BINARY'],
  SMALLINT: ['TINYINT'],
  INT: ['TINYINT', 'SMALLINT'],
  BIGINT: integers,
  DECIMAL: numbers,
  FLOAT: [...integers, 'DECIMAL'],
  DOUBLE: numbers,
  DATE: ['TIMESTAMP'],
  TIME: ['TIMESTAMP'],
  TIMESTAMP: ['TIMESTAMP_LTZ'],
  TIMESTAMP_LTZ: ['TIMESTAMP'],
};

const toNumber: readonly TypeKind[] = [...numbers, ...characters, 'BOOLEAN', 'INTERVAL'];
const toTimestamp: readonly TypeKind[] = [...timestamps, ...characters, 'DATE', 'TIME'];

/** By target: what a CAST converts besides. Anything can be cast to a character string. */
const explicitSources: Sources = {
  BOOLEAN: [...numbers, ...characters],
  BINARY: [...characters, 'VARBINARY', 'RAW'],
  VARBINARY: [...characters, 'RAW'],
  ...Object.fromEntries(numbers.map((kind) => [kind, toNumber])),
  DATE: [...timestamps, ...characters],
  TIME: [...timestamps, ...characters],
  TIMESTAMP: toTimestamp,
  TIMESTAMP_LTZ: toTimestamp,
  TIMESTAMP_TZ: toTimestamp,
  INTERVAL: [...integers, 'DECIMAL', ...characters],
};

/** Whether an INSERT may put the one type into a column of the other. NULLs are looked for only when the job runs. */
export function canAssign(from: DataType, to: DataType): boolean {
  return converts(from, to, canAssign) || (implicitSources[to.kind]?.includes(from.kind) ?? false);
}

export function canCast(from: DataType, to: DataType): boolean {
  if (characters.includes(to.kind) || from.kind === 'VARIANT' || converts(from, to, canCast)) return true;
  return [implicitSources, explicitSources].some((sources) => sources[to.kind]?.includes(from.kind));
}

/** Equal but for NOT NULL and the names of fields. */
export function isSameType(a: DataType, b: DataType): boolean {
  if (a.kind !== b.kind) return false;
  if ('length' in a && 'length' in b) return a.length === b.length;
  if ('scale' in a && 'scale' in b && a.scale !== b.scale) return false;
  if ('precision' in a && 'precision' in b) return a.precision === b.precision;
  return partsConvert(a, b, isSameType);
}

type Test = (from: DataType, to: DataType) => boolean;

function converts(from: DataType, to: DataType, test: Test): boolean {
  if (from.kind === 'UNKNOWN' || to.kind === 'UNKNOWN' || from.kind === 'NULL') return true;
  return from.kind === to.kind && partsConvert(from, to, test);
}

function partsConvert(from: DataType, to: DataType, test: Test): boolean {
  if (from.kind === 'INTERVAL' && to.kind === 'INTERVAL') return from.span === to.span;
  const [sources, targets] = [innerTypes(from), innerTypes(to)];
  return sources.length === targets.length && sources.every((source, index) => test(source, targets[index] ?? source));
}
