import { distance, type Vec3 } from '../../geometry/vector.js';
import { type BarMember, type Member, pointAlong, stationOf } from '../../model/member.js';
import { connectionsByMember, contactPoints } from '../../model/structure.js';
import { findTouches, type Touch } from '../contact/find-contacts.js';
import { withoutRedundant } from '../contact/redundant.js';
import { distanceToLine } from './contacts.js';
import type { Junction, Link } from './joints.js';

/** m. A touch this near to a node, or to the end of a bar, is at it. */
const NEAR = 0.4;

const isAt = ({ place }: Junction, point: Vec3): boolean =>
  place.form === 'point'
    ? distance(place.at, point) < NEAR
    : place.form === 'line' && distanceToLine(place, point) < NEAR;

/** A beam that ends in the corner of two walls rests on one: two pins side by side would clamp it. */
function withOneWallAnEnd(touches: readonly Touch[]): Touch[] {
  const taken = new Set<string>();
  return touches.filter(({ a, b, contact }) => {
    const [bar, wall] = a.form === 'bar' ? [a, b] : [b, a];
    if (bar.form !== 'bar' || wall.kind !== 'wall' || contact.form !== 'point') return true;
    const end = [0, bar.length].findIndex((station) => Math.abs(stationOf(bar, contact.at) - station) < NEAR);
    const isFirst = end < 0 || !taken.has(`${bar.index} ${end}`);
    taken.add(`${bar.index} ${end}`);
    return isFirst;
  });
}

interface Unstated {
  /** Members that share two nodes and lie along each other between them, which is how programs write a common edge. */
  readonly edges: readonly Touch[];
  /** Members that touch where the model would otherwise leave one of them hanging. */
  readonly guesses: readonly Touch[];
}

/**
 * Many programs join whatever meets in their own mesh, and export only the nodes at ends and corners. So a surface with
 * no edge connection is joined to what it touches, a beam with none to the slab along it, and the end of a bar to what
 * it meets if that end is loose or lies within another's span.
 */
export function unstatedJoints(
  members: readonly Member[],
  junctions: readonly Junction[],
  links: readonly Link[],
  gap: number,
): Unstated {
  const junctionsOf = members.map((): Junction[] => []);
  for (const junction of junctions) for (const { member } of junction.attachments) junctionsOf[member].push(junction);
  const linksOf = connectionsByMember(members.length, links);
  const shared = ({ a, b }: Touch): Junction[] =>
    junctionsOf[a.index].filter((own) => junctionsOf[b.index].includes(own));
  const hasEdge = ({ index }: Member): boolean => linksOf[index].some(({ contact }) => contact.form === 'line');
  const lacksEdges = (member: Member): boolean => member.form === 'plate' && !hasEdge(member);
  const isUnjoinedRib = (beam: Member, slab: Member): boolean =>
    beam.kind === 'beam' && slab.kind === 'slab' && !hasEdge(beam);
  const endNear = (bar: BarMember, point: Vec3): Vec3 | undefined => {
    const end = [0, bar.length].find((station) => Math.abs(stationOf(bar, point) - station) < NEAR);
    return end === undefined ? undefined : pointAlong(bar, end);
  };
  const needs = (bar: Member, other: Member, point: Vec3): boolean => {
    const end = bar.form === 'bar' && endNear(bar, point);
    if (!end) return false;
    const there = junctionsOf[bar.index].filter((junction) => isAt(junction, end));
    if (there.some(({ support }) => support)) return false;
    return there.every(({ attachments }) => attachments.length < 2) || (other.form === 'bar' && !endNear(other, point));
  };

  const isWanted = (touch: Touch): boolean => {
    const { a, b, contact } = touch;
    if (contact.form === 'line')
      return (
        ([a, b].some(lacksEdges) || isUnjoinedRib(a, b) || isUnjoinedRib(b, a)) &&
        !shared(touch).some(({ place }) => place.form === 'line')
      );
    if (shared(touch).some((junction) => isAt(junction, contact.at))) return false;
    return [a, b].some(lacksEdges) || needs(a, b, contact.at) || needs(b, a, contact.at);
  };
  const wanted = withOneWallAnEnd(withoutRedundant(members.length, findTouches(members, gap)).filter(isWanted));
  const isEdge = (touch: Touch): boolean =>
    touch.contact.form === 'line' &&
    contactPoints(touch.contact).every((end) => shared(touch).some((junction) => isAt(junction, end)));
  return { edges: wanted.filter(isEdge), guesses: wanted.filter((touch) => !isEdge(touch)) };
}
