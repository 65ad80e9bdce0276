import type { Dialect } from '../dialects/dialect';
import { nameKey } from '../dialects/dialect';
import type { Finding } from '../findings/finding';
import { changeTo, error } from '../findings/finding';
import type { Environment, Notes, ResolvedInsert } from '../queries/resolved';
import type { Name, QualifiedName, Statement } from '../syntax/ast';
import type { Table } from '../tables/table';
import { quoteName } from '../dialects/quoting';
import { Catalog } from './catalog';
import type { Lookup, Memory } from './memory';

/** All that the statements so far have made. Each statement is resolved against it, and then changes it. */
export class Session implements Environment {
  readonly source: string;
  readonly dialect: Dialect;
  readonly notes: Notes = { findings: [], uses: [], references: [] };
  onExpression?: Environment['onExpression'];
  /** Absent where the script is analysed only once. */
  memory?: Memory;
  /** While set, it gathers the tables that are asked for. It is unset if the answer depends on all of them. */
  lookups?: Lookup[];
  readonly catalog: Catalog;
  /** By id, each as it stands now. */
  readonly tables: Table[] = [];
  readonly inserts: ResolvedInsert[] = [];
  readonly settings = new Map<string, string>();
  /** By upper-case name: the full names of the declared functions. */
  readonly functions = new Map<string, Set<string>>();
  /** The ids of the tables that another one is LIKE. */
  readonly templates = new Set<number>();
  /** Blink reads a job's declarations before its queries, so their order does not matter. */
  private readonly jobNames = new Set<string>();

  private searchBudget = 200_000;

  constructor(source: string, dialect: Dialect, statements: readonly Statement[]) {
    this.source = source;
    this.dialect = dialect;
    this.catalog = new Catalog(dialect);
    if (dialect !== 'blink') return;
    for (const statement of statements) {
      if (statement.kind === 'createFunction') this.functions.set(statement.name.last.text.toUpperCase(), new Set());
      if (statement.kind === 'createTable' || statement.kind === 'createView') {
        this.jobNames.add(nameKey(statement.name.last.text, dialect));
      }
    }
  }

  setting(key: string): string | undefined {
    return this.settings.get(key);
  }

  findTable(name: QualifiedName): Table | 'unknown' | undefined {
    const found = this.lookUp(name);
    this.lookups?.push({ name, found });
    return found;
  }

  /** For work that reads no table but through `findTable`. */
  recall<Result>(statement: Statement, resolve: () => Result): Result {
    return this.memory ? this.memory.recall(statement, this, resolve) : resolve();
  }

  private lookUp(name: QualifiedName): Table | 'unknown' | undefined {
    const found = this.catalog.find(name.parts);
    if (typeof found === 'object') return found;
    const gone =
      found === undefined || !this.catalog.entryOf(name.parts)?.permanent
        ? this.catalog.sureEntryOf(name.parts)?.gone
        : undefined;
    if (gone) this.report(noLongerThere(name.last, gone.renamedTo, this.dialect));
    return gone || this.jobNames.has(nameKey(name.last.text, this.dialect)) ? 'unknown' : found;
  }

  tableNames(): Iterable<string> {
    this.lookups = undefined;
    return this.catalog.tableNames();
  }

  hasFunction(name: QualifiedName): boolean {
    return this.functions.has(name.last.text.toUpperCase());
  }

  /** Whether a fix may look through this many candidates. A flood of mistakes in a wide table would take too long. */
  maySearch(candidates: number): boolean {
    this.searchBudget -= candidates;
    return this.searchBudget >= 0;
  }

  report(finding: Finding): void {
    this.notes.findings.push(finding);
  }

  referToTable({ range }: Name, table: Table): void {
    this.notes.references.push({
      kind: 'table',
      range,
      definition: table.nameRange,
      name: table.name,
      tableId: table.id,
    });
  }
}

function noLongerThere({ text, range }: Name, renamedTo: string | undefined, dialect: Dialect): Finding {
  if (renamedTo === undefined) {
    return error('name/dropped', range, {
      en: `${text} no longer exists here: an earlier statement drops it.`,
      zh: `${text} 在此处已不存在：前面的语句删除了它。`,
    });
  }
  const message = {
    en: `${text} no longer exists here: an earlier statement renames it to ${renamedTo}.`,
    zh: `${text} 在此处已不存在：前面的语句已将其重命名为 ${renamedTo}。`,
  };
  return error('name/dropped', range, message, [changeTo(range, quoteName(renamedTo, dialect))]);
}
