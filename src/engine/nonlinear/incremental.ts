// Equilibrium under a load that grows in steps.
import { addMultiple, inner } from '../vectors.js';
import type { Algorithm, System } from './parts.js';

interface Tolerances {
  /** The residual over the load: the step's own, or all of it so far. */
  readonly force: number;
  readonly against: 'step' | 'total';
  /** The last correction over the whole motion. */
  readonly motion: number;
  readonly iterations: number;
}

export interface Stepping {
  /** Ascending multiples of the load, at each of which equilibrium is wanted. */
  readonly factors: readonly number[];
  readonly algorithm: Algorithm;
  readonly tolerances: Tolerances;
  /** How often a step that fails may be halved. */
  readonly cutBacks: number;
  /** The most iterations over all steps. */
  readonly budget?: number;
  /** The size of the load that residuals are set against, where that is not its norm. */
  readonly loadSize?: number;
  /** Equilibrium that was reached before. */
  readonly from?: Pick<Balanced, 'factor' | 'motion'>;
  /** Called in each committed state. */
  readonly onStep?: (step: Balanced) => void;
  /** Called in the state that it gives up in. */
  readonly onStop?: () => void;
}

interface Balanced {
  readonly factor: number;
  readonly motion: Float64Array;
  readonly iterations: number;
}

/** Only `strain-limit` is a collapse: a sound structure may also run out of iterations. */
export type Stop = 'strain-limit' | 'not-converged';

export interface Path {
  readonly steps: readonly Balanced[];
  /** The last factor that was carried. */
  readonly reached: number;
  /** With those of steps that failed. */
  readonly iterations: number;
  /** Why the last of the factors was not reached, and the least factor that was not carried. */
  readonly stopped?: { readonly why: Stop; readonly at: number };
}

/** Iteration that has run this far past a limit of strain will not come back. */
const RUNAWAY = { every: 20, spent: 5 };

const sizeOf = (vector: Float64Array): number => Math.sqrt(inner(vector, vector));

/** What is left unbalanced in one step is carried into the next. The system is left in the last state that it carried. */
export function followLoad(system: System, load: Float64Array, stepping: Stepping): Path {
  const { factors, algorithm, tolerances, cutBacks, budget = Infinity, loadSize = sizeOf(load), onStep } = stepping;
  let { factor: reached, motion: held } = stepping.from ?? { factor: 0, motion: new Float64Array(system.size) };
  const residual = new Float64Array(system.size);
  const steps: Balanced[] = [];
  let total = 0;

  const unbalance = (motion: Float64Array, factor: number): number => {
    system.resist(motion, residual);
    for (let k = 0; k < residual.length; k++) residual[k] = factor * load[k] - residual[k];
    return sizeOf(residual);
  };
  const balance = (factor: number): Balanced | Stop => {
    const allowed = tolerances.force * loadSize * (tolerances.against === 'step' ? factor - reached : factor);
    const [motion, correct] = [held.slice(), algorithm(system)];
    let left = unbalance(motion, factor);
    for (let iterations = 1; iterations <= tolerances.iterations && Number.isFinite(left); iterations++) {
      if (total >= budget) break;
      total++;
      const correction = correct(residual);
      addMultiple(motion, correction, 1);
      left = unbalance(motion, factor);
      if (iterations % RUNAWAY.every === 0 && system.spent() > RUNAWAY.spent) break;
      if (!(left <= allowed && sizeOf(correction) <= tolerances.motion * sizeOf(motion))) continue;
      return system.spent() > 1 ? 'strain-limit' : { factor, motion, iterations };
    }
    return 'not-converged';
  };

  for (const target of factors) {
    let [stride, cuts] = [target - reached, 0];
    let isBroken = false;
    do {
      const factor = target - reached < stride * (1 + 1e-9) ? target : reached + stride;
      const found = balance(factor);
      if (typeof found === 'string') {
        isBroken ||= found === 'strain-limit';
        if (cuts++ >= cutBacks || stride === 0) {
          stepping.onStop?.();
          system.resist(held, residual);
          return { steps, reached, iterations: total, stopped: { why: isBroken ? 'strain-limit' : found, at: factor } };
        }
        stride = (factor - reached) / 2;
        continue;
      }
      system.commit();
      [reached, held] = [factor, found.motion];
      steps.push(found);
      onStep?.(found);
    } while (reached < target);
  }
  return { steps, reached, iterations: total };
}

/** Equal steps up to `last`. */
export const evenSteps = (count: number, last = 1): number[] =>
  Array.from({ length: count }, (_, i) => (last * (i + 1)) / count);
