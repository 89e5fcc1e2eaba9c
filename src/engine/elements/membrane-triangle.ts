import type { Facet } from './facet.js';
import { type StrainRows, WIDTH } from './strain-rows.js';

// The higher-order part of Felippa's optimal ANDES triangle: three strains at each corner, driven by
// how far the corner rotations differ from the element's own.

export const TRIANGLE_ROWS = 12;

/** Strain along each side (rows) at the first corner, for each corner's rotation (columns). */
const SIDE_STRAINS = [1, 2, 1, 0, 1, -1, -1, -1, -2];

/** Scales the corner strains for stresses. It errs high: by 2% in a slender beam, 13% in a stubby one a cell deep. */
const RECOVERY = 1.5;

export function addTriangleModes(facet: Facet, law: Float64Array, nu: number, rows: StrainRows): void {
  const { gradientX, gradientY, area } = facet;
  const { strains } = rows;
  const scale = (9 / 8) * Math.max(1 - 4 * nu * nu, 0.02);
  for (let corner = 0; corner < 3; corner++) {
    const at = (3 + 3 * corner) * WIDTH;
    for (let side = 0; side < 3; side++) {
      const end = facet.next(side);
      const xx = -gradientX[side] * gradientX[end];
      const yy = -gradientY[side] * gradientY[end];
      const xy = -gradientX[side] * gradientY[end] - gradientY[side] * gradientX[end];
      for (let i = 0; i < 3; i++) {
        const stretch = ((2 * area) / 3) * SIDE_STRAINS[3 * ((side - corner + 3) % 3) + ((i - corner + 3) % 3)];
        strains[at + 3 * i + 2] += stretch * xx;
        strains[at + WIDTH + 3 * i + 2] += stretch * yy;
        strains[at + 2 * WIDTH + 3 * i + 2] += stretch * xy;
      }
    }
    for (let row = at; row < at + 3 * WIDTH; row += WIDTH) {
      const total = strains[row + 2] + strains[row + 5] + strains[row + 8];
      for (let i = 0; i < 3; i++) {
        strains[row + 3 * i] = (total * gradientY[i]) / 2;
        strains[row + 3 * i + 1] = (-total * gradientX[i]) / 2;
      }
    }
    // A linear field of zero mean has the mean square of its corner values, over four.
    rows.applyLaw(3 + 3 * corner, law, (scale * area) / 12);
  }
}

export function addTriangleStresses(values: Float64Array, out: Float64Array, offset: number): void {
  for (let i = 0; i < 3; i++) {
    for (let k = 0; k < 3; k++) out[offset + 8 * i + k] += RECOVERY * values[3 + 3 * i + k];
  }
}
