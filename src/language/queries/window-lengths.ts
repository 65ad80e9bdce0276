import { replace } from '../text/edits';
import type { Call, Expression } from '../syntax/ast';
import { spanOf, textOf } from '../text/range';
import type { Context } from './context';
import { quoted, refuseInFlink, refuseInFlinkPlan } from './context';
import { millisecondsOf } from './expressions/literals';
import { isKnown } from './expressions/operators';
import type { Value } from './rows';
import type { Finding } from '../findings/finding';
import { warning } from '../findings/finding';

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

  return true;
}

/** HOP and CUMULATE want a size that is a multiple of the step. For HOP only an aggregation minds, so its warning is handed back. */
export function checkMultiple(
  { upperName: kind }: Call,
  [first, second]: readonly Expression[],
  context: Context,
): Finding | undefined {
  const name = lengthNames.get(kind)?.at(-2);
  if (!name || first?.kind !== 'interval' || second?.kind !== 'interval') return undefined;
  const [step, size] = [millisecondsOf(first), millisecondsOf(second)];
  if (!step || !size || size % step === 0) return undefined;
  const { source, notes } = context.env;
  const [a, b] = [quoted(context, first), quoted(context, second)];
  const edits = [
    replace(first.range, textOf(source, second.range)),
    replace(second.range, textOf(source, first.range)),
  ];
  const message = {
    en: `${kind} takes the ${name} and then the size, which must be a multiple of it. ${b} is no multiple of ${a}.`,
    zh: `${kind} 的参数先是步长、后是窗口大小，且大小必须是步长的整数倍。${b} 不是 ${a} 的整数倍。`,
  };
  const fixes =
    step % size === 0 ? [{ title: { en: 'Swap the intervals', zh: '交换两个时间间隔' }, safe: false, edits }] : [];
  const finding = warning('query/window', spanOf(first.range, second.range), message, fixes);
  notes.findings.push(finding);
  if (kind === 'CUMULATE') context.plan.refusals.push(finding);
  return finding;
}
