import { printOption } from '../../dialects/quoting';
import type { Fix } from '../../findings/finding';
import type { Table } from '../../tables/table';
import { replace } from '../../text/edits';
import { indentBefore } from '../../text/lines';
import { spanOf, textOf } from '../../text/range';
import { fixesOf } from '../wording';

/** The options of kafka that upsert-kafka refuses. */
const kafkaOnly = /^(key\.fields$|scan\.startup\.|scan\.topic-partition-discovery\.|sink\.(partitioner|semantic)$)/;

/** The fix that turns a kafka table into an upsert-kafka table, whose primary key is the message key. */
export function toUpsertKafka(source: string, table: Table): Fix[] {
  const written = table.declaration.kind === 'createTable' ? (table.declaration.options?.items ?? []) : [];
  const [first, last] = [written[0], written.at(-1)];
  if (!first || !last || written.length !== table.options.size) return [];
  const format = table.options.get('format')?.value;
  const lines = written.flatMap((option) => {
    const { key, value } = option;
    if (kafkaOnly.test(key)) return [];
    if (key === 'connector') return printOption(key, 'upsert-kafka', 'flink');
    const isOfFormat = key === 'format' || (format !== undefined && key.startsWith(`${format}.`));
    return isOfFormat ? printOption(`value.${key}`, value, 'flink') : textOf(source, option.range);
  });
  if (!table.options.has('key.format')) lines.push(printOption('key.format', 'json', 'flink'));

  const range = spanOf(first.range, last.range);
  const indent = indentBefore(source, range.start);
  const lineEnd = textOf(source, range).includes('\r\n') ? '\r\n' : '\n';
  const text = lines.join(indent === undefined ? ', ' : `,${lineEnd}${indent}`);
  return fixesOf({ en: 'Change to upsert-kafka', zh: '改为 upsert-kafka' }, [replace(range, text)]);
}
