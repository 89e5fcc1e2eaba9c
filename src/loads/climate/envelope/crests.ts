import { lengthOf, middleOf } from '../../../geometry/intervals.js';
import { convexHull, edgesOf } from '../../../geometry/polygon.js';
import {
  addScaled2,
  dot2,
  inPlan,
  leftOf,
  lerp2,
  subtract2,
  unit2,
  type Vec2,
  type Vec3,
} from '../../../geometry/vector.js';
import { spanAlong } from '../plan.js';
import type { Crest, Piece } from './types.js';

/** m. Anything wider in plan is not one straight wall. */
const WIDEST = 1.3;
const SHORTEST = 0.47;

export function crestsOf(piece: Piece): Crest[] {
  const { outline } = piece.plan;
  const widthAcross = (direction: Vec2): number => lengthOf(spanAlong(outline, leftOf(direction)));
  const along = edgesOf(outline)
    .map(([a, b]) => unit2(subtract2(b, a)))
    .reduce((a, b) => (widthAcross(b) < widthAcross(a) ? b : a));
  const across = spanAlong(outline, leftOf(along));
  if (lengthOf(across) > WIDEST) return [];
  const origin = addScaled2([0, 0], leftOf(along), middleOf(across));
  const at = ([station, z]: Vec2): Vec3 => [...addScaled2(origin, along, station), z];
  // Rounded, or noise would put corners along a straight top.
  const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;
  const elevation = convexHull(piece.corners.map((p): Vec2 => [rounded(dot2(inPlan(p), along)), rounded(p[2])]));
  return edgesOf(elevation)
    .filter(([a, b]) => a[0] - b[0] > SHORTEST)
    .map(([a, b]) => ({ piece, from: at(b), to: at(a), width: lengthOf(across) }));
}

export const pointOn = ({ from, to }: Crest, share: number): Vec3 => [
  ...lerp2(inPlan(from), inPlan(to), share),
  from[2] + share * (to[2] - from[2]),
];

export const headingOf = ({ from, to }: Crest): Vec2 => unit2(subtract2(inPlan(to), inPlan(from)));

/** A place on the crest in plan, and one on each side of it. */
export function probesAt(crest: Crest, share: number): Vec2[] {
  const [middle, side] = [inPlan(pointOn(crest, share)), leftOf(headingOf(crest))];
  return [0, -1, 1].map((sense) => addScaled2(middle, side, sense * (crest.width / 2 + 0.23)));
}
