import { expect, test } from 'vitest';
import type { Answer, Verdict } from './answers';
import { combine, summarize } from './verdicts';

const script = (...verdicts: Verdict[]) =>
  summarize(
    verdicts.map((verdict) => ({ verdict, message: verdict })),
    [],
  );
const unused = (source: Answer, sink: Answer) =>
  summarize([], [{ name: 't', path: 'c.d.t', kind: 'table', statement: 0, columns: [], source, sink }]);

test.each([
  ['accepted', 'accepted', 'accepted'],
  ['accepted', 'none', 'accepted'],
  ['none', 'refused', 'refused'],
  ['refused', 'refused', 'refused'],
  ['refused', 'accepted', 'split'],
  ['none', 'none', 'none'],
] as const)('%s and %s make %s', (older, newer, expected) => {
  expect(combine({ '1.20': script(older), '2.2': script(newer) }).verdict).toBe(expected);
});

test('a refusal outweighs a lack, and a lack outweighs acceptance', () => {
  expect(script('none', 'refused', 'accepted').verdict).toBe('refused');
  expect(script('accepted', 'none').verdict).toBe('none');
});

test('an unused table is refused only in both roles, for the role that it can play', () => {
  const noSource = { verdict: 'refused', message: "Connector 'print' can only be used as a sink." } as const;
  expect(unused(noSource, { verdict: 'accepted' }).verdict).toBe('accepted');
  expect(unused(noSource, { verdict: 'none' }).verdict).toBe('none');
  expect(unused(noSource, { verdict: 'refused', message: 'Bad option' })).toMatchObject({
    verdict: 'refused',
    message: 'Bad option',
  });
});
