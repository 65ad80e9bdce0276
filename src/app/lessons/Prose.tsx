import type { ReactNode } from 'react';

/** Plain text in which backquotes mark code. Doubled ones mark code that has backquotes in it. */
export function Prose({ text }: { text: string }): ReactNode {
  return text
    .split(/(`` .+? ``|`[^`]+`)/)
    .map((part, index) =>
      index % 2 === 0 ? part : <code key={index}>{part.replace(/^`` (.*) ``$|^`(.*)`$/s, '$1$2')}</code>,
    );
}
