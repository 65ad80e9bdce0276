import { appendFileSync, closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** Answers by key in a file that only grows, a line each, so that processes can share it without a lock. */
export class AnswerCache {
  private readonly lines = new Map<string, string>();
  private readonly file: string;
  private position = 0;

  constructor(file: string) {
    this.file = file;
  }

  get(key: string): unknown {
    if (!this.lines.has(key)) this.readOn();
    const line = this.lines.get(key);
    try {
      return line === undefined ? undefined : JSON.parse(line);
    } catch {
      // A writer was stopped in the middle of this line.
      return undefined;
    }
  }

  set(key: string, answer: unknown): void {
    const line = JSON.stringify(answer);
    this.lines.set(key, line);
    appendFileSync(this.file, `\n${key} ${line}\n`);
  }

  /** Takes in the whole lines that any process has added since the last look. */
  private readOn(): void {
    const descriptor = openSync(this.file, 'a+');
    const added = Buffer.alloc(Math.max(0, fstatSync(descriptor).size - this.position));
    readSync(descriptor, added, 0, added.length, this.position);
    closeSync(descriptor);

    const end = added.lastIndexOf('\n') + 1;
    this.position += end;
    for (const line of added.toString('utf8', 0, end).split('\n')) {
      const space = line.indexOf(' ');
      if (space > 0) this.lines.set(line.slice(0, space), line.slice(space + 1));
    }
  }
}
