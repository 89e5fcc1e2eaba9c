import type { Ring } from '../polygon.js';
import { distance2, dot2, subtract2, unit2, type Vec2 } from '../vector.js';
import { ranked } from './ranked.js';
import { distanceToSegment, turn } from './segments.js';

interface Vertex {
  readonly point: Vec2;
  previous: Vertex;
  next: Vertex;
  removed: boolean;
}

/** Cosine of the sharpest bend that still counts as part of a curve. */
const GENTLE_BEND = Math.cos(Math.PI / 5.5);

/**
 * Removes the boundary nodes that make tiny edges or crowd a curve, least area first (after Visvalingam and Whyatt),
 * while the plate's area stays within `spareArea` of what it was.
 */
export function thinBoundary(
  rings: readonly Ring[],
  pinned: ReadonlySet<Vec2>,
  size: number,
  spareArea: number,
): Ring[] {
  const loops = rings.map(linked);
  const vertices = loops.flat();
  const isBlocked = (ear: Vertex): boolean =>
    ear.next.next.next === ear ||
    vertices.some((other) => !other.removed && other !== ear && intrudes(other.point, ear)) ||
    [...pinned].some((point) => intrudes(point, ear));

  let lost = 0;
  for (let changed = true; changed; ) {
    const ears = vertices.filter((vertex) => !vertex.removed && !pinned.has(vertex.point) && isSurplus(vertex, size));
    const disturbed = new Set<Vertex>();
    const grade = (ear: Vertex): number => 2 * Math.log(Math.abs(earArea(ear)) + 1e-5);
    for (const ear of ranked(ears, grade, ({ point }) => point)) {
      if (disturbed.has(ear) || Math.abs(lost + earArea(ear)) > spareArea || isBlocked(ear)) continue;
      lost += earArea(ear);
      ear.removed = true;
      ear.previous.next = ear.next;
      ear.next.previous = ear.previous;
      disturbed.add(ear.previous).add(ear.next);
    }
    changed = disturbed.size > 0;
  }
  return loops.map((loop) => loop.filter((vertex) => !vertex.removed).map((vertex) => vertex.point));
}

function linked(ring: Ring): Vertex[] {
  const loop = ring.map((point) => ({ point, removed: false }) as Vertex);
  loop.forEach((vertex, i) => {
    vertex.next = loop[(i + 1) % loop.length];
    vertex.next.previous = vertex;
  });
  return loop;
}

const earArea = ({ previous, point, next }: Vertex): number => turn(previous.point, point, next.point) / 2;

function isSurplus({ previous, point, next }: Vertex, size: number): boolean {
  const shorter = Math.min(distance2(previous.point, point), distance2(point, next.point));
  if (shorter < size / 15) return true;
  if (shorter > 0.41 * size || distance2(previous.point, next.point) > 1.12 * size) return false;
  const bend = dot2(unit2(subtract2(point, previous.point)), unit2(subtract2(next.point, point)));
  const depth = distanceToSegment(previous.point, next.point, point);
  // Nodes on a straight edge come from a lattice, and are wanted.
  return bend > GENTLE_BEND && depth > 1e-7 && depth < size / 30;
}

/** Whether cutting the ear off would sweep over the point, or leave it next to no room. */
function intrudes(other: Vec2, { previous, point, next }: Vertex): boolean {
  const [a, b] = [previous.point, next.point];
  if (other === a || other === b) return false;
  if (other === point) return true;
  const span = distance2(a, point) + distance2(point, b);
  if (Math.abs(other[0] - point[0]) > span || Math.abs(other[1] - point[1]) > span) return false;
  const sides = [turn(a, point, other), turn(point, b, other), turn(b, a, other)];
  const isInside = sides.every((side) => side > 0) || sides.every((side) => side < 0);
  return isInside || distanceToSegment(a, b, other) < distance2(a, b) / 20;
}
