import type { Options, Use } from './plan';

/** What a working table of one connector looks like. It is written apart from the product's own records. */
export interface Recipe {
  connector: string;
  /** How often it is picked. */
  weight: number;
  uses: Use[];
  options: Options;
  formats?: string[];
  key: 'needed' | 'free';
  /** The types beyond the plain ones that it takes. */
  types: 'plain' | 'all';
  /** Sets of options that work together. */
  variants?: Options[];
  /** Sets of options that break one of its rules, in at least one role. */
  breaches?: Options[];
}

const changeFormats = ['debezium-json', 'canal-json', 'maxwell-json', 'ogg-json'];
const broker = { topic: 'events', 'properties.bootstrap.servers': 'broker:9092' };
const account = {
  hostname: 'db',
  username: 'reader',
  password: 'secret',
  'database-name': 'shop',
  'table-name': 'items',
};

const kafka: Recipe = {
  connector: 'kafka',
  weight: 14,
  uses: ['source', 'sink'],
  options: { ...broker, 'properties.group.id': 'readers' },
  formats: [
    'json',
    'json',
    'json',
    'csv',
    'csv',
    'avro',
    'avro-confluent',
    'debezium-avro-confluent',
    'raw',
    ...changeFormats,
  ],
  key: 'free',
  types: 'all',
  variants: [
    { 'scan.startup.mode': 'earliest-offset', 'properties.group.id': null },
    { 'scan.startup.mode': 'timestamp', 'scan.startup.timestamp-millis': '1700000000000' },
    {
      'scan.startup.mode': 'specific-offsets',
      'scan.startup.specific-offsets': 'partition:0,offset:4;partition:1,offset:9',
    },
    { 'scan.bounded.mode': 'timestamp', 'scan.bounded.timestamp-millis': '1800000000000' },
    { 'sink.delivery-guarantee': 'exactly-once', 'sink.transactional-id-prefix': 'tx' },
    { 'sink.partitioner': 'fixed', 'properties.linger.ms': '20' },
    { 'key.format': 'json', 'key.fields': '@id' },
    { 'key.format': 'raw', 'key.fields': '@id', 'value.fields-include': 'EXCEPT_KEY' },
    { 'scan.watermark.idle-timeout': '1 min' },
  ],
  breaches: [
    { 'topic-pattern': 'events-.*' },
    { topic: null, 'topic-pattern': 'events-.*' },
    { topic: 'events;audits' },
    { topic: null },
    { 'scan.startup.mode': 'timestamp' },
    { 'scan.startup.mode': 'specific-offsets' },
    { 'scan.startup.mode': 'specific-offsets', 'scan.startup.specific-offsets': '0:42' },
    { 'scan.bounded.mode': 'timestamp' },
    { 'scan.bounded.mode': 'specific-offsets' },
    { 'sink.delivery-guarantee': 'exactly-once' },
    { 'sink.partitioner': 'round-robin', 'key.format': 'json', 'key.fields': '@id' },
    { 'key.format': 'json' },
    { 'key.fields': '@id' },
    { 'key.format': 'json', 'key.fields': 'absent' },
    { 'key.format': 'debezium-json', 'key.fields': '@id' },
    { 'key.format': 'json', 'key.fields': '@id', 'key.fields-prefix': 'k_', 'value.fields-include': 'EXCEPT_KEY' },
    { 'key.format': 'json', 'key.fields': '@id', 'key.fields-prefix': '@id' },
    { format: 'json', 'value.format': 'json' },
    { format: null, 'value.format': null },
    { 'group.id': 'readers' },
    { 'properties.bootstrap.servers': null, 'bootstrap.servers': 'broker:9092' },
    { 'sink.parallelism': '0' },
  ],
};

const upsertKafka: Recipe = {
  connector: 'upsert-kafka',
  weight: 5,
  uses: ['source', 'sink'],
  options: { ...broker, 'key.format': 'json' },
  formats: ['json', 'json', 'csv', 'avro', 'avro-confluent'],
  key: 'needed',
  types: 'all',
  variants: [
    { 'sink.buffer-flush.max-rows': '100', 'sink.buffer-flush.interval': '1 s' },
    { 'key.format': 'raw' },
    { 'value.fields-include': 'EXCEPT_KEY' },
  ],
  breaches: [
    { 'scan.startup.mode': 'earliest-offset' },
    { 'key.fields': '@id' },
    { 'sink.buffer-flush.max-rows': '100' },
    { 'sink.buffer-flush.interval': '1 s' },
    { 'value.format': 'debezium-json' },
    { 'key.format': 'canal-json' },
    { 'value.format': null, format: 'json' },
    { 'key.fields-prefix': 'k_' },
    { 'sink.delivery-guarantee': 'exactly-once' },
  ],
};

function jdbc(url: string, weight: number): Recipe {
  const partitions = {
    'scan.partition.column': '@id',
    'scan.partition.num': '4',
    'scan.partition.lower-bound': '0',
    'scan.partition.upper-bound': '99',
  };
  return {
    connector: 'jdbc',
    weight,
    uses: ['source', 'sink', 'lookup'],
    options: { url, 'table-name': 'items' },
    key: 'free',
    types: 'plain',
    variants: [
      { username: 'writer', password: 'secret' },
      partitions,
      { 'lookup.cache': 'PARTIAL', 'lookup.partial-cache.max-rows': '500' },
    ],
    breaches: [
      { username: 'writer' },
      { password: 'secret' },
      { 'scan.partition.column': '@id' },
      { ...partitions, 'scan.partition.lower-bound': '100' },
      { 'lookup.cache.max-rows': '100' },
      { 'lookup.cache': 'PARTIAL' },
      { 'sink.max-retries': '-1' },
      { 'lookup.max-retries': '-1' },
      { 'connection.max-retry-timeout': '100 ms' },
      { url: url.replace('jdbc:', '') },
      { user: 'writer' },
      { format: 'json' },
    ],
  };
}

function search(connector: string, options: Options = {}): Recipe {
  return {
    connector,
    weight: 1,
    uses: ['sink'],
    options: { hosts: 'http://search:9200', index: 'items', ...options },
    key: 'free',
    types: 'all',
    variants: [{ username: 'writer', password: 'secret' }, { hosts: 'http://a:9200;http://b:9200' }],
    breaches: [
      { hosts: 'search:9200' },
      { hosts: 'http://search' },
      { index: '' },
      { username: 'writer' },
      { 'sink.bulk-flush.max-size': '100 kb' },
      { 'sink.bulk-flush.max-actions': '-5' },
      { 'sink.bulk-flush.backoff.max-retries': '0' },
      { 'document-type': connector === 'elasticsearch-6' ? null : 'item' },
    ],
  };
}

function changeSource(connector: string, options: Options, breaches: Options[] = []): Recipe {
  const common: Options[] = [{ 'scan.startup.mode': 'newest' }, { format: 'json' }];
  const weight = breaches.length > 0 ? 2 : 1;
  return {
    connector,
    weight,
    uses: ['source'],
    options,
    key: 'needed',
    types: 'plain',
    variants: [{ 'scan.startup.mode': 'latest-offset' }],
    breaches: [...common, ...breaches],
  };
}

export const recipes: Recipe[] = [
  kafka,
  upsertKafka,
  jdbc('jdbc:mysql://db:3306/shop', 3),
  jdbc('jdbc:postgresql://db:5432/shop', 3),
  jdbc('jdbc:oracle:thin:@db:1521:shop', 1),
  jdbc('jdbc:sqlserver://db:1433', 1),
  {
    connector: 'filesystem',
    weight: 6,
    uses: ['source', 'sink'],
    options: { path: 'file:///data/items' },
    formats: ['json', 'csv', 'avro', 'parquet', 'orc', 'raw', 'debezium-json'],
    key: 'free',
    types: 'all',
    variants: [{ 'source.monitor-interval': '10 s' }, { 'auto-compaction': 'true', 'compaction.file-size': '64MB' }],
    breaches: [
      { path: '' },
      { 'sink.partition-commit.watermark-time-zone': 'UTC+8' },
      { format: null, 'value.format': 'json' },
      { 'sink.parallelism': '0' },
    ],
  },
  {
    connector: 'datagen',
    weight: 6,
    uses: ['source'],
    options: {},
    key: 'free',
    types: 'all',
    variants: [
      { 'fields.@id.kind': 'sequence', 'fields.@id.start': '1', 'fields.@id.end': '100' },
      { 'fields.@id.min': '1', 'fields.@id.max': '100' },
      { 'fields.@id.null-rate': '0.1' },
    ],
    breaches: [
      { 'fields.@id.kind': 'sequence' },
      { 'fields.@id.kind': 'sequence', 'fields.@id.start': '1' },
      { 'fields.@id.kind': 'serial' },
      { 'fields.@id.start': '1', 'fields.@id.end': '100' },
      { 'fields.@id.kind': 'sequence', 'fields.@id.start': '1', 'fields.@id.end': '9', 'fields.@id.max': '5' },
      { 'fields.@id.length': '5' },
      { 'fields.@id.min': 'one' },
      { 'fields.@id.min': '1.5' },
      { 'fields.absent.min': '1' },
      { format: 'json' },
    ],
  },
  {
    connector: 'print',
    weight: 2,
    uses: ['sink'],
    options: {},
    key: 'free',
    types: 'all',
    breaches: [{ format: 'json' }],
  },
  { connector: 'blackhole', weight: 2, uses: ['sink'], options: {}, key: 'free', types: 'all' },
  search('elasticsearch-6', { 'document-type': 'item' }),
  search('elasticsearch-7'),
  search('opensearch'),
  {
    connector: 'hbase-2.2',
    weight: 2,
    uses: ['source', 'sink', 'lookup'],
    options: { 'table-name': 'items', 'zookeeper.quorum': 'zk:2181' },
    key: 'free',
    types: 'plain',
    variants: [{ 'properties.hbase.security.authentication': 'simple' }],
  },
  {
    connector: 'mongodb',
    weight: 2,
    uses: ['source', 'sink', 'lookup'],
    options: { uri: 'mongodb://db:27017', database: 'shop', collection: 'items' },
    key: 'free',
    types: 'plain',
    breaches: [
      { 'sink.delivery-guarantee': 'exactly-once' },
      { 'scan.fetch-size': '-1' },
      { 'scan.partition.size': '10 kb' },
    ],
  },
  changeSource('mysql-cdc', account, [
    { 'server-id': '5400..5404' },
    { 'scan.startup.mode': 'timestamp' },
    { 'scan.startup.mode': 'specific-offset' },
    { 'scan.incremental.snapshot.chunk.size': '1' },
    { 'connection.pool.size': '1' },
    { 'table-name': 'items_(' },
  ]),
  changeSource('postgres-cdc', { ...account, 'schema-name': 'public', 'slot.name': 'flink' }, [
    { 'changelog-mode': 'append' },
  ]),
  changeSource('oracle-cdc', { ...account, port: '1521', 'schema-name': 'SHOP' }),
  changeSource('sqlserver-cdc', account),
  changeSource('mongodb-cdc', { hosts: 'db:27017', database: 'shop', collection: 'items' }),
];

export function isChangeFormat(name: string): boolean {
  return changeFormats.includes(name) || name === 'debezium-avro-confluent';
}

/** By format, without the prefix. */
export const formatBreaches: Record<string, Options[]> = {
  json: [
    { 'fail-on-missing-field': 'true', 'ignore-parse-errors': 'true' },
    { 'timestamp-format.standard': 'iso-8601' },
    { 'timestamp-format.standard': 'RFC-3339' },
    { 'map-null-key.mode': 'SKIP' },
    { 'field-delimiter': ';' },
    { 'schema-include': 'true' },
  ],
  csv: [
    { 'field-delimiter': '||' },
    { 'quote-character': '""' },
    { 'quote-character': '|', 'disable-quote-character': 'true' },
    { 'escape-character': '' },
    { 'array-element-delimiter': '::' },
    { 'ignore-first-line': 'true' },
    { 'line-delimiter': '\\n' },
  ],
  raw: [{ charset: 'UTF-99' }, { endianness: 'middle' }],
  avro: [{ encoding: 'text' }, { 'ignore-parse-errors': 'true' }],
  'avro-confluent': [{ url: null }, { 'ignore-parse-errors': 'true' }],
  'debezium-json': [{ 'timestamp-format.standard': 'ISO' }, { 'fail-on-missing-field': 'true' }],
  'canal-json': [{ 'schema-include': 'true' }, { 'map-null-key.mode': 'SKIP' }],
};
