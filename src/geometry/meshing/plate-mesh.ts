import type { Ring } from '../polygon.js';

export interface PlateMesh {
  /** x, y of each node, m. */
  readonly points: Float64Array;
  /** Four node numbers a cell, anticlockwise; the fourth is -1 for a triangle. */
  readonly cells: Int32Array;
}

/** A convex footprint, with cells of about `size` wanted within `reach` of it. */
export interface Patch {
  readonly ring: Ring;
  readonly size: number;
  readonly reach: number;
}
