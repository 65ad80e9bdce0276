// The options of Flink 1.10 and earlier, in today's spelling.

const renamed: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'connector.table': 'table-name',
    'connector.startup-mode': 'scan.startup.mode',
    'connector.specific-offsets': 'scan.startup.specific-offsets',
    'connector.startup-timestamp-millis': 'scan.startup.timestamp-millis',
    'connector.sink-partitioner': 'sink.partitioner',
    'connector.read.fetch-size': 'scan.fetch-size',
    'connector.write.flush.max-rows': 'sink.buffer-flush.max-rows',
    'connector.write.flush.interval': 'sink.buffer-flush.interval',
    'connector.write.max-retries': 'sink.max-retries',
    'connector.key-delimiter': 'document-id.key-delimiter',
    'connector.flush-on-checkpoint': 'sink.flush-on-checkpoint',
    'format.type': 'format',
  }),
);

const renamedPrefixes: readonly (readonly [old: string, current: string])[] = [
  ['connector.read.partition.', 'scan.partition.'],
  ['connector.write.', 'sink.'],
  ['connector.bulk-flush.', 'sink.bulk-flush.'],
  ['connector.', ''],
];

/** What Flink now derives from the table, or no longer needs. */
const dropped =
  /^(connector\.(type|version|property-version|properties\.zookeeper\.connect|properties\.\d+\.value)|update-mode|format\.(derive-schema|property-version|json-schema|schema|fields\..*))$/;

export function modernOptions(legacy: ReadonlyMap<string, string>): Map<string, string> {
  const connector = connectorName(legacy);
  const options = new Map([['connector', connector]]);
  for (const [key, value] of legacy) {
    // Client properties were once numbered pairs of a key and a value.
    const isPair = /^connector\.properties\.\d+\.key$/.test(key);
    const oldKey = isPair ? `connector.properties.${value}` : key;
    if (dropped.test(oldKey) || (oldKey === 'connector.document-type' && connector === 'elasticsearch-7')) continue;
    options.set(modernKey(oldKey, legacy), isPair ? (legacy.get(key.replace(/key$/, 'value')) ?? '') : value);
  }
  return options;
}

function connectorName(legacy: ReadonlyMap<string, string>): string {
  const type = legacy.get('connector.type') ?? '';
  if (type === 'elasticsearch') return legacy.get('connector.version') === '6' ? 'elasticsearch-6' : 'elasticsearch-7';
  return type === 'hbase' ? 'hbase-2.2' : type;
}

function modernKey(key: string, legacy: ReadonlyMap<string, string>): string {
  const known = renamed.get(key);
  if (known !== undefined) return known;
  if (key.startsWith('format.')) return `${legacy.get('format.type') ?? 'format'}${key.slice('format'.length)}`;
  const [old = '', current = ''] = renamedPrefixes.find(([prefix]) => key.startsWith(prefix)) ?? [];
  return current + key.slice(old.length);
}
