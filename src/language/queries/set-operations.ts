import type { SetOperation, Values } from '../syntax/ast';
import type { Range } from '../text/range';
import { unknownType } from '../types/data-type';
import { mergeChanges, onlyInserts, unknownChanges, updatesBy } from './changes';
import type { Context } from './context';
import { refuse } from './context';
import { commonType, reportMixed } from './expressions/common-type';
import { resolveValue } from './expressions/expression';
import { resolveBody } from './query';
import type { Field, Rows } from './rows';
import { makeField, withoutTime } from './rows';
import type { Scope } from './scope';
import { createScope } from './scope';
import { isNull } from './expressions/nulls';

export function resolveSetOperation({ operands, operators }: SetOperation, context: Context, outer?: Scope): Rows {
  const [first, ...others] = operands.map((operand) => resolveBody(operand, context, outer)) as [Rows, ...Rows[]];
  let result: Rows = { ...first, fields: ownCopies(first.fields), keys: [] };
  for (const [index, rows] of others.entries()) {
    const { name, isAll, range } = operators[index] as SetOperation['operators'][number];
    const keyword = isAll ? `${name} ALL` : name;
    const isUnionAll = keyword === 'UNION ALL';
    const isSound = combine(result, rows, keyword, range, context);
    if (!isUnionAll) result.fields = result.fields.map((field) => withoutTime(field, { en: keyword, zh: keyword }));
    const isLiteral = result.mayHaveMoreKeys === true && rows.mayHaveMoreKeys === true;
    const mayBeUnique = result.mayHaveMoreKeys === true || (name === 'INTERSECT' && first.keys.length > 0);
    const own = isUnionAll ? onlyInserts : mayBeUnique ? unknownChanges : updatesBy(keyword, range);
    result = {
      fields: result.fields,
      hasUnknownColumns: result.hasUnknownColumns || !isSound,
      changes: mergeChanges(mergeChanges(result.changes, rows.changes), own),
      keys: isAll || result.hasUnknownColumns ? [] : [result.fields.map((_, position) => position)],
      mayHaveMoreKeys: isLiteral,
    };
  }
  return result;
}

export function resolveValues({ rows }: Values, context: Context, outer?: Scope): Rows {
  const scope = createScope(context, 'VALUES', outer);
  let result: Rows | undefined;
  for (const { items, range } of rows) {
    const fields = items.map((item, position): Field => {
      const field = makeField(`EXPR$${position}`, item.range, { type: resolveValue(item, scope).type });
      field.expressions = [item.range];
      if (isNull(item)) context.nulls.push(item.range);
      return field;
    });
    const hasUnknownColumns = items.some((item) => item.kind === 'gap');
    const row = { fields, hasUnknownColumns, changes: onlyInserts, keys: [], mayHaveMoreKeys: true };
    if (!result) result = row;
    else if (!combine(result, row, 'VALUES', range, context)) result.hasUnknownColumns = true;
  }
  return { fields: [], hasUnknownColumns: true, keys: [], ...result, changes: scope.changes };
}

function ownCopies(fields: readonly Field[]): Field[] {
  return fields.map((field) => ({ ...field, ranking: undefined, expressions: field.expressions?.slice() }));
}

/** Widens the fields of `result` to hold `rows` too. False where the two differ in width. */
function combine(result: Rows, rows: Rows, keyword: string, range: Range, context: Context): boolean {
  const isKnown = !result.hasUnknownColumns && !rows.hasUnknownColumns;
  if (isKnown && result.fields.length !== rows.fields.length) {
    const [before, here] = [result.fields.length, rows.fields.length];
    refuse(context, 'query/column-count', range, {
      en: `Each part of ${keyword} must have the same number of columns, but the first has ${before} and this one has ${here}.`,
      zh: `${keyword} 的各部分列数必须相同，但第一部分有 ${before} 列，这一部分有 ${here} 列。`,
    });
    return false;
  }
  let isReported = false;
  for (const [position, field] of result.fields.entries()) {
    const other = isKnown ? rows.fields[position] : undefined;
    const type = commonType(field.type, other?.type ?? unknownType);
    if (!type && other && !isReported)
      reportMixed(field.type, other.type, other.expressions?.[0] ?? other.star ?? range, keyword, context);
    isReported ||= !type;
    field.type = type ?? unknownType;
    if (!other || other.time !== field.time) field.time = 'unknown';
    if (field.bound !== other?.bound && other) field.bound = undefined;
    field.isPadded ||= other?.isPadded;
    if (other?.plan) field.plan = field.plan ? { refusals: [], inputs: [field.plan, other.plan] } : other.plan;
    if (other?.expressions) for (const expression of other.expressions) field.expressions?.push(expression);
    else field.expressions = undefined;
  }
  return true;
}
