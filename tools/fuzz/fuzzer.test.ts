import { expect, test } from 'vitest';
import { fuzz } from './fuzzer';

test('a short run of the fuzzer finds no fault', () => {
  expect(fuzz('short', 1500)).toEqual([]);
});
