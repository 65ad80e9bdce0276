/**
 * The engines run older builds of Elasticsearch, MongoDB and Flink CDC than the records describe. What the source of
 * the later releases has added is real although the engines refuse it, so it is not put to them.
 */

const keys = /^(elasticsearch-\d lookup\.|mongodb (filter\.handling\.policy|scan\.partition\.record-size)$)/;
const values = ['mongodb scan.partition.strategy pagination', 'oracle-cdc scan.startup.mode specific-offset'];

export function isLaterKey(connector: string, key: string): boolean {
  return keys.test(`${connector} ${key}`);
}

export function isLaterValue(connector: string, key: string, value: string): boolean {
  return values.includes(`${connector} ${key} ${value}`);
}

export function isLaterRole(connector: string, role: string): boolean {
  return connector.startsWith('elasticsearch-') && role === 'lookup';
}

export function isLaterType(connector: string, type: string): boolean {
  return connector === 'postgres-cdc' && type.startsWith('ARRAY');
}
