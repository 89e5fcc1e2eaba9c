import { overlap } from '../geometry/intervals.js';
import { clamp, cross, dot, norm, subtract, type Vec3 } from '../geometry/vector.js';
import {
  type BarMember,
  directionOf,
  heightRange,
  isCastInPlace,
  isUpright,
  type Member,
  pointAlong,
  stationOf,
} from '../model/member.js';
import type { EndFixity } from '../model/overrides.js';
import type { Connection, Contact, JointType, PointContact } from '../model/structure.js';
import { type Touch, touchesByMember } from './contact/find-contacts.js';
import { distanceTo } from './contact/nearest.js';
import { END_ZONE, PARALLEL } from './contact/tolerances.js';
import { type Ground, isBasementOf } from './ground.js';

/** Decides what each touch passes on, from the materials and roles of its two members. */
export function typeJoints(memberCount: number, touches: readonly Touch[], ground: Ground): Connection[] {
  const byMember = touchesByMember(memberCount, touches);
  return touches.map((found) => {
    const touch = ordered(found);
    const { a, b, contact } = touch;
    const inferred = jointType(touch, byMember, ground);
    const chosen = inferred === 'lateral' ? undefined : chosenType(touch);
    const type = chosen ?? inferred;
    const isPin = type === 'pinned' && contact.form === 'point' && a.form === 'bar' && b.form === 'bar';
    const placed = isPin ? { ...contact, at: pinOf(a, b, contact) } : contact;
    return { members: [a.index, b.index], type, contact: placed, chosen: chosen !== undefined };
  });
}

/** The member that would be pinned comes first, and a slab last. */
function ordered(touch: Touch): Touch {
  const { a, b, contact } = touch;
  const rank = (member: Member): number => {
    if (member.form === 'plate') return member.kind === 'slab' ? 5 : member.kind === 'footing' ? 4 : 3;
    if (chosenEnd(member, contact) === 'pinned') return -1;
    if (isUpright(member) || member.corbel) return 2;
    const station = contact.form === 'point' ? stationOf(member, contact.at) : 0;
    return clamp(Math.min(station, member.length - station), 0, 1.5);
  };
  // Of two beams that cross, the upper one rests on the lower.
  const lower = heightRange(b)[0] - heightRange(a)[0];
  const difference = Math.abs(rank(a) - rank(b)) > 0.05 ? rank(a) - rank(b) : Math.abs(lower) > 0.02 ? lower : 0;
  return difference <= 0 ? touch : { a: b, b: a, contact };
}

function chosenEnd(member: Member, contact: Contact): EndFixity | undefined {
  const { ends } = member.choices;
  if (member.form === 'plate') return ends?.[0];
  if (contact.form === 'line') return undefined;
  const station = stationOf(member, contact.at);
  return Math.min(station, member.length - station) < END_ZONE
    ? ends?.[station < member.length / 2 ? 0 : 1]
    : undefined;
}

/** What the settings make of a joint. Where they pin one side and fix the other, it is pinned. */
function chosenType({ a, b, contact }: Touch): JointType | undefined {
  if (a.element === b.element) return undefined;
  const ends = [chosenEnd(a, contact), chosenEnd(b, contact)];
  if (ends.includes('pinned')) return liesAlong(a, b, contact) ? 'bearing' : 'pinned';
  return ends.includes('fixed') && !(a.form === 'plate' && contact.form === 'point') ? 'monolithic' : undefined;
}

const liesAlong = (bar: Member, slab: Member, contact: Contact): boolean =>
  slab.kind === 'slab' && bar.form === 'bar' && !isUpright(bar) && contact.form === 'line';

function jointType(touch: Touch, byMember: readonly Touch[][], ground: Ground): JointType {
  const { a, b, contact } = touch;
  const isCorbelOf = (block: Member, host: Member): boolean =>
    block.form === 'bar' &&
    block.kind === 'beam' &&
    block.corbel === true &&
    host.kind === (byMember[block.index].some((other) => other.b.kind === 'column') ? 'column' : 'wall');
  if (isCorbelOf(a, b) || isCorbelOf(b, a)) return 'monolithic';
  const cast = a.element === b.element || (isCastInPlace(a) && isCastInPlace(b));
  if (b.kind === 'slab') {
    if (ground.onSoil.has(b) && !isBasementOf(a, b, ground.basements)) {
      if (ground.founded.has(a)) return 'lateral';
    } else if (a.kind === 'column' && contact.form === 'point' && beamsCarryFloor(a, b, byMember)) {
      return 'lateral';
    }
    if (liesAlong(a, b, contact) && !cast) return 'bearing';
  }
  if (a.form === 'plate' && contact.form === 'point') return 'pinned';
  const spliced = a.form === 'bar' && b.form === 'bar' && isUpright(a) && isUpright(b);
  // A precast column is grouted into its footing, and a pile is cast into its cap.
  const socketed = a.form === 'bar' && isUpright(a) && b.kind === 'footing' && a.material.family === 'concrete';
  return cast || spliced || socketed ? 'monolithic' : 'pinned';
}

/** Where beams frame a column both ways, or the slab only lies on them, all of the floor's load goes through them. */
function beamsCarryFloor(column: Member, slab: Member, byMember: readonly Touch[][]): boolean {
  const runsAlong = (beam: Member, isFloor: (member: Member) => boolean): boolean =>
    byMember[beam.index].some(({ b, contact }) => contact.form === 'line' && isFloor(b));
  const beams = byMember[column.index]
    .map(({ b }) => b)
    .filter((member): member is BarMember => member.kind === 'beam')
    .filter(
      (beam) => overlap(heightRange(beam), heightRange(slab)) > -0.1 && runsAlong(beam, (m) => m.kind === 'slab'),
    );
  const own = beams.filter((beam) => runsAlong(beam, (member) => member === slab));
  if (!isCastInPlace(column) && liesOnStackedBeams(column, slab, byMember)) return true;
  if (own.some((beam) => !isCastInPlace(beam) || !isCastInPlace(slab))) return true;
  return own.some((first) => beams.some((second) => norm(cross(directionOf(first), directionOf(second))) > 0.5));
}

/** The column carries a girder, and the slab lies on joists which lie on that girder. */
function liesOnStackedBeams(column: Member, slab: Member, byMember: readonly Touch[][]): boolean {
  const beamsAt = (member: Member): Member[] =>
    byMember[member.index].map(({ b }) => b).filter(({ kind }) => kind === 'beam');
  const joists = new Set(beamsAt(slab));
  return beamsAt(column).some((girder) => beamsAt(girder).some((joist) => joists.has(joist)));
}

/** On the pinned bar's axis: at the face of a column, and over the other's axis for a beam, which is then not twisted. */
function pinOf(pinned: BarMember, other: BarMember, contact: PointContact): Vec3 {
  const normal = cross(directionOf(pinned), directionOf(other));
  if (norm(normal) < PARALLEL) return contact.at;
  const between = subtract(other.frame.origin, pinned.frame.origin);
  const nearest = dot(cross(between, directionOf(other)), normal) / dot(normal, normal);
  const touched = stationOf(pinned, contact.at);
  const end = pointAlong(pinned, touched < pinned.length / 2 ? 0 : pinned.length);
  const overrun = isUpright(other) ? Math.min(distanceTo(other, end), 0.3) : 0.3;
  return pointAlong(pinned, clamp(clamp(nearest, touched - 0.5, touched + 0.5), -overrun, pinned.length + overrun));
}
