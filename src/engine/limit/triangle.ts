// The lower-bound triangle, condensed onto the forces on its sides. Split in three at its centroid it is statically
// determinate: any linear side forces that balance give one stress field. See docs/methods/limit-analysis.md.
import { addScaled2, cross2, distance2, dot2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import { combine, type Linear, type Term } from './cone/linear.js';
import type { PlaneStress } from './criteria.js';

export type Force = readonly [Linear, Linear];

export interface TriangleField {
  /** Force per length, Nx, Ny and Nxy, on each side at its start and at its end. */
  readonly onSides: readonly (readonly [PlaneStress, PlaneStress])[];
  readonly atCentre: PlaneStress;
  /** The forces along x and y, and the moment about the centroid. Each must vanish. */
  readonly unbalanced: readonly [Linear, Linear, Linear];
  /** At each corner the stress along the inner line steps by this, from the side that ends there to the next. */
  readonly jumps: readonly { readonly size: Linear; readonly direction: Vec2 }[];
}

export const centroidOf = ([a, b, c]: readonly Vec2[]): Vec2 => [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];

const AXES = [0, 1] as const;
const COMPONENTS = [
  [0, 0],
  [1, 1],
  [0, 1],
] as const;

const along = (direction: Vec2, [x, y]: Force): Linear => combine([direction[0], x], [direction[1], y]);

function stressBy(component: (i: 0 | 1, j: 0 | 1, index: number) => Linear): PlaneStress {
  const [x, y, xy] = COMPONENTS.map(([i, j], index) => component(i, j, index));
  return [x, y, xy];
}

/** The stresses on either side of the inner line, which runs along m, from the forces on the sides with normals a and b. */
function cornerStresses(a: Vec2, onA: Force, b: Vec2, onB: Force, m: Vec2) {
  const [ma, mb] = [dot2(m, a), dot2(m, b)];
  const jump = combine([1 / (ma * mb), along(a, onB)], [-1 / (ma * mb), along(b, onA)]);
  const determinant = cross2(a, b);
  const dualA: Vec2 = [b[1] / determinant, -b[0] / determinant];
  const dualB: Vec2 = [-a[1] / determinant, a[0] / determinant];
  const besideA = stressBy((i, j) => combine([dualA[j], onA[i]], [dualB[j], onB[i]], [-dualB[j] * m[i] * mb, jump]));
  const besideB = stressBy((i, j, index) => combine([1, besideA[index]], [m[i] * m[j], jump]));
  return { besideA, besideB, jump: { size: jump, direction: m } };
}

/** `forces` act on each side at its start and its end, per length, and `body` per area. The corners run anticlockwise. */
export function triangleField(
  corners: readonly Vec2[],
  forces: readonly (readonly [Force, Force])[],
  body: Force,
): TriangleField {
  const centre = centroidOf(corners);
  const arms = corners.map((corner) => subtract2(corner, centre));
  const area = 1.5 * cross2(arms[0], arms[1]);
  const normals = arms.map((arm, i): Vec2 => {
    const [x, y] = unit2(subtract2(arms[(i + 1) % 3], arm));
    return [y, -x];
  });
  const atCorners = arms.map((arm, i) => {
    const before = (i + 2) % 3;
    return cornerStresses(normals[before], forces[before][1], normals[i], forces[i][0], unit2(arm));
  });
  const onSides = atCorners.map(({ besideB }, i) => [besideB, atCorners[(i + 1) % 3].besideA] as const);

  // Each end's force is spread as a triangle over the side, so it acts at the nearer third point.
  const resultants = forces.flatMap((pair, i) =>
    pair.map((force, end) => {
      const [near, far] = [arms[(i + end) % 3], arms[(i + 1 - end) % 3]];
      return { force, length: distance2(near, far) / 2, arm: addScaled2(near, subtract2(far, near), 1 / 3) };
    }),
  );
  const moment = (i: 0 | 1, j: 0 | 1): Linear =>
    combine(...resultants.map(({ force, length, arm }): Term => [length * arm[j], force[i]]));
  const [x, y] = AXES.map((i) =>
    combine([area, body[i]], ...resultants.map(({ force, length }): Term => [length, force[i]])),
  );
  // The mean stress follows from the side forces, and is also the mean of the nine corners of the three parts.
  const atCentre = stressBy((i, j, index) =>
    combine(
      [1.5 / area, moment(i, j)],
      [1.5 / area, moment(j, i)],
      ...onSides.flat().map((stress): Term => [-1 / 3, stress[index]]),
    ),
  );
  const turning = combine([1, moment(1, 0)], [-1, moment(0, 1)]);
  return { onSides, atCentre, unbalanced: [x, y, turning], jumps: atCorners.map(({ jump }) => jump) };
}
