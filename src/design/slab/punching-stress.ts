// The shear stress on a control perimeter. Force and moment are kept apart, so that a tiny force does no harm.
import type { PunchingPerimeter, PunchingRules } from '../../codes/concrete-code.js';
import { perimeter as ringLength, signedArea } from '../../geometry/polygon.js';
import { dot2, type Vec2 } from '../../geometry/vector.js';
import type { Step } from '../../model/calculation.js';
import { step } from '../beam/steps.js';
import type { PunchingLoading } from '../demands.js';
import { axesOf, type ControlPerimeter, lengthWithin, offsetRing, plasticModulus, visiblePart } from './perimeter.js';
import { across, extentAlong, type FreeEdge, type Site, sizeAlong } from './punching-site.js';

/** A perimeter under the combination that stresses it most. */
export interface StressedPerimeter extends PunchingPerimeter {
  readonly stress: number;
  readonly combination: string;
  steps(): Step[];
}

export interface Punch {
  readonly site: Site;
  readonly effectiveDepth: number;
  readonly rules: PunchingRules;
}

/** An outward eccentricity under this is rounding, or a pinned joint. */
const SLIGHT_ECCENTRICITY = 0.01;
/** A moment under this share of the other does not make the case biaxial. */
const SLIGHT_MOMENT = 0.05;
/** An opening nearer than this many effective depths takes away the face beside it. */
const FACE_OPENING = 0.5;
/** A column within this many effective depths of an edge loses that face. */
const FLUSH = 0.1;

interface Axis {
  readonly direction: Vec2;
  readonly modulus: number;
  /** The loaded area's side along the axis, and the perimeter's width across it. */
  readonly side: number;
  readonly breadth: number;
}

/** Shear per unit length of perimeter. */
interface Flow {
  readonly value: number;
  steps(): Step[];
}

/** How one perimeter takes any loading. */
export class PerimeterModel {
  private readonly axes: readonly Axis[];

  constructor(
    private readonly punch: Punch,
    readonly perimeter: ControlPerimeter,
  ) {
    const points = perimeter.pieces.map((piece) => piece[0]).concat(perimeter.pieces.map((piece) => piece[1]));
    this.axes = axesOf(punch.site, perimeter).map((direction) => ({
      direction,
      modulus: plasticModulus(perimeter, direction),
      side: sizeAlong(punch.site.ring, direction),
      breadth: sizeAlong(points, across(direction)),
    }));
  }

  /** `net` is the force that crosses the perimeter. */
  flow(loading: PunchingLoading, net: number): Flow {
    const { force, moment } = loading;
    const inward = this.perimeter.edges.filter(({ normal }) => dot2(moment, normal) <= SLIGHT_ECCENTRICITY * force);
    const general = this.flowWithMoments(loading, net);
    if (inward.length === 0) return general;
    const reduced = this.flowOnReducedPerimeter(loading, net, inward);
    // The reduced perimeter is meant for a column at the very edge; under an overhang it throws too much away.
    const overhangs = inward.every(({ gap }) => gap > this.punch.effectiveDepth);
    return overhangs && general.value < reduced.value ? general : reduced;
  }

  /** About the perimeter's centroid at a free edge. Elsewhere that shift counts only where it helps. */
  private momentAlong({ force, moment }: PunchingLoading, index: number): number {
    const { direction } = this.axes[index];
    const atColumn = dot2(moment, direction);
    const shifted = Math.abs(atColumn - force * dot2(this.perimeter.centroid, direction));
    return index < this.perimeter.edges.length ? shifted : Math.min(shifted, Math.abs(atColumn));
  }

  private momentTerm(loading: PunchingLoading, index: number, share: number): Flow {
    const [moment, { modulus }] = [this.momentAlong(loading, index), this.axes[index]];
    const n = index + 1;
    return {
      // A straight perimeter has no modulus across itself.
      value: modulus > 1e-6 ? (share * moment) / modulus : 0,
      steps: () => [step.moment(`M${n}`, moment), step.number(`k${n}`, share), step.area(`W${n}`, modulus)],
    };
  }

  private shareAlong(index: number): number {
    return this.punch.rules.momentShare(this.axes[index].side, this.axes[1 - index].side);
  }

  private flowWithMoments(loading: PunchingLoading, net: number): Flow {
    const { length, edges } = this.perimeter;
    const terms = [0, 1].map((index) => this.momentTerm(loading, index, this.shareAlong(index)));
    const plastic = Math.hypot(terms[0].value, terms[1].value);
    const [first, second] = [this.momentAlong(loading, 0), this.momentAlong(loading, 1)];
    const { biaxialFactor } = this.punch.rules;
    const biaxial = edges.length === 0 && Math.min(first, second) > SLIGHT_MOMENT * Math.max(first, second);
    const rough = biaxial
      ? (biaxialFactor * Math.hypot(first / this.axes[0].breadth, second / this.axes[1].breadth)) / length
      : 0;
    const value = net / length + Math.max(plastic, rough);
    const [extra, formula] =
      rough > plastic
        ? [
            this.axes.map(({ breadth }, i) => step.length(`b${2 - i}`, breadth)),
            `${biaxialFactor} √((M1/b2)² + (M2/b1)²) / (u d)`,
          ]
        : [[], '√((k1 M1/W1)² + (k2 M2/W2)²) / d'];
    return {
      value,
      steps: () => [...terms.flatMap((term) => term.steps()), ...extra, this.stressStep(value, `V/(u d) + ${formula}`)],
    };
  }

  private flowOnReducedPerimeter(loading: PunchingLoading, net: number, inward: readonly FreeEdge[]): Flow {
    const { site, effectiveDepth, rules } = this.punch;
    const { edges } = this.perimeter;
    const limits = inward.map(({ normal }) => {
      const [inner, outer] = extentAlong(site.ring, normal);
      return { normal, limit: inner + Math.min(rules.edgeRun * effectiveDepth, (outer - inner) / 2) };
    });
    const reduced = lengthWithin(this.perimeter, limits);
    const index = [0, 1].find((i) => !inward.includes(edges[i]));
    const alongEdge = rules.momentShare(this.axes[0].side, 2 * this.axes[1].side);
    const term =
      index === undefined
        ? undefined
        : this.momentTerm(loading, index, edges[index] ? this.shareAlong(index) : alongEdge);
    const value = net / reduced + (term?.value ?? 0);
    const n = (index ?? 0) + 1;
    return {
      value,
      steps: () => [
        step.length('u*', reduced, undefined, 'reduced, as the eccentricity points away from the free edge'),
        ...(term?.steps() ?? []),
        this.stressStep(value, term ? `V/(u* d) + k${n} M${n}/(W${n} d)` : 'V/(u* d)'),
      ],
    };
  }

  private stressStep(flow: number, formula: string): Step {
    return step.stress('vEd', flow / this.punch.effectiveDepth, formula);
  }
}

const SHAPES = ['round the loaded area', 'run out to a free edge', 'run out to two free edges'];

/** One loading on one perimeter, `distance` effective depths from the face. `relieved` is what the ground takes. */
export function stressOn(
  punch: Punch,
  model: PerimeterModel,
  distance: number,
  loading: PunchingLoading,
  relieved: number,
): StressedPerimeter {
  const { length, edges } = model.perimeter;
  const net = Math.max(loading.force - relieved, 0);
  const flow = model.flow(loading, net);
  return {
    length,
    distance,
    stress: flow.value / punch.effectiveDepth,
    combination: loading.combination,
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
      ...(net > 0 ? [step.number('β', (flow.value * length) / net, 'vEd u d / V')] : []),
    ],
  };
}

export const mostStressed = (all: readonly StressedPerimeter[]): StressedPerimeter =>
  all.reduce((a, b) => (b.stress > a.stress ? b : a));

/** A free edge is no longer felt at the face once the slab overhangs by both its depth and the column's width. */
function faceLength({ site, effectiveDepth, rules }: Punch, edges: readonly FreeEdge[]): number {
  const open = visiblePart(site.ring, { ...site, edges: [] }, FACE_OPENING * effectiveDepth).length;
  const close = edges.filter(({ gap, normal }) => gap < Math.max(effectiveDepth, sizeAlong(site.ring, across(normal))));
  if (close.length === 0) return open;
  const [c1, c2] = [sizeAlong(site.ring, close[0].normal), sizeAlong(site.ring, across(close[0].normal))];
  const run = 2 * rules.edgeRun * effectiveDepth;
  const whole = ringLength(site.ring);
  const atEdge = close.length === 1 ? Math.min(c2 + run, c2 + 2 * c1) : Math.min(run, c1 + c2);
  return (Math.min(atEdge, whole) * open) / whole;
}

/** At the face of the loaded area, with the β of the basic control perimeter. */
export function stressAtFace(
  punch: Punch,
  basic: PerimeterModel,
  loadings: readonly PunchingLoading[],
  edges = basic.perimeter.edges,
): StressedPerimeter {
  const length = faceLength(punch, edges);
  const under = signedArea(punch.site.ring);
  const worst = mostStressed(
    loadings.map((loading) => stressOn(punch, basic, punch.rules.controlDistance, loading, loading.relief * under)),
  );
  return carriedToFace(worst, length);
}

/** At the face, where the member is too small for a basic perimeter: β is that of a whole one. */
export function stressAtConfinedFace(punch: Punch, loadings: readonly PunchingLoading[]): StressedPerimeter {
  const { site, effectiveDepth, rules } = punch;
  const curve = offsetRing(site.ring, rules.controlDistance * effectiveDepth);
  const basic = new PerimeterModel(punch, visiblePart(curve, { ...site, edges: [] }, 0));
  const flush = site.edges.filter(({ gap }) => gap < FLUSH * effectiveDepth);
  return stressAtFace(punch, basic, loadings, flush);
}

/** The force and the β of a basic control perimeter, on a face of the given length. */
export function carriedToFace(basic: StressedPerimeter, length: number): StressedPerimeter {
  const stress = (basic.stress * basic.length) / length;
  return {
    length,
    distance: 0,
    stress,
    combination: basic.combination,
    steps: () => [
      ...basic.steps(),
      step.length('u0', length, undefined, 'the face of the loaded area'),
      step.stress('vEd,0', stress, 'vEd u / u0'),
    ],
  };
}
