/** What each engine's factories and parser say of themselves, as recorded by `npm run engine -- facts`. */
import { readFileSync } from 'node:fs';
import type { Engine } from './answers';

export interface OptionFacts {
  kind: 'string' | 'boolean' | 'integer' | 'long' | 'float' | 'double' | 'duration' | 'memorysize' | 'map' | 'enum';
  required?: true;
  list?: true;
  default?: string;
  values?: string[];
  deprecatedKeys?: string[];
  fallbackKeys?: string[];
}

export interface FactoryFacts {
  /** A format's keys have no prefix. */
  options: Record<string, OptionFacts>;
  roles: ('source' | 'sink' | 'lookup' | 'decode' | 'encode' | 'read-files' | 'write-files')[];
  /** These hold for the sample table in samples.ts; another format or key can change them. */
  sourceChangelog?: string;
  sinkChangelog?: string;
  readableMetadata?: Record<string, string>;
  writableMetadata?: Record<string, string>;
}

export interface Facts {
  /** Of Flink and of each connector and format, by artifact. */
  versions: Record<string, string>;
  connectors: Record<string, FactoryFacts>;
  formats: Record<string, FactoryFacts>;
  reservedWords: string[];
  functions: string[];
}

export function factsFile(engine: Engine): URL {
  return new URL(`facts/flink-${engine}.json`, import.meta.url);
}

export function readFacts(engine: Engine): Facts {
  return JSON.parse(readFileSync(factsFile(engine), 'utf8')) as Facts;
}
