import { nameKey } from '../dialects/dialect';
import type { SelectItem, Star } from '../syntax/ast';
import { withNullable } from '../types/data-type';
import { refuse } from './context';
import { findQualifier, mergedValue, resolveColumn } from './expressions/columns';
import { resolveValue } from './expressions/expression';
import { reportUnknownQualifier } from './expressions/unknown-names';
import { fieldOf } from './filters';
import type { Field } from './rows';
import { makeField, unknownValue } from './rows';
import type { Scope, Source } from './scope';
import { fieldAt, slotOf } from './scope';
import { isNull } from './expressions/nulls';

/** A column of the result, with the item that gives it. */
export interface Output {
  field: Field;
  item: SelectItem;
  /** For a column that `*` brings. */
  slot?: number;
}

export interface SelectList {
  outputs: Output[];
  hasUnknownColumns: boolean;
}

export function resolveSelectList(items: readonly SelectItem[], scope: Scope): SelectList {
  const list: SelectList = { outputs: [], hasUnknownColumns: false };
  for (const item of items) {
    const { expression } = item;
    if (expression.kind === 'star') expandStar(expression, item, list, scope);
    else if (expression.kind === 'gap' && !item.alias) list.hasUnknownColumns = true;
    else list.outputs.push({ field: resolveItem(item, list.outputs.length, scope), item });
    if (item.alias?.isUnknown) list.hasUnknownColumns = true;
  }
  if (scope.sources.length > 1) numberRepeats(list.outputs);
  return list;
}

/** The engine calls the second `id` that a `*` brings `id0`. */
function numberRepeats(outputs: readonly Output[]): void {
  const counts = new Map<string, number>();
  for (const output of outputs) {
    const { name, star } = output.field;
    const count = counts.get(name);
    counts.set(name, (count ?? -1) + 1);
    if (star && count !== undefined) output.field = { ...output.field, name: `${name}${count}`, origin: undefined };
  }
}

function resolveItem({ expression, alias, range: item }: SelectItem, position: number, scope: Scope): Field {
  const { refusals, inputs } = scope.context.plan;
  const [refusalCount, inputCount] = [refusals.length, inputs.length];
  scope.readsPadded = undefined;
  const value = resolveValue(expression, scope);
  if (isNull(expression)) scope.context.nulls.push(expression.range);
  const name = alias ?? (expression.kind === 'column' ? expression.parts.at(-1) : undefined);
  const field = makeField(name?.text ?? `EXPR$${position}`, name?.range ?? expression.range, value);
  field.expressions = [expression.range];
  field.item = item;
  field.isPadded = scope.readsPadded;
  if (refusals.length > refusalCount || inputs.length > inputCount)
    field.plan = { refusals: refusals.splice(refusalCount), inputs: inputs.splice(inputCount) };
  if (alias) {
    const { text, range, isQuoted } = alias;
    scope.context.env.notes.references.push({ kind: 'column', range, definition: range, name: text, type: value.type });
    return Object.assign(field, { origin: range, isQuoted });
  }
  const { origin, tableId, isQuoted = false } = value as Partial<Field>;
  return Object.assign(field, { origin, tableId, isQuoted, nameRange: origin ?? field.nameRange });
}

function expandStar(star: Star, item: SelectItem, list: SelectList, scope: Scope): void {
  const { qualifier, range } = star;
  const add = (field: Field, slot?: number): void => {
    list.outputs.push({
      field: { ...field, nameRange: field.origin ?? range, expressions: undefined, star: range },
      item,
      slot,
    });
  };
  const addAll = (source: Source, skipped?: Scope['merged']): void => {
    list.hasUnknownColumns ||= source.rows.hasUnknownColumns;
    if (source.use) source.use.namedColumns = undefined;
    for (const [position, field] of source.rows.fields.entries()) {
      if (skipped?.get(nameKey(field.name, scope.context.dialect))?.some((side) => side.source === source)) continue;
      add(fieldAt(source, position) ?? field, slotOf({ source, position }));
    }
  };

  const [first] = qualifier;
  if (!first) {
    if (scope.sources.length === 0) {
      list.hasUnknownColumns = true;
      if (!scope.select?.hasGap)
        refuse(scope.context, 'name/unknown-table', range, { en: '* needs a FROM clause.', zh: '* 需要 FROM 子句。' });
    }
    for (const sides of scope.merged?.values() ?? []) {
      const fields = sides.flatMap((side) => fieldOf(side) ?? []);
      if (fields[0]) add({ ...fields[0], ...mergedValue(fields) });
    }
    // With several USING joins the order of the columns is the engine's own.
    if (scope.merged && scope.sources.length > 2) list.hasUnknownColumns = true;
    for (const source of scope.sources) addAll(source, scope.merged);
    return;
  }
  const qualified = findQualifier(qualifier, scope);
  if (qualified?.length === qualifier.length) return addAll(qualified.source);
  const isKnown =
    qualified ||
    scope.outer ||
    scope.sources.some(({ rows }) => rows.hasUnknownColumns || rows.fields.some(({ name }) => name === first.text));
  if (!isKnown && !first.isUnknown) reportUnknownQualifier(first, scope);
  const { type } = isKnown ? resolveColumn({ kind: 'column', parts: qualifier, range }, scope) : unknownValue;
  if (type.kind !== 'ROW') list.hasUnknownColumns = true;
  else
    for (const inner of type.fields)
      add(makeField(inner.name, range, { type: withNullable(inner.type, type.nullable || inner.type.nullable) }));
}
