/** Types, and for each family of types the values that fit it, nearly fit it, or are often sent for it by mistake. */

const words = (text: string): string[] => text.trim().split(/\s+/);
const quoted = (texts: string[]): string[] => texts.map((text) => JSON.stringify(text));

const integers = words(`0 -0 7 -7 127 128 -128 -129 255 32767 32768 2147483647 2147483648 -2147483648 -2147483649
  16777217 123456789 9007199254740993 9223372036854775807 9223372036854775808 -9223372036854775808 1000000000000000000000000`);
const fractions =
  words(`0.0 -0.0 4.0 2.5 -2.5 2.9 -7.9 0.1 0.005 1.005 1.50 100.00 999.994 999.995 0.0005 0.00000001 1e2 1E+3 2.5e7
  1.5e-3 1e21 1e40 1e400 1e-400 3.4028236e38 2147483647.5 12345678.901234567890123 9007199254740993.0 0.30000000000000004`);
const numberTexts = [
  ...words('+5 007 .5 5. 1,000 1,5 1_000 0x10 1f 2d NaN Infinity -Infinity inf 1e - 12abc $5'),
  ' 7 ',
  ' 2.25',
  '1 000',
  '',
];
const booleanTexts = [...words('true false TRUE True False yes no 1 0 t Y null'), ' true ', ''];
const dates = [
  ...words('2024-02-29 2023-02-29 2023-02-30 2023-04-31 1969-12-31 2023-5-6 2023-13-01 20230506 2023/05/06 06.05.2023'),
  ' 2023-05-06',
  '2023-05-06 07:08:09',
  '',
];
const times = [
  ...words(
    '07:08:09 23:59:59 00:00:00 07:08 7:08:09 07:08:09.5 07:08:09.120 07:08:09.123456 24:00:00 07:60:00 07:08:60 07:08:09Z',
  ),
  ' 07:08:09',
  '',
];
const timestamps = [' ', 'T'].flatMap((separator) =>
  words(
    '07:08:09 07:08:09.5 07:08:09.120 07:08:09.123456 07:08:09.123456789 07:08:09.1234567891 07:08:09. 07:08 7:08:09 24:00:00 23:59:60',
  )
    .map((time) => `2023-05-06${separator}${time}`)
    .concat(['2023-02-30', '2024-02-29', '1969-12-31', '2023-05-32'].map((date) => `${date}${separator}10:00:00.25`))
    .flatMap((local) => [local, `${local}Z`]),
);
const oddTimestamps = [
  '2023-05-06',
  '2023-05-06T07:08:09+00:00',
  '2023-05-06 07:08:09+08:00',
  '2023-05-06t07:08:09',
  ' 2023-05-06 07:08:09',
  '1683356889000',
  '',
];
const strings = [
  'plain',
  '',
  ' padded ',
  'café 日本 🙂',
  'say "hi"',
  'a,b',
  'a;b',
  'back\\slash',
  'null',
  'NULL',
  'n/a',
  '#note',
  "it's",
  '{"a":1}',
];
const base64 = [
  'aGVsbG8=',
  'aGVsbG8',
  'aGk=',
  'aA==',
  'aA=',
  'aGVs bG8=',
  'aGV sbG8=',
  'aGk=aGk=',
  '5pel5pys',
  'a-_b',
  '',
  'hello world',
];

export interface Family {
  types: string[];
  /** As JSON. */
  values: string[];
  /** As the text of a CSV field. */
  texts: string[];
}

function scalars(types: string[], bare: string[], texts: string[]): Family {
  return { types, values: [...bare, ...quoted(texts), 'null'], texts: [...bare, ...texts] };
}

const numbers = [...integers, ...fractions];
const someNumbers = numbers.filter((_, index) => index % 3 === 0);

export const scalarFamilies: Family[] = [
  scalars(words('TINYINT SMALLINT INT BIGINT'), [...numbers, 'true'], [...someNumbers, ...numberTexts]),
  scalars(words('FLOAT DOUBLE'), [...numbers, 'false'], [...someNumbers, ...numberTexts]),
  scalars(
    ['DECIMAL', 'DECIMAL(5, 2)', 'DECIMAL(3, 3)', 'DECIMAL(38, 18)'],
    [...numbers, 'true'],
    [...someNumbers, ...numberTexts],
  ),
  scalars(['BOOLEAN'], words('true false 1 0 1.0'), booleanTexts),
  scalars(['STRING', 'VARCHAR(3)', 'CHAR(8)'], [...numbers, 'true'], strings),
  scalars(['BYTES', 'VARBINARY(2)'], words('12 true'), base64),
  scalars(['DATE'], ['19483'], dates),
  scalars(['TIME', 'TIME(3)'], ['25689000'], times),
  scalars(
    ['TIMESTAMP(0)', 'TIMESTAMP(3)', 'TIMESTAMP', 'TIMESTAMP(9)'],
    ['1683356889000'],
    [...timestamps, ...oddTimestamps],
  ),
  scalars(['TIMESTAMP_LTZ(3)', 'TIMESTAMP_LTZ(6)'], ['1683356889000'], [...timestamps, ...oddTimestamps]),
];

export const nestedFamilies: Family[] = [
  {
    types: ['ARRAY<INT>', 'ARRAY<STRING>', 'ARRAY<DECIMAL(4, 1)>', 'ARRAY<BOOLEAN>'],
    values: ['[]', '[1]', '[1,"2",3.25]', '[null,4]', '["x",5]', '[true,""]', '4', '"[1]"', 'null'],
    texts: ['', '1', '1;2;3', '1;;3', '1;', ';', '1; 2', 'x;2', '1|2', 'n/a', '1;n/a', '2.25;true'],
  },
  {
    types: ['ROW<a INT, b STRING>', 'ROW<a DOUBLE, b DATE>'],
    values: [
      '{}',
      '{"a":1,"b":"x"}',
      '{"b":"2023-05-06","a":2.5}',
      '{"a":"x"}',
      '{"A":1,"c":{"a":2}}',
      '{"a":null,"b":null}',
      '3',
      '"{}"',
      'null',
    ],
    texts: ['', '1;x', '1', '1;x;y', 'x;y', '2.5;2023-05-06', '1;', 'n/a', 'n/a;n/a', '1|x'],
  },
];

/** What only JSON can hold. */
export const deepFamilies: Family[] = [
  {
    types: ['MAP<STRING, INT>', 'MAP<STRING, STRING>', 'MULTISET<STRING>'],
    values: ['{}', '{"k":1}', '{"k":null}', '{"k":"x"}', '{"k":1,"k":2}', '{"":2.5}', '7', '"k"', 'null'],
    texts: [],
  },
  {
    types: ['ARRAY<ROW<a INT, b ARRAY<STRING>>>'],
    values: ['[{"a":1,"b":["x",2]}]', '[{},null]', '[{"a":"x","b":[]},{"a":2}]', '[{"b":"x"}]', '[1]'],
    texts: [],
  },
  {
    types: ['ROW<m MAP<STRING, ARRAY<DOUBLE>>, r ROW<t TIMESTAMP(3)>>'],
    values: ['{"m":{"k":[1,1e10]},"r":{"t":"2023-05-06 07:08:09"}}', '{"r":{"t":"2023-05-06T07:08:09"}}', '{"r":{}}'],
    texts: [],
  },
  {
    types: ['STRING'],
    values: [
      '{}',
      '[ ]',
      '{"a": [1, 2.50, "é\\n"], "b": null}',
      '[1e2, 100.0, -0, true]',
      '{"a":1,"a":2}',
      '["\\u0001\\u001f\\/"]',
    ],
    texts: [],
  },
];

/** An object or array where a scalar belongs, and the other way round. */
export const wrongShapes: Family = {
  types: ['INT', 'BOOLEAN', 'DATE', 'ARRAY<INT>', 'MAP<STRING, INT>'],
  values: ['{"n":1}', '[1]', '{"k":1,"l":2}'],
  texts: [],
};
