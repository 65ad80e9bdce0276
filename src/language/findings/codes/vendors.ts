import type { CodeList } from './code-list';

/** What is particular to Blink and Confluent Cloud. */
export const vendorsCodes = {} as const satisfies CodeList;
