import type { Finding, Severity } from '../findings/finding';
import { limits } from '../text/limits';

const gravity: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

/** Of findings that say the same of the same text, keeps the gravest. */
export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const kept = new Map<string, Finding>();
  // How to quote a key or a column is beside the point where there is none of that name.
  const wrongNames = new Set(
    findings.flatMap(({ code, severity, range }) =>
      /^(option\/unknown|(name|schema)\/unknown-column)$/.test(code) && severity === 'error' ? range.start : [],
    ),
  );
  for (const finding of findings) {
    if (wrongNames.has(finding.range.start) && /^(name\/(reserved|invalid)|syntax\/bare-name)$/.test(finding.code))
      continue;
    const key = `${finding.code} ${finding.range.start} ${finding.range.end} ${finding.message.en}`;
    const other = kept.get(key);
    if (!other || gravity[finding.severity] < gravity[other.severity]) kept.set(key, finding);
  }
  return [...kept.values()];
}

/** In the order of the text. A flood is cut to the gravest, so a script with errors always shows some. */
export function listFindings(findings: readonly Finding[]): Finding[] {
  const ordered = findings.toSorted(byPlace);
  if (ordered.length <= limits.findings) return ordered;
  ordered.sort((a, b) => gravity[a.severity] - gravity[b.severity]);
  const cut = ordered.splice(limits.findings);
  const [first] = cut;
  if (!first) return ordered;
  const message = {
    en: `Only ${limits.findings} findings are listed, errors first. Another ${cut.length} are left out.`,
    zh: `只列出 ${limits.findings} 个问题（错误优先），另有 ${cut.length} 个未列出。`,
  };
  return [
    ...ordered.sort(byPlace),
    { code: 'limit/findings', severity: first.severity, range: lastRange(ordered), message, fixes: [] },
  ];
}

function lastRange(ordered: readonly Finding[]): Finding['range'] {
  return ordered.at(-1)?.range ?? { start: 0, end: 0 };
}

function byPlace(a: Finding, b: Finding): number {
  return a.range.start - b.range.start || gravity[a.severity] - gravity[b.severity] || a.range.end - b.range.end;
}
