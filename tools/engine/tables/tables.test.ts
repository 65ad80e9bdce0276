import { beforeAll, expect, test } from 'vitest';
import { readFixture } from '../fixtures';
import { generateScripts } from './generate';
import type { Outcome } from './measure';
import { fixtureFile, isFalseError, isMissed, measure } from './measure';

let outcomes: Outcome[];

beforeAll(() => {
  const fixture = readFixture(fixtureFile);
  outcomes = generateScripts().map((script) => measure(script, fixture.answerTo(script.sql)));
});

test('there are at least 3,000 different scripts, a third of them valid', () => {
  expect(new Set(outcomes.map(({ sql }) => sql)).size).toBeGreaterThanOrEqual(3000);
  expect(outcomes.filter(({ kind }) => kind === 'valid').length / outcomes.length).toBeCloseTo(1 / 3, 1);
});

test('no script that an engine accepts gets an error', () => {
  expect(outcomes.filter(isFalseError).map(({ sql, errors }) => `${errors[0]!.message.en}\n${sql}`)).toEqual([]);
});

test('at least 98% of the scripts that the engines refuse get an error', () => {
  const refused = outcomes.filter(({ recorded }) => recorded.verdict === 'refused');
  expect(refused.filter(isMissed).length / refused.length).toBeLessThanOrEqual(0.02);
});

test("column types equal the engines'", () => {
  expect(outcomes.flatMap(({ typeDifferences }) => typeDifferences)).toEqual([]);
});
