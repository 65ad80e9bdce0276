import type { Between, Comparison, Expression, InTest, IsTest, LikeTest } from '../../syntax/ast';
import { spanOf } from '../../text/range';
import type { DataType } from '../../types/data-type';
import { innerTypes, isBinary, isCharacter, isNumeric, isTimestamp, stringType } from '../../types/data-type';
import { quoted, refuseInFlink, typeName } from '../context';
import type { Value } from '../rows';
import type { Scope } from '../scope';
import { castFix } from './cast-fix';
import { resolveValue } from './expression';
import { booleanType } from './literals';
import { isKnown } from './operators';
import { resolveInQuery } from './subqueries';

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
    refuseInFlink(context, 'type/operands', condition.range, {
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

function resolveLike({ operand, pattern, escape, operator }: LikeTest, scope: Scope): Value {
  const { context } = scope;
  const operands = [operand, pattern, ...(escape ? [escape] : [])].map((part) => resolveOperand(part, scope));
  const wrong = operands.find(({ type }) => isKnown(type) && !isCharacter(type) && !isBinary(type));
  if (wrong && context.dialect !== 'blink') {
    const [text, type] = [quoted(context, wrong.expression), typeName(context, wrong.type)];
    const message = {
      en: `${operator} compares strings, but ${text} is ${type}.`,
      zh: `${operator} 只能比较字符串，但 ${text} 的类型是 ${type}。`,
    };
    refuseInFlink(context, 'type/operands', wrong.expression.range, message, [
      castFix([wrong.expression.range], stringType, context),
    ]);
  }
  return truthOf(operands);
}

/** Reports two values that cannot be compared, and tells whether they can. */
export function checkComparable(left: Operand, right: Operand, operator: string, { context }: Scope): boolean {
  if (areComparable(left.type, right.type)) return true;
  const [a, b] = [left, right].map(
    ({ expression, type }) => `${quoted(context, expression)} (${typeName(context, type)})`,
  );
  refuseInFlink(context, 'type/operands', spanOf(left.expression.range, right.expression.range), {
    en: `${operator} cannot compare ${a} with ${b}. Convert one to the type of the other.`,
    zh: `${operator} 无法比较 ${a} 与 ${b}。请将其中之一转换为另一方的类型。`,
  });
  return false;
}

export function areComparable(a: DataType, b: DataType): boolean {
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
  return isTimestamp(type) || type.kind === 'DATE' ? 'day' : type.kind;
}
