import { findOptionSpec } from '../connectors';
import type { Option } from '../syntax/ast';
import type { Table } from '../tables/table';
import { maskValue } from '../text/secrets';

/** The option's value without its secret, whether the key's name or the connector's record says that it is one. */
export function shownValue(table: Table, option: Option): string {
  return maskValue(findOptionSpec(table, option.key)?.secret ? 'password' : option.key, option.value);
}
