import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from './analyze';
import { fixSafeProblems } from './fix-safe';

const job = `CREATE TABLE visits (
  \`user\` STRING,
  n INT,
  PRIMARY KEY (\`user\`) NOT ENFORCED
) WITH (
  'connector' = 'datagen',
  'rows-per-second' = '5'
);
CREATE TABLE shown (n INT) WITH ('connector' = 'print');
INSERT INTO shown SELECT n FROM visits WHERE \`user\` <> 'me';`;

const safeSlips = [
  [/`/g, ''],
  ['n INT,', 'n INT'],
  [' NOT ENFORCED', ''],
  [`'datagen'`, '‘datagen’'],
  [`'5'`, '5'],
  ['\n);', ',\n);'],
  [`'print');`, `'print')`],
  ['<>', '!='],
  ['INTO shown', 'INTO\u00A0shown'],
  ['(n INT)', '（n INT）'],
];

const slipped = (slips) => slips.reduce((sql, [right, wrong]) => sql.replace(right, wrong), job);
const errorCodes = (sql) =>
  analyze(sql, { dialect: 'flink' })
    .findings.filter(({ severity }) => severity === 'error')
    .map(({ code }) => code);

test('safe fixes undo any mix of slips that have one meaning', () => {
  fc.assert(
    fc.property(fc.subarray(safeSlips), (slips) => {
      expect(fixSafeProblems(slipped(slips), { dialect: 'flink' })).toBe(job);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('beside other mistakes, safe fixes settle and add no error', () => {
  const otherSlips = [
    ['STRING', 'STRNG'],
    ['SELECT n', 'SELECT m'],
    ['rows-per', 'row-per'],
    ['FROM', 'FORM'],
  ];
  fc.assert(
    fc.property(fc.subarray(safeSlips), fc.subarray(otherSlips, { minLength: 1 }), (slips, others) => {
      const fixed = fixSafeProblems(slipped([...slips, ...others]), { dialect: 'flink' });
      expect(fixSafeProblems(fixed, { dialect: 'flink' })).toBe(fixed);
      expect(errorCodes(fixed)).toEqual(errorCodes(slipped(others)));
    }),
    { seed: 2, numRuns: 150 },
  );
});

test('a guess is not applied', () => {
  const sql = job.replace('STRING', 'STRNG');
  expect(fixSafeProblems(sql)).toBe(sql);
});
