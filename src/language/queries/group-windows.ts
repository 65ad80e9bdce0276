import type { Call, Expression } from '../syntax/ast';
import type { DataType } from '../types/data-type';
import { quoted, refuse, refuseInFlink, refuseInFlinkPlan } from './context';
import { resolveValue } from './expressions/expression';

import type { Value } from './rows';
import { unknownValue } from './rows';
import type { Scope } from './scope';
import { requireTime } from './time-attributes';
import { checkWindowLengths } from './window-lengths';

const timestamp: DataType = { kind: 'TIMESTAMP', precision: 3, nullable: false };

/** `TUMBLE(...)` in GROUP BY, and `TUMBLE_START(...)` and its kin, which must repeat it. */
export function resolveGroupWindowCall(call: Call, scope: Scope): Value {
  const [kind = '', property] = call.upperName.split('_');
  const values = call.args.map((argument) => resolveValue(argument, scope));
  if (property === undefined) {
    resolveWindow(call, values, scope);
    return unknownValue;
  }
  const time = scope.groupWindow?.time;
  if (!repeatsWindow(call, kind, scope) || !time) return unknownValue;
  if (property === 'START' || property === 'END') return { type: timestamp };
  if (property === 'ROWTIME' && time.time === 'processing') {
    refuseInFlinkPlan(scope.context, 'query/window', call.range, {
      en: `A window in processing time has no event time. Use ${kind}_PROCTIME or ${kind}_END.`,
      zh: `处理时间窗口没有事件时间，请使用 ${kind}_PROCTIME 或 ${kind}_END。`,
    });
  }
  if (time.time === 'unknown') return { type: time.type, time: 'unknown' };
  return { type: time.type, time: time.time && (property === 'ROWTIME' ? 'event' : 'processing') };
}

function resolveWindow(call: Call, values: readonly Value[], scope: Scope): void {
  const { context } = scope;
  const { upperName: kind, args, range } = call;
  const [[column, ...lengths], [time = unknownValue]] = [args, values];
  if (scope.clause !== 'GROUP BY') {
    // Reported once, at its place in GROUP BY.
    if (context.dialect === 'confluent' && scope.groupWindow) return;
    return refuse(context, 'query/misplaced-call', range, {
      en: `${kind}(…) of a column belongs in GROUP BY. Select ${kind}_START(…) or ${kind}_END(…).`,
      zh: `作用于列的 ${kind}(…) 只能用在 GROUP BY 中。请在 SELECT 中使用 ${kind}_START(…) 或 ${kind}_END(…)。`,
    });
  }
  scope.groupWindow = { call, time: unknownValue };
  if (context.dialect === 'confluent') return refuseInConfluent(call, scope);
  const isSound =
    column &&
    checkWindowLengths(call, lengths, values.slice(1), context) &&
    requireTime(column, time, kind, scope, true);
  scope.groupWindow = { call, time: isSound ? time : { ...time, time: 'unknown' } };
}

/** Source: Confluent's "Comparing Apache Flink with Confluent Cloud for Apache Flink". */
function refuseInConfluent({ upperName, args, range }: Call, { context, sources }: Scope): void {
  const [column = '…', ...lengths] = args.map((argument) => quoted(context, argument));
  const form = `FROM TABLE(${upperName}(TABLE ${sources[0]?.table?.name ?? 't'}, DESCRIPTOR(${column}), ${lengths.join(', ')})) GROUP BY window_start, window_end`;
  refuse(context, 'dialect/query-syntax', range, {
    en: `Confluent Cloud has no group windows. Write ${form}.`,
    zh: `Confluent Cloud 不支持分组窗口。请写成 ${form}。`,
  });
}

function repeatsWindow(call: Call, kind: string, scope: Scope): boolean {
  const { context, select } = scope;
  const window = scope.groupWindow?.call;
  if (select?.hasGap || select?.groupBy?.items.some((item) => item.kind === 'gap')) return false;
  if (window && scope.groupWindow?.time.time === 'unknown' && context.dialect === 'confluent') return false;
  const isSame =
    window?.upperName === kind &&
    window.args.length === call.args.length &&
    call.args.every((argument, index) => mayBeSame(argument, window.args[index], scope));
  if (isSame) return true;
  // A window with a mistake of its own cannot be repeated rightly.
  if (window && scope.groupWindow?.time.time === 'unknown' && scope.groupWindow.time.type.kind !== 'UNKNOWN')
    return false;

  const name = call.upperName;
  if (!window) {
    const advice =
      context.dialect === 'blink'
        ? { en: '', zh: '' }
        : {
            en: ' After a window table function, select window_start or window_end.',
            zh: '若使用窗口表值函数，请选择 window_start 或 window_end。',
          };
    refuseInFlink(context, 'query/window', call.range, {
      en: `${name} needs ${kind}(…) with the same arguments in GROUP BY.${advice.en}`,
      zh: `${name} 要求 GROUP BY 中有参数相同的 ${kind}(…)。${advice.zh}`,
    });
    return false;
  }
  const { source } = context.env;
  const text = `${window.upperName}_${name.split('_')[1]}${source.slice(window.name.range.end, window.range.end)}`;
  const message = {
    en: `${name} must repeat the window of GROUP BY exactly. Write ${text}.`,
    zh: `${name} 必须与 GROUP BY 中的窗口完全一致。请写成 ${text}。`,
  };
  const fix = {
    title: { en: 'Match the window of GROUP BY', zh: '与 GROUP BY 的窗口保持一致' },
    safe: false,
    edits: [{ range: call.range, text }],
  };
  refuseInFlink(context, 'query/window', call.range, message, [fix]);
  return false;
}

function mayBeSame(a: Expression, b: Expression | undefined, { bindings }: Scope): boolean {
  if (a.kind === 'interval' && b?.kind === 'interval')
    return a.value.replace(/^0+/, '') === b.value.replace(/^0+/, '') && a.unit === b.unit;
  const [first, second] = [bindings.get(a), b && bindings.get(b)];
  return !first || !second || (first.source === second.source && first.position === second.position);
}
