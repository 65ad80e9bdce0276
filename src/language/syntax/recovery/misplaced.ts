import { backquote, quoteString } from '../../dialects/quoting';
import { changeTo, error } from '../../findings/finding';
import { insertAfter, insertBefore, remove, replace } from '../../text/edits';
import { spanOf, textOf } from '../../text/range';
import { stringValue } from '../build/names';
import { isWord, rangeOf, T } from '../tokens/token';
import { adding, isLengthAndUnit, missingInterval, removing, spoken } from './messages';
import type { Repair, Site } from './site';
import { closerOf, depthChange, invented, isName, itemAround } from './site';

// The right thing in the wrong place, brackets or quotes.

const afterTime = [T.ON, T.USING, T.WHERE, T.JOIN, T.LEFT, T.INNER, T.COMMA, T.RPAREN];

/** `JOIN rates r FOR SYSTEM_TIME AS OF o.ts`. */
export function* earlyAlias({ source, tokens, at }: Site): Iterable<Repair> {
  if (tokens[at]?.type !== T.FOR || tokens[at + 1]?.type !== T.SYSTEM_TIME || !isName(tokens[at - 1])) return;
  const from = tokens[at - 2]?.type === T.AS ? at - 2 : at - 1;
  let to = at;
  for (let depth = 0, token = tokens[to]; token && (depth > 0 || !afterTime.includes(token.type)); token = tokens[++to])
    depth += depthChange(token);
  const [table, first, alias, last] = [tokens[from - 1], tokens[from], tokens[at - 1], tokens[to - 1]];
  if (!table || !first || !alias || !last) return;

  const message = {
    en: `The alias ${alias.text} comes after FOR SYSTEM_TIME AS OF and its time.`,
    zh: `别名 ${alias.text} 应写在 FOR SYSTEM_TIME AS OF 及其时间之后。`,
  };
  const edits = [
    remove({ start: table.end, end: alias.end }),
    insertAfter(last, ` ${textOf(source, spanOf(first, alias))}`),
  ];
  const fix = { title: { en: 'Move the alias', zh: '移动别名' }, safe: true, edits };
  const finding = error('syntax/clause-order', rangeOf(alias), message, [fix]);
  yield { from, to, tokens: [...tokens.slice(at, to), ...tokens.slice(from, at)], finding, proof: 0 };
}

const beforeTable = [T.INTO, T.OVERWRITE, T.FROM, T.JOIN];

/** A table's hint after its alias or its list of columns. */
export function* lateHint({ source, tokens, at }: Site): Iterable<Repair> {
  if (tokens[at]?.type !== T.HINT_START) return;
  const to = tokens.findIndex((token, index) => index > at && token.type === T.HINT_END) + 1;
  let from = tokens.slice(0, at).findLastIndex((token) => beforeTable.includes(token.type)) + 2;
  while (tokens[from]?.type === T.DOT) from += 2;
  const [name, first, last, open, close] = [from - 1, from, at - 1, at, to - 1].map((index) => tokens[index]);
  if (!name || !isName(name) || from < 3 || from >= at || !first || !last || !open || !close) return;
  if (tokens.slice(from, at).some((token) => [T.ON, T.WHERE, T.SELECT, T.GROUP].includes(token.type))) return;

  // The words before the hint move, so that the fix repeats no option's value.
  const edits = [
    remove({ start: name.end, end: last.end }),
    insertAfter(close, ` ${textOf(source, spanOf(first, last))}`),
  ];
  const message = {
    en: `A table's hint comes right after its name, ${name.text}.`,
    zh: `表的提示应紧跟在表名 ${name.text} 之后。`,
  };
  const fix = { title: { en: 'Move the hint', zh: '移动提示' }, safe: false, edits };
  const finding = error('syntax/clause-order', rangeOf(open), message, [fix]);
  yield { from, to, tokens: [...tokens.slice(at, to), ...tokens.slice(from, at)], finding, proof: 0 };
}

/** `total DOUBLE AS price * amount`. */
export function* typedComputedColumn({ source, tokens, at, isInQuery }: Site): Iterable<Repair> {
  const item = tokens[at]?.type === T.AS && !isInQuery ? itemAround(tokens, at) : undefined;
  if (!item || at < item.from + 2) return;
  const comment = tokens[item.to - 2]?.type === T.COMMENT ? 2 : 0;
  const places = [item.from, item.from + 1, at - 1, at + 1, item.to - 1 - comment];
  const [name, first, last, start, end] = places.map((index) => tokens[index]);
  // A type on a line of its own is the next column's name, after a missing comma.
  if (!name || !first || !last || !start || !end || /[\r\n]/.test(source.slice(name.end, last.end))) return;
  if (tokens.slice(item.from + 2, at).some(isName) && tokens[item.from + 2]?.type !== T.LESS) return;

  const type = spanOf(first, last);
  const edits = [remove({ start: name.end, end: last.end })];
  // A cast would take from these their standing as a time attribute.
  if (!/^(proctime|\$rowtime)$/i.test(start.text))
    edits.push(insertBefore(start, 'CAST('), insertAfter(end, ` AS ${textOf(source, type)})`));
  const message = {
    en: `A computed column takes its type from its expression. Write ${name.text} AS …, with a CAST if the type should differ.`,
    zh: `计算列的类型由表达式决定。请写 ${name.text} AS …，需要其他类型时使用 CAST。`,
  };
  const fix = { title: { en: 'Take the type out', zh: '去掉类型声明' }, safe: false, edits };
  yield { from: item.from + 1, to: at, tokens: [], finding: error('syntax/other-sql', type, message, [fix]), proof: 0 };
}

/** Spark's `array(1, 2)`. */
export function* roundArray({ tokens, at }: Site): Iterable<Repair> {
  const [word, open] = [tokens[at - 2], tokens[at - 1]];
  if (word?.type !== T.ARRAY || open?.type !== T.LPAREN) return;
  const end = closerOf(tokens, at - 1);
  const close = tokens[end];
  if (!close) return;
  const message = {
    en: `An array stands in square brackets: ${word.text}[1, 2].`,
    zh: `数组用方括号：${word.text}[1, 2]。`,
  };
  const edits = [replace(open, '['), replace(close, ']')];
  const fix = { title: { en: 'Use square brackets', zh: '改用方括号' }, safe: true, edits };
  yield {
    from: at - 1,
    to: end + 1,
    tokens: [{ ...open, type: T.LBRACKET }, ...tokens.slice(at, end), { ...close, type: T.RBRACKET }],
    finding: error('syntax/other-sql', rangeOf(word), message, [fix]),
    proof: 0,
  };
}

const beforeName = [T.AS, T.TABLE, T.VIEW, T.INTO, T.FROM, T.JOIN, T.EXISTS, T.FOR, T.CATALOG, T.DATABASE, T.USE];

/** `AS 'total'`, `('id' INT` and ``METADATA FROM `offset` ``. */
export function* swappedQuotes({ tokens, at, isInQuery }: Site): Iterable<Repair> {
  const [before, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (!before || !token) return;
  if (before.type === T.FROM && tokens[at - 2]?.type === T.METADATA && isName(token)) {
    const text = quoteString(token.text.replaceAll('`', ''));
    const message = { en: 'A metadata key stands in single quotes.', zh: '元数据的键要用单引号括起来。' };
    const finding = error('syntax/unquoted-value', rangeOf(token), message, [changeTo(token, text, true)]);
    yield { from: at, to: at + 1, tokens: [{ ...token, type: T.STRING, text }], finding, proof: 1 };
  }

  const startsItem = !isInQuery && [T.LPAREN, T.COMMA].includes(before.type) && next?.type !== T.EQUALS;
  if (token.type !== T.STRING || !/^'[\p{L}\w -]+'$/u.test(token.text)) return;
  if (!startsItem && !beforeName.includes(before.type)) return;
  const text = backquote(stringValue(token));
  const message = {
    en: 'Single quotes make a string, and a name belongs here. A name stands bare or in backquotes.',
    zh: '单引号表示字符串，而这里需要名称。名称不加引号，或使用反引号。',
  };
  const edits = [
    replace({ start: token.start, end: token.start + 1 }, '`'),
    replace({ start: token.end - 1, end: token.end }, '`'),
  ];
  const fix = { title: { en: 'Use backquotes', zh: '改用反引号' }, safe: false, edits };
  const finding = error('syntax/unexpected', rangeOf(token), message, [fix]);
  yield { from: at, to: at + 1, tokens: [{ ...token, type: T.BACKQUOTED, text }], finding, proof: 1 };
}

/** A name with one of its two backquotes. */
export function* loneBackquote({ tokens, at }: Site): Iterable<Repair> {
  const index = [at, at + 1].find((place) => tokens[place]?.text === '`') ?? -1;
  const quote = tokens[index];
  if (!quote) return;
  for (const place of [index + 1, index - 1]) {
    const word = tokens[place];
    if (!word || !isWord(word) || (word.start !== quote.end && word.end !== quote.start)) continue;
    const message = { en: `${word.text} has only one of its two backquotes.`, zh: `${word.text} 缺少另一个反引号。` };
    const fix = adding('`', place > index ? insertAfter(word, '`') : insertBefore(word, '`'));
    const range = place > index ? spanOf(quote, word) : spanOf(word, quote);
    const from = Math.min(index, place);
    const name = { ...range, type: T.BACKQUOTED, text: backquote(word.text) };
    yield {
      from,
      to: from + 2,
      tokens: [name],
      finding: error('syntax/unclosed-quote', range, message, [fix]),
      proof: 1,
    };
  }
}

/** `ts - '5' SECOND`. */
export function* bareDuration({ tokens, at }: Site): Iterable<Repair> {
  const length = tokens[at - 1];
  if (!isLengthAndUnit(length, tokens[at])) return;
  const keyword = { type: T.INTERVAL, text: 'INTERVAL', start: length.start, end: length.start };
  yield { from: at - 1, to: at - 1, tokens: [keyword], finding: missingInterval(length), proof: 1 };
}

/** `USE DATABASE shop`, by analogy with USE CATALOG. */
export function* useDatabase({ tokens }: Site): Iterable<Repair> {
  const [verb, word, name] = tokens;
  if (verb?.type !== T.USE || !word || !name || !/^(database|schema)$/i.test(word.text)) return;
  const message = {
    en: `The database's name follows ${verb.text} at once, without ${word.text}.`,
    zh: `${verb.text} 之后直接写数据库名，不带 ${word.text}。`,
  };
  const fix = removing(spoken(word), remove({ start: word.start, end: name.start }), true);
  yield { from: 1, to: 2, tokens: [], finding: error('syntax/other-sql', rangeOf(word), message, [fix]), proof: 0 };
}

export function* emptyColumns(site: Site): Iterable<Repair> {
  const { tokens, at } = site;
  const [open, close] = [tokens[at - 1], tokens[at]];
  if (open?.type !== T.LPAREN || close?.type !== T.RPAREN || tokens[0]?.type !== T.CREATE) return;
  if (site.isInQuery || tokens.findIndex((token) => token.type === T.LPAREN) !== at - 1) return;
  const finding = error('syntax/missing', spanOf(open, close), {
    en: 'The list of columns is empty. Declare at least one, such as id BIGINT.',
    zh: '列定义为空。请至少声明一列，例如 id BIGINT。',
  });
  yield { from: at, to: at, tokens: [{ ...invented(site, at, T.GAP, '...'), isGuess: true }], finding, proof: 0 };
}
