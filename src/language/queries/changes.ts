import type { Range } from '../text/range';
import type { Text } from '../text/text';

/** Whether a stream only inserts. */
export type Changes = { kind: 'inserts' | 'unknown' } | Updates;

export interface Updates {
  kind: 'updates';
  what: Text;
  range: Range;
  /** The planner makes an outer join an inner one if a later condition drops its padded rows. */
  isOuterJoin?: boolean;
  isTopN?: boolean;
  /** Flink 2 gives only inserts here. */
  isOnlyInFlink1?: boolean;
}

export const onlyInserts: Changes = { kind: 'inserts' };
export const unknownChanges: Changes = { kind: 'unknown' };

export function updatesBy(keyword: string, range: Range): Updates {
  return { kind: 'updates', what: { en: keyword, zh: keyword }, range };
}

/** The changes of a stream made of both. Of two causes of updates it keeps the surer, or else the first. */
export function mergeChanges(first: Changes, second: Changes): Changes {
  return weight(second) > weight(first) ? second : first;
}

function weight(changes: Changes): number {
  if (changes.kind !== 'updates') return changes.kind === 'inserts' ? 0 : 1;
  if (changes.isOnlyInFlink1) return 2;
  return changes.isOuterJoin ? 3 : 4;
}
