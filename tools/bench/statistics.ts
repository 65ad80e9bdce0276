export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** Two or three significant digits, which is all that runs agree on. */
export function rounded(value: number): string {
  return value >= 10 ? Math.round(value).toLocaleString('en') : value.toFixed(1);
}

export function printTable(title: string, header: readonly string[], rows: readonly (readonly string[])[]): void {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  console.log(
    [
      `\n## ${title}\n`,
      line(header),
      line(header.map((_, index) => (index === 0 ? '---' : '--:'))),
      ...rows.map(line),
    ].join('\n'),
  );
}
