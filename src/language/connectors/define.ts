import type { Text } from '../text/text';
import type { DataType } from '../types/data-type';
import type { Manual, MetadataSpec, OptionSpec } from './connector';
import type { TypeRow } from './type-mapping';

// Short ways to write the records of Apache Flink's connectors and formats.

export type Details = Omit<OptionSpec, 'key' | 'about'>;

/** The description stands first in English and then in Chinese. */
export function option(key: string, en: string, zh: string, details: Details = {}): OptionSpec {
  return { key, about: { en, zh }, ...details };
}

function ofKind(kind: OptionSpec['kind']) {
  return (
    key: string,
    fallback: string | number | boolean | null,
    en: string,
    zh: string,
    details?: Details,
  ): OptionSpec => option(key, en, zh, { kind, ...(fallback !== null && { default: String(fallback) }), ...details });
}

// Each of these takes the option's default after its key, or null if it has none.
export const flag = ofKind('boolean');
export const integer = ofKind('integer');
export const long = ofKind('long');
export const double = ofKind('double');
export const duration = ofKind('duration');
export const size = ofKind('size');

/** An enum, whose values are separated by spaces. A star marks the default. */
export function choice(key: string, values: string, en: string, zh: string, details?: Details): OptionSpec {
  const fallback = /(\S+)\*/.exec(values)?.[1];
  return option(key, en, zh, {
    kind: 'enum',
    values: values.replace('*', '').split(' '),
    ...(fallback && { default: fallback }),
    ...details,
  });
}

export function required(key: string, example: string, en: string, zh: string, details?: Details): OptionSpec {
  return option(key, en, zh, { required: true, example, ...details });
}

/** The options with these details added, unless an option has its own. */
export function each(details: Details, specs: readonly OptionSpec[]): OptionSpec[] {
  return specs.map((spec) => ({ ...details, ...spec }));
}

export function metadata(
  key: string,
  type: DataType,
  en: string,
  zh: string,
  details?: Partial<MetadataSpec>,
): MetadataSpec {
  return { key, type, about: { en, zh }, ...details };
}

/** Rows of a type mapping, from Flink's type to the external one. */
export function typeRows(externalBySql: Readonly<Record<string, string>>): TypeRow[] {
  return Object.entries(externalBySql).map(([sql, external]) => ({ sql, external }));
}

/** The rows of a timestamp that keeps `digits` of its fraction: one for the types that fit, one for the rest. */
export function timeRows(sql: string, external: string, digits: number): TypeRow[] {
  const loss = {
    en: `Only ${digits} digits of the fraction of a second are kept.`,
    zh: `秒的小数部分只保留 ${digits} 位。`,
  };
  return [
    { sql, external, when: (type) => 'precision' in type && type.precision <= digits },
    { sql: sql.replace(/\([p\d]\)/g, `(p > ${digits})`), external: external.replace('(p)', `(${digits})`), loss },
  ];
}

export function flinkManual(title: string, page: string): Manual {
  return {
    title: `Apache Flink, "${title}"`,
    url: `https://nightlies.apache.org/flink/flink-docs-release-1.20/docs/connectors/table/${page}/`,
  };
}

/** A page of a connector's manual, as it stands in one release of its repository. */
export function repositoryManual(title: string, repository: string, tag: string, path: string): Manual {
  return { title, url: `https://github.com/${repository}/blob/${tag}/${path}` };
}

export const bothEngines: Text = { en: 'Flink 1.20.4 and 2.2.1', zh: 'Flink 1.20.4 和 2.2.1' };
