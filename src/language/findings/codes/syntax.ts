import type { CodeList } from './code-list';

/** Reading the text. */
export const syntaxCodes = {} as const satisfies CodeList;
