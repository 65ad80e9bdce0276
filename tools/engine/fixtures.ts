/** The engines' answers in short, kept in the repository so that tests need no Java. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ENGINES } from './answers';
import type { CombinedVerdict, Judgement } from './answers';
import { hash } from './hash';

export interface Recorded {
  verdict: CombinedVerdict;
  /** Each table's and view's name with its column types, unless the script is refused or the engines differ. */
  types: [name: string, types: string[]][];
}

const KEY_LENGTH = 12;

export function recordOf({ verdict, engines }: Judgement): Recorded {
  const schemas = ENGINES.map((engine) => engines[engine])
    .filter((answer) => answer.verdict === 'accepted')
    .map(({ tables }): Recorded['types'] => tables.map(({ name, columns }) => [name, columns.map(({ type }) => type)]));
  const [first = []] = schemas;
  return { verdict, types: schemas.every((schema) => JSON.stringify(schema) === JSON.stringify(first)) ? first : [] };
}

/** Writes a line for each input: its hash, then the answer as JSON. Sorted, so that a new recording differs little. */
export function writeFixture(file: URL, entries: Iterable<readonly [input: string, answer: unknown]>): void {
  const lines = new Set(
    [...entries].map(([input, answer]) => `${hash(input, KEY_LENGTH)} ${JSON.stringify(answer)}\n`),
  );
  mkdirSync(dirname(fileURLToPath(file)), { recursive: true });
  writeFileSync(file, [...lines].sort().join(''));
}

export interface Fixture<T> {
  /** Throws for an input that was never recorded, so that a test cannot pass by skipping it. */
  answerTo(input: string): T;
}

export function readFixture<T = Recorded>(file: URL): Fixture<T> {
  const lines = readFileSync(file, 'utf8').split('\n');
  const answers = new Map(lines.map((line) => [line.slice(0, KEY_LENGTH), line.slice(KEY_LENGTH + 1)]));
  return {
    answerTo(input) {
      const answer = answers.get(hash(input, KEY_LENGTH));
      if (answer === undefined) throw new Error(`Record ${fileURLToPath(file)} again: it has no answer for\n${input}`);
      return JSON.parse(answer) as T;
    },
  };
}
