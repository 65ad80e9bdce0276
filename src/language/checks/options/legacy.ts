import { findConnector } from '../../connectors';
import { modernOptions } from '../../connectors/flink/legacy-options';
import { fixesOf } from '../../connectors/wording';
import { printOption } from '../../dialects/quoting';
import type { Finding, Fix } from '../../findings/finding';
import { warning } from '../../findings/finding';
import { findOption } from '../../tables/options';
import type { Table } from '../../tables/table';
import { replace } from '../../text/edits';
import { indentBefore } from '../../text/lines';
import { spanOf } from '../../text/range';

/** Such a script may be meant for the old release that it was written for, so it is no error. */
export function checkLegacyOptions(source: string, table: Table): Finding[] {
  const option = findOption(table, 'connector.type');
  if (!option) return [];
  const message = {
    en: "'connector.type' is the option style of Flink 1.10 and earlier. Flink 1.20 reads it only for CSV files, and Flink 2.x not at all. Use 'connector' and today's options.",
    zh: "'connector.type' 是 Flink 1.10 及更早版本的写法。Flink 1.20 仅对 CSV 文件保留支持，Flink 2.x 已不再支持。请改用 'connector' 及现行参数。",
  };
  return [warning('option/legacy', option.keyRange, message, rewriteFixes(source, table))];
}

function rewriteFixes(source: string, table: Table): Fix[] {
  const written = table.declaration.kind === 'createTable' ? (table.declaration.options?.items ?? []) : [];
  const [first, last] = [written[0], written.at(-1)];
  const options = modernOptions(new Map(written.map(({ key, value }) => [key, value])));
  if (!first || !last || !findConnector('flink', options.get('connector') ?? '')) return [];
  const indent = indentBefore(source, first.range.start);
  const lineEnd = source.slice(first.range.start, last.range.end).includes('\r\n') ? '\r\n' : '\n';
  const text = [...options]
    .map(([key, value]) => printOption(key, value, 'flink'))
    .join(indent === undefined ? ', ' : `,${lineEnd}${indent}`);
  return fixesOf({ en: "Rewrite with today's options", zh: '改写为现行参数' }, [
    replace(spanOf(first.range, last.range), text),
  ]);
}
