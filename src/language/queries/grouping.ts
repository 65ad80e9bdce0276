import type { Finding, Fix } from '../findings/finding';
import type { Expression, Select } from '../syntax/ast';
import { insertAfter, insertAt } from '../text/edits';
import type { Range } from '../text/range';
import { textOf } from '../text/range';
import type { Changes } from './changes';
import { mergeChanges, onlyInserts, unknownChanges, updatesBy } from './changes';
import { refuse, warn } from './context';
import { builtInOf } from './expressions/calls';
import { resolveValue } from './expressions/expression';
import type { Fingerprints } from './expressions/fingerprints';
import { childrenOf, integerOf } from './expressions/walk';
import type { Stream } from './filters';
import type { Value } from './rows';
import type { Scope } from './scope';
import { slotOf } from './scope';

/** What a query groups by. */
export interface Grouping {
  /** The fingerprints of the keys, and of those that some grouping set leaves out. */
  keys: Set<number>;
  optional: Set<number>;
  hasSets?: boolean;
  /** The keys that are plain numbers. */
  ordinals: Expression[];
  bounds: Map<Value['bound'], Range>;
  /** A key could not be resolved, so anything may be among them. */
  isOpen: boolean;
}

const setCalls = new Set(['ROLLUP', 'CUBE', 'GROUPING SETS', 'SETS']);

export function resolveGroupBy(select: Select, prints: Fingerprints, scope: Scope): Grouping {
  const grouping: Grouping = {
    keys: new Set(),
    optional: new Set(),
    ordinals: [],
    bounds: new Map(),
    isOpen: select.hasGap,
  };
  const { findings } = scope.context.env.notes;
  let refusal: Finding | undefined;
  const add = (item: Expression, isOptional: boolean): void => {
    const isSet = item.kind === 'call' && setCalls.has(item.upperName);
    if (isSet || (item.kind === 'constructor' && item.type === 'ROW')) {
      for (const inner of childrenOf(item)) add(inner, isOptional || isSet);
      return;
    }
    const before = findings.length;
    const { bound, ifAggregated } = resolveValue(item, scope);
    refusal ??= ifAggregated;
    if (item === scope.groupWindow?.call) return;
    if (integerOf(item) !== undefined) grouping.ordinals.push(item);
    if (bound) grouping.bounds.set(bound, item.range);
    grouping.keys.add(prints.of(item));
    grouping.hasSets ||= isOptional;
    if (isOptional) grouping.optional.add(prints.of(item));
    const isUnresolved = item.kind === 'gap' || (item.kind === 'column' && !scope.bindings.has(item));
    grouping.isOpen ||= isUnresolved || findings.slice(before).some(({ severity }) => severity === 'error');
  };
  for (const item of select.groupBy?.items ?? []) add(item, false);
  for (const item of select.groupBy?.items ?? [])
    for (const print of inEverySet(item, prints)) grouping.optional.delete(print);
  if (refusal && grouping.bounds.size === 2 && scope.context.isStreaming) scope.context.plan.refusals.push(refusal);
  return grouping;
}

function inEverySet(item: Expression, prints: Fingerprints): number[] {
  if (item.kind !== 'call' || item.upperName !== 'GROUPING SETS') return [];
  const sets = item.args.map(
    (set) => new Set((set.kind === 'constructor' ? set.items : [set]).map((key) => prints.of(key))),
  );
  return [...(sets[0] ?? [])].filter((print) => sets.every((set) => set.has(print)));
}

/** Reports each column of the expression that is neither grouped nor aggregated. */
export function checkGrouped(expression: Expression, grouping: Grouping, prints: Fingerprints, scope: Scope): void {
  if (grouping.isOpen || grouping.keys.has(prints.of(expression))) return;
  let children = childrenOf(expression);
  if (expression.kind === 'column') {
    const binding = scope.bindings.get(expression);
    if (binding?.scope !== scope) return;
    const steps = binding.path.split('.');
    if (
      steps.some((_, index) => grouping.keys.has(prints.ofField(slotOf(binding), steps.slice(0, index + 1).join('.'))))
    )
      return;
    reportUngrouped(textOf(scope.context.env.source, expression.range), expression.range, grouping, scope);
    grouping.keys.add(prints.of(expression));
  } else if (expression.kind === 'call') {
    // A user's function may be an aggregate.
    const builtIn = builtInOf(expression, scope.context);
    if (!expression.over && (!builtIn || builtIn.kind === 'aggregate' || builtIn.kind === 'group window')) return;
  } else if (expression.kind === 'chain') {
    children = children.slice(prints.ofPrefixes(expression).findLastIndex((print) => grouping.keys.has(print)) + 1);
  }
  for (const child of children) checkGrouped(child, grouping, prints, scope);
}

export function reportUngrouped(name: string, range: Range, grouping: Grouping, { context, select }: Scope): void {
  const { source } = context.env;
  const items = select?.groupBy?.items ?? [];
  const { ordinals } = grouping;
  if (ordinals[0]) {
    const message = {
      en: 'GROUP BY reads a number as a constant, and not as a position in the select list. Name the column.',
      zh: 'GROUP BY 中的数字是常量，不代表 SELECT 列表中的位置。请写出列名。',
    };
    const edits = ordinals.flatMap((ordinal) => {
      const item = select?.items[(integerOf(ordinal) ?? 0) - 1];
      return item ? { range: ordinal.range, text: textOf(source, item.expression.range) } : [];
    });
    grouping.isOpen = true;
    const fix = { title: { en: 'Name the columns', zh: '写出列名' }, safe: false, edits };
    return refuse(context, 'query/not-grouped', ordinals[0].range, message, edits.length > 0 ? [fix] : []);
  }
  const last = items.at(-1);
  const end = (select?.where ?? select?.from)?.range.end;
  const edit = last
    ? insertAfter(last.range, `, ${name}`)
    : end !== undefined && !select?.groupBy && insertAt(end, ` GROUP BY ${name}`);
  const fixes: Fix[] = edit
    ? [{ title: { en: `Add ${name} to GROUP BY`, zh: `将 ${name} 加入 GROUP BY` }, safe: false, edits: [edit] }]
    : [];
  const message = {
    en: `${name} is neither in GROUP BY nor inside an aggregate. Group by it, or write MAX(${name}) or the like.`,
    zh: `${name} 既不在 GROUP BY 中，也不在聚合函数内。请按它分组，或写成 MAX(${name}) 等形式。`,
  };
  refuse(context, 'query/not-grouped', range, message, fixes);
}

export function isWindowed(grouping: Grouping, scope: Scope): boolean {
  return scope.groupWindow !== undefined || grouping.bounds.size === 2;
}

/** A window gives each result once. Any other aggregate gives it again whenever a row changes it. */
export function groupedChanges(input: Stream, grouping: Grouping, select: Select, scope: Scope): Changes {
  const { context, aggregate } = scope;
  if (isWindowed(grouping, scope)) {
    const firesEarly = ['early', 'late'].some((when) => context.env.setting(`table.exec.emit.${when}-fire.enabled`));
    return firesEarly || (grouping.hasSets && input.changes.kind !== 'inserts') ? unknownChanges : onlyInserts;
  }
  for (const [bound, range] of context.isStreaming ? grouping.bounds : []) {
    const other = bound === 'start' ? 'window_end' : 'window_start';
    const message = {
      en: `Without ${other} in GROUP BY this is no window aggregation: it updates its results and never frees its state.`,
      zh: `GROUP BY 缺少 ${other}，因此这不是窗口聚合：结果会不断更新，状态也不会释放。`,
    };
    const fix = {
      title: { en: `Add ${other}`, zh: `添加 ${other}` },
      safe: false,
      edits: [insertAfter(range, `, ${other}`)],
    };
    if (scope.sources.some(({ rows }) => rows.hasUnknownColumns || rows.fields.some(({ name }) => name === other)))
      warn(context, 'query/half-window', range, message, [fix]);
  }
  if (select.hasGap || mayBeUnique(input, grouping.keys)) return mergeChanges(input.changes, unknownChanges);
  const cause = select.groupBy
    ? updatesBy('GROUP BY', select.groupBy.range)
    : updatesBy(aggregate?.upperName ?? 'HAVING', aggregate?.range ?? select.range);
  return mergeChanges(cause, input.changes);
}

/** The planner drops a grouping by columns that are unique already. */
export function mayBeUnique(input: Stream, columns: ReadonlySet<number>): boolean {
  if (columns.size === 0) return false;
  return input.mayHaveMoreKeys === true || input.keys.some((key) => key.every((slot) => columns.has(slot)));
}

/** The keys of GROUP BY identify a row: for a group window, together with any one of its bounds. */
export function groupedKeys(
  { keys, hasSets }: Grouping,
  { items }: Select,
  prints: Fingerprints,
  scope: Scope,
): number[][] {
  if (hasSets) return [];
  if (!scope.groupWindow) return [[...keys]];
  const bounds = items.filter(
    ({ expression }) => expression.kind === 'call' && builtInOf(expression, scope.context)?.kind === 'group window',
  );
  return bounds.slice(0, 4).map(({ expression }) => [...keys, prints.of(expression)]);
}
