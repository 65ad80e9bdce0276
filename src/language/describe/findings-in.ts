import type { Finding, Severity } from '../findings/finding';
import type { Range } from '../text/range';

/** `valid` where nothing was found. */
export type Verdict = Severity | 'valid';

/** The findings that start within the range. They are in the order of the text, so a binary search finds the first. */
export function findingsIn(findings: readonly Finding[], range: Range): Finding[] {
  return findings.slice(firstFrom(findings, range.start), firstFrom(findings, range.end));
}

export function verdictOf(findings: readonly Finding[]): Verdict {
  const severities: Severity[] = ['error', 'warning', 'info'];
  return severities.find((severity) => findings.some((finding) => finding.severity === severity)) ?? 'valid';
}

export function countOf(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

function firstFrom(findings: readonly Finding[], offset: number): number {
  let low = 0;
  let high = findings.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((findings[middle]?.range.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
