import { findOption, optionValue } from '../../tables/options';
import type { ChangelogMode, Table } from '../../tables/table';
import type { FormatKey } from '../connector';
import { flinkFormats } from '.';

/** What the format under this key carries, or undefined where the format is absent or not known. */
export function formatChangelog(
  table: Table,
  key: FormatKey = findOption(table, 'format') ? 'format' : 'value.format',
): ChangelogMode | undefined {
  const name = optionValue(table, key);
  return flinkFormats.find((format) => format.name === name)?.changelog;
}

export function formatTakesUpdates(table: Table): boolean | undefined {
  const changelog = formatChangelog(table);
  return changelog && changelog !== 'append';
}
