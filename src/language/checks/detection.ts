import { findConnector } from '../connectors';
import type { Dialect } from '../dialects/dialect';
import { dialects, dialectTitles } from '../dialects/dialect';
import type { ParsedScript } from '../syntax';
import type { CreateTable, Option, Statement } from '../syntax/ast';

import type { Text } from '../text/text';
import { excerpt, listOf } from '../text/text';

/** Something that only one dialect writes. */
interface Marker {
  dialect: Dialect;
  /** As it is quoted in the reason. It never holds a value that could be a secret. */
  sql: string;
  /** How a table names its connector outweighs a single clause, which may be a habit from another dialect. */
  weight: number;
}

type Setting = Pick<Option, 'key' | 'value' | 'keyStyle'>;

export interface Detection<Result> {
  dialect: Dialect;
  reason: Text;
  result: Result;
}

const confluentKey =
  /^(changelog\.mode|kafka\.(retention|cleanup|compaction|max-message|message-timestamp|consumer\.isolation|producer\.compression)|(error|late)-handling\.|(key|value)\.[a-z-]+-registry\.)/;

/**
 * Markers decide first. With none, or as many for two dialects, the one with the fewest errors is taken.
 * `attempt` analyses the script, and is called only as often as the choice needs.
 */
export function detectDialect<Result extends { errorCount: number }>(
  source: string,
  script: ParsedScript,
  attempt: (dialect: Dialect) => Result,
): Detection<Result> {
  const markers = [
    ...script.statements.flatMap(markersOf),
    ...script.statements.flatMap((statement, index, all) =>
      isPartlyUnread(statement) ? unreadMarkers(source.slice(statement.range.start, all[index + 1]?.range.start)) : [],
    ),
    ...systemColumnMarkers(source, script),
  ];
  const weightOf = (dialect: Dialect): number =>
    markers.reduce((sum, marker) => sum + (marker.dialect === dialect ? marker.weight : 0), 0);
  const most = Math.max(...dialects.map(weightOf));
  const hasBareTable = declaresBareTable(script.statements);
  const preferred: Dialect[] = hasBareTable ? ['confluent', 'flink', 'blink'] : ['flink', 'confluent', 'blink'];
  const [first = 'flink', ...others] = preferred.filter((dialect) => weightOf(dialect) === most);

  let best = { dialect: first, result: attempt(first) };
  for (const dialect of others) {
    if (best.result.errorCount === 0) break;
    const result = attempt(dialect);
    if (result.errorCount < best.result.errorCount) best = { dialect, result };
  }
  const own = markers.filter((marker) => marker.dialect === best.dialect);
  if (own.length > 0) return { ...best, reason: markedReason(best.dialect, own) };
  return { ...best, reason: unmarkedReason(best.dialect, best.dialect === first, hasBareTable) };
}

function markersOf(statement: Statement): Marker[] {
  const clause = (dialect: Dialect, sql: string): Marker[] => [{ dialect, sql, weight: 1 }];
  switch (statement.kind) {
    case 'createTable':
      return [...optionMarkers(statement.options?.items ?? []), ...elementMarkers(statement)];
    case 'alterTable':
      return statement.action.kind === 'set' ? optionMarkers(statement.action.options.items) : [];
    case 'insert':
    case 'createView':
      return statement.emit ? clause('blink', 'EMIT') : [];
    case 'createFunction':
      return statement.jars.some(({ value }) => value.startsWith('confluent-artifact:'))
        ? clause('confluent', 'confluent-artifact://')
        : [];
    case 'createObject':
      if (statement.object === 'CATALOG') return [{ dialect: 'flink', sql: 'CREATE CATALOG', weight: 3 }];
      return ['CONNECTION', 'TOOL', 'AGENT'].includes(statement.object)
        ? clause('confluent', `CREATE ${statement.object}`)
        : [];
    case 'setting': {
      const key = statement.key?.value ?? '';
      return /^(sql\.|client\.statement-name)/.test(key) ? clause('confluent', `SET '${excerpt(key)}'`) : [];
    }
    case 'explain':
      return markersOf(statement.statement);
    default:
      return [];
  }
}

function optionMarkers(options: readonly Setting[]): Marker[] {
  const connector = options.find(({ key }) => key === 'connector' || key === 'connector.type');
  if (connector) return connectorMarkers(connector, options);

  const type = options.find(({ key }) => key.toLowerCase() === 'type');
  if (type && (type.keyStyle !== 'string' || findConnector('blink', type.value.toLowerCase()))) {
    return [{ dialect: 'blink', sql: `type = '${excerpt(type.value, 20)}'`, weight: 3 }];
  }
  const marked = options.find(isConfluentOption);
  if (marked)
    return [
      {
        dialect: 'confluent',
        sql: confluentKey.test(marked.key) ? `'${excerpt(marked.key)}'` : `'${marked.value}'`,
        weight: 3,
      },
    ];
  return [];
}

function connectorMarkers({ key, value }: Setting, options: readonly Setting[]): Marker[] {
  const sql = `'${key}' = '${excerpt(value, 20)}'`;
  const isExternalTable = options.some((option) => option.key === `${value}.connection`);
  if (value.startsWith('confluent') || isExternalTable) return [{ dialect: 'confluent', sql, weight: 3 }];
  if (value !== 'faker') return [{ dialect: 'flink', sql, weight: 3 }];
  // Both have this connector.
  const shared: Marker[] = [
    { dialect: 'flink', sql, weight: 3 },
    { dialect: 'confluent', sql, weight: 3 },
  ];
  return [...optionMarkers(options.filter(isConfluentOption)), ...shared];
}

function isConfluentOption({ key, value }: Setting): boolean {
  return (
    confluentKey.test(key) ||
    (/^(key|value)\.format$/.test(key) && /^(avro|json|proto)(-debezium)?-registry$/.test(value))
  );
}

function elementMarkers({ elements }: CreateTable): Marker[] {
  return (elements?.items ?? []).flatMap((element) => {
    let sql: string | undefined;
    if (element.kind === 'period') sql = 'PERIOD FOR SYSTEM_TIME';
    if (element.kind === 'column' && element.header) sql = 'HEADER';
    if (
      element.kind === 'watermark' &&
      element.expression.kind === 'call' &&
      element.expression.upperName === 'WITHOFFSET'
    )
      sql = 'withOffset';
    return sql ? [{ dialect: 'blink' as const, sql, weight: 1 }] : [];
  });
}

function isPartlyUnread(statement: Statement): boolean {
  if (statement.kind !== 'createTable') return statement.kind === 'unreadable';
  return !statement.options && (statement.hasGap || Boolean(statement.elements?.hasGap));
}

/** A statement that is half typed still shows its dialect, which would otherwise change with every keystroke. */
function unreadMarkers(text: string): Marker[] {
  if (!/^(CREATE|ALTER)\s+(\w+\s+)?TABLE\b/i.test(text)) return [];
  const options = [...text.matchAll(/[(,]\s*(['`]?)([\w.-]{1,80})\1\s*=\s*'([^'\r\n]{0,80})/g)].map(
    ([, quote, key = '', value = '']): Setting => ({ key, value, keyStyle: quote === "'" ? 'string' : 'bare' }),
  );
  return optionMarkers(options);
}

function systemColumnMarkers(source: string, { comments }: ParsedScript): Marker[] {
  let next = 0;
  for (const { index } of source.matchAll(/(?<![\w$'])\$rowtime\b/g)) {
    while ((comments[next]?.end ?? Infinity) <= index) next++;
    if (index < (comments[next]?.start ?? Infinity)) return [{ dialect: 'confluent', sql: '$rowtime', weight: 2 }];
  }
  return [];
}

/** Whether a table has no connector, in a script that names no catalog which could supply one. */
function declaresBareTable(statements: readonly Statement[]): boolean {
  if (statements.some((statement) => statement.kind === 'createObject' && statement.object === 'CATALOG')) return false;
  return statements.some(
    (statement) =>
      statement.kind === 'createTable' &&
      !statement.like &&
      (!statement.hasGap || statement.distribution !== undefined) &&
      !statement.options?.hasGap &&
      !statement.options?.items.some(({ key }) => key === 'connector'),
  );
}

function markedReason(dialect: Dialect, markers: readonly Marker[]): Text {
  const heaviest = markers.toSorted((a, b) => b.weight - a.weight).map((marker) => marker.sql);
  const list = listOf([...new Set(heaviest)].slice(0, 2), 'and');
  const title = dialectTitles[dialect];
  return { en: `The script has ${list.en}, as ${title} writes it.`, zh: `脚本中有 ${list.zh}，这是 ${title} 的写法。` };
}

function unmarkedReason(dialect: Dialect, isDefault: boolean, hasBareTable: boolean): Text {
  const title = dialectTitles[dialect];
  if (!isDefault) {
    return {
      en: `Nothing in the script marks a dialect, and it has the fewest errors as ${title}.`,
      zh: `脚本中没有特定方言的标志，按 ${title} 检查时错误最少。`,
    };
  }
  if (hasBareTable) {
    return {
      en: `The script declares a table with no connector and no catalog, which is usual only in ${title}.`,
      zh: `脚本声明了既无连接器也无 catalog 的表，这通常只出现在 ${title} 中。`,
    };
  }
  return {
    en: `Nothing in the script marks a dialect, so it is read as ${title}.`,
    zh: `脚本中没有特定方言的标志，因此按 ${title} 处理。`,
  };
}
