import type { Expression, OrderItem, Select } from '../syntax/ast';
import { quoteName } from '../dialects/quoting';
import { withNullable } from '../types/data-type';
import { mergeChanges, onlyInserts, unknownChanges, updatesBy } from './changes';
import type { Context } from './context';
import { refuse, warn } from './context';
import { resolveCondition } from './expressions/conditions';
import { mayAlwaysBe } from './expressions/constants';
import { Fingerprints } from './expressions/fingerprints';
import { columnsIn, conjunctsOf } from './expressions/walk';
import type { Stream } from './filters';
import { applyRanking, mayPassNothing, rankLimit } from './filters';
import type { Grouping } from './grouping';
import {
  checkGrouped,
  groupedChanges,
  groupedKeys,
  isWindowed,
  mayBeUnique,
  reportUngrouped,
  resolveGroupBy,
} from './grouping';
import { resolveOrder, withOutputs } from './order';
import { checkOverWindows } from './over';
import { resolveFrom } from './relations/from';
import { planJoins } from './relations/join-plan';
import type { Rows, Value } from './rows';
import { unknownRows, withoutTime } from './rows';
import type { Scope } from './scope';
import { addSource, createScope } from './scope';
import type { Output } from './select-list';
import { resolveSelectList } from './select-list';

/** `order` holds the values that ORDER BY sorts by. */
export function resolveSelect(
  select: Select,
  orderBy: readonly OrderItem[],
  context: Context,
  outer?: Scope,
): Rows & { order: Value[] } {
  const scope = createScope(context, 'FROM', outer);
  scope.select = select;
  let stream = resolveInput(select, scope);

  const prints = new Fingerprints(scope);
  scope.clause = 'GROUP BY';
  const grouping = resolveGroupBy(select, prints, scope);
  scope.clause = 'SELECT';
  const { findings } = context.env.notes;
  const before = findings.length;
  const { outputs, hasUnknownColumns } = resolveSelectList(select.items, scope);
  // No code is generated for the columns of a query that gives no row.
  if (select.where && mayAlwaysBe(false, select.where, scope)) for (const { field } of outputs) field.plan = undefined;
  scope.clause = 'HAVING';
  if (select.having) resolveCondition(select.having, 'HAVING', scope);
  const printOf = ({ slot, item }: Output): number => slot ?? prints.of(item.expression);

  if (select.groupBy || select.having || scope.aggregate) {
    checkGrouping(select, outputs, grouping, prints, scope);

    stream = {
      changes: groupedChanges(stream, grouping, select, scope),
      keys: groupedKeys(grouping, select, prints, scope),
    };
    // Mending the grouping may well change how it updates.
    if (findings.slice(before).some(({ code }) => code === 'query/not-grouped' || code === 'query/window'))
      stream.changes = unknownChanges;
    for (const output of outputs) afterGrouping(output, grouping, printOf(output), isWindowed(grouping, scope));
  } else if (
    scope.hasUserFunction &&
    select.items.every(({ expression }) => expression.kind !== 'column' && expression.kind !== 'star')
  ) {
    // The user's function may be an aggregate.
    stream = { ...stream, changes: mergeChanges(stream.changes, unknownChanges) };
  }
  stream = applyQualify(select, stream, outputs, prints, scope);
  stream = { ...stream, changes: mergeChanges(checkOverWindows(stream.changes, prints, scope), scope.changes) };
  if (select.distinct) stream = applyDistinct(select.distinct, stream, outputs, printOf);
  checkDeterminism(stream, scope);

  const place = placer(outputs, printOf);
  const fields = outputs.map((output) => withRanking(output, place, prints, scope));
  const keys = stream.keys.map(place).filter((key) => key !== undefined);
  const rows = { fields, hasUnknownColumns, changes: stream.changes, keys, mayHaveMoreKeys: stream.mayHaveMoreKeys };
  return { order: resolveOrder(orderBy, rows, scope), ...rows };
}

function resolveInput({ from, where, hasGap }: Select, scope: Scope): Stream {
  const steps = from ? resolveFrom(from, scope) : [];
  if (hasGap) addSource(scope, unknownRows);
  scope.clause = 'WHERE';
  if (where) resolveCondition(where, 'WHERE', scope);
  if (scope.sources.length === 0) return { changes: onlyInserts, keys: [], mayHaveMoreKeys: true };
  const conjuncts = conjunctsOf(where);
  const stream = planJoins(steps, conjuncts, scope);
  return conjuncts.some(mayPassNothing) ? { changes: unknownChanges, keys: [], mayHaveMoreKeys: true } : stream;
}

function checkGrouping(
  select: Select,
  outputs: readonly Output[],
  written: Grouping,
  prints: Fingerprints,
  scope: Scope,
): void {
  const grouping = { ...written, keys: new Set(written.keys) };
  if (select.having && !select.groupBy && !scope.aggregate && !scope.hasUserFunction && !grouping.isOpen)
    return checkLoneHaving(select.having, outputs, scope);
  const stray = outputs.find(({ slot }) => slot !== undefined && !grouping.keys.has(slot));
  if (stray && !grouping.isOpen)
    reportUngrouped(quoteName(stray.field.name, scope.context.dialect), stray.item.range, grouping, scope);
  for (const { expression } of select.items) checkGrouped(expression, grouping, prints, scope);
  if (select.having) checkGrouped(select.having, grouping, prints, scope);
}

/** With nothing grouped, every column is out of place, and the one cause is HAVING. */
function checkLoneHaving(having: Expression, outputs: readonly Output[], scope: Scope): void {
  const isOwn = (column: Expression): boolean => scope.bindings.get(column)?.scope === scope;
  const expressions = [having, ...outputs.map(({ item }) => item.expression)];
  if (!columnsIn(having).every((column) => scope.bindings.has(column))) return;
  if (!outputs.some(({ slot }) => slot !== undefined) && !expressions.flatMap((each) => columnsIn(each)).some(isOwn))
    return;
  refuse(scope.context, 'query/not-grouped', having.range, {
    en: 'HAVING filters groups, and this query has no GROUP BY and no aggregate. To filter rows, use WHERE.',
    zh: 'HAVING 用于过滤分组，而此查询既没有 GROUP BY 也没有聚合。要过滤行，请使用 WHERE。',
  });
}

function afterGrouping(output: Output, grouping: Grouping, print: number, keepsWindow: boolean): void {
  let { field } = output;
  if (grouping.optional.has(print)) field = { ...field, type: withNullable(field.type, true) };
  if (!keepsWindow) field = { ...field, bound: undefined };
  // Of the columns that a window aggregation groups by, only window_time stays a time attribute.
  const mayKeepTime = keepsWindow && (field.origin === undefined || output.item.alias !== undefined);
  if (grouping.keys.has(print) && !mayKeepTime) field = withoutTime(field, { en: 'GROUP BY', zh: 'GROUP BY' });
  output.field = {
    ...field,
    ranking: output.item.expression.kind === 'call' ? field.ranking : undefined,
    isPadded: field.isPadded && grouping.keys.has(print),
  };
}

function applyQualify(
  { qualify }: Select,
  stream: Stream,
  outputs: readonly Output[],
  prints: Fingerprints,
  scope: Scope,
): Stream {
  if (!qualify) return stream;
  const { context } = scope;
  if (context.dialect !== 'confluent') {
    const engine = context.dialect === 'blink' ? 'Blink' : 'Flink 1.20';
    warn(context, 'dialect/query-syntax', qualify.range, {
      en: `${engine} has no QUALIFY. Select ROW_NUMBER() in a subquery, and filter on it with WHERE.`,
      zh: `${engine} 不支持 QUALIFY。请在子查询中计算 ROW_NUMBER()，再用 WHERE 过滤。`,
    });
  }
  const usesAlias = columnsIn(qualify).some(({ parts }) =>
    outputs.some(({ item }) => item.alias?.text === parts[0]?.text),
  );
  const inner = usesAlias
    ? withOutputs({ ...unknownRows, fields: outputs.map(({ field }) => field), hasUnknownColumns: false }, scope)
    : scope;
  inner.clause = 'QUALIFY';
  resolveCondition(qualify, 'QUALIFY', inner);
  const ranked = [...(scope.overCalls?.values() ?? [])].filter(({ value }) => value.ranking);
  for (const { value } of ranked) if (value.ranking) (scope.filteredRankings ??= new Set()).add(value.ranking);
  const [only] = ranked;
  if (context.dialect === 'flink' || ranked.length !== 1 || !only?.value.ranking)
    return { ...stream, changes: mergeChanges(stream.changes, unknownChanges) };
  const partition = only.window.partitionBy.map((expression) => prints.of(expression));
  return applyRanking(stream, only.value.ranking, rankLimit(qualify), partition, undefined, scope);
}

function applyDistinct(
  range: Select['range'],
  stream: Stream,
  outputs: Output[],
  printOf: (output: Output) => number,
): Stream {
  const key = outputs.map(printOf);
  const bounds = new Set(outputs.map(({ field }) => field.bound));
  if (bounds.has('start') && bounds.has('end')) return { changes: stream.changes, keys: [key] };
  if (mayBeUnique(stream, new Set(key)))
    return { changes: mergeChanges(stream.changes, unknownChanges), keys: stream.keys };
  for (const output of outputs) output.field = withoutTime(output.field, { en: 'DISTINCT', zh: 'DISTINCT' });
  return { changes: mergeChanges(updatesBy('DISTINCT', range), stream.changes), keys: [key] };
}

/** Source: Confluent's list of refusals, "can not satisfy the determinism requirement". It depends on the plan, hence a warning. */
function checkDeterminism({ changes }: Stream, { context, volatileCall }: Scope): void {
  if (context.dialect !== 'confluent' || !context.isStreaming || changes.kind !== 'updates' || !volatileCall) return;
  warn(context, 'changelog/not-deterministic', volatileCall.range, {
    en: `${volatileCall.upperName} gives another value each time, and this query is updated by ${changes.what.en}. Confluent Cloud may refuse it as not deterministic.`,
    zh: `${volatileCall.upperName} 每次的值都不同，而此查询会被 ${changes.what.zh} 更新。Confluent Cloud 可能因其不确定性而拒绝。`,
  });
}

type Placer = (prints: readonly number[]) => number[] | undefined;

/** Finds the positions of expressions in the select list, if all of them are in it. */
function placer(outputs: readonly Output[], printOf: (output: Output) => number): Placer {
  let positions: Map<number, number> | undefined;
  return (prints) => {
    const known = (positions ??= new Map(
      outputs.map((output, position) => [printOf(output), position] as const).reverse(),
    ));
    const found = prints.flatMap((print) => known.get(print) ?? []);
    return found.length === prints.length ? found : undefined;
  };
}

/** A rank that no condition has used yet goes on, with the places of its PARTITION BY columns. */
function withRanking({ field }: Output, place: Placer, prints: Fingerprints, scope: Scope): Output['field'] {
  const { ranking } = field;
  if (!ranking) return field;
  if (scope.filteredRankings?.has(ranking)) return { ...field, ranking: undefined };
  const own = scope.overCalls?.get(ranking.call);
  const partition = own
    ? own.window.partitionBy.map((expression) => prints.of(expression))
    : scope.sources.length === 1 && ranking.partition;
  return { ...field, ranking: { ...ranking, partition: partition ? place(partition) : undefined } };
}
