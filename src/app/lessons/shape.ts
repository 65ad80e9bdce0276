import type { Text } from '../../language/text/text';

/** Checks data from a file or a link, and gives it its type. A failure throws, and names the place by `path`. */
export type Shape<Value> = (value: unknown, path: string) => Value;

export function fail(path: string, problem: string): never {
  throw new Error(`${path} ${problem}.`);
}

function kind<Value>(name: string, test: (value: unknown) => boolean): Shape<Value> {
  return (value, path) =>
    test(value) ? (value as Value) : fail(path, value === undefined ? 'is missing' : `must be ${name}`);
}

export const string = kind<string>('text', (value) => typeof value === 'string');
export const count = kind<number>('a whole number', (value) => Number.isInteger(value) && Number(value) >= 0);
export const boolean = kind<boolean>('true or false', (value) => typeof value === 'boolean');
export const cell = kind<string | null>('text or null', (value) => value === null || typeof value === 'string');
const array = kind<unknown[]>('a list', Array.isArray);
const record = kind<Record<string, unknown>>(
  'a set of fields',
  (value) => value instanceof Object && !Array.isArray(value),
);

export function oneOf<const Value>(values: readonly Value[]): Shape<Value> {
  return kind(`one of ${values.join(', ')}`, (value) => values.includes(value as Value));
}

export function optional<Value>(shape: Shape<Value>): Shape<Value | undefined> {
  return (value, path) => (value === undefined ? undefined : shape(value, path));
}

export function list<Value>(shape: Shape<Value>): Shape<Value[]> {
  return (value, path) => array(value, path).map((item, index) => shape(item, `${path}[${index + 1}]`));
}

export const strings: Shape<Record<string, string>> = (value, path) =>
  Object.fromEntries(Object.entries(record(value, path)).map(([key, item]) => [key, string(item, `${path}.${key}`)]));

/** An unknown field is refused: it is a misspelling, or a demand that this release could not check. */
export function fields<Value>(shapes: { [Key in keyof Value]-?: Shape<Value[Key]> }): Shape<Value> {
  return (value, path) => {
    const given = record(value, path);
    const unknown = Object.keys(given).find((key) => !Object.hasOwn(shapes, key));
    if (unknown !== undefined) fail(path, `has the unknown field "${unknown.slice(0, 40)}"`);
    const entries = Object.entries<Shape<unknown>>(shapes).map(([key, shape]) => [
      key,
      shape(given[key], `${path}.${key}`),
    ]);
    return Object.fromEntries(entries.filter(([, item]) => item !== undefined)) as Value;
  };
}

export const text = fields<Text>({ en: string, zh: string });
