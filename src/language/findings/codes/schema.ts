import type { CodeList } from './code-list';

/** Tables, their columns and the catalog. */
export const schemaCodes = {} as const satisfies CodeList;
