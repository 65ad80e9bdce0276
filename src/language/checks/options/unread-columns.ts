import type { Connector } from '../../connectors';
import { typeRange } from '../../connectors/rule-kit';
import { joinTexts } from '../../connectors/wording';
import type { Finding } from '../../findings/finding';
import type { Column, Table, TableUse } from '../../tables/table';

const onceRead = { en: 'This fails once the column is read.', zh: '读取到该列时会因此失败。' };

/**
 * Some connectors read only the columns that a query uses, and refuse a type only then. The error becomes a warning
 * unless a statement that reads the table has a star or the column's name.
 */
export function spareUnreadColumns(
  source: string,
  table: Table,
  connector: Connector,
  uses: readonly TableUse[],
  findings: Finding[],
): Finding[] {
  const { meetsType } = connector;
  const isRefusal = ({ code, severity }: Finding): boolean => code === 'type/unsupported' && severity === 'error';
  if (!meetsType || !findings.some(isRefusal) || uses.some(({ role }) => role === 'sink')) return findings;

  const text = statementsAround(source, uses);
  const hasStar = /(select|distinct|[,.])\s*\*/i.test(text);
  const words = new Set(text.match(/[\p{L}\p{N}_$]+/gu));
  const isMet = (column: Column): boolean => {
    const when = meetsType(table, column);
    return when === 'always' || (when === 'ifUsed' && (hasStar || words.has(column.name)));
  };
  const spared = new Set(table.columns.filter((column) => !isMet(column)).map((column) => typeRange(column).start));
  return findings.map((finding) =>
    isRefusal(finding) && spared.has(finding.range.start)
      ? { ...finding, severity: 'warning', message: joinTexts(finding.message, onceRead) }
      : finding,
  );
}

/** A semicolon in a string cuts a statement short here, which can only turn an error into a warning. */
function statementsAround(source: string, uses: readonly TableUse[]): string {
  const parts: string[] = [];
  let end = -1;
  for (const { range } of uses) {
    if (range.start < end) continue;
    const semicolon = source.indexOf(';', range.end);
    end = semicolon < 0 ? source.length : semicolon;
    parts.push(source.slice(source.lastIndexOf(';', range.start) + 1, end));
  }
  return parts.join(' ');
}
