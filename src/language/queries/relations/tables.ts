import { connectorOf } from '../../connectors';
import { setFixes } from '../../connectors/wording';
import { nameKey } from '../../dialects/dialect';
import type { Hint, QualifiedName } from '../../syntax/ast';
import { withOptions } from '../../tables/options';
import type { QuerySummary, Table } from '../../tables/table';
import type { Range } from '../../text/range';
import type { Changes } from '../changes';
import { onlyInserts, unknownChanges } from '../changes';
import type { CommonTable, Context } from '../context';
import { refuse, refuseInPlan, suggest, warn } from '../context';
import { nearHint, renameTo } from '../expressions/unknown-names';
import type { NamedUse, ResolvedQuery } from '../resolved';
import type { Field, Rows } from '../rows';
import { fieldOfColumn, makeField, positionOf, unknownRows } from '../rows';

export interface Read {
  rows: Rows;
  table?: Table;
  use?: NamedUse;
  /** The name in the declaration of the table, view or WITH query. */
  definition?: Range;
}

export function readTable(
  name: QualifiedName,
  hints: readonly Hint[],
  context: Context,
  isLookup?: (table: Table) => boolean,
): Read {
  const { notes } = context.env;
  const common = findCommonTable(name, context);
  if (common) {
    context.plan.inputs.push(common.plan);
    notes.references.push({ kind: 'alias', range: name.last.range, definition: common.nameRange, name: common.name });
    return { rows: common.rows, definition: common.nameRange };
  }
  const table = findDeclared(name, hints, context);
  if (!table) return { rows: unknownRows };
  context.reads.set(table.id, table);
  const use: NamedUse = { table, role: isLookup?.(table) ? 'lookup' : 'source', range: name.range };
  notes.uses.push(use);
  if (table.kind === 'view' && isResolved(table.query)) context.plan.inputs.push(table.query.plan);

  if (!context.isStreaming && use.role === 'source') checkEnd(table, name, context);

  const rows = rowsOf(table);
  const changes =
    table.kind === 'table' && rows.changes.kind === 'updates' ? { ...rows.changes, range: name.range } : rows.changes;
  return { rows: { ...rows, changes }, table, use, definition: table.nameRange };
}

function checkEnd(table: Table, name: QualifiedName, context: Context): void {
  const { source } = context.env;
  const isBatch = context.env.setting('execution.runtime-mode')?.toLowerCase() === 'batch';
  const end = isBatch && table.kind === 'table' && !table.hasUnknownOptions && connectorOf(table)?.endedBy?.(table);
  if (!end) return;
  const key = Object.keys(end).join();
  const message = {
    en: `A batch job reads only tables that end, and ${table.name} never does. Set '${key}', or run the job in streaming mode.`,
    zh: `批作业只能读取有界的表，而 ${table.name} 是无界的。请设置 '${key}'，或以流模式运行。`,
  };
  refuseInPlan(context, 'query/unbounded-source', name.range, message, setFixes(source, table, end));
}

function findCommonTable({ parts, last }: QualifiedName, { commonTables, dialect }: Context): CommonTable | undefined {
  for (let level = parts.length === 1 ? commonTables : undefined; level; level = level.outer) {
    const found = level.byName.get(nameKey(last.text, dialect));
    if (found) return found;
  }
  return undefined;
}

/** The table with the options of its OPTIONS hints. */
export function findDeclared(name: QualifiedName, hints: readonly Hint[], context: Context): Table | undefined {
  const table = name.last.isUnknown ? 'unknown' : context.env.findTable(name);
  if (!table) reportUndeclared(name, context);
  if (typeof table !== 'object') return undefined;
  context.env.notes.references.push({
    kind: 'table',
    range: name.last.range,
    definition: table.nameRange,
    name: table.name,
    tableId: table.id,
  });
  const hint = context.dialect === 'blink' ? hints.find((each) => each.name === 'OPTIONS') : undefined;
  if (hint) {
    warn(context, 'dialect/query-syntax', hint.range, {
      en: `OPTIONS hints belong to Apache Flink. In Blink, set these in the WITH clause of ${table.name}.`,
      zh: `OPTIONS 提示是 Apache Flink 的写法。在 Blink 中请把这些参数写在 ${table.name} 的 WITH 子句里。`,
    });
    return table;
  }
  return withOptions(
    table,
    hints.flatMap((hint) => (hint.name === 'OPTIONS' ? hint.options : [])),
  );
}

/** A Blink job holds all its declarations. Elsewhere a catalog may hold the table, so only a likely slip is worth a word. */
function reportUndeclared({ parts, last }: QualifiedName, context: Context): void {
  const { dialect, env, commonTables } = context;
  if (parts.length > 1) return;
  const names = (): string[] => [
    ...env.tableNames(),
    ...[...(commonTables?.byName.values() ?? [])].map(({ name }) => name),
  ];
  const found = suggest(context, last.text, names);
  const near = found === last.text ? undefined : found;
  const hint = nearHint(last.text, near);
  if (dialect === 'blink') {
    const message = {
      en: `This job declares no table or view ${last.text}. In Blink, each job declares all that it uses.${hint.en}`,
      zh: `此作业没有声明表或视图 ${last.text}。Blink 的每个作业都必须声明其用到的所有表。${hint.zh}`,
    };
    return refuse(context, 'name/unknown-table', last.range, message, renameTo(context, last, near));
  }
  const isSibling =
    near !== undefined &&
    (stemOf(near) === stemOf(last.text) || last.text.length < 5 || Math.abs(near.length - last.text.length) > 2);
  if (near === undefined || (isSibling && near.toLowerCase() !== last.text.toLowerCase())) return;
  const message = {
    en: `This script declares no table ${last.text}, so it must be in your catalog.${hint.en}`,
    zh: `脚本中没有声明表 ${last.text}，它必须已存在于 catalog 中。${hint.zh}`,
  };
  warn(context, 'name/unknown-table', last.range, message, renameTo(context, last, near));
}

/** Names such as `orders_1` and `orders_b` are of one family, and no slips for each other. */
function stemOf(name: string): string {
  return name.replace(/_[a-z]{1,2}$|_?\d+/gi, '');
}

export function isResolved(query: QuerySummary | undefined): query is ResolvedQuery {
  return query !== undefined && 'rows' in query;
}

// By the columns and not by the table, as each OPTIONS hint makes a new table of the same columns.
const cache = new WeakMap<Table['columns'], { table: Table; rows: Rows }>();

function rowsOf(table: Table): Rows {
  const known = cache.get(table.columns);
  if (known?.table === table) return known.rows;
  if (known && table.kind === 'table' && hasSameSchema(known.table, table))
    return { ...known.rows, changes: changesOf(table) };
  const rows = table.kind === 'view' ? rowsOfView(table) : rowsOfTable(table);
  cache.set(table.columns, { table, rows });
  return rows;
}

function hasSameSchema(a: Table, b: Table): boolean {
  return (
    a.id === b.id &&
    a.primaryKey === b.primaryKey &&
    a.watermark === b.watermark &&
    a.hasBrokenWatermark === b.hasBrokenWatermark &&
    a.hasUnknownColumns === b.hasUnknownColumns
  );
}

function rowsOfView({ id, columns, query, hasUnknownColumns }: Table): Rows {
  const rows = isResolved(query) ? query.rows : unknownRows;
  const fields = columns.map((column, position): Field => {
    const field = rows.fields.length === columns.length ? rows.fields[position] : undefined;
    if (!field) return { ...fieldOfColumn(column, id), time: 'unknown' };
    const { name, nameRange, isQuoted } = column;
    const origin = nameRange.start === field.nameRange.start ? field.origin : nameRange;
    return { ...field, name, nameRange, isQuoted, origin, tableId: id };
  });
  return { ...rows, fields, hasUnknownColumns };
}

function rowsOfTable(table: Table): Rows {
  const { id, columns, hasUnknownColumns, dialect, watermark } = table;
  const mayHideWatermark = table.hasBrokenWatermark || (hasUnknownColumns && !watermark);
  const fields = columns.map((column) =>
    fieldOfColumn(mayHideWatermark && !column.time ? { ...column, time: 'unknown' } : column, id),
  );
  const key = table.primaryKey?.columns.flatMap((name) => positionOf(fields, name, dialect) ?? []);
  return {
    fields,
    hasUnknownColumns,
    hidden: dialect === 'confluent' ? rowtimeOf(table) : undefined,
    changes: changesOf(table),
    keys: key ? [key] : [],
  };
}

export function rowtimeOf({ nameRange, watermark }: Pick<Table, 'nameRange' | 'watermark'>): Field {
  const time = !watermark || watermark.column === '$rowtime' ? 'event' : undefined;
  return makeField('$rowtime', nameRange, { type: { kind: 'TIMESTAMP_LTZ', precision: 3, nullable: false }, time });
}

function changesOf(table: Table): Changes {
  const mode = connectorOf(table)?.produces?.(table);
  if (!mode) return unknownChanges;
  const what = { en: `the table ${table.name}`, zh: `表 ${table.name}` };
  return mode === 'append' ? onlyInserts : { kind: 'updates', what, range: table.nameRange };
}
