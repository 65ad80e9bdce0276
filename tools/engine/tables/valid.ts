import type { OptionFacts } from '../facts';
import { readFacts } from '../facts';
import type { Recipe } from './connectors';
import { isChangeFormat, recipes } from './connectors';
import type { Options, Plan, PlannedColumn } from './plan';
import { keyOn, watermarkOn } from './plan';
import type { Random } from '../../random';

export const facts = readFacts('1.20');

const tableNames = ['orders', 'clicks', 'Readings', 'fares_2024', '`order`', '`daily-totals`', 'trips', 'stock'];
const idNames = ['id', 'order_id', 'userId', 'seq'];
const columnNames = [
  'name',
  'type',
  'data',
  'amount',
  'city',
  'level',
  'source',
  'note',
  '`value`',
  '`from`',
  'unitPrice',
  'state',
  'version',
];
const plainTypes = [
  'STRING',
  'STRING',
  'INT',
  'INTEGER',
  'BIGINT',
  'DOUBLE',
  'FLOAT',
  'BOOLEAN',
  'DATE',
  'SMALLINT',
  'VARCHAR(40)',
  'VARCHAR',
  'DECIMAL(12, 2)',
  'NUMERIC(5)',
  'DECIMAL',
  'TIMESTAMP(3)',
  'DOUBLE PRECISION',
  'string',
];
export const richTypes = [
  'TINYINT',
  'CHAR(2)',
  'BYTES',
  'BINARY(4)',
  'VARBINARY(16)',
  'TIME',
  'TIME(3)',
  'TIMESTAMP',
  'TIMESTAMP(9)',
  'TIMESTAMP_LTZ(3)',
  'TIMESTAMP(3) WITH LOCAL TIME ZONE',
  'DECIMAL(38, 18)',
  'ARRAY<STRING>',
  'INT ARRAY',
  'ARRAY<ARRAY<INT>>',
  'MAP<STRING, BIGINT>',
  'MAP<INT, STRING>',
  'MULTISET<STRING>',
  'MULTISET<INT>',
  'ROW<lat DOUBLE, lon DOUBLE>',
  'ROW(code INT, tags ARRAY<STRING>)',
  'ARRAY<ROW<sku STRING, qty INT>>',
];
const weightedRecipes = recipes.flatMap((recipe) => Array<Recipe>(recipe.weight).fill(recipe));

/** A table that is meant to work. Its options and types are picked freely, so the engines have the last word. */
export function validPlan(random: Random): { plan: Plan; recipe: Recipe } {
  const recipe = random.pick(weightedRecipes);
  const { connector } = recipe;
  const format = recipe.formats && random.pick(recipe.formats);
  const plan: Plan = {
    name: random.pick(tableNames),
    connector,
    isTemporary: random.chance(10),
    columns: columnsOf(recipe, format, random),
    elements: [],
    clauses: random.chance(10) ? ["COMMENT 'It''s a table'"] : [],
    options: { connector, ...recipe.options },
    rawOptions: [],
    use: random.chance(25) ? 'unused' : random.pick(recipe.uses),
    before: [],
    after: [],
  };
  if (format) addFormat(plan, format, random);
  if (recipe.variants && format !== 'raw' && random.chance(45)) setOptions(plan, random.pick(recipe.variants));
  addSimpleOption(plan, '', facts.connectors[connector]?.options ?? {}, random);

  const refusesKey = connector === 'kafka' && !isChangeFormat(format ?? '');
  if (recipe.key === 'needed' || (!refusesKey && random.chance(40))) addKey(plan, random);
  if (connector !== 'hbase-2.2') addDerivedColumns(plan, random);
  const last = plan.columns.at(-1);
  if (connector === 'filesystem' && plan.columns.length > 2 && last?.type === 'STRING')
    plan.clauses.push(`PARTITIONED BY (${last.name})`);
  return { plan, recipe };
}

/** `@id` stands for the first column's name. */
export function setOptions(plan: Plan, options: Options, prefix: string = ''): void {
  const fill = (text: string): string => text.replace('@id', plan.columns[0].name);
  for (const [key, value] of Object.entries(options)) plan.options[prefix + fill(key)] = value && fill(value);
}

function columnsOf({ connector, types }: Recipe, format: string | undefined, random: Random): Plan['columns'] {
  const id = { name: connector === 'mongodb-cdc' ? '_id' : random.pick(idNames), type: random.pick(['INT', 'BIGINT']) };
  if (format === 'raw') return [id];
  const others = random.some(columnNames, 1 + random.below(4)).map((name): PlannedColumn => {
    const type = random.pick(types === 'all' && random.chance(format ? 12 : 40) ? richTypes : plainTypes);
    if (connector === 'hbase-2.2') return { name, type: `ROW<q1 ${type}, q2 STRING>` };
    return { name, type, tail: random.pick(['', '', '', '', 'NOT NULL', 'NULL', "COMMENT 'A note'"]) };
  });
  return [id, ...others];
}

function addFormat(plan: Plan, name: string, random: Random): void {
  const isValueFormat = plan.connector === 'upsert-kafka' || (plan.connector === 'kafka' && random.chance(35));
  const prefix = `${isValueFormat ? 'value.' : ''}${name}.`;
  plan.format = { name, prefix };
  plan.options[isValueFormat ? 'value.format' : 'format'] = name;
  if (name.endsWith('confluent')) plan.options[`${prefix}url`] = 'http://registry:8081';
  addSimpleOption(plan, prefix, facts.formats[name]?.options ?? {}, random);
}

/** Sometimes sets one more of the factory's options, to its default or another value of its kind. */
function addSimpleOption(plan: Plan, prefix: string, options: Record<string, OptionFacts>, random: Random): void {
  const free = Object.entries(options).filter(
    ([key, option]) =>
      !(prefix + key in plan.options) && !key.includes('#') && !key.endsWith('.mode') && valuesOf(option).length > 0,
  );
  if (free.length === 0 || random.chance(50)) return;
  const [key, option] = random.pick(free);
  plan.options[prefix + key] = random.pick(valuesOf(option));
}

function valuesOf({ kind, values = [], default: given, list }: OptionFacts): string[] {
  if (kind === 'boolean') return ['true', 'false', 'TRUE'];
  if (kind === 'enum') return [...values, ...values.map((value) => value.toLowerCase())];
  if (kind === 'duration') return ['30 s', '2min', '5000', '1 h'];
  if (kind === 'memorysize') return ['2mb', '64 MB'];
  if (kind === 'integer' || kind === 'long') return [given ?? '4', '8'];
  return given && !list && /^[\w.-]+$/.test(given) ? [given] : [];
}

function addKey(plan: Plan, random: Random): void {
  const [id] = plan.columns;
  if (random.chance(20)) id.tail = 'PRIMARY KEY NOT ENFORCED';
  else plan.key = `${random.chance(20) ? 'CONSTRAINT pk ' : ''}${keyOn(id.name)}`;
}

function addDerivedColumns(plan: Plan, random: Random): void {
  const id = plan.columns[0].name;
  const computed = [
    `${id} * 2`,
    `CAST(${id} AS STRING)`,
    'PROCTIME()',
    `${id} > 0`,
    `MOD(${id}, 10)`,
    'CURRENT_TIMESTAMP',
    `${id} / 100.0`,
    `CONCAT('n', CAST(${id} AS STRING))`,
  ];
  if (random.chance(30)) plan.elements.push(`derived AS ${random.pick(computed)}`);

  const metadata = Object.entries(facts.connectors[plan.connector]?.readableMetadata ?? {}).filter(
    ([key]) => !key.startsWith('value.'),
  );
  if (metadata.length > 0 && random.chance(30)) {
    const [key, type] = random.pick(metadata);
    const declared = type.replace(/ NOT NULL$/, '');
    plan.elements.push(
      random.chance(50) ? `\`${key}\` ${declared} METADATA VIRTUAL` : `meta ${declared} METADATA FROM '${key}' VIRTUAL`,
    );
  }

  if (plan.use === 'lookup' || !random.chance(30)) return;
  if (plan.format?.name === 'raw' || random.chance(40)) plan.elements.push(`happened AS TO_TIMESTAMP_LTZ(${id}, 3)`);
  else plan.columns.push({ name: 'happened', type: random.pick(['TIMESTAMP(3)', 'TIMESTAMP(0)']) });
  plan.watermark = random.chance(75) ? watermarkOn('happened') : 'WATERMARK FOR happened AS happened';
}
