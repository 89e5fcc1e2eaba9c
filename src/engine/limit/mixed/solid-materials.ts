// The stresses that a point of a solid can carry (Herfelt 2017, 6.4.2).
import { type Axes, GLOBAL_AXES } from '../../../geometry/vector.js';
import { combine, type Linear, minus, NOTHING, type Term, times, total } from '../cone/linear.js';
import type { ConeProgram } from '../cone/program.js';
import { atMost, CONCRETE_K, type Condition } from '../criteria.js';
import type { Yielding } from '../results.js';
import { inCone, semidefinite } from './cones.js';
import type { SolidMaterial } from './model.js';
import type { Component } from './simplex.js';

interface SolidPoint {
  /** Of the material itself, and of the steel in it. */
  readonly own: readonly Component[];
  readonly steel: readonly Component[];
  readonly conditions: readonly Condition[];
}

/** The axes of each shear. */
const PLANES = [
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

/** A and B of √J2 ≤ A − B·I1. */
export function druckerPrager({ cohesion, friction, fit }: Extract<SolidMaterial, { kind: 'drucker-prager' }>) {
  const [cos, sin] = [1 / Math.hypot(1, friction), friction / Math.hypot(1, friction)];
  const divisor = {
    circumscribed: (Math.sqrt(3) * (3 - sin)) / 2,
    middle: (Math.sqrt(3) * (3 + sin)) / 2,
    inscribed: Math.sqrt(9 + 3 * sin ** 2),
  }[fit];
  return { A: (3 * cohesion * cos) / divisor, B: sin / divisor };
}

/**
 * A 3 × 3 matrix is semidefinite if it is a sum of three semidefinite 2 × 2 blocks, which is exact where its axes are
 * the principal ones. `isLoose` asks only that each 2 × 2 minor be semidefinite, which admits too much.
 */
function semidefinite3(
  program: ConeProgram,
  [direct, shear]: readonly (readonly Linear[])[],
  size: number,
  yielding: Yielding,
  isLoose: boolean,
): Condition[] {
  const first = direct.map((value) => (isLoose ? value : program.unknown(size)));
  const second = direct.map((value, k) => (isLoose ? value : minus(value, first[k])));
  return [
    semidefinite(first[0], first[1], shear[0], size, yielding),
    semidefinite(second[0], first[2], shear[1], size, yielding),
    semidefinite(second[1], second[2], shear[2], size, yielding),
  ];
}

/** `axes` are the likely principal ones of Mohr-Coulomb concrete. Without them its condition is too loose. */
export function solidPoint(program: ConeProgram, material: SolidMaterial, axes?: Axes): SolidPoint {
  const size = material.kind === 'concrete' ? material.fc : 2 * material.cohesion;
  const [direct, shear] = [0, 1].map(() => PLANES.map(() => program.unknown(size)));
  const along = axes ?? GLOBAL_AXES;
  const own = PLANES.flatMap(([i, j], k): Component[] => [
    { value: direct[k], directions: [along[k], along[k]] },
    { value: shear[k], directions: [along[i], along[j]] },
  ]);
  if (material.kind === 'drucker-prager') {
    const { A, B } = druckerPrager(material);
    const differences = PLANES.map(([i, j]) => times(1 / Math.sqrt(6), minus(direct[i], direct[j])));
    const radius = combine([A, 1], [-B, total(direct)]);
    const yielding = material.friction > 0 ? 'crushing' : 'steel';
    return { own, steel: [], conditions: [inCone(radius, [...differences, ...shear], size, yielding)] };
  }
  const { fc, ft = 0, k = CONCRETE_K, steel: strengths = [0, 0, 0] } = material;
  const greatest = program.unknown(fc);
  const shifted = (sign: number, ...by: Term[]): Linear[][] => [
    direct.map((value) => combine([sign, value], ...by)),
    shear.map((value) => times(sign, value)),
  ];
  const bars = strengths.map((strength) => (strength > 0 ? program.unknown(strength) : NOTHING));
  return {
    own,
    steel: bars.map((value, i) => ({ value, directions: [GLOBAL_AXES[i], GLOBAL_AXES[i]] })),
    conditions: [
      atMost(greatest, ft, fc, 'cracking'),
      ...semidefinite3(program, shifted(-1, [1, greatest]), fc, 'cracking', !axes),
      ...semidefinite3(program, shifted(1, [fc, 1], [-k, greatest]), fc, 'crushing', !axes),
      ...bars.flatMap((value, i) => [1, -1].map((sign) => atMost(times(sign, value), strengths[i], fc, 'steel'))),
    ],
  };
}
