import { nameKey } from '../../dialects/dialect';
import type { MatchRecognize, Name } from '../../syntax/ast';

import { refuse, refuseInFlinkPlan, warn } from '../context';
import { resolveCondition } from '../expressions/conditions';
import { resolveValue } from '../expressions/expression';
import type { Rows } from '../rows';
import { withoutTime } from '../rows';
import type { Scope } from '../scope';
import { createScope } from '../scope';
import { resolveSelectList } from '../select-list';
import { requireTime } from '../time-attributes';
import { requireInserts } from '../updating-input';
import { addRelation } from './from';

const keyword = 'MATCH_RECOGNIZE';

/** Gives the PARTITION BY columns, and then the measures. */
export function resolveMatchRecognize(match: MatchRecognize, outer: Scope): Rows {
  const { context } = outer;
  const scope = createScope(context, 'FROM', outer.outer);
  addRelation(match.input, undefined, scope, []);
  const input = scope.sources[0]?.rows.changes ?? { kind: 'unknown' };

  const keys = resolveSelectList(
    match.partitionBy.map((expression) => ({ expression, range: expression.range })),
    scope,
  );
  checkOrder(match, scope);
  scope.patternVariables = variablesOf(match, scope);
  checkPattern(match, scope);
  scope.clause = 'DEFINE';
  for (const { condition } of match.definitions) resolveCondition(condition, 'DEFINE', scope);
  scope.clause = 'MEASURES';
  const measures = resolveSelectList(match.measures, scope);

  const fields = [
    ...keys.outputs.map(({ field }) => withoutTime(field, { en: keyword, zh: keyword })),
    ...measures.outputs.map(({ field, item: { expression } }) => {
      if (expression.kind === 'call' && expression.upperName.startsWith('MATCH_')) return field;
      return { ...field, time: field.time && 'unknown' } as const;
    }),
  ];
  const hasUnknownColumns = match.allRows !== undefined || measures.hasUnknownColumns;
  return { fields, hasUnknownColumns, changes: requireInserts(input, keyword, match.keywordRange, context), keys: [] };
}

function checkOrder({ orderBy, keywordRange }: MatchRecognize, scope: Scope): void {
  const [[first], [value]] = [orderBy, orderBy.map(({ expression }) => resolveValue(expression, scope))];
  if (first && value && !first.isDescending) return void requireTime(first.expression, value, keyword, scope);
  if (!scope.context.isStreaming) return;
  refuseInFlinkPlan(scope.context, 'query/time-attribute', first?.expression.range ?? keywordRange, {
    en: `${keyword} needs an ORDER BY that starts with a time attribute, ascending.`,
    zh: `${keyword} 的 ORDER BY 必须以升序的时间属性开头。`,
  });
}

function variablesOf({ pattern, subsets, definitions, skipTo }: MatchRecognize, { context }: Scope): Map<string, Name> {
  const variables = new Map<string, Name>();
  const written = [...pattern.map(({ variable }) => variable), ...subsets.map(({ name }) => name)];
  for (const name of written)
    if (!variables.has(nameKey(name.text, context.dialect))) variables.set(nameKey(name.text, context.dialect), name);
  for (const name of [...written, ...definitions.map(({ variable }) => variable), ...(skipTo ? [skipTo] : [])]) {
    const key = nameKey(name.text, context.dialect);
    if (!variables.has(key) && written.every(({ isUnknown }) => !isUnknown)) {
      const message = { en: `${name.text} is not in the PATTERN.`, zh: `PATTERN 中没有 ${name.text}。` };
      (name === skipTo ? refuse : warn)(context, 'query/pattern', name.range, message);
    }
    const { range: definition } = variables.get(key) ?? name;
    variables.set(key, { ...name, range: definition });
    context.env.notes.references.push({ kind: 'alias', range: name.range, definition, name: name.text });
  }
  return variables;
}

function checkPattern({ pattern, patternRange, allRows, withTimeoutRows }: MatchRecognize, { context }: Scope): void {
  const last = pattern.at(-1);
  if (allRows && context.dialect !== 'blink') {
    refuseInFlinkPlan(context, 'query/pattern', allRows, {
      en: 'Flink has only ONE ROW PER MATCH.',
      zh: 'Flink 只支持 ONE ROW PER MATCH。',
    });
  }
  if (withTimeoutRows) {
    (context.dialect === 'blink' ? warn : refuse)(context, 'dialect/query-syntax', withTimeoutRows, {
      en: 'WITH TIMEOUT ROWS exists only in Blink before 3.6.0.',
      zh: 'WITH TIMEOUT ROWS 仅存在于 3.6.0 之前的 Blink。',
    });
  }
  if (pattern.length > 0 && pattern.every(({ quantifier }) => /^(\*|\?|\{0?,|\{0\})/.test(quantifier))) {
    return refuseInFlinkPlan(context, 'query/pattern', patternRange, {
      en: 'This pattern can match no rows at all. At least one variable must be required.',
      zh: '此模式可能匹配零行。至少要有一个变量是必须出现的。',
    });
  }
  if (!last || !/^(\*|\+|\{\d*,\}|\{(\d*),(?!\2\})\d+\})$/.test(last.quantifier)) return;
  const name = last.variable.text + last.quantifier;
  refuseInFlinkPlan(context, 'query/pattern', last.variable.range, {
    en: `A pattern cannot end greedily, as with ${name}. Write ${name}?, or add a variable that ends the match.`,
    zh: `模式不能以贪婪量词（${name}）结尾。请写成 ${name}?，或再加一个用于结束匹配的变量。`,
  });
}
