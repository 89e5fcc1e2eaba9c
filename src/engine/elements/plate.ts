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
  /** The height of each side's parabola of β, for a unit misfit. */
  readonly tiltX = new Float64Array(4);
  readonly tiltY = new Float64Array(4);
  /** The share of each side's misfit that is shear strain. */
  private readonly shearShares = new Float64Array(4);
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

    for (let side = 0; side < facet.corners; side++) this.shareMisfit(side, shear);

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

  /** The rise of w along a side plus the integral of the linear β, which the parabola and shear must make up. */
  misfit(side: number, motion: Float64Array): number {
    const { facet } = this;
    const start = 3 * side;
    const end = 3 * facet.next(side);
    const tilt =
      facet.sideX[side] * (motion[start + 2] + motion[end + 2]) -
      facet.sideY[side] * (motion[start + 1] + motion[end + 1]);
    return motion[end] - motion[start] + tilt / 2;
  }

  private shareMisfit(side: number, shear: number): void {
    const { law, facet } = this;
    const dx = facet.sideX[side];
    const dy = facet.sideY[side];
    const xx = dx * dx;
    const yy = dy * dy;
    const along = (law[0] * xx * xx + 2 * (law[2] + 2 * law[3]) * xx * yy + law[1] * yy * yy) / ((xx + yy) * (xx + yy));
    const ratio = (12 * along) / (shear * (xx + yy));
    this.shearShares[side] = ratio / (1 + ratio);

    // The parabola follows the side as it lies in the stretched plane where the plate is isotropic. Otherwise the
    // weak direction of a one-way floor would pollute the strong one on a skew mesh.
    const stretch = Math.sqrt(law[1] / law[0]);
    const height = -1.5 / ((1 + ratio) * (stretch * xx + yy));
    this.tiltX[side] = height * stretch * dx;
    this.tiltY[side] = height * dy;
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

  private addSide(at: number, side: number): void {
    const { bubbleX, bubbleY, shearX, shearY } = this.shapes;
    const { tiltX, tiltY, shearShares } = this;
    this.addMisfit(at, side, bubbleX[side] * tiltX[side]);
    this.addMisfit(at + WIDTH, side, bubbleY[side] * tiltY[side]);
    this.addMisfit(at + 2 * WIDTH, side, bubbleY[side] * tiltX[side] + bubbleX[side] * tiltY[side]);
    this.addMisfit(at + 3 * WIDTH, side, shearShares[side] * shearX[side]);
    this.addMisfit(at + 4 * WIDTH, side, shearShares[side] * shearY[side]);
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
