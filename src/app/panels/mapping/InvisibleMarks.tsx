import type { ReactElement } from 'react';
import { useMemo } from 'react';
import { invisibleCharacter, symbolOf } from '../parts/invisible';

/** More than the text box can show at once. */
const inView = { lines: 40, characters: 1000 };

interface InvisibleMarksProps {
  text: string;
  /** Of the text box: in pixels, and the first line in view. */
  scroll: { left: number; top: number; line: number };
}

/**
 * Lies over the text box with an unseen copy of its text, in which only the invisible characters show. The box itself
 * keeps the real characters, so that editing, copying and undo stay true.
 */
export function InvisibleMarks({ text, scroll }: InvisibleMarksProps): ReactElement | null {
  const lines = useMemo(() => (invisibleCharacter.test(text) ? text.split('\n') : []), [text]);
  if (lines.length === 0) return null;
  const seen = lines.slice(scroll.line, scroll.line + inView.lines).map((line) => line.slice(0, inView.characters));
  const translate = `${-scroll.left}px calc(${scroll.line} * var(--sample-line) - ${scroll.top}px)`;
  return (
    <div className="sample-marks" aria-hidden>
      <pre style={{ translate }}>
        {seen
          .join('\n')
          .split(invisibleCharacter)
          .map((piece, index) =>
            index % 2 === 0 ? (
              piece
            ) : (
              <span
                key={index}
                data-symbol={symbolOf(piece).length > 2 ? '·' : symbolOf(piece)}
                data-tab={piece === '\t' || undefined}
              >
                {piece}
              </span>
            ),
          )}
      </pre>
    </div>
  );
}
