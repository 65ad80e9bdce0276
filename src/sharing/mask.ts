import { maskSecrets } from '../language/text/secrets';
import type { LinkState } from './permalink';

/** Masks the secrets in every text of the state, an exercise's solution too. `masked` has the label of each. */
export function maskState(state: LinkState): { state: LinkState; masked: string[] } {
  const masked: string[] = [];
  const json = JSON.stringify(state, (_key, value: unknown) => {
    if (typeof value !== 'string') return value;
    const result = maskSecrets(value);
    for (const label of result.masked) masked.push(label);
    return result.text;
  });
  return { state: JSON.parse(json) as LinkState, masked };
}
