// SQL out: tables inferred from samples and schemas.

export type { Inferred, InferOptions } from './infer';
export { inferConnectors, inferTable } from './infer';
