import { create } from 'zustand';

interface PlayerState {
  /** The table for which `typed` and `position` hold. */
  table?: string;
  typed?: string;
  position: number;
  readsAsAppend: boolean;
}

/** It is outside the panel, so that a lesson can set it, and a look at another panel loses nothing. */
export const usePlayer = create<PlayerState>(() => ({ position: 1, readsAsAppend: false }));

/** Without `typed`, the player goes back to the table's sample. */
export function typeEvents(table: string, typed: string | undefined, position: number): void {
  usePlayer.setState({ table, typed, position, readsAsAppend: false });
}
