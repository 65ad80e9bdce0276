import type { Text } from '../../text/text';
import type { Manual } from '../connector';

export const checkedAgainst: Text = {
  en: 'The manual of Confluent Cloud for Apache Flink, September 2025',
  zh: 'Confluent Cloud for Apache Flink 的手册，2025 年 9 月',
};

export function manualPage(title: string, path: string): Manual {
  return { title: `Confluent Cloud, "${title}"`, url: `https://docs.confluent.io/cloud/current/${path}.html` };
}

export const createTablePage = manualPage('CREATE TABLE Statement', 'flink/reference/statements/create-table');
export const serializationPage = manualPage('Data Type Mappings', 'flink/reference/serialization');
