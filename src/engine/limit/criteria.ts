// Yield conditions. Each is stated twice: as cones for the program, and by principal stresses to verify its answer.
import { combine, isNothing, type Linear, minus, NOTHING, times } from './cone/linear.js';
import type { Optimum } from './cone/minimise.js';
import type { ConeProgram, Constraint } from './cone/program.js';
import type { Concrete } from './model.js';
import type { Stress, Yielding } from './results.js';

/** σx, σy, τxy. */
export type PlaneStress = readonly [Linear, Linear, Linear];
/** σx, σy, σz, τxy, τzx. There is no τyz. */
type TriaxialStress = readonly [Linear, Linear, Linear, Linear, Linear];

export type Imposed = readonly [Yielding, Constraint];

export interface Condition {
  impose(program: ConeProgram): Imposed[];
  /** By how much the values lie outside, as a share of the strength. Not positive inside. */
  excess(value: (of: Linear) => number): number;
}

export const CONCRETE_K = 4;

/** The greater, the lesser, and the angle from x to the greater. */
export function principalStresses([x, y, xy]: Stress): [number, number, number] {
  const radius = Math.hypot((x - y) / 2, xy);
  return [(x + y) / 2 + radius, (x + y) / 2 - radius, Math.atan2(2 * xy, x - y) / 2];
}

/** `size` is what a miss is measured against. One with no `yielding` is a mere sign rule. */
export const atMost = (
  value: Linear | number,
  limit: Linear | number,
  size: number,
  yielding?: Yielding,
): Condition => ({
  impose(program) {
    const constraint = program.nonNegative(minus(limit, value));
    return yielding ? [[yielding, constraint]] : [];
  },
  excess: (read) => read(minus(value, limit)) / size,
});

export const vanishing = (value: Linear, size: number): Condition => ({
  impose(program) {
    program.zero(value);
    return [];
  },
  excess: (read) => Math.abs(read(value)) / size,
});

/** Reports whatever yields in the condition as one thing. */
export const yieldingAs = (yielding: Yielding, condition: Condition): Condition => ({
  impose: (program) => condition.impose(program).map(([, constraint]) => [yielding, constraint]),
  excess: condition.excess,
});

/** Neither principal stress is above `ft`. */
export const cracking = (program: ConeProgram, [x, y, xy]: PlaneStress, ft: number): Imposed => [
  'cracking',
  program.cone(combine([ft, 1], [-0.5, x], [-0.5, y]), [combine([0.5, x], [-0.5, y]), xy]),
];

/** Neither principal stress is below −`fc`. */
export const crushing = (program: ConeProgram, [x, y, xy]: PlaneStress, fc: number): Imposed => [
  'crushing',
  program.cone(combine([fc, 1], [0.5, x], [0.5, y]), [combine([0.5, x], [-0.5, y]), xy]),
];

export function concreteExcess(stress: Stress, { fc, ft = 0, k = CONCRETE_K }: Concrete): number {
  const [first, second] = principalStresses(stress);
  return Math.max(first - ft, k * Math.min(first, ft) - second - fc, -second - fc) / fc;
}

export function vonMisesExcess(stress: Stress, fy: number): number {
  const [first, second] = principalStresses(stress);
  return Math.sqrt(first ** 2 - first * second + second ** 2) / fy - 1;
}

export const planeConcrete = (stress: PlaneStress, concrete: Concrete): Condition => ({
  impose(program) {
    const { fc, ft = 0, k = CONCRETE_K } = concrete;
    const imposed = [cracking(program, stress, ft), crushing(program, stress, fc)];
    // Without tension, sliding never comes before crushing.
    if (ft === 0) return imposed;
    const [x, y, xy] = stress;
    const radius = combine([fc / (k + 1), 1], [(1 - k) / (2 * k + 2), x], [(1 - k) / (2 * k + 2), y]);
    return [...imposed, ['crushing', program.cone(radius, [combine([0.5, x], [-0.5, y]), xy])]];
  },
  excess: (read) => concreteExcess([read(stress[0]), read(stress[1]), read(stress[2])], concrete),
});

/** Its length is von Mises' stress. */
export function vonMisesVector([x, y, xy]: PlaneStress): Linear[] {
  const root3 = Math.sqrt(3);
  return [combine([root3 / 2, x], [-root3 / 2, y]), combine([0.5, x], [0.5, y]), times(root3, xy)];
}

export const planeVonMises = (stress: PlaneStress, fy: number): Condition => ({
  impose: (program) => [['steel', program.cone(combine([fy, 1]), vonMisesVector(stress))]],
  excess: (read) => vonMisesExcess([read(stress[0]), read(stress[1]), read(stress[2])], fy),
});

/** With no yz entry, a matrix is semidefinite exactly when its xx entry can be shared between two such blocks. */
function semidefinite(program: ConeProgram, [x, y, z, xy, zx]: TriaxialStress, size: number): Constraint[] {
  if (isNothing(zx)) return [program.rotatedCone(x, y, xy), program.nonNegative(z)];
  if (isNothing(xy)) return [program.rotatedCone(x, z, zx), program.nonNegative(y)];
  const share = program.unknown(size);
  return [program.rotatedCone(share, y, xy), program.rotatedCone(minus(x, share), z, zx)];
}

/** The greatest and the least, by the trigonometric solution of the cubic. */
function extremeStresses([x, y, z, xy, zx]: readonly number[]): [number, number] {
  const centre = (x + y + z) / 3;
  const [a, b, c] = [x - centre, y - centre, z - centre];
  const radius = Math.sqrt((a * a + b * b + c * c + 2 * xy * xy + 2 * zx * zx) / 6);
  if (radius === 0) return [centre, centre];
  const cosine = (a * b * c - c * xy * xy - b * zx * zx) / (2 * radius ** 3);
  const angle = Math.acos(Math.min(1, Math.max(-1, cosine))) / 3;
  return [centre + 2 * radius * Math.cos(angle), centre + 2 * radius * Math.cos(angle + (2 * Math.PI) / 3)];
}

/** With k = 0, confinement adds no strength. */
export const triaxialConcrete = (stress: TriaxialStress, { fc, ft = 0, k = CONCRETE_K }: Concrete): Condition => ({
  impose(program) {
    const greatest = k === 0 ? combine([ft, 1]) : program.unknown(fc);
    const shifted = (sign: number, by: Linear): TriaxialStress => {
      const [x, y, z, xy, zx] = stress.map((value, i) => combine([sign, value], [1, i < 3 ? by : NOTHING]));
      return [x, y, z, xy, zx];
    };
    const cracked = [program.nonNegative(minus(ft, greatest)), ...semidefinite(program, shifted(-1, greatest), fc)];
    const crushed = semidefinite(program, shifted(1, combine([fc, 1], [-k, greatest])), fc);
    return [
      ...cracked.map((constraint): Imposed => ['cracking', constraint]),
      ...crushed.map((constraint): Imposed => ['crushing', constraint]),
    ];
  },
  excess(read) {
    const [greatest, least] = extremeStresses(stress.map(read));
    return Math.max(greatest - ft, k * greatest - least - fc) / fc;
  },
});

/** What the concrete is left with, in the axes of the bars, once they take `steel` (as stresses over the thickness). */
export function concreteShare([x, y, xy]: PlaneStress, steel: readonly [Linear, Linear], angle = 0): PlaneStress {
  if (angle === 0) return [minus(x, steel[0]), minus(y, steel[1]), xy];
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return [
    combine([c * c, x], [s * s, y], [2 * c * s, xy], [-1, steel[0]]),
    combine([s * s, x], [c * c, y], [-2 * c * s, xy], [-1, steel[1]]),
    combine([-c * s, x], [c * s, y], [c * c - s * s, xy]),
  ];
}

export const yieldingOf = (imposed: readonly Imposed[], optimum: Optimum): Yielding[] => [
  ...new Set(imposed.filter(([, constraint]) => optimum.binds(constraint)).map(([yielding]) => yielding)),
];
