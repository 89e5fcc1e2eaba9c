import type { Shell } from '../model.js';
import type { Facet } from './facet.js';
import { PlateShapes } from './plate-shapes.js';
import { StrainRows, WIDTH } from './strain-rows.js';

/** Three curvatures and two shear strains at each integration point. */
export const ROWS_PER_POINT = 5;
const SHEAR_FACTOR = 5 / 6;
const ISOTROPIC = { x: 1, y: 1, twist: 1 };

/**
 * Bending and transverse shear on the freedoms w, θx, θy: Katili's DKMT and DKMQ. The normal tilts by β = (θy, −θx),
 * plus a parabola along each side that makes the side behave as a Timoshenko beam.
 */
export class Plate {
  readonly rows = new StrainRows(4 * ROWS_PER_POINT);
  /** [D11, D22, D12, D33] */
  readonly law = new Float64Array(4);
  /** Each side's shear flexibility over its bending flexibility. */
  readonly shearRatios = new Float64Array(4);
  private readonly shapes = new PlateShapes();

  constructor(readonly facet: Facet) {}

  form({ material, thickness, bendingFactors = ISOTROPIC }: Shell): void {
    const { facet, rows, law, shapes } = this;
    const { E, nu } = material;
    const D = (E * thickness * thickness * thickness) / (12 * (1 - nu * nu));
    const shear = (SHEAR_FACTOR * E * thickness) / (2 * (1 + nu));
    law[0] = bendingFactors.x * D;
    law[1] = bendingFactors.y * D;
    law[2] = nu * Math.min(law[0], law[1]);
    law[3] = (bendingFactors.twist * D * (1 - nu)) / 2;

    for (let side = 0; side < facet.corners; side++) {
      const xx = facet.sideX[side] * facet.sideX[side];
      const yy = facet.sideY[side] * facet.sideY[side];
      const square = xx + yy;
      const along = (law[0] * xx * xx + 2 * (law[2] + 2 * law[3]) * xx * yy + law[1] * yy * yy) / (square * square);
      this.shearRatios[side] = (12 * along) / (shear * square);
    }

    rows.reset(facet.corners * ROWS_PER_POINT);
    for (let point = 0; point < facet.corners; point++) {
      const row = point * ROWS_PER_POINT;
      shapes.evaluate(facet, point);
      for (let i = 0; i < facet.corners; i++) {
        this.addCorner(row * WIDTH, i);
        this.addSide(row * WIDTH, i);
      }
      rows.applyLaw(row, law, shapes.weight);
      rows.applyModulus(row + 3, shear, shapes.weight);
      rows.applyModulus(row + 4, shear, shapes.weight);
    }
  }

  private addCorner(at: number, corner: number): void {
    const { strains } = this.rows;
    const { cornerX, cornerY } = this.shapes;
    const rx = at + 3 * corner + 1;
    const ry = rx + 1;
    strains[ry] += cornerX[corner];
    strains[rx + WIDTH] -= cornerY[corner];
    strains[ry + 2 * WIDTH] += cornerY[corner];
    strains[rx + 2 * WIDTH] -= cornerX[corner];
  }

  /** The side's misfit, the rise of w plus the integral of the linear β, is shared between its parabola and shear. */
  private addSide(at: number, side: number): void {
    const { bubbleX, bubbleY, shearX, shearY } = this.shapes;
    const dx = this.facet.sideX[side];
    const dy = this.facet.sideY[side];
    const ratio = this.shearRatios[side];
    const bending = -1.5 / ((1 + ratio) * (dx * dx + dy * dy));
    const shear = ratio / (1 + ratio);
    this.addMisfit(at, side, bending * bubbleX[side] * dx);
    this.addMisfit(at + WIDTH, side, bending * bubbleY[side] * dy);
    this.addMisfit(at + 2 * WIDTH, side, bending * (bubbleY[side] * dx + bubbleX[side] * dy));
    this.addMisfit(at + 3 * WIDTH, side, shear * shearX[side]);
    this.addMisfit(at + 4 * WIDTH, side, shear * shearY[side]);
  }

  private addMisfit(at: number, side: number, factor: number): void {
    const { strains } = this.rows;
    const start = at + 3 * side;
    const end = at + 3 * this.facet.next(side);
    const byRx = (-factor * this.facet.sideY[side]) / 2;
    const byRy = (factor * this.facet.sideX[side]) / 2;
    strains[start] -= factor;
    strains[end] += factor;
    strains[start + 1] += byRx;
    strains[end + 1] += byRx;
    strains[start + 2] += byRy;
    strains[end + 2] += byRy;
  }
}
