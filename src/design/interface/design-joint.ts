// Shear along a joint between concretes cast at different times, and the bars across it that it needs.

import type { Interval } from '../../geometry/intervals.js';
import type { Step } from '../../model/calculation.js';
import { type Check, compare, worstCheck, worstOfEach } from '../../model/check.js';
import type { JointSurface } from '../../model/concrete-settings.js';
import { spacingLabel, steelIfAny } from '../bars.js';
import { step, working } from '../beam/steps.js';
import { type ConnectionDesign, unchecked } from '../connection.js';
import type { DesignContext } from '../context.js';
import { tieStress } from '../factored.js';
import type { Spaced } from '../member-bars.js';

interface JointLoading {
  readonly combination: string;
  /** Stresses along and across the joint; the second is positive in compression. */
  readonly shear: number;
  readonly pressure: number;
  /** The share of the joint that bending leaves closed. */
  readonly closedShare: number;
  /** On the whole of a wall's joint: the force, positive in compression, and the moment in the wall's plane. */
  readonly across?: { readonly axial: number; readonly moment: number };
  /** Likewise, the shear square to the wall's plane, as a magnitude. */
  readonly sideways?: number;
  readonly steps: readonly Step[];
}

/** In a wall's axes. `inward` is 1 at its foot, and -1 at its head. */
export interface JointLine {
  readonly level: number;
  readonly inward: number;
  readonly stretches: readonly Interval[];
}

export interface JointDemand {
  readonly line?: JointLine;
  readonly place?: string;
  readonly surface: JointSurface;
  /** The lower of the two concretes'. */
  readonly strength: number;
  readonly width: number;
  readonly length: number;
  /** The member's own bars that cross it, m²/m, and what they are. */
  readonly crossing: { readonly area: number; readonly what: string };
  /** Bars that are further apart than this do not count. */
  readonly widestPitch?: number;
  /** Of all the bars to the joint, in degrees; square when absent. */
  readonly angle?: number;
  /** The member's own checks show that its bars hold the joint shut. */
  readonly isHeldShut?: boolean;
  readonly loadings: readonly JointLoading[];
}

const ID = 'interface-shear';
/** In diameters: anchored on both sides. */
const DOWEL_LENGTH = 80;

const DOWELS: readonly Spaced[] = [
  ...[1.2, 0.9, 0.6, 0.45, 0.3].map((spacing) => ({ diameter: 0.012, spacing })),
  ...[0.016, 0.02, 0.025].flatMap((diameter) => [0.3, 0.2, 0.15, 0.1].map((spacing) => ({ diameter, spacing }))),
].sort((a, b) => steelIfAny(a) - steelIfAny(b));

function shearCheck(demand: JointDemand, { code, strengths }: DesignContext, added?: Spaced): Check {
  const { surface, width, crossing, angle } = demand;
  const area = crossing.area + steelIfAny(added);
  const bars = [crossing.area > 0 && crossing.what, added && `${spacingLabel(added.diameter, added.spacing)} added`];
  const checks = demand.loadings.map(({ combination, shear, steps, pressure, closedShare }) => {
    const joint = { pressure, closedShare, strengths: { ...strengths, concrete: demand.strength }, surface, angle };
    const resistance = code.connections.joint.resistance(joint, area / width);
    return compare({
      id: ID,
      clause: resistance.clause,
      combination,
      demand: shear,
      capacity: resistance.value,
      unit: 'Pa',
      location: demand.place,
      ...(resistance.value === 0 && { reason: 'Tension across its joint leaves it no resistance to shear.' }),
      steps: working(
        [
          step.length('bi', width),
          step.areaPerWidth('As/s', area, undefined, bars.filter(Boolean).join(', and ') || 'no bars cross it'),
        ],
        steps,
        resistance.steps,
      ),
    });
  });
  return worstCheck(checks) as Check;
}

/** N/m. Less is a trace of the analysis. */
const SLIGHT_PULL = 1e3;

/** Friction needs a wall that stands. Its bars, spread evenly, hold down what its weight on the toe does not. */
function tensionChecks(demand: JointDemand, context: DesignContext, added?: Spaced): Check[] {
  const { length, width, crossing, angle = 90 } = demand;
  const { code, strengths, laws } = context;
  const crushing = (width * laws.concrete.strength * demand.strength) / strengths.concrete;
  const area = (crossing.area + steelIfAny(added)) * length;
  const capacity = area * tieStress(laws) * Math.sin((angle * Math.PI) / 180);
  return (demand.isHeldShut ? [] : demand.loadings).flatMap(({ combination, across }) => {
    if (!across) return [];
    // No toe is deeper than half the joint: beyond that, the wall's own bending check decides.
    const toe = (length - Math.sqrt(Math.max(0, length ** 2 - (8 * across.moment) / crushing))) / 2;
    const pull = (2 * across.moment) / (length - toe) - across.axial;
    if (pull <= SLIGHT_PULL * length) return [];
    const steps = [
      step.force('NEd', across.axial, undefined, 'positive in compression'),
      step.moment('MEd', across.moment, undefined, 'in the plane of the wall'),
      step.length('l', length),
      step.length('x', toe, undefined, 'of the toe, at fcd'),
      step.force('FEd', pull, '2 MEd / (l − x) − NEd'),
      step.area('As', area, undefined, 'spread evenly along the joint'),
      step.force('FRd', capacity, 'As fyd sin α'),
    ];
    const reason = capacity === 0 ? { reason: 'Its joint opens, and no bars cross it.' } : {};
    const found = { demand: pull, capacity, unit: 'N', location: demand.place, steps, ...reason };
    return compare({ id: 'joint-tension', clause: code.bending.clause, combination, ...found });
  });
}

/** The same joint, with the force that braces the wall square to that along it. */
function bracingChecks(demand: JointDemand, context: DesignContext, added?: Spaced): Check[] {
  const methods = context.code.compression.wallMethods;
  const { length, width } = demand;
  return demand.loadings.flatMap((loading) => {
    if (!methods || !loading.across) return [];
    const least = methods.bracingForce(Math.max(loading.across.axial, 0) / length);
    const found = (loading.sideways ?? 0) / length;
    const shear = Math.hypot(loading.shear, (found + least.value) / width);
    const steps = [
      ...loading.steps,
      ...least.steps,
      { symbol: 'h*', value: found / 1e3, unit: 'kN/m', note: 'calculated, square to the wall' },
      step.stress('τ*', shear, '√(vEdi² + ((h* + h*min) / bi)²)'),
    ];
    const check = shearCheck({ ...demand, loadings: [{ ...loading, shear, steps }] }, context, added);
    return { ...check, id: 'wall-bracing', clause: least.clause };
  });
}

const checksWith = (demand: JointDemand, context: DesignContext, added?: Spaced): Check[] =>
  worstOfEach([
    shearCheck(demand, context, added),
    ...tensionChecks(demand, context, added),
    ...bracingChecks(demand, context, added),
  ]);

/** Unless the bars are `settled`, adds the lightest that make up what the member's own lack. */
export function designJoint(demand: JointDemand, context: DesignContext, settled = false): ConnectionDesign {
  const { code, strengths } = context;
  const reason = context.outOfScope ?? code.outOfScope({ ...strengths, concrete: demand.strength });
  if (reason) return unchecked(ID, code.connections.joint.clause, reason, demand.place);
  const bare = checksWith(demand, context);
  if (settled) return { checks: bare };
  const heaviest = DOWELS[DOWELS.length - 1];
  const sizeCheck = worstCheck(checksWith(demand, context, heaviest));
  if (bare.every(({ status }) => status !== 'fail')) return { checks: bare, sizeCheck };
  const close = DOWELS.filter(({ spacing }) => spacing <= (demand.widestPitch ?? Infinity) + 1e-9);
  const bars = close.find((dowels) => worstCheck(checksWith(demand, context, dowels))?.status === 'pass') ?? heaviest;
  const summary = `${spacingLabel(bars.diameter, bars.spacing)} across the ${demand.place ?? 'joint'}`;
  return {
    checks: checksWith(demand, context, bars),
    sizeCheck,
    added: {
      check: ID,
      summary,
      dowels: bars,
      volume: steelIfAny(bars) * demand.length * DOWEL_LENGTH * bars.diameter,
    },
  };
}

/** Between a web and the slab on it. `share` is that of the chord's force which the newer concrete takes. */
export function compositeLoading(
  { combination, shear, share = 1 }: { combination: string; shear: number; share?: number },
  leverArm: number,
  width: number,
): JointLoading {
  const stress = (share * shear) / (leverArm * width);
  const steps = [
    step.force('VEd', shear),
    step.number('β', share),
    step.length('z', leverArm),
    step.stress('vEdi', stress, 'β VEd / (z bi)'),
  ];
  return { combination, shear: stress, pressure: 0, closedShare: 1, steps };
}

/** Along a wall. `axial` is positive in compression. Pressure that cannot pull lies in a triangle, and the rest is open. */
export function wallLoading(
  { combination, shear, axial, moment }: { combination: string; shear: number; axial: number; moment: number },
  length: number,
  width: number,
): JointLoading {
  const [stress, pressure] = [Math.abs(shear) / (length * width), axial / (length * width)];
  const offset = moment === 0 ? 0 : Math.abs(moment) / Math.max(axial, 0);
  const steps = [
    step.force('VEd', Math.abs(shear)),
    step.force('NEd', axial, undefined, 'positive in compression'),
    step.moment('MEd', Math.abs(moment), undefined, 'in the plane of the wall'),
    step.length('l', length),
    step.stress('vEdi', stress, 'VEd / (l bi)'),
  ];
  const closedShare = Math.max(0, Math.min(1, 1.5 - (3 * offset) / length));
  return { combination, shear: stress, pressure, closedShare, across: { axial, moment: Math.abs(moment) }, steps };
}
