import type { Manual } from '../connector';
import type { TypeMapping } from '../type-mapping';
import { typeTable } from './define';

const parsedTypes = [
  'BOOLEAN',
  'TINYINT',
  'SMALLINT',
  'INT',
  'BIGINT',
  'FLOAT',
  'DOUBLE',
  'DECIMAL',
  'DATE',
  'TIMESTAMP',
];

const parsed = {
  en: 'The manual lists only VARCHAR. For other types the field’s text is parsed.',
  zh: '手册只列出了 VARCHAR，其他类型由字段文本解析得到。',
};

/** A message has no types of its own: it is text that is cut into fields, or else bytes. */
export function messageTypes(system: string, manual: Manual): TypeMapping {
  return typeTable(system, manual, [
    { external: 'STRING', sql: 'VARCHAR' },
    ...parsedTypes.map((sql) => ({ external: 'STRING', sql, note: parsed })),
    { external: 'BINARY', sql: 'VARBINARY', note: { en: 'The whole message body', zh: '整个消息体' } },
  ]);
}
