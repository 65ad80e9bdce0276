import { info } from '../../findings/finding';
import type { Expression } from '../../syntax/ast';
import type { Changes } from '../changes';
import { mergeChanges, unknownChanges, updatesBy } from '../changes';
import { refuseInFlinkPlan, warn } from '../context';
import { columnsIn, conjunctsOf } from '../expressions/walk';
import type { Stream } from '../filters';
import { applyFilters, fieldOf } from '../filters';
import type { Binding, Scope, Source } from '../scope';
import { columnOf, slotOf } from '../scope';
import { requireInserts } from '../updating-input';
import { checkDimensionJoin } from './dimension-joins';
import type { JoinStep } from './joins';
import { isFunctionJoin, isOuter } from './joins';
import { checkTemporalJoin } from './temporal-joins';
import type { Field } from '../rows';
import { isTimestamp } from '../../types/data-type';

/** Finds what kind each join is, now that WHERE is resolved too, and so what the whole FROM gives. */
export function planJoins(steps: readonly JoinStep[], where: readonly Expression[], scope: Scope): Stream {
  const streams = scope.sources.map(streamOf);
  const filters = steps.length > 0 ? byLastSource(where, scope) : [];
  for (const step of steps) {
    // The result of the joins so far stands in the place of their first source.
    const [left, right] = [streams[step.start], streams[step.middle]] as [Stream, Stream];
    const conjuncts = [...conjunctsOf(step.join.on), ...filters.slice(step.middle, step.end).flat()];
    const joined = planJoin(step, left, right, conjuncts, scope);
    streams[step.start] = applyFilters(joined, conjunctsOf(step.join.on), scope, !isOuter(step.join));
  }
  const [first = { changes: unknownChanges, keys: [] }] = streams;
  const afterCommas = steps
    .filter(({ start }) => start > 0)
    .map(({ start }) => streams[start]?.changes ?? unknownChanges);
  const changes = afterCommas.reduce(
    mergeChanges,
    scope.select?.hasGap ? mergeChanges(first.changes, unknownChanges) : first.changes,
  );
  return applyFilters({ ...first, changes, keys: afterCommas.length > 0 ? [] : first.keys }, where, scope);
}

function streamOf({ rows, offset }: Source): Stream {
  return {
    changes: rows.changes,
    keys: rows.keys.map((key) => key.map((position) => offset + position)),
    mayHaveMoreKeys: rows.mayHaveMoreKeys,
  };
}

/** The planner moves each part of WHERE to the first join that has all its columns. */
function byLastSource(conjuncts: readonly Expression[], scope: Scope): Expression[][] {
  const lists = scope.sources.map((): Expression[] => []);
  for (const conjunct of conjuncts) {
    const last = columnsIn(conjunct).reduce(
      (most, column) => Math.max(most, columnOf(column, scope)?.source.index ?? 0),
      0,
    );
    lists[last]?.push(conjunct);
  }
  return lists;
}

function planJoin(step: JoinStep, left: Stream, right: Stream, conjuncts: readonly Expression[], scope: Scope): Stream {
  const { context } = scope;
  const { join } = step;
  if (isFunctionJoin(join)) return { changes: left.changes, keys: [], mayHaveMoreKeys: left.mayHaveMoreKeys };

  const pairs = equalPairs(step, conjuncts, scope);
  const covers = ({ keys }: Stream, side: 0 | 1): boolean => {
    const slots = new Set(pairs.map((pair) => slotOf(pair[side])));
    return keys.some((key) => key.every((slot) => slots.has(slot)));
  };
  const kept = [...(covers(right, 1) ? left.keys : []), ...(covers(left, 0) ? right.keys : [])];
  const [leftKey, rightKey] = [left.keys[0], right.keys[0]];
  const keys = (kept.length > 0 ? kept : leftKey && rightKey ? [[...leftKey, ...rightKey]] : []).slice(0, 4);
  const result = (changes: Changes): Stream => ({
    changes,
    keys,
    mayHaveMoreKeys: keys.length > 0 || (left.mayHaveMoreKeys && right.mayHaveMoreKeys),
  });

  if (context.dialect === 'blink' && checkDimensionJoin(step, left.changes, conjuncts, scope))
    return result(left.changes);
  if (step.asOf) {
    const isSound = checkTemporalJoin(step, step.asOf, conjuncts, scope);
    for (const source of scope.sources.slice(step.start, step.end)) source.hasLostWindow = true;
    (scope.sources[step.middle] as Source).timeLostAt = { en: 'the temporal join', zh: '时态表连接' };
    return result(isSound ? left.changes : unknownChanges);
  }

  const inputs = mergeChanges(left.changes, right.changes);
  const timing = timingOf(step, conjuncts, pairs, scope);
  if (timing === 'interval') return result(requireInserts(inputs, 'An interval join', join.keywordRange, context));
  if (timing === 'window') return result(inputs);
  if (timing === 'unknown' || (join.relation.kind === 'subquery' && join.relation.isLateral))
    return result(mergeChanges(inputs, unknownChanges));

  noteState(step, scope);
  for (const source of scope.sources.slice(step.start, step.end)) {
    source.timeLostAt ??= { en: 'the regular JOIN', zh: '常规 JOIN' };
    source.hasLostWindow = true;
  }
  return result(
    isOuter(join)
      ? mergeChanges(inputs, { ...updatesBy(`${join.type} JOIN`, join.keywordRange), isOuterJoin: true })
      : inputs,
  );
}

/** The columns that the join makes equal, the left one first. */
function equalPairs(
  { middle, using = [] }: JoinStep,
  conjuncts: readonly Expression[],
  scope: Scope,
): [Binding, Binding][] {
  const pairs = [...using];
  for (const conjunct of conjuncts) {
    if (conjunct.kind !== 'comparison' || conjunct.operator !== '=') continue;
    const [a, b] = [columnOf(conjunct.left, scope), columnOf(conjunct.right, scope)];
    if (a && b && a.source.index < middle !== b.source.index < middle)
      pairs.push(a.source.index < middle ? [a, b] : [b, a]);
  }
  return pairs;
}

type Timing = 'regular' | 'interval' | 'window' | 'unknown';

/** An interval join bounds one side's time attribute by the other's, from below and from above. */
function timingOf(
  { middle }: JoinStep,
  conjuncts: readonly Expression[],
  pairs: readonly [Binding, Binding][],
  scope: Scope,
): Timing {
  const bounds = new Set(
    pairs.map(([a, b]) => (fieldOf(a)?.bound === fieldOf(b)?.bound ? fieldOf(a)?.bound : undefined)),
  );
  if (bounds.has('start') && bounds.has('end')) return 'window';
  let count = 0;
  let isSure = true;
  for (const conjunct of conjuncts) {
    if (conjunct.kind === 'gap') return 'unknown';
    const columns = columnsIn(conjunct).map((column) => ({ column, binding: columnOf(column, scope) }));
    const timed = columns.filter(({ binding }) => !binding || fieldOf(binding)?.time);
    if (
      timed.length < 2 ||
      timed.every(({ binding }) => binding && binding.source.index < middle) ||
      timed.every(({ binding }) => binding && binding.source.index >= middle)
    )
      continue;
    const isKnown = timed.every(({ binding }) => binding && fieldOf(binding)?.time !== 'unknown');
    const isEquality = conjunct.kind === 'comparison' && conjunct.operator === '=';
    // Two columns of which nothing is known are taken for times only if their names say so.
    if (
      isEquality &&
      !isKnown &&
      !timed.every(({ column }) => /time|window|(^|_)(ts|at|rt|pt)$/i.test(column.parts.at(-1)?.text ?? ''))
    )
      continue;
    if (
      isKnown &&
      !checkTimesAgree(
        timed.flatMap(({ binding }) => fieldOf(binding) ?? []),
        conjunct,
        scope,
      )
    )
      return 'unknown';
    count += conjunct.kind === 'between' || isEquality ? 2 : 1;
    isSure &&= isKnown && (conjunct.kind === 'between' || conjunct.kind === 'comparison');
    if (scope.context.dialect === 'blink' && isEquality && isKnown) warnOfRowtime(conjunct, scope);
  }
  if (count < 2) return isSure ? 'regular' : 'unknown';
  return isSure ? 'interval' : 'unknown';
}

/** Event time and processing time make a regular join, but two types of event time are refused. */
function checkTimesAgree(fields: readonly Field[], { range, kind }: Expression, { context }: Scope): boolean {
  if (new Set(fields.map(({ time }) => time)).size > 1) return false;
  if (new Set(fields.map(({ type }) => type.kind)).size === 1 || fields.some(({ type }) => !isTimestamp(type)))
    return true;
  if (kind === 'between' && context.isStreaming) {
    refuseInFlinkPlan(context, 'query/time-attribute', range, {
      en: 'An interval join needs one type of event time, and here TIMESTAMP meets TIMESTAMP_LTZ. Declare both alike.',
      zh: '区间连接两侧的事件时间类型必须相同，而此处一侧是 TIMESTAMP，另一侧是 TIMESTAMP_LTZ。请统一声明。',
    });
  }
  return false;
}

/** Source: Blink's FAQ on syntax check errors, "Rowtime attributes must not be in the input rows of a regular join". */
function warnOfRowtime({ range }: Expression, { context }: Scope): void {
  warn(context, 'query/time-attribute', range, {
    en: 'Blink may refuse a time attribute in the condition of a regular join. CAST both sides to TIMESTAMP, or bound them with BETWEEN.',
    zh: 'Blink 可能拒绝在双流 JOIN 的条件中使用时间属性。请将两侧 CAST 为 TIMESTAMP，或用 BETWEEN 限定范围。',
  });
}

/** Source: Confluent's "Resolve Common Query Problems", on high state operators without a state TTL. */
function noteState({ join }: JoinStep, { context, select }: Scope): void {
  if (context.dialect !== 'confluent' || !context.isStreaming || context.env.setting('sql.state-ttl') !== undefined)
    return;
  if (select?.hints.some(({ name }) => name === 'STATE_TTL')) return;
  const message = {
    en: "A regular join keeps every row of both sides for ever. Bound it by time, or SET 'sql.state-ttl'.",
    zh: "常规 JOIN 会永久保存两侧的所有行。请用时间条件限定，或设置 SET 'sql.state-ttl'。",
  };
  context.env.notes.findings.push(info('query/unbounded-state', join.keywordRange, message));
}
