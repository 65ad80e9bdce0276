import type { Finding } from '../../findings/finding';
import { error, warning } from '../../findings/finding';
import type { Statement } from '../../syntax/ast';

/** Confluent Cloud's objects in a script for Apache Flink. */
export function checkFlinkStatement(statement: Statement): Finding[] {
  if (statement.kind !== 'createObject' && statement.kind !== 'drop') return [];
  const { object, keywordRange } = statement;
  if (!['CONNECTION', 'TOOL', 'AGENT'].includes(object)) return [];
  // Apache Flink has accepted a proposal for connections, so a later release may read them.
  return [
    (object === 'CONNECTION' ? warning : error)('dialect/statement', keywordRange, {
      en: `${object} statements belong to Confluent Cloud, and Apache Flink 1.20 has none. There, addresses and secrets are options in WITH.`,
      zh: `${object} 语句属于 Confluent Cloud，Apache Flink 1.20 不支持。在 Flink 中，地址和凭据写在 WITH 参数里。`,
    }),
  ];
}
