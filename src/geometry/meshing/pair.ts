import type { Vec2 } from '../vector.js';
import { type Cell, quality } from './quality.js';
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
  const ranked = candidates.filter(({ halfEdge }) => isOpen(halfEdge)).sort((a, b) => b.score - a.score);
  for (const { halfEdge, score } of ranked) {
    if (!isOpen(halfEdge)) continue;
    const beats = (side: number): boolean => score > quality(points, triangle(triangleOf(side)));
    if (score > GOOD_QUAD || beats(halfEdge) || beats(twins[halfEdge])) join(halfEdge);
  }
  unpaired.forEach((isLeft, t) => {
    if (isLeft) cells.push(triangle(t));
  });
  return cells;
}
