import type { BarForces, Response } from '../../analysis/solution.js';
import {
  common,
  extentOf,
  type Interval,
  lengthOf,
  mergeIntervals,
  middleOf,
  overlap,
  uncovered,
} from '../../geometry/intervals.js';
import type { Polygon } from '../../geometry/polygon.js';
import { boundsOf } from '../../geometry/polygon.js';
import { clamp, subtract2 } from '../../geometry/vector.js';
import { heightRange, pointAlong, stationOf } from '../../model/member.js';
import type { MeshedBar, MeshedPlate } from '../../model/structure.js';
import { isMirrored } from '../column/outline.js';
import type { ColumnDemand, ColumnLift, ColumnLoading, ColumnMoment, Restraint } from '../demands.js';
import { biaxialAims, bothWays, resultantAims } from './aims.js';
import { type Analysed, metres } from './analysed.js';
import { cutsAlong } from './beam-demand.js';
import { jointZone } from './beam-spans.js';
import type { Bracing } from './bracing.js';
import { jointIn } from './column-joints.js';
import { forcesIn, isSplice, piecesLike, pouredLike, stackOf, stretchOn } from './column-pieces.js';
import { columnRestraints } from './column-restraint.js';
import { liftInService } from './column-service.js';
import { type Aim, type Envelope, eitherWay, sumOf } from './envelope.js';
import { columnsAlong, leaningOn } from './wall-props.js';
import { wallRestraints } from './wall-restraint.js';

const SHORTEST_LIFT = 0.15;
/** An axial force that varies by less than this share along a lift is taken at its largest. */
const STEADY_AXIAL = 0.1;

/** m. Where pieces overlap by less, the joint between them hides which of them has the load. */
const SHORTEST_LAP = 0.3;
const SLIGHT_LEANING = 0.005;

/**
 * A column is checked storey by storey, between the faces of what frames into it. The pieces of one storey all take
 * that storey's forces, and a stub within the depth of a floor takes those of the heavier storey that it joins.
 */
export function columnDemand(member: MeshedBar, analysed: Analysed, bracing: Bracing): ColumnDemand {
  const column = pouredLike(member, analysed) ?? member;
  const section = column.leastSection ?? column.section;
  const pieces = piecesLike(column, analysed);
  const [, y, z] = column.frame.axes;
  const leaningWalls = stackOf(column, analysed).flatMap((piece) =>
    wallsLeaningOn(piece, analysed, bracing).map((wall) => ({ piece, wall })),
  );
  const [alongX, alongY] = [y, z].map((direction) => {
    const restraintOf = columnRestraints(column, direction, analysed, bracing);
    return (lift: Interval, compression: number): Restraint => {
      const held = restraintOf(lift, compression);
      const appliedLean = held.braced ? 0 : analysed.leanAlong(direction);
      const critical = held.braced ? undefined : analysed.critical;
      const restraint = { ...held, ...(appliedLean > 0 && { appliedLean }), ...(critical && { critical }) };
      const [, , level] = pointAlong(column, middleOf(lift));
      const work = leaningWalls
        .filter(({ wall }) => overlap(heightRange(wall), [level, level]) > -restraint.clearLength)
        .reduce((sum, { piece, wall }) => sum + leaningOn(piece, wall, direction, analysed), 0);
      const leaning = compression > 0 ? work / restraint.clearLength / compression : 0;
      return leaning > SLIGHT_LEANING ? { ...restraint, leaning } : restraint;
    };
  });
  const liftOver = (lift: Interval): ColumnLift => {
    const forcesUnder = forcesAlong(column, pieces, lift);
    const sustained = largest(forcesUnder(analysed.quasiPermanent.response).map(({ n }) => n));
    const ultimate = analysed.ultimate
      .shortlist(() => liftAims(section, forcesUnder, analysed.ultimate))
      .flatMap(({ name, response }) => loadingsOf(name, forcesUnder(response), sustained));
    const compression = compressionOf({ ultimate });
    const place = `level ${lift.map((station) => metres(pointAlong(column, station)[2])).join(' to ')}`;
    const { min, max } = boundsOf(section.outline);
    const next = clear.find(([foot]) => foot > lift[1] - 1e-6)?.[0] ?? Number.POSITIVE_INFINITY;
    const joint = analysed.code.compression.column.jointTies && jointIn(column, pieces, [lift[1], next], analysed);
    return {
      place,
      ...(joint && { joint }),
      service: liftInService(place, subtract2(max, min), forcesUnder, analysed),
      length: lengthOf(lift),
      stretch: lift,
      restraint: { x: alongX(lift, compression), y: alongY(lift, compression) },
      ultimate,
    };
  };
  const own = stretchOn(column, member);
  const clear = clearStretches(column, pieces, analysed);
  const within = clear.filter((lift) => overlap(lift, own) > Math.min(SHORTEST_LIFT, member.length / 4));
  const ofJoint = (): ColumnLift => {
    const below = clear.findLast((lift) => middleOf(lift) <= middleOf(own));
    const above = clear.find((lift) => middleOf(lift) > middleOf(own));
    const [heavier] = [below, above]
      .flatMap((lift) => (lift ? [liftOver(lift)] : []))
      .sort((a, b) => compressionOf(b) - compressionOf(a));
    return heavier ?? liftOver(own);
  };
  const lifts = within.length > 0 ? within.map(liftOver) : [ofJoint()];
  return { section, length: member.length, lifts };
}

function wallsLeaningOn(column: MeshedBar, analysed: Analysed, bracing: Bracing): MeshedPlate[] {
  const walls = analysed
    .neighbours(column)
    .flatMap(({ other }) => (other.form === 'plate' && other.kind === 'wall' ? other : []));
  return [...new Set(walls)].filter(
    (wall) => columnsAlong(wall, analysed).length > 1 && wallRestraints(wall, analysed, bracing).leansOnColumns(),
  );
}

const compressionOf = ({ ultimate }: Pick<ColumnLift, 'ultimate'>): number =>
  -Math.min(...ultimate.map(({ axial }) => axial));

function clearStretches(column: MeshedBar, pieces: readonly MeshedBar[], analysed: Analysed): Interval[] {
  const zones = pieces.flatMap((piece) =>
    analysed
      .neighbours(piece)
      .filter(({ joint }) => joint.contact.form === 'point')
      .filter((neighbour) => !(isSplice(piece, neighbour) && pieces.some((next) => next === neighbour.other)))
      .map((neighbour) => stretchOn(column, piece, jointZone(piece, neighbour))),
  );
  const drawn = mergeIntervals(
    pieces.map((piece) => stretchOn(column, piece)),
    SHORTEST_LIFT,
  );
  const joints = mergeIntervals(zones, SHORTEST_LIFT);
  return drawn.flatMap((whole) => uncovered(whole, joints)).filter((lift) => lengthOf(lift) > SHORTEST_LIFT);
}

/** From the foot of a lift to its head. Pieces that overlap are the same concrete, so their forces add. */
function forcesAlong(
  column: MeshedBar,
  pieces: readonly MeshedBar[],
  lift: Interval,
): (response: Response) => BarForces[] {
  const drawn = pieces
    .map((piece) => ({ piece, range: common(lift, stretchOn(column, piece)) }))
    .filter(({ range }) => lengthOf(range) > 0);
  const ends = drawn.flatMap(({ range }) => range).sort((a, b) => a - b);
  const stretches = ends.slice(1).flatMap((to, i) => {
    const stretch: Interval = [ends[i], to];
    const here = drawn.filter(({ range }) => overlap(range, stretch) > 1e-6).map(({ piece }) => piece);
    return here.length > 0 ? [{ stretch, here }] : [];
  });
  const plain = stretches.filter(({ stretch, here }) => here.length === 1 || lengthOf(stretch) > SHORTEST_LAP);
  const cuts = (plain.length > 0 ? plain : stretches).flatMap(({ stretch, here }) => {
    const [first] = here;
    const nodes = first.stations.map((station) => stationOf(column, pointAlong(first, station))).sort((a, b) => a - b);
    return cutsAlong(first === column ? column : { stations: nodes }, stretch).map((cut) => ({ cut, here }));
  });
  return (response) => cuts.map(({ cut, here }) => forcesIn(here, column, cut, response));
}

/** The ends are searched apart from the middle, where a slender column adds to a blend of their moments. */
function liftAims(section: Polygon, forcesUnder: (response: Response) => BarForces[], envelope: Envelope): Aim[] {
  const effects = envelope.effects((response) => {
    const forces = forcesUnder(response);
    const cuts = [0, forces.length >> 1, forces.length - 1].map((k) => forces[k]);
    return [...cuts.flatMap(({ n, mz, my, vy, vz }) => [n, mz, -my, vy, vz]), cuts[0].t, cuts[2].t];
  });
  const [foot, middle, head] = [0, 5, 10].map((first) => {
    const [axial, x, y, vy, vz] = effects.slice(first);
    return { axial, moment: [x, y] as const, shear: [vy, vz] as const };
  });
  const blend = (share: number) => {
    const along = (axis: number) =>
      sumOf([
        [share, foot.moment[axis]],
        [1 - share, head.moment[axis]],
      ]);
    return [along(0), along(1)] as const;
  };
  const { min, max } = boundsOf(section.outline);
  const [depth, mirrored] = [subtract2(max, min), isMirrored(section)];
  return [
    ...biaxialAims(foot.axial, [foot.moment, head.moment], depth, mirrored),
    ...biaxialAims(foot.axial, [middle.moment, blend(0.4), blend(0.6)], depth, mirrored),
    ...bothWays(head.axial),
    ...[foot, head].flatMap(({ shear, axial }) => resultantAims(shear, axial, [0, 0.12])),
    ...[0, 0.2].map((share) =>
      [foot, head].flatMap(({ shear }, end) =>
        eitherWay(
          [],
          [
            [1, effects[15 + end]],
            [share * depth[1], shear[0]],
            [share * depth[0], shear[1]],
          ],
        ),
      ),
    ),
  ];
}

const largest = (values: readonly number[]): number => values.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));

/** The least axial force is a case of its own where it differs much, as in a column that a wall runs along. */
export function loadingsOf(name: string, forces: readonly BarForces[], sustained: number): ColumnLoading[] {
  const along = (values: readonly number[]): ColumnMoment => ({
    bottom: values[0],
    top: values[values.length - 1],
    peak: largest(values),
  });
  const range = extentOf(forces.map(({ n }) => n));
  const most = largest(range);
  const axials = lengthOf(range) > STEADY_AXIAL * Math.abs(most) ? range : [most];
  return axials.map((axial) => ({
    combination: name,
    axial,
    moment: { x: along(forces.map(({ mz }) => mz)), y: along(forces.map(({ my }) => -my)) },
    shear: [Math.abs(largest(forces.map(({ vy }) => vy))), Math.abs(largest(forces.map(({ vz }) => vz)))],
    torsion: Math.abs(largest(forces.map(({ t }) => t))),
    sustainedShare: sustainedShare(sustained, most),
  }));
}

/** Quasi-permanent over design load. Where the design load is too small to tell, all of it counts as sustained. */
export const sustainedShare = (sustained: number, design: number): number =>
  Math.abs(design) < 1 ? 1 : clamp(sustained / design, 0, 1);
