import type { Manual } from '../connector';

export const checkedAgainst = 'The manual of Confluent Cloud for Apache Flink, September 2025';

export function manualPage(title: string, path: string): Manual {
  return { title: `Confluent Cloud, "${title}"`, url: `https://docs.confluent.io/cloud/current/${path}.html` };
}

export const createTablePage = manualPage('CREATE TABLE Statement', 'flink/reference/statements/create-table');
export const serializationPage = manualPage('Data Type Mappings', 'flink/reference/serialization');
