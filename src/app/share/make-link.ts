import { maskState } from '../../sharing/mask';
import { encodeLink } from '../../sharing/permalink';
import { saveWork } from '../store/saved-work';
import type { Work } from '../store/store';

export interface MadeLink {
  /** With its `#`. */
  fragment: string;
  /** The secrets that the work holds, whether or not they were masked. */
  secrets: string[];
}

export function makeLink(work: Work, { keepsSecrets = false }: { keepsSecrets?: boolean } = {}): MadeLink {
  const saved = saveWork(work);
  const { state, masked } = maskState(saved);
  return { fragment: encodeLink(keepsSecrets ? saved : state), secrets: masked };
}

/** This page's own address, without a query or a link. */
export function pageAddress(): string {
  return location.origin + location.pathname;
}
