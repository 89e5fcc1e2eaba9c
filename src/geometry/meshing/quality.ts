import type { Vec2 } from '../vector.js';

/** Node numbers, anticlockwise. */
export type Cell = readonly number[];

/** Makes a triangle with an angle of 30° score as a quadrilateral with one of 45° or 135° does. */
const TRIANGLE_SCALE = Math.SQRT2;

/** The sine of the cell's worst corner, scaled for a triangle: 1 at best, and negative once it is not convex. */
export function quality(points: readonly Vec2[], cell: Cell): number {
  let worst = 1;
  let before = points[cell[cell.length - 2]];
  let corner = points[cell[cell.length - 1]];
  for (let i = 0; i < cell.length; i++) {
    const after = points[cell[i]];
    const ux = corner[0] - before[0];
    const uy = corner[1] - before[1];
    const vx = after[0] - corner[0];
    const vy = after[1] - corner[1];
    worst = Math.min(worst, (ux * vy - uy * vx) / Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy)));
    before = corner;
    corner = after;
  }
  return cell.length === 3 ? Math.min(1, TRIANGLE_SCALE * worst) : worst;
}
