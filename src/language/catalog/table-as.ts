import { quoteName } from '../dialects/quoting';
import type { Finding } from '../findings/finding';
import { error, warning } from '../findings/finding';
import type { ResolvedQuery } from '../queries/resolved';
import type { ColumnDefinition, KeyDefinition } from '../syntax/ast';
import { addElement } from '../tables/table-edits';
import type { Column } from '../tables/table';
import { remove } from '../text/edits';
import { canAssign } from '../types/casts';
import { printType } from '../types/print';
import { columnOf, duplicateColumn } from './columns';
import type { Draft } from './draft';

/**
 * The columns of CREATE TABLE AS: first those that only the list declares, then the query's, each as the list
 * declares it if it does. A list of bare names orders the query's columns. Gives the columns that the list declares.
 */
export function mergeQueryColumns(
  definitions: readonly ColumnDefinition[],
  query: ResolvedQuery,
  draft: Draft,
): Column[] {
  draft.table.hasUnknownColumns ||= query.hasUnknownColumns;
  // A table stores times, not time attributes.
  draft.setColumns(query.columns.map((column) => ({ ...column, time: undefined })));
  if (definitions.length > 0 && definitions.every(({ type, expression }) => !type && !expression)) {
    orderColumns(definitions, draft);
    return [];
  }

  const declared = new Map<string, Column>();
  const added: Column[] = [];
  for (const definition of definitions) {
    const column = columnOf(definition, draft);
    const first = declared.get(column.name);
    if (first) {
      draft.report(duplicateColumn(definition, first, draft));
      continue;
    }
    declared.set(column.name, column);
    draft.mention(definition.name);
    const selected = draft.column(column.name);
    const finding = selected
      ? misfit(column, selected, draft)
      : query.hasUnknownColumns
        ? undefined
        : unfilled(column, draft);
    if (finding) draft.report(finding);
    if (selected) draft.put(column);
    else added.push(column);
  }
  draft.setColumns([...added, ...draft.columns]);
  return [...declared.values()];
}

/** A key makes the columns of a column list NOT NULL, but not those that come from a query. */
export function checkQueryKey(key: KeyDefinition, draft: Draft): void {
  const { table, session } = draft;
  for (const { text, range } of key.columns) {
    const column = draft.column(text);
    if (!column || column.definition || !column.type.nullable || column.type.kind === 'UNKNOWN') continue;
    const sql = `${quoteName(text, table.dialect)} ${printType(column.type, table.dialect)} NOT NULL`;
    const message = {
      en: `The key column ${text} may be NULL in the query. Declare it in the column list as ${sql}, or select a value that is never NULL.`,
      zh: `主键列 ${text} 在查询中可能为 NULL。请在列定义中将其声明为 ${sql}，或改为选择不会为 NULL 的值。`,
    };
    const title = { en: `Declare ${sql}`, zh: `声明 ${sql}` };
    draft.report(
      warning('schema/nullable-key', range, message, [
        { title, safe: false, edits: addElement(session.source, table, sql) },
      ]),
    );
  }
}

function orderColumns(definitions: readonly ColumnDefinition[], draft: Draft): void {
  const ordered = definitions.flatMap(({ name }) => draft.need(name, 'CREATE TABLE AS') ?? []);
  const listed = new Set(ordered);
  const rest = draft.columns.filter((column) => !listed.has(column));
  const [first] = definitions;
  if (first && rest[0] && ordered.length === definitions.length && !draft.table.hasUnknownColumns) {
    draft.report(
      error('schema/query-columns', first.range, {
        en: `A list of names must hold every column of the query once, and this one lacks ${rest[0].name}.`,
        zh: `列名列表必须恰好包含查询的每一列，而这里缺少 ${rest[0].name}。`,
      }),
    );
  } else if (first && ordered.length === definitions.length && draft.table.dialect === 'flink') {
    draft.report(
      warning('schema/unsupported-clause', first.range, {
        en: 'A list of names without types needs Flink 2.0 or later. Flink 1.20 refuses it: order the columns in the SELECT.',
        zh: '只写列名、不写类型的列表需要 Flink 2.0 及以上版本。Flink 1.20 会拒绝，请在 SELECT 中调整列的顺序。',
      }),
    );
  }
  draft.setColumns([...ordered, ...rest]);
}

function misfit(column: Column, selected: Column, { table }: Draft): Finding | undefined {
  const { name, nameRange } = column;
  if (column.kind === 'computed' || column.metadata?.isVirtual) {
    return error('schema/query-columns', nameRange, {
      en: `The query gives a column ${name}, which cannot be written into a ${column.kind === 'computed' ? 'computed' : 'VIRTUAL'} column. Rename one of the two.`,
      zh: `查询结果中有 ${name} 列，它无法写入${column.kind === 'computed' ? '计算' : ' VIRTUAL '}列。请重命名其中一个。`,
    });
  }
  if (canAssign(selected.type, column.type)) return undefined;
  const [given, declared] = [selected, column].map(({ type }) => printType(type, table.dialect));
  return error('schema/query-columns', column.definition?.type?.range ?? nameRange, {
    en: `${name} is declared ${declared}, but the query gives ${given}. Declare it ${given}, or CAST it in the query.`,
    zh: `${name} 声明为 ${declared}，但查询给出的是 ${given}。请声明为 ${given}，或在查询中使用 CAST。`,
  });
}

function unfilled({ name, kind, definition }: Column, { table }: Draft): Finding | undefined {
  const notNull = definition?.type?.notNull;
  if (kind !== 'physical' || !notNull || table.dialect !== 'flink') return undefined;
  const message = {
    en: `The query gives no column ${name}, so it would be NULL in every row and cannot be NOT NULL.`,
    zh: `查询结果中没有 ${name} 列，它在每一行都会是 NULL，因此不能声明为 NOT NULL。`,
  };
  const title = { en: 'Remove NOT NULL', zh: '删除 NOT NULL' };
  const edits = [remove({ start: definition.type?.range.end ?? notNull.start, end: notNull.end })];
  return error('schema/query-columns', notNull, message, [{ title, safe: false, edits }]);
}
