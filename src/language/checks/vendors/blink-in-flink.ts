import { dialectTitles } from '../../dialects/dialect';
import type { Finding } from '../../findings/finding';
import { changeTo, error } from '../../findings/finding';
import type { Environment } from '../../queries/resolved';
import type { KeyDefinition, List, TableElement } from '../../syntax/ast';
import { insertAfter, insertBefore } from '../../text/edits';
import { removeListed } from './fixes';
import { checkWatermarkForm } from './watermark-forms';

/** What only Blink's column list has, in a table of Apache Flink or Confluent Cloud. */
export function checkFlinkElement(
  element: TableElement,
  list: List<TableElement> | undefined,
  env: Environment,
): Finding[] {
  const title = dialectTitles[env.dialect];
  switch (element.kind) {
    case 'watermark':
      return checkWatermarkForm(element, env);
    case 'key':
      return checkKey(element, list, title);
    case 'period': {
      const message = {
        en: `PERIOD FOR SYSTEM_TIME is Blink’s. In ${title} the join alone, with FOR SYSTEM_TIME AS OF, says how the table is used.`,
        zh: `PERIOD FOR SYSTEM_TIME 是 Blink 的写法。在 ${title} 中只需在关联时写 FOR SYSTEM_TIME AS OF。`,
      };
      return [
        error('dialect/table-clause', element.range, message, removeListed(list, element, 'PERIOD FOR SYSTEM_TIME')),
      ];
    }
    case 'column': {
      const key = element.key ? checkKey(element.key, undefined, title) : [];
      if (!element.header) return key;
      const message = {
        en: `HEADER is Blink’s. In ${title} a record’s attribute is read with METADATA VIRTUAL.`,
        zh: `HEADER 是 Blink 的写法。在 ${title} 中应使用 METADATA VIRTUAL 读取记录的属性。`,
      };
      return [
        ...key,
        error('dialect/table-clause', element.header, message, [changeTo(element.header, 'METADATA VIRTUAL')]),
      ];
    }
  }
}

function checkKey(key: KeyDefinition, list: List<TableElement> | undefined, title: string): Finding[] {
  if (key.type !== 'PRIMARY KEY') {
    const message = {
      en: `${title} has no ${key.type}. Its only constraint is PRIMARY KEY (…) NOT ENFORCED, and a lookup join needs no index.`,
      zh: `${title} 不支持 ${key.type}。它唯一的约束是 PRIMARY KEY (…) NOT ENFORCED，维表关联也不需要索引。`,
    };
    return [error('dialect/table-clause', key.range, message, removeListed(list, key, key.type))];
  }
  if (key.notEnforced) return [];
  const edit = key.enforced ? insertBefore(key.enforced, 'NOT ') : insertAfter(key.range, ' NOT ENFORCED');
  const fix = { title: { en: 'Mark as NOT ENFORCED', zh: '标记为 NOT ENFORCED' }, safe: true, edits: [edit] };
  const message = {
    en: `${title} cannot check that a primary key is unique. Declare it NOT ENFORCED.`,
    zh: `${title} 无法校验主键的唯一性，请将其声明为 NOT ENFORCED。`,
  };
  return [error('schema/enforced-key', key.range, message, [fix])];
}
