// Solves a cone program, and lets nothing out as an optimum that its caller has not verified.
import { clarabel } from './clarabel.js';
import { evaluate, type Linear } from './linear.js';
import type { ConeProgram, Constraint, StandardForm } from './program.js';
import type { ConeSolver } from './solver.js';

export interface SolveOptions {
  /** For all attempts at one program. 600 unless given. */
  readonly seconds?: number;
  readonly solver?: ConeSolver;
}

/** No answer. None of these is a capacity. */
export interface Unsolved {
  /** `unverified`: the solver gave stresses that miss equilibrium or a yield condition. */
  readonly status: 'infeasible' | 'unbounded' | 'stalled' | 'unverified';
  readonly reason: string;
}

export interface Optimum {
  readonly iterations: number;
  value(of: Linear): number;
  /** Of a constraint's first row: how fast the least cost falls as a constant is added to that row. */
  multiplier(of: Constraint): number;
  /** Whether an inequality holds the optimum back. For a yield condition: whether the collapse mode strains it. */
  binds(constraint: Constraint): boolean;
}

/** The largest misses of a stress field, as shares of the strength. */
export interface Residuals {
  readonly equilibrium: number;
  readonly yield: number;
}

export const MOST_RESIDUAL = 1e-5;

/**
 * The solver stalls, and then gives nothing, where the multipliers are far from the order of one. So the cost is
 * weighted by the number of rows, and other weights are tried. A wider gap only costs capacity.
 */
const ATTEMPTS = [
  { weight: 0.05, gap: 1e-6 },
  { weight: 0.001, gap: 1e-4 },
  { weight: 0.3, gap: 1e-4 },
  { weight: 0.0001, gap: 1e-3 },
];

/** A multiplier under this share of the largest is what an interior point leaves behind. */
const LEAST_BINDING = 1e-4;

function optimumOf(program: ConeProgram, form: StandardForm, x: Float64Array, z: Float64Array, weight: number) {
  const { columnStarts, rowIndices, entries } = form;
  const slack = form.bounds.slice();
  for (let j = 0; j < x.length; j++)
    for (let k = columnStarts[j]; k < columnStarts[j + 1]; k++) slack[rowIndices[k]] -= entries[k] * x[j];
  // Multipliers have no limit where concrete without steel has a free edge, so the cost caps the measure.
  const costSize = weight * form.cost.reduce((sum, value) => sum + Math.abs(value), 0);
  const largest = Math.min(
    costSize,
    z.subarray(form.cones.zero).reduce((most, value) => Math.max(most, value), 0),
  );
  return {
    value: (of: Linear) => evaluate(of, x),
    multiplier: (of: Constraint) => (of.size === 0 ? 0 : z[program.rowOf(of)] / (of.divisor * weight)),
    binds(constraint: Constraint): boolean {
      if (constraint.size === 0) return false;
      const row = program.rowOf(constraint);
      let squares = 0;
      for (let k = row + 1; k < row + constraint.size; k++) squares += slack[k] ** 2;
      const room = slack[row] - Math.sqrt(squares);
      return largest > 0 && z[row] / largest > Math.max(LEAST_BINDING, 10 * room);
    },
  };
}

/** `read` turns an optimum into the caller's answer, and measures it against the problem without using the program. */
export async function minimise<Answer extends { readonly residuals: Residuals }>(
  program: ConeProgram,
  cost: Linear,
  read: (optimum: Optimum) => Answer,
  { seconds = 600, solver = clarabel }: SolveOptions = {},
): Promise<({ readonly status: 'solved' } & Answer) | Unsolved> {
  const infeasible: Unsolved = { status: 'infeasible', reason: 'no stress field carries the loads' };
  if (program.isContradictory) return infeasible;
  const form = program.standardForm(cost);
  const costSize = form.cost.reduce((sum, value) => sum + Math.abs(value), 0) || 1;
  const deadline = performance.now() + 1000 * seconds;
  let failure: Unsolved = { status: 'stalled', reason: 'the solver stalled before it reached an optimum' };
  for (const attempt of ATTEMPTS) {
    const weight = (attempt.weight * Math.max(form.bounds.length, 100)) / costSize;
    const settings = { gap: attempt.gap, seconds: Math.max(0, deadline - performance.now()) / 1000 };
    const answer = await solver({ ...form, cost: form.cost.map((value) => value * weight) }, settings);
    if (answer.status === 'infeasible') return infeasible;
    if (answer.status === 'unbounded') return { status: 'unbounded', reason: 'nothing can fail under these loads' };
    if (answer.status === 'stopped') return { status: 'stalled', reason: answer.reason };
    if (answer.status !== 'optimal') continue;
    const found = read({ ...optimumOf(program, form, answer.x, answer.z, weight), iterations: answer.iterations });
    const miss = Math.max(found.residuals.equilibrium, found.residuals.yield);
    if (miss <= MOST_RESIDUAL) return { status: 'solved', ...found };
    const what = found.residuals.yield === miss ? 'a yield condition' : 'equilibrium';
    const reason = `the solver's stresses miss ${what} by ${miss.toPrecision(2)} of the strength`;
    failure = { status: 'unverified', reason };
  }
  return failure;
}
