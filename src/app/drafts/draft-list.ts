import { browserStorage } from '../store/storage';
import type { Draft } from './draft';
import { parseDraft, printDraft } from './draft';

export const mostDrafts = 30;

const keyPrefix = 'draft:';

export interface ListedDraft extends Draft {
  id: string;
}

export function newDraftId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

export function readDraft(id: string): ListedDraft | undefined {
  const draft = parseDraft(browserStorage.read(keyPrefix + id));
  return draft && { ...draft, id };
}

/** The newest first. */
export function listDrafts(): ListedDraft[] {
  return draftIds()
    .flatMap((id) => readDraft(id) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

export function writeDraft(id: string, draft: Draft): void {
  browserStorage.write(keyPrefix + id, printDraft(draft));
  if (draftIds().length <= mostDrafts) return;
  for (const old of listDrafts().slice(mostDrafts)) if (old.id !== id) removeDraft(old.id);
}

export function removeDraft(id: string): void {
  browserStorage.remove(keyPrefix + id);
}

export function draftIds(): string[] {
  return browserStorage.keys().flatMap((key) => (key.startsWith(keyPrefix) ? key.slice(keyPrefix.length) : []));
}
