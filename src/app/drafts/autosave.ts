import { isMostlyGone } from '../store/editing';
import { isEmbedded } from '../store/embed';
import { browserStorage, tabStorage } from '../store/storage';
import type { Work } from '../store/store';
import { currentWork, emptyWork, useStore } from '../store/store';
import { parseDraft, printDraft } from './draft';
import type { ListedDraft } from './draft-list';
import { listDrafts, newDraftId, readDraft, removeDraft, writeDraft } from './draft-list';

const delay = 300;

/** The work as it was opened or last saved. */
let base: Work = emptyWork;
/** The draft that holds `base`. Work that was opened and never changed is in none. */
let draft: ListedDraft | undefined;
let isKept = true;
/** The work is what this tab opens on after a reload. */
let isTabWork = false;
let timer: ReturnType<typeof setTimeout> | undefined;

export interface Origin {
  draft?: ListedDraft;
  /** With false, not even changed work becomes a draft. */
  isKept?: boolean;
  /** With false, the tab goes on remembering its earlier work until this one is changed. */
  isTabWork?: boolean;
}

export function startAutosave(): void {
  if (isEmbedded) return;
  useStore.subscribe(() => {
    timer ??= setTimeout(saveNow, delay);
  });
  addEventListener('pagehide', saveNow);
  document.addEventListener('visibilitychange', saveNow);
  addEventListener('storage', rescueDraft);
  addEventListener('beforeunload', (event) => {
    saveNow();
    if (draft && browserStorage.hasUnsaved) event.preventDefault();
  });
}

/** Says that the work in the store is newly opened, and where it came from. */
export function trackWork(origin: Origin): void {
  base = currentWork();
  ({ draft, isKept = true, isTabWork = isKept } = origin);
  rememberInTab();
}

export function currentDraftId(): string | undefined {
  return draft?.id;
}

/** What this tab had open before a reload, or else the newest draft. */
export function lastWork(): { work: Work; draft?: ListedDraft } | undefined {
  if (isEmbedded) return undefined;
  const unchanged = parseDraft(tabStorage.read('work'));
  if (unchanged) return { work: unchanged.work };
  const found = readDraft(tabStorage.read('draft') ?? '') ?? listDrafts()[0];
  return found && { work: found.work, draft: found };
}

/** The open work stays in the editor, and is saved again once it is changed. */
export function forgetDrafts(ids: readonly string[]): void {
  saveNow();
  ids.forEach(removeDraft);
  if (draft && ids.includes(draft.id)) trackWork({ isTabWork: false });
}

export function saveNow(): void {
  clearTimeout(timer);
  timer = undefined;
  const work = currentWork();
  const isChanged = !hasSameContent(work, base);
  const isMoved = work.tableName !== base.tableName || work.openPanel !== base.openPanel;
  if (isEmbedded || !isKept || !(isChanged || isMoved)) return;

  rescueDraft();
  if (isChanged) {
    isTabWork = true;
    // A script that is pasted over another starts a draft of its own, so that the first one is still there.
    const id = draft && !isMostlyGone(base.script, work.script) ? draft.id : newDraftId();
    draft = work.script.trim() === '' ? undefined : { id, work, savedAt: Date.now() };
  } else if (draft) draft = { ...draft, work };
  if (draft) writeDraft(draft.id, draft);
  base = work;
  rememberInTab();
}

export function hasSameContent(a: Work, b: Work): boolean {
  const isSameScript = a.script === b.script && a.dialect === b.dialect;
  return isSameScript && hasSameEntries(a.samples, b.samples) && hasSameEntries(a.roles, b.roles);
}

function hasSameEntries(a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean {
  return a === b || (a.size === b.size && [...a].every(([key, value]) => b.get(key) === value));
}

/** If another tab has written over this tab's draft, this tab's version becomes a draft of its own. */
function rescueDraft(): void {
  if (!draft) return;
  const stored = readDraft(draft.id);
  if (!stored) draft = undefined;
  if (!stored || !draft || hasSameContent(stored.work, draft.work)) return;
  draft = { ...draft, id: newDraftId() };
  writeDraft(draft.id, draft);
  rememberInTab();
}

function rememberInTab(): void {
  if (!isTabWork || isEmbedded) return;
  tabStorage.remove(draft ? 'work' : 'draft');
  if (draft) tabStorage.write('draft', draft.id);
  else tabStorage.write('work', printDraft({ savedAt: Date.now(), work: base }));
}
