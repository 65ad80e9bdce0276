import type { Chain, ChainOperator, Expression, Subscript, Unary } from '../../syntax/ast';
import { spanOf } from '../../text/range';
import type { Text } from '../../text/text';
import type { DataType } from '../../types/data-type';
import { isCharacter, isInteger, isNumeric, stringType, unknownType, withNullable } from '../../types/data-type';
import type { Context } from '../context';
import { quoted, refuseInFlinkPlan, refuseType, typeName } from '../context';
import type { Value } from '../rows';
import type { Scope } from '../scope';
import { operationType } from './arithmetic';
import { isPointInTime } from './common-type';
import { isNull, reportNull } from './nulls';
import { castFix } from './cast-fix';
import { resolveCondition } from './conditions';
import { mayAlwaysBe, unlessFolded } from './constants';
import { resolveValue } from './expression';
import { literalType } from './literals';

export function resolveChain({ operands, operators }: Chain, scope: Scope): Value {
  const [operator] = operators;
  if (operator === 'AND' || operator === 'OR') {
    const types = unlessFolded(
      scope,
      () => operands.map((operand) => resolveCondition(operand, operator, scope)),
      () => operands.some((operand) => mayAlwaysBe(operator === 'OR', operand, scope)),
    );
    return { type: { kind: 'BOOLEAN', nullable: types.some((type) => type.nullable) } };
  }
  const first = operands[0] as Expression;
  const start = resolveValue(first, scope);
  let { type } = start;
  for (const [index, each] of operators.entries()) {
    const operand = operands[index + 1] as Expression;
    const right = resolveValue(operand, scope).type;
    if (isNull(operand)) reportNull(operand.range, type, scope.context);
    const result = operationType(each, type, right);
    if (!result)
      reportOperands(
        each,
        { type, operand: index === 0 ? first : undefined },
        { type: right, operand },
        first,
        scope.context,
      );
    type = result && result.kind !== 'UNKNOWN' ? withNullable(result, type.nullable || right.nullable) : unknownType;
  }
  const wasTime = start.time === 'event' || start.time === 'processing';
  return { type, timeLostAt: wasTime ? { en: 'the arithmetic on it', zh: '对它的算术运算' } : undefined };
}

interface Side {
  type: DataType;
  operand?: Expression;
}

function reportOperands(
  operator: ChainOperator,
  left: Side,
  right: Required<Side>,
  first: Expression,
  context: Context,
): void {
  // Blink's manual says that it converts between strings and numbers, but not when.
  if (context.dialect === 'blink' && (isCharacter(left.type) || isCharacter(right.type))) return;
  const [a, b] = [typeName(context, left.type), typeName(context, right.type)];
  const advice = adviceFor(operator, left.type, right.type);
  const message = {
    en: `${operator} does not take ${a} and ${b}. ${advice.en}`,
    zh: `运算符 ${operator} 不能用于 ${a} 和 ${b}。${advice.zh}`,
  };
  const uncast = [left, right].flatMap(({ type, operand }) => (operand && !isCharacter(type) ? operand.range : []));
  const fixes = operator === '||' && uncast.length > 0 ? [castFix(uncast, stringType, context)] : [];
  refuseType(context, 'type/operands', spanOf(first.range, right.operand.range), message, fixes);
}

function adviceFor(operator: ChainOperator, left: DataType, right: DataType): Text {
  if (operator === '||') return { en: 'CAST both sides to strings.', zh: '请将两边都 CAST 为字符串。' };
  if (operator === '+' && isCharacter(left) && isCharacter(right))
    return { en: 'Join strings with || or CONCAT.', zh: '拼接字符串请使用 || 或 CONCAT。' };
  if (isPointInTime(left) && isPointInTime(right))
    return {
      en: 'TIMESTAMPDIFF(SECOND, a, b) gives the time between two.',
      zh: '求时间差请使用 TIMESTAMPDIFF(SECOND, a, b)。',
    };
  if (isPointInTime(left) && isNumeric(right))
    return { en: "Give the unit, as in INTERVAL '5' SECOND.", zh: "请写明单位，例如 INTERVAL '5' SECOND。" };
  if (operator === '%' && isNumeric(left) && isNumeric(right))
    return { en: 'CAST to an integer or DECIMAL.', zh: '请 CAST 为整数或 DECIMAL。' };
  return { en: 'CAST to a number first.', zh: '请先 CAST 为数值。' };
}

export function resolveUnary({ operator, operand, range }: Unary, scope: Scope): Value {
  const { context } = scope;
  if (operator === 'NOT')
    return { type: { kind: 'BOOLEAN', nullable: resolveCondition(operand, 'NOT', scope).nullable } };
  const { type } = resolveValue(operand, scope);
  if (operand.kind === 'literal' && operand.type === 'integer')
    return { type: literalType(operand, context, operator === '-') };
  if (isNumeric(type) || type.kind === 'INTERVAL') return { type };
  if (isKnown(type)) {
    refuseType(context, 'type/operands', range, {
      en: `A sign needs a number, but ${quoted(context, operand)} is ${typeName(context, type)}.`,
      zh: `正负号只能用于数值，但 ${quoted(context, operand)} 的类型是 ${typeName(context, type)}。`,
    });
  }
  return { type: unknownType };
}

export function isKnown({ kind }: DataType): boolean {
  return kind !== 'UNKNOWN' && kind !== 'NULL' && kind !== 'RAW' && kind !== 'VARIANT';
}

export function resolveSubscript({ operand, index }: Subscript, scope: Scope): Value {
  const { context } = scope;
  const { type } = resolveValue(operand, scope);
  const key = resolveValue(index, scope).type;
  const owner = (): string => quoted(context, operand);
  if (type.kind === 'MAP') {
    if (isKnown(key) && isKnown(type.key) && isCharacter(key) !== isCharacter(type.key)) {
      refuseType(context, 'type/operands', index.range, {
        en: `The keys of ${owner()} are ${typeName(context, type.key)}, and this is ${typeName(context, key)}.`,
        zh: `${owner()} 的键类型是 ${typeName(context, type.key)}，而此处是 ${typeName(context, key)}。`,
      });
    }
    return { type: withNullable(type.value, true) };
  }
  if (type.kind === 'ROW' && index.kind === 'literal') {
    const field =
      index.type === 'integer'
        ? type.fields[Number(index.value) - 1]
        : type.fields.find(({ name }) => name === index.value);
    return { type: withNullable(field?.type ?? unknownType, true) };
  }
  if (type.kind === 'ARRAY') {
    const isZero = index.kind === 'literal' && index.type === 'integer' && Number(index.value) === 0;
    if (isZero || (isKnown(key) && !isInteger(key) && key.kind !== 'DECIMAL')) {
      (isZero ? refuseInFlinkPlan : refuseType)(context, 'type/operands', index.range, {
        en: `The elements of an ARRAY are numbered from 1, as in ${owner()}[1].`,
        zh: `ARRAY 的元素从 1 开始编号，例如 ${owner()}[1]。`,
      });
    }
    return { type: withNullable(type.element, true) };
  }
  if (isKnown(type) && type.kind !== 'ROW' && type.kind !== 'MULTISET') {
    refuseType(context, 'type/operands', operand.range, {
      en: `${owner()} is ${typeName(context, type)}, and only an ARRAY or MAP takes a subscript.`,
      zh: `${owner()} 的类型是 ${typeName(context, type)}，只有 ARRAY 和 MAP 可以使用下标。`,
    });
  }
  return { type: unknownType };
}
