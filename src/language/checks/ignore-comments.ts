import { findingCodes } from '../findings/codes';
import type { Finding } from '../findings/finding';
import { changeTo, warning } from '../findings/finding';
import { nearest } from '../findings/nearest';
import { indentBefore, LineIndex } from '../text/lines';
import type { Range } from '../text/range';
import { textOf } from '../text/range';
import { excerpt } from '../text/text';

const directive = /^--\s*flink-ddl-ignore(?![\w-])/;

/**
 * Leaves out what `-- flink-ddl-ignore CODE...` silences: findings that start on its line, or on the next line where
 * it stands alone. A comment that can silence nothing gets a warning of its own.
 */
export function applyIgnoreComments(source: string, comments: readonly Range[], findings: Finding[]): Finding[] {
  if (!source.includes('flink-ddl-ignore')) return findings;
  const lines = new LineIndex(source);
  const silenced = new Set<string>();
  const mistakes: Finding[] = [];
  // From the last, so that comments in a stack all reach the line below the stack.
  let below = { line: 0, target: 0 };
  for (const comment of comments.toReversed()) {
    const text = textOf(source, comment);
    if (!directive.test(text)) continue;
    const { line } = lines.positionAt(comment.start);
    let target = line;
    if (indentBefore(source, comment.start) !== undefined) {
      target = below.line === line + 1 ? below.target : line + 1;
      below = { line, target };
    }
    const codes = [...text.matchAll(/(?<![\w/-])[a-z]+\/[\w-]+/g)];
    if (codes.length === 0) mistakes.push(noCode(comment));
    for (const { 0: code, index } of codes) {
      const start = comment.start + index;
      if (Object.hasOwn(findingCodes, code)) silenced.add(`${target} ${code}`);
      else mistakes.push(unknownCode(code, { start, end: start + code.length }));
    }
  }
  return [...findings, ...mistakes].filter(
    ({ code, range }) => !silenced.has(`${lines.positionAt(range.start).line} ${code}`),
  );
}

function noCode(range: Range): Finding {
  return warning('name/unknown-code', range, {
    en: 'This comment silences nothing. Name the codes to ignore, as in -- flink-ddl-ignore option/unknown.',
    zh: '此注释不会屏蔽任何问题。请写明要忽略的代码，例如 -- flink-ddl-ignore option/unknown。',
  });
}

function unknownCode(code: string, range: Range): Finding {
  const near = nearest(code, Object.keys(findingCodes));
  const message = {
    en: `There is no finding code ${excerpt(code)}.${near ? ` Did you mean ${near}?` : ''}`,
    zh: `不存在问题代码 ${excerpt(code)}。${near ? `是否想写 ${near}？` : ''}`,
  };
  return warning('name/unknown-code', range, message, near ? [changeTo(range, near)] : []);
}
