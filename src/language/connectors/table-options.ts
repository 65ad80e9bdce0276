import type { Option } from '../syntax/ast';
import { findOption, isUnknownValue } from '../tables/options';
import type { Role, Table } from '../tables/table';
import type { Connector, OptionSpec } from './connector';
import { connectorOf } from './registry';
import type { TableFormat } from './table-formats';
import { tableFormats } from './table-formats';

/** The options of the table's connector and formats, with full keys. With roles, those that mean something in one. */
export function optionSpecsOf(table: Table, roles: readonly Role[] = []): OptionSpec[] {
  const specs = [...(connectorOf(table)?.options ?? []), ...tableFormats(table).flatMap(formatSpecs)];
  if (roles.length === 0) return specs;
  return specs.filter((spec) => roles.some((role) => appliesTo(spec, role)));
}

/** The option that a written key sets, under any of its spellings. One that fits the roles is preferred. */
export function findOptionSpec(table: Table, key: string, roles: readonly Role[] = []): OptionSpec | undefined {
  const connector = connectorOf(table);
  if (!connector) return undefined;
  const matches = optionSpecsOf(table).filter((spec) => hasKey(spec, key, ignoresKeyCase(connector)));
  return matches.find((spec) => roles.some((role) => appliesTo(spec, role))) ?? matches[0];
}

/** The required options that the table lacks in these roles. With no role, those that it lacks in every role. */
export function missingOptions(table: Table, roles: readonly Role[]): OptionSpec[] {
  const connector = connectorOf(table);
  if (!connector || table.hasUnknownOptions) return [];
  const specs = optionSpecsOf(table);
  const byRole = (roles.length > 0 ? roles : connector.roles).map((role) =>
    specs.filter((spec) => isRequired(spec, table, role) && !isSatisfied(spec, table)),
  );
  const missing = [...new Map(byRole.flat().map((spec) => [spec.key, spec])).values()];
  if (roles.length > 0) return missing;
  return missing.filter(({ key }) => byRole.every((list) => list.some((spec) => spec.key === key)));
}

export function appliesTo(spec: OptionSpec, role: Role): boolean {
  return spec.roles?.includes(role) ?? true;
}

export function ignoresKeyCase(connector: Connector): boolean {
  return connector.dialect === 'blink' || connector.ignoresKeyCase === true;
}

export function spellingsOf(spec: OptionSpec): string[] {
  return [spec.key, ...(spec.aliases ?? []), ...(spec.deprecatedKeys ?? [])];
}

export function hasKey(spec: OptionSpec, key: string, ignoresCase: boolean): boolean {
  const written = ignoresCase ? key.toLowerCase() : key;
  // Flink also takes a map an entry at a time, under the option's key.
  if (spec.kind === 'map' && written.startsWith(`${spec.key}.`)) return true;
  return spellingsOf(spec).some((spelling) => fitsPattern(written, ignoresCase ? spelling.toLowerCase() : spelling));
}

/** The declared option that sets this one, under any of its spellings. */
export function declaredOption(table: Table, spec: OptionSpec): Option | undefined {
  for (const key of spellingsOf(spec)) {
    const option = findKey(table, key);
    if (option) return option;
  }
  return undefined;
}

function fitsPattern(key: string, pattern: string): boolean {
  const hole = pattern.indexOf('#');
  if (hole < 0) return key === pattern;
  return (
    key.length >= pattern.length && key.startsWith(pattern.slice(0, hole)) && key.endsWith(pattern.slice(hole + 1))
  );
}

function findKey(table: Table, key: string): Option | undefined {
  const option = findOption(table, key);
  if (option || !connectorOf(table)?.ignoresKeyCase) return option;
  return [...table.options.values()].find((other) => other.key.toLowerCase() === key.toLowerCase());
}

function isRequired(spec: OptionSpec, table: Table, role: Role): boolean {
  if (!appliesTo(spec, role) || spec.key.includes('#')) return false;
  if (spec.required === true || spec.required?.includes(role)) return true;
  const condition = spec.requiredIf;
  if (!condition || condition.roles?.includes(role) === false) return false;
  const other = findOptionSpec(table, condition.key, [role]);
  const option = other && declaredOption(table, other);
  if (!condition.is) return option !== undefined;
  if (option && isUnknownValue(option)) return false;
  const value = (option?.value ?? other?.default)?.toLowerCase();
  return condition.is.some((wanted) => wanted.toLowerCase() === value);
}

function isSatisfied(spec: OptionSpec, table: Table): boolean {
  return [...spellingsOf(spec), ...(spec.unless ?? [])].some((key) => findKey(table, key));
}

const prefixedSpecs = new WeakMap<object, Map<string, OptionSpec[]>>();

function formatSpecs({ format, prefix }: TableFormat): OptionSpec[] {
  const byPrefix = prefixedSpecs.get(format) ?? new Map<string, OptionSpec[]>();
  const specs = byPrefix.get(prefix) ?? format.options.map((spec) => withPrefix(spec, prefix));
  prefixedSpecs.set(format, byPrefix.set(prefix, specs));
  return specs;
}

function withPrefix(spec: OptionSpec, prefix: string): OptionSpec {
  const prefixed = { ...spec, key: prefix + spec.key };
  for (const list of ['aliases', 'deprecatedKeys', 'mistakenKeys', 'unless'] as const) {
    if (spec[list]) prefixed[list] = spec[list].map((key) => prefix + key);
  }
  if (spec.requiredIf) prefixed.requiredIf = { ...spec.requiredIf, key: prefix + spec.requiredIf.key };
  return prefixed;
}
