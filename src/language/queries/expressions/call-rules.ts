import { changeTo } from '../../findings/finding';
import type { Call } from '../../syntax/ast';
import { canAssign } from '../../types/casts';
import { arrayType, innerTypes, isCharacter, isNumeric, isTimestamp, stringType } from '../../types/data-type';
import { quoted, refuseInFlinkPlan, refuseType, typeName, warn } from '../context';
import type { Value } from '../rows';
import type { Scope } from '../scope';
import { isPointInTime } from './common-type';
import { castFix } from './cast-fix';
import { checkComparable } from './conditions';
import { isNull, reportNull } from './nulls';
import { isKnown } from './operators';
import { integerOf } from './walk';

type Rule = (call: Call, args: readonly Value[], scope: Scope) => void;

/** What Flink asks of a call beyond its signature. */
export function checkCallRules(call: Call, args: readonly Value[], scope: Scope): void {
  if (scope.context.dialect === 'blink') return;
  rules.get(call.upperName)?.(call, args, scope);
  if (!call.withinGroup) return;
  refuseType(scope.context, 'dialect/query-syntax', call.range, {
    en: `${call.upperName} takes no WITHIN GROUP. It sees the rows in the order in which they arrive.`,
    zh: `${call.upperName} 不支持 WITHIN GROUP，它按数据到达的顺序处理各行。`,
  });
}

const typedNulls: Rule = ({ args, upperName }, values, { context }) => {
  const wanted = upperName === 'IF' ? values.slice(1).find(({ type }) => type.kind !== 'NULL')?.type : stringType;
  for (const argument of args) if (isNull(argument)) reportNull(argument.range, wanted, context);
};

const elementFits: Rule = ({ args: [, argument], upperName }, [array, value], { context }) => {
  if (!argument || !value || array?.type.kind !== 'ARRAY' || canAssign(value.type, array.type.element)) return;
  const { element } = array.type;
  if (isCharacter(element) && isCharacter(value.type)) return;
  const [held, given] = [typeName(context, element), typeName(context, value.type)];
  const message = {
    en: `${upperName} needs an element of the array’s type, ${held}, but ${quoted(context, argument)} is ${given}.`,
    zh: `${upperName} 的元素必须是数组的元素类型 ${held}，但 ${quoted(context, argument)} 的类型是 ${given}。`,
  };
  refuseType(context, 'type/arguments', argument.range, message, [castFix([argument.range], element, context)]);
};

const joinsStrings: Rule = ({ args: [argument] }, [array], { context }) => {
  if (!argument || array?.type.kind !== 'ARRAY' || !isKnown(array.type.element) || isCharacter(array.type.element))
    return;
  const message = { en: 'ARRAY_JOIN needs an array of strings.', zh: 'ARRAY_JOIN 需要字符串数组。' };
  refuseType(context, 'type/arguments', argument.range, message, [
    castFix([argument.range], arrayType(stringType), context),
  ]);
};

const comparesBoth: Rule = ({ args: [left, right] }, [a, b], scope) => {
  if (left && right && a && b)
    checkComparable({ expression: left, type: a.type }, { expression: right, type: b.type }, 'NULLIF', scope);
};

const sameZone: Rule = ({ range }, [, from, to], { context }) => {
  if (!from || !to || !isPointInTime(from.type) || !isPointInTime(to.type)) return;
  if ((from.type.kind === 'TIMESTAMP_LTZ') === (to.type.kind === 'TIMESTAMP_LTZ')) return;
  const [a, b] = [typeName(context, from.type), typeName(context, to.type)];
  refuseInFlinkPlan(context, 'type/arguments', range, {
    en: `TIMESTAMPDIFF cannot mix ${a} and ${b}. CAST one to the type of the other.`,
    zh: `TIMESTAMPDIFF 不能混用 ${a} 和 ${b}。请将其中之一 CAST 为另一方的类型。`,
  });
};

const ordered: Rule = ({ args: [argument], upperName }, [value], { context }) => {
  if (!argument || !value || innerTypes(value.type).length === 0) return;
  refuseInFlinkPlan(context, 'type/arguments', argument.range, {
    en: `${upperName} needs values that have an order, and ${typeName(context, value.type)} has none.`,
    zh: `${upperName} 需要可排序的值，而 ${typeName(context, value.type)} 不可排序。`,
  });
};

const keptInFlink1: Rule = ({ args: [argument], upperName }, [value], { context }) => {
  if (!argument || !value || context.dialect !== 'flink' || !context.isStreaming) return;
  const { type } = value;
  if (!isKnown(type) || isNumeric(type) || type.kind === 'VARCHAR' || type.kind === 'CHAR' || type.kind === 'BOOLEAN')
    return;
  warn(context, 'type/arguments', argument.range, {
    en: `In Flink 1.20, ${upperName} does not take ${typeName(context, type)}. Flink 2.2 does.`,
    zh: `Flink 1.20 的 ${upperName} 不支持 ${typeName(context, type)}，Flink 2.2 支持。`,
  });
};

const ofEventTime: Rule = ({ args: [argument] }, [value], { context, clause }) => {
  if (!argument || !value || clause === 'TABLE' || value.time || value.timeLostAt || !isTimestamp(value.type)) return;
  refuseInFlinkPlan(context, 'query/time-attribute', argument.range, {
    en: `CURRENT_WATERMARK needs a column that has a WATERMARK, and ${quoted(context, argument)} has none.`,
    zh: `CURRENT_WATERMARK 需要声明了 WATERMARK 的列，而 ${quoted(context, argument)} 没有。`,
  });
};

const noOffset: Rule = ({ args, range }, _, { context }) => {
  if (integerOf(args[1]) === 0) return;
  refuseInFlinkPlan(context, 'query/pattern', range, {
    en: 'Flink has no PREV. LAST(A.value, 1) gives the value in the row before the last that A matched.',
    zh: 'Flink 不支持 PREV。可用 LAST(A.value, 1) 取 A 匹配到的倒数第二行的值。',
  });
};

const epochInFlink1: Rule = ({ args, range }, [value], { context }) => {
  if (context.dialect !== 'flink' || !value || (args.length === 2 && !isCharacter(value.type))) return;
  warn(context, 'dialect/query-syntax', range, {
    en: 'Flink 1.20 has only TO_TIMESTAMP_LTZ(epoch, precision). This form needs Flink 2.',
    zh: 'Flink 1.20 只支持 TO_TIMESTAMP_LTZ(epoch, precision)，此写法需要 Flink 2。',
  });
};

const literalSeparator: Rule = ({ args: [, separator] }, _, { context }) => {
  if (separator?.kind !== 'column') return;
  refuseType(context, 'type/arguments', separator.range, {
    en: 'The separator of LISTAGG must be a literal.',
    zh: 'LISTAGG 的分隔符必须是字面量。',
  });
};

const oneCounted: Rule = ({ args, range }, _, { context }) => {
  if (args.length < 2 || args.some(({ kind }) => kind === 'gap')) return;
  refuseInFlinkPlan(context, 'type/arguments', range, {
    en: "COUNT counts one value. For several, join them into one string first, as with CONCAT_WS(',', a, b).",
    zh: "COUNT 只能统计一个值。要统计多个值，请先拼成一个字符串，例如 CONCAT_WS(',', a, b)。",
  });
};

const onlyInBatch: Rule = ({ name, upperName }, _, { context }) => {
  if (!context.isStreaming) return;
  const instead = upperName === 'APPROX_COUNT_DISTINCT' ? 'COUNT(DISTINCT …)' : undefined;
  refuseInFlinkPlan(context, 'query/misplaced-call', name.range, {
    en: `${upperName} works only in a batch job.${instead ? ` On a stream, use ${instead}.` : ''}`,
    zh: `${upperName} 只能用于批作业。${instead ? `流作业中请使用 ${instead}。` : ''}`,
  });
};

const returnedType: Rule = ({ returning }, _, { context }) => {
  if (
    !returning ||
    !/^(BIGINT|SMALLINT|TINYINT|FLOAT|DECIMAL|NUMERIC|CHAR|DATE|TIME|TIMESTAMP(_LTZ)?)$/.test(returning.name)
  )
    return;
  refuseInFlinkPlan(context, 'type/arguments', returning.range, {
    en: `JSON_VALUE returns only STRING, INT, DOUBLE or BOOLEAN. Leave RETURNING out, and CAST the result to ${returning.name}.`,
    zh: `JSON_VALUE 只能返回 STRING、INT、DOUBLE 或 BOOLEAN。请去掉 RETURNING，再将结果 CAST 为 ${returning.name}。`,
  });
};

const withoutBrackets: Rule = ({ args, name, range }, _, { context }) => {
  if (args.length > 0 || range.end === name.range.end || context.dialect !== 'flink') return;
  const message = {
    en: `Flink 1.20 takes ${name.last.text} only without brackets. Flink 2.2 takes both.`,
    zh: `Flink 1.20 的 ${name.last.text} 不能带括号，Flink 2.2 两种写法都支持。`,
  };
  warn(context, 'dialect/query-syntax', range, message, [changeTo(range, name.last.text, true)]);
};

const rules = new Map<string, Rule>([
  ...['IF', 'CONCAT', 'CONCAT_WS', 'UPPER', 'LOWER'].map((name) => [name, typedNulls] as const),
  ...['APPEND', 'PREPEND', 'CONTAINS', 'POSITION', 'REMOVE'].map((name) => [`ARRAY_${name}`, elementFits] as const),
  ...['APPROX_COUNT_DISTINCT', 'CUME_DIST', 'NTILE', 'PERCENT_RANK'].map((name) => [name, onlyInBatch] as const),
  ...['CURRENT_DATE', 'CURRENT_TIMESTAMP', 'LOCALTIMESTAMP'].map((name) => [name, withoutBrackets] as const),
  ['COUNT', oneCounted],
  ['JSON_VALUE', returnedType],
  ['ARRAY_JOIN', joinsStrings],
  ['CURRENT_WATERMARK', ofEventTime],
  ['FIRST_VALUE', keptInFlink1],
  ['LAST_VALUE', keptInFlink1],
  ['LISTAGG', literalSeparator],
  ['MAX', ordered],
  ['MIN', ordered],
  ['NULLIF', comparesBoth],
  ['PREV', noOffset],
  ['TIMESTAMPDIFF', sameZone],
  ['TO_TIMESTAMP_LTZ', epochInFlink1],
]);
