import type { Between, Comparison, Expression, InTest, IsTest, LikeTest } from '../../syntax/ast';
import { spanOf } from '../../text/range';
import type { DataType } from '../../types/data-type';
import { innerTypes, isBinary, isCharacter, isNumeric, isTimestamp, stringType } from '../../types/data-type';
import { quoted, refuseInFlinkPlan, refuseType, typeName, warn } from '../context';
import type { Value } from '../rows';
import type { Scope } from '../scope';
import { castFix } from './cast-fix';
import { resolveValue } from './expression';
import { booleanType } from './literals';
import { isKnown } from './operators';
import { resolveInQuery } from './subqueries';
import { columnsIn } from './walk';

import { connectorNameOf } from '../../connectors';
import { quoteString } from '../../dialects/quoting';
import { changeTo } from '../../findings/finding';

export interface Operand {
  expression: Expression;
  type: DataType;
}

export function resolveOperand(expression: Expression, scope: Scope): Operand {
  return { expression, type: resolveValue(expression, scope).type };
}

/** Resolves what `keyword` needs to be true or false. */
export function resolveCondition(condition: Expression, keyword: string, scope: Scope): DataType {
  const { context } = scope;
  const { type } = resolveValue(condition, scope);
  if (isKnown(type) && type.kind !== 'BOOLEAN') {
    refuseType(context, 'type/operands', condition.range, {
      en: `${keyword} needs a condition, but ${quoted(context, condition)} is ${typeName(context, type)}. Compare it with something.`,
      zh: `${keyword} 需要一个条件，但 ${quoted(context, condition)} 的类型是 ${typeName(context, type)}。请写成比较表达式。`,
    });
  }
  return type;
}

export function resolveTest(test: Comparison | IsTest | Between | InTest | LikeTest, scope: Scope): Value {
  switch (test.kind) {
    case 'comparison': {
      const [left, right] = [resolveOperand(test.left, scope), resolveOperand(test.right, scope)];
      if (test.operator !== 'OVERLAPS') checkComparable(left, right, test.operator, scope);
      return test.operator.startsWith('IS') ? { type: booleanType } : truthOf([left, right]);
    }
    case 'is':
      if (test.test === 'TRUE' || test.test === 'FALSE') resolveCondition(test.operand, `IS ${test.test}`, scope);
      else resolveValue(test.operand, scope);
      return { type: booleanType };
    case 'between':
      return compareWithEach(test.operand, [test.low, test.high], 'BETWEEN', scope);
    case 'in': {
      const [first] = test.values;
      if (first?.kind === 'subquery' && test.values.length === 1) return resolveInQuery(test, first, scope);
      return compareWithEach(test.operand, test.values, 'IN', scope);
    }
    case 'like':
      return resolveLike(test, scope);
  }
}

function truthOf(operands: readonly Operand[]): Value {
  return { type: { kind: 'BOOLEAN', nullable: operands.some(({ type }) => type.nullable) } };
}

function compareWithEach(expression: Expression, others: readonly Expression[], operator: string, scope: Scope): Value {
  const left = resolveOperand(expression, scope);
  const operands = others.map((other) => resolveOperand(other, scope));
  operands.every((right) => checkComparable(left, right, operator, scope));
  return truthOf([left, ...operands]);
}

function resolveLike({ operand, pattern, escape, operator, range }: LikeTest, scope: Scope): Value {
  const { context } = scope;
  const operands = [operand, pattern, ...(escape ? [escape] : [])].map((part) => resolveOperand(part, scope));
  if ((operator === 'RLIKE' || operator === 'ILIKE') && context.dialect !== 'blink') {
    const form = operator === 'RLIKE' ? 'REGEXP(text, pattern)' : 'LOWER(text) LIKE LOWER(pattern)';
    refuseType(context, 'dialect/query-syntax', range, {
      en: `Flink has no ${operator}. Write ${form}.`,
      zh: `Flink 不支持 ${operator}。请写 ${form}。`,
    });
    return truthOf(operands);
  }
  const wrong = operands.find(({ type }) => isKnown(type) && !isCharacter(type) && !isBinary(type));
  if (wrong && context.dialect !== 'blink') {
    const [text, type] = [quoted(context, wrong.expression), typeName(context, wrong.type)];
    const message = {
      en: `${operator} compares strings, but ${text} is ${type}.`,
      zh: `${operator} 只能比较字符串，但 ${text} 的类型是 ${type}。`,
    };
    refuseType(context, 'type/operands', wrong.expression.range, message, [
      castFix([wrong.expression.range], stringType, context),
    ]);
  }
  return truthOf(operands);
}

/** Reports two values that cannot be compared, and tells whether they can. */
export function checkComparable(left: Operand, right: Operand, operator: string, scope: Scope): boolean {
  const { context } = scope;
  const isFolded = operator === 'NULLIF' && [left, right].every(({ expression }) => columnsIn(expression).length === 0);
  if (equalities.has(operator) && !isFolded) checkConversion(left, right, scope);
  if (areComparable(left.type, right.type)) return true;
  const [a, b] = [left, right].map(
    ({ expression, type }) => `${quoted(context, expression)} (${typeName(context, type)})`,
  );
  refuseType(context, 'type/operands', spanOf(left.expression.range, right.expression.range), {
    en: `${operator} cannot compare ${a} with ${b}. Convert one to the type of the other.`,
    zh: `${operator} 无法比较 ${a} 与 ${b}。请将其中之一转换为另一方的类型。`,
  });
  return false;
}

const equalities = new Set(['=', '<>', 'CASE', 'NULLIF', 'IN (SELECT …)']);
const withoutPushDown = new Set(['kafka', 'upsert-kafka', 'datagen']);

/** Flink orders a string and a number, but refuses to test them for equality when it generates the job's code. */
function checkConversion(left: Operand, right: Operand, scope: Scope): void {
  const { context, clause } = scope;
  const [text, number] = isCharacter(left.type) ? [left, right] : [right, left];
  if (!isCharacter(text.type) || !isNumeric(number.type) || context.dialect === 'blink') return;
  const [a, b] = [quoted(context, text.expression), quoted(context, number.expression)];
  const message = {
    en: `${a} is a string and ${b} is a number, and Flink does not convert one to the other to test for equality.`,
    zh: `${a} 是字符串，${b} 是数值，Flink 在等值比较时不会自动转换。`,
  };
  const literal = [text, number].map(({ expression }) => expression).find((side) => side.kind === 'literal');
  const respelt =
    literal === text.expression ? /^-?\d+(\.\d+)?$/.exec(literal.value)?.[0] : literal && quoteString(literal.value);
  const castable = [text, number].find(({ expression }) => expression.kind !== 'subquery') ?? text;
  const fix =
    literal && respelt
      ? changeTo(literal.range, respelt)
      : castFix([castable.expression.range], (castable === text ? number : text).type, context);
  // No code is generated for a filter that the connector takes over.
  const filtersItself = scope.sources.every(({ table }) => table && withoutPushDown.has(connectorNameOf(table) ?? ''));
  const isSure = clause === 'SELECT' || (clause !== 'TABLE' && (filtersItself || !literal));
  (isSure ? refuseInFlinkPlan : warn)(
    context,
    'type/operands',
    spanOf(left.expression.range, right.expression.range),
    message,
    [fix],
  );
}

function areComparable(a: DataType, b: DataType): boolean {
  if (!isKnown(a) || !isKnown(b)) return true;
  const [partsA, partsB] = [innerTypes(a), innerTypes(b)];
  if (partsA.length > 0 || partsB.length > 0) {
    if (a.kind !== b.kind)
      return (a.kind === 'ROW' && partsA.length === 1) || (b.kind === 'ROW' && partsB.length === 1);
    return partsA.length === partsB.length && partsA.every((part, index) => areComparable(part, partsB[index] ?? part));
  }
  return isCharacter(a) || isCharacter(b) || familyOf(a) === familyOf(b);
}

function familyOf(type: DataType): string {
  if (isNumeric(type)) return 'number';
  if (isBinary(type)) return 'binary';
  return isTimestamp(type) ? 'timestamp' : type.kind;
}
