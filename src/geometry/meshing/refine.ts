import { contains, nearestOnSegment, type Polygon } from '../polygon.js';
import { addScaled2, clamp, distance2, lerp2, type Vec2 } from '../vector.js';
import type { Cell } from './quality.js';
import { ranked } from './ranked.js';
import { directionOf, distanceToSegment, fromFrame } from './segments.js';
import type { Edge, Skeleton } from './skeleton.js';

/** How many times as long as a sliver's shortest side the new edges are. */
const GROWTH = 1.5;

/**
 * Adds a node in or beside each sliver triangle, so that the cells grow by steps from a small feature.
 * Makes no edge under `shortest`. Returns whether it added any.
 */
export function refine(skeleton: Skeleton, slivers: readonly Cell[], polygon: Polygon, shortest: number): boolean {
  const count = skeleton.points.length;
  const triangles = slivers.map((cell) => fromShortestSide(cell.map((node) => skeleton.points[node])));
  const ordered = ranked(
    triangles,
    ([a, b]) => 8 * Math.log(distance2(a, b)),
    ([a, b, c]) => lerp2(lerp2(a, b, 0.5), c, 0.3),
  );
  for (const [a, b, tip] of ordered) {
    const [far, near] = distance2(a, tip) > distance2(b, tip) ? [a, b] : [b, a];
    const [long, middling] = [edgeJoining(skeleton, far, tip), edgeJoining(skeleton, near, tip)];
    // The plate's own sharp corners cannot be bettered.
    if (long && middling) continue;
    if (long) splitNear(skeleton, long, near, Math.max(distanceToSegment(far, tip, near), shortest) / 2);
    else addOpposite(skeleton, a, b, Math.max(distance2(a, b), shortest), polygon);
  }
  return skeleton.points.length > count;
}

function fromShortestSide(corners: readonly Vec2[]): Vec2[] {
  const turns = [0, 1, 2].map((i) => [corners[i], corners[(i + 1) % 3], corners[(i + 2) % 3]]);
  return turns.reduce((best, next) => (distance2(next[0], next[1]) < distance2(best[0], best[1]) - 1e-9 ? next : best));
}

function edgeWhere(
  skeleton: Skeleton,
  point: Vec2,
  radius: number,
  test: (a: Vec2, b: Vec2) => boolean,
): Edge | undefined {
  let found: Edge | undefined;
  skeleton.someEdge(point, radius, (a, b, edge) => {
    if (test(a, b)) found = edge;
    return found !== undefined;
  });
  return found;
}

const edgeJoining = (skeleton: Skeleton, p: Vec2, q: Vec2): Edge | undefined =>
  edgeWhere(skeleton, p, 0, (a, b) => (a === p && b === q) || (a === q && b === p));

/** Splits the edge across from `target`, but not so near an end as to make a new sliver. */
function splitNear(skeleton: Skeleton, edge: Edge, target: Vec2, room: number): void {
  const [a, b] = [skeleton.points[edge.from], skeleton.points[edge.to]];
  const length = distance2(a, b);
  const foot = distance2(a, nearestOnSegment(a, b, target));
  const margin = Math.min(foot, length - foot) > room ? room : Math.min(2 * GROWTH * room, length / 2);
  const point = lerp2(a, b, clamp(foot, margin, length - margin) / length);
  const isCrowded = skeleton.someNode(point, room, (other) => other !== target && distance2(other, point) < room);
  if (!isCrowded) skeleton.split(edge, point);
}

/** Puts a node to the left of the short side from `a` to `b`, or on the edge that is in its way. */
function addOpposite(skeleton: Skeleton, a: Vec2, b: Vec2, step: number, polygon: Polygon): void {
  const point = addScaled2(lerp2(a, b, 0.5), fromFrame(directionOf([a, b]), 0, 1), GROWTH * step);
  const room = 0.75 * step;
  if (skeleton.isClear(point, room)) {
    if (contains(polygon, point)) skeleton.addNode(point, true);
    return;
  }
  const isInTheWay = (p: Vec2, q: Vec2): boolean => distance2(p, q) > 2 * step && distanceToSegment(p, q, point) < room;
  const obstacle = edgeWhere(skeleton, point, room, isInTheWay);
  if (obstacle) splitNear(skeleton, obstacle, point, room);
}
