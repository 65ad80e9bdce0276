import { nameKey } from '../../dialects/dialect';
import type { Fix } from '../../findings/finding';
import type { Insert } from '../../syntax/ast';
import type { Column, Table } from '../../tables/table';
import { counted, excerpt, listOf } from '../../text/text';
import { canAssign, canCast, isSameType } from '../../types/casts';
import type { DataType } from '../../types/data-type';
import { isBinary, isCharacter, isNumeric } from '../../types/data-type';
import type { Context } from '../context';
import { quoted, refuse, typeName, warn } from '../context';
import { isPointInTime } from '../expressions/common-type';
import { castFix } from '../expressions/cast-fix';
import type { Assignment } from '../resolved';
import type { Field, Rows } from '../rows';
import { checkOrder } from './order';

/** Pairs the query's columns with the table's by position, and reports those that do not fit. */
export function assign(
  insert: Insert,
  sink: Table,
  columns: readonly Column[] | undefined,
  rows: Rows,
  context: Context,
): Assignment[] {
  const { fields } = rows;
  const isKnown = columns !== undefined && !rows.hasUnknownColumns;
  const assignments = Array.from(
    { length: Math.max(fields.length, columns?.length ?? 0) },
    (_, position): Assignment => {
      const [field, column] = [fields[position], columns?.[position]];
      const value = field && {
        name: field.name,
        type: field.type,
        range: field.expressions?.[0] ?? field.star ?? field.nameRange,
      };
      if (!isKnown) return { value, column, fit: 'unknown' };
      return { value, column, fit: field && column ? fitOf(field.type, column.type, context) : 'unmatched' };
    },
  );
  if (!isKnown) return assignments;

  if (fields.length !== columns.length) reportCount(insert, sink, columns, fields, context);
  else if (!checkOrder(sink, columns, fields, assignments, context)) {
    for (const [position, { fit }] of assignments.entries())
      if (fit === 'refused' || fit === 'doubtful')
        reportType(sink, columns[position] as Column, fields[position] as Field, fit, context);
  }
  return assignments;
}

export function fitOf(from: DataType, to: DataType, { dialect }: Context): Assignment['fit'] {
  if (from.kind === 'UNKNOWN' || to.kind === 'UNKNOWN') return 'unknown';
  if (isSameType(from, to)) return 'same';
  if (dialect !== 'blink') return canAssign(from, to) ? 'widened' : 'refused';
  return blinkFit(from, to);
}

/** Blink's manual lacks its table of implicit casts, so only unrelated families are surely refused. */
function blinkFit(from: DataType, to: DataType): Assignment['fit'] {
  const both = (test: (type: DataType) => boolean): boolean => test(from) && test(to);
  if (both(isCharacter) || both(isBinary) || (from.kind === to.kind && isPointInTime(to))) return 'same';
  if (from.kind === 'NULL' || (from.kind === to.kind && canAssign(from, to))) return 'widened';
  if (both(isNumeric)) return canAssign(from, to) ? 'widened' : 'doubtful';
  const either = (test: (type: DataType) => boolean): boolean => test(from) || test(to);
  const isEpoch = either(isNumeric) && either(isPointInTime);
  return either(isCharacter) || isEpoch || canCast(from, to) ? 'doubtful' : 'refused';
}

function reportCount(
  { target, columns: list }: Insert,
  sink: Table,
  columns: readonly Column[],
  fields: readonly Field[],
  context: Context,
): void {
  const [wanted, given] = [columns.length, fields.length];
  const [longer, shorter] = wanted > given ? [columns, fields] : [fields, columns];
  const names = new Set(shorter.map(({ name }) => nameKey(name, context.dialect)));
  const byName = longer.filter(({ name }) => !names.has(nameKey(name, context.dialect)));
  const odd = byName.length === longer.length - shorter.length ? byName : longer.slice(shorter.length);
  const shown = odd.slice(0, 5).map((item) => (wanted > given ? item.name : labelOf(item as Field, context)));
  const list5 = listOf(odd.length > 5 ? [...shown, '…'] : shown, 'and');
  const owner = list
    ? { en: 'the column list names', zh: '列清单中有' }
    : { en: `${sink.name} takes`, zh: `${sink.name} 需要` };
  const isByStar = wanted < given && (odd as Field[]).some(({ star }) => star);
  const detail =
    wanted > given
      ? { en: `Nothing fills ${list5.en}.`, zh: `${list5.zh} 没有对应的值。` }
      : {
          en: `${sink.name} has no place for ${list5.en}${isByStar ? ', which * brings' : ''}.`,
          zh: `${isByStar ? '* 带入的 ' : ''}${list5.zh} 在 ${sink.name} 中没有对应的列。`,
        };
  refuse(context, 'query/insert-count', target.range, {
    en: `The query gives ${counted(given, 'column')}, but ${owner.en} ${wanted}. ${detail.en}`,
    zh: `查询返回 ${given} 列，但${owner.zh} ${wanted} 列。${detail.zh}`,
  });
}

function labelOf({ name, expressions }: Field, context: Context): string {
  const range = expressions?.[0];
  return range && name.startsWith('EXPR$') ? quoted(context, { range }) : excerpt(name);
}

function reportType(sink: Table, column: Column, field: Field, fit: Assignment['fit'], context: Context): void {
  const [label, from, to] = [labelOf(field, context), typeName(context, field.type), typeName(context, column.type)];
  const isCastable = context.dialect === 'blink' ? fit === 'doubtful' : canCast(field.type, column.type);
  const fixes: Fix[] = isCastable && field.expressions ? [castFix(field.expressions, column.type, context)] : [];
  const advice = isCastable
    ? {
        en: `${fit === 'doubtful' ? 'Blink may refuse that. ' : ''}CAST it, or change the column’s type.`,
        zh: `${fit === 'doubtful' ? 'Blink 可能拒绝。' : ''}请使用 CAST，或修改该列的类型。`,
      }
    : {
        en: 'No CAST leads from one to the other. Columns are matched by position, not by name.',
        zh: '两者之间无法 CAST。列按位置而不是按名称匹配。',
      };
  const message = {
    en: `${label} is ${from}, but it goes into ${sink.name}.${column.name}, which is ${to}. ${advice.en}`,
    zh: `${label} 的类型是 ${from}，但它写入的 ${sink.name}.${column.name} 是 ${to}。${advice.zh}`,
  };
  (fit === 'refused' ? refuse : warn)(
    context,
    'query/insert-type',
    field.expressions?.[0] ?? field.star ?? field.nameRange,
    message,
    fixes,
  );
}
