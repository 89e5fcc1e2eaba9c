// A span that is too short for its depth to be a beam: its bars are chosen and checked by strut and tie as well.
import { lackOf } from '../../codes/missing-rules.js';
import { rectangle } from '../../geometry/polygon.js';
import { capitalised } from '../../model/capitalised.js';
import { type Check, notChecked, worstCheck, worstOfEach } from '../../model/check.js';
import type { TrussDrawing } from '../../model/drawing.js';
import { barArea } from '../bars.js';
import type { BeamLoading, BeamSpan } from '../demands.js';
import { checkTruss } from '../strut-and-tie/check-truss.js';
import { strutsOf, tiesOf } from '../strut-and-tie/checking.js';
import { type Chord, type DeepBeam, type DeepEnd, deepBeamModels, TIE_NAMES } from '../strut-and-tie/deep-beam.js';
import { trussDrawing } from '../strut-and-tie/drawing.js';
import { areaOfBars, type SolvedTruss } from '../strut-and-tie/model.js';
import { webSteelNeeded } from '../strut-and-tie/struts.js';
import { usableStress } from '../strut-and-tie/ties.js';
import type { Cage } from './check-span.js';
import type { MainBars } from './face-bars.js';
import { onceForBars } from './for-bars.js';
import { chooseBars, type Ladders } from './main-bars.js';
import type { Face } from './reinforced-section.js';
import { sideReach } from './side-bars.js';
import { isStrut, type Span } from './span.js';
import { type Links, type Truss, trussOf } from './truss.js';

/** Of what the concrete alone carries. A stub with less shear than this never cracks, so it needs no other model. */
const SLIGHT_SHEAR = 0.5;
/** Where only the forces of the ties are asked for. */
const ANY_LINKS: Links = { diameter: 0.01, legs: 2, spacing: 0.2 };

export const STRUT_AND_TIE_CHECKS = [
  'strut',
  'strut-angle',
  'strut-bursting',
  'node',
  'tie',
  'tie-stress',
  'tie-anchorage',
];

/** Why the rules for beams do not hold, where the code says so. */
function shortness({ context, demand, outline, stretched }: Span) {
  const { positions, ends, effectiveLength } = demand;
  if (!(effectiveLength > 0)) return undefined;
  const clear = ends.includes('continued') ? effectiveLength : positions[positions.length - 1] - positions[0];
  const system = ends.includes('free') ? 'cantilever' : stretched.length > 1 ? 'continuous' : 'simple';
  return context.code.bending.tooDeep?.(clear, outline.height, system);
}

const whyTooDeep = ({ span, concreteUsage }: Truss) => (concreteUsage > SLIGHT_SHEAR ? shortness(span) : undefined);

/** Undefined where the ready model does not apply. */
function endsOf(span: Span): readonly [DeepEnd, DeepEnd] | undefined {
  const { ends, supports } = span.demand;
  if (!supports || lackOf(span.context.code.strutAndTie) || isStrut(span)) return undefined;
  const [first, second] = ends.map((kind, i) =>
    kind === 'continued' || (kind !== 'free' && !(supports[i].length > 0)) ? undefined : { kind, ...supports[i] },
  );
  return first && second && [first, second];
}

/** Whether the span is checked by strut and tie. */
const isNonFlexural = (span: Span, bars: MainBars): boolean =>
  shortness(span) !== undefined && endsOf(span) !== undefined && whyTooDeep(trussOf(span, bars)) !== undefined;

function serviceShareOf({ ultimate, service, characteristic }: BeamSpan): number {
  const peak = (loadings: readonly BeamLoading[], force: 'moment' | 'shear'): number =>
    Math.max(...loadings.flatMap(({ forces }) => forces.map((own) => Math.abs(own[force]))));
  const inService = service?.frequent.length ? service.frequent : [characteristic];
  const shares = (['moment', 'shear'] as const).map((force) => peak(inService, force) / peak(ultimate, force) || 0);
  return Math.min(1, Math.max(...shares, 0.01));
}

/** By loading. */
function modelsOf(span: Span, { bars, links, sideBars }: Cage): (SolvedTruss | string)[][] {
  const { context, outline, demand, inGround } = span;
  const ends = endsOf(span);
  if (!ends) return [];
  const chordOf = (face: Face): Chord => {
    const { area, diameter, effectiveDepth } = bars[face];
    const poorBond = face === 'top' && outline.height > 0.3;
    return { bars: { count: area / barArea(diameter), diameter, poorBond }, inset: outline.height - effectiveDepth };
  };
  const beam: DeepBeam = {
    place: demand.place,
    breadth: outline.shearWidth,
    height: outline.height,
    span: span.equivalentLength,
    ends,
    cover: context.cover(Math.max(bars.bottom.diameter, bars.top.diameter), { inGround }),
    bottom: chordOf('bottom'),
    top: chordOf('top'),
    links,
    sideSteel: sideBars ? (2 * barArea(sideBars.diameter) * sideBars.count) / sideReach(bars) : 0,
    loadHangs: (demand.flange?.belowTop ?? 0) > outline.height / 4,
    serviceShare: serviceShareOf(demand),
  };
  return demand.ultimate.map(({ combination, forces }) => {
    const [moments, shears] = [forces.map(({ moment }) => moment), forces.map(({ shear }) => Math.abs(shear))];
    const tension = Math.max(0, ...forces.map(({ axial }) => axial));
    return deepBeamModels(beam, { combination, positions: demand.positions, moments, shears, tension }, context);
  });
}

const solvedOnes = (models: readonly (SolvedTruss | string)[]): SolvedTruss[] =>
  models.filter((model) => typeof model !== 'string');

interface DeepNeeds {
  readonly forces: Readonly<Record<Face, number>>;
  readonly areas: Readonly<Record<Face, number>>;
  /** Over their spacing: all legs of the links, and the bars of both sides. */
  readonly linkSteel: number;
  readonly sideSteel: number;
}

/** What the models ask of the steel, with the main bars where these lie. */
const deepNeeds = onceForBars((span: Span, bars: MainBars): DeepNeeds => {
  const { context } = span;
  const trusses = solvedOnes(modelsOf(span, { bars, links: ANY_LINKS }).flat());
  const stress = usableStress(context, serviceShareOf(span.demand));
  const ties = (name: string) => trusses.flatMap(tiesOf).filter((tie) => tie.name === name);
  const [bottom, top] = [TIE_NAMES.bottom, TIE_NAMES.top].map((name) =>
    Math.max(0, ...ties(name).map(({ force }) => force)),
  );
  const anySteel = (ANY_LINKS.legs * barArea(ANY_LINKS.diameter)) / ANY_LINKS.spacing;
  const hanging = ties(TIE_NAMES.links).map(({ force, bars: held }) =>
    held ? (anySteel * force) / stress / areaOfBars(held) : 0,
  );
  const sideSteel = Math.max(
    0,
    ...trusses.flatMap((truss) => strutsOf(truss).map((strut) => webSteelNeeded({ truss, context }, strut))),
  );
  return {
    forces: { bottom, top },
    areas: { bottom: bottom / stress, top: top / stress },
    linkSteel: Math.max(sideSteel, ...hanging),
    sideSteel,
  };
});

/** Undefined for a span that is a beam. */
export const needsIfDeep = (span: Span, bars: MainBars): DeepNeeds | undefined =>
  isNonFlexural(span, bars) ? deepNeeds(span, bars) : undefined;

/** `chooseBars`, with enough for the ties where the span is non-flexural. */
export function chooseTiedBars(span: Span, ladders: Ladders): MainBars {
  const bars = chooseBars(span, ladders);
  if (!needsIfDeep(span, bars)) return bars;
  return chooseBars(span, ladders, (trial, face) => deepNeeds(span, trial).areas[face]);
}

const PLATE = 'A hook cannot anchor its tie in the length that there is, so it needs a welded or mechanical anchorage.';

/** The checks of a span that the code calls non-flexural, and the figure of its worst loading. */
export function nonFlexuralChecks(truss: Truss, cage: Cage): { checks: Check[]; drawing?: TrussDrawing } {
  const { span } = truss;
  const { demand, context, outline } = span;
  const why = whyTooDeep(truss);
  if (!why) return { checks: [] };
  const open = (reason: string): Check => ({ ...notChecked('deep-beam', why.clause, reason), location: demand.place });
  const loadings = modelsOf(span, cage).map((models) => ({
    trusses: solvedOnes(models),
    checks: models.flatMap((model) => (typeof model === 'string' ? [open(model)] : checkTruss(model, context))),
  }));
  const all = loadings.flatMap(({ checks }) => checks);
  const worst = worstCheck(all.filter(({ threshold, status }) => !threshold && status !== 'not-checked'));
  const governing = worst && loadings.find(({ checks }) => checks.includes(worst));
  if (!governing) return { checks: [open(why.reason)] };
  const checks = worstOfEach(all).map((check) =>
    check.id === 'tie-anchorage' && check.status === 'fail'
      ? { ...notChecked(check.id, check.clause, PLATE), location: check.location }
      : check,
  );
  const [before, after] = (demand.supports ?? []).map(({ length }) => length);
  const length = before + demand.positions[demand.positions.length - 1] + after;
  const concrete = rectangle(length, outline.height, [length / 2 - before, outline.height / 2]);
  return {
    checks,
    drawing: trussDrawing(`${capitalised(demand.place)}: ${worst.combination}`, governing.trusses, [concrete]),
  };
}
