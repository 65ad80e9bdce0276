import type { Dialect } from '../dialects/dialect';
import { nameKey } from '../dialects/dialect';
import type { Call } from '../syntax/ast';
import type { Column, TimeAttribute } from '../tables/table';
import type { Range } from '../text/range';
import type { Text } from '../text/text';
import type { DataType } from '../types/data-type';
import { unknownType } from '../types/data-type';
import type { Changes } from './changes';
import { unknownChanges } from './changes';
import type { Finding } from '../findings/finding';
import type { Plan } from './context';

/** What is known of an expression's result. All but the type follow a column through views and subqueries. */
export interface Value {
  type: DataType;
  time?: TimeAttribute;
  /** It was a time attribute until this operation. */
  timeLostAt?: Text;
  /** It is the `window_start` or `window_end` of a window table function. */
  bound?: 'start' | 'end';
  /** A warning about its window, which is an error once a job aggregates by that window. */
  ifAggregated?: Finding;
  /** It comes from the side of an outer join that is filled with NULLs. */
  isPadded?: boolean;
  ranking?: Ranking;
  /** What the planner refuses in its expression, unless it drops the column because nothing reads it. */
  plan?: Plan;
}

/** A ROW_NUMBER column. What it does to the stream is known only when an outer query filters on it. */
export interface Ranking {
  call: Call;
  /** The positions of the PARTITION BY columns, while all of them are selected. */
  partition?: number[];
  isPerWindow: boolean;
  /** The order, if it is by one time attribute alone. */
  byTime?: { time: TimeAttribute; isDescending: boolean };
  isOrderKnown: boolean;
}

export interface Field extends Value, Column {
  /** The name that a rename would change. Absent for what the engine names, such as `window_start`. */
  origin?: Range;
  /** The declared table or view that it is read from. */
  tableId?: number;
  /** The expressions that give it: one for each row of VALUES or side of a UNION. Absent behind a `*`. */
  expressions?: Range[];
  /** Its select item, with the alias. */
  item?: Range;
  /** The `*` that brought it. */
  star?: Range;
}

/** What a table, view or part of a query gives. */
export interface Rows {
  fields: Field[];
  hasUnknownColumns: boolean;
  /** Confluent's `$rowtime`, which can be named but is not in `*`. */
  hidden?: Field;
  changes: Changes;
  /** Sets of fields, by position, each of which identifies a row. */
  keys: number[][];
  /** The engine may know more keys than these, as it does of VALUES and joins. */
  mayHaveMoreKeys?: boolean;
}

export const unknownValue: Value = { type: unknownType, time: 'unknown' };

export const unknownRows: Rows = { fields: [], hasUnknownColumns: true, changes: unknownChanges, keys: [] };

export function makeField(name: string, nameRange: Range, value: Value): Field {
  const { type, time, timeLostAt, bound, ifAggregated, isPadded, ranking, plan } = value;
  return {
    name,
    nameRange,
    isQuoted: false,
    kind: 'physical',
    type,
    time,
    timeLostAt,
    bound,
    ifAggregated,
    isPadded,
    ranking,
    plan,
    origin: undefined,
    tableId: undefined,
  };
}

export function fieldOfColumn(column: Column, tableId?: number): Field {
  const { name, nameRange, isQuoted, type, time } = column;
  const field = makeField(name, nameRange, { type: asRead(type, time), time });
  field.isQuoted = isQuoted;
  field.origin = nameRange;
  field.tableId = tableId;
  return field;
}

/** An event time is read in milliseconds, whatever its declared precision. */
function asRead(type: DataType, time: TimeAttribute | undefined): DataType {
  return time === 'event' && 'precision' in type && type.precision !== 3 ? { ...type, precision: 3 } : type;
}

/** The value as an ordinary timestamp, which is what most operations make of a time attribute. */
export function withoutTime<T extends Value>(value: T, timeLostAt: Text): T {
  return value.time === 'event' || value.time === 'processing' ? { ...value, time: undefined, timeLostAt } : value;
}

/** Stands in an index for a name that several fields have. */
export const repeated = -1;

const indexes = new WeakMap<readonly { name: string }[], Map<string, number>>();

/** The position of the item of this name, or `repeated`. A list is indexed once, so that wide tables stay linear. */
export function positionOf(items: readonly { name: string }[], name: string, dialect: Dialect): number | undefined {
  let index = indexes.get(items);
  if (!index) {
    index = new Map();
    for (const [position, item] of items.entries()) {
      const key = nameKey(item.name, dialect);
      index.set(key, index.has(key) ? repeated : position);
    }
    indexes.set(items, index);
  }
  return index.get(nameKey(name, dialect));
}
