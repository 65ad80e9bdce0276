import type { CSSProperties } from 'react';
import type { Flow, FlowArrow, Slot } from '../../../language/index';

// Lengths are in sixteenths of a rem, so that the diagram grows with the page's type.
const box = { width: 192, height: 46 };
const gap = { across: 124, down: 22 };
const headLength = 7;
/** Arrows that join the same two boxes are drawn this far apart. */
const laneHeight = 22;

interface Point {
  x: number;
  y: number;
}

export interface DrawnArrow {
  arrow: FlowArrow;
  line: string;
  head: string;
  label: Point;
}

export function inRem(length: number): string {
  return `${length / 16}rem`;
}

export function sizeOf({ boxes, arrows }: Flow): { width: number; height: number } {
  const corners = [...boxes, ...arrows.flatMap((arrow) => arrow.via)].map(cornerOf);
  return {
    width: Math.max(...corners.map(({ x }) => x)) + box.width,
    height: Math.max(...corners.map(({ y }) => y)) + box.height,
  };
}

export function boxStyle(slot: Slot): CSSProperties {
  const { x, y } = cornerOf(slot);
  return { left: inRem(x), top: inRem(y), width: inRem(box.width), height: inRem(box.height) };
}

export function drawArrows({ boxes, arrows }: Flow): DrawnArrow[] {
  const labels: Point[] = [];
  return arrows.flatMap((arrow) => {
    const [start, end] = [boxes[arrow.from], boxes[arrow.to]];
    if (!start || !end) return [];
    const twins = arrows.filter(({ from, to }) => from === arrow.from && to === arrow.to);
    const lane = (twins.indexOf(arrow) - (twins.length - 1) / 2) * laneHeight;
    const entryOf = (slot: Slot): Point => ({ x: cornerOf(slot).x, y: cornerOf(slot).y + box.height / 2 + lane });

    let exit = { ...entryOf(start), x: entryOf(start).x + box.width };
    let line = `M${exit.x} ${exit.y}`;
    let places: Point[] = [];
    for (const slot of [...arrow.via, end]) {
      const entry = entryOf(slot);
      const middle = (exit.x + entry.x) / 2;
      line += `C${middle} ${exit.y} ${middle} ${entry.y} ${entry.x - headLength} ${entry.y}`;
      places = [...[0.5, 0.3, 0.7, 0.15, 0.85].map((share) => pointOn(exit, entry, share)), ...places];
      exit = { ...entry, x: entry.x + box.width };
      if (slot === end) break;
      line += `H${exit.x}`;
      places.unshift({ x: entry.x + box.width / 2, y: entry.y });
    }

    // A label goes to the first place on its arrow where it covers no other.
    const isFree = ({ x, y }: Point): boolean =>
      labels.every((other) => Math.abs(other.x - x) >= 64 || Math.abs(other.y - y) >= laneHeight);
    const label = places.find(isFree) ?? places[0] ?? exit;
    labels.push(label);
    const tip = entryOf(end);
    return [{ arrow, line, label, head: `M${tip.x} ${tip.y}l-${headLength} -4v8z` }];
  });
}

function cornerOf({ column, row }: Slot): Point {
  return { x: column * (box.width + gap.across), y: row * (box.height + gap.down) };
}

/** A point on the S-shaped curve between two others. */
function pointOn(from: Point, to: Point, share: number): Point {
  const across = 1.5 * share * (1 - share) + share ** 3;
  const down = share ** 2 * (3 - 2 * share);
  return { x: from.x + (to.x - from.x) * across, y: from.y + (to.y - from.y) * down };
}
