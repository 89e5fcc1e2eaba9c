import { inPlane } from '../geometry/frame.js';
import { lengthOf, midpoints, partsOf } from '../geometry/intervals.js';
import { contains, type Segment } from '../geometry/polygon.js';
import type { Vec2 } from '../geometry/vector.js';
import { boxOf, heightRange, type Member, type PlateMember } from './member.js';
import { type Connection, otherMember } from './structure.js';

const SAMPLE_SPACING = 0.7;
const MOST_SAMPLES = 40;
/** The share of a floor, such as a corner beside a hole, that may have no support in the direction of its span. */
const UNSUPPORTED_SHARE = 0.05;

/** The local axis along which a floor spans; undefined when it spans both ways. */
export function spanAxis(
  floor: PlateMember,
  joints: readonly Connection[],
  members: readonly Member[],
): 0 | 1 | undefined {
  if (floor.span !== 'shorter') return floor.span && (floor.span === 'x' ? 0 : 1);
  const supports = joints.flatMap((joint): Segment[] => {
    const { contact } = joint;
    if (contact.form !== 'line' || !joint.members.includes(floor.index)) return [];
    const other = members[otherMember(joint, floor.index)];
    const holdsUp = other.kind === 'beam' || (other.kind !== 'slab' && heightRange(other)[0] < heightRange(floor)[0]);
    return holdsUp ? [[inPlane(floor.frame, contact.from), inPlane(floor.frame, contact.to)]] : [];
  });
  const { extents } = boxOf(floor);
  const [xs, ys] = extents.map((side) =>
    midpoints(side, Math.min(MOST_SAMPLES, partsOf(lengthOf(side), SAMPLE_SPACING))),
  );
  const places = xs.flatMap((x) => ys.map((y): Vec2 => [x, y])).filter((place) => contains(floor.polygon, place));
  const [alongX, alongY] = [0, 1].map((axis) => {
    const spans = places.map((place) => spanAt(place, axis, supports)).filter(Number.isFinite);
    const isHeld = spans.length > (1 - UNSUPPORTED_SHARE) * places.length;
    // Between equal spans, the shorter side of the floor decides.
    return isHeld
      ? spans.reduce((sum, span) => sum + span, 0) / spans.length + 1e-3 * lengthOf(extents[axis])
      : Infinity;
  });
  if (Math.min(alongX, alongY) === Infinity) return undefined;
  return alongX <= alongY ? 0 : 1;
}

/** Between the supports either side of a place. A cantilever counts as a span four times its reach. */
function spanAt(place: Vec2, axis: number, supports: readonly Segment[]): number {
  let [behind, ahead] = [Infinity, Infinity];
  for (const [a, b] of supports) {
    const [from, to] = [a[1 - axis] - place[1 - axis], b[1 - axis] - place[1 - axis]];
    // A beam stops at a column's face, and its line of support does not.
    if (
      Math.abs(to - from) < 0.5 * Math.abs(b[axis] - a[axis]) ||
      Math.min(from, to) > 0.3 ||
      Math.max(from, to) < -0.3
    )
      continue;
    const offset = a[axis] + ((b[axis] - a[axis]) * from) / (from - to) - place[axis];
    if (offset < 0) behind = Math.min(behind, -offset);
    else ahead = Math.min(ahead, offset);
  }
  return Number.isFinite(behind + ahead) ? behind + ahead : 4 * Math.min(behind, ahead);
}
