/** A valid table for each factory that needs options, so that the judge can make an instance and question it. */

const PLAIN = 'id INT, name STRING';
const KEYED = 'id INT PRIMARY KEY NOT ENFORCED, name STRING';
const kafka = { topic: 't', 'properties.bootstrap.servers': 'localhost:9092' };
const search = { hosts: 'http://localhost:9200', index: 'i' };
const login = { hostname: 'localhost', username: 'u', password: 'p', 'database-name': 'd', 'table-name': 't' };
const registry = { url: 'http://localhost:8081', subject: 's' };

export const SAMPLES = {
  connectors: {
    kafka: { columns: PLAIN, options: { ...kafka, 'properties.group.id': 'g', format: 'json' } },
    'dynamic-kafka': {
      columns: PLAIN,
      options: {
        'stream-ids': 's',
        'metadata-service': 'single-cluster',
        'metadata-service.cluster-id': 'c',
        'properties.bootstrap.servers': 'localhost:9092',
        'properties.group.id': 'g',
        format: 'json',
      },
    },
    'upsert-kafka': { columns: KEYED, options: { ...kafka, 'key.format': 'json', 'value.format': 'json' } },
    jdbc: { columns: KEYED, options: { url: 'jdbc:mysql://localhost/d', 'table-name': 't' } },
    filesystem: { columns: PLAIN, options: { path: 'files', format: 'json' } },
    'elasticsearch-6': { columns: KEYED, options: { ...search, 'document-type': 'd' } },
    'elasticsearch-7': { columns: KEYED, options: search },
    opensearch: { columns: KEYED, options: search },
    'hbase-2.2': { columns: 'id INT, f ROW<a INT>', options: { 'table-name': 't', 'zookeeper.quorum': 'localhost' } },
    mongodb: { columns: KEYED, options: { uri: 'mongodb://localhost', database: 'd', collection: 'c' } },
    'mysql-cdc': { columns: KEYED, options: login },
    'postgres-cdc': { columns: KEYED, options: { ...login, 'schema-name': 's', 'slot.name': 's' } },
    'oracle-cdc': { columns: KEYED, options: { ...login, port: '1521', 'schema-name': 's' } },
    'sqlserver-cdc': { columns: KEYED, options: login },
    'mongodb-cdc': {
      columns: '_id STRING PRIMARY KEY NOT ENFORCED',
      options: { hosts: 'localhost', database: 'd', collection: 'c' },
    },
  },
  formats: {
    'avro-confluent': registry,
    'debezium-avro-confluent': registry,
    protobuf: { 'message-class-name': 'com.google.protobuf.Empty' },
  },
};
