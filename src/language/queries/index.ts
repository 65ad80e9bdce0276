import type { Dialect } from '../dialects/dialect';
import { nameKey } from '../dialects/dialect';
import type { Expression, Insert, Query, RowChange } from '../syntax/ast';
import type { Column, Table, TimeAttribute } from '../tables/table';
import { writtenColumns } from '../tables/table';
import type { Range } from '../text/range';
import type { Text } from '../text/text';
import { canAssign } from '../types/casts';
import type { DataType } from '../types/data-type';
import { timeType, unknownType } from '../types/data-type';
import type { Assignment, Environment, ResolvedInsert, ResolvedQuery } from './resolved';

type Row = Pick<Table, 'name' | 'columns' | 'hasUnknownColumns'>;

export function resolveQuery({ body }: Query, env: Environment): ResolvedQuery {
  const result: ResolvedQuery = { columns: [], hasUnknownColumns: true, uniqueKeys: [], reads: [] };
  if (body.kind !== 'select' || body.from?.first.kind !== 'table' || body.from.joins.length > 0) return result;
  const table = env.findTable(body.from.first.name);
  if (typeof table !== 'object') return result;
  env.notes.uses.push({ table, role: 'source', range: body.from.first.name.range });
  const columns = body.items.flatMap(({ expression, alias, range }, index): Column[] => {
    if (expression.kind === 'star') return table.columns;
    const name = alias ?? (expression.kind === 'column' ? expression.parts.at(-1) : undefined);
    const value = resolveExpression(expression, table, env);
    return [{ name: name?.text ?? `EXPR$${index}`, nameRange: range, isQuoted: false, kind: 'physical', ...value }];
  });
  return { ...result, columns, hasUnknownColumns: table.hasUnknownColumns, reads: [table.id] };
}

export function resolveInsert(statement: Insert, env: Environment): ResolvedInsert {
  const query = resolveQuery(statement.query, env);
  const sink = env.findTable(statement.target);
  if (typeof sink !== 'object') return { statement, query, assignments: [] };
  env.notes.uses.push({ table: sink, role: 'sink', range: statement.target.range });
  const assignments = writtenColumns(sink).map((column, index): Assignment => {
    const value = query.columns[index];
    if (!value) return { column, fit: 'unmatched' };
    return {
      column,
      value: { ...value, range: value.nameRange },
      fit: canAssign(value.type, column.type) ? 'unknown' : 'refused',
    };
  });
  return { statement, sink, query, assignments };
}

export function resolveRowChange({ target }: RowChange, env: Environment): void {
  const table = env.findTable(target.name);
  if (typeof table === 'object') env.notes.uses.push({ table, role: 'sink', range: target.name.range });
}

export function checkSinkChangelog(sink: Table, query: ResolvedQuery, range: Range, env: Environment): void {
  void [sink, query, range, env];
}

export function resolveExpression(
  expression: Expression,
  table: Row,
  env: Environment,
): { type: DataType; time?: TimeAttribute } {
  if (expression.kind === 'call' && expression.upperName === 'PROCTIME')
    return { type: { ...timeType('TIMESTAMP_LTZ', 3), nullable: false }, time: 'processing' };
  if (expression.kind !== 'column') return { type: unknownType };
  const key = nameKey(expression.parts.at(-1)?.text ?? '', env.dialect);
  const column = table.columns.find(({ name }) => nameKey(name, env.dialect) === key);
  return { type: column?.type ?? unknownType, time: column?.time };
}

export function builtInFunctions(dialect: Dialect): { name: string; signature: string; about: Text }[] {
  const proctime = { name: 'PROCTIME', signature: 'PROCTIME()', about: { en: 'Processing time', zh: '处理时间' } };
  return dialect === 'confluent' ? [] : [proctime];
}
