import { elasticity } from '../../analysis/stiffness.js';
import { cornersOf } from '../../geometry/box.js';
import { inPlane } from '../../geometry/frame.js';
import { extentOf, type Interval, lengthOf } from '../../geometry/intervals.js';
import { boundsOf } from '../../geometry/polygon.js';
import { dot } from '../../geometry/vector.js';
import { boxOf, leastInertia, normalOf } from '../../model/member.js';
import { contactPoints, type MeshedMember, type MeshedPlate } from '../../model/structure.js';
import type { Analysed, Neighbour } from './analysed.js';
import { reachAlong, spansFrom } from './hold-stiffness.js';

/** A line along which something holds a wall out of its plane, as extents along the wall and up it. */
export interface WallHold {
  readonly along: Interval;
  readonly up: Interval;
  readonly by: MeshedMember;
  readonly upright: boolean;
  /** N·m for each radian, on a metre of wall. */
  readonly rotationalStiffness: number;
}

/** m. The span taken for a floor when judging how stiffly it holds a wall. */
const FLOOR_SPAN = 6;

const isCoplanar = (wall: MeshedPlate, other: MeshedMember): other is MeshedPlate =>
  other.form === 'plate' && other.kind === 'wall' && Math.abs(dot(normalOf(other), normalOf(wall))) > 0.95;

/** The wall with the walls that continue it, and what holds them, in its own plane coordinates. */
export function wallHolds(wall: MeshedPlate, analysed: Analysed): { pieces: MeshedPlate[]; holds: WallHold[] } {
  const pieces = new Set([wall]);
  for (const piece of pieces) {
    for (const { other } of analysed.neighbours(piece)) if (isCoplanar(wall, other)) pieces.add(other);
  }
  const holds = [...pieces].flatMap((piece) => [
    ...analysed.neighbours(piece).flatMap((neighbour) => holdOf(wall, neighbour, analysed) ?? []),
    ...groundUnder(wall, piece, analysed),
  ]);
  return { pieces: [...pieces], holds };
}

function holdOf(wall: MeshedPlate, { joint, other }: Neighbour, analysed: Analysed): WallHold | undefined {
  if (other.kind === 'column' || other.kind === 'brace') return undefined;
  const upright = other.kind === 'wall';
  if (upright && !isReturn(wall, other)) return undefined;
  const beside =
    other.kind === 'beam' ? analysed.neighbours(other).find((next) => next.other.kind === 'slab') : undefined;
  if (other.kind === 'beam' && !beside && !analysed.supportOf(other)) return undefined;
  const points = contactPoints(joint.contact).map((point) => inPlane(wall.frame, point));
  const [along, up] = [extentOf(points.map(([x]) => x)), extentOf(points.map(([, y]) => y))];
  const half = lengthOf(boxOf(other).extents[2]) / 2;
  const widen = ([low, high]: Interval): Interval => [low - half, high + half];
  // A beam that runs along the wall passes its turning on to the slab that it is cast with.
  const throughBeam = joint.contact.form === 'line' && beside?.joint.type === 'monolithic';
  const turned = throughBeam ? beside.other : other;
  return {
    along: upright ? widen(along) : along,
    up: upright ? up : widen(up),
    by: other,
    upright,
    rotationalStiffness: joint.type === 'monolithic' ? floorStiffness(wall, turned, analysed) : 0,
  };
}

/** EN 1992-1-1 12.6.5.1(3): at least half as thick as the wall, and a fifth as long as the wall is high. */
function isReturn(wall: MeshedPlate, other: MeshedMember): boolean {
  const [length, , thickness] = boxOf(other).extents.map(lengthOf);
  const isStout = thickness >= wall.thickness / 2 - 1e-3 && length >= lengthOf(boxOf(wall).extents[1]) / 5;
  return isStout && !isCoplanar(wall, other);
}

/** A floor counts as cracked, 2 EI / l, and a cantilever not at all. A footing also rolls on the soil. */
function floorStiffness(wall: MeshedPlate, floor: MeshedMember, analysed: Analysed): number {
  if (floor.form === 'bar') return 0;
  const bending = (2 * elasticity(floor.material, analysed.code).E * leastInertia(floor)) / FLOOR_SPAN;
  if (floor.kind !== 'footing') {
    return [-1, 1].some((sense) => spansFrom(floor, wall.frame.origin, normalOf(wall), sense, analysed)) ? bending : 0;
  }
  if (!analysed.supportOf(floor)) return bending;
  return Math.min(bending, (analysed.subgradeUnder(floor) * reachAlong(floor, normalOf(wall)) ** 3) / 12);
}

function groundUnder(wall: MeshedPlate, piece: MeshedPlate, analysed: Analysed): WallHold[] {
  const support = analysed.supportOf(piece);
  if (support?.type !== 'springs') return [];
  const { min, max } = boundsOf(cornersOf(boxOf(piece)).map((corner) => inPlane(wall.frame, corner)));
  const rolling = support.contacts.reduce((sum, { secondMoments }) => sum + secondMoments[0] + secondMoments[1], 0);
  const rotationalStiffness = (analysed.subgradeUnder(piece) * rolling) / (max[0] - min[0]);
  return [{ along: [min[0], max[0]], up: [min[1], min[1]], by: piece, upright: false, rotationalStiffness }];
}
