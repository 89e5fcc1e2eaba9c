// Shear along both axes, on the concrete or on the ties.
import type { Web, Worked } from '../../codes/concrete-code.js';
import { boundsOf, chords } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import { type Check, compare } from '../../model/check.js';
import { remembered } from '../../model/remembered.js';
import { barArea, spacingLabel } from '../bars.js';
import { step } from '../beam/steps.js';
import type { DesignContext } from '../context.js';
import type { ColumnLift, ColumnLoading } from '../demands.js';
import { AXES } from './axial-bending.js';
import { barsOf, type Cage } from './cage.js';

const WIDTH_SAMPLES = 8;
/** Bars nearer than this to the centroid's level belong to neither side, m. */
const NEUTRAL_BAND = 0.005;

type WebShape = Pick<Web, 'width' | 'effectiveDepth' | 'tensionSteel' | 'height'>;

/** The least width between the outermost bars, and the bars of the tension half, for the worse sense of the force. */
function webShape({ outline, bars, layout }: Cage, axis: number): WebShape {
  const levels = bars.map((bar) => bar[axis]);
  const [first, last] = [Math.min(...levels), Math.max(...levels)];
  let width = Infinity;
  for (let k = 0; k <= WIDTH_SAMPLES; k++) {
    const level = first + ((last - first) * k) / WIDTH_SAMPLES;
    const cut = axis === 0 ? chords(outline.polygon, [level, 0], [0, 1]) : chords(outline.polygon, [0, level], [1, 0]);
    width = Math.min(
      width,
      cut.reduce((sum, [from, to]) => sum + to - from, 0),
    );
  }
  const { min, max } = boundsOf(outline.polygon.outline);
  const senses = [1, -1].map((sense) => {
    const stretched = barsOf(bars, layout).filter(({ at }) => sense * at[axis] > NEUTRAL_BAND);
    const steel = stretched.reduce((sum, { area }) => sum + area, 0);
    const centre = stretched.reduce((sum, { at, area }) => sum + (sense * at[axis] * area) / steel, 0);
    return { depth: centre + (sense > 0 ? -min[axis] : max[axis]), steel };
  });
  return {
    width,
    height: outline.depth[axis],
    effectiveDepth: Math.min(...senses.map(({ depth }) => depth)),
    tensionSteel: Math.min(...senses.map(({ steel }) => steel)),
  };
}

const webShapes = remembered((cage: Cage) => [webShape(cage, 0), webShape(cage, 1)], new WeakMap());

/** For shear along x and along y. */
export const websOf = (cage: Cage, load: ColumnLoading, { strengths }: DesignContext): Web[] =>
  webShapes(cage).map((shape, axis) => ({
    strengths,
    shear: Math.abs(load.shear[axis]),
    axialStress: load.axial / cage.outline.area,
    ...shape,
  }));

/** A round hoop pulls across the crack at a slant. */
export const tieLegs = ({ layout }: Cage): number => (layout.rings[0].round ? Math.PI / 2 : 2);

/** Whether the loads crack the two opposite faces of one end in turn. */
function isReversed({ outline }: Cage, { ultimate }: ColumnLift, axis: number, context: DesignContext): boolean {
  if (!context.code.shear.lostByReversal) return false;
  const cracking = context.code.service.crackingStress(context.strengths.concrete);
  const modulus = (2 * outline.area * outline.gyration[axis] ** 2) / outline.depth[axis];
  const cracks = (end: 'bottom' | 'top', sense: number): boolean =>
    ultimate.some(({ axial, moment }) => axial / outline.area + (sense * moment[AXES[axis]][end]) / modulus > cracking);
  return (['bottom', 'top'] as const).some((end) => cracks(end, 1) && cracks(end, -1));
}

/** `links` is the steel of the ties for a unit length. */
function resistanceOf(web: Web, links: number, spacing: number, { code }: DesignContext): Worked {
  const { shear, detailing, beams } = code;
  const concrete = shear.withoutLinks(web);
  if (shear.underLeastLinks) {
    const hasLeast = links >= detailing.minimumLinkRatio(web.strengths) * web.width;
    if (!hasLeast || spacing > beams.linkSpacing(web, 0).along + 1e-9) return shear.underLeastLinks(web);
  } else if (spacing > detailing.linkSpacing(web.effectiveDepth).along) return concrete;
  const ties = shear.withLinks(web, links);
  return ties.value > concrete.value ? ties : concrete;
}

interface ShearResult {
  readonly load: ColumnLoading;
  readonly resistances: readonly Worked[];
  readonly utilization: number;
}

/** Gives the check of a lift at any spacing of its ties. */
export function shearChecker(cage: Cage, lift: ColumnLift, context: DesignContext): (spacing: number) => Check {
  const reversed = [0, 1].map((axis) => isReversed(cage, lift, axis, context));
  const { tieDiameter } = cage.layout;
  const legs = tieLegs(cage);

  const resultOf = (load: ColumnLoading, spacing: number): ShearResult => {
    const resistances = websOf(cage, load, context).map((web, axis) =>
      resistanceOf(
        { crackedThrough: reversed[axis], ...web },
        (legs * barArea(tieDiameter)) / spacing,
        spacing,
        context,
      ),
    );
    const share = (axis: number): number => (load.shear[axis] === 0 ? 0 : load.shear[axis] / resistances[axis].value);
    return { load, resistances, utilization: Math.hypot(share(0), share(1)) };
  };

  return (spacing) => {
    const results = lift.ultimate.map((load) => resultOf(load, spacing));
    const worst = results.reduce((a, b) => (b.utilization > a.utilization ? b : a));
    return shearCheck(worst, lift, `ties ${spacingLabel(tieDiameter, spacing)}`, spacing);
  };
}

function shearCheck(
  { load, resistances, utilization }: ShearResult,
  lift: ColumnLift,
  ties: string,
  spacing: number,
): Check {
  const forces: Vec2 = [Math.abs(load.shear[0]), Math.abs(load.shear[1])];
  const main = forces[0] * resistances[1].value >= forces[1] * resistances[0].value ? 0 : 1;
  const demand = Math.hypot(...forces);
  const capacity = utilization > 0 ? demand / utilization : Math.min(...resistances.map(({ value }) => value));
  const workingOf = (axis: number) =>
    resistances[axis].steps.map((line) => ({ ...line, symbol: `${line.symbol},${AXES[axis]}` }));
  return compare({
    id: 'shear',
    clause: resistances[main].clause,
    combination: load.combination,
    location: lift.place,
    demand,
    capacity,
    unit: 'N',
    ...(capacity === 0 && {
      reason: 'The axial force, or a reversal of load, leaves the section no resistance to shear.',
    }),
    steps: [
      step.force('VEd,x', forces[0]),
      step.force('VEd,y', forces[1]),
      step.force('NEd', -load.axial, undefined, 'compression positive'),
      step.length('s', spacing, undefined, ties),
      ...[0, 1].filter((axis) => axis === main || forces[axis] > 0).flatMap(workingOf),
      step.force('VEd', demand, '√(VEd,x² + VEd,y²)'),
      step.force('VRd', capacity, 'VEd / √((VEd,x/VRd,x)² + (VEd,y/VRd,y)²)', 'along the resultant'),
    ],
  });
}
