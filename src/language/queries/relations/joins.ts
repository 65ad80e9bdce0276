import { nameKey } from '../../dialects/dialect';
import type { Join, Name, Select } from '../../syntax/ast';
import { insertAfter } from '../../text/edits';
import { refuse, refuseInFlinkPlan } from '../context';
import { noteColumn, positionIn } from '../expressions/columns';
import { resolveCondition } from '../expressions/conditions';
import { isTrue } from '../expressions/walk';
import { fieldOf } from '../filters';
import { repeated } from '../rows';
import type { Binding, Scope, Source } from '../scope';
import type { AsOf } from './temporal-joins';

/** One join: the sources from `start` up to `middle` with those from there up to `end`. */
export interface JoinStep {
  join: Join;
  start: number;
  middle: number;
  end: number;
  asOf?: AsOf;
  /** The pairs that USING or NATURAL makes equal. */
  using?: [Binding, Binding][];
}

export function isFunctionJoin({ relation }: Join): boolean {
  return (
    relation.kind === 'unnest' ||
    (relation.kind === 'function' &&
      !relation.call.args.some((argument) => argument.kind === 'tableArgument' || argument.kind === 'subquery')) ||
    (relation.kind === 'function' && relation.isLateral)
  );
}

/** Resolves the condition, and marks the sides that the join fills with NULLs. */
export function resolveJoin(step: JoinStep, scope: Scope): void {
  const { join, start, middle, end } = step;
  scope.clause = 'ON';
  if (join.on) resolveCondition(join.on, 'ON', scope);
  if (join.using || join.isNatural) resolveUsing(step, scope);
  checkCondition(join, scope);
  const [from, to] = [join.type === 'LEFT' ? middle : start, join.type === 'RIGHT' ? middle : end];
  if (isOuter(join)) for (const source of scope.sources.slice(from, to)) source.isPadded = true;
}

export function isOuter({ type }: Join): boolean {
  return type === 'LEFT' || type === 'RIGHT' || type === 'FULL';
}

function checkCondition(join: Join, { context, select }: Scope): void {
  const { type, on, relation, keywordRange } = join;
  const isApply = /APPLY$/i.test(context.env.source.slice(keywordRange.start, keywordRange.end));
  const hasCondition = on !== undefined || join.using !== undefined || join.isNatural;
  if (type !== 'COMMA' && type !== 'CROSS' && !hasCondition && !isApply && !mayHideCondition(select)) {
    const isFunction = isFunctionJoin(join);
    const message = isFunction
      ? { en: 'A JOIN with a table function needs ON TRUE.', zh: '与表函数 JOIN 时需要写 ON TRUE。' }
      : {
          en: 'This JOIN needs an ON condition. To pair every row with every other, write CROSS JOIN.',
          zh: '此 JOIN 缺少 ON 条件。若要笛卡尔积，请写 CROSS JOIN。',
        };
    const fix = {
      title: { en: 'Add ON TRUE', zh: '添加 ON TRUE' },
      safe: false,
      edits: [insertAfter(relation.range, ' ON TRUE')],
    };
    refuse(context, 'query/join-condition', keywordRange, message, isFunction ? [fix] : []);
  } else if (type === 'LEFT' && on && !isTrue(on) && relation.kind === 'function' && isFunctionJoin(join)) {
    (context.dialect === 'blink' ? refuse : refuseInFlinkPlan)(context, 'query/join-condition', on.range, {
      en: 'A LEFT JOIN with a table function takes only ON TRUE. Put the condition in WHERE.',
      zh: '与表函数 LEFT JOIN 时只能写 ON TRUE，请把条件放到 WHERE 中。',
    });
  }
}

/** A gap where ON would stand is read as one more table. */
function mayHideCondition(select: Select | undefined): boolean {
  return select?.hasGap === true || select?.from?.joins.some(({ relation }) => relation.kind === 'gap') === true;
}

function resolveUsing(step: JoinStep, scope: Scope): void {
  const { context } = scope;
  const [left, right] = [scope.sources.slice(step.start, step.middle), scope.sources.slice(step.middle, step.end)];
  const find = (sources: readonly Source[], name: string): Binding[] =>
    sources.flatMap((source) => {
      const position = positionIn(source.rows, name, scope);
      return position === undefined || position === repeated ? [] : { scope, source, position, path: '' };
    });
  const natural = (): Name[] =>
    left
      .flatMap(({ rows }) => rows.fields)
      .filter(({ name }) => find(right, name).length > 0)
      .map(({ name, nameRange }) => ({ text: name, range: nameRange, isQuoted: true, isUnknown: false }));

  step.using = [];
  for (const name of step.join.using ?? natural()) {
    const [[a, ...more], [b]] = [find(left, name.text), find(right, name.text)];
    const sides = [a, ...more, b].filter((side) => side !== undefined);
    for (const field of step.join.using ? sides.map(fieldOf) : []) if (field) noteColumn(name, field, scope);
    for (const { source } of sides) source.use?.namedColumns?.add(name.text);
    if (sides.length > 0) (scope.merged ??= new Map()).set(nameKey(name.text, context.dialect), sides);
    if (a && b) step.using.push([a, b]);
    else if (!name.isUnknown && [a ? right : left].flat().every(({ rows }) => !rows.hasUnknownColumns)) {
      refuse(context, 'name/unknown-column', name.range, {
        en: `USING needs ${name.text} on both sides of the join, and the ${a ? 'right' : 'left'} side has no such column.`,
        zh: `USING 要求两侧都有列 ${name.text}，而${a ? '右' : '左'}侧没有。`,
      });
    }
  }
}
