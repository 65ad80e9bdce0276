import type { Connector } from '../connector';

export const flinkConnectors: readonly Connector[] = [];
