export interface Point {
  x: number;
  y: number;
}

/** A stretch of an arrow, from left to right: a curve between two columns, or a straight line through one. */
export interface Stretch {
  from: Point;
  to: Point;
}

export interface Label extends Point {
  width: number;
}

const labelHeight = 22;
/** Keeps a label off the boxes and the arrows' heads. */
const margin = 9;
/** More than a flow has arrows, so a stretch that is long enough always has a free one. */
const placesOnStretch = 101;

/** The place nearest to the middle of a stretch at which a label covers no box and no other label. */
export function placeLabel(stretches: readonly Stretch[], width: number, others: readonly Label[]): Label | undefined {
  const isFree = ({ x, y }: Point): boolean =>
    others.every((other) => Math.abs(other.x - x) >= (other.width + width) / 2 || Math.abs(other.y - y) >= labelHeight);

  for (let step = 0; step < placesOnStretch; step++) {
    const share = 0.5 + ((-1) ** step * Math.ceil(step / 2)) / placesOnStretch;
    for (const stretch of stretches) {
      const place = pointOn(stretch, share);
      const room = Math.min(place.x - stretch.from.x, stretch.to.x - place.x);
      if (room >= width / 2 + margin && isFree(place)) return { ...place, width };
    }
  }
  return undefined;
}

/** A point on the S-shaped curve between two others. */
function pointOn({ from, to }: Stretch, share: number): Point {
  const across = 1.5 * share * (1 - share) + share ** 3;
  const down = share ** 2 * (3 - 2 * share);
  return { x: from.x + (to.x - from.x) * across, y: from.y + (to.y - from.y) * down };
}
