/** Random expressions of a wanted family of types, over the columns of the table `orders`. */
import type { Random } from '../../random';

export type Family = 'int' | 'long' | 'number' | 'text' | 'truth' | 'time' | 'day' | 'list' | 'map';

/** A column type that takes every expression of the family. */
export const SINK_TYPES: Record<Family, string> = {
  int: 'INT',
  long: 'BIGINT',
  number: 'DOUBLE',
  text: 'STRING',
  truth: 'BOOLEAN',
  time: 'TIMESTAMP(3)',
  day: 'DATE',
  list: 'ARRAY<STRING>',
  map: 'MAP<STRING, STRING>',
};

/** `@` stands for the table's qualifier, and `<family>` for another expression. */
// prettier-ignore
const LEAVES: Record<Family, readonly string[]> = {
  int: ['@qty', '@qty', '@rank_no', '7', '@buyer.age', '@parts[1].units'],
  long: ['@id', '@shop_id', '@epoch_ms', '5000000000'],
  number: ['@price', '@price', '@weight', '@ratio', '0.25', '1.5e2', '100.0'],
  text: ['@note', '@city', '@code', "'n/a'", '@buyer.nick', '@tags[1]', "@attrs['k']"],
  truth: ['@paid', '@qty > 2', '@note IS NULL'],
  time: ['@shipped', '@shipped', "TIMESTAMP '2030-01-02 03:04:05.678'"],
  day: ['@due', "DATE '2030-01-02'", 'CURRENT_DATE'],
  list: ['@tags'],
  map: ['@attrs'],
};

// prettier-ignore
const FORMS: Record<Family, readonly string[]> = {
  int: [
    '(<int> + <int>)', '(<int> * 3)', '(<int> / 2)', 'MOD(<long>, 10)', '(<int> % 4)', 'ABS(<int>)', 'CHAR_LENGTH(<text>)', "POSITION('a' IN <text>)",
    "LOCATE('-', <text>)", 'CARDINALITY(<list>)', 'CAST(<number> AS INT)', 'TRY_CAST(@note AS INT)', 'COALESCE(<int>, 0)', 'IF(<truth>, <int>, <int>)',
    'TIMESTAMPDIFF(MINUTE, <time>, <time>)', 'CASE WHEN <truth> THEN <int> ELSE <int> END', 'NULLIF(<int>, 0)', 'ASCII(<text>)',
    "JSON_VALUE(@note, '$.n' RETURNING INTEGER)", "INSTR(<text>, 'x')", 'GREATEST(<int>, <int>)', 'SIGN(<int>)',
  ],
  long: [
    '(<long> - <int>)', '(<long> / 1000)', 'EXTRACT(DAY FROM <time>)', 'HOUR(<time>)', 'YEAR(<day>)', 'DAYOFWEEK(<day>)', 'UNIX_TIMESTAMP(@note)',
    'CAST(<int> AS BIGINT)', 'IFNULL(<long>, -1)', 'LEAST(<long>, <int>)', 'CASE @qty WHEN 1 THEN <long> WHEN 2 THEN <int> END', 'QUARTER(<day>)',
  ],
  number: [
    '(<number> + <number>)', '(<number> - <int>)', '(<number> * <number>)', '(<number> * <long>)', '(@price / <number>)', '(<int> / 3.0)', 'ROUND(<number>, 1)',
    'FLOOR(<number>)', 'CEIL(<number>)', 'ABS(<number>)', 'POWER(<number>, 2)', 'SQRT(@weight)', 'LN(@weight)', 'CAST(<long> AS DECIMAL(20, 4))',
    'COALESCE(<number>, 0)', 'CASE WHEN <truth> THEN <number> ELSE <int> END', 'IF(<truth>, <number>, <number>)', 'TRUNCATE(@price, 1)', '(-@price)', 'RAND()',
  ],
  text: [
    'UPPER(<text>)', 'LOWER(<text>)', 'TRIM(<text>)', '(<text> || <text>)', "CONCAT(<text>, '-', <text>)", "CONCAT_WS('/', <text>, <text>)", 'SUBSTRING(<text>, 1, 3)',
    'SUBSTRING(<text> FROM 2)', "REPLACE(<text>, 'a', 'b')", "REGEXP_EXTRACT(<text>, '(a+)', 1)", "REGEXP_REPLACE(<text>, ' +', '')", "SPLIT_INDEX(<text>, ',', 0)",
    "DATE_FORMAT(<time>, 'yyyyMMdd')", 'FROM_UNIXTIME(<long>)', 'CAST(<number> AS STRING)', 'CAST(<int> AS VARCHAR(12))', 'MD5(<text>)', 'SHA256(<text>)',
    "COALESCE(<text>, 'none')", "CASE WHEN <truth> THEN 'yes' ELSE 'no' END", 'IF(<truth>, <text>, <text>)', "JSON_VALUE(@note, '$.a')", "LPAD(<text>, 8, '0')",
    'LEFT(<text>, 2)', "JSON_OBJECT('n' VALUE <int>)", "ARRAY_JOIN(<list>, ',')", 'INITCAP(<text>)', 'UUID()', 'LTRIM(<text>)', "PARSE_URL(<text>, 'HOST')",
  ],
  truth: [
    '(<number> > <int>)', '(@city = <text>)', '(<truth> AND <truth>)', '(<truth> OR NOT <truth>)', "(<text> LIKE 'a%')", '(<int> BETWEEN 1 AND 9)',
    "(@city IN ('x', 'yz'))", '(<time> < <time>)', '(<long> IS NOT NULL)', "REGEXP(<text>, '^a')", "ARRAY_CONTAINS(<list>, 'a')", '(@id IS DISTINCT FROM <long>)',
  ],
  time: [
    "(<time> + INTERVAL '8' HOUR)", 'TIMESTAMPADD(MINUTE, <int>, <time>)', 'TO_TIMESTAMP(@note)', 'CAST(<day> AS TIMESTAMP(3))', 'FLOOR(<time> TO HOUR)',
    'COALESCE(<time>, <time>)', 'CAST(TO_TIMESTAMP_LTZ(<long>, 3) AS TIMESTAMP(3))', 'LOCALTIMESTAMP',
  ],
  day: ['CAST(<time> AS DATE)', 'TO_DATE(@note)', "(<day> - INTERVAL '1' MONTH)", 'TIMESTAMPADD(DAY, 1, <day>)'],
  list: ["SPLIT(@note, ',')", 'ARRAY[<text>, @note]', 'ARRAY_DISTINCT(<list>)', 'MAP_KEYS(<map>)', 'ARRAY_CONCAT(<list>, <list>)'],
  map: ['STR_TO_MAP(@note)', "MAP['a', @note, 'bc', <text>]"],
};

// prettier-ignore
const AGGREGATES: readonly (readonly [Family, string])[] = [
  ['long', 'COUNT(*)'], ['long', 'COUNT(DISTINCT <text>)'], ['long', 'COUNT(*) FILTER (WHERE <truth>)'], ['int', 'SUM(<int>)'], ['long', 'SUM(<long>)'],
  ['number', 'SUM(<number>)'], ['number', 'AVG(<number>)'], ['int', 'AVG(@qty)'], ['number', 'MAX(<number>)'], ['text', 'MIN(<text>)'], ['time', 'MAX(@shipped)'],
  ['number', 'SUM(@price) / COUNT(*)'], ['number', 'ROUND(AVG(@price), 2)'], ['number', 'STDDEV_POP(@weight)'],
];

export interface Selected {
  sql: string;
  family: Family;
}

/** `qualifier` is empty, or an alias with its dot. */
export function expression(random: Random, family: Family, qualifier: string, depth: number = 2): string {
  const forms = depth > 0 && random.chance(depth === 2 ? 85 : 35) ? FORMS : LEAVES;
  return fill(random, random.pick(forms[family]), qualifier, depth - 1);
}

export function fill(random: Random, form: string, qualifier: string, depth: number): string {
  return form
    .replaceAll('@', qualifier)
    .replace(/<([a-z]+)>/g, (_, family: Family) => expression(random, family, qualifier, depth));
}

const COMMON: readonly Family[] = [
  'int',
  'int',
  'long',
  'number',
  'number',
  'number',
  'text',
  'text',
  'text',
  'truth',
  'time',
  'day',
  'list',
  'map',
];

export function anyExpression(random: Random, qualifier: string): Selected {
  const family = random.pick(COMMON);
  return { sql: expression(random, family, qualifier), family };
}

export function anyAggregate(random: Random, qualifier: string): Selected {
  const [family, form] = random.pick(AGGREGATES);
  return { sql: fill(random, form, qualifier, 1), family };
}

/** Expressions with one mistake each, by the mistake's name. */
// prettier-ignore
export const WRONG_EXPRESSIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ['unknown column', ['@ctiy', 'UPPER(@notes)', 'CAST(@prize AS STRING)', '@region']],
  ['column in another case', ['@City', 'LOWER(@NOTE)']],
  ['unknown field', ['@buyer.name', '@parts[1].label', '@attrs.colour', '@city.zip']],
  ['unknown qualifier', ['x.city', 'UPPER(ordrs.note)']],
  ['wrong argument', ['UPPER(<int>)', 'CONCAT(<text>, <long>)', "DATE_FORMAT(<long>, 'yyyy')", 'CAST(TO_TIMESTAMP(@epoch_ms) AS STRING)', 'SUBSTRING(<number>, 1)', 'FROM_UNIXTIME(@note)', 'CAST(ROUND(<text>, 1) AS STRING)', 'CAST(YEAR(@note) AS STRING)', 'ARRAY_JOIN(@note, @city)', "DATE_FORMAT(<day>, 'MM')"]],
  ['wrong number of arguments', ['UPPER(<text>, <text>)', 'DATE_FORMAT(<time>)', "REPLACE(<text>, 'a')", 'IF(<truth>, <text>)', 'LPAD(<text>, 3)']],
  ['wrong operands', ['<text> + <text>', '<text> || <int>', 'CAST(<time> - <time> AS STRING)', 'CAST(<time> + 5 AS STRING)', "IF(@qty AND @paid, 'a', 'b')", "IF(@shipped > <long>, 'a', 'b')", "IF(@paid = 1, 'a', 'b')", '@note[1]', "IF(@qty LIKE '1%', 'a', 'b')"]],
  ['string equals number', ["IF(@note = 1, 'a', 'b')", "IF(@qty = '1', 'a', 'b')", "CASE @city WHEN 1 THEN 'a' END"]],
  ['mixed branches', ['CASE WHEN <truth> THEN <text> ELSE <int> END', 'COALESCE(@note, 0)', 'IF(<truth>, <text>, <time>)', 'ARRAY[<text>, <int>][1]']],
  ['impossible cast', ['CAST(CAST(@epoch_ms AS TIMESTAMP(3)) AS STRING)', 'CAST(CAST(@shipped AS BIGINT) AS STRING)', 'CAST(@note AS ARRAY<STRING>)[1]', 'CAST(CAST(@qty AS DATE) AS STRING)']],
  ['untyped NULL', ['NULL', 'IF(<truth>, <text>, NULL)']],
  ['bad literal', ["CAST(@shipped + INTERVAL '120' MINUTE AS STRING)", "CAST(TIMESTAMP '2030-01-02T03:04:05' AS STRING)", "CAST(@due + INTERVAL '1.5' DAY AS STRING)"]],
]);
