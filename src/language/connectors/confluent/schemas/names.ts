/** What Avro and Protobuf take as a name. */
export function isSchemaName(name: string): boolean {
  return /^[A-Za-z_][A-Za-z0-9_]*$/.test(name);
}

/** Hands out names that are valid and differ from each other. */
export class Names {
  private readonly taken: Set<string>;
  private readonly lastNumber = new Map<string, number>();
  private readonly keyOf: (name: string) => string;

  /** Two names clash where `keyOf` gives the same for both. */
  constructor(keyOf: (name: string) => string = (name) => name) {
    this.keyOf = keyOf;
    this.taken = new Set();
  }

  take(wanted: string): string {
    const base = wanted.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_');
    let name = base;
    let number = this.lastNumber.get(base) ?? 1;
    while (this.taken.has(this.keyOf(name))) name = `${base}_${++number}`;
    this.lastNumber.set(base, number);
    this.taken.add(this.keyOf(name));
    return name;
  }
}
