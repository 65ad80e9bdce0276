import type { Call, Expression, Name, Select, Window } from '../syntax/ast';
import type { Table } from '../tables/table';
import type { Range } from '../text/range';
import type { Text } from '../text/text';
import { withNullable } from '../types/data-type';
import type { Changes } from './changes';
import { onlyInserts } from './changes';
import type { Context, Plan } from './context';
import type { Field, Ranking, Rows, Value } from './rows';
import { withoutTime } from './rows';
import type { NamedUse } from './resolved';

/** One item of a FROM. */
export interface Source {
  /** What qualifies its columns: its alias, or else its table's name. */
  name?: { text: string; isUnknown: boolean; isAlias: boolean; definition?: Range };
  table?: Table;
  use?: NamedUse;
  rows: Rows;
  /** Its place in the scope, and that of its first field among all the scope's fields. */
  index: number;
  offset: number;
  isPadded?: boolean;
  timeLostAt?: Text;
  /** After a join, window_start and window_end are ordinary columns. */
  hasLostWindow?: boolean;
  /** Regular joins have marked the sources from this one up to that index, so a long chain marks each only once. */
  joinedUpTo?: number;
  /** A condition here may turn a regular join inside it into an interval join. */
  mayRegainTime?: boolean;
}

/** The field that a name means. */
export interface Binding {
  scope: Scope;
  source: Source;
  /** The hidden field comes after the last. */
  position: number;
  /** The fields of a ROW that the name goes on to. */
  path: string;
}

export type Clause =
  | 'SELECT'
  | 'FROM'
  | 'ON'
  | 'WHERE'
  | 'GROUP BY'
  | 'HAVING'
  | 'QUALIFY'
  | 'ORDER BY'
  | 'MEASURES'
  | 'DEFINE'
  | 'VALUES'
  | 'TABLE';

/** The names that an expression can see, and what resolving has met so far. */
export interface Scope {
  context: Context;
  outer?: Scope;
  select?: Select;
  sources: Source[];
  /** The sources by the `nameKey` of their names. */
  named: Map<string, Source>;
  clause: Clause;
  bindings: Map<Expression, Binding>;
  /** The columns that USING or NATURAL has made one, by `nameKey`. */
  merged?: Map<string, Binding[]>;
  /** In MATCH_RECOGNIZE these qualify the input's columns. */
  patternVariables?: Map<string, Name>;
  /** The first aggregate that groups the query, and the one whose arguments are being resolved. */
  aggregate?: Call;
  openAggregate?: Call;
  /** The nearest name to each unknown one, so that all its uses get the same. */
  suggestions?: Map<string, string | undefined>;
  hasUserFunction?: boolean;
  /** The present select item reads a column that an outer join pads. */
  readsPadded?: boolean;
  volatileCall?: Call;
  groupWindow?: { call: Call; time: Value };
  overCalls?: Map<Call, OverCall>;
  filteredRankings?: Set<Ranking>;
  /** What the subqueries in its expressions add. */
  changes: Changes;
}

export interface OverCall {
  call: Call;
  window: Window;
  order: Value[];
  value: Value;
  plan: Plan;
}

export function createScope(context: Context, clause: Clause, outer?: Scope): Scope {
  return { context, outer, clause, sources: [], named: new Map(), bindings: new Map(), changes: onlyInserts };
}

export function addSource(scope: Scope, rows: Rows, name?: Source['name'], table?: Table): Source {
  const last = scope.sources.at(-1);
  const offset = last ? last.offset + last.rows.fields.length + 1 : 0;
  const source = { name, table, rows, index: scope.sources.length, offset };
  scope.sources.push(source);
  return source;
}

/** The field as it is after the joins. */
export function fieldAt(source: Source, position: number): Field | undefined {
  let field = source.rows.fields[position] ?? source.rows.hidden;
  if (field?.timeLostAt && source.mayRegainTime) field = { ...field, time: 'unknown' };
  if (field && source.timeLostAt) field = withoutTime(field, source.timeLostAt);
  if (field?.bound && source.hasLostWindow) field = { ...field, bound: undefined };
  return field && source.isPadded ? { ...field, type: withNullable(field.type, true), isPadded: true } : field;
}

/** The field that the expression names, if it is just a column of this scope. */
export function columnOf(expression: Expression, scope: Scope): Binding | undefined {
  const binding = scope.bindings.get(expression);
  return binding?.scope === scope && binding.path === '' ? binding : undefined;
}

/** A number for the field that no other field of the scope has. */
export function slotOf({ source, position }: Pick<Binding, 'source' | 'position'>): number {
  return source.offset + position;
}

export function isOutermost({ select, context }: Scope): boolean {
  return select !== undefined && select === context.outermost;
}
