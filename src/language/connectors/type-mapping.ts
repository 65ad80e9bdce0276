import type { Text } from '../text/text';
import type { DataType } from '../types/data-type';
import type { Manual } from './connector';

/** How an external system's or a format's types correspond to the dialect's. */
export interface TypeMapping {
  /** "Hologres", "MySQL", "JSON". */
  system: string;
  manual: Manual;
  /** A column takes the first row that matches it. */
  rows: readonly TypeRow[];
}

export interface TypeRow {
  external: string;
  /** As the dialect writes it, with letters for parameters: `DECIMAL(p, s)`, `ARRAY<INT>`, `ARRAY<T>`, `CHAR / STRING`. */
  sql: string;
  /** Narrows the match, where the type's name and elements in `sql` do not say enough. */
  when?: (type: DataType) => boolean;
  /** What is lost on the way, if anything. */
  loss?: Text;
  note?: Text;
}
