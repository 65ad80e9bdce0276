import type { Summary, TableSummary } from '../../language/index';
import { touches } from '../../language/text/range';
import type { State } from './store';

/** The table that is declared, altered or written at an offset. */
export function tableAt({ tables, places }: Summary, offset: number): TableSummary | undefined {
  // The offset just after a statement's semicolon, where typing it ends, still belongs to it.
  for (const at of [offset, offset - 1]) {
    const declared = tables.findLast(({ range }) => touches(range, at));
    const table = declared ?? tables[places.findLast(({ range }) => touches(range, at))?.tableId ?? -1];
    if (table) return table;
  }
  return undefined;
}

type Selection = Pick<State, 'tableId' | 'tableName' | 'samples'>;

/** Which table is selected after a new analysis. `cursor` is given if the user has moved it since the last one. */
export function selectionIn(summary: Summary, before: Selection & Pick<State, 'summary'>, cursor?: number): Selection {
  const { tables } = summary;
  const inSamePlace = tables[before.tableId ?? -1];
  const named =
    inSamePlace?.name === before.tableName ? inSamePlace : tables.find(({ name }) => name === before.tableName);
  const underCursor = cursor === undefined ? undefined : tableAt(summary, cursor);
  const table = underCursor ?? named ?? inSamePlace ?? tables[0];
  if (!table) return { tableId: undefined, tableName: before.tableName, samples: before.samples };

  const oldStart = before.summary?.tables[table.id]?.nameRange.start;
  const isRenamed =
    !named &&
    table === inSamePlace &&
    oldStart === table.nameRange.start &&
    hasSameShape(summary, before.summary, table.id);
  const samples = isRenamed ? moveSample(before.samples, before.tableName, table.name) : before.samples;
  return { tableId: table.id, tableName: table.name, samples };
}

/** Whether what follows the table's name kept its length, as it does in a rename and hardly ever in a new script. */
function hasSameShape(now: Summary, before: Summary | undefined, id: number): boolean {
  const [a, b] = [now.tables[id], before?.tables[id]];
  return a !== undefined && b !== undefined && a.range.end - a.nameRange.end === b.range.end - b.nameRange.end;
}

/** Samples are kept by table name, so one must follow its table through a rename. */
function moveSample(samples: State['samples'], from: string | undefined, to: string): State['samples'] {
  const sample = samples.get(from ?? '');
  if (sample === undefined || samples.has(to)) return samples;
  return new Map([...samples].filter(([name]) => name !== from)).set(to, sample);
}
