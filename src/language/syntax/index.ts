export type { DoubtfulName } from './build/tree';
export type { ParsedScript } from './script';
export { createScriptParser, parseScript } from './script';
