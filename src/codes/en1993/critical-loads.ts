// Elastic buckling of a uniform member with fork ends, in closed form.
import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import type { Steel } from './materials.js';
import type { SteelConstants } from './section.js';
import { GENERAL, given, worked } from './working.js';

type Elastic = Pick<Steel, 'E' | 'G'>;

/** A length of zero says that it cannot buckle that way. */
export const eulerLoad = (E: number, inertia: number, length: number): number =>
  length > 0 ? (Math.PI ** 2 * E * inertia) / length ** 2 : Infinity;

export const polarSquared = ({ A, Iy, Iz, y0, z0 }: SteelConstants): number => (Iy + Iz) / A + y0 ** 2 + z0 ** 2;

export const torsionalLoad = (section: SteelConstants, { E, G }: Elastic, length: number): number =>
  length > 0 ? (G * section.It + eulerLoad(E, section.Iw, length)) / polarSquared(section) : Infinity;

/** Ncr,TF: the least load at which it twists, bending too where the shear centre is off the centroid. */
export function flexuralTorsionalLoad(section: SteelConstants, Ny: number, Nz: number, NT: number): number {
  const i2 = polarSquared(section);
  const coupled = [
    [section.y0 ** 2 / i2, Ny],
    [section.z0 ** 2 / i2, Nz],
  ].filter(([offset]) => offset > 1e-8);
  if (coupled.length === 0 || NT === Infinity) return NT;
  let [low, high] = [0, Math.min(NT, ...coupled.map(([, load]) => load))];
  for (let i = 0; i < 40; i++) {
    const N = (low + high) / 2;
    const spare = coupled.reduce((rest, [offset, load]) => rest - (N ** 2 * offset) / (load - N), NT - N);
    if (spare > 0) low = N;
    else high = N;
  }
  return low;
}

interface LateralFactors {
  readonly C1: number;
  readonly C2: number;
  readonly C3: number;
  /** How far the load acts from the shear centre, towards the compressed flange. */
  readonly zg: number;
  /** The lateral buckling length over the length between twist restraints. */
  readonly k: number;
}

/** Mcr by the three-factor formula, with ends that are free to warp. `sense` is −1 where the bottom is compressed. */
export function criticalMoment(
  section: SteelConstants,
  { E, G }: Elastic,
  Lt: number,
  factors: LateralFactors,
  sense = 1,
): Computed {
  const { Iz, It, Iw, zj } = section;
  const { C1, C2, C3, zg, k } = factors;
  const Nz = eulerLoad(E, Iz, Lt);
  const z = C2 * zg - C3 * sense * zj;
  const Mcr = C1 * Nz * (Math.sqrt((k ** 2 * Iw) / Iz + (G * It) / Nz + z ** 2) - z);
  return computed(`${GENERAL} 6.3.2.2(2)`, [
    given('Lt', Lt, 'mm'),
    given('C1', C1),
    worked('z', 'C2 zg − C3 zj', z, 'mm'),
    worked('Nz', 'π² E Iz/Lt²', Nz, 'N'),
    worked('Mcr', 'C1 Nz (√(k² Iw/Iz + G It/Nz + z²) − z)', Mcr, 'N·mm'),
  ]);
}
