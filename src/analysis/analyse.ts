import { setImmediate } from 'node:timers/promises';
import { type CaseSolution, solveLinear } from '../engine/analyses/linear.js';
import { EngineError } from '../engine/engine-error.js';
import { MatrixTooLarge } from '../engine/solver/workspace.js';
import { InputError } from '../model/input-error.js';
import { isGravity, type LoadCase } from '../model/load-case.js';
import { type Equilibrium, LEAST_LOAD } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import { mergeNotes, NO_NOTES } from '../model/stage-notes.js';
import type { Structure } from '../model/structure.js';
import { bareBeams, withLimpBearingSlabs } from './bearing-slabs.js';
import { freeSwayNotes } from './free-sway.js';
import { buildingsAfloat, stayingDown } from './ground/buoyancy.js';
import { subgradeUnder } from './ground/ground.js';
import { pileNotes } from './ground/piles.js';
import { solveSingly } from './one-way/solve-singly.js';
import { misgivingsAbout } from './plausibility.js';
import type { AnalysisOptions, Solution, Unsolved } from './solution.js';
import { type Stable, solveStable } from './stabilise.js';
import { AT_ONCE, stagingOf } from './staging.js';
import { stiffnessAssumptions } from './stiffness.js';
import { braceAssumptions } from './stiffness-choices.js';
import { type SolvedCase, superposition } from './superposition.js';
import { wholeBuilding } from './sway/stability.js';
import { type SwayStudy, softened, studySway } from './sway/study.js';

/** The largest mismatch of loads and reactions, over the load, that a solution may have. */
const BALANCE = 1e-6;

/** Analyses all load cases at once: to first order, and to second order too where the building sways enough. */
export async function analyse(
  structure: Structure,
  cases: readonly LoadCase[],
  options: AnalysisOptions,
): Promise<Solution | Unsolved> {
  try {
    const stable = await solveStable(structure, cases, options);
    return stable.status === 'solved' ? await solutionOf(stable, structure, cases, options) : stable;
  } catch (error) {
    if (error instanceof MatrixTooLarge) throw new InputError(error.message);
    if (!(error instanceof EngineError)) throw error;
    return unsolved('unsolvable', `The analysis model could not be solved: a ${error.subject} of it ${error.problem}.`);
  } finally {
    // The solver's working memory is held weakly, and so cannot be collected until the event loop has turned.
    await setImmediate();
  }
}

function unsolved(kind: string, message: string): Unsolved {
  return { status: 'unsolved', reason: message, findings: [{ kind, message, elements: [] }] };
}

async function solutionOf(
  stable: Stable,
  structure: Structure,
  cases: readonly LoadCase[],
  given: AnalysisOptions,
): Promise<Solution | Unsolved> {
  const { translation, loads, solved } = stable;
  const equilibrium = cases.map(({ id }, c) => equilibriumOf(id, solved.cases[c]));
  const unbalanced = equilibrium.find((row) => !isBalanced(row));
  if (unbalanced) return unsolved('equilibrium', `Reactions do not balance the load case "${unbalanced.case}".`);

  const afloat = buildingsAfloat(structure, cases, (c, node) => solved.cases[c].reactions[6 * node + 2]);
  const held = stayingDown(given.whole?.rules ?? [], cases, afloat);
  const options = { ...given, whole: given.whole && { ...given.whole, rules: held.rules } };
  const whole = options.settings.loads.actions === 'all' ? options.whole : undefined;
  let study = whole && studySway(structure, cases, stable, whole.rules, options);
  stable.factored.factor.dispose();
  const staging = study ? await stagingOf(structure, cases, stable, study.loads, options) : AT_ONCE;

  const limp = withLimpBearingSlabs(structure, translation);
  const second = limp && (await solveLinear(limp.model, loads, options));
  const unrelieved = second?.status === 'solved' ? second.cases : undefined;
  const superposed = (byCase: readonly SolvedCase[]): Solution['under'] =>
    superposition(translation, byCase, unrelieved ? bareBeams(structure) : new Set());
  const completed = (atOnce: readonly CaseSolution[]): SolvedCase[] =>
    staging.apply(atOnce.slice(0, cases.length)).map((one, c) => ({
      ...one,
      id: cases[c].id,
      loads: loads[c],
      // Whatever leaning and stages add to the displacements, they add to these too.
      unrelieved: unrelieved?.[c].displacements.map(
        (u, k) => u + (one.displacements[k] - solved.cases[c].displacements[k]),
      ),
    }));
  const upright = completed(solved.cases);
  const firstOrder = superposed(upright);
  const letGo = async (swaying?: SwayStudy) => {
    const leaned = swaying?.secondOrder && completed(swaying.secondOrder);
    const linear = { under: firstOrder, secondOrder: leaned && superposed(leaned) };
    const singly = await solveSingly(structure, cases, { ...linear, translation, leaning: swaying?.leaning }, options);
    if (!singly) return { ...linear, singly };
    const released = (byCase: readonly SolvedCase[]): Solution['under'] => superposed([...byCase, ...singly.cases]);
    return { under: released(upright), secondOrder: leaned && released(leaned), singly };
  };
  let outcome = await letGo(study);
  if (study && outcome.singly?.softening) {
    study = await softened(study, outcome.singly.softening, stable, options);
    if (study.secondOrder && !outcome.secondOrder) outcome = await letGo(study);
  }
  const { under, secondOrder, singly } = outcome;
  options.advance?.('Finding drifts and the load on each storey');
  const stability = whole && study && wholeBuilding(structure, cases, { study, ...outcome }, whole, options);
  const sway = mergeNotes([...(stability ? [freeSwayNotes(stable.freeSway), stability] : []), singly ?? NO_NOTES]);
  const misgivings = misgivingsAbout(
    structure,
    under(Object.fromEntries(cases.filter(isGravity).map(({ id }) => [id, 1]))),
  );
  const ground = mergeNotes([translation.ground.notes, pileNotes(structure, options.settings)]);
  const sharing = structure.joints
    .filter(({ type, members: [, slab] }) => type === 'bearing' && !(unrelieved && limp?.slabs.has(slab)))
    .flatMap((joint) => joint.members);
  return {
    status: 'solved',
    dof: solved.dof,
    fixings: stable.fixings,
    limpSlabs: unrelieved && limp?.slabs,
    equilibrium,
    assumptions: [
      ...stiffnessAssumptions(structure.members, options.code),
      ...braceAssumptions(structure.members, options.settings),
      ...ground.assumptions,
      ...held.assumptions,
      ...staging.assumptions,
      ...sway.assumptions,
    ],
    findings: [...misgivings.findings, ...sway.findings, ...stable.findings],
    doubts: [
      ...misgivings.doubts,
      ...ground.doubts,
      ...held.doubts,
      ...sway.doubts,
      { reason: 'joints fixed to stop a mechanism', members: stable.moving.map((member) => member.index) },
      { reason: 'slab and beam share load by their stiffness', members: sharing },
    ],
    subgradeUnder: subgradeWith(options.settings),
    under,
    secondOrder,
    singly: singly && { rules: singly.rules, lifting: singly.lifting },
    rules: options.whole?.rules,
    stability,
  };
}

/** Made apart, since a closure keeps all that its function's other closures use: there, the whole assembly. */
const subgradeWith =
  (settings: Settings): Solution['subgradeUnder'] =>
  (support) =>
    subgradeUnder(support, settings);

function equilibriumOf(id: string, { applied, reactions }: CaseSolution): Equilibrium {
  const sums: [number, number, number] = [0, 0, 0];
  for (let at = 0; at < reactions.length; at += 6) for (let k = 0; k < 3; k++) sums[k] += reactions[at + k];
  return { case: id, applied, reactions: sums };
}

function isBalanced({ applied, reactions }: Equilibrium): boolean {
  return (
    Math.hypot(...applied.map((load, k) => load + reactions[k])) <=
    BALANCE * Math.max(Math.hypot(...applied), LEAST_LOAD)
  );
}
