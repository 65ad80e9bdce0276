export const ordersSql = `CREATE TABLE orders (
  id BIGINT,
  customer STRING
) WITH (
  'connector' = 'kafka',
  'topic' = 'orders',
  'properties.bootstrap.servers' = 'broker.example:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);
`;

export const readingsSql = `CREATE TABLE readings (
  sensor VARCHAR,
  level BIGINT,
  unit VARCHAR
) WITH (
  type = 'mq',
  topic = 'readings',
  endPoint = 'mq.example:8080',
  accessId = 'id-of-mine',
  accessKey = 'hunter2-hunter2',
  consumerGroup = 'GID_readings',
  pullIntervalMs = '100',
  fieldDelimiter = ','
);
`;

export function printTable(name: string, columns = 'id INT'): string {
  return `CREATE TABLE ${name} (${columns}) WITH ('connector' = 'print');\n`;
}
