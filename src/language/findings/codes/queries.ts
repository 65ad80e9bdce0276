import type { CodeList } from './code-list';

/** Queries and INSERT. */
export const queriesCodes = {} as const satisfies CodeList;
