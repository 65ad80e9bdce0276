import type { DataType } from '../types/data-type';
import { innerTypes } from '../types/data-type';
import type { TypeMapping, TypeRow } from './type-mapping';

const kindOfName: ReadonlyMap<string, string> = new Map([
  ['STRING', 'VARCHAR'],
  ['BYTES', 'VARBINARY'],
  ['INTEGER', 'INT'],
  ['NUMERIC', 'DECIMAL'],
]);

/** The first row that describes the type. A fixed-length type that has no row takes that of its varying kin. */
export function findTypeRow(mapping: TypeMapping, type: DataType): TypeRow | undefined {
  const find = (wanted: DataType): TypeRow | undefined =>
    mapping.rows.find((row) => row.sql.split(' / ').some((sql) => fits(sql, wanted)) && (row.when?.(wanted) ?? true));
  const row = find(type);
  if (row || (type.kind !== 'CHAR' && type.kind !== 'BINARY')) return row;
  return find({ ...type, kind: type.kind === 'CHAR' ? 'VARCHAR' : 'VARBINARY' });
}

/** The type, or a type within it, for which the mapping has no row. */
export function findUnmapped(mapping: TypeMapping, type: DataType): DataType | undefined {
  if (type.kind === 'UNKNOWN') return undefined;
  const row = findTypeRow(mapping, type);
  if (!row) return innerTypes(type).some((inner) => inner.kind === 'UNKNOWN') ? undefined : type;
  if (/<\w{2,}.*>/.test(row.sql) && type.kind === 'ARRAY') return undefined;
  for (const inner of innerTypes(type)) {
    const unmapped = findUnmapped(mapping, inner);
    if (unmapped) return unmapped;
  }
  return undefined;
}

/** The row's external type, with the letters that stand for parameters filled in from the type. */
export function fillExternal(mapping: TypeMapping, row: TypeRow, type: DataType): string {
  let { external } = row;
  if (type.kind === 'DECIMAL') external = external.replace(/\(p, ?s\)/, `(${type.precision}, ${type.scale})`);
  if ('precision' in type) external = external.replace('(p)', `(${type.precision})`);
  if ('length' in type) external = external.replace('(n)', `(${type.length})`);
  if (type.kind !== 'ARRAY') return external;
  const inner = findTypeRow(mapping, type.element);
  return inner ? external.replace(/\bT\b/, () => fillExternal(mapping, inner, type.element)) : external;
}

function fits(sql: string, type: DataType): boolean {
  const [, name = '', element] = /^(\w+)(?:<(.*)>)?/.exec(sql) ?? [];
  if (kindOf(name, sql) !== type.kind) return false;
  if (element === undefined || element.length === 1 || !('element' in type)) return true;
  const inner = type.element;
  return fits(element, inner.kind === 'CHAR' ? { ...inner, kind: 'VARCHAR' } : inner);
}

function kindOf(name: string, sql: string): string {
  if (name === 'TIMESTAMP' && sql.includes('WITH LOCAL')) return 'TIMESTAMP_LTZ';
  if (name === 'TIMESTAMP' && sql.includes('WITH TIME')) return 'TIMESTAMP_TZ';
  return kindOfName.get(name) ?? name;
}
