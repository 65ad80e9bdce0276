import { warning } from '../../findings/finding';
import { spanOf, textOf } from '../../text/range';
import { excerpt } from '../../text/text';
import type { Token } from '../tokens/token';
import { isWord, T } from '../tokens/token';
import type { Repair, Site } from './site';
import { closerOf, invented, openerAround, startsLine } from './site';

// What is no mistake, although the grammar has no rule for it. Each is read as a gap, and so is not checked.

/** Corners of Calcite's SQL that Flink takes, and that would cost every other expression some lookahead. */
export function* rareSyntax(site: Site): Iterable<Repair> {
  const { tokens, at } = site;
  const is = (index: number, word: RegExp): boolean => isWord(tokens[index]) && word.test(tokens[index]?.text ?? '');
  const type = (index: number): number | undefined => tokens[index]?.type;
  const open = openerAround(tokens, at);
  // Looked for only where all else fits, because a wide table's list ends far from each of its mistakes.
  const pastClose = (): number => closerOf(tokens, open) + 1;

  if (type(at) === T.STRING && is(at - 1, /^decimal$/i)) yield unchecked(site, at - 1, at + 1);
  if (type(at) === T.FROM && is(open - 1, /^position$/i) && pastClose() > 0)
    yield unchecked(site, open - 1, pastClose());
  for (const index of [at, at - 1])
    if (is(index, /^uescape$/i) && type(index - 1) === T.STRING) yield unchecked(site, index - 1, index + 2);
  // A string goes on in a second one on the next line.
  if (type(at) === T.STRING && type(at - 2) === T.EQUALS && startsLine(site, at)) {
    let to = at;
    while (type(to) === T.STRING && startsLine(site, to)) to++;
    if (type(to) === T.COMMA || type(to) === T.RPAREN) yield unchecked(site, at - 1, to);
  }
  // The escapes of JDBC, such as {d '2024-05-01'}.
  if (type(at) === T.LBRACE && is(at + 1, /^(fn|d|t|ts)$/i)) {
    const end = tokens.findIndex((token, index) => index > at && token.type === T.RBRACE);
    if (end > 0) yield unchecked(site, at, end + 1);
  }
  // `(a - b) DAY TO SECOND`, whose first unit may have passed for an alias.
  for (const index of [at, at - 1]) {
    const from = type(index - 1) === T.RPAREN && is(index, spanUnit) ? openerAround(tokens, index - 1) : -1;
    const isDifference = from >= 0 && tokens.slice(from, index).some((token) => token.type === T.MINUS);
    if (isDifference) yield unchecked(site, from, index + (type(index + 1) === T.TO ? 3 : 1));
  }
  // Flink has no sampling, but its parser drops a sample of everything or nothing.
  for (const index of [at, at - 1]) {
    const isWhole = is(index + 1, /^(system|bernoulli)$/i) && /^(0|100)(\.0*)?$/.test(tokens[index + 3]?.text ?? '');
    if (is(index, /^tablesample$/i) && isWhole && type(index + 4) === T.RPAREN)
      yield { from: index, to: index + 5, tokens: [], proof: 0 };
  }

  // A computed bound of a window's frame.
  if ([T.STAR, T.PLUS, T.MINUS, T.SLASH].includes(type(at) ?? 0)) {
    const bound = tokens
      .slice(at, pastClose())
      .findIndex((token) => token.type === T.PRECEDING || token.type === T.FOLLOWING);
    if (bound > 1) yield { from: at, to: at + bound, tokens: [], proof: 1 };
  }
  // The columns that a pivot makes are unknown, like those of a gap that is joined.
  const pivot = [open - 1, open - 3].find((index) => is(index, /^(un)?pivot$/i));
  if (pivot !== undefined && pastClose() > 0) {
    const gap = unchecked(site, pivot, pastClose());
    yield { ...gap, tokens: [invented(site, pivot, T.COMMA, ','), ...gap.tokens] };
  }
  // `TABLE t ORDER BY (a ASC, b DESC)`, as the argument of a process table function.
  const isOrder = type(open - 2) === T.ORDER && (type(at) === T.ASC || type(at) === T.DESC) && pastClose() > 0;
  if (isOrder && tokens.slice(Math.max(0, openerAround(tokens, open)), open).some((token) => token.type === T.TABLE))
    yield unchecked(site, open, pastClose());
}

export const spanUnit = /^(year|month|day|hour|minute|second)$/i;

/** `<table_name>` and `. . .`, as manuals write them, and the `%s`, `{name}` and `:name` of programs. */
export function* placeholders(site: Site): Iterable<Repair> {
  const { source, tokens, at } = site;
  const first = tokens[at];
  if (at === 0 || !first || ![T.LESS, T.DOT, T.PERCENT, T.LBRACE, T.COLON].includes(first.type)) return;
  const text = /^(<[\p{L}_][\p{L}\w .-]*>|\.( \.){2,}|%[sd]\b|\{\w*\}|:[a-z_]\w*)/u.exec(
    source.slice(first.start, first.start + 80),
  )?.[0];
  // In `a INT<x>` the brackets belong to the word before them.
  if (!text || (isWord(tokens[at - 1]) && tokens[at - 1]?.end === first.start)) return;
  const to = tokens.findIndex((token) => token.end === first.start + text.length) + 1;
  if (to === 0 || (tokens[at - 1]?.type === T.EQUALS && !site.isInQuery)) return;
  if (first.type === T.COLON && (!site.isInQuery || tokens[at + 1]?.type === T.COLON)) return;

  const gap = unchecked(site, at, to);
  const range = spanOf(first, tokens[to - 1] ?? first);
  const written = excerpt(textOf(source, range));
  const finding = warning('syntax/gap', range, {
    en: `${written} stands for something left out. Fill it in before you run the script.`,
    zh: `${written} 表示有内容待填写。运行前请补全。`,
  });
  if (first.type !== T.DOT) yield { ...gap, tokens: [{ ...range, type: T.WORD, text: '${}', isGuess: true }], finding };
  yield { ...gap, finding };
}

function unchecked(site: Site, from: number, to: number): Repair {
  const first: Token = site.tokens[from] ?? invented(site, from, T.GAP, '');
  const range = spanOf(first, site.tokens[to - 1] ?? first);
  return { from, to, tokens: [{ ...range, type: T.GAP, text: '...', isGuess: true }], proof: 0 };
}
