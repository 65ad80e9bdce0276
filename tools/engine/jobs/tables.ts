/** The tables that the generated jobs read and write. */
import type { Random } from '../../random';

const kafka = (connector: string): string =>
  `'connector' = '${connector}', 'topic' = 't', 'properties.bootstrap.servers' = 'localhost:9092'`;
const JDBC = "'connector' = 'jdbc', 'url' = 'jdbc:mysql://localhost:3306/shop', 'table-name' = 't'";
const UPSERT_KAFKA = `${kafka('upsert-kafka')}, 'key.format' = 'json', 'value.format' = 'json'`;
const fromKafka = (format: string): string =>
  `${kafka('kafka')}, 'scan.startup.mode' = 'earliest-offset', 'format' = '${format}'`;

export function createTable(name: string, elements: readonly string[], options: string, clause: string = ''): string {
  return `CREATE TABLE ${name} (\n  ${elements.join(',\n  ')}\n) ${clause}WITH (${options})`;
}

/** Every source, by name. A job declares those that it mentions. */
export function sourceTables(random: Random, computed: readonly string[], hasWatermark: boolean): Map<string, string> {
  const timeType = random.pick(['TIMESTAMP(3)', 'TIMESTAMP(3)', 'TIMESTAMP_LTZ(3)']);
  const times = [`ts ${timeType}`, 'pt AS PROCTIME()', "WATERMARK FOR ts AS ts - INTERVAL '5' SECOND"];
  const plain = (): string => random.pick(["'connector' = 'datagen'", fromKafka('json')]);
  const maybeRequired = (): string => (random.chance(30) ? ' NOT NULL' : '');
  const orders = [
    `id BIGINT${maybeRequired()}, shop_id BIGINT, epoch_ms BIGINT, qty INT${maybeRequired()}, rank_no ${random.pick(['SMALLINT', 'TINYINT', 'INT'])}`,
    `price ${random.pick(['DECIMAL(10, 2)', 'DECIMAL(18, 4)', 'DECIMAL(32, 2)', 'DECIMAL(38, 10)'])}, weight DOUBLE, ratio FLOAT`,
    `note STRING, city ${random.pick(['STRING', 'VARCHAR(40)'])}${maybeRequired()}, code VARCHAR(8), paid BOOLEAN, due DATE, shipped TIMESTAMP(3)`,
    'tags ARRAY<STRING>, attrs MAP<STRING, STRING>, buyer ROW<nick STRING, age INT>, parts ARRAY<ROW<sku STRING, units INT>>',
    ...computed,
    ...(hasWatermark ? times : times.slice(0, 2)),
  ];
  const key = 'PRIMARY KEY (shop_id) NOT ENFORCED';
  return new Map([
    ['orders', createTable('orders', orders, plain())],
    ['refunds', createTable('refunds', ['id BIGINT, reason STRING, amount DECIMAL(12, 2)', ...times], plain())],
    [
      'rates',
      createTable(
        'rates',
        ['shop_id BIGINT, label STRING, rate DECIMAL(8, 4)', ...times, key],
        random.pick([UPSERT_KAFKA, fromKafka('debezium-json')]),
      ),
    ],
    ['shops', createTable('shops', ['shop_id BIGINT, title STRING, staff INT', key], JDBC)],
  ]);
}

export interface Sink {
  options: string;
  needsKey?: boolean;
}

export const APPEND_SINKS: readonly Sink[] = [
  { options: `${kafka('kafka')}, 'format' = 'json'` },
  { options: "'connector' = 'filesystem', 'path' = 'out', 'format' = 'json'" },
];

export const UPDATING_SINKS: readonly Sink[] = [
  { options: "'connector' = 'print'" },
  { options: "'connector' = 'blackhole'" },
  { options: UPSERT_KAFKA, needsKey: true },
  { options: `${kafka('kafka')}, 'format' = 'debezium-json'` },
];
