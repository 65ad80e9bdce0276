import type { Expression } from '../../syntax/ast';
import { isTimestamp } from '../../types/data-type';
import { refuseInFlinkPlan, warn } from '../context';
import { columnsIn } from '../expressions/walk';
import { fieldOf } from '../filters';
import type { Field } from '../rows';
import type { Binding, Scope } from '../scope';
import { columnOf } from '../scope';
import type { JoinStep } from './joins';

export type Timing = 'regular' | 'interval' | 'window' | 'unknown';

interface Bound {
  operator: string;
  left: Expression;
  right: Expression;
  conjunct: Expression;
}

/** A window join matches both window bounds. An interval join bounds one side's time by the other's, from below and above. */
export function timingOf(
  { middle }: JoinStep,
  conjuncts: readonly Expression[],
  pairs: readonly [Binding, Binding][],
  scope: Scope,
): Timing {
  const windows = new Set(
    pairs.map(([a, b]) => (fieldOf(a)?.bound === fieldOf(b)?.bound ? fieldOf(a)?.bound : undefined)),
  );
  if (windows.has('start') && windows.has('end')) return 'window';
  if (conjuncts.some(({ kind }) => kind === 'gap')) return 'unknown';

  const sides = new Set<string>();
  for (const bound of conjuncts.flatMap(boundsOf)) {
    if (!mayRelateTimes(bound, middle, scope)) continue;
    const [a, b] = [shiftedTime(bound.left, scope), shiftedTime(bound.right, scope)];
    const [first, second] = [fieldOf(a), fieldOf(b)];
    if (!a || !first || !second || !checkTimesAgree(first, second, bound, scope)) return 'unknown';
    if (bound.operator === '=') sides.add('below').add('above');
    else sides.add(bound.operator.startsWith('<') === a.source.index < middle ? 'above' : 'below');
    if (bound.operator === '=' && scope.context.dialect === 'blink') warnOfRowtime(bound.conjunct, scope);
  }
  return sides.size === 2 ? 'interval' : 'regular';
}

function boundsOf(conjunct: Expression): Bound[] {
  if (conjunct.kind === 'comparison') {
    const { operator, left, right } = conjunct;
    return /^(=|[<>]=?)$/.test(operator) ? [{ operator, left, right, conjunct }] : [];
  }
  if (conjunct.kind !== 'between' || conjunct.isNegated) return [];
  const { operand: left, low, high } = conjunct;
  return [
    { operator: '>=', left, right: low, conjunct },
    { operator: '<=', left, right: high, conjunct },
  ];
}

/** Whether it holds, from each side of the join, a column that is or may be a time attribute. */
function mayRelateTimes({ operator, left, right }: Bound, middle: number, scope: Scope): boolean {
  if (operator === '=' && [left, right].some(({ kind }) => kind !== 'column' && kind !== 'chain')) return false;
  const timed = [...columnsIn(left), ...columnsIn(right)].flatMap((column) => {
    const binding = columnOf(column, scope);
    const time = binding ? fieldOf(binding)?.time : 'unknown';
    // Most equalities are of keys, so a column of which nothing is known is taken for a time only if its name says so.
    const isKey =
      operator === '=' &&
      time === 'unknown' &&
      !/time|window|(^|_)(ts|at|rt|pt)$/i.test(column.parts.at(-1)?.text ?? '');
    return time && !isKey ? [binding && binding.source.index < middle] : [];
  });
  return timed.length > 1 && timed.some((isLeft) => isLeft !== true) && timed.some((isLeft) => isLeft !== false);
}

/** The time attribute of `ts` or `ts + INTERVAL '1' HOUR`. */
function shiftedTime(expression: Expression, scope: Scope): Binding | undefined {
  const [first, ...shifts] = expression.kind === 'chain' ? expression.operands : [expression];
  const binding = first && shifts.every(({ kind }) => kind === 'interval') ? columnOf(first, scope) : undefined;
  const time = fieldOf(binding)?.time;
  return time === 'event' || time === 'processing' ? binding : undefined;
}

/** Event time and processing time make a regular join, but two types of event time are refused. */
function checkTimesAgree(a: Field, b: Field, { conjunct }: Bound, { context }: Scope): boolean {
  if (a.time !== b.time) return false;
  if (a.type.kind === b.type.kind || !isTimestamp(a.type) || !isTimestamp(b.type)) return true;
  if (conjunct.kind === 'between' && context.isStreaming) {
    refuseInFlinkPlan(context, 'query/time-attribute', conjunct.range, {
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
