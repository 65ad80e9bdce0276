import { expect, test } from 'vitest';
import { readFixture } from '../fixtures';
import { answersFile, writtenScripts } from './scripts';

test('real Flink accepts the inferred tables and converted jobs', async () => {
  const fixture = readFixture(answersFile);
  const scripts = await writtenScripts();
  expect(scripts.length).toBeGreaterThan(200);
  expect(scripts.filter((sql) => fixture.answerTo(sql)?.verdict !== 'accepted')).toEqual([]);
});
