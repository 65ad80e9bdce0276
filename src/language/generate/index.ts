// SQL out: tables inferred from samples and schemas, and Blink jobs converted to Apache Flink.

export type { Converted } from './convert';
export { convertScript } from './convert';
export type { Inferred, InferOptions } from './infer';
export { inferConnectors, inferTable } from './infer';
