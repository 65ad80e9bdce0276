import { connectorOf } from '../../connectors';
import { changeTo } from '../../findings/finding';
import type { Insert, RowChange } from '../../syntax/ast';
import type { Column, Table } from '../../tables/table';
import type { Range } from '../../text/range';
import { listOf } from '../../text/text';
import { isSameType } from '../../types/casts';
import { unknownChanges } from '../changes';
import type { Context } from '../context';
import { createContext, refuse, refuseType, warn } from '../context';
import { resolveCondition } from '../expressions/conditions';
import { resolveValue } from '../expressions/expression';
import { findDeclared } from '../relations/tables';
import type { Environment, ResolvedInsert } from '../resolved';
import type { Rows } from '../rows';
import { fieldOfColumn, unknownRows } from '../rows';
import { addSource, createScope } from '../scope';
import { resolveStatement } from '../statement';
import { assign } from './fit';
import { checkChangelog } from './sink-changelog';
import { findColumn, targetColumns } from './targets';
import { reportNull } from '../expressions/nulls';

export function resolveInsert(statement: Insert, env: Environment): ResolvedInsert {
  const context = createContext(env);
  const { target, hints, overwrite, emit } = statement;
  const sink = findSink(target, hints, context);
  let query = resolveStatement(statement.query, context, 'insert');
  if (emit) query = { ...query, changelog: undefined, rows: { ...query.rows, changes: unknownChanges } };
  if (!sink) {
    reportNulls(query.rows, [], context);
    return { statement, query, assignments: [] };
  }

  const before = env.notes.findings.length;
  if (overwrite) checkOverwrite(overwrite, sink, context);
  const columns = targetColumns(statement, sink, context);
  const assignments = assign(statement, sink, columns, query.rows, context);
  const isPaired = columns?.length === query.columns.length && !query.hasUnknownColumns;
  if (env.notes.findings.slice(before).every(({ severity }) => severity !== 'error')) {
    checkChangelog(sink, isPaired ? columns : [], query.rows, target.range, context);
    if (isPaired) checkRowtimes(sink, columns, query.rows, target.range, context);
  }
  reportNulls(query.rows, isPaired ? columns : [], context);
  return { statement, sink, query, assignments };
}

/** A script that writes to a table which it does not declare may be meant for an engine that types its NULLs. */
function reportNulls({ fields }: Rows, columns: readonly Column[], context: Context): void {
  if (context.nulls.length === 0) return;
  const types = new Map(
    fields.flatMap(({ expressions = [] }, position) =>
      expressions.map((range) => [range, columns[position]?.type] as const),
    ),
  );
  for (const range of context.nulls)
    reportNull(range, types.get(range), context, columns.length > 0 ? refuseType : warn);
}

function findSink(name: Insert['target'], hints: Insert['hints'], context: Context): Table | undefined {
  const table = findDeclared(name, hints, context);
  if (table?.kind === 'table') context.env.notes.uses.push({ table, role: 'sink', range: name.range });
  if (table?.kind !== 'view') return table;
  refuse(context, 'query/insert-target', name.range, {
    en: `${table.name} is a view, and a view can only be read. Write to a table.`,
    zh: `${table.name} 是视图，视图只能读取。请写入表。`,
  });
  return undefined;
}

function checkOverwrite(range: Range, sink: Table, context: Context): void {
  const connector = connectorOf(sink);
  const fixes = [changeTo(range, 'INTO')];
  if (context.dialect === 'blink') {
    const message = {
      en: 'Blink has no INSERT OVERWRITE. Write INSERT INTO.',
      zh: 'Blink 不支持 INSERT OVERWRITE，请使用 INSERT INTO。',
    };
    refuse(context, 'dialect/query-syntax', range, message, fixes);
  } else if (connector && !connector.canOverwrite && connector.otherKeys === 'error') {
    const message = {
      en: `The ${connector.name} connector can only add rows, so it takes no INSERT OVERWRITE.`,
      zh: `${connector.name} 连接器只能追加数据，不支持 INSERT OVERWRITE。`,
    };
    refuse(context, 'query/insert-overwrite', range, message, fixes);
  } else if (connector?.name === 'filesystem' && context.isStreaming) {
    const message = {
      en: "INSERT OVERWRITE of files needs batch mode: SET 'execution.runtime-mode' = 'batch'.",
      zh: "对文件执行 INSERT OVERWRITE 需要批模式：SET 'execution.runtime-mode' = 'batch'。",
    };
    refuse(context, 'query/insert-overwrite', range, message, fixes);
  }
}

function checkRowtimes(
  sink: Table,
  columns: readonly Column[],
  { fields }: Rows,
  range: Range,
  context: Context,
): void {
  if (context.dialect !== 'flink' || !context.isStreaming) return;
  const rowtimes = fields.filter(
    ({ time, type }, position) => time === 'event' && isSameType(type, columns[position]?.type ?? type),
  );
  if (rowtimes.length < 2) return;
  const names = listOf(
    rowtimes.map(({ name }) => name),
    'and',
  );
  refuse(context, 'query/several-rowtimes', range, {
    en: `${names.en} are all event-time attributes, and a row of ${sink.name} can carry only one. CAST the others to ordinary timestamps.`,
    zh: `${names.zh} 都是事件时间属性，而写入 ${sink.name} 的每行只能带一个。请将其余的 CAST 为普通时间戳。`,
  });
}

/** UPDATE and DELETE. Whether the connector can do them is not known, so only their names are checked. */
export function resolveRowChange({ target, assignments, where }: RowChange, env: Environment): void {
  const context = createContext(env);
  const table = findSink(target.name, target.hints, context);
  const scope = createScope(context, 'WHERE');
  const fields = table?.columns.map((column) => fieldOfColumn(column, table.id)) ?? [];
  const { text, range } = target.alias?.name ?? target.name.last;
  const name = {
    text,
    isUnknown: false,
    isAlias: target.alias !== undefined,
    definition: target.alias ? range : table?.nameRange,
  };
  scope.named.set(
    text,
    addSource(scope, { ...unknownRows, fields, hasUnknownColumns: table?.hasUnknownColumns ?? true }, name, table),
  );
  for (const { column, value } of assignments) {
    if (table && column.parts.length === 1) findColumn(column.last, table, context);
    resolveValue(value, scope);
  }
  if (where) resolveCondition(where, 'WHERE', scope);
}
