import type { Expression } from '../syntax/ast';
import type { Changes } from './changes';
import { mergeChanges, unknownChanges } from './changes';
import { quoted, refuseInFlinkPlan } from './context';
import { columnsIn, contains, integerOf } from './expressions/walk';
import type { Field, Ranking } from './rows';
import type { Binding, Scope } from './scope';
import { fieldAt, isOutermost } from './scope';

/** What is known of the rows of a FROM so far. Keys are sets of slots. */
export interface Stream {
  changes: Changes;
  keys: number[][];
  mayHaveMoreKeys?: boolean;
}

export function fieldOf(binding: Binding | undefined): Field | undefined {
  return binding && fieldAt(binding.source, binding.position);
}

/** What conditions do to a stream: Top-N and deduplication, and the cases in which the planner may simplify it. */
export function applyFilters(
  stream: Stream,
  conjuncts: readonly Expression[],
  scope: Scope,
  dropsRows: boolean = true,
): Stream {
  let result = stream;
  const limits = new Map<Ranking, { rank: number; limit: number; lowerBound?: Expression }>();
  for (const conjunct of conjuncts) {
    const bindings = columnsIn(conjunct).map((column) => scope.bindings.get(column));
    const ranked = bindings.find((binding) => binding?.scope === scope && fieldOf(binding)?.ranking);
    const ranking = fieldOf(ranked)?.ranking;
    if (ranked && ranking) {
      const limit = Math.min(rankLimit(conjunct) ?? Infinity, limits.get(ranking)?.limit ?? Infinity);
      const hasOtherTest = limits.has(ranking) && !limits.get(ranking)?.lowerBound;
      limits.set(ranking, {
        rank: ranked.position,
        limit,
        lowerBound: !hasOtherTest && isLowerBound(conjunct) ? conjunct : undefined,
      });
    } else if (dropsRows && mayBeSimplified(conjunct, bindings, result.changes, scope))
      result = { ...result, changes: unknownChanges };
  }
  for (const [ranking, { rank, limit, lowerBound }] of limits) {
    if (lowerBound && scope.sources.length === 1 && !conjuncts.some(mayPassNothing)) reportOpenRank(lowerBound, scope);
    (scope.filteredRankings ??= new Set()).add(ranking);
    const partition = scope.sources.length === 1 ? ranking.partition : undefined;
    result = applyRanking(result, ranking, limit < Infinity ? limit : undefined, partition, rank, scope);
  }
  return result;
}

function isLowerBound(condition: Expression): boolean {
  if (condition.kind !== 'comparison') return false;
  const { left, operator, right } = condition;
  const [rank, bound] = operator[0] === '>' ? [left, right] : [right, left];
  return /^[<>]=?$/.test(operator) && rank.kind === 'column' && integerOf(bound) !== undefined;
}

/** An outer query may still supply the upper bound. */
function reportOpenRank(condition: Expression, scope: Scope): void {
  const { context } = scope;
  if (!context.isStreaming || !isOutermost(scope)) return;
  refuseInFlinkPlan(context, 'query/over', condition.range, {
    en: `A streaming Top-N keeps only the first N rows, and ${quoted(context, condition)} sets no N. Add an upper bound, such as <= 100.`,
    zh: `流式 Top-N 只保留前 N 行，而 ${quoted(context, condition)} 没有给出 N。请加上上限，例如 <= 100。`,
  });
}

/** The planner moves a condition down into the join of a subquery, which may make that an inner or an interval join. */
function mayBeSimplified(
  conjunct: Expression,
  bindings: readonly (Binding | undefined)[],
  changes: Changes,
  scope: Scope,
): boolean {
  const untimed = bindings.filter(
    (binding) => binding?.scope === scope && binding.source.rows.fields[binding.position]?.timeLostAt,
  );
  const mayBoundTime = untimed.length > 1 && untimed[0]?.source === untimed[1]?.source;
  if (mayBoundTime && untimed[0]) untimed[0].source.mayRegainTime = true;
  if (changes.kind !== 'updates' || !changes.isOuterJoin) return false;
  if (conjunct.kind === 'is' && conjunct.test === 'NULL' && !conjunct.isNegated) return false;
  return mayBoundTime || bindings.some((binding) => !binding || fieldOf(binding)?.isPadded);
}

/** Whether the planner may see that no row passes, as with `1 = 0`, and drop the whole input. */
export function mayPassNothing(conjunct: Expression): boolean {
  if (contains(conjunct, ({ kind }) => kind === 'column' || kind === 'subquery' || kind === 'call')) return false;
  if (conjunct.kind === 'literal') return conjunct.value !== 'TRUE';
  const isEquality = conjunct.kind === 'comparison' && conjunct.operator === '=';
  return (
    !isEquality || integerOf(conjunct.left) === undefined || integerOf(conjunct.left) !== integerOf(conjunct.right)
  );
}

/** The N of `rank <= N` and its other spellings. */
export function rankLimit(condition: Expression): number | undefined {
  if (condition.kind === 'between' && !condition.isNegated) return integerOf(condition.high);
  if (condition.kind !== 'comparison') return undefined;
  const isFlipped = integerOf(condition.left) !== undefined;
  const limit = integerOf(isFlipped ? condition.left : condition.right);
  const { kind } = isFlipped ? condition.right : condition.left;
  if (limit === undefined || (kind !== 'column' && kind !== 'call')) return undefined;
  if (condition.operator === '=' || condition.operator === (isFlipped ? '>=' : '<=')) return limit;
  return condition.operator === (isFlipped ? '>' : '<') ? limit - 1 : undefined;
}

/** `partition` and `rank` are the places of the PARTITION BY columns and of the rank itself. */
export function applyRanking(
  stream: Stream,
  ranking: Ranking,
  limit: number | undefined,
  partition: number[] | undefined,
  rank: number | undefined,
  { context }: Scope,
): Stream {
  const { call, isPerWindow, byTime, isOrderKnown } = ranking;
  if (limit === undefined || limit < 1) return { ...stream, changes: mergeChanges(stream.changes, unknownChanges) };
  if (call.upperName !== 'ROW_NUMBER' && context.isStreaming) {
    refuseInFlinkPlan(context, 'query/over', call.name.range, {
      en: `A streaming Top-N takes only ROW_NUMBER, not ${call.upperName}.`,
      zh: `流式 Top-N 只支持 ROW_NUMBER，不支持 ${call.upperName}。`,
    });
    return { ...stream, changes: unknownChanges };
  }
  const key = limit === 1 ? partition : partition && rank !== undefined ? [...partition, rank] : undefined;
  const keys = key ? [key, ...stream.keys] : stream.keys;
  const keepsFirst = limit === 1 && (byTime ? !byTime.isDescending : !isOrderKnown);
  if (
    isPerWindow ||
    (keepsFirst && (byTime?.time === 'processing' || (byTime?.time === 'event' && context.dialect !== 'flink')))
  )
    return { ...stream, keys };
  if (keepsFirst && byTime?.time !== 'event')
    return { ...stream, keys, changes: mergeChanges(stream.changes, unknownChanges) };

  const what =
    limit === 1 && byTime
      ? { en: 'the deduplication by ROW_NUMBER', zh: 'ROW_NUMBER 去重' }
      : { en: 'the Top-N by ROW_NUMBER', zh: 'ROW_NUMBER 的 Top-N' };
  const changes: Changes = {
    kind: 'updates',
    what,
    range: call.range,
    isTopN: !byTime || limit > 1,
    isOnlyInFlink1: keepsFirst,
  };
  return { ...stream, keys, changes: mergeChanges(changes, stream.changes) };
}
