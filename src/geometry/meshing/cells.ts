import type { Vec2 } from '../vector.js';
import type { PlateMesh } from './plate-mesh.js';

export const cellCount = (mesh: PlateMesh): number => mesh.cells.length / 4;
export const meshPoint = ({ points }: { readonly points: ArrayLike<number> }, node: number): Vec2 => [
  points[2 * node],
  points[2 * node + 1],
];

export function cellNodes({ cells }: PlateMesh, cell: number): number[] {
  const at = 4 * cell;
  return cells[at + 3] < 0
    ? [cells[at], cells[at + 1], cells[at + 2]]
    : [cells[at], cells[at + 1], cells[at + 2], cells[at + 3]];
}

export const cellRing = (mesh: PlateMesh, cell: number): Vec2[] =>
  cellNodes(mesh, cell).map((node) => meshPoint(mesh, node));
