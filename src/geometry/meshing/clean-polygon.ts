import { boundsOf, edgesOf, type Polygon, type Ring, ringsOf, signedArea } from '../polygon.js';
import { distance2, type Vec2 } from '../vector.js';
import { distanceToSegment, farApart, RESOLUTION, samePoint, turn } from './segments.js';

const TOUCHING = 3 * RESOLUTION;
/** Holes under this area, m², are sleeves and the like, which no analysis models. */
const NEGLIGIBLE_HOLE = 0.02;

/** The polygon without idle vertices or tiny holes; where rings touch, both have the very same vertex. */
export function cleanPolygon(polygon: Polygon, size: number, spareArea: number): Polygon {
  const outline = wound(withoutIdleVertices(polygon.outline), 1);
  const holes = polygon.holes.map((hole) => wound(withoutIdleVertices(hole), -1)).filter((hole) => hole.length > 2);
  return joinedWhereTouching({ outline, holes: withoutTinyHoles(holes, size, spareArea) });
}

const wound = (ring: Ring, sign: number): Ring => (signedArea(ring) * sign < 0 ? ring.toReversed() : ring);

/** Drops repeated vertices, those in the middle of a straight edge, and spikes of no width. */
function withoutIdleVertices(ring: Ring): Ring {
  const isIdle = (a: Vec2, b: Vec2, c: Vec2): boolean =>
    Math.abs(turn(a, b, c)) <= TOUCHING * Math.max(distance2(a, b), distance2(b, c), distance2(a, c));
  const kept: Vec2[] = [];
  for (const point of ring) {
    while (kept.length > 1 && isIdle(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop();
    kept.push(point);
  }
  while (kept.length > 2) {
    const last = kept.length - 1;
    if (isIdle(kept[last - 1], kept[last], kept[0])) kept.pop();
    else if (isIdle(kept[last], kept[0], kept[1])) kept.shift();
    else break;
  }
  return kept;
}

function withoutTinyHoles(holes: readonly Ring[], size: number, spareArea: number): Ring[] {
  const spanOf = (hole: Ring): number => distance2(boundsOf(hole).min, boundsOf(hole).max);
  const tiny = holes.filter((hole) => spanOf(hole) < size / 2);
  const negligible = tiny.filter((hole) => -signedArea(hole) < NEGLIGIBLE_HOLE);
  // All or none, so that like holes are treated alike.
  const dropped = tiny.reduce((sum, hole) => sum - signedArea(hole), 0) <= spareArea ? tiny : negligible;
  return holes.filter((hole) => !dropped.includes(hole));
}

function joinedWhereTouching(polygon: Polygon): Polygon {
  const vertices: Vec2[] = [];
  const shared = (point: Vec2): Vec2 => {
    const twin = vertices.find((vertex) => Math.abs(vertex[0] - point[0]) <= TOUCHING && isAt(vertex, point));
    if (!twin) vertices.push(point);
    return twin ?? point;
  };
  const welded = ringsOf(polygon).map((ring) => ring.map(shared));
  const [outline, ...holes] = welded.map((ring) =>
    edgesOf(ring).flatMap((edge) => {
      const [a, b] = edge;
      if (samePoint(a, b)) return [];
      const touching = vertices.filter(
        (p) => p !== a && p !== b && !farApart(edge, [p, p], TOUCHING) && distanceToSegment(a, b, p) <= TOUCHING,
      );
      return [a, ...touching.sort((p, q) => distance2(a, p) - distance2(a, q))];
    }),
  );
  return { outline, holes };
}

const isAt = (a: Vec2, b: Vec2): boolean => distance2(a, b) <= TOUCHING;
