import { proximityIndex } from '../../geometry/box.js';
import { toGlobal } from '../../geometry/frame.js';
import { lengthOf, middleOf } from '../../geometry/intervals.js';
import { globalExtents, type Member, type Shape } from '../../model/member.js';
import type { Contact } from '../../model/structure.js';
import { barToBar } from './bar-to-bar.js';
import { barToPlate } from './bar-to-plate.js';
import { plateToPlate } from './plate-to-plate.js';

/** Two members that touch, before the joint between them has a type. */
export interface Touch {
  readonly a: Member;
  readonly b: Member;
  readonly contact: Contact;
}

/** Where the bearing layers meet; failing that, where the finishes on them do. */
export function contactsBetween(a: Shape, b: Shape, gap: number): Contact[] {
  const bare = bareContacts(a, b, gap);
  const [first, second] = [withFinishes(a), withFinishes(b)];
  return bare.length > 0 || (first === a && second === b) ? bare : bareContacts(first, second, gap);
}

function withFinishes(shape: Shape): Shape {
  if (shape.form === 'bar' || !shape.faces) return shape;
  const origin = toGlobal(shape.frame, [0, 0, middleOf(shape.faces)]);
  return { ...shape, frame: { ...shape.frame, origin }, thickness: lengthOf(shape.faces), faces: undefined };
}

function bareContacts(a: Shape, b: Shape, gap: number): Contact[] {
  if (a.form === 'bar') return b.form === 'bar' ? barToBar(a, b, gap) : barToPlate(a, b, gap);
  return b.form === 'bar' ? barToPlate(b, a, gap) : plateToPlate(a, b, gap);
}

export function findTouches(members: readonly Member[], gap: number): Touch[] {
  const extents = members.map(globalExtents);
  const near = proximityIndex(extents);
  return members.flatMap((a, i) =>
    near(extents[i], gap)
      .filter((j) => j > i)
      .flatMap((j) => contactsBetween(a, members[j], gap).map((contact) => ({ a, b: members[j], contact }))),
  );
}

/** Each member's touches by member index, turned so that the member itself is `a`. */
export function touchesByMember(memberCount: number, touches: readonly Touch[]): Touch[][] {
  const lists = Array.from({ length: memberCount }, (): Touch[] => []);
  for (const { a, b, contact } of touches) {
    lists[a.index].push({ a, b, contact });
    lists[b.index].push({ a: b, b: a, contact });
  }
  return lists;
}
