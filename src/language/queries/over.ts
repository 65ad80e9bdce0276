import { nameKey } from '../dialects/dialect';
import type { Call, Window } from '../syntax/ast';
import type { Changes } from './changes';
import { mergeChanges } from './changes';
import { quoted, refuse, refuseInFlinkPlan, warn, withPlan } from './context';
import type { Plan } from './context';
import { resolveValue } from './expressions/expression';
import { integerOf } from './expressions/walk';
import type { Value } from './rows';
import type { OverCall, Scope } from './scope';
import { requireTime } from './time-attributes';
import { requireInserts } from './updating-input';
import type { Fingerprints } from './expressions/fingerprints';
import { isOutermost } from './scope';

const rankings = new Set(['ROW_NUMBER', 'RANK', 'DENSE_RANK']);

export function resolveOver(call: Call, written: Window, result: Value, scope: Scope): Value {
  const window = withBase(written, scope);
  if (!window) return result;
  const partition = window.partitionBy.map((expression) => resolveValue(expression, scope));
  const order = window.orderBy.map(({ expression }) => resolveValue(expression, scope));
  const [first] = order;
  const isDescending = window.orderBy[0]?.isDescending ?? false;
  const value: Value = { ...result };
  if (rankings.has(call.upperName)) {
    const isPerWindow =
      partition.some(({ bound }) => bound === 'start') && partition.some(({ bound }) => bound === 'end');
    const byTime = order.length === 1 && first?.time ? { time: first.time, isDescending } : undefined;
    value.ranking = { call, isPerWindow, byTime, isOrderKnown: order.every(({ time }) => time !== 'unknown') };
  }
  // The window is checked later, but what is refused then belongs to this column.
  const plan: Plan = { refusals: [], inputs: [] };
  scope.context.plan.inputs.push(plan);
  (scope.overCalls ??= new Map()).set(call, { call, window, order, value, plan });
  return value;
}

function withBase(window: Window, { select, context }: Scope): Window | undefined {
  const { base } = window;
  if (!base) return window;
  const key = nameKey(base.text, context.dialect);
  const named = select?.windows.find(({ name }) => nameKey(name.text, context.dialect) === key);
  if (!named) {
    if (select?.hasGap || base.isUnknown) return undefined;
    refuse(context, 'name/unknown-window', base.range, {
      en: `No window is called ${base.text}. Define it after GROUP BY: WINDOW ${base.text} AS (ORDER BY …).`,
      zh: `没有名为 ${base.text} 的窗口。请在 GROUP BY 之后定义：WINDOW ${base.text} AS (ORDER BY …)。`,
    });
    return undefined;
  }
  context.env.notes.references.push({
    kind: 'alias',
    range: base.range,
    definition: named.name.range,
    name: base.text,
  });
  const { partitionBy, orderBy, frame } = named.window;
  if (named.window.base) return undefined;
  return {
    ...window,
    partitionBy,
    orderBy: window.orderBy.length > 0 ? window.orderBy : orderBy,
    frame: window.frame ?? frame,
  };
}

/** Checks the OVER aggregates of one select list against their input, and gives the changes after them. */
export function checkOverWindows(input: Changes, prints: Fingerprints, scope: Scope): Changes {
  const { context } = scope;
  const overCalls = [...(scope.overCalls?.values() ?? [])];
  for (const { call, window } of overCalls) {
    if (!rankings.has(call.upperName) || window.orderBy.length > 0) continue;
    refuse(context, 'query/over', call.range, {
      en: `${call.upperName} needs ORDER BY inside OVER (…).`,
      zh: `${call.upperName} 的 OVER (…) 中必须有 ORDER BY。`,
    });
  }
  const aggregates = overCalls.filter(({ value }) => !value.ranking);
  const [first] = aggregates;
  if (!first || !context.isStreaming) return input;
  if (!aggregates.every((each) => withPlan(context, each.plan, () => checkStreamingWindow(each, scope))))
    return mergeChanges(input, { kind: 'unknown' });
  const keyOf = ({ window }: OverCall): string =>
    `${window.partitionBy
      .filter(({ kind }) => kind !== 'literal')
      .map((key) => prints.of(key))
      .sort()
      .join()} ${window.orderBy.map(({ expression }) => prints.of(expression)).join()}`;
  const other = aggregates.find((each) => keyOf(each) !== keyOf(first));
  if (other) {
    (isOutermost(scope) ? refuseInFlinkPlan : warn)(context, 'query/over', other.call.over?.range ?? other.call.range, {
      en: 'In a streaming job all OVER aggregates of one SELECT must use the same window. Compute this one in a subquery.',
      zh: '流作业中同一个 SELECT 的所有 OVER 聚合必须使用相同的窗口。请在子查询中计算这一个。',
    });
  }
  return withPlan(context, first.plan, () => requireInserts(input, 'OVER', first.call.range, context));
}

function checkStreamingWindow({ call, window, order }: OverCall, scope: Scope): boolean {
  const { context } = scope;
  const [[item], [value]] = [window.orderBy, order];
  const { frame } = window;
  // These have a finding of their own, whatever their window.
  if (context.dialect !== 'blink' && /^(NTILE|CUME_DIST|PERCENT_RANK)$/.test(call.upperName)) return false;
  if (frame?.from.side === 'FOLLOWING' || frame?.to?.side === 'FOLLOWING' || call.upperName === 'LEAD') {
    refuseInFlinkPlan(context, 'query/over', call.range, {
      en: `In a streaming job an OVER window ends at the current row, so it cannot ${call.upperName === 'LEAD' ? 'LEAD' : 'reach FOLLOWING rows'}.`,
      zh: `流作业中 OVER 窗口只能到当前行为止，不能使用 ${call.upperName === 'LEAD' ? 'LEAD' : 'FOLLOWING'}。`,
    });
    return false;
  }
  if (frame?.to?.side === 'PRECEDING' && value?.time) {
    refuseInFlinkPlan(context, 'query/over', window.range, {
      en: 'In a streaming job an OVER window ends at CURRENT ROW, and not before it.',
      zh: '流作业中 OVER 窗口必须以 CURRENT ROW 结束，不能提前结束。',
    });
    return false;
  }
  const offset = frame?.unit === 'RANGE' && value?.time && value.time !== 'unknown' ? frame.from.offset : undefined;
  if (offset && integerOf(offset) !== undefined) {
    refuseInFlinkPlan(context, 'query/over', offset.range, {
      en: "RANGE measures time, so it takes an interval such as INTERVAL '10' SECOND. To count rows, write ROWS.",
      zh: "RANGE 按时间计算，需要 INTERVAL '10' SECOND 这样的时间间隔。要按行数计算，请写 ROWS。",
    });
    return false;
  }
  if (!item || !value || order.length > 1 || (item.isDescending && value.time)) {
    refuseInFlinkPlan(context, 'query/over', window.range, {
      en: 'In a streaming job an OVER window needs ORDER BY one time attribute, ascending.',
      zh: '流作业中 OVER 窗口必须按且仅按一个时间属性升序排序（ORDER BY）。',
    });
    return false;
  }
  if (value.time || value.type.kind === 'UNKNOWN') return value.time !== 'unknown';
  if (context.dialect === 'blink' || frame?.from.offset)
    return requireTime(item.expression, value, 'OVER', scope) && false;
  if (context.dialect === 'flink') {
    const name = quoted(context, item.expression);
    warn(context, 'query/over', item.expression.range, {
      en: `Flink 1.20 orders an OVER window only by a time attribute, and ${name} is none. Flink 2.2 can, and then updates its results.`,
      zh: `Flink 1.20 的 OVER 窗口只能按时间属性排序，而 ${name} 不是。Flink 2.2 可以，但结果会被更新。`,
    });
  }
  return false;
}
