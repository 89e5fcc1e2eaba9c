// What the factorised building says of its sway: its critical load, its frequencies, and its second-order forces.

import { type CaseSolution, withFactored } from '../../engine/analyses/linear.js';
import { assembleLoads } from '../../engine/analyses/loads.js';
import { solveLeaning } from '../../engine/analyses/second-order.js';
import type { Squares } from '../../engine/analyses/squares.js';
import { addMultiple } from '../../engine/vectors.js';
import { type CombinationRule, combinationOf, weightChoices } from '../../model/combination-rule.js';
import type { Action, LoadCase } from '../../model/load-case.js';
import { isUpright } from '../../model/member.js';
import type { LimitState } from '../../model/results.js';
import type { Frequency } from '../../model/stability.js';
import type { MeshedMember, Structure } from '../../model/structure.js';
import type { Softening } from '../one-way/softening.js';
import type { AnalysisOptions } from '../solution.js';
import type { Stable } from '../stabilise.js';
import { crackedShare } from '../stiffness-choices.js';
import { type Buckling, type BucklingMode, swayBuckling } from './buckling.js';
import { type Lift, leaningMatrix, liftsOf } from './lifts.js';
import { swayVibration } from './vibration.js';

export interface SwayStudy extends Omit<Buckling, 'standing'> {
  readonly vibration: readonly (Frequency & { readonly shape: Float64Array })[];
  readonly lifts: readonly Lift[];
  /** By load case: the two slopes of each lift, and six loads a node. */
  readonly slopes: readonly Float64Array[];
  readonly loads: readonly Float64Array[];
  /** By load case, where the critical factor asks for it. */
  readonly secondOrder?: readonly CaseSolution[];
  /** The geometric stiffness that those hold. */
  readonly leaning: Squares;
  /** The building's mode once bases have lifted or rods are slack, where that is lower than `whole`. */
  readonly softest?: BucklingMode;
}

/** Of the second-order part of the displacements. */
const TOLERANCE = 1e-3;
const WEIGHTS: readonly Action[] = ['permanent', 'imposed', 'snow'];

export function studySway(
  structure: Structure,
  cases: readonly LoadCase[],
  { translation, loads: given, solved, factored }: Stable,
  rules: readonly CombinationRule[],
  { code, settings, advance }: AnalysisOptions,
): SwayStudy {
  const { stiffnessShare, frameShares, bracedFactor } = code.compression.bracing;
  const motions = cases.map((_, c) => solved.cases[c].displacements);
  const forcesAlone = given.map((own) => ({ ...own, strains: undefined, movements: undefined }));
  const loads = assembleLoads(factored.assembly, forcesAlone).map(({ forces }) => forces);
  const heaviest = (state: LimitState, byCase: readonly Float64Array[]): Float64Array[] =>
    rules
      .filter(({ limitState }) => limitState === state)
      .map((rule) => {
        const { factors } = combinationOf(rule, weightChoices(rule));
        const sum = new Float64Array(byCase[0].length);
        for (const [c, { id, action }] of cases.entries())
          if (factors[id] && WEIGHTS.includes(action)) addMultiple(sum, byCase[c], factors[id]);
        return sum;
      });

  const lifts = liftsOf(structure, translation, factored.assembly, heaviest('ultimate', motions));
  const applied = cases.map((_, c) => Float64Array.of(-solved.cases[c].applied[2]));
  const weight = Math.max(...heaviest('ultimate', applied).map(([sum]) => sum));
  const keeps = (member: MeshedMember): number =>
    member.material.family === 'concrete' && crackedShare(member, settings) === undefined ? stiffnessShare : 1;
  // A stiffness from the settings is not the code's.
  const isAsCoded = frameShares && structure.members.every((member) => crackedShare(member, settings) === undefined);
  const inFrame = (member: MeshedMember): keyof NonNullable<typeof frameShares> =>
    member.material.family !== 'concrete' ? 'other' : isUpright(member) ? 'uprightConcrete' : 'levelConcrete';
  advance?.('Finding the critical load');
  const { standing, ...buckling } = swayBuckling({
    factored,
    members: structure.members,
    joints: structure.joints,
    lifts,
    weight,
    keeps,
    keepsInFrame: isAsCoded ? { member: (member) => frameShares[inFrame(member)], soil: frameShares.other } : undefined,
  });

  const firstOrder = given.map((own, c) => ({ loads: own, displacements: motions[c] }));
  if (standing.factor < bracedFactor) advance?.('Solving to second order');
  const second =
    standing.factor < bracedFactor ? solveLeaning(factored, standing.matrix, firstOrder, TOLERANCE) : undefined;
  const slopes = leaningMatrix(lifts);
  advance?.('Finding the natural frequencies');
  return {
    ...buckling,
    // The iteration has met a mode under one that the search missed, and cannot say where.
    fallen: second && second.status !== 'solved' ? new Set(structure.members) : buckling.fallen,
    vibration: swayVibration(factored, heaviest('quasi-permanent', loads)[0]),
    lifts,
    leaning: standing.matrix,
    slopes: motions.map((motion) => slopes.measure(motion)),
    loads,
    secondOrder: second?.status === 'solved' ? second.cases : undefined,
  };
}

/** The study with what letting go does to its factor, and with second-order forces if only that calls for them. */
export async function softened(
  study: SwayStudy,
  { mode, tips }: Softening,
  { translation, loads, solved }: Stable,
  options: AnalysisOptions,
): Promise<SwayStudy> {
  const { whole, leaning } = study;
  const movement = 'sways on lifted bases or slack rods';
  const softest = whole && mode && mode.factor < whole.factor ? { ...whole, ...mode, movement } : undefined;
  const leans = tips || (mode !== undefined && mode.factor < options.code.compression.bracing.bracedFactor);
  if (study.secondOrder || !leans) return { ...study, softest };
  const firstOrder = loads.map((own, c) => ({ loads: own, displacements: solved.cases[c].displacements }));
  const second = await withFactored(translation.model, options, (factored) =>
    solveLeaning(factored, leaning, firstOrder, TOLERANCE),
  );
  return { ...study, softest, secondOrder: second.status === 'solved' ? second.cases : undefined };
}
