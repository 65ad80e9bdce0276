import { quoteName } from '../dialects/quoting';
import type { Fix } from '../findings/finding';
import { changeTo } from '../findings/finding';
import type { Expression } from '../syntax/ast';
import type { Table } from '../tables/table';
import { addElement } from '../tables/table-edits';
import type { Text } from '../text/text';
import { isTimestamp } from '../types/data-type';
import type { Context } from './context';
import { quoted, refuse, refuseInFlinkPlan, refuseInPlan, typeName, warn } from './context';
import type { Field, Value } from './rows';
import type { Scope } from './scope';
import { columnOf } from './scope';

/**
 * Reports unless the value is a time attribute, which `user` (such as TUMBLE) needs. Tells whether it may be one.
 * Flink checks a group window before it makes an ordinary timestamp of the column, so that job fails only when it runs.
 */
export function requireTime(
  expression: Expression,
  value: Value,
  user: string,
  scope: Scope,
  isCheckedEarly: boolean = false,
): boolean {
  const { context } = scope;
  const { type, time, timeLostAt } = value;
  if (time || type.kind === 'UNKNOWN') return true;
  const name = quoted(context, expression);
  if (!isTimestamp(type)) {
    if (!context.isStreaming && type.kind === 'DATE') return true;
    const example = context.dialect === 'blink' ? 'TO_TIMESTAMP(…)' : 'TO_TIMESTAMP_LTZ(…, 3)';
    refuse(context, 'query/time-attribute', expression.range, {
      en: `${user} needs a time attribute, but ${name} is ${typeName(context, type)}. Make a timestamp of it in a computed column, such as ${example}, and give that a WATERMARK.`,
      zh: `${user} 需要时间属性，但 ${name} 的类型是 ${typeName(context, type)}。请用计算列（如 ${example}）将其转为时间戳，并为该列声明 WATERMARK。`,
    });
    return false;
  }
  const table = columnOf(expression, scope)?.source.table;
  if (!context.isStreaming || table?.hasBrokenWatermark) return true;
  const advice = timeLostAt ? lostAdvice(name, timeLostAt) : watermarkAdvice(context, table);
  const message = {
    en: `${user} needs a time attribute, and ${name} is an ordinary timestamp. ${advice.en}`,
    zh: `${user} 需要时间属性，而 ${name} 只是普通时间戳。${advice.zh}`,
  };
  if (timeLostAt)
    (isCheckedEarly ? warn : refuseInFlinkPlan)(context, 'query/time-attribute', expression.range, message);
  else
    refuseInPlan(context, 'query/time-attribute', expression.range, message, timeFixes(expression, value, user, scope));
  return false;
}

function lostAdvice(name: string, at: Text): Text {
  return {
    en: `${name} stopped being one at ${at.en}: do this step before that.`,
    zh: `${name} 经过 ${at.zh} 后不再是时间属性，请把这一步提前。`,
  };
}

function watermarkAdvice({ dialect }: Context, table: Table | undefined): Text {
  const column = table?.watermark?.column ?? (dialect === 'confluent' ? '$rowtime' : undefined);
  if (column !== undefined)
    return {
      en: `Use ${column}, or declare the WATERMARK on this column.`,
      zh: `请使用 ${column}，或把 WATERMARK 声明在此列上。`,
    };
  return {
    en: 'Declare a WATERMARK for it, or use a PROCTIME() column.',
    zh: '请为其声明 WATERMARK，或改用 PROCTIME() 列。',
  };
}

function timeFixes(expression: Expression, { type }: Value, user: string, scope: Scope): Fix[] {
  const { dialect, env } = scope.context;
  const binding = columnOf(expression, scope);
  const last = expression.kind === 'column' ? expression.parts.at(-1) : undefined;
  if (!binding || !last) return [];
  const { table, rows } = binding.source;
  const withTime = (time: Value['time']): Field | undefined =>
    [...rows.fields, rows.hidden].find((field) => field?.time === time);
  // Most joins AS OF a time are lookups, which go by processing time.
  const other = (user.endsWith('AS OF') && withTime('processing')) || (withTime('event') ?? withTime('processing'));
  const fixes = other
    ? [changeTo(last.range, other === rows.hidden ? other.name : quoteName(other.name, dialect))]
    : [];
  if (table?.kind !== 'table' || table.watermark || (dialect !== 'blink' && 'precision' in type && type.precision > 3))
    return fixes;

  const name = quoteName(last.text, dialect);
  const delayed = dialect === 'blink' ? `withOffset(${name}, 5000)` : `${name} - INTERVAL '5' SECOND`;
  const edits = addElement(env.source, table, `WATERMARK FOR ${name} AS ${delayed}`);
  return [
    { title: { en: `Add a WATERMARK for ${name}`, zh: `为 ${name} 添加 WATERMARK` }, safe: false, edits },
    ...fixes,
  ];
}
