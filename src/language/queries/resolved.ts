import type { Dialect } from '../dialects/dialect';
import type { Finding } from '../findings/finding';
import type { Expression, Insert, QualifiedName } from '../syntax/ast';
import type { Column, QuerySummary, Table, TableUse } from '../tables/table';
import type { Range } from '../text/range';
import type { DataType } from '../types/data-type';
import type { Plan } from './context';
import type { Rows } from './rows';

/** What a query can see at its place in the script. */
export interface Environment {
  source: string;
  dialect: Dialect;
  /** The value that a SET statement has given. */
  setting(key: string): string | undefined;
  /** `unknown` where the script may declare it in a part that could not be read; undefined where it surely does not. */
  findTable(name: QualifiedName): Table | 'unknown' | undefined;
  tableNames(): Iterable<string>;
  /** Whether the script declares a function of this name, which then hides a built-in one. */
  hasFunction(name: QualifiedName): boolean;
  /** Where resolving puts what it finds on the way. */
  notes: Notes;
  /** Hears the type of each expression that is resolved, inner ones first. */
  onExpression?: (expression: Expression, type: DataType) => void;
}

export interface Notes {
  findings: Finding[];
  uses: NamedUse[];
  references: Reference[];
}

export interface NamedUse extends TableUse {
  /** The columns that the query reads. Absent where it may read them all. */
  namedColumns?: Set<string>;
}

/** A name in the script and what it means: the stuff of hover, go to definition and rename. */
export interface Reference {
  kind: 'table' | 'column' | 'alias';
  /** The one part of a qualified name that this is about. */
  range: Range;
  /** The name in its definition. A column that passes unrenamed through a view or subquery keeps its first definition. */
  definition: Range;
  name: string;
  type?: DataType;
  /** The table itself, or the one that the column is read from. */
  tableId?: number;
}

export interface ResolvedQuery extends QuerySummary {
  /** All are `physical`, as they would be in a view. */
  columns: Column[];
  /** A `*` over something unknown, or a gap, may give more columns. */
  hasUnknownColumns: boolean;
  /** What a query that reads this one needs to know of it. */
  rows: Rows;
  plan: Plan;
  /** It reads, itself or through views, a table that the script defines outside any catalog of the user's. */
  readsOwnTable: boolean;
}

export interface ResolvedInsert {
  statement: Insert;
  /** Absent where the script does not declare it. */
  sink?: Table;
  query: ResolvedQuery;
  /** One for each position, as far as either side goes. */
  assignments: Assignment[];
}

export interface Assignment {
  /** `range` is the select item's expression, or the `*` that brought the column. */
  value?: { name: string; type: DataType; range: Range };
  column?: Column;
  fit: 'same' | 'widened' | 'doubtful' | 'refused' | 'unknown' | 'unmatched';
}
