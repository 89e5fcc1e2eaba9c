// Axial force with bending about both axes: the design moments of a combination, set against the section.
import { type BendingPlane, STATIONS, type Station } from '../../codes/compression-rules.js';
import { convexHull } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { SectionForces } from '../../sections/section.js';
import type { DesignContext } from '../context.js';
import type { ColumnLift, ColumnLoading, ColumnMoment } from '../demands.js';
import { type BentMember, withCurvatures } from './actual-curvature.js';
import { barsOf, type Cage } from './cage.js';
import { overloadFactor } from './failure-load.js';

export const AXES = ['x', 'y'] as const;

/** One pair of design moments: a station, with one plane taken as the worse. */
interface MomentCase {
  readonly station: Station;
  readonly leadingAxis: number;
  readonly moment: Vec2;
}

export interface BendingResult extends MomentCase {
  readonly load: ColumnLoading;
  readonly slender: boolean;
  /** At constant eccentricity; NaN when the solver found no answer. */
  readonly sectionUtilization: number;
  readonly utilization: number;
}

interface Solved extends SectionForces {
  readonly utilization: number;
}

function bendingPlane(cage: Cage, lift: ColumnLift, load: ColumnLoading, axis: number): BendingPlane {
  return {
    depth: cage.outline.depth[axis],
    gyration: cage.outline.gyration[axis],
    barGyration: cage.barGyration[axis],
    balanced: cage.strength.balanced?.(axis),
    restraint: lift.restraint[AXES[axis]],
    moment: load.moment[AXES[axis]],
    part: lift.part,
  };
}

export const bentMember = ({ member, outline, bars, layout, symmetric }: Cage): BentMember => ({
  member,
  polygon: outline.polygon,
  bars: barsOf(bars, layout),
  symmetric,
});

/** Along x and along y. */
export function bendingPlanes(
  cage: Cage,
  lift: ColumnLift,
  load: ColumnLoading,
  context: DesignContext,
): readonly [BendingPlane, BendingPlane] {
  const planes = [bendingPlane(cage, lift, load, 0), bendingPlane(cage, lift, load, 1)] as const;
  return context.code.compression.needsCurvature ? withCurvatures(bentMember(cage), load, planes, context) : planes;
}

function momentCases(cage: Cage, lift: ColumnLift, load: ColumnLoading, context: DesignContext) {
  const rules = context.code.compression;
  const planes = bendingPlanes(cage, lift, load, context).map((plane) => rules.designMoments(cage.member, load, plane));
  const cases: MomentCase[] = [];
  for (const station of STATIONS) {
    for (const leadingAxis of [0, 1]) {
      const [xs, ys] = planes.map((plane, axis) => {
        const { firstOrder, leading, accompanying } = plane[station];
        const added = axis === leadingAxis ? leading : accompanying;
        return cage.symmetric ? [Math.abs(firstOrder) + added] : [firstOrder + added, firstOrder - added];
      });
      for (const x of xs) for (const y of ys) cases.push({ station, leadingAxis, moment: [x, y] });
    }
  }
  return { slender: planes.some((plane) => plane.slender), cases };
}

/** The failure surface is convex, so a pair of moments that lies within the others cannot govern. */
function outermost(cases: readonly MomentCase[], symmetric: boolean): readonly MomentCase[] {
  if (!symmetric) {
    const hull = convexHull(cases.map(({ moment }) => moment));
    return hull.length === 0 ? cases : cases.filter(({ moment }) => hull.includes(moment));
  }
  const kept: MomentCase[] = [];
  for (const next of cases.toSorted((a, b) => b.moment[0] - a.moment[0] || b.moment[1] - a.moment[1])) {
    if (next.moment[1] > (kept.at(-1)?.moment[1] ?? -1)) kept.push(next);
  }
  return kept;
}

/**
 * A utilization that the forces cannot exceed, known without the solver. Where the failure surface is convex, they use no
 * more than a multiple of some solved forces plus what is left of their moments.
 */
function upperBound(cage: Cage, axial: number, moment: Vec2, solved: Solved): number {
  const share = axial / solved.axial;
  const { pureMoment } = cage.strength;
  if (!(pureMoment && share > 0 && share < Infinity)) return Infinity;
  const rest = (axis: number): number => Math.abs(moment[axis] - share * solved.moment[axis]) / pureMoment(axis);
  return share * solved.utilization + rest(0) + rest(1);
}

/** The worst case of some combinations, or the first that reaches `enough`. One not solved is the worst of all. */
export function checkSection(
  cage: Cage,
  lift: ColumnLift,
  loads: readonly ColumnLoading[],
  context: DesignContext,
  enough = Infinity,
): BendingResult {
  let worst: BendingResult | undefined;
  const solved: Solved[] = [];
  for (const load of loads) {
    const { slender, cases } = momentCases(cage, lift, load, context);
    const buckled = cases.find(({ moment }) => Math.abs(moment[0]) === Infinity || Math.abs(moment[1]) === Infinity);
    for (const { station, leadingAxis, moment } of buckled ? [buckled] : outermost(cases, cage.symmetric)) {
      const most = worst?.utilization ?? 0;
      if (solved.some((own) => upperBound(cage, load.axial, moment, own) <= most)) continue;
      const utilization = buckled ? Infinity : cage.strength.utilization(load.axial, moment);
      solved.push({ axial: load.axial, moment, utilization });
      if (worst && utilization <= worst.utilization) continue;
      worst = { station, leadingAxis, moment, load, slender, sectionUtilization: utilization, utilization };
      if (!(utilization < enough)) return worst;
    }
  }
  if (!worst) throw new RangeError('A column needs a load to be checked');
  return worst;
}

/** With a tension in the bars besides, which does not lessen the moments that the axial force adds. */
export function pulledUtilization(
  cage: Cage,
  lift: ColumnLift,
  load: ColumnLoading,
  pull: number,
  context: DesignContext,
): number {
  const { cases } = momentCases(cage, lift, load, context);
  if (!cases.every(({ moment }) => moment.every(Number.isFinite))) return Infinity;
  return Math.max(
    ...outermost(cases, cage.symmetric).map(({ moment }) => cage.strength.utilization(load.axial + pull, moment)),
  );
}

function scaled(load: ColumnLoading, share: number): ColumnLoading {
  const times = ({ bottom, top, peak }: ColumnMoment): ColumnMoment => ({
    bottom: share * bottom,
    top: share * top,
    peak: share * peak,
  });
  return { ...load, axial: share * load.axial, moment: { x: times(load.moment.x), y: times(load.moment.y) } };
}

/** The worst of the lift's combinations. Where a slender one fails, it is measured by the load at failure. */
export function worstBending(cage: Cage, lift: ColumnLift, context: DesignContext): BendingResult {
  const worst = checkSection(cage, lift, lift.ultimate, context);
  if (!(worst.utilization > 1)) return worst;
  const results = lift.ultimate.map((load) => {
    const result = checkSection(cage, lift, [load], context);
    if (!(result.slender && result.utilization > 1)) return result;
    const at = (share: number): number => checkSection(cage, lift, [scaled(load, share)], context).utilization;
    return { ...result, utilization: overloadFactor(at, result.utilization) };
  });
  return results.reduce((a, b) => (b.utilization > a.utilization || Number.isNaN(b.utilization) ? b : a));
}
