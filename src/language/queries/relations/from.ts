import { nameKey } from '../../dialects/dialect';
import type { Alias, From, Join, Relation } from '../../syntax/ast';
import type { Table } from '../../tables/table';
import { refuse } from '../context';
import { renameFields, resolveRows } from '../query';
import type { Rows } from '../rows';
import { unknownRows } from '../rows';
import type { Scope, Source } from '../scope';
import { addSource } from '../scope';
import type { JoinStep } from './joins';
import { resolveJoin } from './joins';
import { resolveMatchRecognize } from './match-recognize';
import { resolveTableFunction, resolveUnnest } from './table-functions';
import { readTable } from './tables';
import { isLookedUp, resolveAsOf } from './temporal-joins';

/** Puts the tables of a FROM into the scope, and gives its joins in the order in which they are made. */
export function resolveFrom(from: From, scope: Scope, steps: JoinStep[] = []): JoinStep[] {
  const start = scope.sources.length;
  addRelation(from.first, undefined, scope, steps);
  // A comma binds more loosely than JOIN, so an outer join after it pads only the tables since the comma.
  let sinceComma = start;
  for (const join of from.joins) {
    const middle = scope.sources.length;
    if (join.type === 'COMMA') sinceComma = middle;
    const asOf = addRelation(join.relation, join, scope, steps);
    const step = { join, start: join.type === 'COMMA' ? start : sinceComma, middle, end: scope.sources.length, asOf };
    resolveJoin(step, scope);
    steps.push(step);
  }
  return steps;
}

export function addRelation(
  relation: Relation,
  join: Join | undefined,
  scope: Scope,
  steps: JoinStep[],
): JoinStep['asOf'] {
  const { context } = scope;
  scope.clause = 'FROM';
  switch (relation.kind) {
    case 'from':
      resolveFrom(relation, scope, steps);
      return undefined;
    case 'gap':
      addSource(scope, unknownRows, { text: '', isUnknown: true, isAlias: true });
      return undefined;
    case 'table': {
      const asOf = relation.asOf && resolveAsOf(relation.asOf.time, join, scope);
      const isDimension = (table: Table): boolean =>
        context.dialect === 'blink' && join !== undefined && table.period !== undefined;
      const { rows, table, use, definition } = readTable(
        relation.name,
        relation.hints,
        context,
        (found) => isLookedUp(found, asOf) || isDimension(found),
      );
      const { text, isUnknown, range } = relation.name.last;
      addNamed(rows, relation.alias, scope, { name: { text, isUnknown, isAlias: false, definition }, range, table });
      if (use && !relation.alias?.columns)
        (scope.sources.at(-1) as Source).use = Object.assign(use, { namedColumns: new Set<string>() });
      return asOf;
    }
    case 'subquery': {
      const asOf = relation.asOf && resolveAsOf(relation.asOf.time, join, scope);
      const rows = resolveRows(relation.query, context, relation.isLateral ? scope : scope.outer);
      addNamed(rows, relation.alias, scope);
      return asOf;
    }
    case 'function':
      addNamed(resolveTableFunction(relation, scope), relation.alias, scope);
      return undefined;
    case 'unnest':
      addNamed(resolveUnnest(relation, scope), relation.alias, scope);
      return undefined;
    case 'matchRecognize':
      addNamed(resolveMatchRecognize(relation, scope), relation.alias, scope);
      return undefined;
  }
}

interface OwnName {
  name: NonNullable<Source['name']>;
  range: Alias['name']['range'];
  table?: Table;
}

function addNamed(rows: Rows, alias: Alias | undefined, scope: Scope, own?: OwnName): void {
  const { context } = scope;
  const name = alias
    ? { text: alias.name.text, isUnknown: alias.name.isUnknown, isAlias: true, definition: alias.name.range }
    : own?.name;
  const source = addSource(scope, renameFields(rows, alias?.columns, context), name, own?.table);
  const range = alias?.name.range ?? own?.range;
  if (!name || !range || name.isUnknown) return;
  if (alias)
    context.env.notes.references.push({
      kind: 'alias',
      range,
      definition: range,
      name: name.text,
      tableId: own?.table?.id,
    });

  const key = nameKey(name.text, context.dialect);
  const earlier = scope.named.get(key);
  if (!earlier) return void scope.named.set(key, source);
  // Which of the two a qualifier means is not known, so neither may give a second finding.
  earlier.rows = { ...unknownRows, changes: earlier.rows.changes };
  source.rows = { ...unknownRows, changes: rows.changes };
  refuse(context, 'name/duplicate-alias', range, {
    en: `Two tables of this FROM are called ${name.text}. Give one of them another alias.`,
    zh: `此 FROM 中有两个表都叫 ${name.text}，请为其中之一另取别名。`,
  });
}
