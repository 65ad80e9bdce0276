import type { Extension } from '../extension';

export const lessons: Extension = { id: 'lessons' };
