// A section under sustained load, between its uncracked and its fully cracked state.
import type { MaterialModel, SagRules } from '../../codes/concrete-code.js';
import { lackOf } from '../../codes/missing-rules.js';
import type { Step } from '../../model/calculation.js';
import { type Check, notChecked } from '../../model/check.js';
import { remembered } from '../../model/remembered.js';
import type { Bar } from '../../sections/section.js';
import type { DesignContext } from '../context.js';
import { type Concrete, type ElasticState, elasticState, type Face, opposite } from './reinforced-section.js';
import { step } from './steps.js';

export interface AgedConcrete {
  readonly context: DesignContext;
  readonly rules: SagRules;
  readonly modulusSymbol: string;
  /** Short term. */
  readonly modulus: number;
  readonly creep: number;
  /** What has crept by the time that partitions are built. */
  readonly earlyCreep: number;
  readonly shrinkage: number;
  readonly crackingStress: number;
  readonly steps: readonly Step[];
}

/** By the code, or by a material `model` in its place. */
export function agedConcrete(
  area: number,
  dryingPerimeter: number,
  context: DesignContext,
  model?: MaterialModel,
): AgedConcrete {
  const { strengths, settings } = context;
  const code = model ?? context.code;
  const basis = { context, rules: code, modulusSymbol: model ? 'Ec' : 'Ecm' };
  if (lackOf(code.service)) {
    const fresh = { creep: 0, earlyCreep: 0, shrinkage: 0, steps: [] };
    const crackingStress = code.service.crackingStress(strengths.concrete);
    return { ...basis, modulus: code.elasticModulus(strengths.concrete), crackingStress, ...fresh };
  }
  const drying = context.drying(area, dryingPerimeter);
  const [creep, shrinkage] = [code.service.creep(drying), code.service.shrinkage(drying)];
  const modulus = code.elasticModulus(strengths.concrete);
  const crackingStress = code.service.crackingStress(strengths.concrete);
  const steps = [
    ...(model?.modulusSteps(strengths.concrete) ?? [step.stress('Ecm', modulus)]),
    step.stress('fctm', crackingStress),
    ...creep.steps,
    ...shrinkage.steps,
    step.stress('Ec,eff', modulus / (1 + creep.value), `${basis.modulusSymbol} / (1 + φ)`),
  ];
  const earlyCreep = code.service.creep({
    ...drying,
    age: drying.ageAtLoading + settings.concrete.partitionsAfter,
  }).value;
  return { ...basis, modulus, creep: creep.value, earlyCreep, shrinkage: shrinkage.value, crackingStress, steps };
}

/** The working of the sag that partitions never feel. */
export const earlySagSteps = (sag: number, { earlyCreep, context }: AgedConcrete): Step[] => [
  step.number(
    'φ1',
    earlyCreep,
    undefined,
    `creep in the ${context.settings.concrete.partitionsAfter} days before partitions are built`,
  ),
  step.length(
    'δ0',
    sag,
    `as δ, with Mg, φ1, ${context.code.materialModel ? 'β of first loading' : 'β = 1'} and no shrinkage`,
    'before partitions are built',
  ),
];

export interface LongTermSection {
  readonly uncracked: ElasticState;
  readonly cracked: ElasticState;
  /** At first loading, before creep has moved stress into the bars. */
  readonly crackingMoment: number;
  readonly creep: number;
}

/** One section, at any creep coefficient. */
export function creptSections(
  concrete: Concrete,
  bars: readonly Bar[],
  face: Face,
  { context, modulus, crackingStress }: AgedConcrete,
): (creep: number) => LongTermSection {
  const steelModulus = context.laws.steel.modulus;
  const fresh = elasticState(concrete, bars, { concreteModulus: modulus, steelModulus });
  const crackingMoment = (crackingStress * fresh.stiffness) / modulus / Math.abs(concrete[face] - fresh.axis);
  return remembered((creep: number): LongTermSection => {
    const crept = { concreteModulus: modulus / (1 + creep), steelModulus };
    const uncracked = creep === 0 ? fresh : elasticState(concrete, bars, crept);
    return { uncracked, cracked: elasticState(concrete, bars, crept, face), crackingMoment, creep };
  });
}

/** The growth of creep is rounded up to this, so that few sections need be solved. */
const GROWTH_STEP = 0.02;

/** The creep coefficient under a lasting moment that stretches `face`. `fresh` is the same section before any creep. */
export function creepUnder(
  moment: number,
  concrete: Concrete,
  face: Face,
  fresh: LongTermSection,
  { context: { strengths, settings }, rules, modulus, creep }: AgedConcrete,
): number {
  const { axis, stiffness } = moment > fresh.crackingMoment ? fresh.cracked : fresh.uncracked;
  const stress = (moment * modulus * Math.abs(concrete[opposite(face)] - axis)) / stiffness;
  const growth = rules.cracking.nonLinearCreep(strengths.concrete, stress, settings.concrete.ageAtLoading);
  return growth > 1 ? creep * GROWTH_STEP * Math.ceil(growth / GROWTH_STEP) : creep;
}

/** A sag that passes on what lies outside a material model's range is not checked. */
export function withinModel(
  checks: Check[],
  { context, creep }: AgedConcrete,
  sections: () => readonly LongTermSection[],
): Check[] {
  const reason = context.code.materialModel?.outOfRange(
    context.strengths.concrete,
    sections().reduce((most, own) => Math.max(most, own.creep / creep), 1),
  );
  return checks.map((check) =>
    reason && check.status === 'pass' ? notChecked(check.id, check.clause, reason) : check,
  );
}

/** Curvature per unit moment, when a `share` of the section behaves as cracked. */
export const meanFlexibility = ({ uncracked, cracked }: LongTermSection, share: number): number =>
  share / cracked.stiffness + (1 - share) / uncracked.stiffness;

export const meanShrinkage = ({ uncracked, cracked }: LongTermSection, share: number, aged: AgedConcrete): number =>
  aged.shrinkage * (share * cracked.shrinkageCurvature + (1 - share) * uncracked.shrinkageCurvature);

export const NON_LINEAR_CREEP = 'φnl';

/** `note` says which section this is. */
export function longTermSteps(
  section: LongTermSection,
  share: number,
  aged: AgedConcrete,
  note: string,
  shareFormula = aged.rules.service.crackedShareFormula,
): Step[] {
  const { nonLinearCreepFormula } = aged.rules.cracking;
  return [
    ...(section.creep > aged.creep
      ? [step.number(NON_LINEAR_CREEP, section.creep, nonLinearCreepFormula, 'in place of φ')]
      : []),
    step.moment('Mcr', section.crackingMoment, 'fctm W, uncracked with bars', note),
    step.number('ζ', share, shareFormula, note),
    step.stiffness('EI,I', section.uncracked.stiffness, 'Ec,eff I, uncracked with bars', note),
    step.stiffness('EI,II', section.cracked.stiffness, 'Ec,eff I, cracked', note),
    step.stiffness('EI,eff', 1 / meanFlexibility(section, share), '1 / (ζ/EI,II + (1 − ζ)/EI,I)', note),
    step.curvature('1/rcs', meanShrinkage(section, share, aged), 'εcs Es S / EI, weighted by ζ', note),
  ];
}
