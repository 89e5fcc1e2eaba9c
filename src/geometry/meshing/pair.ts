import { lerp2, type Vec2 } from '../vector.js';
import { type Cell, quality } from './quality.js';
import { ranked } from './ranked.js';
import { nextHalfEdge, type Triangulation, triangleOf } from './triangulate.js';

const RECTANGLE = 1 - 1e-9;
/** Corners between 45° and 135°. */
const GOOD_QUAD = 0.706;
/** Corners between 30° and 150°: taken only to be rid of a worse triangle. */
const PASSABLE_QUAD = 0.499;

/** Joins triangles into quadrilaterals, best first, and returns those with the triangles that are left. */
export function pairTriangles(
  points: readonly Vec2[],
  { starts, twins, inside, isConstrained }: Triangulation,
): Cell[] {
  const cells: Cell[] = [];
  const unpaired = inside.slice();
  const isOpen = (halfEdge: number): boolean =>
    unpaired[triangleOf(halfEdge)] + unpaired[triangleOf(twins[halfEdge])] === 2;
  const apex = (halfEdge: number): number => starts[nextHalfEdge(nextHalfEdge(halfEdge))];
  const quadOver = (halfEdge: number): Cell => [
    starts[halfEdge],
    apex(halfEdge),
    starts[twins[halfEdge]],
    apex(twins[halfEdge]),
  ];
  const triangle = (t: number): Cell => [starts[3 * t], starts[3 * t + 2], starts[3 * t + 1]];
  const join = (halfEdge: number): void => {
    unpaired[triangleOf(halfEdge)] = 0;
    unpaired[triangleOf(twins[halfEdge])] = 0;
    cells.push(quadOver(halfEdge));
  };

  const candidates: { halfEdge: number; score: number }[] = [];
  for (let halfEdge = 0; halfEdge < twins.length; halfEdge++) {
    if (twins[halfEdge] < halfEdge || !isOpen(halfEdge) || isConstrained(halfEdge)) continue;
    const score = quality(points, quadOver(halfEdge));
    if (score > RECTANGLE) join(halfEdge);
    else if (score > PASSABLE_QUAD) candidates.push({ halfEdge, score });
  }
  const ordered = ranked(
    candidates.filter(({ halfEdge }) => isOpen(halfEdge)),
    ({ score }) => -100 * score,
    ({ halfEdge }) => lerp2(points[starts[halfEdge]], points[starts[twins[halfEdge]]], 0.5),
  );
  for (const { halfEdge, score } of ordered) {
    if (!isOpen(halfEdge)) continue;
    const beats = (side: number): boolean => score > quality(points, triangle(triangleOf(side))) + 0.01;
    if (score > GOOD_QUAD || beats(halfEdge) || beats(twins[halfEdge])) join(halfEdge);
  }
  unpaired.forEach((isLeft, t) => {
    if (isLeft) cells.push(triangle(t));
  });
  return cells.map(fromLowestNode).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** Hides which diagonal a rectangle happened to have, which rounding decides. */
function fromLowestNode(cell: Cell): Cell {
  const first = cell.indexOf(Math.min(...cell));
  return cell.map((_, i) => cell[(first + i) % cell.length]);
}
