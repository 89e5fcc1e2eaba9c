// Long-term sag of a span, from curvatures integrated along it.
import { type Check, compare } from '../../model/check.js';
import type { BeamEnd, BeamLoading } from '../demands.js';
import { type MainBars, placedBars } from './face-bars.js';
import { type LongTermSection, longTermSection, longTermSteps, meanFlexibility, meanShrinkage } from './long-term.js';
import type { Face } from './reinforced-section.js';
import { sectionSteps } from './section-steps.js';
import type { Span } from './span.js';
import { step, working } from './steps.js';

const FEWEST_SLICES = 40;

/** A short length of the span, with the service forces at its middle. */
interface Slice {
  readonly length: number;
  readonly moment: number;
  readonly tension: number;
  /** The magnitudes that decide whether it has cracked. */
  readonly peakMoment: number;
  readonly peakTension: number;
}

function slicesOf({ demand: { positions, quasiPermanent, characteristic } }: Span): Slice[] {
  const total = positions[positions.length - 1] - positions[0];
  const slices: Slice[] = [];
  for (let i = 1; i < positions.length; i++) {
    const length = positions[i] - positions[i - 1];
    const count = length > 0 ? Math.ceil((FEWEST_SLICES * length) / total - 1e-9) : 0;
    for (let k = 0; k < count; k++) {
      const at = ({ forces }: BeamLoading, key: 'moment' | 'axial') =>
        forces[i - 1][key] + ((k + 0.5) / count) * (forces[i][key] - forces[i - 1][key]);
      const moment = at(quasiPermanent, 'moment');
      const tension = Math.max(at(quasiPermanent, 'axial'), 0);
      const peakMoment = Math.max(Math.abs(moment), Math.sign(moment) * at(characteristic, 'moment'));
      const peakTension = Math.max(tension, at(characteristic, 'axial'));
      slices.push({ length: length / count, moment, tension, peakMoment, peakTension });
    }
  }
  return slices;
}

/** The largest departure from the chord, or for a cantilever from the tangent at its root. */
function largestOffset(slices: readonly Slice[], curvatures: readonly number[], ends: readonly BeamEnd[]): number {
  const points = [{ x: 0, y: 0 }];
  let [x, y, slope] = [0, 0, 0];
  for (const [i, { length }] of slices.entries()) {
    y += (slope + (curvatures[i] * length) / 2) * length;
    slope += curvatures[i] * length;
    x += length;
    points.push({ x, y });
  }
  const tilt = ends[1] === 'free' ? 0 : ends[0] === 'free' ? slope : y / (x || 1);
  const start = ends[1] === 'free' ? 0 : y - tilt * x;
  return points.reduce((most, point) => Math.max(most, Math.abs(point.y - start - tilt * point.x)), 0);
}

interface BentSlice {
  readonly slice: Slice;
  readonly face: Face;
  readonly section: LongTermSection;
  readonly share: number;
  readonly curvature: number;
}

function bendSlices(span: Span, bars: MainBars): BentSlice[] {
  const { aged, concrete, context } = span;
  const sections: Partial<Record<Face, LongTermSection>> = {};
  return slicesOf(span).map((slice) => {
    const face = slice.moment >= 0 ? 'bottom' : 'top';
    sections[face] ??= longTermSection(concrete, placedBars(bars), face, aged);
    const section = sections[face];
    // Axial tension cracks a section sooner, and half of it then stretches the tension bars.
    const uncrackedMargin = Math.max(1 - slice.peakTension / (span.grossArea * aged.crackingStress), 0);
    const share = context.code.service.crackedShare(section.crackingMoment * uncrackedMargin, slice.peakMoment);
    const pull = Math.min((slice.tension * bars[face].effectiveDepth) / 2, Math.abs(slice.moment));
    const fromTension = (Math.sign(slice.moment) * share * pull) / section.cracked.stiffness;
    return { slice, face, section, share, curvature: slice.moment * meanFlexibility(section, share) + fromTension };
  });
}

interface Sag {
  readonly total: number;
  readonly limit: number;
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
 * Integration misses the moment that cracked supports shed, so the sag is at least the elastic one times the ratio of
 * strain energies. It also misses the rotation of a cantilever's root and the rest of a continued span: those come
 * from the analysis, and creep at least as plain concrete does, since this span's bars do not restrain them.
 */
export function sagOf(span: Span, bars: MainBars): Sag {
  const { demand, aged, grossStiffness, context } = span;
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
    limit: span.equivalentLength / context.settings.concrete.deflectionLimit,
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

export function deflectionCheck(span: Span, bars: MainBars): Check {
  const { demand, context } = span;
  const sag = sagOf(span, bars);
  const doubled = demand.ends.includes('free') ? 'twice the cantilever' : undefined;
  return compare({
    id: 'deflection',
    clause: context.code.service.deflectionClause,
    combination: demand.quasiPermanent.combination,
    demand: sag.total,
    capacity: sag.limit,
    unit: 'm',
    location: demand.place,
    steps: working(
      [
        step.length('L', span.equivalentLength, undefined, doubled),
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
        step.length('δlim', sag.limit, `L / ${context.settings.concrete.deflectionLimit}`),
      ],
    ),
  });
}
