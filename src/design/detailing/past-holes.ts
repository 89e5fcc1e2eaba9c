// A precast beam or column has holes and pockets, for dowels and for lifting, which its links must pass by.

import { add, addScaled, distance, dot, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import { type BarSet, centreLine } from '../../model/bar-sets.js';
import { elementWithId } from '../../model/lookups.js';
import { directionOf } from '../../model/member.js';
import type { MappedElement, MeshedBar } from '../../model/structure.js';
import type { Pour } from '../given/pour.js';
import type { Cage, DetailingJob } from './job.js';
import { reachAlong } from './reach.js';

/** m: the steps by which a link is moved, and the least distance between two that is worth both. */
const [NUDGE, CLOSEST] = [0.01, 0.03];
const MOST_NUDGES = 15;
/** m. A bar at exactly its cover has it. */
const ROUNDING = 4e-4;

function isCovered(path: readonly Vec3[], clearance: number, piece: MappedElement, pour: Pour): boolean {
  const fits = (point: Vec3): boolean => pour.holderOf(point) === piece && !pour.openFace(point, clearance, piece);
  if (pour.facetsNear(path, clearance).length === 0) return pour.holderOf(path[0]) === piece;
  return path.every((from, i) => {
    const to = path[i + 1];
    if (!to || !fits(from)) return !to;
    const [direction, most] = [unit(subtract(to, from)), distance(from, to)];
    const fitsAt = (length: number): boolean => fits(addScaled(from, direction, length));
    return reachAlong(pour, { from, direction, most, clearance }, fitsAt) >= most;
  });
}

/** A link that meets a hole gives way to one on each side of it. The set is kept as it is where one has no such place. */
function movedAside(set: BarSet, member: MeshedBar, fits: (shift: Vec3) => boolean): BarSet {
  const along = directionOf(member);
  const shifts = set.shifts.filter(fits);
  const blocked = set.shifts.filter((shift) => !shifts.includes(shift));
  if (blocked.length === 0) return set;
  for (const shift of blocked) {
    const beside = [-NUDGE, NUDGE].flatMap((step) => {
      const places = Array.from({ length: MOST_NUDGES }, (_, i) => add(shift, scale(along, (i + 1) * step)));
      const nearest = places.find(fits);
      return nearest ? [nearest] : [];
    });
    if (beside.length === 0) return set;
    shifts.push(...beside.filter((place) => shifts.every((other) => distance(other, place) > CLOSEST)));
  }
  const [first] = shifts.sort((a, b) => dot(subtract(a, b), along));
  return {
    ...set,
    corners: set.corners.map((corner) => add(corner, first)),
    shifts: shifts.map((shift) => subtract(shift, first)),
  };
}

/** The cages, with the links of precast beams and columns clear of their holes. */
export function pastHoles(cages: readonly Cage[], { beams, columns, pour, analysed }: DetailingJob): Cage[] {
  const pieces = new Map(
    [...beams, ...columns].flatMap((own) => (own.member.material.precast ? [[own.member.element, own]] : [])),
  );
  const cleared = (set: BarSet): BarSet => {
    const own = pieces.get(set.host);
    const piece = own && elementWithId(analysed.structure, set.host);
    if (!piece || (set.role !== 'link' && set.role !== 'hanger')) return set;
    const [line, clearance] = [centreLine(set), own.context.cover(set.diameter) + set.diameter / 2 - ROUNDING];
    const pathAt = (shift: Vec3): Vec3[] => line.map((point) => add(point, shift));
    return movedAside(set, own.member, (shift) => isCovered(pathAt(shift), clearance, piece, pour));
  };
  return cages.map(({ members, lay }) => ({
    members,
    lay(shortfalls) {
      const sets = lay(shortfalls);
      return 'lacking' in sets ? sets : sets.map(cleared);
    },
  }));
}
