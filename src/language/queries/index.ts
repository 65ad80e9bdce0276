import type { Expression, Query } from '../syntax/ast';
import type { Column, Table, TimeAttribute } from '../tables/table';
import type { Range } from '../text/range';
import type { DataType } from '../types/data-type';
import { onlyInserts } from './changes';
import { createContext } from './context';
import { resolveValue } from './expressions/expression';
import type { UnknownNames } from './expressions/repeated-names';
import { checkChangelog } from './insert/sink-changelog';
import { rowtimeOf } from './relations/tables';
import type { Environment, ResolvedQuery } from './resolved';
import type { Field } from './rows';
import { fieldOfColumn, positionOf } from './rows';
import { addSource, createScope } from './scope';
import { resolveStatement } from './statement';

export { digitsOf } from './expressions/common-type';
export { unitMilliseconds } from './expressions/literals';
export { builtInFunctions } from './functions';
export { resolveInsert, resolveRowChange } from './insert/insert';

/** A query that runs: a bare SELECT, or that of CREATE TABLE AS. */
export function resolveQuery(query: Query, env: Environment): ResolvedQuery {
  return resolveStatement(query, createContext(env), 'select');
}

export function resolveView(query: Query, env: Environment): ResolvedQuery {
  return resolveStatement(query, createContext(env), 'view');
}

/** For CREATE TABLE AS, whose columns have the names of the query's. */
export function checkSinkChangelog(sink: Table, query: ResolvedQuery, range: Range, env: Environment): void {
  const columns = query.columns.map(({ name }) => sink.columns[positionOf(sink.columns, name, env.dialect) ?? -1]);
  checkChangelog(sink, columns, query.rows, range, createContext(env));
}

/** The columns that a computed column or watermark can see. */
export interface OwnColumns extends Pick<Table, 'name' | 'columns' | 'hasUnknownColumns'> {
  id?: number;
}

const fieldLists = new WeakMap<readonly Column[], Field[]>();
const unknownNames = new WeakMap<OwnColumns, UnknownNames>();

/** Expressions that are resolved against one `table` object have one finding for each unknown name. */
export function resolveExpression(
  expression: Expression,
  table: OwnColumns,
  env: Environment,
): { type: DataType; time?: TimeAttribute } {
  const { name, columns, hasUnknownColumns } = table;
  const known = fieldLists.get(columns);
  const fields = known?.length === columns.length ? known : columns.map((column) => fieldOfColumn(column, table.id));
  fieldLists.set(columns, fields);

  const context = createContext(env);
  context.unknownNames = unknownNames.get(table) ?? context.unknownNames;
  unknownNames.set(table, context.unknownNames);

  const scope = createScope(context, 'TABLE');
  const hidden = env.dialect === 'confluent' ? rowtimeOf({ nameRange: expression.range }) : undefined;
  addSource(
    scope,
    { fields, hasUnknownColumns, hidden, changes: onlyInserts, keys: [] },
    { text: name, isUnknown: false, isAlias: false },
  );
  const { type, time } = resolveValue(expression, scope);
  return { type, time: time === 'processing' ? time : undefined };
}
