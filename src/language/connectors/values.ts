import type { Text } from '../text/text';
import { counted } from '../text/text';

// Option values, read as Flink's TimeUtils, MemorySize and StructuredOptionsSplitter read them.

const second = 1000;
const minute = 60 * second;
const hour = 60 * minute;
const day = 24 * hour;
const longMax = 2 ** 63;

function units(groups: readonly [factor: number, labels: string][]): ReadonlyMap<string, number> {
  return new Map([
    ['', 1],
    ...groups.flatMap(([factor, labels]) => labels.split(' ').map((label) => [label, factor] as const)),
  ]);
}

const durationUnits = units([
  [day, 'd day days'],
  [hour, 'h hour hours'],
  [minute, 'm min minute minutes'],
  [second, 's sec secs second seconds'],
  [1, 'ms milli millis millisecond milliseconds'],
  [1e-3, 'µs micro micros microsecond microseconds'],
  [1e-6, 'ns nano nanos nanosecond nanoseconds'],
]);

const sizeUnits = units([
  [1, 'b bytes'],
  [2 ** 10, 'k kb kibibytes'],
  [2 ** 20, 'm mb mebibytes'],
  [2 ** 30, 'g gb gibibytes'],
  [2 ** 40, 't tb tebibytes'],
]);

/** Milliseconds. A duration is digits and a unit or none, with no sign and no fraction. */
export function parseDuration(text: string): number | undefined {
  return parseAmount(text, durationUnits);
}

/** Bytes. Units are powers of 1024. */
export function parseSize(text: string): number | undefined {
  const bytes = parseAmount(text, sizeUnits);
  return bytes !== undefined && bytes <= longMax ? bytes : undefined;
}

function parseAmount(text: string, known: ReadonlyMap<string, number>): number | undefined {
  const trimmed = text.trim();
  const digits = /^\d+/.exec(trimmed)?.[0];
  if (digits === undefined || Number(digits) > longMax) return undefined;
  const factor = known.get(trimmed.slice(digits.length).trim().toLowerCase());
  return factor === undefined ? undefined : Number(digits) * factor;
}

const spokenUnits = [
  { factor: day, en: 'day', zh: '天' },
  { factor: hour, en: 'hour', zh: '小时' },
  { factor: minute, en: 'minute', zh: '分钟' },
  { factor: second, en: 'second', zh: '秒' },
] as const;

/** In the largest unit that gives a whole number: "7 days", "36 hours". */
export function describeDuration(milliseconds: number): Text {
  const unit = spokenUnits.find(({ factor }) => milliseconds >= factor && milliseconds % factor === 0);
  const { factor, en, zh } = unit ?? { factor: 1, en: 'millisecond', zh: '毫秒' };
  const count = milliseconds / factor;
  return { en: counted(count, en), zh: `${count} ${zh}` };
}

/** The items of a list option. Semicolons separate them, except within quotes; `[a, b]` is a list too. */
export function parseList(text: string): string[] {
  const isBracketed = text.trimStart().startsWith('[') && text.trimEnd().endsWith(']');
  const items = isBracketed
    ? text.trim().slice(1, -1).split(',')
    : (text.match(/'[^']*'(?:'[^']*')*|"[^"]*"(?:"[^"]*")*|[^;\s][^;]*/g) ?? []);
  return items
    .map((item) => item.trim())
    .filter((item) => item !== '')
    .map((item) => {
      const quote = item.charAt(0);
      const isQuoted = item.length > 1 && `'"`.includes(quote) && item.endsWith(quote);
      return isQuoted ? item.slice(1, -1).replaceAll(quote + quote, quote) : item;
    });
}

const escapes: ReadonlyMap<string, string> = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));

/** Reads the escapes of a Java string, such as `\t`, `\u0001` and `\001`. Any other backslash is dropped. */
export function unescapeJava(text: string): string {
  return text.replace(/\\(u+[0-9a-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[^]|$)/g, (_, escape: string) => {
    if (/^u+[0-9a-fA-F]{4}$/.test(escape)) return String.fromCharCode(parseInt(escape.slice(-4), 16));
    if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
    return escapes.get(escape) ?? escape;
  });
}
