import { expect, test } from 'vitest';
import { splitStatements } from './statements';

test.each([
  ['SELECT 1; SELECT 2', ['SELECT 1', 'SELECT 2']],
  [';; -- only a comment;\n', []],
  ["SELECT 'a;''b', `c;` /* ; */ FROM t; // ;\nSET", ["SELECT 'a;''b', `c;` /* ; */ FROM t", 'SET']],
  ['-- note\nSET a = hdfs:///x/y; RESET;', ['SET a = hdfs:///x/y', 'RESET']],
  ["SELECT * FROM t /*+ OPTIONS('a' = 'b') */;", ["SELECT * FROM t /*+ OPTIONS('a' = 'b') */"]],
  ['BEGIN STATEMENT SET; INSERT a; END;', ['BEGIN STATEMENT SET', 'INSERT a', 'END']],
  [
    'execute statement set begin INSERT CASE END; INSERT b; end; SELECT 1',
    ['execute statement set begin INSERT CASE END; INSERT b; end', 'SELECT 1'],
  ],
  ["SELECT 'never closed; SELECT 2", ["SELECT 'never closed; SELECT 2"]],
])('splits %j', (script, expected) => {
  expect(splitStatements(script)).toEqual(expected);
});
