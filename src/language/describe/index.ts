// An Analysis as the plain data that hosts draw.

export type { Verdict } from './findings-in';
export * from './report';
export * from './summary';
