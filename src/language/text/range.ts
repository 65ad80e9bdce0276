/** A stretch of the script, in UTF-16 offsets. The end is exclusive. */
export interface Range {
  start: number;
  end: number;
}

export function spanOf(first: Range, last: Range): Range {
  return { start: first.start, end: last.end };
}

/** Whether a cursor at `offset` is inside the range or at one of its ends. */
export function touches(range: Range, offset: number): boolean {
  return range.start <= offset && offset <= range.end;
}

export function encloses(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function textOf(source: string, range: Range): string {
  return source.slice(range.start, range.end);
}
