// One-way parts on the factor of a model in which they act both ways. A part that lets go is the same as one that is
// given a free deformation, and the deformations that do so minimise the energy: conjugate gradients find them.
import { addMultiple, inner } from '../vectors.js';
import { Condensed } from './condensed.js';
import type { Factored } from './linear.js';
import { type Measure, Squares } from './squares.js';

export interface OneWayPart {
  /** Its deformation, positive the way that it can act. */
  readonly measure: Measure;
  /** As the model has it, N/m. */
  readonly stiffness: number;
  /** How many times as stiff it truly is while it acts. */
  readonly acting: number;
}

interface LetGo {
  /** By part, m: the free deformation that leaves it with its true force. Nothing, if the iteration did not settle. */
  readonly free?: Float64Array;
  /** The same, each time that some parts ran away. Those were then made to act both ways. */
  readonly runaways: readonly Float64Array[];
}

/** m. A part that opens further than this has nothing to stop it. */
const WIDEST_GAP = 0.1;
/** Of that. Parts that have opened this far go with a runaway. */
const CARRIED_ALONG = 0.05;
const MOST_RUNAWAYS = 8;
const MOST_STEPS = 400;
/** Of the forces that were out of balance at first. */
const SETTLED = 1e-4;

/** `starts` hold each part's force over its stiffness in the linear solution, which includes `leaning` if that is given. */
export function letGo(
  factored: Factored,
  parts: readonly OneWayPart[],
  starts: readonly Float64Array[],
  leaning = new Squares(),
): LetGo[] {
  const matrix = leaning.substituted((freedom) => [[freedom, 1]]);
  for (const { stiffness, measure } of parts) matrix.add(stiffness, measure);
  const condensed = new Condensed(factored, matrix);
  const descents = starts.map((start) => new Descent(condensed, parts, start));
  let open = descents;
  for (let step = 0; open.length > 0 && step < MOST_STEPS; step++) {
    const residuals = open.map((descent) => descent.residual());
    const responses = condensed.respond(residuals);
    open = open.filter((descent, i) => descent.advance(residuals[i], responses[i]));
  }
  return descents.map(({ free, runaways }) => ({ free, runaways }));
}

/** Polak and Ribière's iteration for one load, preconditioned by the stiffness K. */
class Descent implements LetGo {
  free?: Float64Array;
  readonly runaways: Float64Array[] = [];
  /** The measures begin with the leaning ones, which count from the linear solution. */
  private readonly firstPart: number;
  /** By measure: the free deformation for each metre of it, when it is negative and when positive. */
  private readonly whenOpen: Float64Array;
  private readonly whenActing: Float64Array;
  private readonly values: Float64Array;
  /** K × the motion so far, and K × the direction, which the recurrence gives without a product. */
  private readonly resisted: Float64Array;
  private readonly pushed: Float64Array;
  private readonly direction: Float64Array;
  private last?: { readonly response: Float64Array; readonly energy: number };
  private firstEnergy = 0;

  constructor(
    private readonly condensed: Condensed,
    parts: readonly OneWayPart[],
    private readonly start: Float64Array,
  ) {
    const count = condensed.matrix.weights.length;
    this.firstPart = count - parts.length;
    this.whenOpen = new Float64Array(count).fill(1);
    this.whenActing = this.whenOpen.map((one, i) => (i < this.firstPart ? one : 1 - parts[i - this.firstPart].acting));
    this.values = new Float64Array(count);
    this.values.set(start, this.firstPart);
    [this.resisted, this.pushed, this.direction] = [0, 1, 2].map(() => new Float64Array(condensed.size));
  }

  residual(): Float64Array {
    const forces = this.condensed.matrix.forces(this.freed(), this.condensed.size);
    addMultiple(forces, this.resisted, -1);
    return forces;
  }

  /** Takes one step, and tells whether another is needed. */
  advance(residual: Float64Array, response: Float64Array): boolean {
    const { direction, pushed, last } = this;
    const energy = inner(residual, response);
    this.firstEnergy ||= energy;
    if (energy <= SETTLED ** 2 * this.firstEnergy) {
      this.free = this.freed().slice(this.firstPart);
      return false;
    }
    const kept = last ? Math.max(0, (energy - inner(residual, last.response)) / last.energy) : 0;
    this.last = { response, energy };
    for (let k = 0; k < direction.length; k++) {
      direction[k] = response[k] + kept * direction[k];
      pushed[k] = residual[k] + kept * pushed[k];
    }
    const rates = this.condensed.matrix.measure(direction);
    const length = this.stepLength(rates, inner(direction, residual), inner(direction, pushed));
    if (!Number.isFinite(length)) return false;
    addMultiple(this.values, rates, length);
    addMultiple(this.resisted, pushed, length);
    const free = this.freed().subarray(this.firstPart);
    return free.every((gap) => gap > -WIDEST_GAP) || this.restart(free);
  }

  private share(i: number, value: number): number {
    return value > 0 ? this.whenActing[i] : this.whenOpen[i];
  }

  private freed(): Float64Array {
    return this.values.map((value, i) => this.share(i, value) * value);
  }

  /** Newton's method within a bracket, on a slope of the energy that is straight between the changes of state. */
  private stepLength(rates: Float64Array, descent: number, curvature: number): number {
    const { values } = this;
    const { weights } = this.condensed.matrix;
    const fastest = rates.subarray(this.firstPart).reduce((most, rate) => Math.max(most, Math.abs(rate)), 0);
    let [low, high, length] = [0, (2 * WIDEST_GAP) / fastest, 0];
    for (let tries = 0; tries < 40; tries++) {
      let [slope, bend] = [descent - length * curvature, curvature];
      for (let i = 0; i < values.length; i++) {
        const value = values[i] + length * rates[i];
        const share = this.share(i, value);
        slope += weights[i] * rates[i] * (share * value - this.share(i, values[i]) * values[i]);
        bend -= weights[i] * rates[i] ** 2 * share;
      }
      if (Math.abs(slope) <= 1e-9 * descent) break;
      if (slope > 0) low = length;
      else high = length;
      const next = length + slope / bend;
      length = next > low && next < high ? next : (low + high) / 2;
    }
    return length;
  }

  /** Holds what ran away, so that the rest of the model can still be solved. */
  private restart(free: Float64Array): boolean {
    const ran = free.map((gap) => (gap < -CARRIED_ALONG * WIDEST_GAP ? gap : 0));
    this.runaways.push(ran);
    for (const [i, gap] of ran.entries()) if (gap < 0) this.whenOpen[this.firstPart + i] = 0;
    this.values.fill(0).set(this.start, this.firstPart);
    this.resisted.fill(0);
    [this.last, this.firstEnergy] = [undefined, 0];
    return this.runaways.length < MOST_RUNAWAYS;
  }
}
