const database = `url='jdbc:mysql://db.example.com:3306/shop', userName='u', password='p'`;
const source = `CREATE TABLE src (id BIGINT, n INT, s VARCHAR, ts TIMESTAMP) WITH (type='random');`;

/** A job that selects this one value. */
export function selecting(expression: string, type: string): string {
  return `${source}\nCREATE TABLE dst (v ${type}) WITH (type='print');\nINSERT INTO dst SELECT ${expression} FROM src;`;
}

/** The Blink expression, its type, and its Flink form. */
export const functionCases = [
  ['NOW()', 'BIGINT', 'UNIX_TIMESTAMP()'],
  ['NOW(60)', 'BIGINT', '(UNIX_TIMESTAMP() + (60))'],
  ['TO_TIMESTAMP(id / 1000)', 'TIMESTAMP', 'TO_TIMESTAMP_LTZ(id / 1000, 3)'],
  ['TO_TIMESTAMP(s)', 'TIMESTAMP', 'TO_TIMESTAMP(s)'],
  ['TO_DATE(n)', 'DATE', `(DATE '1970-01-01' + INTERVAL '1' DAY * (n))`],
  ['UNIX_TIMESTAMP(ts)', 'BIGINT', 'UNIX_TIMESTAMP(CAST(ts AS STRING))'],
  ['DATEDIFF(ts, s)', 'INT', '(-TIMESTAMPDIFF(DAY, CAST(ts AS DATE), CAST(s AS DATE)))'],
  ['DATE_SUB(s, n + 1)', 'VARCHAR', `CAST(CAST(s AS DATE) - INTERVAL '1' DAY * (n + 1) AS STRING)`],
  [`DATE_FORMAT(s, 'yyyyMMdd', 'yyyy')`, 'VARCHAR', `DATE_FORMAT(TO_TIMESTAMP(s, 'yyyyMMdd'), 'yyyy')`],
  [`(CONCAT(s, /* both */ CONCAT(s, ')')))`, 'VARCHAR', `(CONCAT_WS('', s,  /* both */CONCAT_WS('', s, ')')))`],
  [`KEYVALUE(s, ';', '=', 'k')`, 'VARCHAR', `STR_TO_MAP(s, ';', '=')['k']`],
  [`CONCAT_AGG('-', s) FILTER (WHERE n > 0)`, 'VARCHAR', `LISTAGG(s, '-') FILTER (WHERE n > 0)`],
  ['CONCAT_AGG(s)', 'VARCHAR', `LISTAGG(s, U&'\\000A')`],
  ['APPROX_COUNT_DISTINCT(s)', 'BIGINT', 'COUNT(DISTINCT s)'],
  ['CAST(n AS VARCHAR)', 'VARCHAR', 'CAST(n AS STRING)'],
] as const;

/** Whole jobs that need only open-source connectors, so that a real engine can judge what they become. */
export const blinkJobs = {
  windows: `-- Orders by the hour
CREATE TABLE Orders (
  sku BIGINT, -- the article
  value DECIMAL,
  ms BIGINT,
  placed AS TO_TIMESTAMP(ms),
  WATERMARK late FOR placed AS withOffset(placed, 2000)
) WITH (type='random', \`interval\`='100');

CREATE TABLE hourly (
  sku BIGINT,
  total DECIMAL,
  PRIMARY KEY (SKU)
) WITH (
  type = 'rds',
  ${database},
  tableName = 'hourly', -- in the shop
  bufferSize = '10',
  ignoreDelete = 'true' -- keep the rows
);

INSERT INTO HOURLY
SELECT o.SKU, SUM(value) FROM orders AS O GROUP BY sku, TUMBLE(placed, INTERVAL '1' HOUR)
EMIT WITH DELAY '1' MINUTE BEFORE WATERMARK;
`,
  dimensions: `${source}
CREATE TABLE goods (id BIGINT, title VARCHAR, PERIOD FOR SYSTEM_TIME, INDEX (id)) WITH (type='rds', ${database}, tableName='g', cache='LRU', cacheTTLMs='60000');
CREATE TABLE titles (title VARCHAR) WITH (type='print');
-- first
INSERT INTO titles SELECT g.title FROM src JOIN goods FOR SYSTEM_TIME AS OF PROCTIME() AS g ON src.id = g.id; -- done
CREATE VIEW big AS SELECT id FROM src WHERE n != 0;
INSERT INTO titles SELECT title FROM big b LEFT JOIN goods FOR SYSTEM_TIME AS OF PROCTIME() AS g ON b.id = g.id`,
  kafka: `CREATE TABLE inbox (messageKey VARBINARY, \`message\` VARBINARY, topic VARCHAR, \`partition\` INT, \`offset\` BIGINT) WITH (
  type='kafka011', topic='in', \`group.id\`='g', bootstrap.servers='k:9092', startupMode='TIMESTAMP', startTime='2031-05-06 08:00:00');
CREATE TABLE outbox (messageKey VARBINARY, \`message\` VARBINARY, PRIMARY KEY (messageKey)) WITH (type='kafka011', topic='out', bootstrap.servers='k:9092');
CREATE TABLE counts (messageKey VARBINARY, \`message\` VARBINARY, PRIMARY KEY (messageKey)) WITH (type='kafka011', topic='n', bootstrap.servers='k:9092');
INSERT INTO outbox SELECT messageKey, \`message\` FROM inbox WHERE \`offset\` > 0;
INSERT INTO counts SELECT messageKey, CAST(CAST(COUNT(*) AS VARCHAR) AS VARBINARY) FROM inbox GROUP BY messageKey;`,
  stores: `${source}
CREATE TABLE names (id BIGINT, s VARCHAR, n INT, PRIMARY KEY (id), PERIOD FOR SYSTEM_TIME) WITH (type='cloudhbase', zkQuorum='z:2181', columnFamily='f', tableName='a');
CREATE TABLE cells (id BIGINT, s VARCHAR, n INT, PRIMARY KEY (id)) WITH (type='cloudhbase', zkQuorum='z:2181', columnFamily='f', tableName='b');
CREATE TABLE facts (id BIGINT, at_text VARCHAR, PRIMARY KEY (id)) WITH (type='hologres', endpoint='h:80', dbname='d', tablename='t', username='u', password='p');
CREATE TABLE found (id BIGINT, s VARCHAR) WITH (type='elasticsearch', endPoint='http://e:9200', index='i', typeName='t', accessId='u', accessKey='p');
INSERT INTO cells SELECT x.id, d.s, d.n FROM src x JOIN names FOR SYSTEM_TIME AS OF PROCTIME() d ON x.id = d.id;
INSERT INTO facts SELECT id, ts FROM src;
INSERT INTO found SELECT id, s FROM src;`,
};
