import type { CodeList } from './code-list';

/** Connector and format options. */
export const optionsCodes = {} as const satisfies CodeList;
