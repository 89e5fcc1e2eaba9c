// Long-term sag of a span, in total and after its permanent load, from curvatures integrated along it.

import { lackOf } from '../../codes/missing-rules.js';
import { perimeter } from '../../geometry/polygon.js';
import type { Step } from '../../model/calculation.js';
import { type Check, compare } from '../../model/check.js';
import { remembered } from '../../model/remembered.js';
import { imposedSagUnknown, sagLimitsOf } from '../sag-limits.js';
import { stiffSagChecks } from './effective-stiffness.js';
import { type MainBars, placedBars } from './face-bars.js';
import { onceForBars } from './for-bars.js';
import {
  agedConcrete,
  creepUnder,
  creptSections,
  earlySagSteps,
  type LongTermSection,
  longTermSteps,
  meanFlexibility,
  meanShrinkage,
  withinModel,
} from './long-term.js';
import { largestOffset, slicesAlong } from './offsets.js';
import type { Face } from './reinforced-section.js';
import { sectionSteps } from './section-steps.js';
import type { Span } from './span.js';
import { step, working } from './steps.js';
import { stiffSpanSag } from './stiff-span.js';

/** A short length of the span, with the service forces at its middle. */
interface Slice {
  readonly length: number;
  readonly moment: number;
  readonly tension: number;
  readonly permanentMoment: number;
  /** The magnitudes that decide whether it has cracked. */
  readonly peakMoment: number;
  readonly peakTension: number;
}

const slicesOf = remembered(({ demand }: Span): Slice[] => {
  const { positions, quasiPermanent, characteristic, permanent = quasiPermanent } = demand;
  return slicesAlong(positions).map(({ length, at }) => {
    const moment = at(quasiPermanent, 'moment');
    const tension = Math.max(at(quasiPermanent, 'axial'), 0);
    const peakMoment = Math.max(Math.abs(moment), Math.sign(moment) * at(characteristic, 'moment'));
    const peakTension = Math.max(tension, at(characteristic, 'axial'));
    return { length, moment, tension, permanentMoment: at(permanent, 'moment'), peakMoment, peakTension };
  });
}, new WeakMap());

interface BentSlice {
  readonly slice: Slice;
  readonly face: Face;
  readonly section: LongTermSection;
  readonly share: number;
  readonly curvature: number;
}

/** By the stretched face and the creep coefficient. */
const sectionsOf = onceForBars(({ concrete, aged }, bars) =>
  remembered((face: Face) => creptSections(concrete, placedBars(bars), face, aged)),
);

function bendSlices(span: Span, bars: MainBars): BentSlice[] {
  const { aged, concrete } = span;
  return slicesOf(span).map((slice) => {
    const face = slice.moment >= 0 ? 'bottom' : 'top';
    const crept = sectionsOf(span, bars)(face);
    const section = crept(creepUnder(Math.abs(slice.moment), concrete, face, crept(0), aged));
    // Axial tension cracks a section sooner, and half of it then stretches the tension bars.
    const uncrackedMargin = Math.max(1 - slice.peakTension / (span.grossArea * aged.crackingStress), 0);
    const share = span.aged.rules.service.crackedShare(section.crackingMoment * uncrackedMargin, slice.peakMoment);
    const pull = Math.min((slice.tension * bars[face].effectiveDepth) / 2, Math.abs(slice.moment));
    const fromTension = (Math.sign(slice.moment) * share * pull) / section.cracked.stiffness;
    return { slice, face, section, share, curvature: slice.moment * meanFlexibility(section, share) + fromTension };
  });
}

interface Sag {
  readonly total: number;
  /** Under the permanent load, when partitions are built. */
  readonly immediate: number;
  readonly integrated: number;
  /** Uncracked and short term: from the span's own bending, and what the analysis finds beyond that. */
  readonly elastic: number;
  readonly elasticBeyond: number;
  /** Long-term over elastic flexibility. */
  readonly softening: number;
  readonly fromShrinkage: number;
  readonly bent: readonly BentSlice[];
}

/**
 * As the long-term sag is found, but with early creep only, and cracked by the permanent load alone. That load has its share
 * of what the analysis finds beyond the span's own bending. Only what lies the same way as the final sag counts.
 */
function immediateSag(span: Span, bars: MainBars, elastic: number, elasticBeyond: number): number {
  const { demand, grossStiffness } = span;
  const slices = slicesOf(span);
  const curvatures = slices.map(({ permanentMoment: moment }) => {
    const section = sectionsOf(span, bars)(moment >= 0 ? 'bottom' : 'top')(span.aged.earlyCreep);
    const share = span.aged.rules.service.crackedShare(section.crackingMoment, Math.abs(moment), true);
    return moment * meanFlexibility(section, share);
  });
  const uncracked = slices.map(({ permanentMoment }) => permanentMoment / grossStiffness);
  const work = (bent: readonly number[], under: 'moment' | 'permanentMoment' = 'permanentMoment') =>
    slices.reduce((sum, slice, i) => sum + slice[under] * bent[i] * slice.length, 0);
  if (!(work(uncracked, 'moment') > 0)) return 0;
  const softening = work(curvatures) / work(uncracked);
  const own = largestOffset(slices, uncracked, demand.ends);
  const beyond = elastic > 0 ? elasticBeyond * Math.min(own / elastic, 1) : 0;
  return Math.max(largestOffset(slices, curvatures, demand.ends), softening * own) + Math.max(softening, 1) * beyond;
}

/**
 * Integration misses the moment that cracked supports shed, so the sag is at least the elastic one times the ratio of
 * strain energies. It also misses the rotation of a cantilever's root and the rest of a continued span: those come
 * from the analysis, and creep at least as plain concrete does, since this span's bars do not restrain them.
 */
function workedSag(span: Span, bars: MainBars): Sag {
  const { demand, aged, grossStiffness } = span;
  const bent = bendSlices(span, bars);
  const slices = bent.map(({ slice }) => slice);
  const offset = (curvatureOf: (one: BentSlice) => number) => largestOffset(slices, bent.map(curvatureOf), demand.ends);
  const work = (curvatureOf: (one: BentSlice) => number) =>
    bent.reduce((sum, one) => sum + one.slice.moment * curvatureOf(one) * one.slice.length, 0);
  const longTerm = ({ curvature }: BentSlice) => curvature;
  const shortTerm = ({ slice }: BentSlice) => slice.moment / grossStiffness;
  const softening = work(shortTerm) > 0 ? work(longTerm) / work(shortTerm) : 1 + aged.creep;
  const [integrated, elastic] = [offset(longTerm), offset(shortTerm)];
  const elasticBeyond = Math.max(Math.abs(demand.elasticSag) - elastic, 0);
  // The analysis has no shrinkage, so the curvature of this stretch stands for that of the whole span.
  const length = slices.reduce((sum, slice) => sum + slice.length, 0);
  const toWholeSpan = length > 0 ? Math.max(demand.effectiveLength / length, 1) ** 2 : 1;
  const fromShrinkage = toWholeSpan * offset(({ section, share }) => meanShrinkage(section, share, aged));
  const fromLoad = Math.max(integrated, softening * elastic) + Math.max(softening, 1 + aged.creep) * elasticBeyond;
  return {
    total: fromLoad + fromShrinkage,
    immediate: immediateSag(span, bars, elastic, elasticBeyond),
    integrated,
    elastic,
    elasticBeyond,
    softening,
    fromShrinkage,
    bent,
  };
}

function peakSteps(span: Span, bars: MainBars, bent: readonly BentSlice[]) {
  if (bent.length === 0) return [];
  const { slice, face, section, share, curvature } = bent.reduce((a, b) =>
    Math.abs(b.slice.moment) > Math.abs(a.slice.moment) ? b : a,
  );
  const note = `at the largest ${face === 'bottom' ? 'sagging' : 'hogging'} moment`;
  return [
    step.moment('Mqp', Math.abs(slice.moment), undefined, note),
    step.moment('Mk', slice.peakMoment, undefined, note),
    ...(slice.peakTension > 0 ? [step.force('Nk', slice.peakTension, undefined, 'tension, which lowers Mcr')] : []),
    ...sectionSteps(span, bars, face),
    ...longTermSteps(section, share, span.aged, note),
    step.curvature(
      '1/r',
      Math.abs(curvature),
      slice.tension > 0 ? 'Mqp / EI,eff + ζ Nqp d / (2 EI,II)' : 'Mqp / EI,eff',
      note,
    ),
  ];
}

function limitsOf({ equivalentLength, context }: Span): { total: number; added: number } {
  const { total, added } = sagLimitsOf(context);
  return { total: equivalentLength / total, added: equivalentLength / added };
}

const sagOf = onceForBars(workedSag);

/** Undefined where the code integrates curvatures. */
const stiffSagOf = onceForBars((span, bars) => {
  const rules = span.aged.rules.service.effectiveStiffness;
  return rules && stiffSpanSag(span, bars, rules);
});

/** A material model gives the span another concrete for its sag alone. */
const forSag = remembered((span: Span): Span => {
  const { context, outline } = span;
  if (!context.code.materialModel) return span;
  const aged = agedConcrete(outline.area, perimeter(outline.web.outline), context, context.code.materialModel);
  return { ...span, aged, grossStiffness: (span.grossStiffness * aged.modulus) / span.aged.modulus };
}, new WeakMap());

export function sagUsage(designed: Span, bars: MainBars): number {
  const span = forSag(designed);
  if (lackOf(span.aged.rules.service)) return 0;
  const stiff = stiffSagOf(span, bars);
  if (stiff) return stiff.usage;
  const [{ total, immediate }, limits] = [sagOf(span, bars), limitsOf(span)];
  return Math.max(total / limits.total, (total - immediate) / limits.added);
}

/** `information` closes the working of the total sag. */
export function deflectionChecks(designed: Span, bars: MainBars, information: readonly Step[]): Check[] {
  const span = forSag(designed);
  const { demand, context } = span;
  const stiff = stiffSagOf(span, bars);
  if (stiff) {
    const where = { combination: demand.quasiPermanent.combination, location: demand.place };
    return stiffSagChecks(stiff, { ...where, cantilever: demand.ends.includes('free') }, span.aged);
  }
  const ratios = sagLimitsOf(context);
  const [sag, limits] = [sagOf(span, bars), limitsOf(span)];
  const doubled = demand.ends.includes('free') ? 'twice the cantilever' : undefined;
  const length = step.length('L', span.equivalentLength, undefined, doubled);
  const shared = {
    clause: span.aged.rules.service.deflectionClause,
    combination: demand.quasiPermanent.combination,
    unit: 'm',
    location: demand.place,
  };
  const totalSteps = working(
    [
      length,
      step.length('δel', sag.elastic, undefined, 'uncracked and short term, from the bending of this span'),
      step.length('δel,0', sag.elasticBeyond, undefined, 'what the analysis finds beyond δel'),
      step.stiffness('EI,g', span.grossStiffness, undefined, 'gross section, short term'),
    ],
    span.aged.steps,
    peakSteps(span, bars, sag.bent),
    [
      step.length('δq', sag.integrated, '∬ 1/r dx²'),
      step.number('κ', sag.softening, '∫ M/r dx / ∫ M²/EI,g dx'),
      step.length('δcs', sag.fromShrinkage, '∬ 1/rcs dx², scaled to the whole span'),
      step.length('δ', sag.total, 'max(δq, κ δel) + max(κ, 1 + φ) δel,0 + δcs'),
      step.length('δlim', limits.total, `L / ${ratios.total}`),
    ],
    information,
  );
  const added = Math.max(sag.total - sag.immediate, 0);
  const permanentMoment = Math.max(0, ...sag.bent.map(({ slice }) => Math.abs(slice.permanentMoment)));
  const addedSteps = [
    length,
    step.moment('Mg', permanentMoment, undefined, 'the largest under the permanent load'),
    step.length('δ', sag.total, undefined, 'the long-term sag, as its own check finds it'),
    ...earlySagSteps(sag.immediate, span.aged),
    step.length('δadd', added, 'δ − δ0'),
    step.length('δlim', limits.added, `L / ${ratios.added}`),
  ];
  const checks = [
    compare({ ...shared, id: 'deflection', demand: sag.total, capacity: limits.total, steps: totalSteps }),
    compare({ ...shared, id: 'added-deflection', demand: added, capacity: limits.added, steps: addedSteps }),
    ...imposedSagUnknown(context),
  ];
  return withinModel(checks, span.aged, () => sag.bent.map(({ section }) => section));
}
