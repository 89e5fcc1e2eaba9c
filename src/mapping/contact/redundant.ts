import { growExtents } from '../../geometry/box.js';
import { toLocal } from '../../geometry/frame.js';
import type { Vec3 } from '../../geometry/vector.js';
import { boxOf, isCastInPlace, type Member } from '../../model/member.js';
import { type Touch, touchesByMember } from './find-contacts.js';

/** Drops touches that only repeat a joint which a third member already makes. */
export function withoutRedundant(memberCount: number, touches: readonly Touch[]): Touch[] {
  const byMember = touchesByMember(memberCount, touches);
  const sharedNeighbours = (a: Member, b: Member, form: 'point' | 'line'): Member[] => {
    const of = (member: Member): Member[] =>
      byMember[member.index].filter((t) => t.contact.form === form).map((t) => t.b);
    const ofB = new Set(of(b));
    return of(a).filter((member) => ofB.has(member));
  };
  return touches.filter(({ a, b, contact }) => {
    if (contact.form !== 'point') return true;
    if (a.form === 'plate' && b.form === 'plate') return sharedNeighbours(a, b, 'line').length === 0;
    if (a.form === 'bar' && b.form === 'bar' && a.kind !== 'column' && b.kind !== 'column') {
      // Beams that meet at a column are each joined to it. Two pins and a third between them would make a rigid joint.
      const isCast = isCastInPlace(a) && isCastInPlace(b);
      const joinsBoth = (third: Member): boolean => third.kind === 'column' || (third.kind === 'wall' && !isCast);
      return !sharedNeighbours(a, b, 'point').some((third) => joinsBoth(third) && surrounds(third, contact.at));
    }
    // The end of a beam grazes the floor beyond the beam or wall that it frames into.
    const [beam, slab] = a.kind === 'slab' ? [b, a] : [a, b];
    if (beam.kind !== 'beam' || slab.kind !== 'slab') return true;
    const besideSlab = new Set(byMember[slab.index].map((touch) => touch.b));
    return !byMember[beam.index].some(
      ({ b: third }) => third.kind !== 'slab' && besideSlab.has(third) && surrounds(third, contact.at),
    );
  });
}

function surrounds(member: Member, point: Vec3): boolean {
  const local = toLocal(member.frame, point);
  const reach = growExtents(boxOf(member).extents, 0.15).map(([low, high], axis) =>
    member.kind === 'column' && axis === 0 ? [low - 1, high + 1] : [low, high],
  );
  return reach.every(([low, high], axis) => local[axis] >= low && local[axis] <= high);
}
