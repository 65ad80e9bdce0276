import type { Query } from '../syntax/ast';
import type { Column } from '../tables/table';
import { unknownType } from '../types/data-type';
import type { Context } from './context';
import { refuseInFlinkPlan, runPlan } from './context';
import { resolveRows } from './query';
import type { ResolvedQuery } from './resolved';
import type { Field, Rows } from './rows';

/** Resolves the query of a statement. A view's query is planned only when something reads it. */
export function resolveStatement(query: Query, context: Context, use: 'select' | 'insert' | 'view'): ResolvedQuery {
  const found = resolveRows(query, context, undefined, use === 'select');
  const rows = use === 'insert' ? found : { ...found, fields: withDistinctNames(found.fields) };
  if (use !== 'view') {
    checkRanks(rows, context);
    runPlan(context.plan);
  }
  const { changes, keys, fields, hasUnknownColumns } = rows;
  const updates = context.isStreaming && changes.kind === 'updates' ? changes : undefined;
  const isKnown = !context.isStreaming || changes.kind !== 'unknown';
  return {
    columns: fields.map(columnOf),
    hasUnknownColumns,
    changelog: updates ? (keys.some((key) => key.length > 0) ? 'upsert' : 'retract') : isKnown ? 'append' : undefined,
    cause: updates && { what: updates.what, range: updates.range },
    uniqueKeys: keys.filter((key) => key.length > 0),
    reads: [...context.reads],
    rows,
    plan: context.plan,
  };
}

function columnOf({ name, nameRange, isQuoted, type, time }: Field): Column {
  return { name, nameRange, isQuoted, kind: 'physical', type: type.kind === 'NULL' ? unknownType : type, time };
}

/** The engine numbers the second `id` of a result as `id0`. */
function withDistinctNames(fields: Field[]): Field[] {
  const names = new Set(fields.map(({ name }) => name));
  if (names.size === fields.length) return fields;
  const counts = new Map<string, number>();
  return fields.map((field) => {
    const count = counts.get(field.name);
    counts.set(field.name, (count ?? -1) + 1);
    return count === undefined ? field : { ...field, name: field.name + String(count), origin: undefined };
  });
}

/** A rank that reaches the result unfiltered is an OVER window, and so needs to follow time. */
function checkRanks({ fields }: Rows, context: Context): void {
  const ranking = fields.find(
    (field) => field.ranking?.isOrderKnown && field.ranking.byTime?.isDescending !== false,
  )?.ranking;
  if (!ranking || !context.isStreaming || ranking.call.over?.orderBy.length === 0) return;
  const name = ranking.call.upperName;
  refuseInFlinkPlan(context, 'query/over', ranking.call.range, {
    en: `A stream can be ranked in this order only as a Top-N. Select ${name}() in a subquery, and keep rows WHERE it is <= N.`,
    zh: `流上按此顺序排名只能用于 Top-N。请在子查询中计算 ${name}()，并在外层用 WHERE 限定其 <= N。`,
  });
}
