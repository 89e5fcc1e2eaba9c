// The floor round a loaded area: its free edges and openings. Everything is measured from the area's centroid.

import { closeGaps, union } from '../../geometry/clipping.js';
import { type Interval, lengthOf } from '../../geometry/intervals.js';
import {
  centroid,
  contains,
  edgesOf,
  nearestOnSegment,
  type Polygon,
  perimeter,
  type Ring,
  type Segment,
  signedArea,
} from '../../geometry/polygon.js';
import {
  add2,
  addScaled2,
  cross2,
  distance2,
  dot2,
  leftOf,
  subtract2,
  unit2,
  type Vec2,
} from '../../geometry/vector.js';

export interface Obstacle {
  /** From the face of the loaded area. */
  readonly gap: number;
  /** Anticlockwise as seen from the centroid. */
  readonly sides: readonly Segment[];
}

export interface FreeEdge extends Obstacle {
  /** Pointing off the floor. */
  readonly normal: Vec2;
}

export interface Site {
  readonly centre: Vec2;
  readonly ring: Ring;
  /** The loaded area is all within `radius` of `core`: a round one has a point, and any other its ring and no radius. */
  readonly core: Ring;
  readonly radius: number;
  /** Its perimeters keep the loaded area's corners, where they are otherwise rounded. */
  readonly sharp?: boolean;
  /** The nearest first. */
  readonly edges: readonly FreeEdge[];
  readonly openings: readonly Obstacle[];
}

/** Edges whose normals are within about 20° are one edge. */
export const SAME_DIRECTION = 0.94;
const ORIGIN: Vec2 = [0, 0];
/** Pieces of floor closer than this are one. */
const JOINT = 0.02;
const AROUND: readonly Vec2[] = [
  [JOINT, 0],
  [-JOINT, 0],
  [0, JOINT],
  [0, -JOINT],
];

export function extentAlong(points: readonly Vec2[], direction: Vec2): Interval {
  let low = Infinity;
  let high = -Infinity;
  for (const point of points) {
    const along = dot2(point, direction);
    low = Math.min(low, along);
    high = Math.max(high, along);
  }
  return [low, high];
}
export const sizeAlong = (points: readonly Vec2[], direction: Vec2): number => lengthOf(extentAlong(points, direction));

const solid = (ring: Ring): Polygon => ({ outline: signedArea(ring) < 0 ? ring.toReversed() : ring, holes: [] });

/** Joins the floor's pieces, and fills in where a column is cut out of it or stands on its very edge. */
export function wholeFloor(floor: readonly Polygon[], loadedAreas: readonly Ring[]): readonly Polygon[] {
  const cutOut = loadedAreas.map(solid).filter((column) => {
    const centre = centroid(column);
    return (
      Number.isFinite(centre[0]) &&
      !AROUND.every((offset) => floor.some((piece) => contains(piece, add2(centre, offset))))
    );
  });
  if (cutOut.length === 0 && floor.length < 2) return floor;
  return closeGaps(union([...floor, ...cutOut]), JOINT);
}

/** The nearest point of a side, and how far it is beyond the loaded area in its own direction. */
function approach(ring: Ring, [a, b]: Segment): { point: Vec2; gap: number } {
  const point = nearestOnSegment(a, b, ORIGIN);
  const direction = unit2(point);
  return { point, gap: dot2(point, direction) - ring.reduce((most, p) => Math.max(most, dot2(p, direction)), 0) };
}

/** An opening that is deeper than it is wide counts as √(l1 l2) wide. */
function widened(hole: Ring, nearest: Vec2): Segment[] {
  const outward = unit2(nearest);
  const sideways = leftOf(outward);
  const [low, high] = extentAlong(hole, sideways);
  const depth = sizeAlong(hole, outward);
  if (depth <= 1.05 * (high - low)) return [];
  const half = Math.sqrt(depth * (high - low)) / 2;
  return [
    [addScaled2(nearest, sideways, (low + high) / 2 - half), addScaled2(nearest, sideways, (low + high) / 2 + half)],
  ];
}

/** `ring` and `hole` are both measured from the middle of the loaded area. */
export function openingOf(ring: Ring, hole: Ring): Obstacle {
  const sides = edgesOf(hole).filter(([a, b]) => cross2(a, b) > 0);
  const approaches = sides.map((side) => approach(ring, side));
  const nearest = approaches.reduce((a, b) => (b.gap < a.gap ? b : a), { point: hole[0], gap: Infinity });
  return { gap: nearest.gap, sides: [...sides, ...widened(hole, nearest.point)] };
}

/** A ring that was drawn for a circle becomes the circle of the same length. */
function coreOf(ring: Ring): Pick<Site, 'core' | 'radius'> {
  const radius = perimeter(ring) / (2 * Math.PI);
  const isRound = ring.length >= 12 && ring.every((point) => Math.abs(distance2(point, ORIGIN) / radius - 1) < 0.015);
  return isRound ? { core: [ORIGIN], radius } : { core: ring, radius: 0 };
}

/** Undefined when the loaded area has no size or lies off the floor. Obstacles beyond `reach` are left out. */
export function siteOf(loadedArea: Ring, floor: readonly Polygon[], reach: number): Site | undefined {
  const column = solid(loadedArea);
  const centre = centroid(column);
  const piece = Number.isFinite(centre[0]) ? floor.find((polygon) => contains(polygon, centre)) : undefined;
  if (!piece) return undefined;
  const centred = (points: Ring): Ring => points.map((point) => subtract2(point, centre));
  const ring = centred(column.outline);
  const range = reach + Math.max(...ring.map((point) => distance2(point, ORIGIN)));
  const near = ([a, b]: Segment) => distance2(nearestOnSegment(a, b, centre), centre) < range;
  const edges = edgesOf(piece.outline)
    .filter(near)
    .map(([a, b]): Segment => [subtract2(a, centre), subtract2(b, centre)])
    .filter(([a, b]) => cross2(a, b) > 1e-9)
    .map((side) => ({
      sides: [side],
      gap: approach(ring, side).gap,
      normal: leftOf(unit2(subtract2(side[0], side[1]))),
    }))
    .sort((a, b) => a.gap - b.gap);
  const openings = piece.holes.filter((hole) => edgesOf(hole).some(near)).map((hole) => openingOf(ring, centred(hole)));
  return { centre, ring, ...coreOf(ring), edges, openings };
}

/** With edges this near on opposite sides no cone can form: the slab shears across its width, as a beam does. */
export function isNarrow({ edges }: Site, distance: number): boolean {
  const near = edges.filter(({ gap }) => gap < distance);
  return near.some((first) => near.some(({ normal }) => dot2(first.normal, normal) < -SAME_DIRECTION));
}
