import { info } from '../../findings/finding';
import type { Expression } from '../../syntax/ast';
import type { Changes } from '../changes';
import { mergeChanges, unknownChanges, updatesBy } from '../changes';

import { columnsIn, conjunctsOf } from '../expressions/walk';
import type { Stream } from '../filters';
import { applyFilters } from '../filters';
import type { Binding, Scope, Source } from '../scope';
import { columnOf, slotOf } from '../scope';
import { requireInserts } from '../updating-input';
import { checkDimensionJoin } from './dimension-joins';
import type { JoinStep } from './joins';
import { isFunctionJoin, isOuter } from './joins';
import { checkTemporalJoin } from './temporal-joins';

import { timingOf } from './join-timing';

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
  const first = scope.sources[step.start] as Source;
  for (const source of scope.sources.slice(first.joinedUpTo ?? step.start, step.end)) {
    source.timeLostAt ??= { en: 'the regular JOIN', zh: '常规 JOIN' };
    source.hasLostWindow = true;
  }
  first.joinedUpTo = step.end;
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
