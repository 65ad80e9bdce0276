import { nameKey } from '../dialects/dialect';
import type { Dialect } from '../dialects/dialect';
import { quoteString } from '../dialects/quoting';
import type { Option } from '../syntax/ast';
import type { Edit } from '../text/edits';
import { replace } from '../text/edits';

const columnListKey =
  /^(key\.fields|scan\.partition\.column|scan\.incremental\.snapshot\.chunk\.key-column|(write\.)?precombine\.field|ordering\.fields|hoodie\.datasource\.write\.(recordkey|partitionpath)\.field|sequence\.field|(bucket|primary)-key|hashFields|escapeFields|indexField|partitionBy|valueColumns|excludeUpdateColumns)$/i;

/** Whether the option's value is the name of a column, or a list of them. */
export function namesColumns(key: string): boolean {
  return columnListKey.test(key);
}

/** The edit that makes the option follow a column to its new name, if it names that column. */
export function followColumn(option: Option, from: string, to: string, dialect: Dialect): Edit | undefined {
  const { key, value } = option;
  if (key.startsWith(`fields.${from}.`))
    return replace(option.keyRange, quoteString(`fields.${to}${key.slice(`fields.${from}`.length)}`));
  // An index of Elasticsearch may be named after a column, as in `logs-{day|yyyy}`.
  const names =
    key === 'index' ? /(?<=\{)[^{}|]+(?=[|}])/g : namesColumns(key) ? /[^;,\s]([^;,]*[^;,\s])?/g : undefined;
  const followed =
    names && value.replace(names, (name) => (nameKey(name, dialect) === nameKey(from, dialect) ? to : name));
  return followed === undefined || followed === value ? undefined : replace(option.valueRange, quoteString(followed));
}
