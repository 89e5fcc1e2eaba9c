// Two slabs that meet over a beam are each tied to it. Tying them to each other as well, at other points, closes a
// loop that only a straight beam can satisfy, and the beam would then neither bend nor deflect.

import { distance, dot, norm, reject, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Member } from '../../model/member.js';
import { type Connection, directionAlong, type Held } from '../../model/structure.js';

interface Context {
  readonly members: readonly Member[];
  readonly connections: readonly (readonly Connection[])[];
}

/** Whether both slabs are cast with the beam, or at least one only rests on it. */
type Sharing = 'cast' | 'resting';

/** Returns a function from a point on the joint of two members to how they share a beam there, if they are slabs and do. */
export function sharedBeams(
  a: Member,
  b: Member,
  direction: Vec3,
  { members, connections }: Context,
): (point: Vec3) => Sharing | undefined {
  const seatsAt = (slab: Member, point: Vec3): Connection[] =>
    connections[slab.index].filter(({ members: [first], type, contact }) => {
      if (slab.kind !== 'slab' || slab.form !== 'plate' || members[first].form !== 'bar') return false;
      if (contact.form !== 'line' || type === 'lateral') return false;
      const [along, offset] = [directionAlong(contact), subtract(point, contact.from)];
      const [station, reach] = [dot(offset, along), contact.width + slab.thickness];
      const isBeside = station > -reach && station < distance(contact.from, contact.to) + reach;
      return Math.abs(dot(along, direction)) > 0.99 && isBeside && norm(reject(offset, along)) < reach;
    });
  return (point) => {
    for (const own of seatsAt(a, point)) {
      const other = seatsAt(b, point).find(({ members: [beam] }) => beam === own.members[0]);
      if (other) return own.type === 'monolithic' && other.type === 'monolithic' ? 'cast' : 'resting';
    }
    return undefined;
  };
}

/** What is left for a tie between the slabs to hold, when the beam holds the rest. */
export const besideBeam = ([x, y, , twist, ry, rz]: Held, sharing: Sharing): Held =>
  sharing === 'cast' ? [false, false, false, false, false, false] : [x, y, false, twist, ry, rz];
