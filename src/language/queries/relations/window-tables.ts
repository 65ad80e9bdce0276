import type { Call, Expression } from '../../syntax/ast';
import { spanOf } from '../../text/range';
import type { DataType } from '../../types/data-type';
import { withNullable } from '../../types/data-type';
import { quoted, refuse, refuseInFlink, warn } from '../context';
import { resolveValue } from '../expressions/expression';
import { resolveRows } from '../query';
import type { Rows, Value } from '../rows';
import { makeField, unknownRows, unknownValue } from '../rows';
import type { Scope } from '../scope';
import { addSource, createScope } from '../scope';
import { requireTime } from '../time-attributes';
import { checkMultiple, checkWindowLengths } from '../window-lengths';
import type { Read } from './tables';
import { readTable } from './tables';

const bound: DataType = { kind: 'TIMESTAMP', precision: 3, nullable: false };
const parameterOrder = ['DATA', 'TIMECOL', 'SLIDE', 'STEP', 'SIZE', 'GAP', 'OFFSET'];

/** `TUMBLE(TABLE t, DESCRIPTOR(time), ...)` and its kin: the input's columns, and the window of each row. */
export function resolveWindowTable(call: Call, outer: Scope): Rows {
  const { context } = outer;
  const { upperName: kind, range } = call;
  const [data, descriptor, ...lengths] = inOrder(call);
  const input = readInput(data, outer);
  const scope = createScope(context, 'FROM', outer.outer);
  addSource(scope, input?.rows ?? unknownRows, undefined, input?.table);

  const column = descriptor?.kind === 'call' && descriptor.upperName === 'DESCRIPTOR' ? descriptor.args[0] : undefined;
  if (context.dialect === 'blink') reportInBlink(call, column, lengths, scope);
  else if (!input || !column) reportShape(call, scope);
  if (!input || !column || context.dialect === 'blink') return unknownRows;

  if (data?.kind === 'tableArgument') for (const key of data.partitionBy) resolveValue(key, scope);
  if (
    kind === 'SESSION' &&
    context.dialect === 'confluent' &&
    data?.kind === 'tableArgument' &&
    data.partitionBy.length === 0
  ) {
    warn(context, 'query/window', data.range, {
      en: 'Without PARTITION BY all rows share one session, which one task must process.',
      zh: '没有 PARTITION BY 时，所有行属于同一个会话，只能由一个任务处理。',
    });
  }
  const time = resolveValue(column, scope);
  const isSound =
    checkWindowLengths(
      call,
      lengths,
      lengths.map((length) => resolveValue(length, scope)),
      context,
    ) && requireTime(column, time, kind, scope);
  const windowTime: Value = isSound
    ? { type: withNullable(time.type, time.type.kind === 'UNKNOWN'), time: time.time }
    : unknownValue;
  const fields = [
    ...input.rows.fields,
    makeField('window_start', range, {
      type: bound,
      bound: 'start',
      ifAggregated: isSound ? checkMultiple(call, lengths, context) : undefined,
    }),
    makeField('window_end', range, { type: bound, bound: 'end' }),
    makeField('window_time', range, windowTime),
  ];
  return { ...input.rows, fields, keys: kind === 'TUMBLE' ? input.rows.keys : [] };
}

function inOrder({ args, argumentNames }: Call): Expression[] {
  if (!argumentNames) return args;
  const rank = (index: number): number => parameterOrder.indexOf(argumentNames[index]?.text.toUpperCase() ?? '');
  return args
    .map((argument, index) => ({ argument, rank: rank(index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ argument }) => argument);
}

function readInput(data: Expression | undefined, { context, outer }: Scope): Read | undefined {
  if (data?.kind === 'tableArgument') return readTable(data.name, [], context);
  return data?.kind === 'subquery' ? { rows: resolveRows(data.query, context, outer) } : undefined;
}

function reportShape(call: Call, { context }: Scope): void {
  if (call.args.some(({ kind }) => kind === 'gap')) return;
  const form = `${call.upperName}(TABLE orders, DESCRIPTOR(order_time), INTERVAL …)`;
  const [first, second = first] = call.args;
  refuseInFlink(context, 'query/window', first && second ? spanOf(first.range, second.range) : call.range, {
    en: `In FROM, ${call.upperName} takes a table and then its time column, as in ${form}.`,
    zh: `在 FROM 中，${call.upperName} 的参数依次是表和时间列，例如 ${form}。`,
  });
}

/** Source: the overview of window functions in the Blink manual, which has only group windows. */
function reportInBlink(
  call: Call,
  column: Expression | undefined,
  lengths: readonly Expression[],
  { context }: Scope,
): void {
  const kind = call.upperName === 'CUMULATE' ? 'TUMBLE' : call.upperName;
  const shown = call.upperName === 'CUMULATE' ? lengths.slice(-1) : lengths;
  const args = [column ? quoted(context, column) : '…', ...shown.map((length) => quoted(context, length))].join(', ');
  refuse(context, 'dialect/query-syntax', call.range, {
    en: `Window table functions belong to Apache Flink. In Blink, write GROUP BY ${kind}(${args}), and select ${kind}_START(${args}).`,
    zh: `窗口表值函数是 Apache Flink 的写法。在 Blink 中请写 GROUP BY ${kind}(${args})，并选择 ${kind}_START(${args})。`,
  });
}
