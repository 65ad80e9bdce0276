import type { OptionFacts } from '../facts';
import type { Change, Context } from './change';
import { hasKey, removeKey, takesColumns } from './change';
import { formatBreaches } from './connectors';
import type { Options } from './plan';
import { keyOn, printOptions } from './plan';
import { facts, richTypes, setOptions } from './valid';

const wrongValues: Partial<Record<OptionFacts['kind'], string[]>> = {
  boolean: ['yes', '1', 'on'],
  integer: ['ten', '1.5', '10s', '3000000000'],
  long: ['ten', '1e3', '1,000'],
  double: ['half'],
  duration: ['2 weeks', '1.5s', 'soon', '-1'],
  memorysize: ['1.5mb', '64 megs'],
};

/** The options of the connector and of its format, by full key. */
function knownOptions({ plan: { connector, format } }: Context): [string, OptionFacts][] {
  const own = Object.entries(facts.connectors[connector]?.options ?? {});
  const formats = Object.entries(facts.formats[format?.name ?? '']?.options ?? {});
  return [...own, ...formats.map(([key, option]): [string, OptionFacts] => [`${format?.prefix}${key}`, option])].filter(
    ([key]) => !key.includes('#'),
  );
}

function declaredKeys({ plan }: Context): string[] {
  return Object.keys(plan.options).filter((key) => key !== 'connector' && plan.options[key] !== null);
}

function wrongValue(context: Context): [string, string] | undefined {
  const typed = knownOptions(context).filter(([, { kind }]) => kind === 'enum' || kind in wrongValues);
  if (typed.length === 0) return undefined;
  const { random } = context;
  const [key, { kind, values }] = random.pick(typed);
  return [key, values ? random.misspell(random.pick(values)) : random.pick(wrongValues[kind] ?? [])];
}

function renameOption(
  context: Context,
  rename: (key: string) => string,
  test: (key: string) => boolean = () => true,
): boolean {
  const keys = declaredKeys(context).filter(test);
  if (keys.length === 0) return false;
  const key = context.random.pick(keys);
  const { options } = context.plan;
  Object.assign(options, { [rename(key)]: options[key], [key]: null });
  return true;
}

function breakRule({ plan, recipe, random }: Context): unknown {
  const breach = recipe.breaches && random.pick(recipe.breaches);
  if (!breach) return false;
  // Another format would leave the first one's options behind.
  if (
    ('format' in breach || 'value.format' in breach) &&
    plan.format &&
    declaredOfFormat(plan.options, plan.format.prefix)
  )
    return false;
  return setOptions(plan, breach);
}

export const optionMistakes: Record<string, Change> = {
  'misspelt option': (context) => renameOption(context, (key) => context.random.misspell(key)),
  'option in another case': (context) =>
    renameOption(context, (key) => key.replace(/[a-z]/, (letter) => letter.toUpperCase())),
  'option without its prefix': (context) =>
    renameOption(
      context,
      (key) => key.replace(/^\w+\./, ''),
      (key) => key.includes('.'),
    ),
  'option of another connector': ({ plan, random }) =>
    setOptions(
      plan,
      random.pick<Options>([
        { topic: 'events' },
        { path: '/data' },
        { 'rows-per-second': '5' },
        { 'sink.buffer-flush.max-rows': '9' },
        { 'scan.startup.mode': 'latest-offset' },
      ]),
    ),
  'missing option': (context) => {
    const required = knownOptions(context).filter(([, option]) => option.required);
    return required.length > 0 && setOptions(context.plan, { [context.random.pick(required)[0]]: null });
  },
  'repeated option': (context) => {
    const keys = declaredKeys(context);
    if (keys.length === 0) return false;
    const key = context.random.pick(keys);
    return context.plan.rawOptions.push(...printOptions({ [key]: context.plan.options[key] ?? '' }));
  },
  'deprecated option': (context) => {
    const old = knownOptions(context).flatMap(([key, { deprecatedKeys = [], fallbackKeys = [] }]) =>
      [...deprecatedKeys, ...fallbackKeys].map((other) => ({ key, other })),
    );
    const { plan } = context;
    const used = old.find(({ key }) => plan.options[key]);
    if (!used) return plan.connector === 'kafka' && setOptions(plan, { 'sink.semantic': 'at-least-once' });
    const prefix = plan.format && used.key.startsWith(plan.format.prefix) ? plan.format.prefix : '';
    return setOptions(plan, { [prefix + used.other]: plan.options[used.key] ?? '', [used.key]: null });
  },
  'ill-typed option': (context) => {
    const wrong = wrongValue(context);
    return wrong !== undefined && setOptions(context.plan, { [wrong[0]]: wrong[1] });
  },
  'rule between options': breakRule,
  'rule of a format': ({ plan, random }) => {
    const breaches = formatBreaches[plan.format?.name ?? ''];
    return breaches !== undefined && setOptions(plan, random.pick(breaches), plan.format?.prefix);
  },
  'format option under the wrong prefix': ({ plan }) => {
    const { format } = plan;
    if (!format || !/json|csv/.test(format.name)) return false;
    const prefix = format.prefix.startsWith('value.') ? `${format.name}.` : `value.${format.name}.`;
    return setOptions(plan, { 'ignore-parse-errors': 'true' }, prefix);
  },
  'format that the connector cannot use': ({ plan, random }) => {
    if (plan.connector !== 'kafka' || hasKey(plan) || declaredOfFormat(plan.options, plan.format?.prefix)) return false;
    return setOptions(plan, {
      ['format' in plan.options ? 'format' : 'value.format']: random.pick(['parquet', 'orc']),
    });
  },
  'mistake in a hint': (context) => {
    const wrong = wrongValue(context);
    if (!wrong || context.plan.use === 'unused') return false;
    context.plan.hint = context.random.chance(50)
      ? { [wrong[0]]: wrong[1] }
      : { [context.random.misspell(wrong[0])]: '1' };
    return true;
  },
  'legacy options': ({ plan, random }) => {
    if (plan.connector !== 'kafka' && plan.connector !== 'filesystem') return false;
    return setOptions(
      plan,
      random.pick<Options>([
        { 'update-mode': 'append' },
        { 'format.type': 'json' },
        { 'connector.version': 'universal' },
      ]),
    );
  },
  'role that the connector lacks': ({ plan, recipe, random }) => {
    // Newer releases of these than the judge has can be read.
    if (/search/.test(plan.connector)) return false;
    const lacking = (['source', 'sink', 'lookup'] as const).filter((use) => !recipe.uses.includes(use));
    if (lacking.length === 0 || plan.watermark) return false;
    plan.use = random.pick(lacking);
    return true;
  },
  'key that the connector refuses or needs': ({ plan, recipe, id }) => {
    if (recipe.key === 'needed') return removeKey(plan);
    if (plan.connector !== 'kafka' || hasKey(plan)) return false;
    plan.key = keyOn(id);
    return true;
  },
  'type that the format or database refuses': ({ plan, random }) => {
    if (!plan.format && !/jdbc|hbase|mongodb$/.test(plan.connector)) return false;
    const type = random.pick(richTypes);
    if (plan.format?.name === 'raw' && !plan.watermark && plan.elements.length === 0 && random.chance(60))
      plan.columns[0].type = type;
    else
      plan.columns.push({
        name: 'extra',
        type: plan.connector === 'hbase-2.2' && random.chance(70) ? `ROW<q ${type}>` : type,
      });
    return true;
  },
  'metadata key': ({ plan, random }) =>
    plan.elements.push(
      random.pick([
        "more STRING METADATA FROM 'absent' VIRTUAL",
        'sent_at TIMESTAMP_LTZ(3) METADATA VIRTUAL',
        "more TIMESTAMP_LTZ(3) METADATA FROM 'ingestion-timestamp' VIRTUAL",
      ]),
    ),
  'metadata type or direction': ({ plan, random }) => {
    const keys = Object.entries(facts.connectors[plan.connector]?.readableMetadata ?? {});
    if (keys.length === 0 || !takesColumns(plan) || plan.elements.some((element) => element.includes('METADATA')))
      return false;
    const [key, type] = random.pick(keys);
    if (random.chance(50))
      return plan.elements.push(
        `more ${random.pick(['ARRAY<INT>', 'DATE', 'BOOLEAN', 'BIGINT', 'STRING'])} METADATA FROM '${key}' VIRTUAL`,
      );
    return plan.columns.push({ name: 'more', type: type.replace(/ NOT NULL$/, ''), tail: `METADATA FROM '${key}'` });
  },
};

function declaredOfFormat(options: object, prefix: string = ''): boolean {
  return Object.keys(options).some((key) => key.startsWith(prefix));
}
