import { changeTo } from '../../findings/finding';
import type { Expression, NamedRelation } from '../../syntax/ast';
import type { Table } from '../../tables/table';
import { addPrimaryKey, setOptions } from '../../tables/table-edits';
import { insertAfter } from '../../text/edits';
import { listOf } from '../../text/text';
import { refuse, refuseInPlan, warn } from '../context';
import { positionOf } from '../rows';
import type { Scope, Source } from '../scope';
import { columnOf } from '../scope';
import type { JoinStep } from './joins';
import { isFullyKnown, joinedPositions } from './temporal-joins';
import { connectorOf } from '../../connectors';
import { findOption } from '../../tables/options';
import type { Changes } from '../changes';

// Source: "JOIN statements for dimension tables" and the overview of dimension tables in the Blink manual.

const clause = 'FOR SYSTEM_TIME AS OF PROCTIME()';

/** Checks a Blink join whose right side is a dimension table, and tells whether it is one. */
export function checkDimensionJoin(
  step: JoinStep,
  input: Changes,
  conjuncts: readonly Expression[],
  scope: Scope,
): boolean {
  const { context } = scope;
  const { join, asOf } = step;
  const { table } = scope.sources[step.middle] as Source;
  if (join.relation.kind !== 'table' || (!asOf && !table?.period)) return asOf !== undefined;

  if (!asOf) reportMissingClause(join.relation, scope);
  else if (asOf.expression.kind === 'column') {
    const message = {
      en: `Blink joins a dimension table with ${clause}, and not AS OF a column as Flink does.`,
      zh: `Blink 使用 ${clause} 关联维表，而不是像 Flink 那样 AS OF 某一列。`,
    };
    warn(context, 'dialect/query-syntax', asOf.expression.range, message, [
      changeTo(asOf.expression.range, 'PROCTIME()'),
    ]);
  }
  if (join.type === 'RIGHT' || join.type === 'FULL') {
    const message = {
      en: `A dimension table takes an INNER or LEFT join, and not a ${join.type} one.`,
      zh: `维表只支持 INNER 和 LEFT JOIN，不支持 ${join.type} JOIN。`,
    };
    refuse(context, 'query/dimension-join', join.keywordRange, message, [changeTo(join.keywordRange, 'LEFT JOIN')]);
  }
  if (
    table?.kind === 'table' &&
    !table.hasUnknownColumns &&
    !table.hasBrokenKey &&
    isFullyKnown(step, conjuncts, scope)
  ) {
    checkKeys(step, table, conjuncts, scope);
    checkCasts(step, conjuncts, scope);
    checkResultOrder(table, input, scope);
  }
  return true;
}

function reportMissingClause({ name }: NamedRelation, { context }: Scope): void {
  const message = {
    en: `${name.last.text} is a dimension table, so it must be joined with ${clause}.`,
    zh: `${name.last.text} 是维表，JOIN 时必须写 ${clause}。`,
  };
  const fix = {
    title: { en: `Add ${clause}`, zh: `添加 ${clause}` },
    safe: true,
    edits: [insertAfter(name.range, ` ${clause}`)],
  };
  refuse(context, 'query/dimension-join', name.range, message, [fix]);
}

function checkKeys(step: JoinStep, table: Table, conjuncts: readonly Expression[], scope: Scope): void {
  const { context } = scope;
  const { fields } = (scope.sources[step.middle] as Source).rows;
  const joined = joinedPositions(step, conjuncts, scope);
  const keys = [...(table.primaryKey ? [table.primaryKey] : []), ...table.indexes];
  const [missing] = keys
    .map(({ columns }) => columns.filter((name) => !joined.has(positionOf(fields, name, 'blink') ?? -1)))
    .sort((a, b) => a.length - b.length);
  const { on, relation } = step.join;
  if (!missing) {
    // A known connector asks for the key itself.
    if (connectorOf(table)) return;
    const columns = [...joined].flatMap((position) => fields[position]?.name ?? []);
    const message = {
      en: `The dimension table ${table.name} needs a PRIMARY KEY or an INDEX on the columns that it is joined by.`,
      zh: `维表 ${table.name} 必须在关联列上声明 PRIMARY KEY 或 INDEX。`,
    };
    const fix = {
      title: { en: 'Add a primary key', zh: '添加主键' },
      safe: false,
      edits: addPrimaryKey(context.env.source, table, columns),
    };
    const range = relation.kind === 'table' ? relation.name.range : relation.range;
    return refuse(context, 'query/dimension-join', range, message, columns.length > 0 ? [fix] : []);
  }
  if (missing.length === 0) return checkExactKey(step, table, joined, scope);
  const list = listOf(missing, 'and');
  refuse(context, 'query/dimension-join', on?.range ?? relation.range, {
    en: `ON must match a whole key or index of the dimension table ${table.name}, and it has no equality for ${list.en}.`,
    zh: `ON 条件必须覆盖维表 ${table.name} 的完整主键或索引，但缺少 ${list.zh} 的等值比较。`,
  });
}

/** Source: "Create a Hologres dimension table". */
function checkExactKey({ join }: JoinStep, table: Table, joined: ReadonlySet<number>, { context }: Scope): void {
  const key = table.primaryKey?.columns ?? [];
  if (connectorOf(table)?.name !== 'hologres' || key.length === 0 || joined.size <= key.length || !join.on) return;
  const list = listOf(key, 'and');
  refuse(context, 'query/dimension-join', join.on.range, {
    en: `A Hologres dimension table is joined on exactly its primary key, ${list.en}. Put the other conditions in WHERE.`,
    zh: `Hologres 维表的 ON 条件必须与主键 ${list.zh} 完全一致，请把其他条件放到 WHERE 中。`,
  });
}

/** Source: the overview of dimension tables, on asyncResultOrder. */
function checkResultOrder(table: Table, input: Changes, { context }: Scope): void {
  const isAsync = findOption(table, 'async');
  const order = findOption(table, 'asyncResultOrder')?.value ?? 'unordered';
  if (isAsync?.value.toLowerCase() !== 'true' || order.toLowerCase() !== 'unordered' || input.kind !== 'updates')
    return;
  const message = {
    en: `The rows that look up ${table.name} are updated by ${input.what.en}, and Blink refuses unordered lookups, which could swap the updates. Set asyncResultOrder = 'ordered'.`,
    zh: `关联 ${table.name} 的数据会被 ${input.what.zh} 更新，而无序的异步查询会打乱更新顺序，Blink 因此拒绝。请设置 asyncResultOrder = 'ordered'。`,
  };
  const edits = setOptions(context.env.source, table, { asyncResultOrder: 'ordered' });
  refuseInPlan(context, 'query/dimension-join', isAsync.range, message, [
    { title: { en: 'Keep the order', zh: '保持顺序' }, safe: false, edits },
  ]);
}

function checkCasts({ middle }: JoinStep, conjuncts: readonly Expression[], scope: Scope): void {
  const sides = conjuncts.flatMap((conjunct) =>
    conjunct.kind === 'comparison' && conjunct.operator === '=' ? [conjunct.left, conjunct.right] : [],
  );
  const cast = sides.find((side) => side.kind === 'cast' && columnOf(side.operand, scope)?.source.index === middle);
  if (!cast) return;
  refuse(scope.context, 'query/dimension-join', cast.range, {
    en: 'Blink cannot look a row up by a CAST of the dimension table’s column. CAST the other side instead.',
    zh: 'Blink 不能按维表列的 CAST 结果查找。请改为对另一侧使用 CAST。',
  });
}
