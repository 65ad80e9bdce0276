import { dropLinkFromAddress, dropLinkOnChange, resumeWork, switchWork } from '../drafts/open';
import { isEmbedded } from '../store/embed';
import { restoreWork } from '../store/saved-work';
import { toast, toastFailure } from '../store/toasts';

/** Whether the text is a permalink of any host, or only its fragment, and nothing else. */
export function isLink(text: string): boolean {
  return /^[^\s#'`]*#(?:v\d+=\S*|sql=.*)$/.test(text.trim());
}

/** A link that cannot be read gets a message, and the work stays as it is. */
async function openLink(link: string): Promise<boolean> {
  const { decodeLink } = await import('../../sharing/permalink');
  const decoded = decodeLink(link.trim());
  if (!decoded) return false;
  if ('problem' in decoded) toast(decoded.problem, { level: 'error' });
  else switchWork(restoreWork(decoded.state), { isTabWork: false });
  return 'state' in decoded;
}

export function openPastedLink(link: string): void {
  openLink(link).catch(toastFailure);
}

async function openAddress(): Promise<boolean> {
  if (!isLink(location.hash)) return false;
  const isOpened = await openLink(location.hash);
  if (isOpened) dropLinkOnChange();
  else if (!isEmbedded) dropLinkFromAddress();
  return isOpened;
}

/** Opens the link in the address, or else the user's own work, and from then on each link that the address gains. */
export async function openFirstWork(): Promise<void> {
  addEventListener('hashchange', () => openAddress().catch(toastFailure));
  if (!(await openAddress().catch(toastFailure))) await resumeWork();
}
