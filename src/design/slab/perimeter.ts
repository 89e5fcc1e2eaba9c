// Control perimeters: curves at one distance from a loaded area, less what edges and openings take from them.
import {
  type Cutter,
  centroidOfPiece,
  extentOfCurve,
  lengthOfCurve,
  lengthOfPiece,
  offsetCurve,
  type Piece,
  pointOn,
  splitAt,
  sweptArea,
} from '../../geometry/curves.js';
import { convexHull, edgesOf, type Ring, type Segment } from '../../geometry/polygon.js';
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
import { type FreeEdge, SAME_DIRECTION, type Site, sizeAlong } from './punching-site.js';

export interface ControlPerimeter {
  readonly pieces: readonly Piece[];
  readonly length: number;
  /** The free edges that it runs out to: none, one, or the two of a corner. */
  readonly edges: readonly FreeEdge[];
  /** Whether some other edge takes a part of it. */
  readonly isCutOff: boolean;
  readonly centroid: Vec2;
  /** Of the sectors between the pieces and the loaded area's centroid. */
  readonly enclosedArea: number;
}

const MOST_EDGES = 4;
/** Beside a flush edge, a clipped perimeter and one run out to that edge are the same curve. */
const TIE = 1.005;
/** No cone forms on a shape that is this many times as long as the shortest. */
const LONGEST_RIVAL = 1.5;

/** A convex ring with each side moved out, and its corners kept. */
function mitred(ring: Ring, distance: number): Ring {
  const sides = edgesOf(ring).filter(([a, b]) => distance2(a, b) > 1e-6);
  const normals = sides.map(([a, b]) => leftOf(unit2(subtract2(a, b))));
  return sides.map(([corner], i) => {
    const [before, after] = [normals[(i + sides.length - 1) % sides.length], normals[i]];
    return addScaled2(corner, add2(before, after), distance / (1 + dot2(before, after)));
  });
}

const offsetOf = ({ sharp, radius }: Site, core: Ring, distance: number): Piece[] =>
  sharp && radius === 0 ? offsetCurve(mitred(core, distance), 0) : offsetCurve(core, radius + distance);

/** The closed curve at `distance` from the loaded area's faces. */
export const curveRound = (site: Site, distance: number): Piece[] => offsetOf(site, site.core, distance);

/** Between the rays from the origin through the ends of a side. */
export const inSector = (point: Vec2, [a, b]: Segment): boolean => cross2(a, point) >= 0 && cross2(point, b) >= 0;

const lineOf = ({ normal, sides }: FreeEdge): Cutter => ({ normal, offset: dot2(sides[0][0], normal) });

/** What is left of a closed curve that free edges cut off and openings shade. */
export function visiblePart(
  curve: readonly Piece[],
  site: Site,
  openingReach: number,
  edges: readonly FreeEdge[] = [],
): ControlPerimeter {
  const shades = site.openings.filter(({ gap }) => gap < openingReach).flatMap(({ sides }) => sides);
  // An edge whose line the curve never reaches hides nothing.
  const cutting = site.edges.filter((edge) => extentOfCurve(curve, edge.normal)[1] >= lineOf(edge).offset - 1e-9);
  const rays = [...shades, ...cutting.map(({ sides }) => sides[0])]
    .flat()
    .map((end): Cutter => ({ normal: leftOf(end), offset: 0 }));
  const pieces: Piece[] = [];
  let isCutOff = false;
  for (const piece of splitAt(curve, [...rays, ...cutting.map(lineOf)])) {
    const middle = pointOn(piece, 0.5);
    const hiding = cutting.filter(
      (edge) => inSector(middle, edge.sides[0]) && dot2(middle, edge.normal) >= lineOf(edge).offset - 1e-9,
    );
    const isOwn = ({ normal }: FreeEdge) => edges.some((own) => dot2(own.normal, normal) > SAME_DIRECTION);
    if (hiding.length > 0) isCutOff ||= !hiding.some(isOwn);
    else if (!shades.some((side) => inSector(middle, side))) pieces.push(piece);
  }
  const length = lengthOfCurve(pieces);
  const centroid = pieces.reduce<Vec2>(
    (sum, piece) => addScaled2(sum, centroidOfPiece(piece), lengthOfPiece(piece) / length),
    [0, 0],
  );
  const enclosedArea = pieces.reduce((sum, piece) => sum + sweptArea(piece), 0);
  return { pieces, length, edges, isCutOff, centroid, enclosedArea };
}

/** The edges near enough for two straight legs to rival going round, alone and then in pairs. */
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

const sweptTo = (ring: Ring, edge: FreeEdge): Ring =>
  convexHull([...ring, ...ring.map((point) => addScaled2(point, edge.normal, lineOf(edge).offset))]);

/**
 * The closed perimeter and those that run out to free edges, the shortest first. A longer one may be the more stressed,
 * and with the shortest alone a small change of an overhang would make the stress jump.
 */
export function controlPerimeters(site: Site, distance: number, openingReach: number): ControlPerimeter[] {
  const shapes = [visiblePart(curveRound(site, distance), site, openingReach)];
  let [best] = shapes;
  for (const edges of waysOut(site, distance)) {
    const opposed = edges.length === 2 && dot2(edges[0].normal, edges[1].normal) < -SAME_DIRECTION;
    const curve = offsetOf(site, edges.reduce(sweptTo, site.core), distance);
    const candidate = visiblePart(curve, site, openingReach, opposed ? [] : edges);
    shapes.push(candidate);
    if (candidate.length < best.length * (candidate.edges.length > best.edges.length ? TIE : 1)) best = candidate;
  }
  const rivals = shapes.filter((shape) => !shape.isCutOff && shape.length < LONGEST_RIVAL * best.length);
  return [...new Set([best, ...rivals])];
}

/** ∫|e| dl, with e measured along `axis` from the perimeter's centroid. */
export function plasticModulus({ pieces, centroid }: ControlPerimeter, axis: Vec2): number {
  const offset = dot2(centroid, axis);
  return splitAt(pieces, [{ normal: axis, offset }]).reduce(
    (sum, piece) => sum + lengthOfPiece(piece) * Math.abs(dot2(centroidOfPiece(piece), axis) - offset),
    0,
  );
}

/** The length that lies no further along each normal than its offset. */
export function lengthWithin({ pieces }: ControlPerimeter, limits: readonly Cutter[]): number {
  const isWithin = (point: Vec2) => limits.every(({ normal, offset }) => dot2(point, normal) <= offset);
  return lengthOfCurve(splitAt(pieces, limits).filter((piece) => isWithin(pointOn(piece, 0.5))));
}

/** The loaded area's length over its width. */
export function elongationOf(site: Site): number {
  const sizes = axesOf(site, { edges: [] }).map((axis) => sizeAlong(site.ring, axis));
  return Math.max(...sizes) / Math.min(...sizes);
}

/** The first is normal to the perimeter's first free edge, or else along the loaded area's longest side. */
export function axesOf({ core }: Site, { edges }: Pick<ControlPerimeter, 'edges'>): readonly [Vec2, Vec2] {
  const [a, b] = edgesOf(core).reduce((p, q) => (distance2(q[0], q[1]) > distance2(p[0], p[1]) + 1e-6 ? q : p));
  const first = edges[0]?.normal ?? (core.length > 1 ? unit2(subtract2(b, a)) : [1, 0]);
  return [first, leftOf(first)];
}
