import { cornersOf } from '../../geometry/box.js';
import { fromPlane, inPlane } from '../../geometry/frame.js';
import { type Interval, lengthOf } from '../../geometry/intervals.js';
import { add, addScaled, clamp, cross, distance, dot, norm, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import { boxOf, directionOf, type Member, pointAlong, type Shape, stationOf } from '../../model/member.js';
import type { Contact, LineContact, PointContact } from '../../model/structure.js';
import { contactsBetween } from '../contact/find-contacts.js';
import { nearestOn } from '../contact/nearest.js';
import { PARALLEL } from '../contact/tolerances.js';

/** m. Solids that touch farther than this from a node do so for another joint. */
const NEAR_NODE = 1;

const breadthOf = (member: Member): number =>
  member.form === 'plate' ? member.thickness : Math.min(...boxOf(member).extents.slice(1).map(lengthOf));

export function distanceToLine({ from, to }: Pick<LineContact, 'from' | 'to'>, point: Vec3): number {
  const direction = unit(subtract(to, from));
  return distance(
    point,
    addScaled(from, direction, clamp(dot(subtract(point, from), direction), 0, distance(from, to))),
  );
}

/** A contact at a node, as broad as the slimmer member. */
export function patchAt(at: Vec3, a: Member, b: Member): PointContact {
  const half = Math.min(breadthOf(a), breadthOf(b)) / 2;
  const side: Interval = [-half, half];
  const corners = cornersOf({ frame: { origin: at, axes: b.frame.axes }, extents: [side, side, side] });
  return { form: 'point', at, corners, samples: corners };
}

/** Design takes the faces of supports from where the solids meet, so a node is given that extent where they do. */
export function contactAt(at: Vec3, a: Member, b: Member, gap: number): PointContact {
  const near = (first: Shape): PointContact | undefined =>
    contactsBetween(first, b, gap)
      .filter((contact) => contact.form === 'point')
      .filter((contact) => distance(contact.at, at) < NEAR_NODE)
      .sort((p, q) => distance(p.at, at) - distance(q.at, at))
      .at(0);
  // Members that a rigid arm holds apart, as through a floor, meet as they would without it.
  const closed = (): Shape => {
    const shift = subtract(nearestOn(b, at), nearestOn(a, at));
    return { ...a, frame: { ...a.frame, origin: add(a.frame.origin, shift) } };
  };
  return { ...(near(a) ?? near(closed()) ?? patchAt(at, a, b)), at };
}

/** An edge on the axis of the bar that runs along it. A bar that only crosses the edge meets it at a point. */
export function contactAlong(edge: Pick<LineContact, 'from' | 'to'>, a: Member, b: Member, gap: number): Contact {
  const found = contactsBetween(a, b, gap).find((contact) => contact.form === 'line');
  const width = found?.width ?? Math.min(breadthOf(a), breadthOf(b));
  if (a.form === 'plate') return { form: 'line', from: edge.from, to: edge.to, width };
  const [from, to] = [edge.from, edge.to].map((end) => pointAlong(a, clamp(stationOf(a, end), 0, a.length)));
  const runsAlong = norm(cross(directionOf(a), unit(subtract(edge.to, edge.from)))) < PARALLEL;
  if (runsAlong && distance(from, to) > width / 10) return { form: 'line', from, to, width };
  const crossing = b.form === 'plate' ? fromPlane(b.frame, inPlane(b.frame, from)) : from;
  return contactAt(runsAlong ? from : crossing, a, b, gap);
}
