export type * from './common';
export type * from './expressions';
export type * from './queries';
export type * from './statements';
export type * from './tables';
