// The floor that is cast round the head of a column's lift.
import { inPlane } from '../../geometry/frame.js';
import { type Interval, lengthOf, middleOf } from '../../geometry/intervals.js';
import { boundsOf, contains } from '../../geometry/polygon.js';
import { addScaled, dot, subtract, subtract2, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { boxOf, isCastInPlace, pointAlong } from '../../model/member.js';
import type { MeshedBar, MeshedMember } from '../../model/structure.js';
import type { ColumnJoint } from '../demands.js';
import type { Analysed } from './analysed.js';
import { jointZone } from './beam-spans.js';
import { stretchOn } from './column-pieces.js';

/** m. A floor this near to a lift meets it, and one that goes on this far beyond a face holds that side. */
export const [MEETS, HOLDS] = [0.15, 0.3];
/** Of a joint's depth. A shallower member is not about as deep. */
const AS_DEEP = 0.75;

/** Along each axis of a section of `size`, and for each sense: the members that hold that side. */
export function holdersOf(column: MeshedBar, size: Vec2, floor: readonly MeshedMember[], at: Vec3): MeshedMember[][][] {
  return [0, 1].map((axis) => {
    const direction = column.frame.axes[axis + 1];
    const reach = size[axis] / 2 + HOLDS;
    const holds = (member: MeshedMember, sense: number): boolean =>
      member.form === 'plate'
        ? contains(member.polygon, inPlane(member.frame, addScaled(at, direction, sense * reach)))
        : Math.abs(dot(member.frame.axes[0], direction)) > 0.9 &&
          [0, member.length].some((end) => sense * dot(subtract(pointAlong(member, end), at), direction) > reach);
    return [1, -1].map((sense) => floor.filter((member) => holds(member, sense)));
  });
}

const depthOf = (member: MeshedMember): number =>
  member.form === 'plate' ? member.thickness : lengthOf(boxOf(member).extents[2]);

/** `gap` runs from the lift's head to the foot of the next. Undefined where no floor passes a moment to it there. */
export function jointIn(
  column: MeshedBar,
  pieces: readonly MeshedBar[],
  [head, next]: Interval,
  analysed: Analysed,
): ColumnJoint | undefined {
  const floor = pieces.filter(isCastInPlace).flatMap((piece) =>
    analysed.neighbours(piece).flatMap((neighbour) => {
      const { other, joint } = neighbour;
      const isFloor = ['slab', 'beam'].includes(other.kind) && isCastInPlace(other);
      if (!isFloor || joint.type !== 'monolithic' || joint.contact.form !== 'point') return [];
      const middle = middleOf(stretchOn(column, piece, jointZone(piece, neighbour)));
      return middle > head - MEETS && middle < next + MEETS ? other : [];
    }),
  );
  const depth = Math.min(next - head, Math.max(0, ...floor.map(depthOf)));
  if (!(depth > 0)) return undefined;
  const { min, max } = boundsOf(column.section.outline);
  const held = holdersOf(column, subtract2(max, min), floor, pointAlong(column, head + depth / 2)).map((sides) =>
    sides.map((members) => members.some((member) => depthOf(member) >= AS_DEEP * depth)),
  );
  return {
    range: [head, head + depth],
    enclosed: held.flat().every(Boolean),
    crossed: held.every((sides) => sides.some(Boolean)),
  };
}
