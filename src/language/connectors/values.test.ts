import { expect, test } from 'vitest';
import { describeDuration, parseDuration, parseList, parseSize, unescapeJava } from './values';

test.each([
  ['250', 250],
  ['2s', 2000],
  [' 3 MINUTES ', 180_000],
  ['5 m', 300_000],
  ['7 days', 604_800_000],
  ['1500 micros', 1.5],
  ['1.5 h', undefined],
  ['-1', undefined],
  ['2 weeks', undefined],
  ['5 mins', undefined],
  ['h', undefined],
  ['1 constructor', undefined],
  ['', undefined],
])('the duration %j is %j ms', (text, milliseconds) => {
  expect(parseDuration(text)).toBe(milliseconds);
});

test.each([
  ['12', 12],
  ['2KB', 2048],
  ['1 m', 1_048_576],
  ['0 bytes', 0],
  ['1 MiB', undefined],
  ['7 days', undefined],
  ['9000000000 tb', undefined],
])('the size %j is %j bytes', (text, bytes) => {
  expect(parseSize(text)).toBe(bytes);
});

test('a duration is told in the largest unit that is exact', () => {
  expect([86_400_000, 129_600_000, 1500, 0].map((each) => describeDuration(each).en)).toEqual([
    '1 day',
    '36 hours',
    '1500 milliseconds',
    '0 milliseconds',
  ]);
  expect(describeDuration(120_000).zh).toBe('2 分钟');
});

test('a list is cut at semicolons outside quotes', () => {
  expect(parseList("a; b ;'c;d';'e''f';")).toEqual(['a', 'b', 'c;d', "e'f"]);
  expect(parseList('[a, b]')).toEqual(['a', 'b']);
  expect(parseList('a,b')).toEqual(['a,b']);
});

test('Java escapes are read', () => {
  expect(['\\t', '\\u0001', '\\001', '\\\\', '\\|', 'a'].map(unescapeJava)).toEqual([
    '\t',
    '\u0001',
    '\u0001',
    '\\',
    '|',
    'a',
  ]);
});
