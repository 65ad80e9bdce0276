import { nameKey } from '../../dialects/dialect';
import { backquote } from '../../dialects/quoting';
import { changeTo } from '../../findings/finding';
import type { ColumnReference, Name } from '../../syntax/ast';
import type { DataType } from '../../types/data-type';
import { findType, unknownType, withNullable } from '../../types/data-type';
import { warn } from '../context';
import type { Field, Rows, Value } from '../rows';
import { positionOf, repeated, unknownValue } from '../rows';
import type { Binding, Scope, Source } from '../scope';
import { fieldAt } from '../scope';
import { reportAmbiguous, reportUnknownColumn, reportUnknownField } from './unknown-names';

/** Finds what `a`, `t.a` or `t.a.field` means, in the innermost scope that has it. */
export function resolveColumn(reference: ColumnReference, scope: Scope): Value {
  const { parts } = reference;
  if (parts.some((part) => part.isUnknown)) return unknownValue;
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    const qualified = findQualifier(parts.slice(0, -1), level);
    if (qualified) return resolveQualified(reference, qualified.source, qualified.length, level, scope);
  }
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    const value = resolveBare(reference, level, scope);
    if (value) return value;
  }
  const builtIn = parts.length === 1 ? bareFunctions.get(parts[0]?.text.toUpperCase() ?? '') : undefined;
  if (builtIn) return { type: builtIn };
  reportUnknownColumn(reference, 0, scope);
  return unknownValue;
}

/** Functions that may be written without brackets and are no keywords. */
const bareFunctions = new Map<string, DataType>([
  ['PI', { kind: 'DOUBLE', nullable: false }],
  ['CURRENT_DATABASE', unknownType],
]);

/** The source that the first parts name, as `t`, `db.t` or `catalog.db.t`, and how many parts that takes. */
export function findQualifier(parts: readonly Name[], scope: Scope): { source: Source; length: number } | undefined {
  const { dialect, env } = scope.context;
  for (let index = 0; index < parts.length && index < 3; index++) {
    const { text, range } = parts[index] as Name;
    const variable = index === 0 ? scope.patternVariables?.get(nameKey(text, dialect)) : undefined;
    const source = variable ? scope.sources[0] : scope.named.get(nameKey(text, dialect));
    if (!source || (index > 0 && (source.name?.isAlias || hasColumn(scope, parts[0]?.text ?? '')))) continue;
    const definition = variable?.range ?? source.name?.definition;
    const kind = variable || source.name?.isAlias || !source.table ? 'alias' : 'table';
    if (definition) env.notes.references.push({ kind, range, definition, name: text, tableId: source.table?.id });
    return { source, length: index + 1 };
  }
  return undefined;
}

function hasColumn(scope: Scope, name: string): boolean {
  return scope.sources.some(({ rows }) => positionIn(rows, name, scope) !== undefined);
}

export function positionIn(rows: Rows, name: string, { context }: Scope): number | undefined {
  return (
    positionOf(rows.fields, name, context.dialect) ?? (rows.hidden?.name === name ? rows.fields.length : undefined)
  );
}

function resolveQualified(reference: ColumnReference, source: Source, at: number, level: Scope, scope: Scope): Value {
  const name = reference.parts[at] as Name;
  const position = positionIn(source.rows, name.text, scope);
  if (position === repeated) reportAmbiguous(name, [source], scope);
  else if (position !== undefined) return bind(reference, at, { scope: level, source, position, path: '' }, scope);
  else if (source.rows.hasUnknownColumns || isSystemName(name, scope)) return guessValue(name);
  else if (nestedField(source.rows, name.text))
    return { type: fieldsOf(nestedField(source.rows, name.text), reference, at, scope) };
  else reportUnknownColumn(reference, at, scope, source);
  return unknownValue;
}

function resolveBare(reference: ColumnReference, level: Scope, scope: Scope): Value | undefined {
  const name = reference.parts[0] as Name;
  const merged = level.merged?.get(nameKey(name.text, scope.context.dialect));
  if (merged) return bindMerged(reference, merged, scope);

  let found: Binding | undefined;
  let isOpen = false;
  for (const source of level.sources) {
    const position = positionIn(source.rows, name.text, scope);
    isOpen ||= source.rows.hasUnknownColumns || source.name?.isUnknown === true;
    if (position === undefined) continue;
    if (found || position === repeated) {
      const owners = level.sources.filter(({ rows }) => positionIn(rows, name.text, scope) !== undefined);
      if (!isSystemName(name, scope)) reportAmbiguous(name, owners, scope);
      return unknownValue;
    }
    found = { scope: level, source, position, path: '' };
  }
  if (found) return bind(reference, 0, found, scope);
  if (isOpen || isSystemName(name, scope)) return guessValue(name);
  for (const { rows } of level.sources) {
    const nested = nestedField(rows, name.text);
    if (nested) return { type: fieldsOf(nested, reference, 0, scope) };
  }
  return undefined;
}

/** Confluent may have system columns that its manual does not list, and lets views hand on `$rowtime`. */
function isSystemName({ text }: Name, { context }: Scope): boolean {
  return context.dialect === 'confluent' && text.startsWith('$');
}

function guessValue({ text }: Name): Value {
  if (text === 'window_start') return { ...unknownValue, bound: 'start' };
  return text === 'window_end' ? { ...unknownValue, bound: 'end' } : unknownValue;
}

function bind(reference: ColumnReference, at: number, binding: Binding, scope: Scope): Value {
  const field = fieldAt(binding.source, binding.position);
  if (!field) return unknownValue;
  noteColumn(reference.parts[at] as Name, field, scope);
  if (field.plan) scope.context.plan.inputs.push(field.plan);
  // The planner may pull a subquery's condition out, and find the limit of a Top-N in it.
  if (field.ranking && binding.scope !== scope) (binding.scope.filteredRankings ??= new Set()).add(field.ranking);
  scope.readsPadded ||= field.isPadded;
  binding.source.use?.namedColumns?.add(field.name);
  scope.bindings.set(reference, binding);
  if (at === reference.parts.length - 1) return field;
  for (const { text } of reference.parts.slice(at + 1)) binding.path += `.${text}`;
  return { type: fieldsOf(field.type, reference, at, scope), isPadded: field.isPadded };
}

function bindMerged(reference: ColumnReference, sides: readonly Binding[], scope: Scope): Value {
  const values = sides.map((side) => bind(reference, 0, { ...side }, scope));
  scope.bindings.delete(reference);
  return mergedValue(values);
}

/** A column of USING has the value of whichever side has one. */
export function mergedValue(sides: readonly Value[]): Value {
  const [first = unknownValue] = sides;
  if (sides.some(({ type }) => type.kind !== first.type.kind)) return unknownValue;
  const type = withNullable(
    first.type,
    sides.every((side) => side.type.nullable),
  );
  return { type, bound: first.bound, time: first.time && 'unknown', isPadded: sides.some((side) => side.isPadded) };
}

export function noteColumn(name: Name, field: Field, { context }: Scope): void {
  const { origin: definition, type, tableId } = field;
  const { range } = name;
  if (!definition) context.unknownNames.follow(name, field.nameRange);
  else context.env.notes.references.push({ kind: 'column', range, definition, name: field.name, type, tableId });
  if (context.dialect !== 'blink' || !field.isQuoted || name.isQuoted || name.text === field.name) return;
  const spelling = backquote(field.name);
  const message = {
    en: `This column is declared in backquotes, as ${spelling}. Blink expects the same spelling wherever it is used.`,
    zh: `该列以反引号声明为 ${spelling}，Blink 要求使用时保持相同写法。`,
  };
  warn(context, 'name/backquoted-column', range, message, [changeTo(range, spelling, true)]);
}

/** The type that the parts after `at` lead to. */
function fieldsOf(type: DataType | undefined, { parts }: ColumnReference, at: number, scope: Scope): DataType {
  let result = type ?? unknownType;
  for (let index = at + 1; index < parts.length; index++)
    result = fieldType(result, parts[index - 1]?.text ?? '', parts[index] as Name, scope);
  return result;
}

export function fieldType(row: DataType, owner: string, name: Name, scope: Scope): DataType {
  if (row.kind === 'UNKNOWN' || row.kind === 'RAW' || row.kind === 'VARIANT' || name.isUnknown) return unknownType;
  const position = row.kind === 'ROW' ? positionOf(row.fields, name.text, scope.context.dialect) : undefined;
  if (row.kind !== 'ROW' || position === undefined) {
    reportUnknownField(row, owner, name, scope);
    return unknownType;
  }
  const type = row.fields[position]?.type ?? unknownType;
  return withNullable(type, type.nullable || row.nullable);
}

const nestedFields = new WeakMap<readonly Field[], Map<string, DataType>>();

/** Flink finds the field of a ROW column without the column's name. */
function nestedField({ fields }: Rows, name: string): DataType | undefined {
  let index = nestedFields.get(fields);
  if (!index) {
    const found = new Map<string, DataType>();
    const note = (row: DataType): boolean => {
      if (row.kind === 'ROW')
        for (const field of row.fields)
          found.set(field.name, found.has(field.name) ? unknownType : withNullable(field.type, true));
      return false;
    };
    for (const { type } of fields) if (type.kind === 'ROW') findType(type, note);
    nestedFields.set(fields, (index = found));
  }
  return index.get(name);
}
