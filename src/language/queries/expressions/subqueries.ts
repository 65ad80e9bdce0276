import type { InTest, Subquery } from '../../syntax/ast';
import { arrayType, unknownType, withNullable } from '../../types/data-type';
import type { Changes } from '../changes';
import { mergeChanges, unknownChanges, updatesBy } from '../changes';
import { refuse, refuseInFlink } from '../context';
import { resolveRows } from '../query';
import type { Rows, Value } from '../rows';
import type { Scope } from '../scope';
import { checkComparable, resolveOperand } from './conditions';
import { booleanType } from './literals';
import { conjunctsOf } from './walk';

export function resolveSubquery(subquery: Subquery, scope: Scope): Value {
  if (scope.clause === 'TABLE') {
    const message = {
      en: 'A table’s definition cannot hold a subquery. Use a view.',
      zh: '表定义中不能包含子查询，请改用视图。',
    };
    refuseInFlink(scope.context, 'query/misplaced-call', subquery.range, message);
    return { type: unknownType };
  }
  const rows = resolveInner(subquery, scope);
  const { use, range } = subquery;
  if (use === 'exists') return { type: booleanType };
  if (use === 'value' && !hasWidth(rows, 1, subquery, scope)) return { type: unknownType };
  const type = rows.fields.length === 1 ? (rows.fields[0]?.type ?? unknownType) : unknownType;
  if (use === 'array') return { type: arrayType(type) };
  // The planner joins the one row that the subquery gives, and that row changes as more arrive.
  const what = { en: 'the subquery', zh: '子查询' };
  if (use === 'value' && !rows.mayHaveMoreKeys && rows.changes.kind !== 'unknown')
    addChanges(scope, { kind: 'updates', what, range });
  return { type: withNullable(type, true) };
}

export function resolveInQuery(test: InTest, subquery: Subquery, scope: Scope): Value {
  const left = resolveOperand(test.operand, scope);
  const rows = resolveInner(subquery, scope);
  const [field] = rows.fields;
  const width = test.operand.kind === 'constructor' && test.operand.type === 'ROW' ? test.operand.items.length : 1;
  if (left.type.kind !== 'ROW' || width > 1) {
    if (hasWidth(rows, width, subquery, scope) && width === 1 && field)
      checkComparable(left, { expression: subquery, type: field.type }, 'IN (SELECT …)', scope);
  }
  return { type: { kind: 'BOOLEAN', nullable: left.type.nullable || rows.fields.some(({ type }) => type.nullable) } };
}

function resolveInner(subquery: Subquery, scope: Scope): Rows {
  // EXISTS does not look at what is selected.
  const context = subquery.use === 'exists' ? { ...scope.context, nulls: [] } : scope.context;
  const rows = resolveRows(subquery.query, context, scope);
  addChanges(scope, mergeChanges(rows.changes, joinChanges(subquery, scope)));
  return rows;
}

function addChanges(scope: Scope, changes: Changes): void {
  scope.changes = mergeChanges(scope.changes, changes);
}

const filters = new WeakMap<Scope, Map<Subquery, Changes>>();

/** IN and EXISTS in a WHERE keep a row once it has a match. Their negations take a row back when a match arrives. */
function joinChanges(subquery: Subquery, scope: Scope): Changes {
  let known = filters.get(scope);
  if (!known) {
    filters.set(scope, (known = new Map<Subquery, Changes>()));
    for (const conjunct of conjunctsOf(scope.select?.where)) {
      const isNot = conjunct.kind === 'unary' && conjunct.operator === 'NOT';
      const test = isNot ? conjunct.operand : conjunct;
      const inner = test.kind === 'in' ? test.values[0] : test;
      if (inner?.kind !== 'subquery') continue;
      const isNegated = isNot !== (test.kind === 'in' && test.isNegated);
      if (isNegated) known.set(inner, updatesBy(test.kind === 'in' ? 'NOT IN' : 'NOT EXISTS', conjunct.range));
      else if (test.kind === 'in' || isCorrelated(inner)) known.set(inner, { kind: 'inserts' });
    }
  }
  return known.get(subquery) ?? unknownChanges;
}

function isCorrelated({ query: { body } }: Subquery): boolean {
  const isJoin = (part: ReturnType<typeof conjunctsOf>[number]): boolean =>
    part.kind === 'comparison' && part.left.kind === 'column' && part.right.kind === 'column';
  return body.kind === 'select' && conjunctsOf(body.where).some(isJoin);
}

function hasWidth(rows: Rows, width: number, { range }: Subquery, { context }: Scope): boolean {
  if (rows.hasUnknownColumns) return false;
  const count = rows.fields.length;
  if (count === width) return true;
  refuse(context, 'query/column-count', range, {
    en: `This subquery must give ${width === 1 ? 'one column' : `${width} columns`}, and it gives ${count}.`,
    zh: `此子查询必须返回 ${width} 列，实际返回 ${count} 列。`,
  });
  return false;
}
