import type { Fix } from '../../findings/finding';
import { error } from '../../findings/finding';
import { insertAfter, insertBefore, remove } from '../../text/edits';
import { spanOf, textOf } from '../../text/range';
import type { Text } from '../../text/text';
import { sure } from '../build/tree';
import { T } from '../tokens/token';
import type { Repair, Site } from './site';
import { invented } from './site';

// The repairs that several kinds of slip share.

/** Moves the tokens from `from` up to `to`, so that they stand before the one at `place`. */
export function moved(
  site: Site,
  from: number,
  to: number,
  place: number,
  message: Text,
  comma: boolean = false,
): Repair {
  const { source, tokens } = site;
  const part = tokens.slice(from, to);
  const range = spanOf(sure(part[0]), sure(part.at(-1)));
  const edits = [
    remove({ start: sure(tokens[from - 1]).end, end: range.end }),
    insertAfter(sure(tokens[place - 1]), `${comma ? ',' : ''} ${textOf(source, range)}`),
  ];
  const fix: Fix = { title: { en: 'Move it there', zh: '移到正确的位置' }, safe: false, edits };
  const finding = error('syntax/clause-order', range, message, [fix]);
  if (comma) part.unshift(invented(site, place, T.COMMA, ','));
  return place < from
    ? { from: place, to, tokens: [...part, ...tokens.slice(place, from)], finding, proof: 0 }
    : { from, to: place, tokens: [...tokens.slice(to, place), ...part], finding, proof: 0 };
}

/** Puts brackets around the tokens from `from` up to `to`. */
export function bracketed(site: Site, from: number, to: number): Repair {
  const part = site.tokens.slice(from, to);
  const [word, first, last] = [sure(site.tokens[from - 1]), sure(part[0]), sure(part.at(-1))];
  const message = {
    en: `What follows ${word.text} stands in brackets.`,
    zh: `${word.text} 之后的内容要用括号括起来。`,
  };
  const edits = [insertBefore(first, '('), insertAfter(last, ')')];
  const fix = { title: { en: 'Add the brackets', zh: '补上括号' }, safe: false, edits };
  return {
    from,
    to,
    tokens: [invented(site, from, T.LPAREN, '('), ...part, invented(site, to, T.RPAREN, ')')],
    finding: error('syntax/missing-bracket', spanOf(first, last), message, [fix]),
    proof: 0,
  };
}
