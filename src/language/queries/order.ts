import type { OrderItem, Query } from '../syntax/ast';
import { mergeChanges, unknownChanges, updatesBy } from './changes';
import type { Context } from './context';
import { quoted, refuse, refuseInFlinkPlan } from './context';
import { resolveValue } from './expressions/expression';
import { columnsIn, integerOf } from './expressions/walk';
import type { Rows, Value } from './rows';
import { positionOf, repeated, unknownValue } from './rows';
import type { Scope } from './scope';
import { addSource, createScope } from './scope';

/** A scope in which the select list's names come before those of FROM. */
export function withOutputs(rows: Rows, scope: Scope): Scope {
  const inner = createScope(scope.context, 'ORDER BY', scope);
  addSource(inner, rows);
  return inner;
}

export function resolveOrder(items: readonly OrderItem[], rows: Rows, scope: Scope): Value[] {
  const { context } = scope;
  scope.clause = 'ORDER BY';
  return items.map(({ expression }) => {
    const ordinal = integerOf(expression);
    if (ordinal === undefined) {
      const places = columnsIn(expression).map(({ parts }) =>
        parts.length === 1 ? positionOf(rows.fields, parts[0]?.text ?? '', context.dialect) : undefined,
      );
      if (places.includes(repeated)) return unknownValue;
      const usesOutput = scope.sources.length === 0 || places.some((place) => place !== undefined);
      return resolveValue(expression, usesOutput ? withOutputs(rows, scope) : scope);
    }
    const count = rows.fields.length;
    if (!rows.hasUnknownColumns && (ordinal < 1 || ordinal > count)) {
      refuse(context, 'name/unknown-column', expression.range, {
        en: `There is no column ${ordinal} to order by: the query gives ${count}.`,
        zh: `没有第 ${ordinal} 列可供排序：查询只有 ${count} 列。`,
      });
    }
    return (!rows.hasUnknownColumns && rows.fields[ordinal - 1]) || unknownValue;
  });
}

/** A sort without a limit counts only in the outermost query: the planner drops it anywhere else. */
export function applyOrder(
  query: Query,
  rows: Rows,
  [first]: readonly Value[],
  isOutermost: boolean,
  context: Context,
): Rows {
  const [item] = query.orderBy;
  if (integerOf(query.limit) === 0) return { ...rows, changes: unknownChanges };
  if (!item || !first || !context.isStreaming) return rows;
  if (query.limit) {
    const changes =
      rows.mayHaveMoreKeys || rows.changes.kind === 'unknown'
        ? unknownChanges
        : updatesBy('ORDER BY … LIMIT', query.limit.range);
    return { ...rows, changes: mergeChanges(rows.changes, changes) };
  }
  const isByTime = first.time === 'unknown' || first.type.kind === 'UNKNOWN' || (first.time && !item.isDescending);
  const isOneRow = rows.mayHaveMoreKeys || rows.keys.some((key) => key.length === 0);
  if (isOutermost && !isByTime && !isOneRow) {
    const name = quoted(context, item.expression);
    refuseInFlinkPlan(context, 'query/time-attribute', item.expression.range, {
      en: `A stream never ends, so it can be sorted only by a time attribute, ascending. To order by ${name}, add a LIMIT.`,
      zh: `流没有终点，只能按时间属性升序排序。若要按 ${name} 排序，请加上 LIMIT。`,
    });
  }
  return rows;
}
