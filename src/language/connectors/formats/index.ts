import type { Format } from '../connector';

export const flinkFormats: readonly Format[] = [];
