import type { Analysis } from '../analysis';
import type { FlowLink, FlowTable } from './flow-graph';
import { flowGraph } from './flow-graph';

/** The job as boxes on a grid, with sources on the left. */
export interface Flow {
  boxes: FlowBox[];
  arrows: FlowArrow[];
  /** How many tables of a large job are left out, as too far from the selected one. */
  hidden: number;
}

export interface Slot {
  column: number;
  row: number;
}

export type FlowBox = FlowTable & Slot;

/** `from` and `to` are places among the boxes. */
export interface FlowArrow extends FlowLink {
  /** The free slots through which it passes, one for each column between its ends. */
  via: Slot[];
}

const mostBoxes = 40;
const mostArrows = 80;

export function describeFlow(analysis: Analysis, selectedId?: number): Flow {
  const { tables, links } = flowGraph(analysis);
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  const kept = linked.size <= mostBoxes ? linked : nearest(links, selectedId);
  const places = new Map([...kept].sort((a, b) => a - b).map((table, place) => [table, place]));
  const boxes = [...places.keys()].flatMap((table): FlowBox[] => {
    return tables[table] ? [{ ...tables[table], column: 0, row: 0 }] : [];
  });
  const arrows = links
    .filter(({ from, to }) => kept.has(from) && kept.has(to))
    .slice(0, mostArrows)
    .map((link): FlowArrow => ({ ...link, from: places.get(link.from) ?? 0, to: places.get(link.to) ?? 0, via: [] }));
  setColumns(boxes, arrows);
  setRows(boxes, arrows);
  return { boxes, arrows, hidden: linked.size - kept.size };
}

function nearest(links: readonly FlowLink[], selectedId: number | undefined): Set<number> {
  const neighbours = new Map<number, number[]>();
  const note = (table: number, neighbour: number): void => {
    if (!neighbours.get(table)?.push(neighbour)) neighbours.set(table, [neighbour]);
  };
  for (const { from, to } of links) {
    note(from, to);
    note(to, from);
  }
  const kept = new Set([selectedId !== undefined && neighbours.has(selectedId) ? selectedId : (links[0]?.from ?? 0)]);
  for (const table of kept) {
    for (const neighbour of neighbours.get(table) ?? []) if (kept.size < mostBoxes) kept.add(neighbour);
  }
  return kept;
}

/** Each box stands right of all that feed it. A table that feeds itself, however indirectly, is drawn a second time. */
function setColumns(boxes: FlowBox[], arrows: FlowArrow[]): void {
  const states = new Map<number, 'open' | 'done'>();
  const finished: number[] = [];
  const visit = (place: number): void => {
    if (states.has(place)) return;
    states.set(place, 'open');
    for (const arrow of arrows.filter(({ from }) => from === place)) {
      const target = boxes[arrow.to];
      if (target && states.get(arrow.to) === 'open') arrow.to = boxes.push({ ...target }) - 1;
      visit(arrow.to);
    }
    states.set(place, 'done');
    finished.push(place);
  };
  for (const place of boxes.keys()) visit(place);

  for (const place of finished.reverse()) {
    const feeders = arrows.filter(({ to }) => to === place).map(({ from }) => boxes[from]?.column ?? 0);
    Object.assign(boxes[place] ?? {}, { column: Math.max(-1, ...feeders) + 1 });
  }
  // A source stands next to its first reader, which spares a long arrow.
  for (const [place, box] of boxes.entries()) {
    const readers = arrows.filter(({ from }) => from === place).map(({ to }) => boxes[to]?.column ?? 1);
    if (box.column === 0 && readers.length > 0) box.column = Math.min(...readers) - 1;
  }
}

/** Column by column, each slot goes as near as it can to the rows that feed it, so that few arrows cross. */
function setRows(boxes: FlowBox[], arrows: FlowArrow[]): void {
  const feeders = new Map<Slot, Slot[]>(boxes.map((box) => [box, []]));
  const firstReaders = new Map<Slot, number>();
  for (const arrow of arrows) {
    const [start, end] = [boxes[arrow.from], boxes[arrow.to]];
    if (!start || !end) continue;
    firstReaders.set(start, Math.min(arrow.to, firstReaders.get(start) ?? arrow.to));
    for (let column = start.column + 1; column < end.column; column++) {
      const slot = { column, row: 0 };
      feeders.set(slot, [arrow.via.at(-1) ?? start]);
      arrow.via.push(slot);
    }
    feeders.get(end)?.push(arrow.via.at(-1) ?? start);
  }

  const lastColumn = Math.max(0, ...boxes.map((box) => box.column));
  for (let column = 0; column <= lastColumn; column++) {
    const wishes = [...feeders]
      .filter(([slot]) => slot.column === column)
      .map(([slot, fed]) => {
        const row = fed.length > 0 ? fed.reduce((sum, feeder) => sum + feeder.row, 0) / fed.length : undefined;
        return { slot, row, order: row ?? mostArrows * 2 + (firstReaders.get(slot) ?? 0) };
      });
    let free = 0;
    for (const { slot, row = 0 } of wishes.sort((a, b) => a.order - b.order)) {
      slot.row = Math.max(free, Math.floor(row));
      free = slot.row + 1;
    }
  }
}
