// A reinforced concrete slab as layers. Its materials are nonlinear and elastic: cracks turn with the strains, and heal.
import type { MaterialLaw } from '../../sections/laws.js';
import type { Material } from './parts.js';
import { sheetMatrix } from './point-element.js';

export interface LayerConcrete {
  /** At the origin. */
  readonly modulus: number;
  readonly nu: number;
  readonly strength: number;
  readonly tensileStrength: number;
  /** The share of the tensile strength that is left between cracks, at first. */
  readonly stiffening: number;
  /** The strain by which none is left. */
  readonly openStrain: number;
  /** Positive. */
  readonly crushingStrain: number;
}

export const USUAL_CONCRETE = { stiffening: 0.5, openStrain: 0.002, crushingStrain: 0.0035 } as const;

/** The Madrid parabola, which never turns tensile, and tension stiffening. */
export function concreteStress(concrete: LayerConcrete, strain: number): number {
  const elastic = concrete.modulus * strain;
  if (strain < 0) return elastic * Math.max(0, 1 + elastic / (4 * concrete.strength));
  if (elastic <= concrete.tensileStrength) return elastic;
  return concrete.stiffening * concrete.tensileStrength * Math.max(0, 1 - strain / concrete.openStrain);
}

/** A falling branch counts as nearly level, so that the matrix stays positive. */
function concreteSlope(concrete: LayerConcrete, strain: number): number {
  const elastic = concrete.modulus * strain;
  const share = strain < 0 ? 1 + elastic / (2 * concrete.strength) : Number(elastic <= concrete.tensileStrength);
  return concrete.modulus * Math.max(share, 0.01);
}

/** Parallel bars, smeared. */
interface Sheet {
  /** Area per width. */
  readonly thickness: number;
  /** Below the middle plane. */
  readonly level: number;
  /** From x, in radians. */
  readonly angle: number;
}

export interface Layup {
  readonly thickness: number;
  readonly layers: number;
  readonly concrete: LayerConcrete;
  readonly steel: MaterialLaw;
  readonly sheets: readonly Sheet[];
}

/** Which faces have cracked. */
export const CRACKED = { bottom: 1, top: 2 } as const;

/** εx, εy, γxy of the middle plane and three curvatures, sagging positive, give Nx, Ny, Nxy, Mx, My, Mxy. */
export class LayeredSection implements Material {
  readonly size = 6;
  spent = 0;
  /** A sum of `CRACKED`. */
  cracked = 0;
  private readonly last = [0, 0, 0, 0, 0, 0];
  /** For each sheet: cos², sin², and sin cos. */
  private readonly directions: readonly number[];

  constructor(private readonly layup: Layup) {
    this.directions = layup.sheets.flatMap(({ angle }) => directionOf(angle));
  }

  trial(strain: Float64Array, stress: Float64Array): void {
    const { thickness, layers, concrete, steel, sheets } = this.layup;
    const depth = thickness / layers;
    const cracking = concrete.tensileStrength / concrete.modulus;
    let nx = 0;
    let ny = 0;
    let nxy = 0;
    let mx = 0;
    let my = 0;
    let mxy = 0;
    let spent = 0;
    let cracked = 0;
    for (let layer = 0, z = (depth - thickness) / 2; layer < layers; layer++, z += depth) {
      const x = strain[0] + z * strain[3];
      const y = strain[1] + z * strain[4];
      const shear = (strain[2] + z * strain[5]) / 2;
      const mean = (x + y) / 2;
      const half = (x - y) / 2;
      const radius = Math.sqrt(half * half + shear * shear);
      const first = concreteStress(concrete, mean + radius);
      const second = concreteStress(concrete, mean - radius);
      const centre = (first + second) / 2;
      const turning = radius > 0 ? (first - second) / (2 * radius) : 0;
      nx += centre + turning * half;
      ny += centre - turning * half;
      nxy += turning * shear;
      mx += z * (centre + turning * half);
      my += z * (centre - turning * half);
      mxy += z * turning * shear;
      if (radius - mean > spent) spent = radius - mean;
      if (mean + radius > cracking) cracked |= z > 0 ? CRACKED.bottom : CRACKED.top;
    }
    stress[0] = depth * nx;
    stress[1] = depth * ny;
    stress[2] = depth * nxy;
    stress[3] = depth * mx;
    stress[4] = depth * my;
    stress[5] = depth * mxy;
    spent /= concrete.crushingStrain;
    for (let s = 0; s < sheets.length; s++) {
      const along = this.alongSheet(s, strain);
      const force = sheets[s].thickness * steel.stress(along);
      for (let k = 0; k < 3; k++) {
        stress[k] += force * this.directions[3 * s + k];
        stress[3 + k] += force * this.directions[3 * s + k] * sheets[s].level;
      }
      spent = Math.max(spent, along / steel.limits.tension);
    }
    for (let k = 0; k < 6; k++) this.last[k] = strain[k];
    this.spent = spent;
    this.cracked = cracked;
  }

  /** Poisson's ratio enters the unloaded matrix alone: the layers have none. */
  stiffness(matrix: Float64Array, current: boolean): void {
    const { thickness, layers, concrete, steel, sheets } = this.layup;
    const { last } = this;
    matrix.fill(0);
    const addAlong = (direction: readonly number[], z: number, stiffness: number): void => {
      const row = [...direction, ...direction.map((share) => z * share)];
      for (let k = 0; k < 36; k++) matrix[k] += stiffness * row[Math.floor(k / 6)] * row[k % 6];
    };
    for (const [s, sheet] of sheets.entries()) {
      const modulus = steel.tangent(current ? this.alongSheet(s, last) : 0);
      addAlong(directionOf(sheet.angle), sheet.level, sheet.thickness * modulus);
    }
    if (!current) {
      const plain = plainMatrix(concrete.modulus, concrete.nu, thickness);
      for (let k = 0; k < 36; k++) matrix[k] += plain[k];
      return;
    }
    const depth = thickness / layers;
    for (let layer = 0, z = (depth - thickness) / 2; layer < layers; layer++, z += depth) {
      const [x, y, shear] = [0, 1, 2].map((k) => last[k] + z * last[3 + k]);
      const [angle, radius] = [Math.atan2(shear, x - y) / 2, Math.hypot(x - y, shear) / 2];
      const [first, second] = [(x + y) / 2 + radius, (x + y) / 2 - radius];
      addAlong(directionOf(angle), z, depth * concreteSlope(concrete, first));
      addAlong(directionOf(angle + Math.PI / 2), z, depth * concreteSlope(concrete, second));
      const chord = (concreteStress(concrete, first) - concreteStress(concrete, second)) / (2 * radius);
      const turning = radius > 1e-12 ? Math.max(chord, 0.01 * concrete.modulus) : concreteSlope(concrete, first);
      addAlong([-Math.sin(2 * angle), Math.sin(2 * angle), Math.cos(2 * angle)], z, (depth * turning) / 2);
    }
  }

  commit(): void {}

  /** The two principal strains of the top face and of the bottom one, at the last trial. */
  faceStrains(): [number, number][] {
    return [-0.5, 0.5].map((side) => {
      const [x, y, shear] = [0, 1, 2].map((k) => this.last[k] + side * this.layup.thickness * this.last[3 + k]);
      const radius = Math.hypot(x - y, shear) / 2;
      return [(x + y) / 2 + radius, (x + y) / 2 - radius];
    });
  }

  private alongSheet(s: number, strain: ArrayLike<number>): number {
    const { level } = this.layup.sheets[s];
    let along = 0;
    for (let k = 0; k < 3; k++) along += this.directions[3 * s + k] * (strain[k] + level * strain[3 + k]);
    return along;
  }
}

const directionOf = (angle: number): number[] => [Math.cos(angle) ** 2, Math.sin(angle) ** 2, Math.sin(2 * angle) / 2];

/** Of an elastic plate with no bars, on the same six strains. */
export function plainMatrix(modulus: number, nu: number, thickness: number): number[] {
  const sheet = sheetMatrix((modulus * thickness) / (1 - nu * nu), nu);
  return Array.from({ length: 36 }, (_, k) => {
    const [row, column] = [Math.floor(k / 6), k % 6];
    if (row < 3 !== column < 3) return 0;
    return sheet[3 * (row % 3) + (column % 3)] * (row < 3 ? 1 : thickness ** 2 / 12);
  });
}
