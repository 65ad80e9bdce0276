import type { Finding } from '../../findings/finding';
import type { Name } from '../../syntax/ast';
import { replace } from '../../text/edits';
import type { Range } from '../../text/range';

/** The unknown names of one statement. Each gets one finding, at its first use, whose fix mends all its uses. */
export class UnknownNames {
  private readonly byKey = new Map<string, Finding>();
  /** By where each use starts. A named window is resolved once for each use, which must not repeat an edit. */
  private readonly byPlace = new Map<number, Finding>();
  private readonly renames = new Map<Finding, string>();

  /** The finding that stands for all with this key. `newName` is given where the fix only respells the name. */
  merge(key: string, finding: Finding, newName?: string): Finding {
    const known = this.byPlace.get(finding.range.start);
    if (known) return known;
    const first = this.byKey.get(key) ?? finding;
    this.byKey.set(key, first);
    this.byPlace.set(finding.range.start, first);
    if (newName !== undefined) this.renames.set(first, newName);
    if (first === finding) return first;
    first.fixes[0]?.edits.push(...(finding.fixes[0]?.edits ?? []));
    if (finding.range.start < first.range.start)
      Object.assign(first, { range: finding.range, message: finding.message });
    return first;
  }

  /** A query's column is called after the unknown name that it selects, so the fix renames the uses of that column too. */
  follow(use: Name, selected: Range): void {
    const finding = this.byPlace.get(selected.start);
    const text = finding && this.renames.get(finding);
    if (!finding || text === undefined || this.byPlace.has(use.range.start)) return;
    this.byPlace.set(use.range.start, finding);
    finding.fixes[0]?.edits.push(replace(use.range, text));
  }
}
