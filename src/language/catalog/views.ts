import { nameKey } from '../dialects/dialect';
import { error, warning } from '../findings/finding';
import { resolveQuery } from '../queries';
import type { ResolvedQuery } from '../queries/resolved';
import type { CreateView, Name, Query, QueryBody } from '../syntax/ast';
import type { Column, Table } from '../tables/table';
import { spanOf } from '../text/range';
import { unknownType } from '../types/data-type';

import { emptyTable, referToColumn } from './draft';
import type { Session } from './session';
import { withDistinctNames } from './table-as';

export function buildView(statement: CreateView, session: Session): Table {
  return withQuery(emptyTable(statement, session), statement.query, statement.columns, session);
}

/** The view with the columns of this query, under the listed names if there are any. */
export function withQuery(view: Table, query: Query, names: readonly Name[] | undefined, session: Session): Table {
  const resolved = resolveQuery(query, session);
  const selected = hasBareStar(query) ? withDistinctNames(resolved.columns) : resolved.columns;
  const columns = names ? renamedColumns(view, names, resolved, session) : selected;
  checkDistinctNames(view, columns, query, session);
  const hasUnknownColumns = names ? names.some((name) => name.isUnknown) : resolved.hasUnknownColumns;
  return { ...view, columns, hasUnknownColumns, query: resolved };
}

/** A `*` over a join numbers the names that repeat, where a select list may not repeat any. */
function hasBareStar(body: QueryBody | undefined): boolean {
  if (body?.kind === 'query') return hasBareStar(body.body);
  if (body?.kind === 'setOperation') return hasBareStar(body.operands[0]);
  return (
    body?.kind === 'select' &&
    body.items.some(({ expression }) => expression.kind === 'star' && expression.qualifier.length === 0)
  );
}

function renamedColumns(view: Table, names: readonly Name[], query: ResolvedQuery, session: Session): Column[] {
  const isCounted = !query.hasUnknownColumns && !names.some((name) => name.isUnknown);
  const fits = isCounted && names.length === query.columns.length;
  const [first] = names;
  if (isCounted && !fits && first) {
    session.report(
      error('schema/query-columns', spanOf(first.range, (names.at(-1) ?? first).range), {
        en: `${view.name} lists ${names.length} column ${names.length === 1 ? 'name' : 'names'}, but its query gives ${query.columns.length}. List one name for each.`,
        zh: `${view.name} 列出了 ${names.length} 个列名，但其查询给出 ${query.columns.length} 列。请为每一列写一个名称。`,
      }),
    );
  }
  return names.map(({ text, range, isQuoted }, index) => {
    const selected = fits ? query.columns[index] : undefined;
    const column: Column = {
      name: text,
      nameRange: range,
      isQuoted,
      kind: 'physical',
      type: selected?.type ?? unknownType,
      time: selected ? selected.time : 'unknown',
    };
    referToColumn(session, range, column, view.id);
    return column;
  });
}

function checkDistinctNames(view: Table, columns: readonly Column[], query: Query, session: Session): void {
  const seen = new Set<string>();
  for (const { name, nameRange } of columns) {
    const key = nameKey(name, view.dialect);
    if (seen.has(key)) {
      const isInStatement = nameRange.start > view.nameRange.start && nameRange.end <= query.range.end;
      const message = {
        en: `${view.name} has two columns named ${name}. Give one of them another name with AS.`,
        zh: `${view.name} 有两个名为 ${name} 的列。请用 AS 给其中一个另起名字。`,
      };
      const range = isInStatement ? nameRange : view.nameRange;
      session.report((view.dialect === 'blink' ? warning : error)('schema/duplicate-column', range, message));
    }
    seen.add(key);
  }
}
