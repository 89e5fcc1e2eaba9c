import { cornersOf } from '../../geometry/box.js';
import { inPlane } from '../../geometry/frame.js';
import { extentOf, type Interval, lengthOf, middleOf } from '../../geometry/intervals.js';
import { chords } from '../../geometry/polygon.js';
import { dot, type Vec2 } from '../../geometry/vector.js';
import { boxOf, normalOf } from '../../model/member.js';
import { contactPoints, type MeshedMember, type MeshedPlate } from '../../model/structure.js';
import type { Restraint } from '../demands.js';
import type { Analysed } from './analysed.js';

/** A line along which something holds a wall out of its plane, as extents along the wall and up it. */
export interface WallHold {
  readonly along: Interval;
  readonly up: Interval;
  readonly by: MeshedMember;
  readonly upright: boolean;
  readonly monolithic: boolean;
}

/** m. A floor holds a wall this far beyond its own edge. */
const SPREAD = 1;
/** m. The span taken for a floor when judging how stiffly it holds a wall. */
const FLOOR_SPAN = 6;

const isCoplanar = (wall: MeshedPlate, other: MeshedMember): boolean =>
  other.form === 'plate' && other.kind === 'wall' && Math.abs(dot(normalOf(other), normalOf(wall))) > 0.95;

/** The floors, footings and cross walls that meet a wall or the walls that continue it, in its own plane coordinates. */
export function wallHolds(wall: MeshedPlate, analysed: Analysed): { holds: WallHold[]; height: Interval } {
  const pieces = new Set([wall]);
  for (const piece of pieces)
    for (const { other } of analysed.neighbours(piece))
      if (other.form === 'plate' && isCoplanar(wall, other)) pieces.add(other);
  const holds = [...pieces].flatMap((piece) => {
    const joined = analysed.neighbours(piece).flatMap(({ joint, other }): WallHold[] => {
      const inFloor = other.kind !== 'beam' || analysed.neighbours(other).some((next) => next.other.kind === 'slab');
      if (isCoplanar(wall, other) || other.kind === 'column' || other.kind === 'brace' || !inFloor) return [];
      const points = contactPoints(joint.contact).map((point) => inPlane(wall.frame, point));
      const [along, up] = [extentOf(points.map(([x]) => x)), extentOf(points.map(([, y]) => y))];
      const upright = other.kind === 'wall';
      // A return shorter than a fifth of the wall's height does not stiffen it.
      if (upright && lengthOf(boxOf(other).extents[0]) < lengthOf(boxOf(wall).extents[1]) / 5) return [];
      const half = (other.form === 'plate' ? other.thickness : lengthOf(boxOf(other).extents[2])) / 2;
      const widen = ([low, high]: Interval): Interval => [low - half, high + half];
      return [
        {
          along: upright ? widen(along) : along,
          up: upright ? up : widen(up),
          by: other,
          upright,
          monolithic: joint.type === 'monolithic',
        },
      ];
    });
    const [along, [foot]] = extentsIn(wall, piece);
    const ground: WallHold = { along, up: [foot, foot], by: piece, upright: false, monolithic: false };
    return analysed.supportOf(piece) ? [...joined, ground] : joined;
  });
  return { holds, height: extentOf([...pieces].flatMap((piece) => extentsIn(wall, piece)[1])) };
}

function extentsIn(wall: MeshedPlate, piece: MeshedPlate): [Interval, Interval] {
  const corners = cornersOf(boxOf(piece)).map((corner) => inPlane(wall.frame, corner));
  return [extentOf(corners.map(([x]) => x)), extentOf(corners.map(([, y]) => y))];
}

/** Undefined close to a floor, where the wall cannot buckle. */
export function stripRestraint(
  wall: MeshedPlate,
  [x, y]: Vec2,
  { holds, height }: ReturnType<typeof wallHolds>,
): Restraint | undefined {
  const floors = holds.filter(({ upright, along }) => !upright && x > along[0] - SPREAD && x < along[1] + SPREAD);
  const below = floors
    .filter(({ up }) => middleOf(up) <= y)
    .sort((a, b) => b.up[1] - a.up[1])
    .at(0);
  const above = floors
    .filter(({ up }) => middleOf(up) > y)
    .sort((a, b) => a.up[0] - b.up[0])
    .at(0);
  const [bottom, top] = [below?.up[1] ?? height[0], above?.up[0] ?? height[1]];
  const clearLength = top - bottom;
  if ((below && y - bottom < 0.1 * clearLength) || (above && top - y < 0.1 * clearLength)) return undefined;

  const cap = lengthBetweenReturns(wall, [x, y], holds);
  const braced = below !== undefined && above !== undefined;
  if (cap < clearLength * (braced ? 0.7 : 2))
    return { clearLength: cap, flexibility: [Infinity, Infinity], braced: true };
  const flexibility = (hold: WallHold | undefined): number => {
    if (hold?.by.kind === 'wall') return braced ? Infinity : 1;
    if (!hold?.monolithic || hold.by.form === 'bar') return Infinity;
    return wall.thickness ** 3 / clearLength / ((2 * hold.by.thickness ** 3) / FLOOR_SPAN);
  };
  return { clearLength, flexibility: [flexibility(below), flexibility(above)], braced };
}

/** A tall plate held along its upright edges buckles over a length set by its width (EN 1992-1-1 Table 12.1). */
function lengthBetweenReturns(wall: MeshedPlate, [x, y]: Vec2, holds: readonly WallHold[]): number {
  const [from, to] = chords(wall.polygon, [0, y], [1, 0]).find(([low, high]) => x >= low && x <= high) ?? [x, x];
  const returns = holds
    .filter(
      ({ upright, up, along }) => upright && y >= up[0] && y <= up[1] && along[1] > from - 0.1 && along[0] < to + 0.1,
    )
    .map(({ along }) => middleOf(along));
  const [left, right] = [Math.max(...returns.filter((at) => at <= x)), Math.min(...returns.filter((at) => at > x))];
  if (Number.isFinite(right - left)) return (right - left) / 2;
  return 1.5 * Math.min(to - left, right - from);
}
