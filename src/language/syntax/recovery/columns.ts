import type { Finding } from '../../findings/finding';
import { changeTo, error } from '../../findings/finding';
import { insertBefore, remove, replace } from '../../text/edits';
import type { Range } from '../../text/range';
import { spanOf, textOf } from '../../text/range';
import { sure } from '../build/tree';
import { isTypeFirst, typeFirst } from '../build/type-first';
import { isWord, rangeOf, T } from '../tokens/token';
import { adding, removing } from './messages';
import { moved } from './rewrites';
import type { ListItem, Repair, Site } from './site';
import { createsTable, invented, isName, itemAround } from './site';

// Slips within one item of a table's list of columns.

const databaseKey =
  /^(CONSTRAINT \S+ )?(((UNIQUE|FULLTEXT|SPATIAL) )?(KEY|INDEX)( \S+)?|FOREIGN KEY( \S+)?|CHECK) \( \D/;

export function* columnSlips(site: Site): Iterable<Repair> {
  const { tokens, at, isInQuery } = site;
  const item = createsTable(tokens) && !isInQuery ? itemAround(tokens, at) : undefined;
  if (!item || item.to === item.from || item.open !== tokens.findIndex(({ type }) => type === T.LPAREN)) return;
  yield* foreignKeys(site, item);
  yield* lateWords(site, item);
  yield* lateName(site, item);
  yield* computedColumns(site, item);
}

function* foreignKeys(site: Site, { from, to, open }: ListItem): Iterable<Repair> {
  const { tokens } = site;
  const words = tokens.slice(from, Math.min(to, from + 8)).map(({ text }) => text.toUpperCase());
  const phrase = words.join(' ');
  if (
    from === open + 1 ||
    !databaseKey.test(phrase) ||
    /^(UNIQUE )?INDEX \(|^(KEY|INDEX) (ROW|VARCHAR|MAP|ARRAY) /.test(phrase)
  )
    return;
  const finding = databaseKeyFinding(
    site.source,
    spanOf(sure(tokens[from]), sure(tokens[to - 1])),
    sure(tokens[from - 1]).start,
  );
  yield { from, to, tokens: [{ ...invented(site, from, T.GAP, '...'), isGuess: true }], finding, proof: 0 };
}

/** `comma` is where the comma before it stands. */
export function databaseKeyFinding(source: string, range: Range, comma: number): Finding {
  const [head, unique = ''] = /^(unique\s+)?(?:key|index)\b[^(]*/i.exec(textOf(source, range)) ?? [];
  const asIndex = head ? [changeTo({ start: range.start, end: range.start + head.length }, `${unique}INDEX `)] : [];
  const message = {
    en: 'This index or constraint belongs to the database’s own table. Remove it. Only Blink has an index, written INDEX (columns).',
    zh: '这个索引或约束属于数据库自己的表定义，请删除。只有 Blink 支持索引，写作 INDEX (列名)。',
  };
  return error('syntax/other-sql', range, message, [
    removing({ en: 'it', zh: '它' }, remove({ start: comma, end: range.end })),
    ...asIndex,
  ]);
}

function* lateWords(site: Site, { from, to }: ListItem): Iterable<Repair> {
  const { tokens, at } = site;
  const type = (index: number): number | undefined => tokens[index]?.type;
  if (type(at) === T.NOT && type(at + 1) === T.NULL) {
    const after = tokens
      .slice(from + 2, at)
      .findIndex((token) => [T.COMMENT, T.PRIMARY, T.METADATA, T.HEADER].includes(token.type));
    const message = { en: 'NOT NULL comes right after the type.', zh: 'NOT NULL 应紧跟在类型之后。' };
    if (after >= 0) yield moved(site, at, at + 2, from + 2 + after, message);
  }
  if (type(at) === T.FROM && type(at - 1) === T.VIRTUAL && type(at + 1) === T.STRING)
    yield moved(site, at - 1, at, at + 2, {
      en: 'VIRTUAL comes after FROM and the key.',
      zh: 'VIRTUAL 应写在 FROM 和键之后。',
    });

  if (type(at) === T.HEADER && at === from + 1 && at + 2 === to)
    yield moved(site, at, at + 1, to, { en: 'HEADER comes after the type.', zh: 'HEADER 应写在类型之后。' });

  const mark = tokens[at + 1];
  if (type(at) === T.STAR && type(at + 2) === T.STAR && at + 3 === to && mark && /^(row|proc)time$/i.test(mark.text)) {
    const range = spanOf(sure(tokens[at]), sure(tokens[at + 2]));
    const way = /^row/i.test(mark.text) ? 'WATERMARK FOR' : 'AS PROCTIME()';
    const message = {
      en: `*${mark.text}* is only how DESCRIBE shows a time attribute. Declare one with ${way}.`,
      zh: `*${mark.text}* 只是 DESCRIBE 显示时间属性的方式。请用 ${way} 声明。`,
    };
    const fix =
      way === 'WATERMARK FOR'
        ? removing({ en: 'the mark', zh: '该标记' }, remove({ start: sure(tokens[at - 1]).end, end: range.end }))
        : changeTo(spanOf(sure(tokens[from + 1]), range), way);
    yield { from: at, to, tokens: [], finding: error('syntax/other-sql', range, message, [fix]), proof: 0 };
  }
}

/** `DECIMAL(5, 2) price`. With no brackets such a column parses, and the tree builder finds it. */
function* lateName({ source, tokens }: Site, { from, to }: ListItem): Iterable<Repair> {
  const [first, last] = [sure(tokens[from]), sure(tokens[to - 1])];
  const typeEnd = tokens[to - 2];
  if (tokens[from + 1]?.type !== T.LPAREN || typeEnd?.type !== T.RPAREN || !isTypeFirst(first, last)) return;
  const finding = typeFirst(source, spanOf(first, typeEnd), last);
  const name = { ...last, start: first.start, end: first.start };
  yield { from, to, tokens: [name, ...tokens.slice(from, to - 1)], finding, proof: 0 };
}

/** `name = value`, `value AS name` as a query has it, and `name PROCTIME()`. */
function* computedColumns(site: Site, { from, to }: ListItem): Iterable<Repair> {
  const { source, tokens, at } = site;
  const [first, second, last] = [sure(tokens[from]), tokens[from + 1], sure(tokens[to - 1])];
  const as = invented(site, from + 1, T.AS, 'AS');
  const message = {
    en: 'A computed column is written with its name first, then AS and its expression.',
    zh: '计算列的写法是：列名 AS 表达式。',
  };
  if (second?.type === T.EQUALS && isName(first) && tokens[from + 2]?.type !== T.STRING) {
    const fix = {
      ...changeTo(second, 'AS'),
      edits: [replace({ start: first.end, end: tokens[from + 2]?.start ?? second.end }, ' AS ')],
    };
    yield {
      from: from + 1,
      to: from + 2,
      tokens: [as],
      finding: error('syntax/other-sql', rangeOf(second), message, [fix]),
      proof: 2,
    };
  } else if (to - from > 3 && at < to - 1 && tokens[to - 2]?.type === T.AS && isName(last) && !isWord(second)) {
    const value = spanOf(first, sure(tokens[to - 3]));
    const edits = [insertBefore(first, `${last.text} AS `), remove({ start: value.end, end: last.end })];
    const fix = { title: { en: 'Put the name first', zh: '把列名移到前面' }, safe: false, edits };
    const finding = error('syntax/other-sql', spanOf(first, last), message, [fix]);
    const name = { ...last, start: first.start, end: first.start };
    yield { from, to, tokens: [name, as, ...tokens.slice(from, to - 2)], finding, proof: 0 };
  } else if (
    second &&
    /^(proctime|now|to_timestamp\w*)\s*\(/i.test(textOf(source, spanOf(second, last)).slice(0, 40))
  ) {
    const finding = error('syntax/missing', rangeOf(second), message, [adding('AS', insertBefore(second, 'AS '))]);
    yield { from: from + 1, to: from + 1, tokens: [as], finding, proof: 1 };
  }
}
