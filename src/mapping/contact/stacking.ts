import { proximityIndex } from '../../geometry/box.js';
import { extentOf, type Interval, lengthOf, uncovered } from '../../geometry/intervals.js';
import { add, addScaled, distance, dot, subtract } from '../../geometry/vector.js';
import { globalExtents, heightRange, isUpright, type Member, type Shape } from '../../model/member.js';
import { contactPoints, directionAlong, type LineContact } from '../../model/structure.js';
import { contactsBetween, type Touch, touchesByMember } from './find-contacts.js';

/** m. The deepest floor, with its beams, that a column or wall is taken to run through. */
const DEEPEST_FLOOR = 1.5;

const isFloorMember = (member: Member): boolean => member.kind === 'slab' || member.kind === 'beam';

/** Whether the touch is `a` standing on the top of `b`, where `b` is a column, a wall or a footing. */
export function standsOn({ a, b }: Touch): boolean {
  if (!isUpright(a) || !(isUpright(b) || b.kind === 'footing')) return false;
  const [upper, lower] = [heightRange(a), heightRange(b)];
  return (
    lower[0] < upper[0] - 0.02 && (b.kind === 'footing' || lower[1] < upper[0] + Math.min(0.6, lengthOf(upper) / 2))
  );
}

/**
 * Columns and walls are often drawn up to each soffit and on from each floor level. They are joined to one another
 * through the floor, which then meets only the lower one: otherwise the load of every storey above would bend it.
 */
export function stackThroughFloors(members: readonly Member[], touches: readonly Touch[], gap: number): Touch[] {
  const byMember = touchesByMember(members.length, touches);
  return touches.flatMap((touch) => {
    const [upper, floor] = isUpright(touch.a) ? [touch.a, touch.b] : [touch.b, touch.a];
    if (!isUpright(upper) || !isFloorMember(floor) || !isAtFoot(upper, floor)) return [touch];
    const beneath = byMember[upper.index].filter(
      (own) => standsOn(own) && byMember[own.b.index].some((lower) => lower.b === floor),
    );
    if (upper.form === 'bar') return beneath.length > 0 ? [] : [touch];
    if (touch.contact.form === 'point') return beneath.some(({ b }) => b.form === 'plate') ? [] : [touch];
    return unbacked(touch.contact, beneath, gap).map((contact) => ({ ...touch, contact }));
  });
}

function isAtFoot(upper: Member, floor: Member): boolean {
  const [own, level] = [heightRange(upper), heightRange(floor)];
  return level[0] < own[0] + 0.01 && level[1] < own[1];
}

/** Between a column or wall and the one under it, where nothing but a floor lies between them. */
export function touchesThroughFloors(members: readonly Member[], touches: readonly Touch[], gap: number): Touch[] {
  const byMember = touchesByMember(members.length, touches);
  const extents = members.map(globalExtents);
  const near = proximityIndex(extents);
  const floorsOf = (member: Member): Interval[] =>
    byMember[member.index].filter(({ b }) => isFloorMember(b)).map(({ b }) => extents[b.index][2]);

  return members.filter(isUpright).flatMap((upper) => {
    const [x, y, [foot]] = extents[upper.index];
    return near([x, y, [foot - DEEPEST_FLOOR, foot]], 0)
      .map((index) => members[index])
      .filter((lower) => (isUpright(lower) || lower.kind === 'footing') && extents[lower.index][2][1] < foot - gap)
      .flatMap((lower) => {
        const top = extents[lower.index][2][1];
        const filled = uncovered([top, foot], [...floorsOf(upper), ...floorsOf(lower)]).every(
          (part) => lengthOf(part) <= gap,
        );
        if (!filled) return [];
        const lowered: Shape = {
          ...upper,
          frame: { ...upper.frame, origin: add(upper.frame.origin, [0, 0, top - foot]) },
        };
        return contactsBetween(lowered, lower, gap).map((contact) => ({ a: upper, b: lower, contact }));
      });
  });
}

/** The parts of a wall's foot that have no wall or footing beneath them. */
function unbacked(line: LineContact, beneath: readonly Touch[], gap: number): LineContact[] {
  const direction = directionAlong(line);
  const backed = beneath
    .filter(({ contact }) => contact.form === 'line')
    .map(({ contact }) => extentOf(contactPoints(contact).map((point) => dot(subtract(point, line.from), direction))));
  if (backed.length === 0) return [line];
  return uncovered([0, distance(line.from, line.to)], backed)
    .filter((part) => lengthOf(part) > line.width + 2 * gap)
    .map(([from, to]) => ({
      ...line,
      from: addScaled(line.from, direction, from),
      to: addScaled(line.from, direction, to),
    }));
}
