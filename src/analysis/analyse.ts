import type { ConcreteCode } from '../codes/concrete-code.js';
import { type CaseSolution, type LinearSolution, solveLinear } from '../engine/analyses/linear.js';
import { EngineError } from '../engine/engine-error.js';
import type { LoadCase } from '../model/load-case.js';
import { elementIds, type Member } from '../model/member.js';
import type { Finding } from '../model/notes.js';
import type { Equilibrium } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import type { Joint, Structure, Support } from '../model/structure.js';
import { withFlexibleBearingSlabs } from './bearing-slabs.js';
import { engineLoads } from './engine-loads.js';
import { type Translation, translate } from './engine-model.js';
import { cureFor, describeModes } from './mechanisms.js';
import { misgivingsAbout } from './plausibility.js';
import { slackHinges } from './slack-hinges.js';
import type { Solution, Unsolved } from './solution.js';
import { stiffnessAssumptions } from './stiffness.js';
import { superposition } from './superposition.js';

export interface AnalysisOptions {
  readonly code: ConcreteCode;
  readonly settings: Settings;
  readonly threads?: number;
}

/** A solved model, and what had to be fixed to make it stand. */
interface Stable {
  readonly status: 'solved';
  readonly translation: Translation;
  readonly solved: LinearSolution;
  readonly fixings: ReadonlySet<Joint | Support>;
  readonly moving: ReadonlySet<Member>;
  readonly movements: ReadonlySet<string>;
}

/** The largest mismatch of loads and reactions, over the load, that a solution may have. */
const BALANCE = 1e-6;
const MOST_SLACK_ROUNDS = 3;

/** First-order linear analysis of all load cases at once. */
export async function analyse(
  structure: Structure,
  cases: readonly LoadCase[],
  options: AnalysisOptions,
): Promise<Solution | Unsolved> {
  try {
    const stable = await solveStable(structure, cases, options);
    return stable.status === 'solved' ? await solutionOf(stable, structure, cases, options) : stable;
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    return unsolved(
      'unsolvable',
      `The analysis model could not be solved: a ${error.subject} of it ${error.problem}.`,
      [],
    );
  }
}

function unsolved(kind: string, message: string, members: readonly Member[]): Unsolved {
  return { status: 'unsolved', reason: message, findings: [{ kind, message, elements: elementIds(members) }] };
}

const inWords = (movements: Iterable<string>): string => [...new Set(movements)].sort().join(', ');

async function solveStable(
  structure: Structure,
  cases: readonly LoadCase[],
  options: AnalysisOptions,
): Promise<Stable | Unsolved> {
  const [fixings, moving, movements] = [new Set<Joint | Support>(), new Set<Member>(), new Set<string>()];
  for (let slackRounds = 0; ; ) {
    const translation = translate(structure, options.code, options.settings, fixings);
    const solved = await solveLinear(
      translation.model,
      cases.map((loads) => engineLoads(structure, translation, loads)),
      options,
    );
    if (solved.status === 'solved') {
      const slack =
        slackRounds++ < MOST_SLACK_ROUNDS ? slackHinges(summed(solved), structure, translation, fixings) : [];
      if (slack.length === 0) return { status: 'solved', translation, solved, fixings, moving, movements };
      for (const joint of slack) fixings.add(joint);
      for (const index of slack.flatMap((joint) => joint.members)) moving.add(structure.members[index]);
      movements.add('swing on a pin');
      continue;
    }
    const modes = describeModes(solved, structure.members);
    const cure = cureFor(solved, structure, translation, fixings);
    if (cure.length === 0) {
      return unsolved(
        'mechanism',
        `The structure is a mechanism: parts of it are free to ${inWords(modes.movements)}.`,
        modes.moving,
      );
    }
    for (const place of cure) fixings.add(place);
    for (const member of modes.moving) moving.add(member);
    for (const movement of modes.movements) movements.add(movement);
  }
}

/** The displacements under all load cases together. */
function summed({ cases }: LinearSolution): Float64Array {
  return cases[0].displacements.map((_, k) => cases.reduce((sum, { displacements }) => sum + displacements[k], 0));
}

async function solutionOf(
  stable: Stable,
  structure: Structure,
  cases: readonly LoadCase[],
  options: AnalysisOptions,
): Promise<Solution | Unsolved> {
  const { translation, solved, fixings } = stable;
  const loads = cases.map((loadCase) => engineLoads(structure, translation, loadCase));
  const flexible = withFlexibleBearingSlabs(structure, translation);
  const forForces = flexible ? await solveLinear(flexible, loads, options) : solved;
  const [model, forces] =
    flexible && forForces.status === 'solved' ? [flexible, forForces] : [translation.model, solved];

  const equilibrium = cases.map(({ id }, c) => equilibriumOf(id, forces.cases[c]));
  const unbalanced = equilibrium.find((row) => !isBalanced(row));
  if (unbalanced) return unsolved('equilibrium', `Reactions do not balance the load case "${unbalanced.case}".`, []);

  const under = superposition(
    model,
    translation,
    cases.map(({ id }, c) => ({
      id,
      loads: loads[c],
      forces: forces.cases[c],
      displacements: solved.cases[c].displacements,
    })),
  );
  const misgivings = misgivingsAbout(structure, under(Object.fromEntries(cases.map(({ id }) => [id, 1]))));
  const bearers = structure.joints.filter(({ type }) => type === 'bearing').flatMap((joint) => joint.members);
  return {
    status: 'solved',
    dof: solved.dof,
    equilibrium,
    assumptions: stiffnessAssumptions(structure.members, options.code),
    findings: [...misgivings.findings, ...(fixings.size > 0 ? [cureFinding(stable, structure)] : [])],
    doubts: [
      ...misgivings.doubts,
      { reason: 'joints fixed to stop a mechanism', members: [...stable.moving].map((member) => member.index) },
      { reason: 'slab and beam share load by their stiffness', members: model === flexible ? [] : bearers },
    ],
    under,
  };
}

function cureFinding({ fixings, movements }: Stable, { members }: Structure): Finding {
  const fixed = [...fixings].flatMap((place) => ('members' in place ? place.members : [place.member]));
  const count = fixings.size === 1 ? 'One joint or base' : `${fixings.size} joints or bases`;
  return {
    kind: 'mechanism',
    message: `With its joints pinned, the structure is free to ${inWords(movements)}. ${count} of these elements had to be taken as fixed.`,
    elements: elementIds(fixed.map((index) => members[index])),
  };
}

function equilibriumOf(id: string, { applied, reactions }: CaseSolution): Equilibrium {
  const sums: [number, number, number] = [0, 0, 0];
  for (let at = 0; at < reactions.length; at += 6) for (let k = 0; k < 3; k++) sums[k] += reactions[at + k];
  return { case: id, applied, reactions: sums };
}

function isBalanced({ applied, reactions }: Equilibrium): boolean {
  return Math.hypot(...applied.map((load, k) => load + reactions[k])) <= BALANCE * Math.hypot(...applied);
}
