import { sortNearly } from './sorting.js';
import { clamp, cross2, distance2, dot2, lerp2, subtract2, type Vec2 } from './vector.js';

/** A closed loop; the first point is not repeated. */
export type Ring = readonly Vec2[];
export type Segment = readonly [Vec2, Vec2];

/** The outline runs anticlockwise and the holes clockwise. */
export interface Polygon {
  readonly outline: Ring;
  readonly holes: readonly Ring[];
}

export interface Bounds2 {
  readonly min: Vec2;
  readonly max: Vec2;
}

export const ringsOf = (polygon: Polygon): Ring[] => [polygon.outline, ...polygon.holes];
export const edgesOf = (ring: Ring): Segment[] => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);
export const perimeter = (ring: Ring): number => edgesOf(ring).reduce((sum, [a, b]) => sum + distance2(a, b), 0);
export const area = (polygon: Polygon): number => ringsOf(polygon).reduce((sum, ring) => sum + signedArea(ring), 0);

export function rectangle(width: number, height: number, centre: Vec2 = [0, 0]): Polygon {
  const [x0, x1] = [centre[0] - width / 2, centre[0] + width / 2];
  const [y0, y1] = [centre[1] - height / 2, centre[1] + height / 2];
  return {
    outline: [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
    holes: [],
  };
}

/** `transform` must keep the sense of rotation. */
export function mapPolygon(polygon: Polygon, transform: (point: Vec2) => Vec2): Polygon {
  return { outline: polygon.outline.map(transform), holes: polygon.holes.map((hole) => hole.map(transform)) };
}

/** Positive when the ring runs anticlockwise. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) twice += cross2(ring[j], ring[i]);
  return twice / 2;
}

export function centroid(polygon: Polygon): Vec2 {
  let [x, y, twiceArea] = [0, 0, 0];
  for (const [a, b] of ringsOf(polygon).flatMap(edgesOf)) {
    const weight = cross2(a, b);
    x += (a[0] + b[0]) * weight;
    y += (a[1] + b[1]) * weight;
    twiceArea += weight;
  }
  return [x / (3 * twiceArea), y / (3 * twiceArea)];
}

export function boundsOf(points: readonly Vec2[]): Bounds2 {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    x0 = Math.min(x0, point[0]);
    y0 = Math.min(y0, point[1]);
    x1 = Math.max(x1, point[0]);
    y1 = Math.max(y1, point[1]);
  }
  return { min: [x0, y0], max: [x1, y1] };
}

export function ringContains(ring: Ring, point: Vec2): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[j];
    const b = ring[i];
    if (a[1] > point[1] === b[1] > point[1]) continue;
    if (point[0] < a[0] + ((b[0] - a[0]) * (point[1] - a[1])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

export function contains(polygon: Polygon, point: Vec2): boolean {
  return ringContains(polygon.outline, point) && !polygon.holes.some((hole) => ringContains(hole, point));
}

export function nearestOnSegment(a: Vec2, b: Vec2, point: Vec2): Vec2 {
  const along = subtract2(b, a);
  const lengthSquared = dot2(along, along);
  return lengthSquared === 0 ? a : lerp2(a, b, clamp(dot2(subtract2(point, a), along) / lengthSquared, 0, 1));
}

/** The point itself when it lies inside, otherwise the nearest point of the boundary. */
export function nearestInPolygon(polygon: Polygon, point: Vec2): Vec2 {
  if (contains(polygon, point)) return point;
  let best = polygon.outline[0];
  for (const ring of ringsOf(polygon)) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const candidate = nearestOnSegment(ring[j], ring[i], point);
      if (distance2(candidate, point) < distance2(best, point)) best = candidate;
    }
  }
  return best;
}

function addCrossings(crossings: number[], ring: Ring, x: number, y: number, dx: number, dy: number): void {
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const ax = ring[j][0] - x;
    const ay = ring[j][1] - y;
    const bx = ring[i][0] - x;
    const by = ring[i][1] - y;
    const sideA = dx * ay - dy * ax;
    const sideB = dx * by - dy * bx;
    if (sideA > 0 === sideB > 0) continue;
    const share = sideA / (sideA - sideB);
    crossings.push(((ax + (bx - ax) * share) * dx + (ay + (by - ay) * share) * dy) / (dx * dx + dy * dy));
  }
}

/** The stretches of the line `origin + t · direction` that lie inside the polygon, as ascending pairs of t. */
export function chords(polygon: Polygon, origin: Vec2, direction: Vec2): [number, number][] {
  const crossings: number[] = [];
  addCrossings(crossings, polygon.outline, origin[0], origin[1], direction[0], direction[1]);
  for (const hole of polygon.holes) addCrossings(crossings, hole, origin[0], origin[1], direction[0], direction[1]);
  sortNearly(crossings, Number);
  const stretches: [number, number][] = [];
  for (let i = 0; i + 1 < crossings.length; i += 2) stretches.push([crossings[i], crossings[i + 1]]);
  return stretches;
}

/** Andrew's monotone chain; anticlockwise. */
export function convexHull(points: readonly Vec2[]): Ring {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (input: readonly Vec2[]): Vec2[] => {
    const chain: Vec2[] = [];
    for (const point of input) {
      while (chain.length > 1) {
        const base = chain[chain.length - 2];
        if (cross2(subtract2(chain[chain.length - 1], base), subtract2(point, base)) > 1e-12) break;
        chain.pop();
      }
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** The part of a ring inside a convex, anticlockwise one. Its area is exact, though it may run twice along an edge. */
export function withinConvex(ring: Ring, convex: Ring): Ring {
  return convex.reduce<Ring>((kept, a, edge) => {
    const along = subtract2(convex[(edge + 1) % convex.length], a);
    const sides = kept.map((point) => cross2(along, subtract2(point, a)));
    const inside: Vec2[] = [];
    for (let i = 0; i < kept.length; i++) {
      const next = (i + 1) % kept.length;
      if (sides[i] >= 0) inside.push(kept[i]);
      if (sides[i] * sides[next] < 0) inside.push(lerp2(kept[i], kept[next], sides[i] / (sides[i] - sides[next])));
    }
    return inside;
  }, ring);
}

/** From a point to the nearest face, or that of a void; negative outside the concrete. */
export function depthIn(polygon: Polygon, at: Vec2): number {
  let least = Infinity;
  for (const ring of ringsOf(polygon)) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++)
      least = Math.min(least, distance2(nearestOnSegment(ring[j], ring[i], at), at));
  }
  return (contains(polygon, at) ? 1 : -1) * least;
}
