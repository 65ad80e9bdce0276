import type { Dialect } from '../dialects/dialect';
import type { Finding } from '../findings/finding';
import type { ChangelogMode, Role, Table } from '../tables/table';
import type { Text } from '../text/text';
import type { DataType } from '../types/data-type';
import type { TypeMapping } from './type-mapping';

/** All that is known of a connector. Checks, completion, hover, the panels and the reference read this one record. */
export interface Connector {
  dialect: Dialect;
  /** The value of `type` or `connector`, as the manual spells it. */
  name: string;
  about: Text;
  manual: Manual;
  /** The releases that the record was checked against, such as "Kafka connector 3.4.0 on Flink 1.20". */
  checkedAgainst: string;
  roles: readonly Role[];
  /** Without the key that names the connector. A key may stand twice, for different roles. */
  options: readonly OptionSpec[];
  /** What an unlisted key gets. `allowed` is for a record that lists only the required and common options. */
  otherKeys: 'error' | 'warning' | 'allowed';
  /** Keys under these prefixes are handed on unchecked. */
  openPrefixes?: readonly string[];
  /** The options that name a format. The format's own options then count too, under their prefix. */
  formatKeys?: readonly ('format' | 'key.format' | 'value.format')[];
  /** The keys of metadata and HEADER columns. Absent where they are not known. */
  metadata?: readonly MetadataSpec[];
  /** How a record's fields reach the columns. `format` leaves that to the table's format. */
  mapping: 'sequence' | 'name' | 'whole' | 'format' | 'generated';
  /** The external system tells `name` from `NAME`. */
  isCaseSensitive?: boolean;
  /** A function where it depends on the table, as on a JDBC URL. Absent where the format decides, or nothing is documented. */
  types?: TypeMapping | ((table: Table) => TypeMapping | undefined);
  /** What a job should know that no option shows: versions, boundedness, advice on parallelism. */
  conditions?: readonly { text: Text; roles?: readonly Role[] }[];
  /** What reading the table gives. Absent or undefined where that is not known. */
  produces?: (table: Table) => ChangelogMode | undefined;
  /** Whether writing takes updates and deletes. Absent or undefined where that is not known. */
  takesUpdates?: (table: Table) => boolean | undefined;
  canOverwrite?: boolean;
  /** The rules between options, and on keys and columns, for the table in one role. */
  rules?: (context: RuleContext) => Finding[];
  /** What the table is in the external system, ready to copy: a CREATE TABLE, or registry schemas. */
  externalSchemas?: (table: Table) => ExternalSchema[];
  /** The column list of the connector's template, where the usual columns would not check clean. */
  templateColumns?: (role: Role) => readonly string[] | undefined;
  /** Options that the template needs besides the required ones. */
  templateOptions?: (role: Role) => Readonly<Record<string, string>>;
}

export interface Manual {
  title: string;
  url?: string;
}

export interface OptionSpec {
  /** A `#` stands for any text, as in `fields.#.min`. */
  key: string;
  about: Text;
  /** A string unless given. */
  kind?: 'string' | 'boolean' | 'integer' | 'long' | 'double' | 'duration' | 'size' | 'list' | 'map' | 'enum';
  /** The values of an enum. Letter case is ignored unless `isExact`. */
  values?: readonly string[];
  isExact?: boolean;
  min?: number;
  max?: number;
  default?: string;
  /** The roles in which the option means something. All of the connector's unless given. */
  roles?: readonly Role[];
  /** In all of its roles, or in these. */
  required?: true | readonly Role[];
  /** Any one of these keys will do in place of a required one. */
  unless?: readonly string[];
  /** What its absence gets, where the evidence that it is required is mixed. An error unless given. */
  ifMissing?: 'warning';
  /** What an ill-typed value gets. An error unless given, but a warning in Blink. */
  ifInvalid?: 'error' | 'warning';
  /** Other spellings that work as well. */
  aliases?: readonly string[];
  /** Older keys that still work. */
  deprecatedKeys?: readonly string[];
  /** The option itself is on its way out: what to do in its place. */
  deprecated?: Text;
  /** Only this line of Apache Flink has it. */
  onlyIn?: '1.20' | '2.x';
  secret?: true;
  /** The value that a fix or a template fills in. It passes the option's own checks. */
  example?: string;
}

export interface MetadataSpec {
  key: string;
  type: DataType;
  about: Text;
  isWritable?: boolean;
  onlyIn?: '1.20' | '2.x';
}

export interface RuleContext {
  /** The script, for fixes that keep its layout. */
  source: string;
  table: Table;
  role: Role;
}

export interface Format {
  dialect: Dialect;
  name: string;
  about: Text;
  manual: Manual;
  /** Keys without their prefix: `ignore-parse-errors`. */
  options: readonly OptionSpec[];
  openPrefixes?: readonly string[];
  changelog: ChangelogMode;
  metadata?: readonly MetadataSpec[];
  types: TypeMapping;
  /** `prefix` stands before each of the format's keys in this table, as `value.json.` does. */
  rules?: (context: RuleContext & { prefix: string }) => Finding[];
}

export interface ExternalSchema {
  /** A subject's name, or the name of the database. */
  title: string;
  language: 'sql' | 'json' | 'protobuf';
  text: string;
  /** What is approximate or worth knowing. */
  notes: Text[];
}
