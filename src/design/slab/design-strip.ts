// The width of slab that one column carries: halfway to the next support on each side, or to the edge.
import { type Interval, mergeIntervals, overlap } from '../../geometry/intervals.js';
import { chords } from '../../geometry/polygon.js';
import { dot2, leftOf, subtract2, type Vec2 } from '../../geometry/vector.js';
import type { SlabDemand } from '../demands.js';

/** m. Half a bay, where no other support shows it. */
const LONE_HALF = 3;
/** m. A support nearer than this is the same one. */
const SAME_SUPPORT = 0.5;

const middleOf = (ring: readonly Vec2[]): Vec2 =>
  ring.reduce((sum, [x, y]) => [sum[0] + x / ring.length, sum[1] + y / ring.length], [0, 0]);

/** Along `way`, from the column's centre, with no regard to edges. */
export function designStrip({ punching, wallTips }: SlabDemand, centre: Vec2, way: Vec2): Interval {
  const offsets = [...punching.map(({ loadedArea }) => middleOf(loadedArea)), ...wallTips.map(({ at }) => at)].map(
    (at) => subtract2(at, centre),
  );
  const halves = [-1, 1].map((sense) => {
    const ahead = offsets.map((by) => [sense * dot2(by, way), Math.abs(dot2(by, leftOf(way)))]);
    return Math.min(...ahead.flatMap(([far, aside]) => (far > Math.max(SAME_SUPPORT, 2 * aside) ? far / 2 : [])));
  });
  const usual = Math.min(...halves) < Infinity ? Math.min(...halves) : LONE_HALF;
  const [back, on] = halves.map((half) => (half < Infinity ? half : usual));
  return [-back, on];
}

/** The part of a stretch along a line that lies on the floor, unbroken, and holds most of it. */
export function onFloor({ floor }: SlabDemand, from: Vec2, way: Vec2, wanted: Interval): Interval | undefined {
  const pieces = mergeIntervals(
    floor.flatMap((polygon) => chords(polygon, from, way)),
    0.02,
  );
  const [best] = pieces
    .filter((piece) => overlap(piece, wanted) > 0)
    .sort((a, b) => overlap(b, wanted) - overlap(a, wanted));
  return best && [Math.max(best[0], wanted[0]), Math.min(best[1], wanted[1])];
}
