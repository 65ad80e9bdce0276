import { expect, test } from 'vitest';
import type { CombinedVerdict } from '../answers';
import { readFixture } from '../fixtures';
import { optionScripts } from './scripts';
import { FIXTURE, outcomeOf, problemsIn, ROLES } from './verdicts';

const fixture = readFixture<CombinedVerdict[]>(FIXTURE);
const results = optionScripts().flatMap((script) =>
  ROLES.map((role, index) => {
    const verdict = fixture.answerTo(script)[index]!;
    return { label: `${role}: ${script}`, verdict, outcome: outcomeOf(verdict, problemsIn(script, role)) };
  }),
);

test('no option or type that an engine accepts gets an error', () => {
  expect(results.filter(({ outcome }) => outcome === 'false error').map(({ label }) => label)).toEqual([]);
});

test('at least 98% of what the engines refuse gets an error', () => {
  const refused = results.filter(({ verdict }) => verdict === 'refused');
  expect(refused.filter(({ outcome }) => outcome === 'right').length / refused.length).toBeGreaterThanOrEqual(0.98);
});
