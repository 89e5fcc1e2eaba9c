// Control perimeters: curves at one distance from a loaded area, less what edges and openings take from them.
import { type Interval, uncovered } from '../../geometry/intervals.js';
import { convexHull, edgesOf, type Ring, type Segment } from '../../geometry/polygon.js';
import { addScaled2, cross2, distance2, dot2, lerp2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import { across, type FreeEdge, SAME_DIRECTION, type Site } from './punching-site.js';

export interface ControlPerimeter {
  readonly pieces: readonly Segment[];
  readonly length: number;
  /** The free edges that it runs out to: none, one, or the two of a corner. */
  readonly edges: readonly FreeEdge[];
  readonly centroid: Vec2;
  /** Of the sectors between the pieces and the loaded area's centroid. */
  readonly enclosedArea: number;
}

/** Chords of this angle are 0.16% shorter than their arcs. */
const ARC_STEP = Math.PI / 16;
const MOST_EDGES = 4;
/** Beside a flush edge, a clipped perimeter and one run out to that edge are the same curve. */
const TIE = 1.005;

/** The closed curve at `distance` outside a convex anticlockwise ring. */
export function offsetRing(ring: Ring, distance: number): Ring {
  if (distance === 0) return ring;
  const sides = edgesOf(ring).filter(([a, b]) => distance2(a, b) > 1e-9);
  const directions = sides.map(([a, b]) => unit2(subtract2(b, a)));
  const points: Vec2[] = [];
  for (const [i, [corner]] of sides.entries()) {
    const before = directions[(i + sides.length - 1) % sides.length];
    const start = Math.atan2(-before[0], before[1]);
    const turn = Math.atan2(cross2(before, directions[i]), dot2(before, directions[i]));
    const steps = Math.max(1, Math.ceil(turn / ARC_STEP - 1e-6));
    for (let k = 0; k <= steps; k++) {
      const angle = start + (turn * k) / steps;
      points.push([corner[0] + distance * Math.cos(angle), corner[1] + distance * Math.sin(angle)]);
    }
  }
  return points;
}

/** The part of `range`, within 0 to 1, where a linear function with these end values is not negative. */
function whereNotNegative(range: Interval, atStart: number, atEnd: number): Interval {
  if (atStart >= 0 && atEnd >= 0) return range;
  if (atStart < 0 && atEnd < 0) return [1, 0];
  const zero = atStart / (atStart - atEnd);
  return atStart < 0 ? [Math.max(range[0], zero), range[1]] : [range[0], Math.min(range[1], zero)];
}

/** Between the rays from the origin through the ends of a side. */
const inSector = ({ 0: p, 1: q }: Segment, { 0: a, 1: b }: Segment): Interval =>
  whereNotNegative(whereNotNegative([0, 1], cross2(a, p), cross2(a, q)), cross2(p, b), cross2(q, b));

function behind(piece: Segment, side: Segment): Interval {
  const along = subtract2(side[1], side[0]);
  const line = cross2(side[0], along);
  return whereNotNegative(inSector(piece, side), cross2(piece[0], along) - line, cross2(piece[1], along) - line);
}

/** What is left of a closed curve that free edges cut off and openings shade. */
export function visiblePart(
  curve: Ring,
  site: Site,
  openingReach: number,
  edges: readonly FreeEdge[] = [],
): ControlPerimeter {
  const shades = site.openings.filter(({ gap }) => gap < openingReach).flatMap(({ sides }) => sides);
  const pieces: Segment[] = [];
  // An edge whose line the curve never reaches hides nothing.
  const cutting = site.edges.filter(({ normal, sides }) => {
    const limit = dot2(sides[0][0], normal) - 1e-9;
    return curve.some((point) => dot2(point, normal) >= limit);
  });
  for (const piece of edgesOf(curve)) {
    const hidden: Interval[] = [];
    for (const { sides } of cutting) hidden.push(behind(piece, sides[0]));
    for (const side of shades) hidden.push(inSector(piece, side));
    const lost = hidden.filter((range) => range[1] > range[0]);
    if (lost.length === 0) pieces.push(piece);
    else for (const [from, to] of uncovered([0, 1], lost)) pieces.push([lerp2(...piece, from), lerp2(...piece, to)]);
  }
  let [length, x, y, enclosedArea] = [0, 0, 0, 0];
  for (const { 0: a, 1: b } of pieces) {
    const part = distance2(a, b);
    length += part;
    x += (part * (a[0] + b[0])) / 2;
    y += (part * (a[1] + b[1])) / 2;
    enclosedArea += cross2(a, b) / 2;
  }
  return { pieces, length, edges, centroid: length > 0 ? [x / length, y / length] : [0, 0], enclosedArea };
}

/** The edges near enough for two straight legs to be shorter than going round, alone and then in pairs. */
function waysOut({ ring, edges }: Site, distance: number): FreeEdge[][] {
  const reach = (Math.PI / 2) * distance + Math.max(...ring.map((point) => Math.sqrt(dot2(point, point))));
  const distinct: FreeEdge[] = [];
  for (const edge of edges) {
    if (edge.gap > reach || distinct.length === MOST_EDGES) break;
    if (distinct.every(({ normal }) => dot2(normal, edge.normal) < SAME_DIRECTION)) distinct.push(edge);
  }
  const pairs = distinct.flatMap((first, i) => distinct.slice(i + 1).map((second) => [first, second]));
  return [...distinct.map((edge) => [edge]), ...pairs];
}

function sweptTo(ring: Ring, { normal, sides }: FreeEdge): Ring {
  const travel = dot2(sides[0][0], normal);
  return convexHull([...ring, ...ring.map((point) => addScaled2(point, normal, travel))]);
}

/** The shortest of the closed perimeter and those that run out to free edges. */
export function controlPerimeter(site: Site, distance: number, openingReach: number): ControlPerimeter {
  let best = visiblePart(offsetRing(site.ring, distance), site, openingReach);
  for (const edges of waysOut(site, distance)) {
    const opposed = edges.length === 2 && dot2(edges[0].normal, edges[1].normal) < -SAME_DIRECTION;
    const curve = offsetRing(edges.reduce(sweptTo, site.ring), distance);
    const candidate = visiblePart(curve, site, openingReach, opposed ? [] : edges);
    if (candidate.length < best.length * (candidate.edges.length > best.edges.length ? TIE : 1)) best = candidate;
  }
  return best;
}

/** ∫|e| dl, with e measured along `axis` from the perimeter's centroid. */
export function plasticModulus({ pieces, centroid }: ControlPerimeter, axis: Vec2): number {
  const middle = dot2(centroid, axis);
  let sum = 0;
  for (const { 0: a, 1: b } of pieces) {
    const from = dot2(a, axis) - middle;
    const to = dot2(b, axis) - middle;
    const mean = from * to >= 0 ? Math.abs(from + to) / 2 : (from * from + to * to) / (2 * Math.abs(from - to));
    sum += mean * distance2(a, b);
  }
  return sum;
}

/** The length that lies no further along each normal than its limit. */
export function lengthWithin({ pieces }: ControlPerimeter, limits: readonly { normal: Vec2; limit: number }[]): number {
  let sum = 0;
  for (const [a, b] of pieces) {
    let range: Interval = [0, 1];
    for (const { normal, limit } of limits)
      range = whereNotNegative(range, limit - dot2(a, normal), limit - dot2(b, normal));
    sum += Math.max(range[1] - range[0], 0) * distance2(a, b);
  }
  return sum;
}

/** The first is normal to the perimeter's first free edge, or else along the loaded area's longest side. */
export function axesOf({ ring }: Site, { edges }: ControlPerimeter): readonly [Vec2, Vec2] {
  const [a, b] = edgesOf(ring).reduce((p, q) => (distance2(q[0], q[1]) > distance2(p[0], p[1]) + 1e-6 ? q : p));
  const first = edges[0]?.normal ?? unit2(subtract2(b, a));
  return [first, across(first)];
}
