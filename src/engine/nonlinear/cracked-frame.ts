// A plane frame whose short bars take secant stiffnesses from their sections. What a secant cannot say, such as the
// lengthening of a cracked axis, creep and shrinkage, is put on the bar as a free strain.
import { barForces } from '../analyses/forces.js';
import { type CaseSolution, type Mechanism, solveCases, withFactored } from '../analyses/linear.js';
import { solveSecondOrder } from '../analyses/second-order.js';
import type { EngineLoadCase, EngineModel } from '../model.js';

/** Tension and sagging are positive. */
export interface PlaneForces {
  readonly axial: number;
  readonly moment: number;
}

export interface PlaneStrains {
  /** Of the bar's axis. */
  readonly strain: number;
  readonly curvature: number;
}

interface FrameOptions {
  /** The strains at the middle of a bar; null when its section cannot carry the forces. */
  respond(bar: number, forces: PlaneForces): PlaneStrains | null;
  readonly secondOrder: boolean;
  /** The least share of its first stiffness that a bar is given. It changes the path, and not the answer. */
  readonly leastShare: number;
  /** The mismatch of the frame's strains and the sections', over the strains. */
  readonly tolerance: number;
  readonly iterations: number;
}

export interface BalancedFrame extends CaseSolution {
  readonly status: 'solved';
  readonly iterations: number;
  /** At a fraction of a bar's length. */
  forces(bar: number, fraction: number): PlaneForces & { readonly shear: number };
  /** Each bar's secant bending stiffness, over its first. */
  readonly shares: readonly number[];
}

export type FrameOutcome =
  | BalancedFrame
  | Mechanism
  | { readonly status: 'not-converged' | 'unstable' }
  | { readonly status: 'section-fails'; readonly bar: number };

/** The frame bends about each bar's local y. */
export async function solveCrackedFrame(
  first: EngineModel,
  loads: EngineLoadCase,
  options: FrameOptions,
): Promise<FrameOutcome> {
  const rigidities = first.bars.map(({ material: { E }, section: { A, Iy } }) => [E * A, E * Iy]);
  // Two numbers a bar, for stretching and bending: the flexibility over the first one, and the free strain.
  const softness = new Float64Array(2 * first.bars.length).fill(1);
  const free = new Float64Array(softness.length);
  const ownLoads = first.bars.map((_, bar) => ({ bar: loads.bar?.filter((load) => load.bar === bar) }));
  let [relaxation, lastMismatch] = [1, Infinity];

  for (let iterations = 1; iterations <= options.iterations; iterations++) {
    const bars = first.bars.map((bar, b) => ({
      ...bar,
      section: { ...bar.section, A: bar.section.A / softness[2 * b], Iy: bar.section.Iy / softness[2 * b + 1] },
    }));
    const model = { ...first, bars };
    const strains = { bars: Float64Array.from(bars.flatMap((_, b) => [free[2 * b], 0, -free[2 * b + 1]])) };
    const solution = await withFactored(model, { threads: 1 }, (factored) =>
      options.secondOrder
        ? solveSecondOrder(factored, { ...loads, strains })
        : solveCases(factored, [{ ...loads, strains }]),
    );
    if (solution.status !== 'solved') return solution;
    const [solved] = solution.cases;
    const along = bars.map((_, b) => barForces(model, b, solved.displacements, ownLoads[b], strains));
    const forces: BalancedFrame['forces'] = (bar, fraction) => {
      const [axial, , shear, , moment] = along[bar](fraction);
      return { axial, moment: -moment, shear: -shear };
    };

    let [mismatch, size] = [0, 0];
    const wanted: { force: number; strain: number; held: number; rigidity: number }[] = [];
    for (const [b, pair] of rigidities.entries()) {
      const acting = forces(b, 0.5);
      const found = options.respond(b, acting);
      if (!found) return { status: 'section-fails', bar: b };
      for (const [k, rigidity] of pair.entries()) {
        const [force, strain] = k === 0 ? [acting.axial, found.strain] : [acting.moment, found.curvature];
        const held = (force * softness[2 * b + k]) / rigidity + free[2 * b + k];
        mismatch += rigidity * (strain - held) ** 2;
        size += rigidity * strain ** 2;
        wanted.push({ force, strain, held, rigidity });
      }
    }
    if (mismatch <= options.tolerance ** 2 * size)
      return { ...solved, status: 'solved', iterations, forces, shares: bars.map((_, b) => 1 / softness[2 * b + 1]) };
    relaxation = mismatch > lastMismatch ? Math.max(relaxation / 2, 0.05) : Math.min(1, 1.1 * relaxation);
    lastMismatch = mismatch;
    for (const [at, { force, strain, held, rigidity }] of wanted.entries()) {
      // Both ways take the secant in bending, since the axial force is often next to nothing.
      const bent = wanted[at | 1];
      const secant = (bent.strain * bent.rigidity) / bent.force;
      const target = secant > 0 ? Math.max(0.5, Math.min(secant, 1 / options.leastShare)) : softness[at];
      softness[at] += relaxation * (target - softness[at]);
      free[at] = held + relaxation * (strain - held) - (force * softness[at]) / rigidity;
    }
  }
  return { status: 'not-converged' };
}
