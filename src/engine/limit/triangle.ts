// The lower-bound element, condensed onto the forces on its sides: a triangle split in three at its centroid, or a cell cut
// by both diagonals. Each is statically determinate: any linear side forces that balance give one stress field.
// See docs/methods/limit-analysis.md.
import { centroid, signedArea } from '../../geometry/polygon.js';
import { addScaled2, cross2, distance2, dot2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';

type Three<Value> = readonly [Value, Value, Value];

/** Each side makes a part with the centre, and each part has a linear field. The corners run anticlockwise. */
export interface Fan {
  readonly corners: readonly Vec2[];
  readonly centre: Vec2;
}

export interface FanField<Value> {
  /** Force per length, Nx, Ny and Nxy, on each side at its start and at its end. */
  readonly onSides: readonly (readonly [Three<Value>, Three<Value>])[];
  /** A triangle has one. A cell has one in each part. */
  readonly atCentre: readonly Three<Value>[];
  /** The forces along x and y, and the moment about the centre. Each must vanish. */
  readonly unbalanced: Three<Value>;
  /**
   * At each corner the stress along the inner line steps by this, from the side that ends there to the next. A cell has
   * two more: at its centre, along each diagonal, from the first part to the third.
   */
  readonly jumps: readonly Value[];
}

/**
 * The field is linear in the loads: on each side, at its start and at its end, the force per length outward and then
 * along the side; and last the force per area along x and y. Each value is a row of weights on those, in this order.
 */
const TABLES = {
  3: { loads: 14, atCentre: 18, unbalanced: 21, jumps: 24, rows: 27 },
  4: { loads: 18, atCentre: 24, unbalanced: 36, jumps: 39, rows: 45 },
} as const;
const tableOf = ({ corners }: Fan) => TABLES[corners.length === 3 ? 3 : 4];

/** A weight under this share of the largest in its row is rounding. */
const ROUNDING = 1e-12;
const NO_FORCE: Vec2 = [0, 0];

export const centroidOf = ([a, b, c]: readonly Vec2[]): Vec2 => [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];

/** The stresses on either side of the inner line, which runs along m, from the forces on the sides with normals a and b. */
function cornerStresses(a: Vec2, onA: Vec2, b: Vec2, onB: Vec2, m: Vec2) {
  const mb = dot2(m, b);
  const jump = (dot2(a, onB) - dot2(b, onA)) / (dot2(m, a) * mb);
  // What the stress beside the first side would put on the second.
  const acrossB = addScaled2(onB, m, -mb * jump);
  const determinant = cross2(a, b);
  const x = (b[1] * onA[0] - a[1] * acrossB[0]) / determinant;
  const y = (a[0] * acrossB[1] - b[0] * onA[1]) / determinant;
  const xy = (a[0] * acrossB[0] - b[0] * onA[0]) / determinant;
  const besideB = [x + m[0] * m[0] * jump, y + m[1] * m[1] * jump, xy + m[0] * m[1] * jump];
  return { besideA: [x, y, xy], besideB, jump };
}

/**
 * The stress at a cell's centre is α m⊗m + β n⊗n + γ (m⊗n + n⊗m), with its diagonals along m and n. Only α steps across
 * the first, and only β across the second. The equilibrium of each part gives two equations for its α, β and γ.
 */
function addCellCentre(weights: Float64Array, arms: readonly Vec2[], normals: readonly Vec2[]): void {
  const { loads, atCentre, jumps } = TABLES[4];
  const [m, n] = [unit2(arms[0]), unit2(arms[1])];
  const [p, q] = [normals.map((normal) => dot2(m, normal)), normals.map((normal) => dot2(n, normal))];
  const lengths = arms.map((arm, i) => distance2(arm, arms[(i + 1) % 4]));
  const [u, v, alpha, beta] = [0, 1, 2, 3].map(() => [0, 0, 0, 0]);
  for (let load = 0; load < loads; load++) {
    for (let i = 0; i < 4; i++) {
      // The force on a line through the centre that runs with the side, in parts along the diagonals.
      const height = dot2(arms[i], normals[i]);
      let x = load === 16 ? height : 0;
      let y = load === 17 ? height : 0;
      for (let end = 0; end < 2; end++) {
        const far = arms[(i + 1 - end) % 4];
        const share = (1 - 2 * end) / lengths[i];
        const row = (6 * i + 3 * end) * loads + load;
        x += share * (weights[row] * far[1] - weights[row + 2 * loads] * far[0]);
        y += share * (weights[row + 2 * loads] * far[1] - weights[row + loads] * far[0]);
      }
      u[i] = (x * n[1] - y * n[0]) / cross2(m, n);
      v[i] = (y * m[0] - x * m[1]) / cross2(m, n);
    }
    const gamma = (u[0] * p[1] - u[1] * p[0]) / (q[0] * p[1] - q[1] * p[0]);
    for (let i = 0; i < 4; i++) {
      alpha[i] = (u[i] - gamma * q[i]) / p[i];
      beta[i] = (v[i] - gamma * p[i]) / q[i];
      const row = (atCentre + 3 * i) * loads + load;
      weights[row] = alpha[i] * m[0] * m[0] + beta[i] * n[0] * n[0] + 2 * gamma * m[0] * n[0];
      weights[row + loads] = alpha[i] * m[1] * m[1] + beta[i] * n[1] * n[1] + 2 * gamma * m[1] * n[1];
      weights[row + 2 * loads] = alpha[i] * m[0] * m[1] + beta[i] * n[0] * n[1] + gamma * (m[0] * n[1] + m[1] * n[0]);
    }
    weights[(jumps + 4) * loads + load] = alpha[2] - alpha[0];
    weights[(jumps + 5) * loads + load] = beta[2] - beta[0];
  }
}

function dropRounding(weights: Float64Array, loads: number): void {
  for (let row = 0; row < weights.length; row += loads) {
    let largest = 0;
    for (let k = row; k < row + loads; k++) largest = Math.max(largest, Math.abs(weights[k]));
    for (let k = row; k < row + loads; k++) if (Math.abs(weights[k]) < ROUNDING * largest) weights[k] = 0;
  }
}

export function fanWeights(fan: Fan): Float64Array {
  const { loads, atCentre, unbalanced, jumps, rows } = tableOf(fan);
  const arms = fan.corners.map((corner) => subtract2(corner, fan.centre));
  const [count, area] = [arms.length, signedArea(arms)];
  const tangents = arms.map((arm, i) => unit2(subtract2(arms[(i + 1) % count], arm)));
  const normals = tangents.map((tangent): Vec2 => [tangent[1], -tangent[0]]);
  const weights = new Float64Array(rows * loads);
  for (let at = 0; at < 2 * count; at++) {
    const side = at >> 1;
    const end = at % 2;
    const corner = (side + end) % count;
    const before = (corner + count - 1) % count;
    const far = arms[(side + 1 - end) % count];
    const inner = unit2(arms[corner]);
    // Each end's force is spread as a triangle over the side, so it acts at the nearer third point.
    const length = distance2(arms[corner], far) / 2;
    const arm = addScaled2(arms[corner], subtract2(far, arms[corner]), 1 / 3);
    for (let load = 2 * at; load < 2 * at + 2; load++) {
      const force = load % 2 === 0 ? normals[side] : tangents[side];
      const onA = end === 1 ? force : NO_FORCE;
      const onB = end === 0 ? force : NO_FORCE;
      const { besideA, besideB, jump } = cornerStresses(normals[before], onA, normals[corner], onB, inner);
      const moments = [force[0] * arm[0], force[1] * arm[1], (force[0] * arm[1] + force[1] * arm[0]) / 2];
      const resultants = [force[0], force[1], cross2(arm, force)];
      for (let k = 0; k < 3; k++) {
        weights[(6 * before + 3 + k) * loads + load] = besideA[k];
        weights[(6 * corner + k) * loads + load] = besideB[k];
        weights[(unbalanced + k) * loads + load] = length * resultants[k];
        // A triangle's mean stress follows from the side forces, and is also the mean of its parts' nine corners.
        if (count === 3)
          weights[(atCentre + k) * loads + load] = (3 * length * moments[k]) / area - (besideA[k] + besideB[k]) / 3;
      }
      weights[(jumps + corner) * loads + load] = jump;
    }
  }
  const [x, y] = centroid({ outline: arms, holes: [] });
  weights.set([area, 0], (unbalanced + 1) * loads - 2);
  weights.set([0, area], (unbalanced + 2) * loads - 2);
  weights.set([-area * y, area * x], (unbalanced + 3) * loads - 2);
  if (count === 4) addCellCentre(weights, arms, normals);
  dropRounding(weights, loads);
  return weights;
}

const threeFrom = <Value>(row: number, loads: number, sum: (start: number) => Value): Three<Value> => [
  sum(row * loads),
  sum((row + 1) * loads),
  sum((row + 2) * loads),
];

/** `sum` adds up the loads, each times its weight, in the row that starts there. */
export function fanField<Value>(fan: Fan, sum: (start: number) => Value): FanField<Value> {
  const { loads, atCentre, unbalanced, jumps, rows } = tableOf(fan);
  return {
    onSides: fan.corners.map((_, i) => [threeFrom(6 * i, loads, sum), threeFrom(6 * i + 3, loads, sum)]),
    atCentre: Array.from({ length: (unbalanced - atCentre) / 3 }, (_, i) => threeFrom(atCentre + 3 * i, loads, sum)),
    unbalanced: threeFrom(unbalanced, loads, sum),
    jumps: Array.from({ length: rows - jumps }, (_, i) => sum((jumps + i) * loads)),
  };
}
