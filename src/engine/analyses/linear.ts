import type { Vec3 } from '../../geometry/vector.js';
import type { EngineLoadCase, EngineModel } from '../model.js';
import { type Assembly, assembleStiffness } from './assembly.js';
import { assembleLoads, type LoadVector } from './loads.js';
import { describeMechanism, type Mechanism } from './mechanism.js';
import { resistance, spreadSolution, springForces } from './resistance.js';
import { type Factor, factorizeStable } from './stability.js';

export type { Mechanism } from './mechanism.js';

export interface CaseSolution {
  /** Six numbers a node. */
  readonly displacements: Float64Array;
  /** Six numbers a node: what supports and springs exert on the structure. */
  readonly reactions: Float64Array;
  /** The resultant of the loads as given. */
  readonly applied: Vec3;
}

export interface LinearSolution {
  readonly status: 'solved';
  readonly dof: number;
  readonly cases: CaseSolution[];
}

/** Refinement ends when the residual is this share of the load, or a correction this share of the solution. */
const SETTLED = 1e-9;
const MOST_STEPS = 30;
/** A case has five vectors while it is solved, so a large model takes its cases in blocks of about so many numbers. */
const BLOCK_NUMBERS = 2 ** 24;
/** The solver takes four right-hand sides for the price of one. */
const LEAST_BLOCK = 4;

/** A model with its stiffness factorised, on which every analysis runs. */
export interface Factored {
  readonly status: 'factored';
  readonly assembly: Assembly;
  readonly factor: Pick<Factor, 'solve' | 'dispose'>;
}

export interface SolveOptions {
  readonly threads?: number;
  /** Told of each long step as it begins. */
  readonly advance?: (doing: string) => void;
}

const NO_EQUATIONS: Factored['factor'] = { solve: () => undefined, dispose: () => undefined };

/** The caller disposes of the factor. Throws an `EngineError` for a part that cannot be analysed. */
export async function factorModel(model: EngineModel, options: SolveOptions = {}): Promise<Factored | Mechanism> {
  options.advance?.('Assembling the stiffness');
  const assembly = assembleStiffness(model);
  if (assembly.matrix.size === 0) return { status: 'factored', assembly, factor: NO_EQUATIONS };
  options.advance?.(`Factorising ${assembly.matrix.size.toLocaleString('en')} equations`);
  const stability = await factorizeStable(assembly, options.threads);
  if ('freeMotions' in stability) return describeMechanism(assembly, stability.freeMotions);
  return factoredWith(assembly, stability.factor, options);
}

/** Disposing of the factor lets the assembly go too, which is as large. */
function factoredWith(assembly: Assembly | undefined, factor: Factor, { advance }: SolveOptions): Factored {
  let passes = 0;
  return {
    status: 'factored',
    get assembly() {
      if (!assembly) throw new Error('The factorisation has been disposed of');
      return assembly;
    },
    factor: {
      solve(rightHandSides, count) {
        advance?.(`Solving the equations, pass ${++passes}`);
        factor.solve(rightHandSides, count);
      },
      dispose() {
        assembly = undefined;
        factor.dispose();
      },
    },
  };
}

/** Factorises a model for the length of one piece of work. */
export async function withFactored<Result>(
  model: EngineModel,
  options: SolveOptions,
  work: (factored: Factored) => Result,
): Promise<Result | Mechanism> {
  const factored = await factorModel(model, options);
  if (factored.status === 'mechanism') return factored;
  try {
    return work(factored);
  } finally {
    factored.factor.dispose();
  }
}

export function solveCases(
  { assembly, factor }: Factored,
  cases: readonly EngineLoadCase[],
): LinearSolution | Mechanism {
  const solved: CaseSolution[] = [];
  const atOnce = LEAST_BLOCK * Math.max(1, Math.floor(BLOCK_NUMBERS / LEAST_BLOCK / assembly.fixed.length));
  while (solved.length < cases.length) {
    const loads = assembleLoads(assembly, cases.slice(solved.length, solved.length + atOnce));
    const states = loads.map((load) => new CaseState(assembly, load));
    const unsettled = refine(assembly, factor, states);
    // Refinement fails only along a motion that round-off outweighs, which is as good as free.
    if (unsettled) return describeMechanism(assembly, [unsettled]);
    for (const state of states) solved.push(state.result());
  }
  return { status: 'solved', dof: assembly.matrix.size, cases: solved };
}

/** Solves all load cases on one factorisation. */
export const solveLinear = (
  model: EngineModel,
  cases: readonly EngineLoadCase[],
  options: SolveOptions = {},
): Promise<LinearSolution | Mechanism> => withFactored(model, options, (factored) => solveCases(factored, cases));

/** Solves for the residual until every case settles. Returns the last correction of a case that does not. */
function refine(
  { matrix: { size } }: Assembly,
  factor: Factored['factor'],
  states: readonly CaseState[],
): Float64Array | undefined {
  const block = new Float64Array(size * states.length);
  const column = (i: number): Float64Array => block.subarray(i * size, (i + 1) * size);
  let open = states;
  for (let step = 0; open.length > 0; step++) {
    for (const [i, state] of open.entries()) state.writeResidual(column(i));
    factor.solve(block.subarray(0, open.length * size), open.length);
    const settled = open.map((state, i) => state.correct(column(i)));
    if (step === MOST_STEPS && settled.includes(false)) return column(settled.indexOf(false));
    open = open.filter((_, i) => !settled[i]);
  }
  return undefined;
}

class CaseState {
  private readonly solution: Float64Array;
  private displacements: Float64Array;
  private resisted: Float64Array;

  constructor(
    private readonly assembly: Assembly,
    private readonly load: LoadVector,
  ) {
    this.solution = new Float64Array(assembly.matrix.size);
    this.displacements = new Float64Array(load.forces.length);
    this.resisted = new Float64Array(load.forces.length);
  }

  writeResidual(residual: Float64Array): void {
    const { freedoms } = this.assembly;
    for (let k = 0; k < freedoms.length; k++) residual[k] = this.load.forces[freedoms[k]] - this.resisted[freedoms[k]];
  }

  /** Adds a correction, and tells whether the case has settled. */
  correct(correction: Float64Array): boolean {
    const { assembly, solution } = this;
    const { forces } = this.load;
    for (let k = 0; k < solution.length; k++) solution[k] += correction[k];
    this.displacements = spreadSolution(assembly, solution);
    this.resisted = resistance(assembly, this.displacements);

    let residual = 0;
    let load = 0;
    let change = 0;
    let motion = 0;
    for (let k = 0; k < solution.length; k++) {
      const freedom = assembly.freedoms[k];
      residual += Math.abs(forces[freedom] - this.resisted[freedom]);
      load += Math.abs(forces[freedom]);
      change += Math.abs(correction[k]);
      motion += Math.abs(solution[k]);
    }
    return residual <= SETTLED * load || change <= SETTLED * motion;
  }

  result(): CaseSolution {
    const { fixed } = this.assembly;
    const { resisted, load } = this;
    const { moved } = load;
    const displacements = moved ? this.displacements.map((u, k) => u + moved.imposed[k]) : this.displacements;
    const stretch = moved ? displacements.map((u, k) => u - moved.ground[k]) : displacements;
    const sprung = springForces(this.assembly, stretch);
    const reactions = new Float64Array(fixed.length);
    // Most of it is never written, and so takes no memory.
    for (let k = 0; k < fixed.length; k++) {
      if (fixed[k]) reactions[k] = resisted[k] - load.forces[k];
      else if (sprung[k] !== 0) reactions[k] = -sprung[k];
    }
    return { displacements, reactions, applied: load.applied };
  }
}
