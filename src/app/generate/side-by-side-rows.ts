import { diffArrays } from 'diff';

export interface Line {
  number: number;
  text: string;
}

export interface Row {
  before?: Line;
  after?: Line;
  isChanged: boolean;
}

/** Past this many changed lines a search for the best pairing takes too long, and lines are paired in order. */
const mostEdits = 3000;

/** The lines of two texts side by side. A line that only changed its quotes, case or types stays beside its former self. */
export function sideBySideRows(before: string, after: string): Row[] {
  const [left, right] = [before, after].map((text) =>
    text
      .trimEnd()
      .split('\n')
      .map((line, index): Line => ({ number: index + 1, text: line })),
  );
  const gist = ({ text }: Line): string => /\w+/.exec(text)?.[0].toLowerCase() ?? text.trim();
  const [olds = [], news = []] = [left, right];
  const parts = diffArrays(olds.map(gist), news.map(gist), { maxEditLength: mostEdits }) ?? [
    { count: Math.max(olds.length, news.length), added: false, removed: false },
  ];

  const rows: Row[] = [];
  let [old, fresh] = [0, 0];
  /** The rows of the last removed lines, which lines that were added in their place may fill. */
  let vacant: Row[] = [];
  for (const { count, added, removed } of parts) {
    if (!added) vacant = [];
    for (let left = count; left > 0; left--) {
      const [from, to] = [added ? undefined : olds[old++], removed ? undefined : news[fresh++]];
      const partner = added && !to?.text.trimStart().startsWith('--') ? vacant.shift() : undefined;
      const row = partner ?? { before: from, isChanged: from?.text !== to?.text };
      row.after = to;
      if (!partner) rows.push(row);
      // A line may not go above one that came before it.
      if (added && !partner) vacant = [];
      if (removed) vacant.push(row);
    }
  }
  return rows;
}
