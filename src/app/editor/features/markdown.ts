/** Markdown that shows the code and the paragraphs just as they are: nothing in them becomes a link, image or style. */
export function markdownOf(code: string | undefined, paragraphs: readonly string[]): string {
  const escaped = paragraphs.map((text) =>
    text
      .trim()
      .replace(/\s+/g, ' ')
      .replace(/[!-/:-@[-`{-~]/g, '\\$&'),
  );
  if (code === undefined) return escaped.join('\n\n');
  const longestRun = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return [`${fence}flink-sql\n${code}\n${fence}`, ...escaped].join('\n\n');
}
