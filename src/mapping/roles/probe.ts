import { type Box, type Extents, extentsOf, growExtents, sharedCorners } from '../../geometry/box.js';
import { toGlobal, toLocal } from '../../geometry/frame.js';
import { type Interval, lengthOf, midpoints, partsOf } from '../../geometry/intervals.js';
import { areaVector, type Surface, type Triangle } from '../../geometry/solid.js';
import { addScaled, clamp, cross, distance, dot, norm, subtract, type Vec3 } from '../../geometry/vector.js';
import { type Measures, sizeOf } from './measure.js';

/** Anything that can be touched. */
export interface Solid {
  readonly box: Box;
  readonly extents: Extents;
  /** The point itself when it lies inside. */
  readonly nearest: (point: Vec3) => Vec3;
}

/** A plumb column of a solid that stands for one cell of its plan. */
export interface Cell {
  /** On the underside. */
  readonly foot: Vec3;
  readonly top: number;
  readonly spans: readonly Interval[];
}

// Keeps a plumb line off the edges between triangles, where drawn dimensions would put it.
const NUDGE = [1.37e-6, 0.91e-6];
const INSIDE_SAMPLES = 24;
const CONTACT_SPACING = 0.3;
const MOST_PLACES = 400;

/** The stretches of height, ascending, over which the plumb line through a point lies inside. */
function spansAt(surface: Surface, point: Vec3): Interval[] {
  const [x, y] = [point[0] + NUDGE[0], point[1] + NUDGE[1]];
  const crossings: [number, number][] = [];
  for (const [a, b, c] of surface) {
    const u = (b[0] - x) * (c[1] - y) - (b[1] - y) * (c[0] - x);
    const v = (c[0] - x) * (a[1] - y) - (c[1] - y) * (a[0] - x);
    if (u * v <= 0) continue;
    const w = (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x);
    if (u * w > 0) crossings.push([(u * a[2] + v * b[2] + w * c[2]) / (u + v + w), Math.sign(u)]);
  }
  const spans: Interval[] = [];
  let [winding, from] = [0, 0];
  for (const [height, sense] of crossings.sort((a, b) => a[0] - b[0])) {
    if (winding === 0) from = height;
    winding += sense;
    if (winding === 0) spans.push([from, height]);
  }
  return spans;
}

/** Whether the solid is found within a stretch of height, plumb with a point. */
export function reaches(body: Measures, point: Vec3, [low, high]: Interval): boolean {
  const [x, y, z] = body.extents;
  if (point[0] < x[0] || point[0] > x[1] || point[1] < y[0] || point[1] > y[1]) return false;
  return low <= z[1] && high >= z[0] && spansAt(body.surface, point).some(([from, to]) => from <= high && to >= low);
}

/** The cells of an even grid over the plan that meet the solid, and the area of one. */
export function cellsOf({ surface, plumb }: Measures, spacing: number, most: number): { cells: Cell[]; area: number } {
  const [xs, ys] = gridOver(plumb.extents.slice(0, 2), spacing, most);
  const cells = xs.flatMap((x) =>
    ys.flatMap((y): Cell[] => {
      const point = toGlobal(plumb.frame, [x, y, 0]);
      const spans = spansAt(surface, point);
      return spans.length > 0
        ? [{ foot: [point[0], point[1], spans[0][0]], top: spans[spans.length - 1][1], spans }]
        : [];
    }),
  );
  return { cells, area: (lengthOf(plumb.extents[0]) * lengthOf(plumb.extents[1])) / (xs.length * ys.length) };
}

function gridOver(ranges: readonly Interval[], spacing: number, most: number): number[][] {
  const count = ranges.reduce((product, range) => product * partsOf(lengthOf(range), spacing), 1);
  if (count > most) return gridOver(ranges, 1.25 * spacing, most);
  return ranges.map((range) => midpoints(range, partsOf(lengthOf(range), spacing)));
}

/** The share of one solid's skin that lies inside another solid. */
export function shareInside(inner: Measures, outer: Measures): number {
  const faces = inner.surface.map(areaVector);
  const step = faces.reduce((sum, face) => sum + norm(face), 0) / INSIDE_SAMPLES;
  const depth = Math.min(inner.wallThickness / 4, 0.01);
  let [passed, taken, inside] = [0, 0, 0];
  inner.surface.forEach(([a, b, c], i) => {
    for (passed += norm(faces[i]); (taken + 0.5) * step < passed; taken++) {
      const [s, t] = [Math.sqrt(0.1 + 0.8 * ((taken * 0.618) % 1)), 0.1 + 0.8 * ((taken * 0.414) % 1)];
      const onFace = addScaled(addScaled(a, subtract(b, a), s * (1 - t)), subtract(c, a), s * t);
      const point = addScaled(onFace, faces[i], -depth / norm(faces[i]));
      if (reaches(outer, point, [point[2], point[2]])) inside++;
    }
  });
  return inside / INSIDE_SAMPLES;
}

function nearestInBox({ frame, extents: [x, y, z] }: Box, point: Vec3): Vec3 {
  const local = toLocal(frame, point);
  return toGlobal(frame, [clamp(local[0], ...x), clamp(local[1], ...y), clamp(local[2], ...z)]);
}

export const liesInBox = (inner: Measures, box: Box, margin: number): boolean =>
  inner.points.every((point) => distance(nearestInBox(box, point), point) <= margin);

/** A section such as an I counts as its box, since whatever frames into it stops at that. */
export function solidOf(body: Measures): Solid {
  const { box, extents, surface } = body;
  if (body.fullness > 0.97 || body.width < 0.7) return { box, extents, nearest: (point) => nearestInBox(box, point) };
  const nearest = (point: Vec3): Vec3 =>
    reaches(body, point, [point[2], point[2]]) ? point : nearestOnSurface(surface, point);
  return { box, extents, nearest };
}

function nearestOnSurface(surface: Surface, point: Vec3): Vec3 {
  let [best, least] = [point, Infinity];
  for (const triangle of surface) {
    if (isFartherThan(triangle, point, least)) continue;
    const candidate = nearestOnTriangle(triangle, point);
    if (distance(candidate, point) < least) [best, least] = [candidate, distance(candidate, point)];
  }
  return best;
}

function isFartherThan([a, b, c]: Triangle, point: Vec3, limit: number): boolean {
  for (let k = 0; k < 3; k++) {
    if (Math.min(a[k], b[k], c[k]) - point[k] > limit || point[k] - Math.max(a[k], b[k], c[k]) > limit) return true;
  }
  return false;
}

function nearestOnTriangle(triangle: Triangle, point: Vec3): Vec3 {
  const normal = areaVector(triangle);
  const onEdges = triangle.flatMap((from, i) => {
    const [edge, offset] = [subtract(triangle[(i + 1) % 3], from), subtract(point, from)];
    if (dot(cross(edge, offset), normal) > 0) return [];
    return [addScaled(from, edge, clamp(dot(offset, edge) / (dot(edge, edge) || 1), 0, 1))];
  });
  if (onEdges.length > 0) return onEdges.reduce((a, b) => (distance(b, point) < distance(a, point) ? b : a));
  return addScaled(point, normal, -dot(subtract(point, triangle[0]), normal) / dot(normal, normal));
}

const girthOf = ({ extents }: Box): number => extents.map(sizeOf).sort((a, b) => a - b)[1];

/** Places on `other`, evenly spread over where it comes within `gap` of `solid`. */
export function placesOfContact(solid: Solid, other: Solid, gap: number): Vec3[] {
  const [slim, broad] = girthOf(solid.box) <= girthOf(other.box) ? [solid.box, other.box] : [other.box, solid.box];
  const corners = sharedCorners(slim, { frame: broad.frame, extents: growExtents(broad.extents, gap + 1e-4) });
  if (corners.length === 0) return [];
  const [xs, ys, zs] = gridOver(extentsOf(corners), CONTACT_SPACING, MOST_PLACES);
  const samples = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => toGlobal(slim.frame, [x, y, z]))));
  return samples.flatMap((sample) => {
    const place = other.nearest(sample);
    const isNear = distance(place, sample) <= CONTACT_SPACING + gap;
    return isNear && distance(solid.nearest(place), place) <= Math.SQRT2 * gap + 1e-4 ? [place] : [];
  });
}
