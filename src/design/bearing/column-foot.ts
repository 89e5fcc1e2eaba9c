// The pressure under a column that stands on weaker or smaller concrete.
import { effectIn } from '../../analysis/combination-search.js';
import { grow, intersection, regionArea } from '../../geometry/clipping.js';
import { lengthOf } from '../../geometry/intervals.js';
import { area, boundsOf, contains } from '../../geometry/polygon.js';
import { clamp, lerp2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { heightRange } from '../../model/member.js';
import type { MeshedBar, MeshedMember } from '../../model/structure.js';
import { barArea } from '../bars.js';
import { step } from '../beam/steps.js';
import { type ConnectionDesign, unchecked } from '../connection.js';
import type { DesignContext } from '../context.js';
import type { Analysed } from '../forces/analysed.js';
import { jointZone } from '../forces/beam-spans.js';
import { eitherWay, sumOf } from '../forces/envelope.js';
import type { LiftBars } from '../member-bars.js';
import { type Footprint, footprintOf, roomAround } from './footprint.js';
import { type AreaDemand, designLoadedArea } from './loaded-area.js';

/** A contact with this share of the column's section is not smaller than it. */
const WHOLE = 0.9;

/** m. How far a base plate spreads a steel section's load: c of EN 1993-1-8 6.2.5(4), in a thin plate of S235. */
const PLATE_SPREAD = 0.015;

const BENT =
  'A column bends on concrete that is weaker or smaller than itself, and the pressure under its edge needs a check of its own.';

/** What the bars that run on into the support can carry: along them, and in bending towards the section's x and y. */
function startersOf(bars: LiftBars | undefined, { contact }: Footprint, centre: Vec2, context: DesignContext) {
  const { code, laws, strengths } = context;
  const stress =
    code.connections.bearing.barStress?.(strengths) ??
    Math.min(laws.steel.strength, laws.steel.modulus * laws.concrete.peakStrain);
  const inside = (bars?.at ?? []).flatMap((at, i) =>
    bars && contact.some((polygon) => contains(polygon, at))
      ? [{ force: stress * barArea(bars.diameters?.[i] ?? bars.diameter), arm: subtract2(at, centre) }]
      : [],
  );
  const momentAlong = (axis: 0 | 1): number =>
    inside.reduce((sum, { force, arm }) => sum + force * Math.abs(arm[axis]), 0);
  return { force: inside.reduce((sum, { force }) => sum + force, 0), moments: [momentAlong(0), momentAlong(1)] };
}

/** The bars take the moments first and then what they can of the force. The concrete takes the rest, evenly. */
function shared(force: number, moments: Vec2, size: Vec2, starters: ReturnType<typeof startersOf>) {
  const used = moments.reduce((sum, moment, axis) => sum + (moment > 0 ? moment / starters.moments[axis] : 0), 0);
  const inBars = Math.min(force, Math.max(0, 1 - used) * starters.force);
  const rest = used > 1 ? 1 - 1 / used : 0;
  const [b, d] = size.map((side, axis) => Math.max(0, side - (2 * rest * moments[axis]) / force));
  return { inBars, pressure: (force - inBars) / (b * d) };
}

/** The design belongs to the member that it stands on. */
export function columnFoot(
  column: MeshedBar,
  analysed: Analysed,
  contextOf: (member: MeshedMember) => DesignContext,
  bars: LiftBars | undefined,
  place: string,
): { support: MeshedMember; design: ConnectionDesign } | undefined {
  const footprint = footprintOf(column, analysed);
  if (!footprint) return undefined;
  const { supports, region, contact } = footprint;
  const strengthOf = ({ material }: MeshedMember): number => material.strength ?? 0;
  const support = supports.map(({ other }) => other).reduce((a, b) => (strengthOf(b) < strengthOf(a) ? b : a));
  const share = regionArea(contact) / area(column.section);
  if (share >= WHOLE && strengthOf(support) >= strengthOf(column)) return undefined;
  // Such a code checks the joint with the column, in place of bearing.
  const isJoint = footprint.carriedOn && supports.every(({ joint }) => joint.type === 'monolithic');
  if (share >= WHOLE && isJoint && bars && analysed.code.compression.throughFloor) return undefined;

  const isPlated = column.material.family === 'steel';
  const pressed = isPlated ? intersection(grow(contact, PLATE_SPREAD), region) : contact;
  const { min, max } = boundsOf(pressed.flatMap(({ outline }) => outline));
  const [box, centre] = [subtract2(max, min), lerp2(min, max, 0.5)];
  const filled = Math.sqrt(regionArea(pressed) / (box[0] * box[1]));
  const size: Vec2 = [filled * box[0], filled * box[1]];
  const [own, context] = [contextOf(column), contextOf(support)];
  const isStarted = supports.some(({ joint }) => joint.type === 'monolithic');
  const starters = startersOf(isStarted ? bars : undefined, footprint, centre, own);
  // Where all of it bears, the column's own check has shown that its concrete needs no more than its strength,
  // provided that its bars run on.
  const most = share >= WHOLE ? own.laws.concrete.strength / share : Infinity;

  const { ultimate } = analysed;
  const station = clamp(Math.max(...supports.map((one) => jointZone(column, one)[1])), 0, column.length / 2);
  const [n, mz, my] = ultimate.effects((response) => {
    const forces = response.barForces(column, station, 'after');
    return [-forces.n, forces.mz, forces.my];
  });
  const bending = [[2 / size[0], mz] as const, [2 / size[1], my] as const];
  const cases = ultimate
    .shortlist(() => [[sumOf([[1, n]])], eitherWay([[1, n]], bending), eitherWay([], bending)])
    .map((combined) => {
      const force = effectIn(combined, n);
      const moments: Vec2 = [Math.abs(effectIn(combined, mz)), Math.abs(effectIn(combined, my))];
      return { combination: combined.name, force, moments };
    })
    .filter(({ force }) => force > 0);
  if (cases.length === 0) return undefined;

  const depth = Math.min(...supports.map(({ other }) => lengthOf(heightRange(other))));
  const designWith = (bent: boolean): ConnectionDesign => {
    const demands = cases.map(({ combination, force, moments }): AreaDemand => {
      const { inBars, pressure: needed } = shared(force, bent ? moments : [0, 0], size, starters);
      const pressure = Math.min(needed, Math.max(most, (force - starters.force) / (size[0] * size[1])));
      const steps = [
        step.force('FEd', force),
        ...(isPlated ? [step.length('c', PLATE_SPREAD, undefined, 'round the section, in an assumed base plate')] : []),
        ...moments.map((moment, axis) => step.moment(`MEd,${axis + 1}`, moment)),
        step.force('Fs', inBars, undefined, "in the column's bars that run on, once they carry the moments"),
        step.stress(
          'σEd',
          pressure,
          '(FEd − Fs) / Aeff',
          "on the part centred on the force, and at most the column's fcd if its bars run on",
        ),
      ];
      return { place, combination, force, pressure, steps, size, room: roomAround(region, centre), depth };
    });
    const pressing = demands.reduce((a, b) =>
      b.pressure > a.pressure || (b.pressure === a.pressure && b.force > a.force) ? b : a,
    );
    const design = designLoadedArea(pressing, context);
    const heaviest = demands.reduce((a, b) => (b.force > a.force ? b : a));
    if (!design.added || heaviest === pressing) return design;
    // The heaviest load bursts it most, whichever presses hardest.
    const burst = designLoadedArea({ ...heaviest, pressure: pressing.pressure }, context);
    return { ...design, checks: [design.checks[0], burst.checks[1]], added: burst.added };
  };
  const design = designWith(true);
  if (design.checks[0].status === 'pass' || context.outOfScope) return { support, design };
  // The sharing of the moments is only one of those that may work, so it proves a pass but no failure.
  const centred = designWith(false);
  const open = unchecked('local-pressure', context.code.connections.bearing.areaClause, BENT, place);
  return { support, design: centred.checks[0].status === 'fail' ? centred : open };
}
