import type { CodeList } from './code-list';

/** What is particular to Blink and Confluent Cloud. */
export const vendorsCodes = {
  'option/needs-companion': 'An option, or one of its values, works only together with another option.',
  'option/doubtful':
    'The vendor’s manual says that the option does not work with this value, or beside another option.',
  'option/refused': 'The store refuses this value of the option.',
  'option/no-such-column': 'An option names a column that the table does not have.',
  'schema/store-key': 'The store needs a primary key, or one of another shape.',
  'schema/store-shape': 'The store needs certain columns, in a certain order or of certain types.',
} as const satisfies CodeList;
