import { elasticity } from '../../analysis/stiffness.js';
import { cornersOf } from '../../geometry/box.js';
import { fromPlane, inPlane } from '../../geometry/frame.js';
import {
  common,
  extentOf,
  type Interval,
  lengthOf,
  mergeIntervals,
  middleOf,
  overlap,
} from '../../geometry/intervals.js';
import { boundsOf, chords, mapPolygon } from '../../geometry/polygon.js';
import { dot, type Vec2 } from '../../geometry/vector.js';
import { boxOf, normalOf } from '../../model/member.js';
import { contactPoints, type MeshedMember, type MeshedPlate } from '../../model/structure.js';
import { remembered } from '../column/remembered.js';
import type { Restraint } from '../demands.js';
import type { Analysed, Neighbour } from './analysed.js';
import { type Bracing, swayOf } from './bracing.js';
import { reachAlong, spansFrom } from './column-restraint.js';

/** A line along which something holds a wall out of its plane, as extents along the wall and up it. */
export interface WallHold {
  readonly along: Interval;
  readonly up: Interval;
  readonly by: MeshedMember;
  readonly upright: boolean;
  /** N·m for each radian, on a metre of wall. */
  readonly rotationalStiffness: number;
}

export interface WallRestraints {
  /** The floors, footings and cross walls that meet the wall, or come close to it. */
  readonly holds: readonly WallHold[];
  /** Of a strip that carries at most `compression` a metre. Undefined where it cannot buckle. */
  at(point: Vec2, compression: number): Restraint | undefined;
}

/** m. A floor holds a wall this far beyond its own edge. */
const SPREAD = 1;
/** m. The span taken for a floor when judging how stiffly it holds a wall. */
const FLOOR_SPAN = 6;
/** m. Pieces of wall this close act as one. */
const GAP = 0.1;
/** Within this share of its height from a floor, a braced wall has not deflected. */
const HELD_SHARE = 0.1;
const PINNED = [Infinity, Infinity] as const;

const isCoplanar = (wall: MeshedPlate, other: MeshedMember): other is MeshedPlate =>
  other.form === 'plate' && other.kind === 'wall' && Math.abs(dot(normalOf(other), normalOf(wall))) > 0.95;

export function wallRestraints(wall: MeshedPlate, analysed: Analysed, bracing: Bracing): WallRestraints {
  const pieces = new Set([wall]);
  for (const piece of pieces) {
    for (const { other } of analysed.neighbours(piece)) if (isCoplanar(wall, other)) pieces.add(other);
  }
  const holds = [...pieces].flatMap((piece) => [
    ...analysed.neighbours(piece).flatMap((neighbour) => holdOf(wall, neighbour, analysed) ?? []),
    ...groundUnder(wall, piece, analysed),
  ]);
  const outlines = [...pieces].map(({ polygon, frame }) =>
    mapPolygon(polygon, (point) => inPlane(wall.frame, fromPlane(frame, point))),
  );
  const height = extentOf(outlines.flatMap(({ outline }) => outline.map(([, y]) => y)));
  const stretchesAt = remembered((y: number) =>
    mergeIntervals(
      outlines.flatMap((outline) => chords(outline, [0, y], [1, 0])),
      GAP,
    ),
  );
  const rigidity = (elasticity(wall.material, analysed.code).E * wall.thickness ** 3) / 12;
  const [floors, returns] = [holds.filter(({ upright }) => !upright), holds.filter(({ upright }) => upright)];

  const { min, max } = boundsOf(wall.polygon.outline);
  const factorUnder = remembered(({ by, up }: WallHold) =>
    Math.min(...[min[0], max[0]].map((x) => bracing(by, fromPlane(wall.frame, [x, up[0]]), normalOf(wall)))),
  );
  const nearTo = remembered((x: number) =>
    floors.filter(({ along }) => x > along[0] - SPREAD && x < along[1] + SPREAD),
  );

  const at = ([x, y]: Vec2, compression: number): Restraint | undefined => {
    const [below, above] = [nearestFloor(nearTo(x), y, -1), nearestFloor(nearTo(x), y, 1)];
    const clear: Interval = [below?.face ?? height[0], above?.face ?? height[1]];
    const clearLength = lengthOf(clear);
    const held = below !== undefined && above !== undefined;
    const factor = held ? factorUnder(above.hold) : 0;
    const sway = swayOf(factor, compression, analysed);
    const toFloor = Math.min(y - (below?.face ?? -Infinity), (above?.face ?? Infinity) - y);
    if (toFloor < (sway.braced ? HELD_SHARE * clearLength : 0)) return undefined;

    const cap = lengthBetweenReturns([x, y], clear, returns, stretchesAt, held);
    if (cap < clearLength * (sway.braced ? 0.7 : held ? 1 : 2))
      return { clearLength: cap, flexibility: PINNED, braced: true };
    const flexibility = (floor: Floor | undefined): number => {
      // In sway the next storey buckles too, and leans on the same floor.
      const shared = !sway.braced && floor && floor.face > height[0] + SPREAD && floor.face < height[1] - SPREAD;
      return ((shared ? 2 : 1) * rigidity) / clearLength / (floor?.rotationalStiffness ?? 0);
    };
    return { clearLength, flexibility: [flexibility(below), flexibility(above)], ...sway };
  };
  const isClose = ({ up }: WallHold): boolean => up[1] > min[1] - SPREAD && up[0] < max[1] + SPREAD;
  return { holds: holds.filter(isClose), at };
}

interface Floor {
  readonly hold: WallHold;
  readonly rotationalStiffness: number;
  /** The level of the face towards the strip. */
  readonly face: number;
}

/** The first floor below (−1) or above (1) a level. Of a beam and its slab, the stiffer counts. */
function nearestFloor(holds: readonly WallHold[], y: number, sense: 1 | -1): Floor | undefined {
  const side = sense > 0 ? 0 : 1;
  let first: WallHold | undefined;
  for (const hold of holds) {
    if (middleOf(hold.up) > y === sense > 0 && !(first && sense * (hold.up[side] - first.up[side]) >= 0)) first = hold;
  }
  if (!first) return undefined;
  let rotationalStiffness = 0;
  for (const hold of holds) {
    if (overlap(hold.up, first.up) > -GAP)
      rotationalStiffness = Math.max(rotationalStiffness, hold.rotationalStiffness);
  }
  return { hold: first, face: first.up[side], rotationalStiffness };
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
  const bending = (2 * elasticity(floor.material, analysed.code).E * floor.thickness ** 3) / 12 / FLOOR_SPAN;
  if (floor.kind !== 'footing') {
    return [-1, 1].some((sense) => spansFrom(floor, wall.frame.origin, normalOf(wall), sense, analysed)) ? bending : 0;
  }
  if (!analysed.supportOf(floor)) return bending;
  return Math.min(bending, (analysed.subgradeModulus * reachAlong(floor, normalOf(wall)) ** 3) / 12);
}

function groundUnder(wall: MeshedPlate, piece: MeshedPlate, analysed: Analysed): WallHold[] {
  const support = analysed.supportOf(piece);
  if (support?.type !== 'springs') return [];
  const { min, max } = boundsOf(cornersOf(boxOf(piece)).map((corner) => inPlane(wall.frame, corner)));
  const rolling = support.contacts.reduce((sum, { secondMoments }) => sum + secondMoments[0] + secondMoments[1], 0);
  const rotationalStiffness = (analysed.subgradeModulus * rolling) / (max[0] - min[0]);
  return [{ along: [min[0], max[0]], up: [min[1], min[1]], by: piece, upright: false, rotationalStiffness }];
}

/**
 * A tall plate held along its upright edges buckles over a length set by its width (EN 1992-1-1 Table 12.1).
 * An opening in the middle third of the storey is a free edge for the whole of it.
 */
function lengthBetweenReturns(
  [x, y]: Vec2,
  clear: Interval,
  returns: readonly WallHold[],
  stretchesAt: (y: number) => readonly Interval[],
  heldAtHead: boolean,
): number {
  const stretches = [y, ...[1 / 3, 1 / 2, 2 / 3].map((share) => clear[0] + share * lengthOf(clear))].map((level) =>
    stretchesAt(level).find(([low, high]) => x >= low && x <= high),
  );
  if (!stretches.every((stretch) => stretch !== undefined)) return Infinity;
  const [from, to] = stretches.reduce(common);
  const middle = middleOf(clear);
  const edges = returns
    .filter(({ up }) => up[0] - GAP <= Math.min(y, middle) && up[1] + GAP >= Math.max(y, middle))
    .filter(({ along }) => along[1] > from - GAP && along[0] < to + GAP)
    .map(({ along }) => middleOf(along));
  const [left, right] = [Math.max(...edges.filter((at) => at <= x)), Math.min(...edges.filter((at) => at > x))];
  // A plate whose loaded edge is free buckles at k = 2.3 in place of 4.
  if (Number.isFinite(right - left)) return (right - left) * (heldAtHead ? 0.5 : 0.66);
  return 1.5 * Math.min(to - left, right - from);
}
