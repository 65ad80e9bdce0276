import { changeTo, error } from '../../findings/finding';
import type { Edit } from '../../text/edits';
import { insertAfter, remove } from '../../text/edits';
import { spanOf, textOf } from '../../text/range';
import type { Text } from '../../text/text';
import { sure } from '../build/tree';
import type { Token } from '../tokens/token';
import { isWord, rangeOf, T } from '../tokens/token';
import { bracketed, moved } from './rewrites';
import type { Repair, Site } from './site';
import { closerOf, depthChange, invented, isName, itemAround, openerAround } from './site';

// Whole clauses in the wrong place, or without their brackets.

export function* misplacedClauses(site: Site): Iterable<Repair> {
  const { tokens, at, isInQuery } = site;
  const type = (index: number): number | undefined => tokens[index]?.type;
  if (type(at) === T.WHERE) yield* lateWhere(site);
  const table = tokens.slice(0, 4).findIndex((token) => token.type === T.TABLE || token.type === T.VIEW);
  if (table < 0) return;

  if (type(at) === T.IF && !isInQuery && at > table + 1) {
    const to = at + (type(at + 1) === T.NOT ? 3 : 2);
    const words = to - at === 3 ? 'IF NOT EXISTS' : 'IF EXISTS';
    const message = { en: `${words} comes before the name.`, zh: `${words} 应写在名称之前。` };
    if (type(to - 1) === T.EXISTS) yield moved(site, at, to, table + 1, message);
  }
  if (type(0) !== T.CREATE || type(table) !== T.TABLE) return;

  if (type(at) === T.WITH && type(at + 1) === T.LPAREN && type(at + 2) === T.STRING) {
    const from = firstOutside(site, 0, [T.LIKE, T.AS]);
    const [end, word] = [closerOf(tokens, at + 1) + 1, type(from) === T.LIKE ? 'LIKE' : 'AS'];
    const message = { en: `${word} comes last, after WITH (…).`, zh: `${word} 应写在最后，即 WITH (…) 之后。` };
    if (from < at && end > 0) yield moved(site, from, at, end, message);
  }
  if (isInQuery) return;
  if (type(at) === T.LIKE && isName(tokens[at + 1])) yield* likeAmongColumns(site);

  const close = closerOf(tokens, firstOutside(site, 0, [T.LPAREN]));
  if ((type(at) === T.PRIMARY || type(at) === T.WATERMARK) && close > 0 && openerAround(tokens, at) < 0) {
    const word = type(at) === T.PRIMARY ? 'PRIMARY KEY' : 'WATERMARK';
    const message: Text = {
      en: `${word} stands in the list of columns, inside its brackets.`,
      zh: `${word} 应写在列定义的括号之内。`,
    };
    const to = firstOutside(site, at, [T.WITH, T.COMMENT, T.PARTITIONED, T.DISTRIBUTED, T.LIKE]);
    if (close < at) yield moved(site, at, to, close, message, true);
  }
}

/** The index of the first of these that is in no brackets from `from` on, or of where that level ends. */
function firstOutside({ tokens }: Site, from: number, types: readonly number[]): number {
  let at = from;
  for (let depth = 0, token = tokens[at]; token; token = tokens[++at])
    if ((depth === 0 && types.includes(token.type)) || (depth += depthChange(token)) < 0) break;
  return at;
}

function* lateWhere(site: Site): Iterable<Repair> {
  const { tokens, at } = site;
  const select = tokens.findLastIndex((token, index) => index < at && token.type === T.SELECT);
  const place = firstOutside(site, Math.max(select, 0), [T.WHERE, T.GROUP, T.ORDER]);
  const clause =
    tokens[place]?.type === T.GROUP ? 'GROUP BY' : tokens[place]?.type === T.ORDER ? 'ORDER BY' : undefined;
  if (select < 0 || !clause || place > at) return;
  const to = firstOutside(site, at, [T.HAVING, T.ORDER, T.LIMIT, T.UNION, T.EMIT]);
  yield moved(site, at, to, place, { en: `WHERE comes before ${clause}.`, zh: `WHERE 应写在 ${clause} 之前。` });
}

/** PostgreSQL's `CREATE TABLE t (LIKE s)`. */
function* likeAmongColumns(site: Site): Iterable<Repair> {
  const { source, tokens, at } = site;
  const item = itemAround(tokens, at);
  const close = item && tokens[item.to];
  if (item?.from !== at || !close || /^(string|varchar|(big)?int|boolean|double)$/i.test(tokens[at + 1]?.text ?? ''))
    return;
  let last = at + 1;
  while (tokens[last + 1]?.type === T.DOT && last + 2 < item.to) last += 2;
  const range = spanOf(sure(tokens[at]), sure(tokens[last]));
  const isAlone = at === item.open + 1 && close.type === T.RPAREN;
  const cut = isAlone
    ? { start: sure(tokens[item.open - 1]).end, end: close.end }
    : close.type === T.COMMA
      ? spanOf(range, close)
      : spanOf(sure(tokens[at - 1]), sure(tokens[item.to - 1]));
  const features = last + 1 < item.to ? textOf(source, spanOf(sure(tokens[last + 1]), sure(tokens[item.to - 1]))) : '';
  const edits = [
    remove(cut),
    insertAfter(sure(tokens.at(-1)), ` ${textOf(source, range)}${features && ` (${features})`}`),
  ];
  const message = {
    en: 'LIKE is no column. It comes last, after the columns and WITH (…).',
    zh: 'LIKE 不是列，应写在最后，即列定义和 WITH (…) 之后。',
  };
  const fix = { title: { en: 'Move it there', zh: '移到正确的位置' }, safe: false, edits };
  const gap = { ...invented(site, at, T.GAP, '...'), isGuess: true };
  // The options that LIKE would bring are as unknown as its columns.
  const mended = [gap, invented(site, at, T.RPAREN, ')'), { ...gap }];
  yield {
    from: at,
    to: tokens.length,
    tokens: mended,
    finding: error('syntax/clause-order', range, message, [fix]),
    proof: 0,
  };
}

export function* bareLists(site: Site): Iterable<Repair> {
  const { tokens, at, isInQuery } = site;
  const type = (index: number): number => tokens[index]?.type ?? 0;
  if (
    isInQuery ||
    at === 0 ||
    at >= tokens.length ||
    tokens.reduce((depth, token) => depth + depthChange(token), 0) !== 0
  )
    return;
  if ([T.KEY, T.BY, T.HASH].includes(type(at - 1)) && isName(tokens[at])) {
    let to = at + 1;
    while (type(at - 1) !== T.KEY && type(to) === T.COMMA && isName(tokens[to + 1])) to += 2;
    yield bracketed(site, at, to);
  }
  const isOptions = [T.SET, T.RESET, T.WITH].includes(type(at - 1)) && type(at) === T.STRING && at > 1;
  if (isOptions || [T.INCLUDING, T.EXCLUDING, T.OVERWRITING].includes(type(at)))
    yield bracketed(site, at, tokens.length);
  if (type(0) !== T.ALTER || type(at) !== T.COMMA) return;
  const verb = firstOutside(site, 0, [T.ADD, T.MODIFY, T.DROP]);
  if (verb < at - 1 && ![T.ADD, T.MODIFY, T.DROP].includes(type(at + 1)))
    yield bracketed(site, verb + 1, tokens.length);
}

/** `INSERT INTO t (id BIGINT)` and `CREATE VIEW v (id BIGINT)`. */
export function* typedNames(site: Site): Iterable<Repair> {
  const { tokens, at, isInQuery } = site;
  const isNameList = tokens[0]?.type === T.INSERT || tokens.slice(0, 5).some(({ type }) => type === T.VIEW);
  const first = isNameList && !isInQuery ? itemAround(tokens, at) : undefined;
  const types = /^(string|(var)?char|(big|small|tiny)?int|integer|double|float|decimal|boolean|timestamp\w*)$/i;
  if (!first || at !== first.from + 1 || !types.test(tokens[at]?.text ?? '')) return;
  const close = closerOf(tokens, first.open);
  if (close < 0 || close - at > 2000) return;
  const kept: Token[] = [];
  const edits: Edit[] = [];
  for (let item: typeof first | undefined = first; item && item.from < close; item = itemAround(tokens, item.to + 1)) {
    const name = sure(tokens[item.from]);
    kept.push(name, sure(tokens[item.to]));
    edits.push(remove({ start: name.end, end: Math.max(name.end, sure(tokens[item.to - 1]).end) }));
  }
  const message = {
    en: 'This list takes only names. The types come from the table or the query.',
    zh: '这个列表中只写列名，类型由表或查询决定。',
  };
  const fix = { title: { en: 'Take the types out', zh: '去掉类型声明' }, safe: false, edits };
  const finding = error('syntax/other-sql', rangeOf(sure(tokens[at])), message, [fix]);
  yield { from: first.from, to: close + 1, tokens: kept, finding, proof: 0 };
}

/** `SYSTEM TIME`: one keyword in two words. */
export function* splitKeyword({ tokens, at }: Site): Iterable<Repair> {
  const [first, second] = [tokens[at], tokens[at + 1]];
  if (first?.type !== T.SYSTEM || !second || !isWord(second) || second.text.toUpperCase() !== 'TIME') return;
  const range = spanOf(first, second);
  const message = { en: 'SYSTEM_TIME is one word, with an underscore.', zh: 'SYSTEM_TIME 是一个词，中间是下划线。' };
  const finding = error('syntax/misspelt-keyword', range, message, [changeTo(range, 'SYSTEM_TIME', true)]);
  yield { from: at, to: at + 2, tokens: [{ ...range, type: T.SYSTEM_TIME, text: 'SYSTEM_TIME' }], finding, proof: 1 };
}
