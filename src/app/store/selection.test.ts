import { expect, test } from 'vitest';
import { analyze, summarize } from '../../language/index';
import { selectionIn, tableAt } from './selection';

const summaryOf = (sql: string) => summarize(analyze(sql));
const two = 'CREATE TABLE a (x INT);\nCREATE TABLE b (y INT);\n';
const onB = { summary: summaryOf(two), tableId: 1, tableName: 'b', samples: new Map([['b', '1']]) };

test('the cursor picks the table that is declared or written there, and none between statements', () => {
  const sql = `${two}\n\nINSERT INTO a SELECT y FROM b;`;
  const names = [0, sql.indexOf('y INT'), two.length + 1, sql.length].map(
    (offset) => tableAt(summaryOf(sql), offset)?.name,
  );
  expect(names).toEqual(['a', 'b', undefined, 'a']);
});

test('the selection stays with its table when another is put before it', () => {
  expect(selectionIn(summaryOf(`CREATE TABLE c (z INT);\n${two}`), onB)).toMatchObject({ tableId: 2, tableName: 'b' });
});

test('a sample follows its table through a rename', () => {
  expect(selectionIn(summaryOf(two.replace(' b ', ' bee ')), onB).samples).toEqual(new Map([['bee', '1']]));
});

test('a sample does not pass to another table that takes its place', () => {
  const replaced = two.replace('b (y INT)', 'c (z STRING)');
  expect(selectionIn(summaryOf(replaced), onB)).toEqual({ tableId: 1, tableName: 'c', samples: onB.samples });
});
