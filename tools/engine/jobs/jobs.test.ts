import { expect, test } from 'vitest';
import { readFixture } from '../fixtures';
import { generateJobs } from './generate';
import type { JobAnswer } from './measure';
import { ANSWERS, COUNT, countOf, measure, SEED } from './measure';

test('the product agrees with the engines on the generated jobs', { timeout: 120_000 }, () => {
  const answers = readFixture<JobAnswer>(ANSWERS);
  const figures = measure(generateJobs(COUNT, SEED), ({ sql }) => answers.answerTo(sql));
  const { verdicts, types, changelogs, faults } = figures;

  expect(faults.filter(({ kind }) => kind === 'false error')).toEqual([]);
  expect(verdicts.accepted).toBeGreaterThan(COUNT / 3);
  expect(countOf(figures, 'missed') / verdicts.refused).toBeLessThanOrEqual(0.05);
  expect(countOf(figures, 'type') / types).toBeLessThanOrEqual(0.02);
  expect(countOf(figures, 'changelog') / changelogs).toBeLessThanOrEqual(0.02);
});
