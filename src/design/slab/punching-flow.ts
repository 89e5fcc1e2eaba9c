// How one control perimeter takes a force and its moments. They are kept apart, so that a tiny force does no harm.
import type { PunchingRules, StripRules } from '../../codes/punching-rules.js';
import { extentOfCurve } from '../../geometry/curves.js';
import { lengthOf } from '../../geometry/intervals.js';
import { dot2, leftOf, type Vec2 } from '../../geometry/vector.js';
import type { Step } from '../../model/calculation.js';
import { step } from '../beam/steps.js';
import type { PunchingLoading } from '../demands.js';
import { axesOf, type ControlPerimeter, lengthWithin, plasticModulus } from './perimeter.js';
import { extentAlong, type FreeEdge, type Site, sizeAlong } from './punching-site.js';

export interface Punch {
  readonly site: Site;
  readonly effectiveDepth: number;
  readonly rules: PunchingRules;
  /** Whether an edge or corner column may take the reduced perimeter. It may unless this is false. */
  readonly edgeFormulas?: boolean;
}

/** m. A smaller eccentricity does not choose the formula: it is rounding, or a pinned joint. */
const SLIGHT_ECCENTRICITY = 0.01;
/** A moment under this share of the other does not make the case biaxial. */
const SLIGHT_MOMENT = 0.05;

interface Axis {
  readonly direction: Vec2;
  readonly modulus: number;
  /** The loaded area's side along the axis, and the perimeter's width across it. */
  readonly side: number;
  readonly breadth: number;
}

interface Term {
  /** Shear per unit length of perimeter. */
  readonly value: number;
  steps(): Step[];
}

interface Flow extends Term {
  /** The code's name for the expression that gave it. */
  readonly expression: string;
}

export class PerimeterModel {
  private readonly axes: readonly Axis[];
  /** By the edges that an eccentricity points away from, one bit each. */
  private readonly reducedLengths: number[] = [];

  constructor(
    private readonly punch: Punch,
    readonly perimeter: ControlPerimeter,
  ) {
    this.axes = axesOf(punch.site, perimeter).map((direction) => ({
      direction,
      modulus: plasticModulus(perimeter, direction),
      side: sizeAlong(punch.site.ring, direction),
      breadth: lengthOf(extentOfCurve(perimeter.pieces, leftOf(direction))),
    }));
  }

  /** For each axis: the column's own moment, and the perimeter's size along it. A circle takes the whole moment. */
  transfers({ moment }: PunchingLoading): { moment: number; side: number; towardsEdge: boolean }[] {
    const [{ site, effectiveDepth }, { edges }] = [this.punch, this.perimeter];
    const isRound = site.radius > 0 && edges.length === 0;
    return this.axes.map(({ direction }, i) => ({
      moment: isRound ? Math.hypot(...moment) : Math.abs(dot2(moment, direction)),
      side: Math.max(this.axes[1 - i].breadth, effectiveDepth),
      towardsEdge: i < edges.length,
    }));
  }

  private flowOnStrips(loading: PunchingLoading, net: number, strips: StripRules): Flow {
    const { moment, side, rise } = this.transfers(loading)
      .map((one) => ({ ...one, rise: strips.momentFlow(one.moment, one.side, this.punch.effectiveDepth) }))
      .reduce((a, b) => (b.rise > a.rise ? b : a));
    const value = net / this.perimeter.length + rise;
    const steps = () => [
      step.moment('M', moment),
      step.length('a,M', side, undefined, 'the size of the perimeter in the direction of M'),
      this.stressStep(value, `V/(u d) + ${strips.momentFormula}`),
    ];
    return { value, expression: 'by torsion strips', steps };
  }

  /** `net` is the force that crosses the perimeter. */
  flow(loading: PunchingLoading, net: number): Flow {
    if (this.punch.rules.strips) return this.flowOnStrips(loading, net, this.punch.rules.strips);
    const { force, moment } = loading;
    const inward = this.perimeter.edges.filter(({ normal }) => dot2(moment, normal) <= SLIGHT_ECCENTRICITY * force);
    const general = this.flowWithMoments(loading, net);
    if (inward.length === 0 || this.punch.edgeFormulas === false) return general;
    const reduced = this.flowOnReducedPerimeter(loading, net, inward);
    // The reduced perimeter is meant for a column at the very edge; under an overhang it throws too much away.
    const overhangs = inward.every(({ gap }) => gap > this.punch.effectiveDepth);
    return overhangs && general.value < reduced.value ? general : reduced;
  }

  /** About the perimeter's centroid at a free edge. On the remnants that edges leave, that shift counts if it helps. */
  private momentAlong({ force, moment }: PunchingLoading, index: number): number {
    const { direction } = this.axes[index];
    const { centroid, edges, isCutOff } = this.perimeter;
    const atColumn = dot2(moment, direction);
    const shifted = Math.abs(atColumn - force * dot2(centroid, direction));
    return index < edges.length ? shifted : Math.min(isCutOff ? shifted : Infinity, Math.abs(atColumn));
  }

  private momentTerm(loading: PunchingLoading, index: number, share: number): Term {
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
    const { length, edges, isCutOff } = this.perimeter;
    const { site, rules } = this.punch;
    const terms = [0, 1].map((index) => this.momentTerm(loading, index, this.shareAlong(index)));
    const flowOf = (rise: number, expression: string, formula: string, more: () => Step[] = () => []): Flow => ({
      value: net / length + rise,
      expression,
      steps: () => [
        ...terms.flatMap((term) => term.steps()),
        ...more(),
        this.stressStep(net / length + rise, `V/(u d) + ${formula}`),
      ],
    });
    // A circle has no axes of its own, so its moments act as one. Remnants have none that can be trusted.
    const isRound = site.radius > 0 && edges.length === 0;
    const plastic =
      isRound || isCutOff
        ? flowOf(
            Math.hypot(terms[0].value, terms[1].value),
            isRound ? rules.expressions.round : rules.expressions.oneMoment,
            '√((k1 M1/W1)² + (k2 M2/W2)²) / d',
          )
        : flowOf(Math.max(terms[0].value, terms[1].value), rules.expressions.oneMoment, 'max(k1 M1/W1, k2 M2/W2) / d');
    const [first, second] = [this.momentAlong(loading, 0), this.momentAlong(loading, 1)];
    const slight = Math.max(SLIGHT_MOMENT * Math.max(first, second), SLIGHT_ECCENTRICITY * loading.force);
    if (Math.min(first, second) <= slight) return plastic;
    const rough = flowOf(
      (rules.biaxialFactor * Math.hypot(first / this.axes[0].breadth, second / this.axes[1].breadth)) / length,
      rules.expressions.twoMoments,
      `${rules.biaxialFactor} √((M1/b2)² + (M2/b1)²) / (u d)`,
      () => this.axes.map(({ breadth }, i) => step.length(`b${2 - i}`, breadth)),
    );
    return Number.isFinite(rough.value) && rough.value > plastic.value ? rough : plastic;
  }

  private flowOnReducedPerimeter(loading: PunchingLoading, net: number, inward: readonly FreeEdge[]): Flow {
    const { site, effectiveDepth, rules } = this.punch;
    const { edges } = this.perimeter;
    const which = inward.reduce((bits, edge) => bits | (1 << edges.indexOf(edge)), 0);
    this.reducedLengths[which] ??= lengthWithin(
      this.perimeter,
      inward.map(({ normal }) => {
        const [inner, outer] = extentAlong(site.ring, normal);
        return { normal, offset: inner + Math.min(rules.edgeRun * effectiveDepth, (outer - inner) / 2) };
      }),
    );
    const reduced = this.reducedLengths[which];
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
      expression: term ? rules.expressions.edge : rules.expressions.corner,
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
