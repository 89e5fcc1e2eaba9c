import type { PlateInput, PlateMesh } from '../../../src/geometry/meshing/mesh-plate.js';
import { area, edgesOf, nearestOnSegment, type Ring, ringsOf, signedArea } from '../../../src/geometry/polygon.js';
import { cross2, distance2, dot2, subtract2, type Vec2 } from '../../../src/geometry/vector.js';

export const nodesOf = ({ points }: PlateMesh) =>
  Array.from({ length: points.length / 2 }, (_, i): Vec2 => [points[2 * i], points[2 * i + 1]]);

const cellsOf = ({ cells }: PlateMesh) =>
  Array.from({ length: cells.length / 4 }, (_, c) => [...cells.subarray(4 * c, 4 * c + 4)].filter((node) => node >= 0));

export function shapesOf(mesh: PlateMesh): Ring[] {
  const nodes = nodesOf(mesh);
  return cellsOf(mesh).map((cell) => cell.map((node) => nodes[node]));
}

export const anglesOf = (shape: Ring) =>
  shape.map((corner, i) => {
    const u = subtract2(shape[(i + 1) % shape.length], corner);
    const v = subtract2(shape[(i + shape.length - 1) % shape.length], corner);
    return (Math.atan2(cross2(u, v), dot2(u, v)) * 180) / Math.PI;
  });

export function aspectOf(shape: Ring) {
  const lengths = edgesOf(shape).map(([a, b]) => distance2(a, b));
  return Math.max(...lengths) / Math.min(...lengths);
}

export const areaOf = (mesh: PlateMesh) => shapesOf(mesh).reduce((sum, shape) => sum + signedArea(shape), 0);
export const isRectangle = (shape: Ring) => anglesOf(shape).every((angle) => Math.abs(angle - 90) < 0.1);
export const isWellShaped = (shape: Ring) =>
  anglesOf(shape).every((angle) => (shape.length === 3 ? angle > 25 : angle > 44 && angle < 136));

export function shareOf(mesh: PlateMesh, test: (shape: Ring) => boolean) {
  const shapes = shapesOf(mesh);
  return shapes.filter(test).length / shapes.length;
}

/** What breaks the mesher's guarantees; empty for a sound mesh. */
export function faultsOf(mesh: PlateMesh, { polygon, size }: PlateInput) {
  const [nodes, cells] = [nodesOf(mesh), cellsOf(mesh)];
  const faults: string[] = [];
  if (new Set(cells.flat()).size !== nodes.length) faults.push('unused points');
  if (
    !shapesOf(mesh)
      .flatMap(anglesOf)
      .every((angle) => angle > 0 && angle < 180)
  )
    faults.push('a cell is not convex');

  const sleeves = polygon.holes.map((hole) => -signedArea(hole)).filter((hole) => hole < 0.02);
  const excess = areaOf(mesh) - area(polygon);
  const allowed = 0.002 * area(polygon);
  if (excess < -allowed || excess > allowed + sleeves.reduce((a, b) => a + b, 0)) faults.push('wrong area');

  const sides = cells.flatMap((cell, c) => cell.map((a, i) => ({ a, b: cell[(i + 1) % cell.length], c })));
  const owners = new Map(sides.map(({ a, b, c }) => [a * nodes.length + b, c]));
  if (owners.size !== sides.length) faults.push('cells overlap');
  const across = (a: number, b: number) => owners.get(b * nodes.length + a);
  // A hanging node would leave sides without a neighbour away from the boundary.
  const boundary = ringsOf(polygon).flatMap(edgesOf);
  const isOnBoundary = (point: Vec2, slack: number) =>
    boundary.some(([a, b]) => distance2(nearestOnSegment(a, b, point), point) < slack);
  const isSound = ({ a, b }: { a: number; b: number }) =>
    across(a, b) !== undefined || isOnBoundary(nodes[a], size / 10);
  if (!sides.every(isSound)) faults.push('a crack');

  const reached = new Set([0]);
  for (const c of reached) {
    cells[c].forEach((a, i, cell) => {
      reached.add(across(a, cell[(i + 1) % cell.length]) ?? c);
    });
  }
  if (reached.size !== cells.length) faults.push('in pieces');
  return faults;
}
