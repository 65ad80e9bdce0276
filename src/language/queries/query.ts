import { nameKey } from '../dialects/dialect';
import type { Name, Query, QueryBody } from '../syntax/ast';
import { spanOf } from '../text/range';
import type { CommonTable, Context, Plan } from './context';
import { refuse } from './context';
import { applyOrder, resolveOrder } from './order';
import type { Rows } from './rows';
import { makeField, unknownRows, unknownValue } from './rows';
import type { Scope } from './scope';
import { createScope } from './scope';
import { resolveSelect } from './select';
import { resolveSetOperation, resolveValues } from './set-operations';

/** `outer` holds the names that a correlated subquery can see. */
export function resolveRows(query: Query, around: Context, outer?: Scope, isOutermost: boolean = false): Rows {
  const context = query.with.length > 0 ? withCommonTables(query, around, outer) : around;
  const { body, orderBy } = query;
  if (body.kind === 'select') {
    const rows = resolveSelect(body, orderBy, context, outer);
    return applyOrder(query, rows, rows.order, isOutermost, context);
  }
  const rows = resolveBody(body, context, outer);
  // ORDER BY after a query in brackets may name the tables inside them.
  const seen = body.kind === 'query' ? { ...rows, hasUnknownColumns: true } : rows;
  return applyOrder(
    query,
    rows,
    resolveOrder(orderBy, seen, createScope(context, 'ORDER BY', outer)),
    isOutermost,
    context,
  );
}

export function resolveBody(body: QueryBody, context: Context, outer?: Scope): Rows {
  switch (body.kind) {
    case 'select':
      return resolveSelect(body, [], context, outer);
    case 'query':
      return resolveRows(body, context, outer);
    case 'setOperation':
      return resolveSetOperation(body, context, outer);
    case 'values':
      return resolveValues(body, context, outer);
    case 'gap':
      return unknownRows;
  }
}

function withCommonTables(query: Query, around: Context, outer: Scope | undefined): Context {
  const byName = new Map<string, CommonTable>();
  const context = { ...around, commonTables: { byName, outer: around.commonTables } };
  for (const { name, columns, query: inner } of query.with) {
    const plan: Plan = { refusals: [], inputs: [] };
    const rows = renameFields(resolveRows(inner, { ...context, plan }, outer), columns, context);
    byName.set(nameKey(name.text, context.dialect), { name: name.text, nameRange: name.range, rows, plan });
    context.env.notes.references.push({ kind: 'alias', range: name.range, definition: name.range, name: name.text });
  }
  return context;
}

/** The rows under the names of `alias (a, b, ...)`. */
export function renameFields(rows: Rows, names: readonly Name[] | undefined, context: Context): Rows {
  const [first, last] = [names?.[0], names?.at(-1)];
  if (!names || !first || !last) return rows;
  const isKnown = !rows.hasUnknownColumns && rows.fields.length === names.length;
  const hasGap = names.some(({ isUnknown }) => isUnknown);
  if (!isKnown && !rows.hasUnknownColumns && !hasGap) {
    refuse(context, 'query/column-count', spanOf(first.range, last.range), {
      en: `This list names ${names.length} of the ${rows.fields.length} columns that the table has. It must name each, and no more.`,
      zh: `此列表给出了 ${names.length} 个列名，而该表有 ${rows.fields.length} 列。两者必须一一对应。`,
    });
  }
  const fields = names.map(({ text, range, isQuoted }, position) => {
    const value = (isKnown && rows.fields[position]) || unknownValue;
    context.env.notes.references.push({ kind: 'column', range, definition: range, name: text, type: value.type });
    return { ...makeField(text, range, value), isQuoted, origin: range };
  });
  return {
    ...rows,
    fields,
    hasUnknownColumns: hasGap || (!isKnown && !rows.hasUnknownColumns),
    keys: isKnown ? rows.keys : [],
  };
}
