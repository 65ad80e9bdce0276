import { quoteName } from '../../dialects/quoting';
import type { Fix } from '../../findings/finding';
import { changeTo } from '../../findings/finding';
import type { Expression, Join } from '../../syntax/ast';
import { addElement } from '../../tables/table-edits';
import { replace } from '../../text/edits';
import { listOf } from '../../text/text';
import { isCharacter, isNumeric } from '../../types/data-type';
import { quoted, refuse, refuseInPlan, typeName, warn } from '../context';
import { foldedColumnOf } from '../expressions/constants';
import { resolveValue } from '../expressions/expression';
import { columnsIn, isTrue } from '../expressions/walk';
import type { Value } from '../rows';
import { positionOf, unknownValue } from '../rows';
import type { Binding, Scope, Source } from '../scope';
import { isOutermost } from '../scope';
import { requireTime } from '../time-attributes';
import type { JoinStep } from './joins';
import { connectorOf } from '../../connectors';
import type { Table } from '../../tables/table';

/** The time of `FOR SYSTEM_TIME AS OF`. */
export interface AsOf {
  expression: Expression;
  value: Value;
  isLookup: boolean;
}

/** Undefined for time travel, which reads a table as it was at a constant time. */
export function resolveAsOf(expression: Expression, join: Join | undefined, scope: Scope): AsOf | undefined {
  const { context } = scope;
  const isCall = expression.kind === 'call' && expression.upperName === 'PROCTIME';
  if (isCall && context.dialect === 'flink') return { expression, value: unknownValue, isLookup: true };
  const value = resolveValue(expression, scope);
  if (context.dialect === 'blink') return { expression, value, isLookup: true };
  if (!join || (!isCall && expression.kind !== 'gap' && columnsIn(expression).length === 0)) return undefined;
  return { expression, value, isLookup: value.time === 'processing' };
}

/** Where the kind of time is not known, a table that has no versions and can be looked up is taken to be. */
export function isLookedUp(table: Table, asOf: AsOf | undefined): boolean {
  if (asOf?.value.time !== 'unknown' || asOf.isLookup) return asOf?.isLookup === true;
  return !table.watermark && connectorOf(table)?.roles.includes('lookup') === true;
}

function reportBlinkSpelling({ range }: Expression, { context, sources }: Scope): void {
  const message = {
    en: 'AS OF PROCTIME() is the spelling of Blink and of Alibaba’s managed Flink. Apache Flink needs a column of the left table, declared as proc_time AS PROCTIME().',
    zh: 'AS OF PROCTIME() 是 Blink 和阿里云托管 Flink 的写法。Apache Flink 要求使用左表中声明为 proc_time AS PROCTIME() 的列。',
  };
  const [source] = sources;
  const existing = source?.rows.fields.find(({ time }) => time === 'processing');
  const qualifier = source?.name ? `${quoteName(source.name.text, 'flink')}.` : '';
  const fixes: Fix[] = existing ? [changeTo(range, qualifier + quoteName(existing.name, 'flink'))] : [];
  if (!existing && source?.table?.kind === 'table') {
    const edits = [
      ...addElement(context.env.source, source.table, 'proc_time AS PROCTIME()'),
      replace(range, `${qualifier}proc_time`),
    ];
    fixes.push({ title: { en: 'Declare and use proc_time', zh: '声明并使用 proc_time' }, safe: false, edits });
  }
  // Alibaba's managed Flink takes it, and its scripts are in this dialect too.
  const isApache = sources.every(({ table }) => table && connectorOf(table)?.otherKeys === 'error');
  (isApache ? refuse : warn)(context, 'dialect/query-syntax', range, message, fixes);
}

/** The positions of the right table's columns that the condition sets equal to something from elsewhere. */
export function joinedPositions(
  { middle, using = [] }: JoinStep,
  conjuncts: readonly Expression[],
  scope: Scope,
): Set<number> {
  const positions = new Set(using.map(([, right]) => right.position));
  const isRight = (column: Expression): boolean => scope.bindings.get(column)?.source.index === middle;
  for (const conjunct of conjuncts) {
    if (conjunct.kind !== 'comparison' || (conjunct.operator !== '=' && conjunct.operator !== 'IS NOT DISTINCT FROM'))
      continue;
    for (const side of [conjunct.left, conjunct.right]) {
      const binding = foldedColumnOf(side, scope);
      const other = side === conjunct.left ? conjunct.right : conjunct.left;
      if (binding?.source.index === middle && !changesFamily(side, binding) && !columnsIn(other).some(isRight))
        positions.add(binding.position);
    }
  }
  return positions;
}

/** The planner drops a CAST that changes nothing, but never one between a number and a string. */
function changesFamily(side: Expression, { source, position }: Binding): boolean {
  const type = source.rows.fields[position]?.type;
  if (side.kind !== 'cast' || side.operand.kind !== 'column' || !type) return false;
  return isNumeric(type)
    ? /^(STRING|VARCHAR)$/.test(side.type.name)
    : isCharacter(type) && /INT(EGER)?$/.test(side.type.name);
}

/** Whether every name in the conditions was found, so that what they lack is really missing. */
export function isFullyKnown({ join }: JoinStep, conjuncts: readonly Expression[], scope: Scope): boolean {
  if (!join.on && !join.using && join.type !== 'COMMA' && join.type !== 'CROSS') return false;
  // An outer query may supply the condition, and the planner may find an equality in an OR, a NOT, an IN or a pair of rows.
  if (!isOutermost(scope) && conjuncts.every(isTrue) && !join.using) return false;
  if (conjuncts.some(mayHideEquality)) return false;
  const isOpen = scope.sources.some(({ rows }) => rows.hasUnknownColumns);
  return conjuncts.every(
    (conjunct) =>
      conjunct.kind !== 'gap' && (isOpen || columnsIn(conjunct).every((column) => scope.bindings.has(column))),
  );
}

function mayHideEquality(conjunct: Expression): boolean {
  if (conjunct.kind === 'in') return conjunct.values.length === 1;
  if (conjunct.kind === 'unary') return conjunct.operand.kind !== 'column';
  return conjunct.kind === 'chain' || (conjunct.kind === 'comparison' && conjunct.left.kind === 'constructor');
}

/** Checks a lookup join or an event-time temporal join, and tells whether it is sound. */
export function checkTemporalJoin(
  step: JoinStep,
  { expression, value }: AsOf,
  conjuncts: readonly Expression[],
  scope: Scope,
): boolean {
  const { context } = scope;
  const { join } = step;
  const right = scope.sources[step.middle] as Source;
  if (join.type === 'RIGHT' || join.type === 'FULL') {
    refuseInPlan(context, 'query/temporal-join', join.keywordRange, {
      en: `FOR SYSTEM_TIME AS OF takes an INNER or LEFT join, and not a ${join.type} one.`,
      zh: `FOR SYSTEM_TIME AS OF 只支持 INNER 和 LEFT JOIN，不支持 ${join.type} JOIN。`,
    });
    return false;
  }
  if (context.dialect === 'flink' && expression.kind === 'call' && expression.upperName === 'PROCTIME')
    reportBlinkSpelling(expression, scope);
  if (value.timeLostAt || value.time === 'unknown') return true;
  if (!requireTime(expression, value, 'FOR SYSTEM_TIME AS OF', scope)) return false;
  if (value.time === 'event' && !context.isStreaming) return true;
  if (right.rows.hasUnknownColumns || !isFullyKnown(step, conjuncts, scope)) return true;

  const joined = joinedPositions(step, conjuncts, scope);
  const name = right.table?.name ?? right.name?.text ?? '';
  if (value.time === 'event')
    return right.table?.kind !== 'table' || checkVersioned(step, expression, value, joined, scope);
  if (joined.size > 0 || right.table?.kind !== 'table') return true;
  refuseInPlan(context, 'query/temporal-join', join.on?.range ?? join.keywordRange, {
    en: `A lookup needs a key: the condition must set a plain column of ${name} equal to something.`,
    zh: `查找连接需要键：条件中必须有 ${name} 的某一列（不加任何运算）的等值比较。`,
  });
  return false;
}

function checkVersioned(
  { join, middle }: JoinStep,
  expression: Expression,
  { type }: Value,
  joined: ReadonlySet<number>,
  scope: Scope,
): boolean {
  const { context } = scope;
  const { table, rows } = scope.sources[middle] as Source;
  if (!table || table.hasBrokenKey || table.hasBrokenWatermark) return true;
  const rowtime = [...rows.fields, rows.hidden].find((field) => field?.time === 'event');
  const range = join.relation.kind === 'table' ? join.relation.name.range : join.keywordRange;
  const lacks = [...(table.primaryKey ? [] : ['PRIMARY KEY']), ...(rowtime ? [] : ['WATERMARK'])];
  if (!table.primaryKey || !rowtime) {
    const list = listOf(lacks, 'or');
    const lookup = context.dialect === 'flink';
    refuseInPlan(context, 'query/temporal-join', range, {
      en: `${quoted(context, expression)} is event time, so ${table.name} must be a versioned table, and it has no ${list.en}.${lookup ? ' To look rows up instead, join AS OF a PROCTIME() column.' : ''}`,
      zh: `${quoted(context, expression)} 是事件时间，因此 ${table.name} 必须是版本表，但它缺少 ${lacks.join(' 和 ')}。${lookup ? '若要做查找连接，请 AS OF 一个 PROCTIME() 列。' : ''}`,
    });
    return false;
  }
  const missing = table.primaryKey.columns.filter(
    (name) => !joined.has(positionOf(rows.fields, name, context.dialect) ?? -1),
  );
  if (missing.length > 0) {
    const list = listOf(missing, 'and');
    refuseInPlan(context, 'query/temporal-join', join.on?.range ?? range, {
      en: `A temporal join must match the whole primary key of ${table.name}, and the condition has no equality for ${list.en}.`,
      zh: `时态表连接必须匹配 ${table.name} 的完整主键，但条件中缺少 ${list.zh} 的等值比较。`,
    });
    return false;
  }
  if (rowtime.type.kind === type.kind || rowtime.type.kind === 'UNKNOWN' || type.kind === 'UNKNOWN') return true;
  const [ours, theirs] = [typeName(context, type), typeName(context, rowtime.type)];
  refuseInPlan(context, 'query/temporal-join', expression.range, {
    en: `Both sides of a temporal join need one type of event time, but ${quoted(context, expression)} is ${ours} and ${table.name}.${rowtime.name} is ${theirs}.`,
    zh: `时态表连接两侧的事件时间类型必须相同，但 ${quoted(context, expression)} 是 ${ours}，${table.name}.${rowtime.name} 是 ${theirs}。`,
  });
  return false;
}
