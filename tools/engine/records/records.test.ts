import { expect, test } from 'vitest';
import { readFixture } from '../fixtures';
import type { Reading, Result } from './compare';
import { isSame, previewReadings, previewResults } from './compare';
import { decodeCases } from './decode-cases';
import { expressionCases } from './expression-cases';
import { READINGS, RESULTS, SEED } from './recorded';

/** The kinds of difference that docs/accuracy.md lists, by a pattern of the table and the message. */
const knownDifferences = [
  /MULTISET.*\{"k":(null|"x")\}/,
  /MAP<STRING, INT>.*\{"k":1,"l":2\}/,
  /^json .*BOOLEAN.*"v":\{/,
  /^json .*ignore-parse-errors.*"aA="/,
  /^(debezium|canal)-json .*DECIMAL.*1e400/,
  /fail-on-missing-field.*\{"id":1,"id":2/,
  /json-parser\.enabled.* null$/,
];

test('the preview reads records as Flink does', { timeout: 120_000 }, () => {
  const fixture = readFixture<Reading[]>(READINGS);
  const trials = decodeCases(SEED).flatMap((table) => {
    const recorded = fixture.answerTo(JSON.stringify(table));
    return previewReadings(table).map((preview, index) => ({
      input: `${table.format} ${JSON.stringify(table.options)} ${table.columns} ${table.messages[index]}`,
      preview,
      flink: recorded[index],
    }));
  });
  const differing = trials.filter(({ preview, flink }) => !isSame(preview, flink));
  expect(differing.filter(({ input }) => !knownDifferences.some((kind) => kind.test(input)))).toEqual([]);
  expect(trials.length).toBeGreaterThanOrEqual(3000);
  expect(differing.length / trials.length).toBeLessThanOrEqual(0.005);
});

test('a computed value is either Flink’s, or not evaluated', { timeout: 120_000 }, () => {
  const fixture = readFixture<Result[]>(RESULTS);
  const trials = expressionCases.flatMap((each) => {
    const recorded = fixture.answerTo(JSON.stringify(each));
    return previewResults(each).map((preview, index) => ({
      expression: each.expression,
      row: each.rows[index],
      preview,
      flink: recorded[index],
    }));
  });
  const answered = trials.filter(({ preview }) => preview !== 'not evaluated');
  expect(answered.filter(({ preview, flink }) => !isSame(preview, flink))).toEqual([]);
  expect(answered.length / trials.length).toBeGreaterThan(0.85);
});
