import type { Vec3 } from '../../geometry/vector.js';

/** Takes the 6 × 6 stiffness between two nodes, by rows, once for each pair. It must not keep `block`. */
export interface BlockSink {
  add(rowNode: number, columnNode: number, block: Float64Array): void;
}

export const vectorAt = (values: Float64Array, at: number): Vec3 => [values[at], values[at + 1], values[at + 2]];

export const nodePosition = (coordinates: Float64Array, node: number): Vec3 => vectorAt(coordinates, 3 * node);

/** product = a b, or aᵀ b, for 6 × 6 blocks. */
export function multiplyBlocks(a: Float64Array, b: Float64Array, product: Float64Array, transposeA = false): void {
  product.fill(0);
  for (let i = 0; i < 6; i++) {
    for (let k = 0; k < 6; k++) {
      const factor = transposeA ? a[6 * k + i] : a[6 * i + k];
      if (factor === 0) continue;
      for (let j = 0; j < 6; j++) product[6 * i + j] += factor * b[6 * k + j];
    }
  }
}

const half = new Float64Array(36);

/** result = leftᵀ block right. */
export function transformBlock(
  left: Float64Array,
  block: Float64Array,
  right: Float64Array,
  result: Float64Array,
): void {
  multiplyBlocks(block, right, half);
  multiplyBlocks(left, half, result, true);
}

/** Turns a block from local to global axes in place. `axes` holds the three local axes, one after another. */
export function rotateBlock(block: Float64Array, axes: Float64Array): void {
  for (let at = 0; at < 36; at += 3) rotateTriple(block, at, 1, axes);
  for (let column = 0; column < 6; column++) {
    rotateTriple(block, column, 6, axes);
    rotateTriple(block, 18 + column, 6, axes);
  }
}

function rotateTriple(values: Float64Array, at: number, step: number, axes: Float64Array): void {
  const x = values[at];
  const y = values[at + step];
  const z = values[at + 2 * step];
  values[at] = x * axes[0] + y * axes[3] + z * axes[6];
  values[at + step] = x * axes[1] + y * axes[4] + z * axes[7];
  values[at + 2 * step] = x * axes[2] + y * axes[5] + z * axes[8];
}
