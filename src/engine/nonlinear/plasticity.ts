// Plasticity written in moments, by implicit return: along a bar, and in a plate.
import { CRACKED } from './layered-section.js';
import type { Material } from './parts.js';
import { sheetMatrix } from './point-element.js';

/** The moment at yield against the plastic curvature gathered so far, in straight pieces. */
export interface Hardening {
  readonly first: number;
  /** The plastic modulus of each piece, and where it ends. The last runs on, and its end is where the section breaks. */
  readonly pieces: readonly { readonly modulus: number; readonly until: number }[];
  /** The share of the hardening that moves the surface rather than swelling it. Default 0. */
  readonly kinematic?: number;
}

export const linearHardening = (first: number, modulus = 0, kinematic = 0): Hardening => ({
  first,
  pieces: [{ modulus, until: Infinity }],
  kinematic,
});

/** From the corners of a diagram of moment against whole curvature, the first of which ends its elastic part. */
export function hardeningOf(corners: readonly { readonly moment: number; readonly curvature: number }[]): Hardening {
  const flexibility = corners[0].curvature / corners[0].moment;
  let [moment, until] = [corners[0].moment, 0];
  const pieces = corners.slice(1).flatMap((corner) => {
    // A section that is weaker cracked than whole stays level: its fall would have no equilibrium under load.
    const rise = Math.max(0, corner.moment - moment);
    const length = corner.curvature - (moment + rise) * flexibility - until;
    if (!(length > 0)) return [];
    [moment, until] = [moment + rise, until + length];
    return { modulus: rise / length, until };
  });
  return {
    first: corners[0].moment,
    pieces: pieces.length > 0 ? pieces : [{ modulus: 0, until: corners[0].curvature }],
  };
}

function growthAt({ pieces }: Hardening, gathered: number): number {
  let growth = 0;
  for (let i = 0, from = 0; i < pieces.length && gathered > from; from = pieces[i++].until)
    growth += pieces[i].modulus * ((i === pieces.length - 1 ? gathered : Math.min(gathered, pieces[i].until)) - from);
  return growth;
}

function modulusAt({ pieces }: Hardening, gathered: number): number {
  for (let i = 0; i < pieces.length - 1; i++) if (gathered < pieces[i].until) return pieces[i].modulus;
  return pieces[pieces.length - 1].modulus;
}

const spentAt = ({ pieces }: Hardening, gathered: number): number => gathered / pieces[pieces.length - 1].until;

/** Keeps a matrix positive where nothing hardens, as a share of the elastic stiffness. */
const LEAST_MODULUS = 1e-7;
const MOST_ITERATIONS = 50;

/** One section of a bar. */
export class Hinge {
  /** Curvatures: the signed plastic one, and its gathered size. Then the centre of the elastic range. */
  trial = { plastic: 0, gathered: 0, centre: 0 };
  private held = this.trial;

  constructor(private readonly hardening: Hardening) {}

  get spent(): number {
    return spentAt(this.hardening, this.trial.gathered);
  }

  /** Plastic curvature per unit of moment, at the last trial. */
  flexibility(stiffness: number): number {
    if (this.trial === this.held) return 0;
    return 1 / Math.max(modulusAt(this.hardening, this.trial.gathered), LEAST_MODULUS * stiffness);
  }

  /** Returns to the surface, where the moment is `unrelieved` less `stiffness` times the plastic curvature. */
  flow(unrelieved: number, stiffness: number): void {
    const { hardening, held } = this;
    const { first, kinematic = 0 } = hardening;
    const before = growthAt(hardening, held.gathered);
    const relative = unrelieved - stiffness * held.plastic - held.centre;
    const excess = Math.abs(relative) - first - (1 - kinematic) * before;
    this.trial = held;
    if (!(excess > 0)) return;
    let [step, grown] = [0, 0];
    for (let i = 0; i < MOST_ITERATIONS; i++) {
      const left = excess - stiffness * step - grown;
      if (Math.abs(left) <= 1e-13 * Math.abs(relative)) break;
      step += left / (stiffness + modulusAt(hardening, held.gathered + step));
      grown = growthAt(hardening, held.gathered + step) - before;
    }
    const sign = Math.sign(relative);
    this.trial = {
      plastic: held.plastic + sign * step,
      gathered: held.gathered + step,
      centre: held.centre + sign * kinematic * grown,
    };
  }

  commit(): void {
    this.held = { ...this.trial };
    this.trial = this.held;
  }
}

interface PlasticSheet {
  /** E h³ / (12 (1 − ν²)). */
  readonly rigidity: number;
  readonly nu: number;
  readonly hardening: Hardening;
  /**
   * Plastic curvature across a lone moment, over that along it. Von Mises has 0.5, the default. With 0 the surface is
   * √(m1² + m2²), and no strip is stronger than its diagram.
   */
  readonly lateral?: number;
}

/** Of the state: the three moments lost to flow, the three of the surface's centre, and the gathered curvature. */
const [LOST, CENTRE, GATHERED] = [0, 3, 6];

/**
 * Mx, My and Mxy. It works in their mean, half their difference and the twist, where the elastic matrix and the surface
 * are both diagonal, so that the return is the root of one equation.
 */
export class PlasticPlate implements Material {
  readonly size = 3;
  readonly moments = [0, 0, 0];
  /** Curvatures along x and y that come with no moment, as from shrinkage. */
  readonly free = [0, 0];
  private readonly held = [0, 0, 0, 0, 0, 0, 0];
  /** Of the last trial: its step in gathered curvature, and its place on the surface. */
  private step = 0;
  private readonly normal = [0, 0, 0];

  constructor(private readonly sheet: PlasticSheet) {}

  get gathered(): number {
    return this.held[GATHERED] + this.step;
  }

  get spent(): number {
    return spentAt(this.sheet.hardening, this.gathered);
  }

  trial(curvature: Float64Array, moments: Float64Array): void {
    const { sheet, held, normal, free } = this;
    const { rigidity, nu, hardening, lateral = 0.5 } = sheet;
    const even = (rigidity * (1 + nu)) / 2;
    const odd = (rigidity * (1 - nu)) / 2;
    let mean = even * (curvature[0] + curvature[1] - free[0] - free[1]) - held[LOST];
    let half = odd * (curvature[0] - curvature[1] - free[0] + free[1]) - held[LOST + 1];
    let twist = odd * curvature[2] - held[LOST + 2];
    const p = mean - held[CENTRE];
    const q = half - held[CENTRE + 1];
    const t = twist - held[CENTRE + 2];
    const evenSquare = 2 * (1 - lateral) * p * p;
    const oddSquare = 2 * (1 + lateral) * (q * q + t * t);
    const before = growthAt(hardening, held[GATHERED]);
    const radius = hardening.first + (1 - (hardening.kinematic ?? 0)) * before;
    this.step = 0;
    if (evenSquare + oddSquare > radius * radius) {
      const evenRate = 2 * (1 - lateral) * even;
      const oddRate = 2 * (1 + lateral) * odd;
      let step = 0;
      let a = radius;
      let b = radius;
      for (let i = 0; i < MOST_ITERATIONS; i++) {
        const squared = evenSquare / (a * a) + oddSquare / (b * b);
        if (Math.abs(squared - 1) < 1e-11) break;
        const modulus = modulusAt(hardening, held[GATHERED] + step);
        const fall =
          (evenSquare * (modulus + evenRate)) / (a * a * a) + (oddSquare * (modulus + oddRate)) / (b * b * b);
        step += (squared * (Math.sqrt(squared) - 1)) / fall;
        const grown = radius + growthAt(hardening, held[GATHERED] + step) - before;
        a = grown + evenRate * step;
        b = grown + oddRate * step;
      }
      normal[0] = p / a;
      normal[1] = q / b;
      normal[2] = t / b;
      mean -= evenRate * step * normal[0];
      half -= oddRate * step * normal[1];
      twist -= oddRate * step * normal[2];
      this.step = step;
    }
    this.moments[0] = moments[0] = mean + half;
    this.moments[1] = moments[1] = mean - half;
    this.moments[2] = moments[2] = twist;
  }

  /** The consistent tangent. */
  stiffness(matrix: Float64Array, current: boolean): void {
    const { sheet, step, normal, held } = this;
    const { rigidity, nu, hardening } = sheet;
    if (!current || step === 0) {
      matrix.set(sheetMatrix(rigidity, nu));
      return;
    }
    const { moduli, weights } = this.diagonals();
    const modulus = Math.max(modulusAt(hardening, this.gathered), LEAST_MODULUS * rigidity);
    const swollen = hardening.first + growthAt(hardening, this.gathered);
    const grown = swollen - (hardening.kinematic ?? 0) * growthAt(hardening, held[GATHERED]);
    const spans = moduli.map((own, i) => grown + own * weights[i] * step);
    const along = moduli.map((own, i) => (own * weights[i] * normal[i]) / spans[i]);
    const fall = normal.reduce(
      (sum, n, i) => sum + (weights[i] * n * n * (modulus + moduli[i] * weights[i])) / spans[i],
      0,
    );
    const relief = (grown - modulus * step) / fall;
    const [even, odd, twist] = moduli.map((own, i) => (own * grown) / spans[i]);
    const flow = [along[0] + along[1], along[0] - along[1], along[2]];
    const kept = [even + odd, even - odd, 0, even - odd, even + odd, 0, 0, 0, twist];
    matrix.set(kept.map((value, k) => value - relief * flow[Math.floor(k / 3)] * flow[k % 3]));
  }

  commit(): void {
    const { held, step, normal, sheet } = this;
    if (step === 0) return;
    const { moduli, weights } = this.diagonals();
    const grown = growthAt(sheet.hardening, this.gathered) - growthAt(sheet.hardening, held[GATHERED]);
    for (let i = 0; i < 3; i++) {
      held[LOST + i] += moduli[i] * weights[i] * step * normal[i];
      held[CENTRE + i] += (sheet.hardening.kinematic ?? 0) * grown * normal[i];
    }
    held[GATHERED] += step;
    this.step = 0;
  }

  private diagonals(): { moduli: number[]; weights: number[] } {
    const { rigidity, nu, lateral = 0.5 } = this.sheet;
    const signs = [1, -1, -1];
    return {
      moduli: signs.map((sign) => (rigidity * (1 + sign * nu)) / 2),
      weights: signs.map((sign) => 2 * (1 - sign * lateral)),
    };
  }
}

/** A sum of `CRACKED`, for concrete whose "yield" begins at cracking. */
export const crackedFaces = (plates: readonly Pick<PlasticPlate, 'moments' | 'gathered'>[]): number =>
  plates.reduce(
    (faces, { gathered, moments: [x, y] }) => faces | (gathered > 0 ? CRACKED[x + y > 0 ? 'bottom' : 'top'] : 0),
    0,
  );
