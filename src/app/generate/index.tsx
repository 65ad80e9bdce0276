import type { Extension } from '../extension';

export const generate: Extension = { id: 'generate' };
