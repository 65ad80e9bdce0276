import type { ReactNode } from 'react';
import { codePointOf, invisibleCharacter, symbolOf } from './invisible';

/** The text, with each invisible character drawn. */
export function Visible({ text }: { text: string }): ReactNode {
  return text.split(invisibleCharacter).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <span key={index} className="invisible-character" title={codePointOf(piece)}>
        {symbolOf(piece)}
      </span>
    ),
  );
}
