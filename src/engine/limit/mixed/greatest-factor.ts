// What shells and solids share: the program round their elements, and the proof that fixed loads stand alone.
import { groupBy } from '../../../geometry/groups.js';
import type { Vec3 } from '../../../geometry/vector.js';
import { type Linear, times } from '../cone/linear.js';
import { minimise, type Optimum, type SolveOptions } from '../cone/minimise.js';
import { ConeProgram } from '../cone/program.js';
import { type Condition, yieldingOf } from '../criteria.js';
import type { Yielding } from '../results.js';
import { Balance, type Factored } from './balance.js';
import type { MixedLoading, MixedResult, MixedSupport } from './model.js';
import type { Simplex } from './simplex.js';

export interface Assembly {
  readonly program: ConeProgram;
  readonly balance: Balance;
  /** The body loads of a panel or a material. */
  readonly bodyOf: (part: number) => readonly Factored[];
}

export interface MixedElement<State> {
  readonly simplex: Simplex;
  readonly conditions: readonly Condition[];
  readonly state: (value: (of: Linear) => number) => State;
}

interface MixedProblem<State> {
  readonly nodes: readonly Vec3[];
  readonly supports: readonly MixedSupport[];
  readonly assemble: (assembly: Assembly) => MixedElement<State>[];
}

/** The solver is surest where the unknown factor is of the order of one. Another round starts from what it found. */
const [WELL_SCALED, ROUNDS] = [30, 3];

function solveAt<State>(
  { nodes, supports, assemble }: MixedProblem<State>,
  { fixed = [], scalable }: MixedLoading,
  size: number,
  options: SolveOptions,
): Promise<MixedResult<State & { yielding: Yielding[] }>> {
  const program = new ConeProgram();
  const factor = program.unknown(size);
  program.nonNegative(factor);
  const loads = [...fixed.map((load): Factored => [load, 1]), ...scalable.map((load): Factored => [load, factor])];
  const bodies = groupBy(loads, ([load]) => (load.kind === 'body' ? load.part : -1));
  const balance = new Balance(program, nodes);
  const elements = assemble({ program, balance, bodyOf: (part) => bodies.get(part) ?? [] });
  balance.addLoads(
    elements.map(({ simplex }) => simplex),
    loads,
  );
  balance.close(supports);
  const imposed = elements.map(({ conditions }) => conditions.flatMap((condition) => condition.impose(program)));
  const read = (optimum: Optimum) => ({
    loadFactor: Math.max(0, optimum.value(factor)),
    isLowerBound: false as const,
    elements: elements.map(({ state }, i) => ({ ...state(optimum.value), yielding: yieldingOf(imposed[i], optimum) })),
    mode: balance.mode(optimum),
    residuals: {
      equilibrium: balance.residual(optimum),
      yield: elements
        .flatMap(({ conditions }) => conditions)
        .reduce((most, { excess }) => Math.max(most, excess(optimum.value)), 0),
    },
  });
  return minimise(program, times(-1, factor), read, options);
}

/** `likely` is the order of the factor, as far as it is known. */
export async function greatestFactor<State>(
  problem: MixedProblem<State>,
  loading: MixedLoading,
  options: SolveOptions,
  likely = 1,
): Promise<MixedResult<State & { yielding: Yielding[] }>> {
  for (let [round, size] = [1, likely]; ; round++) {
    const found = await solveAt(problem, loading, size, options);
    const ratio = found.status === 'solved' ? found.loadFactor / size : 1;
    if (round === ROUNDS || ratio < 1e-6 || Math.max(ratio, 1 / ratio) < WELL_SCALED) return found;
    size *= ratio;
  }
}

/** Scalable loads can hold the fixed ones up, and then no smaller factor would be safe. */
export async function withFixedProved<State>(
  loading: MixedLoading,
  solve: (loading: MixedLoading) => Promise<MixedResult<State>>,
): Promise<MixedResult<State>> {
  if (loading.scalable.length === 0) return { status: 'unbounded', reason: 'there is no scalable load' };
  const alone = loading.fixed?.length ? await solve({ scalable: loading.fixed }) : undefined;
  if (alone?.status === 'solved' && alone.loadFactor < 1)
    return { status: 'infeasible', reason: 'the fixed loads alone cannot be carried' };
  return alone && alone.status !== 'solved' && alone.status !== 'unbounded' ? alone : solve(loading);
}
