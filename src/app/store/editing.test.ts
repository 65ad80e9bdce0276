import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { applyEdits } from '../../language/text/edits';
import { applyFix, differenceOf, rangeAfter, trackShownSource } from './editing';
import { currentInput, useStore } from './store';

const fix = { edits: [{ range: { start: 0, end: 3 }, text: 'new' }] };

beforeEach(() => {
  useStore.setState({ script: 'old text' });
  useStore.setState({ analysed: currentInput() });
});

test('a fix for the script as it stands is applied', () => {
  expect(applyFix(fix)).toBe(true);
  expect(useStore.getState().script).toBe('new text');
});

test('a fix is refused once the script has changed', () => {
  useStore.setState({ script: 'an old text' });
  expect([applyFix(fix), applyFix(fix, 'old text')]).toEqual([false, false]);
  expect(useStore.getState().script).toBe('an old text');
});

test('a fix is refused while a panel still shows an answer for an older script', () => {
  const forget = trackShownSource('older text');
  expect(applyFix(fix)).toBe(false);
  forget();
  expect(applyFix(fix)).toBe(true);
});

test('a difference turns one text into the other, and splits no character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', '🈀') });
  const holds = fc.property(text, text, (before, after) => {
    const edit = differenceOf(before, after);
    expect(applyEdits(before, [edit])).toBe(after);
    expect([edit.text, before.slice(edit.range.start, edit.range.end)].join(' ')).not.toMatch(/\p{Surrogate}/u);
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});

test('a range of the analysed text follows what was typed since', () => {
  const word = { start: 4, end: 8 };
  expect(rangeAfter(word, 'old text', 'an old text')).toEqual({ start: 7, end: 11 });
  expect(rangeAfter(word, 'old text', 'old text too')).toEqual(word);
  expect(rangeAfter(word, 'old text', 'ol')).toEqual({ start: 2, end: 2 });
});
