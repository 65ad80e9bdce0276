import type { Dialect } from '../dialects/dialect';
import type { Notes } from '../queries/resolved';
import type { QualifiedName, Statement } from '../syntax/ast';
import type { Table } from '../tables/table';
import type { Session } from './session';

/** A table that a statement asked for, and the answer that it got. */
export interface Lookup {
  name: QualifiedName;
  found: Table | 'unknown' | undefined;
}

interface Kept extends Omit<Notes, 'findings'> {
  circumstances: string;
  lookups: Lookup[];
  result: unknown;
}

/** What these do reaches later statements only through the tables that those look up. */
const aboutTables = new Set<Statement['kind']>([
  'createTable',
  'createView',
  'alterTable',
  'alterView',
  'insert',
  'query',
  'unreadable',
]);

/**
 * What the statements of an edited script resolved to last time, in one dialect. Only a result without findings is
 * kept. Such a result holds no ranges but the syntax tree's own, which the parser moves when the text before them changes.
 */
export class Memory {
  private readonly kept = new WeakMap<Statement, Kept>();
  private readonly eras = new WeakMap<Statement, { before: number; after: number }>();
  private readonly sound = new WeakMap<Table, string>();
  private eraCount = 0;
  /** Equal in two analyses where the same SET, USE, CREATE FUNCTION and the like have gone before. */
  private era = 0;

  begin(statements: readonly Statement[], dialect: Dialect): void {
    this.era = 0;
    for (const statement of statements) if (isHoisted(statement, dialect)) this.advance(statement);
  }

  pass(statement: Statement, dialect: Dialect): void {
    if (!aboutTables.has(statement.kind) && !isHoisted(statement, dialect)) this.advance(statement);
  }

  private advance(statement: Statement): void {
    let step = this.eras.get(statement);
    if (step?.before !== this.era) this.eras.set(statement, (step = { before: this.era, after: ++this.eraCount }));
    this.era = step.after;
  }

  /** The result of `resolve`, which runs only if the statement or something that it depends on has changed. */
  recall<Result>(statement: Statement, session: Session, resolve: () => Result): Result {
    const { notes } = session;
    const circumstances = `${this.era} ${session.catalog.gaps} ${statement.kind === 'insert' ? '' : session.tables.length}`;
    const kept = this.kept.get(statement);
    if (
      kept?.circumstances === circumstances &&
      kept.lookups.every(({ name, found }) => session.findTable(name) === found)
    ) {
      for (const use of kept.uses) notes.uses.push(use);
      for (const reference of kept.references) notes.references.push(reference);
      return kept.result as Result;
    }

    const [findings, uses, references] = [notes.findings.length, notes.uses.length, notes.references.length];
    session.lookups = [];
    const result = resolve();
    const { lookups } = session;
    session.lookups = undefined;
    if (lookups && notes.findings.length === findings) {
      this.kept.set(statement, {
        circumstances,
        lookups,
        result,
        uses: notes.uses.slice(uses),
        references: notes.references.slice(references),
      });
    }
    return result;
  }

  /** Runs `check` unless it has found nothing before, for this very table in these circumstances. */
  checkOnce<Problem>(table: Table, circumstances: string, check: () => Problem[]): Problem[] {
    if (this.sound.get(table) === circumstances) return [];
    const problems = check();
    if (problems.length === 0) this.sound.set(table, circumstances);
    return problems;
  }
}

/** Blink knows a job's functions from its start. */
function isHoisted({ kind }: Statement, dialect: Dialect): boolean {
  return dialect === 'blink' && kind === 'createFunction';
}
