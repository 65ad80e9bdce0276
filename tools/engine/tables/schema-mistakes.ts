import type { Change, Context } from './change';
import { hasKey, removeKey, takesColumns, withoutWriting } from './change';
import { keyOn, watermarkOn } from './plan';
import { facts } from './valid';

const usualReserved = [
  'timestamp',
  'time',
  'date',
  'value',
  'user',
  'result',
  'method',
  'default',
  'count',
  'year',
  'position',
  'offset',
  'model',
  'comment',
];

/** Adds a column whose text is the mistake. */
function addColumn({ plan }: Context, name: string, type: string): boolean {
  if (!takesColumns(plan)) return false;
  withoutWriting(plan);
  plan.columns.push({ name, type });
  return true;
}

function withType(types: string[]): Change {
  return (context) => addColumn(context, 'extra', context.random.pick(types));
}

/** Puts this in the place of the key, on a table that has one. */
function withKey(make: (context: Context) => string): Change {
  return (context) => {
    if (!hasKey(context.plan)) return false;
    removeKey(context.plan);
    context.plan.key = make(context);
    return true;
  };
}

/** Adds a column `moment` of one of these types or expressions, and a watermark. */
function withWatermark(definitions: string[], watermarks: string[]): Change {
  return ({ plan, random, id }) => {
    if (plan.watermark || !takesColumns(plan)) return false;
    withoutWriting(plan);
    plan.elements.push(`moment ${random.pick(definitions).replace('@id', id)}`);
    plan.watermark = random.pick(watermarks).replace('@id', id);
    return true;
  };
}

function withClause(make: (context: Context) => string): Change {
  return (context) =>
    !context.plan.clauses.some((clause) => clause.startsWith('PART')) && context.plan.clauses.push(make(context));
}

function generatedColumn({ plan, id }: Context): string {
  plan.elements.push(`twice AS ${id} * 2`);
  return 'twice';
}

export const schemaMistakes: Record<string, Change> = {
  'reserved word': (context) => {
    const { random } = context;
    return addColumn(
      context,
      random
        .pick(random.chance(50) ? usualReserved : facts.reservedWords.filter((word) => /^\w+$/.test(word)))
        .toLowerCase(),
      'STRING',
    );
  },
  'misspelt type': (context) =>
    addColumn(
      context,
      'extra',
      context.random.misspell(context.random.pick(['STRING', 'BIGINT', 'VARCHAR', 'BOOLEAN', 'DOUBLE', 'DECIMAL'])),
    ),
  'type of another system': withType([
    'TEXT',
    'LONG',
    'DATETIME',
    'INT UNSIGNED',
    'BOOL',
    'NUMBER(10, 2)',
    'VARCHAR2(20)',
    'REAL',
    'BLOB',
    'JSONB',
    'UUID',
    'INT8',
    'TIMESTAMP WITH TIME ZONE',
    'INT[]',
    'INTERVAL DAY',
    'VARIANT',
  ]),
  'type parameter': withType([
    'INT(11)',
    'BIGINT(20)',
    'DOUBLE(10, 2)',
    'STRING(20)',
    'DECIMAL(5, 8)',
    'DECIMAL(0)',
    'DECIMAL(40, 2)',
    'VARCHAR(3000000000)',
    'VARCHAR(MAX)',
    'DATE(3)',
    'ARRAY',
    'MAP<STRING>',
    'ROW<a INT, a STRING>',
  ]),
  'habit from other SQL': (context) => {
    const { plan, random } = context;
    const habit = random.below(5);
    if (habit === 0) return addColumn(context, 'extra', 'INT DEFAULT 0');
    if (habit === 1) return addColumn(context, 'extra', 'INT AUTO_INCREMENT');
    if (habit === 2) return plan.rawOptions.push('');
    if (habit === 3) return addColumn(context, 'extra', 'INT\n  other INT');
    plan.options.connector = null;
    return plan.rawOptions.push(
      random.pick([
        `connector = '${plan.connector}'`,
        `"connector" = "${plan.connector}"`,
        `'connector' = ‘${plan.connector}’`,
      ]),
    );
  },
  'duplicate column': (context) => addColumn(context, context.id, 'STRING'),
  'key without NOT ENFORCED': withKey(({ id, random }) => `PRIMARY KEY (${id})${random.pick(['', '', ' ENFORCED'])}`),
  'key on an absent column': withKey(({ id, random }) => keyOn(random.pick([id.toUpperCase(), `${id}s`, 'absent']))),
  'key of the wrong shape': withKey((context) => {
    const { id, random } = context;
    const shape = random.below(4);
    if (shape === 0) return keyOn(generatedColumn(context));
    return shape === 1 ? keyOn(id, id) : `${keyOn(id)},\n  ${shape === 2 ? keyOn(id) : `UNIQUE (${id}) NOT ENFORCED`}`;
  }),
  'two columns of one metadata key': ({ plan }) =>
    plan.connector.endsWith('kafka') &&
    !plan.elements.some((element) => element.includes('topic')) &&
    plan.elements.push(
      "first_topic STRING METADATA FROM 'topic' VIRTUAL",
      "second_topic STRING METADATA FROM 'topic' VIRTUAL",
    ),
  'computed column': (context) => {
    const { plan, random, id } = context;
    const expression = random.chance(35)
      ? `${generatedColumn(context)} + 1`
      : random.pick([
          `${id}x + 1`,
          'more + 1',
          `TO_TIMESTAMP(${id})`,
          `CAST(${id} AS DATE)`,
          `${id} AND TRUE`,
          'UPPER()',
          `SUM(${id})`,
          '(SELECT 1)',
        ]);
    return plan.elements.push(`more AS ${expression}`);
  },
  'watermark on an unfit column': withWatermark(
    [
      'BIGINT',
      'STRING',
      'TIMESTAMP',
      'TIMESTAMP(6)',
      'DATE',
      'INT',
      'AS PROCTIME()',
      'AS CAST(@id AS STRING)',
      'AS CAST(CURRENT_TIMESTAMP AS TIMESTAMP)',
    ],
    [watermarkOn('moment'), watermarkOn('moment'), 'WATERMARK FOR moment AS moment'],
  ),
  'watermark on an absent column': withWatermark(
    ['TIMESTAMP(3)'],
    [watermarkOn('momemt'), watermarkOn('MOMENT'), "WATERMARK FOR moment AS momnet - INTERVAL '1' SECOND"],
  ),
  'watermark expression': withWatermark(
    ['TIMESTAMP(3)'],
    [
      'moment - 5000',
      '@id',
      'CURRENT_TIMESTAMP',
      'CAST(moment AS TIMESTAMP(6))',
      'withOffset(moment, 1000)',
      "moment - INTERVAL '120' SECOND",
      `moment,\n  ${watermarkOn('moment')}`,
    ].map((expression) => `WATERMARK FOR moment AS ${expression}`),
  ),
  'partition key': withClause(
    (context) =>
      `PARTITIONED BY (${context.random.chance(30) ? generatedColumn(context) : context.random.pick(['dt', `${context.id}s`, 'dt STRING'])})`,
  ),
  distribution: withClause((context) => {
    const { random, id } = context;
    if (random.chance(20)) return `DISTRIBUTED BY (${generatedColumn(context)})`;
    return random.pick([
      `DISTRIBUTED BY (${id}s)`,
      'DISTRIBUTED INTO 0 BUCKETS',
      `DISTRIBUTED BY HASH(${id}) INTO 4 BUCKETS`,
    ]);
  }),
};
