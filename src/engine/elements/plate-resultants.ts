import { hourglassWeights } from './facet.js';
import { type Plate, ROWS_PER_POINT } from './plate.js';
import { CORNER_ETA, CORNER_XI } from './plate-shapes.js';
import { WIDTH } from './strain-rows.js';

/** Weights that carry values from the integration points to a corner, starting at the point nearest to it. */
const TRIANGLE_EXTRAPOLATION = [5 / 3, -1 / 3, -1 / 3];
const QUAD_EXTRAPOLATION = [1 + Math.sqrt(3) / 2, -1 / 2, 1 - Math.sqrt(3) / 2, -1 / 2];

const MX = 3;
const MY = 4;
const MXY = 5;
const QX = 6;
const QY = 7;

const values = new Float64Array(4 * ROWS_PER_POINT);
const hourglass = new Float64Array(4);

/** Writes mx, my, mxy, qx, qy into each corner's eight numbers. The shears still include the sides' twist forces. */
export function writePlateResultants(plate: Plate, motion: Float64Array, out: Float64Array, offset: number): void {
  writeMoments(plate, motion, out, offset);
  writeNodalShear(plate, out, offset);
}

export function writeMoments(plate: Plate, motion: Float64Array, out: Float64Array, offset: number): void {
  const { corners } = plate.facet;
  const extrapolation = corners === 3 ? TRIANGLE_EXTRAPOLATION : QUAD_EXTRAPOLATION;
  plate.rows.evaluate(motion, values);
  for (let i = 0; i < corners; i++) {
    let mx = 0;
    let my = 0;
    let mxy = 0;
    for (let step = 0, point = i; step < corners; step++, point = plate.facet.next(point)) {
      mx -= extrapolation[step] * values[point * ROWS_PER_POINT];
      my -= extrapolation[step] * values[point * ROWS_PER_POINT + 1];
      mxy -= extrapolation[step] * values[point * ROWS_PER_POINT + 2];
    }
    out[offset + 8 * i + MX] = mx;
    out[offset + 8 * i + MY] = my;
    out[offset + 8 * i + MXY] = mxy;
  }
  if (plate.facet.isRectangle()) completeTwist(plate, motion, out, offset);
}

/**
 * A rectangle keeps the rotation about each side linear, and so shows half of the twist's gradient. The other
 * half follows from compatibility, since β is a gradient: ∂²βη/∂ξ² = ∂²βξ/∂ξ∂η. Other shapes would gain only noise.
 */
function completeTwist(plate: Plate, motion: Float64Array, out: Float64Array, offset: number): void {
  const { facet, law, tiltX, tiltY } = plate;
  hourglassWeights(facet, hourglass);
  let betaX = 0;
  let betaY = 0;
  for (let i = 0; i < 4; i++) {
    betaX += hourglass[i] * motion[3 * i + 2];
    betaY -= hourglass[i] * motion[3 * i + 1];
  }
  const xByXi = (facet.sideX[0] - facet.sideX[2]) / 4;
  const yByXi = (facet.sideY[0] - facet.sideY[2]) / 4;
  const xByEta = (facet.sideX[1] - facet.sideX[3]) / 4;
  const yByEta = (facet.sideY[1] - facet.sideY[3]) / 4;
  let byXi = betaX * xByXi + betaY * yByXi;
  let byEta = betaX * xByEta + betaY * yByEta;
  // Parabolas that do not follow their sides, as in a skew one-way floor, already supply some of it.
  for (let side = 0; side < 4; side += 2) {
    byXi += plate.misfit(side, motion) * (tiltX[side] * xByEta + tiltY[side] * yByEta);
    byEta += plate.misfit(side + 1, motion) * (tiltX[side + 1] * xByXi + tiltY[side + 1] * yByXi);
  }
  const inverse = 16 / (facet.area * facet.area);
  const xx = -yByEta * yByXi * inverse;
  const yy = -xByEta * xByXi * inverse;
  const xy = (yByEta * xByXi + xByEta * yByXi) * inverse;
  for (let i = 0; i < 4; i++) {
    const twist = CORNER_XI[i] * byXi + CORNER_ETA[i] * byEta;
    out[offset + 8 * i + MX] -= twist * (law[0] * xx + law[2] * yy);
    out[offset + 8 * i + MY] -= twist * (law[2] * xx + law[1] * yy);
    out[offset + 8 * i + MXY] -= twist * law[3] * xy;
  }
}

/** The work of the nodal forces in w = x and w = y, over the area. */
function writeNodalShear({ facet, rows }: Plate, out: Float64Array, offset: number): void {
  let qx = 0;
  let qy = 0;
  const { count, weights, strains } = rows;
  for (let i = 0; i < facet.corners; i++) {
    let force = 0;
    for (let row = 0; row < count; row++) force += weights[row] * strains[row * WIDTH + 3 * i] * values[row];
    qx -= force * facet.x[i];
    qy -= force * facet.y[i];
  }
  for (let i = 0; i < facet.corners; i++) {
    out[offset + 8 * i + QX] = qx / facet.area;
    out[offset + 8 * i + QY] = qy / facet.area;
  }
}

/**
 * Nodal forces also stand in for the twisting moment along each side, as Kirchhoff's corner forces do. This is that
 * pair of forces, from the corner moments at `offset`. Its sign does not depend on which way the side runs.
 */
export function twistForce(
  { facet, tiltX, tiltY }: Plate,
  side: number,
  moments: Float64Array,
  offset: number,
): number {
  const start = offset + 8 * side;
  const end = offset + 8 * facet.next(side);
  const mx = moments[start + MX] + moments[end + MX];
  const my = moments[start + MY] + moments[end + MY];
  const mxy = moments[start + MXY] + moments[end + MXY];
  const dx = facet.sideX[side];
  const dy = facet.sideY[side];
  return (tiltX[side] * (mxy * dx - mx * dy) + tiltY[side] * (my * dx - mxy * dy)) / 3;
}

/** Takes a side's twist force, which is not shear, out of the shears at `offset`. */
export function removeTwist({ facet }: Plate, side: number, force: number, out: Float64Array, offset: number): void {
  const qx = (force * facet.sideX[side]) / facet.area;
  const qy = (force * facet.sideY[side]) / facet.area;
  for (let i = 0; i < facet.corners; i++) {
    out[offset + 8 * i + QX] += qx;
    out[offset + 8 * i + QY] += qy;
  }
}
