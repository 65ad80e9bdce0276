import type { Plan } from './plan';

/** By format or connector: the types that it is known to refuse. */
const refusedTypes: [user: RegExp, type: RegExp][] = [
  [/json|avro|search|parquet|orc/, /MAP<INT|MULTISET<INT/],
  [/csv/, /MAP|MULTISET|ARRAY<(ARRAY|ROW)|tags ARRAY/],
  [/avro/, /TIMESTAMP($|\(9|_LTZ|.*LOCAL)/],
  [/^mongodb$/, /FLOAT|SMALLINT|DATE/],
  [/jdbc/, /TIMESTAMP\(0/],
];

/** By connector: an option that needs another one beside it. */
const companions: [connector: RegExp, option: RegExp, companion: string][] = [
  [/jdbc/, /^scan\.partition\.(num|lower|upper)/, 'scan.partition.column'],
  [/jdbc/, /^lookup\.cache\.ttl/, 'lookup.cache.max-rows'],
  [/jdbc/, /^lookup\.cache\.max-rows/, 'lookup.cache.ttl'],
  [/./, /^lookup\.cache=partial/i, 'lookup.partial-cache.max-rows'],
  [/./, /^sink\.delivery-guarantee=exactly/i, 'sink.transactional-id-prefix'],
  [/upsert/, /^sink\.buffer-flush\.interval/, 'sink.buffer-flush.max-rows'],
  [/upsert/, /^sink\.buffer-flush\.max-rows/, 'sink.buffer-flush.interval'],
  [/kafka/, /avro\.codec/, 'path'],
  [/postgres/, /^scan\.startup\.mode/, 'scan.incremental.snapshot.enabled'],
  [/opensearch/, /^sink\.bulk-flush\.backoff\.strategy/, 'sink.bulk-flush.backoff.delay'],
];

/** Whether the freely picked types and options fit together, so that a mistake put into the plan is its only one. */
export function isSound({ connector, format, columns, options, use }: Plan): boolean {
  const user = format?.name ?? connector;
  if (connector === 'filesystem' && user === 'debezium-json' && options['auto-compaction'] && use !== 'source')
    return false;
  const settings = Object.entries(options).map(([key, value]) => `${key}=${value}`);
  return (
    refusedTypes.every(([name, type]) => !name.test(user) || !columns.some((column) => type.test(column.type))) &&
    companions.every(
      ([name, option, companion]) =>
        !name.test(connector) || companion in options || !settings.some((setting) => option.test(setting)),
    )
  );
}
