// The shear stress on a control perimeter, at the face of the loaded area, and beyond the links.
import type { PunchingPerimeter } from '../../codes/punching-rules.js';
import { lengthOfCurve, type Piece } from '../../geometry/curves.js';
import { signedArea } from '../../geometry/polygon.js';
import { leftOf } from '../../geometry/vector.js';
import type { Step } from '../../model/calculation.js';
import { step } from '../beam/steps.js';
import type { PunchingLoading } from '../demands.js';
import { type ControlPerimeter, curveRound, elongationOf, visiblePart } from './perimeter.js';
import { PerimeterModel, type Punch } from './punching-flow.js';
import { type FreeEdge, sizeAlong } from './punching-site.js';

/** A perimeter under one combination. */
export interface StressedPerimeter extends PunchingPerimeter {
  readonly stress: number;
  readonly combination: string;
  /** In the slab's plane, under that combination. */
  readonly tension?: number;
  /** The peak over the mean stress; infinite under a moment with no force. */
  readonly beta: number;
  /** What gave that. */
  readonly expression: string;
  /** From the middle of the loaded area. */
  readonly pieces: readonly Piece[];
  steps(): Step[];
}

/** The face of the loaded area, and the control perimeter whose force and β it takes. */
export interface StressedFace extends StressedPerimeter {
  readonly basic: StressedPerimeter;
}

/** An opening nearer than this many effective depths takes away the face beside it. */
const FACE_OPENING = 0.5;
/** A column within this many effective depths of an edge loses that face. */
const FLUSH = 0.1;
const SHAPES = ['round the loaded area', 'run out to a free edge', 'run out to two free edges'];

/** One loading on one perimeter, `distance` effective depths from the face. `relieved` is what the ground takes. */
export function stressOn(
  punch: Punch,
  model: PerimeterModel,
  distance: number,
  loading: PunchingLoading,
  relieved: number,
): StressedPerimeter {
  const { length, edges, pieces } = model.perimeter;
  const net = Math.max(loading.force - relieved, 0);
  const flow = model.flow(loading, net);
  const beta = flow.value > 0 ? (flow.value * length) / net : 1;
  return {
    length,
    distance,
    ...(punch.rules.strips && { elongation: elongationOf(punch.site) }),
    pieces,
    beta,
    expression: flow.expression,
    stress: flow.value / punch.effectiveDepth,
    combination: loading.combination,
    tension: loading.tension,
    steps: () => [
      ...(relieved === 0
        ? [step.force('V', net)]
        : [
            step.force('VEd', loading.force),
            step.force('ΔVEd', relieved, undefined, 'net ground pressure inside the perimeter'),
            step.force('V', net, 'VEd − ΔVEd'),
          ]),
      step.length('d', punch.effectiveDepth),
      step.length('a', distance * punch.effectiveDepth, undefined, 'from the face'),
      step.length('u', length, undefined, SHAPES[edges.length]),
      ...flow.steps(),
      ...(net > 0 ? [step.number('β', beta, 'vEd u d / V', flow.expression)] : []),
    ],
  };
}

export const mostStressed = <Stressed extends StressedPerimeter>(all: readonly Stressed[]): Stressed =>
  all.reduce((a, b) => (b.stress > a.stress ? b : a));

/** The one that leaves the least to spare, where a unit of tension takes `loss` from the resistance. */
export function leastSpared(all: readonly StressedPerimeter[], loss = 0): StressedPerimeter {
  const useOf = ({ stress, tension = 0 }: StressedPerimeter): number => stress + loss * tension;
  return all.reduce((a, b) => (useOf(b) > useOf(a) ? b : a));
}

/** A free edge is no longer felt at the face once the slab overhangs by both its depth and the column's width. */
export function faceLength({ site, effectiveDepth, rules }: Punch, edges: readonly FreeEdge[]): number {
  const outline = curveRound(site, 0);
  const open = visiblePart(outline, { ...site, edges: [] }, FACE_OPENING * effectiveDepth).length;
  const close = edges.filter(({ gap, normal }) => gap < Math.max(effectiveDepth, sizeAlong(site.ring, leftOf(normal))));
  if (close.length === 0 || rules.strips) return open;
  const [c1, c2] = [sizeAlong(site.ring, close[0].normal), sizeAlong(site.ring, leftOf(close[0].normal))];
  const run = 2 * rules.edgeRun * effectiveDepth;
  const whole = lengthOfCurve(outline);
  const atEdge = close.length === 1 ? Math.min(c2 + run, c2 + 2 * c1) : Math.min(run, c1 + c2);
  return (Math.min(atEdge, whole) * open) / whole;
}

/** At the face, where the member is too small for a basic perimeter: β is that of a whole one. */
export function stressAtConfinedFace(punch: Punch, loadings: readonly PunchingLoading[]): StressedFace {
  const { site, effectiveDepth, rules } = punch;
  const curve = curveRound(site, rules.controlDistance * effectiveDepth);
  const model = new PerimeterModel(punch, visiblePart(curve, { ...site, edges: [] }, 0));
  const flush = site.edges.filter(({ gap }) => gap < FLUSH * effectiveDepth);
  const under = signedArea(site.ring);
  const stresses = loadings.map((each) => stressOn(punch, model, rules.controlDistance, each, each.relief * under));
  return carriedToFace(mostStressed(stresses), faceLength(punch, flush));
}

/** The force and the β of a basic control perimeter, on a face of the given length. */
export function carriedToFace(basic: StressedPerimeter, length: number): StressedFace {
  const stress = (basic.stress * basic.length) / length;
  return {
    basic,
    ...basic,
    length,
    distance: 0,
    stress,
    steps: () => [
      ...basic.steps(),
      step.length('u0', length, undefined, 'the face of the loaded area'),
      step.stress('vEd,0', stress, 'vEd u / u0'),
    ],
  };
}

/** The β of a basic control perimeter on one further out. `relieved` is the load on the slab between the two. */
export function carriedOutward(
  basic: StressedPerimeter,
  { length, pieces }: ControlPerimeter,
  distance: number,
  effectiveDepth: number,
  relieved: number,
): StressedPerimeter {
  const lost = Number.isFinite(basic.beta) ? (basic.beta * relieved) / effectiveDepth : 0;
  const stress = Math.max(basic.stress * basic.length - lost, 0) / length;
  return {
    ...basic,
    length,
    distance,
    pieces,
    stress,
    steps: () => [
      ...basic.steps(),
      step.length('aout', distance * effectiveDepth, undefined, 'from the face'),
      step.length('uout', length, undefined, 'beyond the links'),
      ...(lost > 0 ? [step.force('ΔVout', relieved, undefined, 'more load inside it')] : []),
      step.stress('vEd,out', stress, lost > 0 ? 'β (V − ΔVout) / (uout d)' : 'vEd u / uout'),
    ],
  };
}
