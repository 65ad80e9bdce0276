import type { Range } from '../text/range';
import type { Changes } from './changes';
import type { Context } from './context';
import { refuseInFlinkPlan } from './context';

/** For an operation that takes only inserts. Gives the changes of its result, which are unknown after a refusal. */
export function requireInserts(changes: Changes, user: string, range: Range, context: Context): Changes {
  if (changes.kind !== 'updates') return changes;
  if (context.isStreaming && context.dialect !== 'blink' && !changes.isOnlyInFlink1) {
    refuseInFlinkPlan(context, 'changelog/updating-input', range, {
      en: `${user} takes only inserts, but its input is updated by ${changes.what.en}.`,
      zh: `${user} 只接受仅追加的输入，但其输入会被 ${changes.what.zh} 更新。`,
    });
  }
  return { kind: 'unknown' };
}
