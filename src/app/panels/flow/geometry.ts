import type { CSSProperties } from 'react';
import type { Flow, FlowArrow, Slot } from '../../../language/index';

// Lengths are in sixteenths of a rem, so that the diagram grows with the page's type.
const boxHeight = 46;
const boxWidths = { least: 116, most: 216, perCharacter: 7.7, padding: 22 };
const gap = { across: 116, down: 22 };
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

/** All boxes are as wide as the longest name needs. */
export function boxWidthOf({ boxes }: Flow): number {
  const { least, most, perCharacter, padding } = boxWidths;
  const longest = Math.max(...boxes.map(({ name }) => name.length));
  return Math.max(least, Math.min(most, Math.ceil(longest * perCharacter) + padding));
}

export function sizeOf({ boxes, arrows }: Flow, boxWidth: number): { width: number; height: number } {
  const corners = [...boxes, ...arrows.flatMap((arrow) => arrow.via)].map((slot) => cornerOf(slot, boxWidth));
  return {
    width: Math.max(...corners.map(({ x }) => x)) + boxWidth,
    height: Math.max(...corners.map(({ y }) => y)) + boxHeight,
  };
}

export function boxStyle(slot: Slot, boxWidth: number): CSSProperties {
  const { x, y } = cornerOf(slot, boxWidth);
  return { left: inRem(x), top: inRem(y), width: inRem(boxWidth), height: inRem(boxHeight) };
}

export function drawArrows({ boxes, arrows }: Flow, boxWidth: number): DrawnArrow[] {
  const labels: Point[] = [];
  return arrows.flatMap((arrow) => {
    const [start, end] = [boxes[arrow.from], boxes[arrow.to]];
    if (!start || !end) return [];
    const twins = arrows.filter(({ from, to }) => from === arrow.from && to === arrow.to);
    const lane = (twins.indexOf(arrow) - (twins.length - 1) / 2) * laneHeight;
    const entryOf = (slot: Slot): Point => {
      const { x, y } = cornerOf(slot, boxWidth);
      return { x, y: y + boxHeight / 2 + lane };
    };

    let exit = { ...entryOf(start), x: entryOf(start).x + boxWidth };
    let line = `M${exit.x} ${exit.y}`;
    let places: Point[] = [];
    for (const slot of [...arrow.via, end]) {
      const entry = entryOf(slot);
      const middle = (exit.x + entry.x) / 2;
      line += `C${middle} ${exit.y} ${middle} ${entry.y} ${entry.x - headLength} ${entry.y}`;
      places = [...[0.5, 0.3, 0.7, 0.15, 0.85].map((share) => pointOn(exit, entry, share)), ...places];
      exit = { ...entry, x: entry.x + boxWidth };
      if (slot === end) break;
      line += `H${exit.x}`;
      places.unshift({ x: entry.x + boxWidth / 2, y: entry.y });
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

function cornerOf({ column, row }: Slot, boxWidth: number): Point {
  return { x: column * (boxWidth + gap.across), y: row * (boxHeight + gap.down) };
}

/** A point on the S-shaped curve between two others. */
function pointOn(from: Point, to: Point, share: number): Point {
  const across = 1.5 * share * (1 - share) + share ** 3;
  const down = share ** 2 * (3 - 2 * share);
  return { x: from.x + (to.x - from.x) * across, y: from.y + (to.y - from.y) * down };
}
