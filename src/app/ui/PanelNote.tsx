import type { ReactElement, ReactNode } from 'react';
import { createContext, use } from 'react';
import { createPortal } from 'react-dom';

export const PanelNoteSlot = createContext<HTMLElement | null>(null);

/** A few words that a panel's body puts beside the panel's title, where they stay in view when it is folded. */
export function PanelNote({ children }: { children: ReactNode }): ReactElement | null {
  const slot = use(PanelNoteSlot);
  return slot && createPortal(<span>{children}</span>, slot);
}
