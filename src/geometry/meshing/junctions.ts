import type { Segment } from '../polygon.js';
import { addScaled2, cross2, distance2, subtract2, type Vec2 } from '../vector.js';
import { directionOf, distanceToSegment, farApart, lengthOf } from './segments.js';
import { SHARPEST_CROSSING } from './tidy-lines.js';

/** A segment with the points on or near it that its chain of nodes must pass through. */
export interface Route {
  readonly segment: Segment;
  readonly stops: Vec2[];
}

/** Stops within this share of the gap are one; under 1, so that lines a gap apart keep their own. */
const SNAP = 0.9;

/** Gives lines a common stop where they meet the boundary or each other, or miss by less than `gap`. */
export function addJunctions(edges: readonly Route[], lines: readonly Route[], gap: number): void {
  joinToBoundary(edges, lines, gap);
  joinToEachOther(edges, lines, gap);
  stopAtBrushedCorners(edges, lines, gap);
  mergeCloseStops(lines, gap / 3);
}

function joinToBoundary(edges: readonly Route[], lines: readonly Route[], gap: number): void {
  for (const line of lines) {
    for (const edge of edges) {
      const point = meeting(edge.segment, 0, line.segment, gap);
      if (point) stopAt(nearestWithin(edge.stops, point, SNAP * gap) ?? point, edge, line);
    }
  }
}

function joinToEachOther(edges: readonly Route[], lines: readonly Route[], gap: number): void {
  const known = [...new Set(edges.flatMap((edge) => edge.stops))];
  lines.forEach((line, i) => {
    for (const earlier of lines.slice(0, i)) {
      const point = meeting(earlier.segment, gap, line.segment, gap);
      if (!point) continue;
      const existing = nearestWithin(known, point, SNAP * gap);
      if (!existing && edges.some((edge) => brushes(edge, point, gap))) continue;
      if (!existing) known.push(point);
      stopAt(existing ?? point, earlier, line);
    }
  });
}

function stopAtBrushedCorners(edges: readonly Route[], lines: readonly Route[], gap: number): void {
  const corners = [...edges.map((edge) => edge.segment[0]), ...new Set(lines.flatMap((line) => line.stops))];
  for (const line of lines) {
    for (const corner of corners) {
      if (brushes(line, corner, gap) && !nearestWithin(line.stops, corner, SNAP * gap)) line.stops.push(corner);
    }
  }
}

const brushes = ({ segment }: Route, point: Vec2, gap: number): boolean =>
  distanceToSegment(segment[0], segment[1], point) < (SNAP * gap) / 2;

/** Stops at both ends of a tiny edge would keep it from being collapsed. */
function mergeCloseStops(lines: readonly Route[], radius: number): void {
  const kept: Vec2[] = [];
  for (const line of lines) {
    for (const stop of line.stops.splice(0)) {
      const twin = nearestWithin(kept, stop, radius);
      if (!twin) kept.push(stop);
      stopAt(twin ?? stop, line);
    }
  }
}

function stopAt(point: Vec2, ...routes: Route[]): void {
  for (const { stops } of routes) if (!stops.includes(point)) stops.push(point);
}

function nearestWithin(points: readonly Vec2[], target: Vec2, radius: number): Vec2 | undefined {
  let nearest: Vec2 | undefined;
  for (const point of points) {
    if (distance2(point, target) < (nearest ? distance2(nearest, target) - 1e-4 : radius)) nearest = point;
  }
  return nearest;
}

/** Where two segments cross, when each may run on beyond its ends by its own overrun. */
function meeting(first: Segment, firstOverrun: number, second: Segment, secondOverrun: number): Vec2 | undefined {
  if (farApart(first, second, firstOverrun + secondOverrun)) return undefined;
  const [u, v] = [directionOf(first), directionOf(second)];
  const sine = cross2(u, v);
  if (Math.abs(sine) <= SHARPEST_CROSSING) return undefined;
  const offset = subtract2(second[0], first[0]);
  const [s, t] = [cross2(offset, v) / sine, cross2(offset, u) / sine];
  const isOn = (at: number, segment: Segment, overrun: number): boolean =>
    at > -overrun - 1e-9 && at < lengthOf(segment) + overrun + 1e-9;
  return isOn(s, first, firstOverrun) && isOn(t, second, secondOverrun) ? addScaled2(first[0], u, s) : undefined;
}
