import type { Example } from '../examples/example';
import { lendSample } from '../examples/lend-sample';
import { restartAnalysis } from '../store/analysis';
import { normalizeScript, replaceScript, selectRange } from '../store/editing';
import { isEmbedded } from '../store/embed';
import { restoreWork } from '../store/saved-work';
import type { Work } from '../store/store';
import { currentWork, emptyWork, useStore } from '../store/store';
import { toast } from '../store/toasts';
import { translate } from '../store/use-text';
import type { Origin } from './autosave';
import { currentDraftId, hasSameContent, lastWork, saveNow, trackWork } from './autosave';
import { readDraft } from './draft-list';

let stopWatchingAddress: (() => void) | undefined;

/** Puts other work in the page. What was there is saved first. */
export function openWork(opened: Partial<Work>, origin: Origin = {}): void {
  saveNow();
  stopWatchingAddress?.();
  const script = normalizeScript(opened.script ?? '');
  replaceScript(script);
  useStore.setState({ ...emptyWork, ...opened, script });
  selectRange({ start: 0, end: 0 }, { takesFocus: false });
  restartAnalysis();
  trackWork(origin);
}

/** As `openWork`, and tells the user where the draft that it replaces has gone. */
export function switchWork(opened: Partial<Work>, origin: Origin = {}): void {
  saveNow();
  const id = currentDraftId() ?? lastWork()?.draft?.id;
  const isInView = id === currentDraftId() || useStore.getState().script === '';
  openWork(opened, origin);
  const left = id !== undefined && isInView ? readDraft(id) : undefined;
  if (!left || hasSameContent(left.work, currentWork())) return;
  toast(
    { en: 'Your earlier script is kept in Drafts.', zh: '之前的脚本已保留在“草稿”中。' },
    {
      action: {
        label: { en: 'Go back to it', zh: '返回该脚本' },
        run: () => openWork(left.work, { draft: readDraft(left.id) }),
      },
    },
  );
}

/** Opens what this tab last worked on, or else the newest draft, or else the first example. */
export async function resumeWork(): Promise<void> {
  saveNow();
  const last = lastWork();
  if (last) return openWork(last.work, { draft: last.draft });

  const { script } = useStore.getState();
  const { firstExample } = await import('../examples/first');
  // The user may have been quicker than the network.
  if (useStore.getState().script !== script) return;
  openWork(workOf(firstExample), { isTabWork: false });
  lendSample();
}

export function workOf({ sql, table, samples }: Example): Work {
  const saved = { sql: translate(sql), table, samples };
  return restoreWork(saved);
}

/** The link in the address bar stays only for as long as it is true. A reload would otherwise hide the changes. */
export function dropLinkOnChange(): void {
  if (isEmbedded) return;
  const opened = currentWork();
  const { hash } = location;
  const unsubscribe = useStore.subscribe(() => hasSameContent(opened, currentWork()) || stopWatchingAddress?.());
  stopWatchingAddress = () => {
    unsubscribe();
    stopWatchingAddress = undefined;
    if (location.hash === hash) dropLinkFromAddress();
  };
}

export function dropLinkFromAddress(): void {
  history.replaceState(null, '', location.pathname + location.search);
}
