// Cutting and measuring regions of a plane.
import { difference, intersection, type Region } from '../../geometry/clipping.js';
import { extentOf, type Interval, middleOf, overlap } from '../../geometry/intervals.js';
import { boundsOf, convexHull, type Polygon, type Ring } from '../../geometry/polygon.js';
import { addScaled2, dot2, leftOf, type Vec2 } from '../../geometry/vector.js';

export const ANYWHERE: Interval = [-Infinity, Infinity];

export const filled = (outline: Ring): Polygon => ({ outline, holes: [] });
export const hullOf = (points: readonly Vec2[]): Polygon => filled(convexHull(points));

export const spanAlong = (points: readonly Vec2[], direction: Vec2): Interval =>
  extentOf(points.map((point) => dot2(point, direction)));

/** The rectangle that covers `along` in a direction, and `across` to the left of it. */
export function rectangleIn(direction: Vec2, along: Interval, across: Interval): Polygon {
  const at = (u: number, v: number): Vec2 =>
    addScaled2(addScaled2([0, 0], direction, along[u]), leftOf(direction), across[v]);
  return filled([at(0, 0), at(1, 0), at(1, 1), at(0, 1)]);
}

/** The part of a region that lies within `along` in a direction, and within `across`. Either may be infinite. */
export function within(region: Region, direction: Vec2, along: Interval, across: Interval = ANYWHERE): Polygon[] {
  const corners = region.flatMap(({ outline }) => outline);
  const [u, v] = [along, across].map((wanted, i): Interval => {
    const [low, high] = spanAlong(corners, i === 0 ? direction : leftOf(direction));
    return [Math.max(wanted[0], low - 1), Math.min(wanted[1], high + 1)];
  });
  return u[1] > u[0] && v[1] > v[0] ? intersection(region, [rectangleIn(direction, u, v)]) : [];
}

/** A quick test, which may say yes of polygons that are only near. */
export function mayMeet(a: Polygon, b: Polygon): boolean {
  const [p, q] = [boundsOf(a.outline), boundsOf(b.outline)];
  return [0, 1].every((k) => overlap([p.min[k], p.max[k]], [q.min[k], q.max[k]]) > 0);
}

export function without(region: Region, others: Region): Region {
  const near = others.filter((other) => region.some((polygon) => mayMeet(polygon, other)));
  return near.length > 0 ? difference(region, near) : region;
}

/** The same area as plain rings: a polygon is cut across `direction` through each of its holes. */
export function ringsCovering(region: Region, direction: Vec2): Ring[] {
  return region.flatMap((polygon) => {
    if (polygon.holes.length === 0) return [polygon.outline];
    const cuts = polygon.holes.map((hole) => middleOf(spanAlong(hole, direction))).sort((a, b) => a - b);
    const strips = [-Infinity, ...cuts].flatMap((low, i) => within([polygon], direction, [low, cuts[i] ?? Infinity]));
    return strips.map(({ outline }) => outline);
  });
}
