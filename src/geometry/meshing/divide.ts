import type { Segment } from '../polygon.js';
import { addScaled2, distance2, dot2, lerp2, subtract2, type Vec2 } from '../vector.js';
import type { Layout } from './layout.js';
import { directionOf, toFrame } from './segments.js';

/** A place for a node on a segment. */
interface Station {
  readonly point: Vec2;
  /** The distance from the start of the segment. */
  readonly at: number;
  /** The room that it needs behind and ahead. */
  readonly behind: number;
  readonly ahead: number;
}

/** The share of a lattice interval that must remain between a lattice crossing and a node that is already there. */
const ROOM = 0.39;
const LONGEST_EDGE = 1.6;

/**
 * The nodes along a segment, in order: the `required` ones, and between them its crossings with the ruling lattice.
 * An end with no required node within `slack` moves as far as that to reach the lattice.
 */
export function divide(
  segment: Segment,
  required: readonly Vec2[],
  layout: Layout,
  size: number,
  slack: number,
): Vec2[] {
  const direction = directionOf(segment);
  const stationAt = (point: Vec2): Station => ({
    point,
    at: dot2(subtract2(point, segment[0]), direction),
    behind: 0,
    ahead: 0,
  });
  const stations = required.map(stationAt);
  const [start, end] = segment.map(stationAt);
  const isTied = ({ at }: Station): boolean => stations.some((station) => Math.abs(station.at - at) <= slack);
  const from = isTied(start) ? start.at : start.at - slack;
  const to = isTied(end) ? end.at : end.at + slack;

  for (const crossing of latticeCrossings(segment, from, to, layout)) {
    const { at, behind, ahead } = crossing;
    if (stations.every((other) => other.at <= at - behind || other.at >= at + ahead)) stations.push(crossing);
  }
  for (const tip of [start, end]) if (!isTied(tip)) stations.push(tip);

  const points = stations.sort((a, b) => a.at - b.at).map((station) => station.point);
  return points.flatMap((point, i) => (i === 0 ? [point] : [...fillers(points[i - 1], point, size), point]));
}

function latticeCrossings(segment: Segment, from: number, to: number, layout: Layout): Station[] {
  const direction = directionOf(segment);
  const crossings: Station[] = [];
  for (const lattice of layout.lattices) {
    const origin = toFrame(lattice.axis, segment[0]);
    const heading = toFrame(lattice.axis, direction);
    const k = Math.abs(heading[0]) > Math.abs(heading[1]) - 1e-3 ? 0 : 1;
    const ticks = lattice.ticks[k];
    for (let i = 0; i < ticks.length; i++) {
      const at = (ticks[i] - origin[k]) / heading[k];
      if (at < from || at > to) continue;
      const point = addScaled2(segment[0], direction, at);
      if (layout.latticeAt(point) !== lattice) continue;
      const below = (ROOM * intervalBeside(ticks, i, -1)) / Math.abs(heading[k]);
      const above = (ROOM * intervalBeside(ticks, i, 1)) / Math.abs(heading[k]);
      crossings.push({ point, at, behind: heading[k] > 0 ? below : above, ahead: heading[k] > 0 ? above : below });
    }
  }
  return crossings;
}

/** The interval on one side of a tick, or on its other side at the end of the row. */
export const intervalBeside = (ticks: readonly number[], i: number, side: number): number =>
  Math.abs(ticks[i + side >= 0 && i + side < ticks.length ? i + side : i - side] - ticks[i]);

function fillers(a: Vec2, b: Vec2, size: number): Vec2[] {
  const length = distance2(a, b) / size;
  if (length < LONGEST_EDGE) return [];
  const count = Math.round(length);
  return Array.from({ length: count - 1 }, (_, i) => lerp2(a, b, (i + 1) / count));
}
