import type { Range } from '../text/range';
import type { ParsedPiece } from './statement';

/** A parsed statement, kept for the next version of the script. Its own range is that of its tokens. */
export interface KeptPiece extends Range {
  parsed: ParsedPiece;
  /** Its text, if that alone decides how it parses. */
  key?: string;
  /** Each range in `parsed`, once. Listed when the piece first moves. */
  ranges?: Range[];
}

export function move(piece: KeptPiece, distance: number): KeptPiece {
  if (distance === 0) return piece;
  piece.start += distance;
  piece.end += distance;
  for (const range of (piece.ranges ??= rangesIn(piece.parsed))) {
    range.start += distance;
    range.end += distance;
  }
  return piece;
}

function rangesIn(root: object): Range[] {
  const ranges = new Set<Range>();
  const waiting: object[] = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if ('start' in node) ranges.add(node as Range);
    else
      for (const value of Object.values(node) as unknown[])
        if (typeof value === 'object' && value !== null) waiting.push(value);
  }
  return [...ranges];
}

/** Hands out each piece once, to a statement with its text. */
export function byText(pieces: readonly KeptPiece[]): (key: string) => KeptPiece | undefined {
  const groups = new Map<string | undefined, KeptPiece[]>();
  for (const piece of pieces.toReversed())
    if (groups.get(piece.key)?.push(piece) === undefined) groups.set(piece.key, [piece]);
  return (key) => groups.get(key)?.pop();
}

/** The stretch of `before` outside which the two texts are the same. */
export function changedRange(before: string, after: string): Range {
  const shorter = Math.min(before.length, after.length);
  const start = sharedLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tailOf = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  return {
    start,
    end:
      before.length - sharedLength(shorter - start, (from, to) => tailOf(before, from, to) === tailOf(after, from, to)),
  };
}

/** Comparing strings by halves is far quicker than by characters. */
function sharedLength(most: number, isSame: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (isSame(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
