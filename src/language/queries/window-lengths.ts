import { replace } from '../text/edits';
import type { Call, Expression } from '../syntax/ast';
import { spanOf, textOf } from '../text/range';
import type { Context } from './context';
import { quoted, refuseInFlink, refuseInFlinkPlan, warn } from './context';
import { millisecondsOf } from './expressions/literals';
import { isKnown } from './expressions/operators';
import type { Value } from './rows';

const lengthNames = new Map([
  ['TUMBLE', ['size']],
  ['HOP', ['slide', 'size']],
  ['CUMULATE', ['step', 'size']],
  ['SESSION', ['gap']],
]);

export function isWindowName(upperName: string): boolean {
  return lengthNames.has(upperName);
}

/** Checks the intervals of a window, old or new, and tells whether they are sound. An offset may follow them. */
export function checkWindowLengths(
  call: Call,
  lengths: readonly Expression[],
  values: readonly Value[],
  context: Context,
): boolean {
  const kind = call.upperName;
  const names = lengthNames.get(kind) ?? [];
  if (call.args.some((argument) => argument.kind === 'gap')) return true;
  if (lengths.length < names.length || lengths.length > names.length + 1) {
    refuseInFlink(context, 'query/window', call.range, {
      en: `After the time column, ${kind} takes ${names.length === 1 ? 'one interval' : 'two intervals'}: ${names.join(', then ')}.`,
      zh: `${kind} 在时间列之后需要 ${names.length} 个时间间隔：${names.join('、')}。`,
    });
    return false;
  }
  for (const [index, length] of lengths.slice(0, names.length).entries()) {
    const type = values[index]?.type;
    if (!type || !isKnown(type) || (type.kind === 'INTERVAL' && type.span === 'time')) continue;
    (type.kind === 'INTERVAL' ? refuseInFlinkPlan : refuseInFlink)(context, 'query/window', length.range, {
      en: `The ${names[index]} of ${kind} must be an interval of days or less, such as INTERVAL '5' MINUTE.`,
      zh: `${kind} 的 ${names[index]} 必须是以天或更小单位表示的时间间隔，例如 INTERVAL '5' MINUTE。`,
    });
    return false;
  }
  if (names.length === 2) checkOrder(kind, lengths, context);
  return true;
}

function checkOrder(kind: string, [first, second]: readonly Expression[], context: Context): void {
  if (first?.kind !== 'interval' || second?.kind !== 'interval') return;
  const [step, size] = [millisecondsOf(first), millisecondsOf(second)];
  if (!step || !size || step <= size) return;
  const { source } = context.env;
  const edits = [
    replace(first.range, textOf(source, second.range)),
    replace(second.range, textOf(source, first.range)),
  ];
  const message = {
    en: `${kind} takes the ${lengthNames.get(kind)?.[0]} first and then the size, and ${quoted(context, first)} is longer than ${quoted(context, second)}.`,
    zh: `${kind} 的参数顺序是先步长、后窗口大小，而 ${quoted(context, first)} 比 ${quoted(context, second)} 更长。`,
  };
  const fix = { title: { en: 'Swap the intervals', zh: '交换两个时间间隔' }, safe: false, edits };
  (kind === 'CUMULATE' ? refuseInFlinkPlan : warn)(
    context,
    'query/window',
    spanOf(first.range, second.range),
    message,
    [fix],
  );
}
