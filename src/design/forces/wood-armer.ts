import { effectIn, type Weighted } from '../../analysis/combination-search.js';
import { PER_CORNER, RESULTANT } from '../../analysis/solution.js';
import type { Envelope } from './envelope.js';

/** For every corner of every cell, the design moment of each layer of bars, in the order of `SLAB_LAYERS`. */
export interface MomentEnvelope {
  readonly moments: Float64Array;
  /** The combination that gives each moment. */
  readonly governing: readonly string[];
}

const unclamped = (along: number, across: number, twisting: number): number => {
  const twist = Math.abs(twisting);
  return along + (across + twist < 0 ? (twist * twist) / -across : twist);
};

/**
 * Wood's rules (Concrete 2(2), 1968) for one layer of bars, with tension on its face positive. The twisting moment
 * adds to both directions; where the bars across need nothing, these take the twist that is left.
 */
export function woodArmer(along: number, across: number, twisting: number): number {
  return Math.max(0, unclamped(along, across, twisting));
}

/** How that grows with the moment across, and with the twist. */
const byAcross = (across: number, twist: number): number => (across + Math.abs(twist) < 0 ? (twist / across) ** 2 : 0);
const byTwist = (across: number, twist: number): number =>
  across + Math.abs(twist) < 0 ? (2 * twist) / -across : twist < 0 ? -1 : 1;

const { nx, ny, nxy, mx, my, mxy } = RESULTANT;
const FORCES = 6;
const MOST_STEPS = 4;
const CLOSE = 0.002;
/** Of the moments. Less shear in the slab's plane needs no start of its own. */
const SLIGHT_SHEAR = 0.02;

/** The tension along a layer's bars. `forces` are in the order of `RESULTANT`. */
const pullAlong = (forces: ArrayLike<number>, axis: number): number =>
  woodArmer(forces[nx + axis], forces[nx + 1 - axis], forces[nxy]);

/** Each face takes half of the membrane forces, written as a moment. Compression is not relied on. */
const withPull = (forces: ArrayLike<number>, sign: number, axis: number, leverArms: readonly number[]): number =>
  sign * forces[mx + axis] + (pullAlong(forces, axis) * leverArms[axis]) / 2;

const signOf = (layer: number): number => (layer < 2 ? 1 : -1);

/** Of a layer, by its place in `SLAB_LAYERS`, under one set of forces. */
export function designMoment(forces: ArrayLike<number>, layer: number, leverArms: readonly number[]): number {
  const along = withPull(forces, signOf(layer), layer % 2, leverArms);
  const across = withPull(forces, signOf(layer), 1 - (layer % 2), leverArms);
  return woodArmer(along, across, forces[mxy]);
}

/** The same forces kept apart, for a section in service. */
export const momentAndPull = (forces: ArrayLike<number>, layer: number): { moment: number; axial: number } => ({
  moment: woodArmer(
    signOf(layer) * forces[mx + (layer % 2)],
    signOf(layer) * forces[mx + 1 - (layer % 2)],
    forces[mxy],
  ),
  axial: pullAlong(forces, layer % 2),
});

/** One layer of bars at one corner, and the worst combination that has been tried on it. */
class Layer {
  /** The membrane forces and moments of one load case after another. */
  readonly effects: Float64Array;
  moment = 0;
  worst: Weighted | undefined;
  private readonly forces = new Float64Array(FORCES);
  /** How the design moment grows with each force, about the combination that was tried last. */
  private readonly slopes = new Float64Array(FORCES);
  private readonly sum: Float64Array;
  /** Of each force, the sum of its magnitudes in all the cases. */
  private readonly sizes = new Float64Array(FORCES);
  private sign = 1;
  private axis = 0;

  constructor(
    private readonly envelope: Envelope,
    private readonly leverArms: readonly [number, number],
  ) {
    this.sum = new Float64Array(envelope.cases.length);
    this.effects = new Float64Array(FORCES * envelope.cases.length);
  }

  read(fields: readonly Float64Array[], corner: number): void {
    const { effects, sizes } = this;
    sizes.fill(0);
    for (let c = 0; c < fields.length; c++) {
      const field = fields[c];
      for (let k = 0; k < FORCES; k++) {
        const force = field[corner * PER_CORNER + k];
        effects[FORCES * c + k] = force;
        sizes[k] += Math.abs(force);
      }
    }
  }

  /** From each sense of the twists, it climbs to the combination that is worst along the slopes of the last. */
  search(layer: number): void {
    const { envelope, slopes } = this;
    this.sign = signOf(layer);
    this.axis = layer % 2;
    this.worst = undefined;
    if (envelope.all) {
      for (const combined of envelope.all) this.attempt(combined);
      return;
    }
    const half = this.leverArms[this.axis] / 2;
    const isSheared = half * this.sizes[nxy] > SLIGHT_SHEAR * this.sizes[mx + this.axis];
    for (let start = 0; start < (isSheared ? 4 : 2); start++) {
      for (let k = 0; k < FORCES; k++) slopes[k] = 0;
      slopes[mx + this.axis] = this.sign;
      slopes[mxy] = start & 1 ? 1 : -1;
      slopes[nx + this.axis] = half;
      if (isSheared) slopes[nxy] = start & 2 ? half : -half;
      let last: Weighted | undefined;
      for (let step = 0; step < MOST_STEPS; step++) {
        const next = envelope.greatestWeights(this.alongSlopes());
        if (next === last || next === this.worst) break;
        last = next;
        const expected = effectIn(next, this.sum);
        const moment = this.attempt(next);
        const margin = CLOSE * Math.abs(moment);
        // The slopes held there, or they promised more than it gave and still nothing new.
        if (moment < expected + margin && expected < Math.max(this.moment, 0) + margin) break;
      }
    }
  }

  /** Design's hottest loop, and so written out. */
  private alongSlopes(): Float64Array {
    const { sum, slopes, effects } = this;
    const byNx = slopes[nx];
    const byNy = slopes[ny];
    const byNxy = slopes[nxy];
    const byMx = slopes[mx];
    const byMy = slopes[my];
    const byMxy = slopes[mxy];
    for (let c = 0, at = 0; c < sum.length; c++, at += FORCES) {
      const membrane = byNx * effects[at + nx] + byNy * effects[at + ny] + byNxy * effects[at + nxy];
      sum[c] = membrane + byMx * effects[at + mx] + byMy * effects[at + my] + byMxy * effects[at + mxy];
    }
    return sum;
  }

  private attempt(combined: Weighted): number {
    const { forces, slopes, sign, axis, leverArms, effects } = this;
    const { cases, weights } = combined;
    for (let k = 0; k < FORCES; k++) {
      let force = 0;
      for (let i = 0; i < cases.length; i++) force += weights[i] * effects[FORCES * cases[i] + k];
      forces[k] = force;
    }
    const other = 1 - axis;
    const along = withPull(forces, sign, axis, leverArms);
    const across = withPull(forces, sign, other, leverArms);
    const moment = unclamped(along, across, forces[mxy]);
    // A moment that is not a number must reach the design, which refuses it.
    if (!this.worst || !(moment <= this.moment)) {
      this.moment = moment;
      this.worst = combined;
    }
    const half = along > sign * forces[mx + axis] ? leverArms[axis] / 2 : 0;
    slopes[mx + axis] = sign;
    slopes[mx + other] = sign * byAcross(across, forces[mxy]);
    slopes[mxy] = byTwist(across, forces[mxy]);
    slopes[nx + axis] = half;
    slopes[nx + other] = half * byAcross(forces[nx + other], forces[nxy]);
    slopes[nxy] = half * byTwist(forces[nx + other], forces[nxy]);
    return moment;
  }
}

/** `fields` hold the resultants of each load case. */
export function momentEnvelope(
  fields: readonly Float64Array[],
  envelope: Envelope,
  leverArm: number,
  leverArmY = leverArm,
): MomentEnvelope {
  const corners = fields[0].length / PER_CORNER;
  const moments = new Float64Array(4 * corners);
  const governing: string[] = [];
  const bars = new Layer(envelope, [leverArm, leverArmY]);
  for (let corner = 0; corner < corners; corner++) {
    bars.read(fields, corner);
    for (let layer = 0; layer < 4; layer++) {
      bars.search(layer);
      moments[4 * corner + layer] = Math.max(0, bars.moment);
      governing.push(bars.worst?.combination.name ?? '');
    }
  }
  return { moments, governing };
}
