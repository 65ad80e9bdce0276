import type { Finding } from '../findings/finding';
import { error } from '../findings/finding';
import { exceedsBytes, limits } from '../text/limits';
import type { Range } from '../text/range';
import { blankWrapping } from '../text/wrapping';
import { sure } from './build/tree';
import { databaseDdl, notSql } from './not-sql';
import type { ParsedPiece } from './statement';
import { parsePiece } from './statement';
import { splitStatements } from './tokens/split';
import { tokenize } from './tokens/tokenize';

/** The same for all dialects: its findings hold in each of them. */
export interface ParsedScript extends ParsedPiece {
  comments: Range[];
}

interface KeptPiece {
  parsed: ParsedPiece;
  start: number;
  /** Each range in `parsed`, once. Listed when the piece first moves. */
  ranges?: Range[];
}

export function parseScript(source: string): ParsedScript {
  return createScriptParser()(source);
}

/**
 * A parser that keeps the statements of its last script, and parses only those that have changed. It moves the ranges
 * of the kept ones in place, so each call spoils the result of the one before.
 */
export function createScriptParser(): (source: string) => ParsedScript {
  let kept = new Map<string, KeptPiece[]>();

  return (source) => {
    const script: ParsedScript = { statements: [], findings: [], comments: [], doubtfulNames: [], bangEquals: [] };
    const refusal = tooLarge(source) ?? notSql(source);
    if (refusal) return { ...script, findings: [refusal] };

    const text = blankWrapping(source).text;
    const { tokens, comments, findings } = tokenize(text);
    const foreign = databaseDdl(tokens);
    if (foreign) return { ...script, comments, findings: [foreign] };
    Object.assign(script, { comments, findings });
    const used = new Map<string, KeptPiece[]>();
    for (const piece of splitStatements(tokens)) {
      const start = sure(piece.tokens[0]).start;
      const mends = script.findings.length <= 2 * limits.findings;
      // How a lost quote is mended depends on the text after the statement, so such a statement is never kept.
      const isKeepable = mends && !piece.lacksSemicolon && !piece.tokens.some((token) => token.isGuess);
      const key = isKeepable ? source.slice(start, sure(piece.tokens.at(-1)).end) : undefined;
      const entry = (key === undefined ? undefined : kept.get(key)?.pop()) ?? {
        parsed: parsePiece(text, piece, mends),
        start,
      };
      moveTo(entry, start);
      if (key !== undefined && used.get(key)?.push(entry) === undefined) used.set(key, [entry]);
      append(script, entry.parsed);
    }
    kept = used;
    return script;
  };
}

function append(script: ParsedScript, piece: ParsedPiece): void {
  for (const statement of piece.statements) script.statements.push(statement);
  for (const finding of piece.findings) script.findings.push(finding);
  for (const name of piece.doubtfulNames) script.doubtfulNames.push(name);
  for (const range of piece.bangEquals) script.bangEquals.push(range);
}

function moveTo(piece: KeptPiece, start: number): void {
  const distance = start - piece.start;
  if (distance === 0) return;
  piece.start = start;
  for (const range of (piece.ranges ??= rangesIn(piece.parsed))) {
    range.start += distance;
    range.end += distance;
  }
}

function rangesIn(root: object): Range[] {
  const ranges = new Set<Range>();
  const waiting: object[] = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if ('start' in node) ranges.add(node as Range);
    else
      for (const value of Object.values(node) as unknown[])
        if (typeof value === 'object' && value !== null) waiting.push(value);
  }
  return [...ranges];
}

function tooLarge(source: string): Finding | undefined {
  if (!exceedsBytes(source, limits.scriptBytes)) return undefined;
  const size = `${limits.scriptBytes / 1024 / 1024} MB`;
  return error(
    'limit/script-size',
    { start: 0, end: 1 },
    {
      en: `This script is larger than the limit of ${size}, so it is not checked. Split it into several files.`,
      zh: `脚本超过了 ${size} 的上限，因此未作检查。请拆分为多个文件。`,
    },
  );
}
