import type { Finding } from '../../findings/finding';
import { warning } from '../../findings/finding';
import { findOption } from '../../tables/options';
import type { ChangelogMode, Table } from '../../tables/table';
import type { Text } from '../../text/text';
import type { DataType } from '../../types/data-type';
import { bytesType, mapType, plainType, stringType, timeType, withNullable } from '../../types/data-type';
import { condition } from '../blink/define';
import { doubtfulValue, knownOption, optionSetTo } from '../blink/rules';
import { choice, integer, optional } from '../blink/specs';
import type { Connector, MetadataSpec, OptionSpec, RuleContext } from '../connector';
import { changeValue } from '../wording';
import { checkedAgainst, createTablePage } from './manual';
import { confluentFormats } from './formats';
import { registrySchemas } from './schemas';
import { columnsOn, defaultFormat, deriveTopic } from './topic';

export const changelogMode = optional(
  'changelog.mode',
  'How changes are stored. Unless given: upsert with a primary key, append without',
  '变更的存储方式。未设置时：有主键为 upsert，否则为 append',
  { kind: 'enum', values: ['append', 'upsert', 'retract'] },
);

const formatsElsewhere = {
  json: 'json-registry',
  csv: 'raw',
  avro: 'avro-registry',
  'avro-confluent': 'avro-registry',
  protobuf: 'proto-registry',
  'protobuf-registry': 'proto-registry',
  'debezium-json': 'json-debezium-registry',
  'debezium-avro-confluent': 'avro-debezium-registry',
};

function format(side: 'key' | 'value', en: string, zh: string, more: Partial<OptionSpec> = {}): OptionSpec {
  const values = confluentFormats
    .map(({ name }) => name)
    .filter((name) => side === 'value' || !name.includes('debezium'));
  const insteadOf = Object.fromEntries(Object.entries(formatsElsewhere).filter(([, name]) => values.includes(name)));
  return optional(`${side}.format`, en, zh, { kind: 'enum', values, insteadOf, default: defaultFormat, ...more });
}

/** The options that the modes timestamp and specific-offsets need. */
function scanPositions(prefix: string, end: Text): OptionSpec[] {
  const key = `${prefix}.mode`;
  return [
    integer(
      `${prefix}.timestamp-millis`,
      undefined,
      `${end.en} of the mode timestamp, in epoch milliseconds`,
      `timestamp 模式的${end.zh}（毫秒时间戳）`,
      {
        requiredIf: { key, is: ['timestamp'] },
        example: '0',
      },
    ),
    optional(
      `${prefix}.specific-offsets`,
      `${end.en} in each partition, for the mode specific-offsets`,
      `specific-offsets 模式下各分区的${end.zh}`,
      {
        requiredIf: { key, is: ['specific-offsets'] },
        example: 'partition:0,offset:0',
      },
    ),
  ];
}

const options: OptionSpec[] = [
  changelogMode,
  format('key', 'Format of the message key, if the table has a key', '消息键的格式（表有键时生效）'),
  format('value', 'Format of the message value', '消息值的格式', { mistakenKeys: ['format'] }),
  optional(
    'key.fields-prefix',
    'Prefix of the key columns, which the key schema leaves off',
    '键列的前缀，键的 Schema 中不含该前缀',
  ),
  choice(
    'value.fields-include',
    ['except-key', 'all'],
    'Whether the value repeats the key columns',
    '消息值中是否重复包含键列',
  ),
  // One of the manual's examples has this key to the letter, with "format" where a format's name belongs.
  optional(
    'value.format.schema-context',
    'Schema Registry context of the value’s subject',
    '值的 Subject 所在的 Schema Registry 上下文',
  ),
  choice(
    'kafka.cleanup-policy',
    ['delete', 'compact', 'delete-compact'],
    'What becomes of old records',
    '旧记录的清理策略',
    {
      insteadOf: { 'compact,delete': 'delete-compact', 'delete,compact': 'delete-compact' },
      mistakenKeys: ['cleanup.policy'],
    },
  ),
  optional('kafka.retention.time', 'How long records are kept; 0 is for ever', '记录的保留时间，0 表示永久保留', {
    kind: 'duration',
    default: '7 days',
    insteadOf: { '-1': '0', forever: '0', infinite: '0' },
    mistakenKeys: ['retention.ms', 'kafka.retention.ms'],
  }),
  optional(
    'kafka.retention.size',
    'Size of a partition at which old records go; 0 is no limit',
    '分区达到该大小后清理旧记录，0 表示不限',
    {
      kind: 'size',
      default: '0',
      insteadOf: { '-1': '0' },
      mistakenKeys: ['retention.bytes', 'kafka.retention.bytes'],
    },
  ),
  optional('kafka.compaction.time', 'How long a record is safe from compaction', '记录在多长时间内不被压实', {
    kind: 'duration',
  }),
  optional('kafka.max-message-size', 'Largest message', '单条消息的大小上限', {
    kind: 'size',
    default: '2097164 bytes',
  }),
  optional(
    'kafka.message-timestamp-type',
    'Which time a record carries, such as create-time',
    '记录携带哪种时间，例如 create-time',
  ),
  choice(
    'kafka.producer.compression.type',
    ['none', 'gzip', 'snappy', 'lz4', 'zstd'],
    'Compression of written records',
    '写入记录的压缩方式',
  ),
  choice(
    'kafka.consumer.isolation-level',
    ['read-committed', 'read-uncommitted'],
    'Whether reading waits for transactions to commit',
    '读取时是否等待事务提交',
  ),
  choice(
    'error-handling.mode',
    ['fail', 'ignore', 'log'],
    'What a record that cannot be decoded does to the statement',
    '遇到无法解码的记录时如何处理',
  ),
  optional('error-handling.log.target', 'Dead-letter table of the mode log', 'log 模式使用的死信表', {
    default: 'error_log',
  }),
  choice(
    'late-handling.mode',
    ['pass-through', 'filter'],
    'Whether late rows are passed on or set aside',
    '迟到的数据是继续传递还是单独存放',
  ),
  choice(
    'scan.startup.mode',
    ['earliest-offset', 'latest-offset', 'timestamp', 'specific-offsets', 'group-offsets'],
    'Where reading starts',
    '从何处开始读取',
    { insteadOf: { earliest: 'earliest-offset', latest: 'latest-offset' } },
  ),
  ...scanPositions('scan.startup', { en: 'Start', zh: '起点' }),
  choice(
    'scan.bounded.mode',
    ['unbounded', 'latest-offset', 'timestamp', 'specific-offsets'],
    'Where reading ends',
    '读取到何处结束',
  ),
  ...scanPositions('scan.bounded', { en: 'End', zh: '终点' }),
];

function metadata(key: string, type: DataType, en: string, zh: string, isWritable: boolean = false): MetadataSpec {
  return { key, type: withNullable(type, key === 'leader-epoch'), about: { en, zh }, isWritable };
}

export const confluent: Connector = {
  dialect: 'confluent',
  name: 'confluent',
  about: {
    en: 'A Kafka topic of the table’s name, with its schemas in Schema Registry',
    zh: '与表同名的 Kafka Topic，其 Schema 存放在 Schema Registry 中',
  },
  manual: createTablePage,
  checkedAgainst,
  roles: ['source', 'sink', 'lookup'],
  options,
  otherKeys: 'error',
  foreignKeys,
  formatKeys: ['key.format', 'value.format'],
  formatColumns: columnsOn,
  metadata: [
    metadata(
      'headers',
      mapType(bytesType, bytesType),
      'The record’s headers, whose names must be unique',
      '记录的 Header，名称不能重复',
      true,
    ),
    metadata('timestamp', timeType('TIMESTAMP_LTZ', 3), 'The record’s timestamp', '记录的时间戳', true),
    metadata(
      'timestamp-type',
      stringType,
      'NoTimestampType, CreateTime or LogAppendTime',
      'NoTimestampType、CreateTime 或 LogAppendTime',
    ),
    metadata('topic', stringType, 'Name of the topic', 'Topic 名称'),
    metadata('partition', plainType('INT'), 'The record’s partition', '记录所在的分区'),
    metadata('offset', plainType('BIGINT'), 'The record’s offset in its partition', '记录在分区中的位点'),
    metadata('leader-epoch', plainType('INT'), 'Leader epoch of the record, if known', '记录的 Leader Epoch（如有）'),
    metadata('raw-key', bytesType, 'The key’s bytes, undecoded', '未解码的消息键'),
    metadata('raw-value', bytesType, 'The value’s bytes, undecoded', '未解码的消息值'),
  ],
  mapping: 'format',
  conditions: [
    condition(
      'CREATE TABLE makes the topic and its subjects, and DROP TABLE deletes them.',
      'CREATE TABLE 会创建 Topic 及其 Subject，DROP TABLE 会将它们删除。',
    ),
    condition(
      'The hidden column $rowtime holds each record’s timestamp. SELECT * and INSERT leave it out.',
      '隐藏列 $rowtime 是每条记录的时间戳，SELECT * 和 INSERT 都不包含它。',
    ),
  ],
  produces,
  takesUpdates: (table) => {
    const mode = deriveTopic(table)?.changelogMode;
    return mode && mode !== 'append';
  },
  rules: (context) => [...offsetRules(context), ...groupOffsets(context)],
  externalSchemas: registrySchemas,
  templateColumns: () => ['id BIGINT', 'name STRING'],
  templateOptions: () => ({ 'changelog.mode': 'append' }),
};

/** It is not documented whether a declared key or an insert-only query decides the mode of CREATE TABLE AS. */
function produces(table: Table): ChangelogMode | undefined {
  const isOpen = table.query?.changelog === 'append' && table.primaryKey && !findOption(table, 'changelog.mode');
  return isOpen ? undefined : deriveTopic(table)?.changelogMode;
}

function offsetRules({ table }: RuleContext): Finding[] {
  const isOffset = (part: string): boolean => /^(partition:\s*\d+\s*,\s*offset:\s*-?\d+)?$/.test(part.trim());
  return ['scan.startup.specific-offsets', 'scan.bounded.specific-offsets'].flatMap((key) => {
    const offsets = knownOption(table, key);
    if (!offsets || offsets.value.split(';').every(isOffset)) return [];
    return doubtfulValue(offsets, {
      en: "Write the offsets as 'partition:0,offset:42; partition:1,offset:7'.",
      zh: "位点应写作 'partition:0,offset:42; partition:1,offset:7'。",
    });
  });
}

/** Editions of the manual differ on whether this mode exists. */
function groupOffsets({ table }: RuleContext): Finding[] {
  const mode = optionSetTo(table, 'scan.startup.mode', 'group-offsets');
  if (!mode) return [];
  const message = {
    en: "A Confluent Cloud table has no option for a consumer group, so 'group-offsets' may be refused. The default is 'earliest-offset'.",
    zh: "Confluent Cloud 的表没有消费组参数，'group-offsets' 可能被拒绝。默认值是 'earliest-offset'。",
  };
  return [warning('option/invalid-value', mode.valueRange, message, [changeValue(mode, 'earliest-offset')])];
}

/** The options of Apache Flink's Kafka connector, for which the service has no need. */
function foreignKeys(key: string): Text | undefined {
  if (key === 'topic' || key === 'topic-pattern' || key === 'kafka.topic') {
    return {
      en: 'In Confluent Cloud the topic has the name of the table.',
      zh: '在 Confluent Cloud 中，Topic 与表同名。',
    };
  }
  if (key === 'key.fields') {
    return {
      en: 'In Confluent Cloud, DISTRIBUTED BY or the primary key names the key columns.',
      zh: '在 Confluent Cloud 中，键列由 DISTRIBUTED BY 或主键指定。',
    };
  }
  if (key.startsWith('properties.') || key.endsWith('.url')) {
    return {
      en: 'In Confluent Cloud the database is the Kafka cluster, so a table has no client or registry settings.',
      zh: '在 Confluent Cloud 中，数据库就是 Kafka 集群，表不需要客户端或 Schema Registry 配置。',
    };
  }
  return undefined;
}
