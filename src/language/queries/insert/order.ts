import type { Fix } from '../../findings/finding';
import type { Column, Table } from '../../tables/table';
import { replace } from '../../text/edits';
import { textOf } from '../../text/range';
import type { Context } from '../context';
import { refuse, warn } from '../context';
import type { Assignment } from '../resolved';
import type { Field } from '../rows';
import { fitOf } from './fit';

/**
 * Reports values whose names say that they are meant for each other's columns. True if that explains every type that
 * does not fit, so that nothing more needs saying.
 */
export function checkOrder(
  sink: Table,
  columns: readonly Column[],
  fields: readonly Field[],
  assignments: readonly Assignment[],
  context: Context,
): boolean {
  const misplaced = [...fields.keys()].filter((position) => keyOf(fields[position]) !== keyOf(columns[position]));
  const byName = new Map(misplaced.map((position) => [keyOf(fields[position]), position]));
  const places = new Set(misplaced.map((position) => keyOf(columns[position])));
  // For each column whose value stands elsewhere, and whose present value is meant for another: where its own value is.
  const moves = new Map<number, number>();
  for (const position of misplaced) {
    const from = byName.get(keyOf(columns[position]));
    if (from !== undefined && places.has(keyOf(fields[position]))) moves.set(position, from);
  }
  const [first] = moves.keys();
  const [field, column] = [fields[first ?? -1], columns[first ?? -1]];
  const isClosed = new Set(moves.values()).size === moves.size && [...moves.values()].every((from) => moves.has(from));
  if (!field || !column || !isClosed) return false;

  const fitsAfter = ([to, from]: [number, number]): boolean =>
    fitOf((fields[from] as Field).type, (columns[to] as Column).type, context) !== 'refused';
  const misfits = [...assignments.keys()].filter((position) =>
    ['refused', 'doubtful'].includes(assignments[position]?.fit ?? ''),
  );
  if (![...moves].every(fitsAfter) || !misfits.every((position) => moves.has(position))) return false;

  const isRefused = misfits.some((position) => assignments[position]?.fit === 'refused');
  const message = {
    en: `Columns are matched by position, not by name, so ${field.name} goes into ${sink.name}.${column.name}${isRefused ? ', and the types do not fit' : ''}. Select them in the table’s order.`,
    zh: `列按位置而不是按名称匹配，因此 ${field.name} 会写入 ${sink.name}.${column.name}${isRefused ? '，且类型不匹配' : ''}。请按表中的顺序选择各列。`,
  };
  const range = field.expressions?.[0] ?? field.star ?? field.nameRange;
  (isRefused ? refuse : warn)(context, 'query/insert-order', range, message, reorder(moves, fields, context));
  return true;
}

function keyOf(item: { name: string } | undefined): string {
  return item?.name.toLowerCase() ?? '';
}

function reorder(moves: ReadonlyMap<number, number>, fields: readonly Field[], { env }: Context): Fix[] {
  const edits = [...moves].flatMap(([to, from]) => {
    const [target, item] = [fields[to], fields[from]];
    if (target?.expressions?.length !== 1 || !target.item || !item?.item) return [];
    return replace(target.item, textOf(env.source, item.item));
  });
  return edits.length === moves.size
    ? [{ title: { en: 'Put them in the table’s order', zh: '按表中的顺序排列' }, safe: false, edits }]
    : [];
}
