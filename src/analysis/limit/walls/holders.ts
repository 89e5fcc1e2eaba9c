import { middleOf } from '../../../geometry/intervals.js';
import { heightRange, isUpright } from '../../../model/member.js';
import { type MeshedMember, otherMember, type Structure } from '../../../model/structure.js';
import type { Assembly } from './assembly.js';
import { jointsOf } from './links.js';

/**
 * What holds the walls besides their bases: the columns and other walls beside or under them, and with no base all that
 * they rest on. Those forces stay elastic, though they would shift as the walls yield.
 */
export function holdersOf({ walls, bases, founding }: Assembly, structure: Structure): MeshedMember[] {
  const inside = new Set(walls.map(({ index }) => index));
  const held = walls.flatMap((wall) =>
    jointsOf(structure)[wall.index].flatMap((joint) => {
      const other = structure.members[otherMember(joint, wall.index)];
      if (inside.has(other.index) || founding.has(joint) || joint.type === 'lateral') return [];
      const startsBelow = heightRange(other)[0] < middleOf(heightRange(wall));
      return startsBelow && (isUpright(other) || bases.length === 0) ? [{ joint, other }] : [];
    }),
  );
  // Statics alone gives the reactions of one wall on two points.
  const isDeterminate =
    walls.length === 1 &&
    bases.length === 0 &&
    held.length === 2 &&
    held.every(({ joint }) => joint.contact.form === 'point');
  return isDeterminate ? [] : [...new Set(held.map(({ other }) => other))];
}
