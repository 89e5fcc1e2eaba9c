import { cornersOf } from '../../geometry/box.js';
import { toGlobal } from '../../geometry/frame.js';
import { common, extentOf, type Interval, lengthOf, middleOf, overlap } from '../../geometry/intervals.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import { boxOf, heightRange, type Member, normalOf } from '../../model/member.js';
import type { Touch } from './find-contacts.js';

/** The slot between two columns or two walls that stand side by side. */
interface Slot {
  readonly normal: Vec3;
  readonly position: number;
  readonly heights: Interval;
}

/** m. A narrower slot is rounding. */
const NARROWEST = 0.008;
/** m. The floors over and under a pair of columns lie within this of their ends. */
const FLOOR_DEPTH = 1;

/**
 * A gap between two frames that each have their own columns or walls is meant, however narrow. Nothing that stops
 * short of such a slot is joined to what lies beyond it. Footings stay joined.
 */
export function partedByMovementJoints(touches: readonly Touch[]): { kept: Touch[]; parted: Touch[] } {
  const slots = touches.flatMap(slotOf);
  const isParted = (touch: Touch): boolean => {
    const heights = heightRange(touch.a);
    return slots.some((slot) => overlap(heights, slot.heights) > 0 && crosses(touch, slot));
  };
  const parted = new Set(slots.length > 0 ? touches.filter(isParted) : []);
  return { kept: touches.filter((touch) => !parted.has(touch)), parted: [...parted] };
}

function rangeAlong(member: Member, direction: Vec3): Interval {
  const corners =
    member.form === 'bar'
      ? cornersOf(boxOf(member))
      : boxOf(member).extents[2].flatMap((z) =>
          member.polygon.outline.map(([x, y]) => toGlobal(member.frame, [x, y, z])),
        );
  return extentOf(corners.map((corner) => dot(corner, direction)));
}

function slotOf({ a, b, contact }: Touch): Slot[] {
  if (contact.form !== 'line' || a.kind !== b.kind || (a.kind !== 'column' && a.kind !== 'wall')) return [];
  if (a.form === 'plate' && b.form === 'plate' && Math.abs(dot(normalOf(a), normalOf(b))) < 0.99) return [];
  const [low, high] = common(heightRange(a), heightRange(b));
  if (high - low < FLOOR_DEPTH) return [];
  return a.frame.axes.slice(a.form === 'plate' ? 2 : 1).flatMap((normal): Slot[] => {
    const between = common(rangeAlong(a, normal), rangeAlong(b, normal));
    if (-lengthOf(between) < NARROWEST) return [];
    return [{ normal, position: middleOf(between), heights: [low - FLOOR_DEPTH, high + FLOOR_DEPTH] }];
  });
}

function crosses({ a, b }: Touch, { normal, position }: Slot): boolean {
  const side = (member: Member): number => {
    if (member.kind === 'footing') return 0;
    const [low, high] = rangeAlong(member, normal);
    return low > position + NARROWEST / 4 ? 1 : high < position - NARROWEST / 4 ? -1 : 0;
  };
  const first = side(a);
  return first !== 0 && side(b) === -first;
}
