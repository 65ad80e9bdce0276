import type { Lesson } from './lesson';
import { readLesson } from './lesson';

const files = import.meta.glob<string>('./data/*.yaml', { query: '?raw', import: 'default', eager: true });

/** In the order of their file names. */
export const allLessons: Lesson[] = Object.entries(files)
  .sort(([a], [b]) => a.localeCompare(b))
  .map(([path, yaml]) => readLesson(path.replace('./data/', ''), yaml));
