import type { Role } from '../../tables/table';
import type { OptionSpec } from '../connector';

// Short forms of an option, so that a connector's list reads like the manual's table.

type More = Partial<OptionSpec>;

export function optional(key: string, en: string, zh: string, more: More = {}): OptionSpec {
  return { key, about: { en, zh }, ...more };
}

export function required(key: string, example: string, en: string, zh: string, more: More = {}): OptionSpec {
  return optional(key, en, zh, { required: true, example, ...more });
}

export function integer(key: string, usual: number | undefined, en: string, zh: string, more: More = {}): OptionSpec {
  return optional(key, en, zh, { kind: 'long', ...(usual === undefined ? {} : { default: String(usual) }), ...more });
}

export function flag(key: string, usual: boolean, en: string, zh: string, more: More = {}): OptionSpec {
  return optional(key, en, zh, { kind: 'boolean', default: String(usual), ...more });
}

/** The first value is the default. */
export function choice(
  key: string,
  values: [string, ...string[]],
  en: string,
  zh: string,
  more: More = {},
): OptionSpec {
  return optional(key, en, zh, { kind: 'enum', values, default: values[0], ...more });
}

export function inRole(role: Role | Role[], specs: readonly OptionSpec[]): OptionSpec[] {
  return specs.map((spec) => ({ ...spec, roles: [role].flat() }));
}
