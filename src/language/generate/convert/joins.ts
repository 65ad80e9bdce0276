import type { Analysis } from '../../analysis';
import { quoteName } from '../../dialects/quoting';
import type { From, NamedRelation, Relation } from '../../syntax/ast';
import type { Table } from '../../tables/table';
import { addElement } from '../../tables/table-edits';
import { insertAfter, insertBefore } from '../../text/edits';
import { textOf } from '../../text/range';
import { nodesOf } from './nodes';
import type { Rewriter } from './rewriter';

/** Flink joins a dimension table as of a processing time column of the stream, where Blink calls PROCTIME(). */
export function convertDimensionJoins(script: Rewriter): void {
  const analysis = script.analyze('blink');
  const times = new ProcessingTimes(analysis, script);
  for (const from of nodesOf(analysis.statements, 'from')) {
    const calls = from.joins.flatMap(({ relation }) => {
      const time = relation.kind === 'table' ? relation.asOf?.time : undefined;
      return time?.kind === 'call' && time.upperName === 'PROCTIME' ? [time] : [];
    });
    const column = calls.length > 0 ? times.columnOf(from.first) : undefined;
    if (column !== undefined) for (const call of calls) script.replace(call.range, column);
  }
  script.commit();
}

class ProcessingTimes {
  private readonly script: Rewriter;
  private readonly tableAt: Map<number, Table | undefined>;
  /** A new column would also show in every `*` over the table. */
  private readonly readWithStar = new Set<Table | undefined>();
  private readonly extended = new Set<Table>();
  /** A name that the script does not use. */
  private readonly name: string;

  constructor({ tables, references, statements, source }: Analysis, script: Rewriter) {
    this.script = script;
    this.tableAt = new Map(
      references
        .filter(({ kind }) => kind === 'table')
        .map(({ range, tableId }) => [range.start, tables[tableId ?? -1]]),
    );
    for (const { items, from } of nodesOf(statements, 'select')) {
      if (from && items.some(({ expression }) => expression.kind === 'star'))
        for (const relation of namedIn(from)) this.readWithStar.add(this.tableOf(relation));
    }
    let name = 'proc';
    while (new RegExp(`\\b${name}\\b`, 'i').test(source)) name += '_time';
    this.name = name;
  }

  /** The qualified column, which is added if the stream has none. */
  columnOf(stream: Relation): string | undefined {
    if (stream.kind !== 'table' && stream.kind !== 'subquery') return undefined;
    const { script, name } = this;
    const written = stream.alias?.name ?? (stream.kind === 'table' ? stream.name.last : undefined);
    const qualifier = written ? textOf(script.text, written.range) : 'stream_input';
    const table = stream.kind === 'table' ? this.tableOf(stream) : undefined;
    const existing = table?.columns.find((column) => column.time === 'processing');
    if (existing) return `${qualifier}.${quoteName(existing.name, 'flink')}`;

    if (table?.kind === 'table' && !this.readWithStar.has(table)) {
      if (!this.extended.has(table))
        for (const edit of addElement(script.text, table, `${name} AS PROCTIME()`)) script.edit(edit);
      this.extended.add(table);
    } else {
      const body = stream.kind === 'table' ? stream.name.range : stream.range;
      const needsAlias = stream.kind === 'subquery' || !stream.alias;
      script.edit(insertBefore(body, `(SELECT *, PROCTIME() AS ${name} FROM `));
      script.edit(insertAfter(body, needsAlias ? `) AS ${qualifier}` : ')'));
    }
    return `${qualifier}.${name}`;
  }

  private tableOf(relation: NamedRelation): Table | undefined {
    return this.tableAt.get(relation.name.last.range.start);
  }
}

function namedIn({ first, joins }: From): NamedRelation[] {
  return [first, ...joins.map(({ relation }) => relation)].filter((relation) => relation.kind === 'table');
}
