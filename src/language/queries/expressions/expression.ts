import type { Case, Cast, Constructor, Expression } from '../../syntax/ast';
import type { Text } from '../../text/text';
import { canCast, isSameType } from '../../types/casts';
import type { DataType } from '../../types/data-type';
import { isNumeric, isTimestamp, unknownType, withNullable } from '../../types/data-type';
import { resolveType } from '../../types/resolve';
import { quoted, refuse, refuseInFlink, typeName } from '../context';
import type { Value } from '../rows';
import { unknownValue } from '../rows';
import type { Scope } from '../scope';
import { resolveCall } from './calls';
import { fieldType, resolveColumn } from './columns';
import { unify } from './common-type';
import { checkComparable, resolveCondition, resolveOperand, resolveTest } from './conditions';
import { isConstant, mayAlwaysBe, unlessFolded } from './constants';
import { intervalType, literalType } from './literals';
import { resolveChain, resolveSubscript, resolveUnary } from './operators';
import { resolveSubquery } from './subqueries';
import { textOf } from '../../text/range';

/** Finds the type of an expression, and reports what is wrong in it. A wrong part has an unknown type. */
export function resolveValue(expression: Expression, scope: Scope): Value {
  const value = valueOf(expression, scope);
  scope.context.env.onExpression?.(expression, value.type);
  return value;
}

function valueOf(expression: Expression, scope: Scope): Value {
  switch (expression.kind) {
    case 'column':
      return resolveColumn(expression, scope);
    case 'literal':
      return { type: literalType(expression, scope.context) };
    case 'interval':
      return { type: intervalType(expression, scope.context) };
    case 'call':
      return resolveCall(expression, scope);
    case 'chain':
      return resolveChain(expression, scope);
    case 'unary':
      return resolveUnary(expression, scope);
    case 'comparison':
    case 'is':
    case 'between':
    case 'in':
    case 'like':
      return resolveTest(expression, scope);
    case 'case':
      return unlessFolded(
        scope,
        () => resolveCase(expression, scope),
        () => hasConstantBranch(expression, scope),
      );
    case 'cast':
      return resolveCast(expression, scope);
    case 'constructor':
      return { type: constructedType(expression, scope) };
    case 'subscript':
      return resolveSubscript(expression, scope);
    case 'field': {
      const { type } = resolveValue(expression.operand, scope);
      return { type: fieldType(type, quoted(scope.context, expression.operand), expression.field, scope) };
    }
    case 'subquery':
      return resolveSubquery(expression, scope);
    default:
      return unknownValue;
  }
}

function resolveCase({ operand, branches, otherwise }: Case, scope: Scope): Value {
  const subject = operand && resolveOperand(operand, scope);
  for (const test of branches.flatMap(({ when }) => when)) {
    if (subject) checkComparable(subject, resolveOperand(test, scope), 'CASE', scope);
    else resolveCondition(test, 'WHEN', scope);
  }
  const results = [...branches.map(({ then }) => then), ...(otherwise ? [otherwise] : [])];
  const values = results.map((result) => ({ range: result.range, ...resolveValue(result, scope) }));
  const type = unify(values, 'CASE', scope.context);
  const mayBeNull = values.some((value, index) => value.type.nullable && !isGuarded(branches[index], scope));
  return {
    type: withNullable(type, mayBeNull || !otherwise || type.kind === 'UNKNOWN'),
    time: values.some(({ time }) => time) ? 'unknown' : undefined,
  };
}

function hasConstantBranch({ operand, branches }: Case, scope: Scope): boolean {
  if (operand) return isConstant(operand);
  return branches.some(({ when }) =>
    when.some((test) => mayAlwaysBe(true, test, scope) || mayAlwaysBe(false, test, scope)),
  );
}

/** As in `WHEN a IS NOT NULL THEN a`. */
function isGuarded(branch: Case['branches'][number] | undefined, { context }: Scope): boolean {
  const test = branch?.when[0];
  if (!branch || test?.kind !== 'is' || test.test !== 'NULL' || !test.isNegated) return false;
  return textOf(context.env.source, test.operand.range) === textOf(context.env.source, branch.then.range);
}

function resolveCast(cast: Cast, scope: Scope): Value {
  const { context } = scope;
  const from = resolveValue(cast.operand, scope);
  const to = resolveType(cast.type, context.dialect, context.env.notes.findings);
  if (context.dialect !== 'blink' && !canCast(from.type, to)) {
    const [source, target] = [typeName(context, from.type), typeName(context, to)];
    const advice = castAdvice(from.type, to);
    refuse(context, 'type/cast', cast.range, {
      en: `${source} cannot be cast to ${target}.${advice.en}`,
      zh: `${source} 不能转换为 ${target}。${advice.zh}`,
    });
  }
  const type = withNullable(to, cast.isTry || from.type.nullable || to.kind === 'UNKNOWN');
  // Blink may drop a CAST that changes nothing, and the time attribute would then survive.
  const time = from.time && context.dialect === 'blink' ? 'unknown' : undefined;
  return { type, time, bound: isSameType(from.type, to) ? from.bound : undefined };
}

function castAdvice(from: DataType, to: DataType): Text {
  if (isNumeric(from) && isTimestamp(to))
    return {
      en: ' For epoch milliseconds, use TO_TIMESTAMP_LTZ(value, 3).',
      zh: '毫秒时间戳请使用 TO_TIMESTAMP_LTZ(value, 3)。',
    };
  if (isTimestamp(from) && isNumeric(to)) {
    const call = 'UNIX_TIMESTAMP(CAST(value AS STRING))';
    return { en: ` For epoch seconds, use ${call}.`, zh: `秒级时间戳请使用 ${call}。` };
  }
  return { en: '', zh: '' };
}

function constructedType({ type: kind, items, range }: Constructor, scope: Scope): DataType {
  const { context } = scope;
  const values = items.map((item) => ({ type: resolveValue(item, scope).type, range: item.range }));
  if (items.some((item) => item.kind === 'gap' || item.kind === 'star')) return unknownType;
  if (kind === 'ROW')
    return { kind, fields: values.map(({ type }, index) => ({ name: `EXPR$${index}`, type })), nullable: false };
  if (items.length === 0 || (kind === 'MAP' && values.some(({ type }) => type.kind === 'NULL') && items.length === 2))
    return unknownType;
  if (kind !== 'MAP') return { kind, element: unify(values, kind, context), nullable: false };
  if (items.length % 2 === 1) {
    refuseInFlink(context, 'type/arguments', range, {
      en: "MAP takes keys and values in turn, as in MAP['a', 1, 'b', 2], and the last key has no value.",
      zh: "MAP 的键和值必须成对出现，例如 MAP['a', 1, 'b', 2]，而最后一个键没有值。",
    });
    return unknownType;
  }
  const side = (parity: number): DataType =>
    unify(
      values.filter((_, index) => index % 2 === parity),
      kind,
      context,
    );
  return { kind, key: side(0), value: side(1), nullable: false };
}
