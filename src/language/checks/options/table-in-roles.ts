import type { Connector } from '../../connectors';
import { tableFormats } from '../../connectors';
import { formatColumns } from '../../connectors/table-formats';
import type { Finding } from '../../findings/finding';
import type { Role, Table } from '../../tables/table';
import { checkColumnTypes } from './column-types';
import { checkFormatNames } from './format-names';
import { checkKeys, checkMisspeltFormatKeys } from './keys';
import { checkLayout } from './layout';
import { checkMetadata } from './metadata';
import { checkMissing } from './missing';
import type { Subject } from './subject';
import { checkValues } from './values';

/**
 * Each step mends what it reports: a misspelt key is renamed, and a wrong value becomes unknown. The later steps see
 * the mended table, so one mistake gives one message.
 */
export function checkInRoles(source: string, table: Table, connector: Connector, roles: readonly Role[]): Finding[] {
  let subject: Subject = { source, table, connector, roles };
  let findings: Finding[] = [];
  for (const step of [checkMisspeltFormatKeys, checkFormatNames, checkKeys, checkValues]) {
    const checked = step(subject);
    findings = findings.concat(checked.findings);
    subject = { source, table: checked.table, connector, roles };
  }
  const rules = roles.flatMap((role) => checkRules(subject, role));
  return findings.concat(
    checkMissing(subject),
    rules,
    checkLayout(subject),
    checkMetadata(subject),
    checkColumnTypes(subject, rules),
  );
}

function checkRules({ source, table, connector }: Subject, role: Role): Finding[] {
  return (connector.rules?.({ source, table, role }) ?? []).concat(
    tableFormats(table).flatMap(
      ({ format, prefix, key, side }) =>
        format.rules?.({ source, table, role, prefix, key, columns: formatColumns(table, side) }) ?? [],
    ),
  );
}
