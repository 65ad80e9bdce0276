import type { Query } from '../syntax/ast';
import type { Column } from '../tables/table';
import { unknownType } from '../types/data-type';
import type { Context } from './context';
import { refuseInFlinkPlan, runPlan, warn } from './context';
import { resolveRows } from './query';
import type { ResolvedQuery } from './resolved';
import type { Field, Rows } from './rows';
import { reportNull } from './expressions/nulls';
import { integerOf } from './expressions/walk';
import { isResolved } from './relations/tables';

/** Resolves the query of a statement. A view's query is planned only when something reads it. */
export function resolveStatement(query: Query, context: Context, use: 'select' | 'insert' | 'view'): ResolvedQuery {
  if (use !== 'view') context.outermost = query.body;
  const rows = resolveRows(query, context, undefined, true);
  if (use !== 'insert') for (const range of context.nulls) reportNull(range, undefined, context);
  const readsOwnTable = [...context.reads.values()].some(({ kind, query: inner, isInCatalog }) =>
    kind === 'view' ? isResolved(inner) && inner.readsOwnTable : !isInCatalog,
  );
  if (use !== 'view') {
    checkRanks(rows, query, context);
    for (const { plan } of rows.fields) if (plan) context.plan.inputs.push(plan);
    // A query of catalog tables alone comes from a session that we do not see, which may well be in batch mode.
    const isModeKnown =
      readsOwnTable || context.dialect !== 'flink' || context.env.setting('execution.runtime-mode') !== undefined;
    if (isModeKnown) runPlan(context);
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
    reads: [...context.reads.keys()],
    readsOwnTable,
    rows,
    plan: context.plan,
  };
}

function columnOf({ name, nameRange, isQuoted, type, time }: Field): Column {
  return { name, nameRange, isQuoted, kind: 'physical', type: type.kind === 'NULL' ? unknownType : type, time };
}

/** A rank that reaches the result unfiltered is an OVER window, and so needs to follow time. */
function checkRanks({ fields, changes }: Rows, { limit }: Query, context: Context): void {
  const ranking = fields.find(
    ({ ranking }) => ranking?.isOrderKnown && ranking.byTime?.isDescending !== false,
  )?.ranking;
  if (!ranking || !context.isStreaming || ranking.call.over?.orderBy.length === 0) return;
  const name = ranking.call.upperName;
  // Flink 2.2 can follow a column that is no time, but only upwards. The planner drops a query that gives no row.
  const givesRows = changes.kind !== 'unknown' && integerOf(limit) !== 0;
  const isSure = ranking.byTime !== undefined || (givesRows && ranking.call.over?.orderBy[0]?.isDescending === true);
  const engine =
    context.dialect === 'flink' && !isSure
      ? { en: 'Flink 1.20', zh: 'Flink 1.20 ' }
      : { en: 'A streaming job', zh: '流作业' };
  (isSure ? refuseInFlinkPlan : warn)(context, 'query/over', ranking.call.range, {
    en: `${engine.en} can rank in this order only as a Top-N. Select ${name}() in a subquery, and keep rows WHERE it is <= N.`,
    zh: `${engine.zh}只能在 Top-N 中按此顺序排名。请在子查询中计算 ${name}()，并在外层用 WHERE 限定其 <= N。`,
  });
}
