import { cross, dot, norm, reject, scale, subtract } from '../../geometry/vector.js';
import { EngineError } from '../engine-error.js';
import type { EngineModel } from '../model.js';
import { nodePosition } from './blocks.js';

/** A shell laid on its mean plane, with the origin at its centroid. One facet is refilled for shell after shell. */
export class Facet {
  corners = 0;
  area = 0;
  /** Local x, y and z in global coordinates. */
  readonly axes = new Float64Array(9);
  readonly x = new Float64Array(4);
  readonly y = new Float64Array(4);
  /** How far each node stands above the mean plane. */
  readonly warp = new Float64Array(4);
  /** Side k runs from corner k to the next. */
  readonly sideX = new Float64Array(4);
  readonly sideY = new Float64Array(4);
  /** The mean gradient of each corner's shape function. */
  readonly gradientX = new Float64Array(4);
  readonly gradientY = new Float64Array(4);

  next(corner: number): number {
    return corner + 1 === this.corners ? 0 : corner + 1;
  }

  previous(corner: number): number {
    return (corner === 0 ? this.corners : corner) - 1;
  }

  place(model: EngineModel, index: number): void {
    this.corners = model.shells[index].nodes.length;
    if (this.corners !== 3 && this.corners !== 4) throw new EngineError('shell', index, 'needs three or four nodes');
    this.orient(model, index);
    this.project(model.coordinates, model.shells[index].nodes);
    this.measureSides();
    for (let i = 0; i < this.corners; i++) {
      if (!(this.sideX[i] ** 2 + this.sideY[i] ** 2 > 1e-12 * this.area)) {
        throw new EngineError('shell', index, 'is degenerate: two of its corners coincide');
      }
      if (this.cornerArea(i) < -1e-6 * this.area) {
        throw new EngineError('shell', index, 'is degenerate: it is concave or its sides cross');
      }
    }
  }

  /** To within about two degrees. */
  isRectangle(): boolean {
    if (this.corners === 3) return false;
    const { sideX, sideY } = this;
    let skew = 0;
    for (let i = 0; i < 3; i++) skew += Math.abs(sideX[i] * sideX[i + 1] + sideY[i] * sideY[i + 1]);
    return skew < 0.1 * this.area;
  }

  /** The integral of a corner's shape function: its share of a uniform load. */
  tributaryArea(corner: number): number {
    return this.corners === 3 ? this.area / 3 : (this.area + this.cornerArea(corner)) / 6;
  }

  /** Of the triangle between a corner and its two neighbours. */
  private cornerArea(corner: number): number {
    const before = this.previous(corner);
    return (this.sideX[before] * this.sideY[corner] - this.sideY[before] * this.sideX[corner]) / 2;
  }

  private orient({ coordinates, shells }: EngineModel, index: number): void {
    const { nodes, xAxis } = shells[index];
    const first = nodePosition(coordinates, nodes[0]);
    const second = nodePosition(coordinates, nodes[1]);
    const diagonal = subtract(nodePosition(coordinates, nodes[2]), first);
    const other = subtract(nodePosition(coordinates, nodes[nodes.length === 4 ? 3 : 0]), second);
    const normal = cross(diagonal, other);
    const doubleArea = norm(normal);
    if (!(doubleArea > 1e-10 * (dot(diagonal, diagonal) + dot(other, other)))) {
      throw new EngineError('shell', index, 'is degenerate: it has no area');
    }
    this.area = doubleArea / 2;

    // Dividing, unlike multiplying by a reciprocal, leaves an axis that lies along a global one exact.
    const z = [normal[0] / doubleArea, normal[1] / doubleArea, normal[2] / doubleArea] as const;
    const hint = xAxis ?? subtract(second, first);
    const along = reject(hint, z);
    if (!(norm(along) > 1e-6 * norm(hint))) {
      const problem = xAxis ? 'has an xAxis along its normal' : 'is degenerate: two of its corners coincide';
      throw new EngineError('shell', index, problem);
    }
    const x = scale(along, 1 / norm(along));
    const y = cross(z, x);
    for (let k = 0; k < 3; k++) {
      this.axes[k] = x[k];
      this.axes[3 + k] = y[k];
      this.axes[6 + k] = z[k];
    }
  }

  private project(coordinates: Float64Array, nodes: readonly number[]): void {
    const { axes, x, y, warp, corners } = this;
    let height = 0;
    for (let i = 0; i < corners; i++) {
      const dx = coordinates[3 * nodes[i]] - coordinates[3 * nodes[0]];
      const dy = coordinates[3 * nodes[i] + 1] - coordinates[3 * nodes[0] + 1];
      const dz = coordinates[3 * nodes[i] + 2] - coordinates[3 * nodes[0] + 2];
      x[i] = axes[0] * dx + axes[1] * dy + axes[2] * dz;
      y[i] = axes[3] * dx + axes[4] * dy + axes[5] * dz;
      warp[i] = axes[6] * dx + axes[7] * dy + axes[8] * dz;
      height += warp[i] / corners;
    }
    let centreX = 0;
    let centreY = 0;
    for (let i = 1; i + 1 < corners; i++) {
      const share = (x[i] * y[i + 1] - x[i + 1] * y[i]) / (6 * this.area);
      centreX += share * (x[i] + x[i + 1]);
      centreY += share * (y[i] + y[i + 1]);
    }
    for (let i = 0; i < corners; i++) {
      x[i] -= centreX;
      y[i] -= centreY;
      warp[i] -= height;
    }
  }

  private measureSides(): void {
    const { x, y } = this;
    for (let i = 0; i < this.corners; i++) {
      const after = this.next(i);
      const before = this.previous(i);
      this.sideX[i] = x[after] - x[i];
      this.sideY[i] = y[after] - y[i];
      this.gradientX[i] = (y[after] - y[before]) / (2 * this.area);
      this.gradientY[i] = (x[before] - x[after]) / (2 * this.area);
    }
  }
}

/** Weights on a quadrilateral's corner values that give 1 for the pattern + − + − and 0 for any linear field. */
export function hourglassWeights({ x, y, gradientX, gradientY }: Facet, weights: Float64Array): void {
  const inX = x[0] - x[1] + x[2] - x[3];
  const inY = y[0] - y[1] + y[2] - y[3];
  for (let i = 0; i < 4; i++) weights[i] = ((i % 2 === 0 ? 1 : -1) - inX * gradientX[i] - inY * gradientY[i]) / 4;
}
