import type { Connector } from '../../connectors';
import { connectorOf } from '../../connectors';
import { roleList } from '../../connectors/wording';
import type { FindingCode } from '../../findings/codes';
import type { Finding } from '../../findings/finding';
import { error } from '../../findings/finding';
import type { Role, Table, TableUse } from '../../tables/table';
import type { Range } from '../../text/range';
import type { Text } from '../../text/text';
import { joinTexts } from '../../text/text';
import { checkInRoles } from './table-in-roles';
import { spareUnreadColumns } from './unread-columns';

/** An engine looks at the options where a table is used, with what ALTER TABLE and hints have made of them. */
export function checkUses(source: string, table: Table, uses: readonly TableUse[]): Finding[] {
  const findings: Finding[][] = [];
  const usesByState = new Map<Table, TableUse[]>();
  for (const use of uses) {
    const connector = connectorOf(use.table);
    if (!connector) continue;
    const possible = usesByState.get(use.table) ?? [];
    usesByState.set(use.table, possible);
    if (connector.roles.includes(use.role)) possible.push(use);
    else findings.push([unsupportedRole(use.table, connector, use.role, use.range)]);
  }
  for (const [state, possible] of usesByState) {
    const connector = connectorOf(state);
    const roles = new Set(possible.map(({ role }) => role));
    // A Blink table that is also read is no result table, which has a finding of its own.
    if (state.dialect === 'blink' && (roles.size > 1 || state.period)) roles.delete('sink');
    if (!connector || roles.size === 0) continue;
    findings.push(spareUnreadColumns(state, connector, possible, checkInRoles(source, state, connector, [...roles])));
  }

  // What ALTER TABLE sets after the last use is judged as on an unused table.
  const connector = connectorOf(table);
  const lastUse = uses.reduce((end, use) => Math.max(end, use.range.end), 0);
  if (connector && !usesByState.has(table) && [...table.options.values()].some(({ range }) => range.start > lastUse)) {
    findings.push(checkUnused(source, table, connector).filter(({ range }) => range.start > lastUse));
  }
  return distinct(findings.flat());
}

/** A table that nothing uses is judged in the role that suits it best, so an error means that no role takes it. */
export function checkUnused(source: string, table: Table, connector: Connector, pickedRole?: Role): Finding[] {
  const role = pickedRole ?? (table.dialect === 'blink' && table.period ? 'lookup' : undefined);
  if (role && connector.roles.includes(role)) return checkInRoles(source, table, connector, [role]);
  if (role) {
    const refusal = unsupportedRole(table, connector, role, table.period ?? table.nameRange);
    return [pickedRole ? refusal : { ...refusal, severity: 'warning' }];
  }

  const verdicts = connector.roles.map((each) => ({
    role: each,
    findings: checkInRoles(source, table, connector, [each]),
  }));
  if (verdicts.every(({ findings }) => findings.length === 0)) return [];
  const [best, ...others] = verdicts.sort((a, b) => misfit(a.findings) - misfit(b.findings));
  if (!best) return [];
  const isRefused = verdicts.every(({ findings }) => findings.some(isError));
  const own = best.findings.map((finding) =>
    isRefused || !isError(finding) ? finding : inRoleOnly(finding, best.role),
  );
  // A wrong value is worth a word even where it would only matter in another role.
  const taken = new Set(own.filter(({ severity }) => severity !== 'info').map(({ range }) => range.start));
  const elsewhere = new Map<number, Finding>();
  for (const other of others) {
    for (const finding of other.findings) {
      const { start } = finding.range;
      if (!isError(finding) || !isWrittenMistake(finding, table) || taken.has(start) || elsewhere.has(start)) continue;
      elsewhere.set(start, inRoleOnly(finding, other.role));
    }
  }
  return own.concat([...elsewhere.values()]);
}

/** Options of another role say most about what the table is for, then errors, then warnings. */
function misfit(findings: readonly Finding[]): number {
  const weights = { error: 1e4, warning: 1, info: 0 };
  return findings.reduce(
    (sum, { code, severity }) => sum + (code === 'option/other-role' ? 1e8 : weights[severity]),
    0,
  );
}

function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

function inRoleOnly(finding: Finding, role: Role): Finding {
  return { ...finding, severity: 'warning', message: joinTexts(finding.message, onlyWhen[role]) };
}

const onlyWhen: Record<Role, Text> = {
  source: { en: 'This fails once the table is read.', zh: '读取该表时会因此失败。' },
  sink: { en: 'This fails once the table is written.', zh: '写入该表时会因此失败。' },
  lookup: { en: 'This fails once the table is looked up.', zh: '将该表用作维表时会因此失败。' },
};

const writtenMistakes: readonly FindingCode[] = [
  'option/invalid-value',
  'option/conflict',
  'schema/unknown-metadata',
  'type/metadata',
];

function isWrittenMistake({ code, range }: Finding, table: Table): boolean {
  if (code === 'option/missing') return range.start !== table.nameRange.start;
  return table.dialect !== 'blink' && writtenMistakes.includes(code);
}

function unsupportedRole(table: Table, connector: Connector, role: Role, range: Range): Finding {
  const [used, possible] = [roleList([role], table.dialect), roleList(connector.roles, table.dialect)];
  return error('option/unsupported-role', range, {
    en: `${table.name} is used as ${used.en}, and the ${connector.name} connector works only as ${possible.en}.`,
    zh: `${table.name} 被用作${used.zh}，而 ${connector.name} 连接器只能用作${possible.zh}。`,
  });
}

function distinct(findings: readonly Finding[]): Finding[] {
  const byPlace = new Map<string, Finding>();
  for (const finding of findings) {
    const place = `${finding.code} ${finding.range.start} ${finding.severity} ${finding.message.en}`;
    if (!byPlace.has(place)) byPlace.set(place, finding);
  }
  return [...byPlace.values()];
}
