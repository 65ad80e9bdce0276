import type { Range } from './range';

export interface Edit {
  range: Range;
  text: string;
}

export function replace({ start, end }: Range, text: string): Edit {
  return { range: { start, end }, text };
}

export function remove(range: Range): Edit {
  return replace(range, '');
}

export function insertAt(offset: number, text: string): Edit {
  return { range: { start: offset, end: offset }, text };
}

export function insertBefore(range: Range, text: string): Edit {
  return insertAt(range.start, text);
}

export function insertAfter(range: Range, text: string): Edit {
  return insertAt(range.end, text);
}

/** Applies edits that do not overlap. Insertions at one place keep their order. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  const ordered = [...edits].sort((a, b) => a.range.start - b.range.start || a.range.end - b.range.end);
  let result = '';
  let copied = 0;
  for (const { range, text } of ordered) {
    if (range.start < copied) throw new Error(`Edits overlap at offset ${range.start}.`);
    result += source.slice(copied, range.start) + text;
    copied = range.end;
  }
  return result + source.slice(copied);
}
