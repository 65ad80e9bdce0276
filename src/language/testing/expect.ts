import { expect } from 'vitest';
import { analyze } from '../analyze';
import type { Dialect } from '../dialects/dialect';
import type { Finding } from '../findings/finding';
import { applyEdits } from '../text/edits';
import { LineIndex } from '../text/lines';

const caretLine = /^(\s*--\s*)(\^+) (error|warning|info) (\S+)\s*$/;

/**
 * Runs the whole service, and fails on any error or warning that is not marked. A mark is a comment under the line,
 * `--   ^^^^ error type/unknown`; a finding of several lines is marked to the end of its first. An info finding
 * counts only if its code is marked.
 */
export function expectFindings(dialect: Dialect, sql: string): Finding[] {
  const wanted: string[] = [];
  let markedLine = 0;
  for (const [index, line] of sql.split('\n').entries()) {
    const [, lead = '', carets = '', severity, code] = caretLine.exec(line) ?? [];
    if (code) wanted.push(`${markedLine}:${lead.length + 1}-${lead.length + carets.length + 1} ${severity} ${code}`);
    else markedLine = index + 1;
  }

  const lines = new LineIndex(sql);
  const findings = analyze(sql, { dialect }).findings.filter(
    ({ severity, code }) => severity !== 'info' || wanted.some((mark) => mark.endsWith(` ${code}`)),
  );
  const found = findings.map(({ range, severity, code }) => {
    const [start, end] = [lines.positionAt(range.start), lines.positionAt(range.end)];
    const endColumn = end.line === start.line ? end.column : lines.lineText(start.line).length + 1;
    return `${start.line}:${start.column}-${endColumn} ${severity} ${code}`;
  });
  expect(found.sort(), findings.map((finding) => finding.message.en).join('\n')).toEqual(wanted.sort());
  return findings;
}

/** Each error and warning as `severity code: the text that it underlines`, for tests that are tables of short scripts. */
export function problemsOf(dialect: Dialect, sql: string): string[] {
  return problems(dialect, sql).map(
    ({ severity, code, range }) => `${severity} ${code}: ${sql.slice(range.start, range.end)}`,
  );
}

/** Applies the first fix of the first problem. Fails unless it makes this change, cures the problem and adds no error. */
export function expectFix(dialect: Dialect, sql: string, change: { from: string; to: string }): void {
  const before = problems(dialect, sql);
  const [first] = before;
  const fixed = applyEdits(sql, first?.fixes[0]?.edits ?? []);
  expect(fixed).not.toBe(sql);
  expect(fixed).toBe(sql.replace(change.from, () => change.to));

  const left = before.slice(1).map((finding) => finding.code);
  const after = problems(dialect, fixed).filter(({ severity, code }) => severity === 'error' || code === first?.code);
  expect(after.filter(({ code }) => !left.includes(code)).map((finding) => finding.message.en)).toEqual([]);
}

function problems(dialect: Dialect, sql: string): Finding[] {
  return analyze(sql, { dialect }).findings.filter((finding) => finding.severity !== 'info');
}
