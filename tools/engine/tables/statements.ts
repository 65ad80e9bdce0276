import type { Change, Context } from './change';
import { hasKey, takesColumns, withoutWriting } from './change';
import { keyOn, printTable, watermarkOn } from './plan';

// Statements around the table: valid ones, and those with one mistake. In them, `@t` is the table and `@id` its first column.

/** Statements, and what the table must be like for them to have the intended outcome. */
type Sequence = [needs: string, ...statements: string[]];

const sink = "WITH ('connector' = 'blackhole')";
const timeColumn = `ALTER TABLE @t ADD (moment TIMESTAMP(3), ${watermarkOn('moment')})`;
const timedCopy = `CREATE TABLE timed (twice AS @id * 2, moment AS TO_TIMESTAMP_LTZ(@id, 3), ${watermarkOn('moment')}) LIKE @t`;
const inMemory = "CREATE CATALOG scratch WITH ('type' = 'generic_in_memory')";
const other = `CREATE TABLE other (n INT, m STRING) ${sink}`;

function meets({ plan }: Context, need: string): boolean {
  if (need === 'key') return hasKey(plan);
  if (need === 'no-key') return !hasKey(plan);
  if (need === 'no-watermark') return !plan.watermark;
  if (need === 'temporary') return plan.isTemporary;
  // Flink 1.20 refuses any column list in CREATE TABLE AS, so only 2.2 can judge one.
  if (need === 'in-2.2') return /kafka|filesystem|datagen/.test(plan.connector);
  if (need === 'readable') return plan.use === 'source';
  return need !== 'columns' || takesColumns(plan);
}

function following(sequences: Sequence[]): Change {
  return (context) => {
    const { plan, random, id } = context;
    const [needs, ...statements] = random.pick(sequences);
    if (!needs.split(' ').every((need) => meets(context, need))) return false;
    if (!needs.includes('temporary')) plan.isTemporary = false;
    if (needs.includes('unused')) plan.use = 'unused';
    withoutWriting(plan);
    plan.after = statements.map((statement) =>
      statement.replaceAll('@t', plan.name).replaceAll('@id', id).replace('@again', printTable(plan)),
    );
    return true;
  };
}

export const validStatements: Record<string, Change> = {
  LIKE: following([
    ['', 'CREATE TABLE copied LIKE @t'],
    ['columns', 'CREATE TABLE copied (extra STRING, twice AS @id * 2) LIKE @t (INCLUDING ALL)'],
    ['', `CREATE TABLE copied ${sink} LIKE @t (EXCLUDING ALL)`],
    ['', `CREATE TABLE copied ${sink} LIKE @t (EXCLUDING ALL INCLUDING CONSTRAINTS INCLUDING GENERATED)`],
    ['', 'CREATE TABLE copied LIKE @t (EXCLUDING METADATA EXCLUDING WATERMARKS EXCLUDING PARTITIONS)'],
    ['key', `CREATE TABLE copied (${keyOn('@id')}) LIKE @t (EXCLUDING CONSTRAINTS)`],
    [
      'no-watermark',
      timedCopy,
      'CREATE TABLE copied (twice AS @id > 0, moment AS TO_TIMESTAMP_LTZ(@id, 0), WATERMARK FOR moment AS moment) LIKE timed (OVERWRITING GENERATED OVERWRITING WATERMARKS)',
    ],
  ]),
  ALTER: following([
    [
      'columns',
      'ALTER TABLE @t ADD extra STRING FIRST',
      'ALTER TABLE @t ADD (more INT AFTER extra, total AS more + @id)',
    ],
    ['columns', 'ALTER TABLE @t ADD (extra INT, more AS extra + 1)', 'ALTER TABLE @t MODIFY extra BIGINT AFTER @id'],
    [
      'columns',
      'ALTER TABLE @t ADD (extra INT, more DATE)',
      'ALTER TABLE @t RENAME extra TO renamed',
      'ALTER TABLE @t DROP more',
    ],
    [
      'columns no-watermark',
      timeColumn,
      'ALTER TABLE @t MODIFY WATERMARK FOR moment AS moment',
      'ALTER TABLE @t DROP WATERMARK',
      'ALTER TABLE @t DROP moment',
    ],
    ['key', 'ALTER TABLE @t DROP PRIMARY KEY', `ALTER TABLE @t ADD CONSTRAINT again ${keyOn('@id')}`],
    ['', "ALTER TABLE @t SET ('absent' = '1')", "ALTER TABLE @t RESET ('absent')"],
    ['unused', 'ALTER TABLE @t RENAME TO renamed', '@again'],
    ['', "ALTER TABLE IF EXISTS absent SET ('k' = 'v')"],
  ]),
  'catalogs and DROP': following([
    ['', 'DROP TABLE @t', '@again'],
    ['', 'DROP TABLE IF EXISTS absent', 'DROP VIEW IF EXISTS @t'],
    ['', 'CREATE DATABASE archive', 'USE archive', '@again'],
    ['', inMemory, 'USE CATALOG scratch', '@again', 'USE CATALOG default_catalog', 'DROP CATALOG scratch'],
    ['', 'CREATE DATABASE archive', 'CREATE TABLE archive.copied LIKE @t', 'DROP DATABASE archive CASCADE'],
    ['', `CREATE TEMPORARY TABLE @t (n INT) ${sink}`, 'INSERT INTO @t VALUES (1)', 'DROP TEMPORARY TABLE @t'],
    ['', `CREATE TABLE IF NOT EXISTS @t (n INT) ${sink}`],
    ['temporary', 'DROP TEMPORARY TABLE @t', '@again'],
  ]),
  'views and CREATE TABLE AS': following([
    ['readable', `CREATE TABLE copied ${sink} AS SELECT * FROM @t`],
    ['readable', `CREATE TABLE copied ${sink} AS SELECT @id, @id, 'x' AS tag FROM @t`],
    [
      'readable',
      'CREATE VIEW ids (n, tag) AS SELECT @id, CAST(@id AS STRING) FROM @t',
      'ALTER VIEW ids RENAME TO numbers',
      'SELECT n FROM numbers',
    ],
  ]),
};

export const statementMistakes: Record<string, Change> = {
  LIKE: following([
    ['', 'CREATE TABLE copied (@id STRING) LIKE @t'],
    ['key', `CREATE TABLE copied (${keyOn('@id')}) LIKE @t`],
    ['no-key', `CREATE TABLE copied (${keyOn('@id')}) ${sink} LIKE @t (EXCLUDING OPTIONS EXCLUDING METADATA)`],
    ['', `CREATE TABLE copied ${sink} LIKE @t (INCLUDING ALL)`],
    ['', 'CREATE TABLE copied LIKE @t (OVERWRITING CONSTRAINTS)'],
    ['', 'CREATE TABLE copied LIKE @t (INCLUDING OPTIONS INCLUDING OPTIONS)'],
    ['', "CREATE TABLE copied WITH ('absent' = '1') LIKE @t"],
    ['no-watermark', timedCopy, 'CREATE TABLE copied (twice AS 2) LIKE timed'],
    ['no-watermark', timedCopy, 'CREATE TABLE copied (WATERMARK FOR moment AS moment) LIKE timed'],
    ['no-watermark', timedCopy, 'CREATE TABLE copied LIKE timed (EXCLUDING GENERATED)'],
    ['', other.replace('WITH', 'PARTITIONED BY (n) WITH'), 'CREATE TABLE copied PARTITIONED BY (m) LIKE other'],
  ]),
  'ALTER of a column': following([
    ['', 'ALTER TABLE @t ADD @id STRING'],
    ['', 'ALTER TABLE @t MODIFY absent STRING'],
    ['', 'ALTER TABLE @t DROP @ids'],
    ['', 'ALTER TABLE @t RENAME absent TO present'],
    ['columns', 'ALTER TABLE @t ADD extra INT AFTER absent'],
    ['columns', 'ALTER TABLE @t ADD extra INT', 'ALTER TABLE @t RENAME extra TO @id'],
    ['key', 'ALTER TABLE @t DROP @id'],
    ['', 'ALTER TABLE @t ADD twice AS @id * 2', 'ALTER TABLE @t RENAME @id TO renamed'],
    ['columns no-watermark', timeColumn, 'ALTER TABLE @t DROP moment'],
    ['columns no-watermark', timeColumn, 'ALTER TABLE @t MODIFY moment STRING'],
    ['columns', 'ALTER TABLE @t ADD extra TEXT'],
  ]),
  'ALTER of a key, watermark or option': following([
    ['key', `ALTER TABLE @t ADD ${keyOn('@id')}`],
    ['no-key', 'ALTER TABLE @t DROP PRIMARY KEY'],
    ['', other, `ALTER TABLE other MODIFY ${keyOn('n')}`],
    ['key', 'ALTER TABLE @t DROP CONSTRAINT absent'],
    ['no-watermark', 'ALTER TABLE @t DROP WATERMARK'],
    ['columns no-watermark', timeColumn, 'ALTER TABLE @t ADD WATERMARK FOR moment AS moment'],
    ['', 'ALTER TABLE @t DROP DISTRIBUTION'],
    ['', "ALTER TABLE @t RESET ('connector')"],
    ['', "ALTER TABLE @t SET ('absent' = '1')"],
  ]),
  'catalogs and DROP': following([
    ['', '@again'],
    ['temporary', '@again'],
    ['temporary', 'DROP TABLE @t'],
    ['', 'DROP TEMPORARY TABLE @t'],
    ['', 'CREATE VIEW @t AS SELECT 1 AS n'],
    ['unused', other, 'ALTER TABLE @t RENAME TO other'],
    ['', 'CREATE DATABASE archive', 'CREATE DATABASE archive'],
    ['', 'CREATE DATABASE archive', 'CREATE TABLE archive.copied LIKE @t', 'DROP DATABASE archive'],
    ['unused', inMemory, 'USE CATALOG scratch', 'DROP CATALOG scratch'],
    ['', inMemory, inMemory],
    ['', 'CREATE TABLE a.b.c.d LIKE @t'],
  ]),
  'views and CREATE TABLE AS': following([
    ['readable', 'CREATE VIEW ids (n, m) AS SELECT @id FROM @t'],
    ['readable', 'CREATE VIEW ids AS SELECT @id, @id FROM @t'],
    ['readable', `CREATE TEMPORARY TABLE copied ${sink} AS SELECT @id FROM @t`],
    ['readable in-2.2', `CREATE TABLE copied (@id DATE) ${sink} AS SELECT @id FROM @t`],
    ['readable in-2.2', `CREATE TABLE copied (extra INT NOT NULL) ${sink} AS SELECT @id FROM @t`],
    ['readable in-2.2', `CREATE TABLE copied (${keyOn('@id')}) ${sink} AS SELECT @id FROM @t`],
  ]),
};
