import { axesAlong, fromPlane, inPlane } from '../../geometry/frame.js';
import {
  divisions,
  extentOf,
  type Interval,
  lengthOf,
  midpoints,
  partsOf,
  spacedOut,
  spacedToEnds,
} from '../../geometry/intervals.js';
import { area } from '../../geometry/polygon.js';
import { addScaled, distance, dot, subtract, type Vec3 } from '../../geometry/vector.js';
import { boxOf, isUpright, type Member, normalOf, pointAlong } from '../../model/member.js';
import {
  type Connection,
  directionAlong,
  type Held,
  type JointType,
  type LineContact,
  type PointContact,
  type Tie,
} from '../../model/structure.js';
import { anchorsFloor, isShortBearing } from './floor-anchors.js';
import { mortarSamples } from './mortar.js';
import { besideBeam, sharedBeams } from './shared-beams.js';
import type { PlateSurface } from './surface-anchors.js';
import { isHeldByCrossWall } from './wall-junctions.js';

/** A tie before it has nodes: for each member, the points whose mean it follows. */
interface TiePlace extends Omit<Tie, 'anchors'> {
  readonly follows: readonly [readonly Vec3[], readonly Vec3[]];
  /** Of those points, where they do not count alike. */
  readonly weights?: readonly (readonly number[] | undefined)[];
}

interface TieContext {
  readonly members: readonly Member[];
  /** By member index; plates only. */
  readonly surfaces: readonly (PlateSurface | undefined)[];
  readonly connections: readonly (readonly Connection[])[];
  readonly meshSize: number;
}

const HELD_AT_POINT: Readonly<Record<JointType, Held>> = {
  monolithic: [true, true, true, true, true, true],
  pinned: [true, true, true, true, false, false],
  bearing: [true, true, true, false, false, false],
  lateral: [true, true, false, false, false, false],
};

const HELD_AT_BUTT: Held = [true, false, false, false, false, false];

// A row of ties resists the other two rotations by its length.
const HELD_ALONG_LINE: Readonly<Record<JointType, Held>> = {
  monolithic: [true, true, true, true, false, false],
  pinned: [true, true, true, false, false, false],
  bearing: [false, true, true, false, false, false],
  lateral: [true, true, false, false, false, false],
};

/** m. No tie of a slab lies nearer than this to the face of a beam's support. */
const CLEAR_OF_SUPPORT = 0.12;
/** m. The first tie sets how stiff the joint is, so among small cells it stands this far from the face on any mesh. */
const [FIRST_TIE, SMALL_CELL] = [0.15, 0.23];

const IN_PLANE = 0.99;

export function tiePlaces(connection: Connection, context: TieContext): TiePlace[] {
  const { contact } = connection;
  return contact.form === 'point' ? [pointTie(connection, contact, context)] : lineTies(connection, contact, context);
}

function pointTie(connection: Connection, contact: PointContact, context: TieContext): TiePlace {
  const { type, butts } = connection;
  const [a, b] = connection.members.map((index) => context.members[index]);
  const follows = (member: Member): readonly Vec3[] => (member.form === 'bar' ? [contact.at] : contact.samples);
  const size =
    a.form === 'bar'
      ? { area: area(a.section), depth: Math.max(...boxOf(a).extents.slice(1).map(lengthOf)) }
      : { area: a.thickness ** 2, depth: a.thickness };
  const common = { ...size, follows: [follows(a), follows(b)] } as const;
  if (type === 'lateral') {
    return {
      ...common,
      at: fromPlane(b.frame, inPlane(b.frame, contact.at)),
      axes: b.frame.axes,
      held: HELD_AT_POINT[type],
    };
  }
  if (isShortBearing(connection, context)) {
    const axes = axesAlong(a.frame.axes[0], b.frame.axes[2]);
    return { ...common, at: fromPlane(b.frame, inPlane(b.frame, contact.at)), axes, held: HELD_ALONG_LINE.bearing };
  }
  const held = butts ? HELD_AT_BUTT : HELD_AT_POINT[a.form === 'bar' ? type : 'bearing'];
  return { ...common, at: contact.at, axes: a.frame.axes, held };
}

/** Ties stand at the nodes of the coarser plate, so that neither side is asked for a shape it cannot take. */
function lineTies(connection: Connection, line: LineContact, context: TieContext): TiePlace[] {
  const { type } = connection;
  const [a, b] = connection.members.map((index) => context.members[index]);
  const surfaces = connection.members.map((index) => context.surfaces[index]);
  const length = distance(line.from, line.to);
  const direction = directionAlong(line);
  const pointAt = (t: number): Vec3 => addScaled(line.from, direction, t);
  const axes = axesAlong(direction, b.form === 'plate' ? normalOf(b) : undefined);

  const isFlange = type === 'monolithic' && a.kind === 'beam' && b.kind === 'slab';
  // Between two ties the slab takes shear from its beam, so no gap is to be longer than its cell.
  const [first, second] = surfaces.map((surface) => surface?.stations(line, isFlange ? spacedToEnds : spacedOut));
  const leader = first && (!second || first.length <= second.length) ? 0 : 1;
  const everywhere = (leader === 0 ? first : second) ?? divisions([0, length], partsOf(length, context.meshSize));
  const stations = isFlange ? clearOfSupports(everywhere, a, line, context) : everywhere;
  // A floor lies above the axis of its beam, so the two slide least on each other at midspan.
  const steadiest =
    type === 'bearing' && a.form === 'bar'
      ? dot(subtract(pointAlong(a, a.length / 2), line.from), direction)
      : length / 2;
  const middle = stations.reduce((best, t) => (Math.abs(t - steadiest) < Math.abs(best - steadiest) - 1e-4 ? t : best));
  const isSeamless = type === 'monolithic' && first !== undefined && second !== undefined;
  // A shell's edge bends in its plane by its nodes' rotations, so plates that run on in one plane share those too.
  const isInPlane = isSeamless && a.form === 'plate' && Math.abs(dot(normalOf(a), axes[2])) > IN_PLANE;
  const isAnchor = anchorsFloor(connection, context);
  const beamUnder = sharedBeams(a, b, direction, context);

  const ties = stations.map((t, i): TiePlace => {
    const share: Interval = [
      i === 0 ? 0 : (stations[i - 1] + t) / 2,
      i + 1 === stations.length ? length : (t + stations[i + 1]) / 2,
    ];
    const point = pointAt(t);
    const shared = beamUnder(point);
    const samples = [0, 1].map((side) => {
      // The coarser plate may have nodes too close for ties of their own, which these weights take in.
      if (isSeamless && !shared) return mortarSamples(stations, i);
      if (side === leader || !surfaces[side] || shared) return [{ at: t, weight: 1 }];
      return midpoints(share, 4).map((at) => ({ at, weight: 1 }));
    });
    const follows = (side: number): Vec3[] => samples[side].map(({ at }) => pointAt(at));
    const weights = samples.map((side) => side.map(({ weight }) => weight));
    const [x, y, z, twist, ry, rz] = HELD_ALONG_LINE[type];
    // A bar that is not cast with its neighbour slides along it. One tie stops that without making the two act as one.
    const slides = type !== 'monolithic' && a.form === 'bar';
    const own: Held = [
      (x && !slides) || (t === middle && isAnchor),
      y,
      z,
      twist || (slides && type === 'pinned'),
      ry,
      rz || (isInPlane && !shared),
    ];
    const held = shared && i > 0 && i + 1 < stations.length ? besideBeam(own, shared) : own;
    const at = tiePoint(point, direction, type, b, surfaces);
    return {
      at,
      axes,
      held,
      area: lengthOf(share) * line.width,
      depth: line.width,
      follows: [follows(0), follows(1)],
      weights,
    };
  });
  const isSpare = (i: number): boolean =>
    (i === 0 || i + 1 === ties.length) && isHeldByCrossWall(connection, line, pointAt(stations[i]), context);
  return isSeamless && ties.length > 2 ? ties.filter((_, i) => !isSpare(i)) : ties;
}

/** On the edge that stops short, where the solids really meet. A bearing loads its beam through the axis. */
function tiePoint(
  point: Vec3,
  along: Vec3,
  type: JointType,
  last: Member,
  surfaces: readonly (PlateSurface | undefined)[],
): Vec3 {
  if (type === 'bearing' || type === 'lateral') return fromPlane(last.frame, inPlane(last.frame, point));
  const onPlates = surfaces.flatMap((surface) => (surface ? [surface.nearest(point, along)] : []));
  return onPlates.reduce(
    (best, candidate) => (distance(candidate, point) > distance(best, point) ? candidate : best),
    point,
  );
}

/** A tie over a beam's support would pass load round the sections that are checked. */
function clearOfSupports(
  stations: readonly number[],
  beam: Member,
  line: LineContact,
  context: TieContext,
): readonly number[] {
  const direction = directionAlong(line);
  const zones = context.connections[beam.index].flatMap(({ contact, members }) =>
    contact.form === 'point' && members.some((index) => isUpright(context.members[index]))
      ? [extentOf(contact.corners.map((corner) => dot(subtract(corner, line.from), direction)))]
      : [],
  );
  const isClear = (t: number): boolean =>
    zones.every(([from, to]) => t < from - CLEAR_OF_SUPPORT || t > to + CLEAR_OF_SUPPORT);
  const clear = stations.filter(isClear);
  if (clear.length < 2) return stations;
  const firsts = zones
    .flatMap(([from, to]) => [from - FIRST_TIE, to + FIRST_TIE])
    .filter((at) => at > stations[0] && at < stations[stations.length - 1] && isClear(at))
    .filter((at) => clear.some((t) => Math.abs(t - at) < SMALL_CELL));
  const others = clear.filter((t) => firsts.every((at) => Math.abs(t - at) > CLEAR_OF_SUPPORT));
  const placed = [...spacedOut(firsts, CLEAR_OF_SUPPORT), ...others].sort((a, b) => a - b);
  return placed.length >= 2 ? placed : clear;
}
