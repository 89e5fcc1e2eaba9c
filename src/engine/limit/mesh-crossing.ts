import { cross2, subtract2, type Vec2 } from '../../geometry/vector.js';

export type Corners = [number, number, number];

/** A flip must leave each triangle this share of the pair's area. */
const LEAST_SHARE = 0.2;

/**
 * Delaunay joins the centres of two cells across their longer sides. Flipping those edges gives the cells their sides
 * back, which makes each one element. Beside a line they stay: there a flip can cost a fifth of the load factor.
 */
export function withCrossedCells(
  given: readonly Corners[],
  isCentre: (node: number) => boolean,
  at: (node: number) => Vec2,
  isInner: (node: number) => boolean,
): Corners[] {
  const triangles = [...given];
  const areaOf = ([a, b, c]: Corners): number => cross2(subtract2(at(b), at(a)), subtract2(at(c), at(a)));
  const waiting = new Map<string, { index: number; apex: number }>();
  for (const [index, corners] of given.entries()) {
    const others = corners.filter((node) => !isCentre(node));
    if (others.length !== 1 || !isInner(others[0])) continue;
    const [apex, from, to] = [0, 1, 2].map((k) => corners[(corners.indexOf(others[0]) + k) % 3]);
    const beside = waiting.get(`${to} ${from}`);
    waiting.set(`${from} ${to}`, { index, apex });
    if (!beside) continue;
    const flipped: Corners[] = [
      [apex, from, beside.apex],
      [beside.apex, to, apex],
    ];
    const [first, second] = flipped.map(areaOf);
    if (Math.min(first / (first + second), second / (first + second)) > LEAST_SHARE)
      [triangles[index], triangles[beside.index]] = flipped;
  }
  return triangles;
}
