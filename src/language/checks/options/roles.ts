import type { Connector } from '../../connectors';
import { connectorOf } from '../../connectors';
import { joinTexts, roleNames } from '../../connectors/wording';
import type { FindingCode } from '../../findings/codes';
import type { Finding, Severity } from '../../findings/finding';
import { error } from '../../findings/finding';
import type { Role, Table, TableUse } from '../../tables/table';
import type { Range } from '../../text/range';
import type { Text } from '../../text/text';
import { checkInRoles } from './table-in-roles';

/** An engine looks at the options where a table is used, with what ALTER TABLE and hints have made of them. */
export function checkUses(source: string, table: Table, uses: readonly TableUse[]): Finding[] {
  const findings: Finding[][] = [];
  const rolesByState = new Map<Table, Set<Role>>();
  for (const use of uses) {
    const connector = connectorOf(use.table);
    if (!connector) continue;
    const roles = rolesByState.get(use.table) ?? new Set();
    rolesByState.set(use.table, roles);
    if (connector.roles.includes(use.role)) roles.add(use.role);
    else findings.push([unsupportedRole(use.table, connector, use.role, use.range)]);
  }
  for (const [state, roles] of rolesByState) {
    const connector = connectorOf(state);
    if (connector && roles.size > 0) findings.push(checkInRoles(source, state, connector, [...roles]));
  }

  // What ALTER TABLE sets after the last use is judged as on an unused table.
  const connector = connectorOf(table);
  const lastUse = uses.reduce((end, use) => Math.max(end, use.range.end), 0);
  if (connector && !rolesByState.has(table) && [...table.options.values()].some(({ range }) => range.start > lastUse)) {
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
  const [best, ...others] = verdicts.sort(
    (a, b) =>
      count(a.findings, 'error') - count(b.findings, 'error') ||
      count(a.findings, 'warning') - count(b.findings, 'warning'),
  );
  // A wrong value is worth a word even where it would only matter in another role.
  const elsewhere = others.flatMap((other) =>
    other.findings
      .filter((finding) => finding.severity === 'error' && isWrittenMistake(finding, table))
      .map((finding): Finding => ({
        ...finding,
        severity: 'warning',
        message: joinTexts(finding.message, onlyWhen[other.role]),
      })),
  );
  const own = best?.findings ?? [];
  const taken = new Set(own.filter(({ severity }) => severity !== 'info').map(({ range }) => range.start));
  return own.concat(distinct(elsewhere.filter(({ range }) => !taken.has(range.start))));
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

const cannot: Record<Role, Text> = {
  source: { en: 'cannot be read as a source', zh: '不能作为源表（source）读取' },
  sink: { en: 'cannot be written as a sink', zh: '不能作为结果表（sink）写入' },
  lookup: { en: 'cannot be looked up by a join', zh: '不能作为维表（lookup）关联' },
};

function unsupportedRole(table: Table, connector: Connector, role: Role, range: Range): Finding {
  const names = connector.roles.map((each) => roleNames[each]);
  return error('option/unsupported-role', range, {
    en: `${table.name} ${cannot[role].en}: the ${connector.name} connector works only as a ${names.map(({ en }) => en).join(' or a ')}.`,
    zh: `${table.name} ${cannot[role].zh}：${connector.name} 连接器只能用作${names.map(({ zh }) => zh).join('或')}。`,
  });
}

function count(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

function distinct(findings: readonly Finding[]): Finding[] {
  const byPlace = new Map<string, Finding>();
  for (const finding of findings) {
    const place = `${finding.code} ${finding.range.start} ${finding.severity} ${finding.message.en}`;
    if (!byPlace.has(place)) byPlace.set(place, finding);
  }
  return [...byPlace.values()];
}
