import type { Extents } from './box.js';
import { type Frame, toLocal } from './frame.js';
import { groupBy, groupLabels } from './groups.js';
import { extentOf, type Interval } from './intervals.js';
import type { TriangleMesh } from './triangle-mesh.js';
import { add, addScaled, cross, distance, dot, norm, scale, subtract, unit, type Vec3, ZERO } from './vector.js';

export type Triangle = readonly [Vec3, Vec3, Vec3];

/** The surface of one element's body, which may be several solids. */
export type Surface = readonly Triangle[];

/** All the faces that lie at right angles to one direction, whichever way they look. */
export interface FaceGroup {
  readonly normal: Vec3;
  readonly area: number;
}

export function surfaceOf(meshes: readonly TriangleMesh[]): Surface {
  return meshes.flatMap(({ positions, indices }) => {
    const vertex = (i: number): Vec3 => [positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]];
    const triangles = Array.from(
      { length: Math.floor(indices.length / 3) },
      (_, t): Triangle => [vertex(indices[3 * t]), vertex(indices[3 * t + 1]), vertex(indices[3 * t + 2])],
    );
    return triangles.filter((triangle) => Number.isFinite(norm(areaVector(triangle))));
  });
}

export const areaVector = ([a, b, c]: Triangle): Vec3 => scale(cross(subtract(b, a), subtract(c, a)), 0.5);

export function inFrame(surface: Surface, frame: Frame): Surface {
  return surface.map(([a, b, c]) => [toLocal(frame, a), toLocal(frame, b), toLocal(frame, c)]);
}

export function surfaceExtents(surface: Surface): Extents {
  const points = surface.flat();
  const along = (axis: number): Interval => extentOf(points.map((point) => point[axis]));
  return [along(0), along(1), along(2)];
}

/** m². The area vectors of a closed surface cancel to within this. */
const LEAK = 1e-5;

/** With any missing face put back. Cutting an opening often loses one, and which one depends on how the model lies. */
export function closedUp(surface: Surface): Surface {
  const leak = surface.reduce((sum, triangle) => add(sum, areaVector(triangle)), ZERO);
  return norm(leak) > LEAK ? [...surface, ...lidsOf(surface)] : surface;
}

/** m. */
const FLAT = 1e-4;

/** Closed up if all that it lacks is one flat face. Other holes may be openings that have lost their sides. */
export function withLostFace(surface: Surface): Surface {
  const closed = closedUp(surface);
  const lids = closed.slice(surface.length);
  if (lids.length === 0) return surface;
  const middle = lids[0][2];
  const normal = unit(lids.reduce((sum, lid) => add(sum, areaVector(lid)), ZERO));
  const isOneFace = lids.every((lid) => lid[2] === middle && Math.abs(dot(subtract(lid[0], middle), normal)) < FLAT);
  return isOneFace ? closed : surface;
}

/** By the divergence theorem, so only right where solids do not overlap. */
export function enclosedVolume(surface: Surface): number {
  if (surface.length === 0) return 0;
  const apex = surface[0][0];
  return Math.abs(
    closedUp(surface).reduce((sum, triangle) => sum + dot(subtract(triangle[0], apex), areaVector(triangle)), 0) / 3,
  );
}

/** Closes each hole with a fan about the middle of its rim. */
function lidsOf(surface: Surface): Triangle[] {
  const { triangles, count } = welded(surface);
  const edges = edgesOf(triangles);
  const uses = new Map<number, number>();
  for (const [from, to] of edges) uses.set(from * count + to, (uses.get(from * count + to) ?? 0) + 1);
  const open = [...edges.keys()].filter((i) => {
    const twin = edges[i][1] * count + edges[i][0];
    const left = uses.get(twin) ?? 0;
    uses.set(twin, left - 1);
    return left <= 0;
  });
  const rims = groupLabels(
    count,
    open.map((i) => edges[i]),
  );
  return [...groupBy(open, (i) => rims[edges[i][0]]).values()].flatMap((rim) => {
    const sides = rim.map((i) => [i, i + 1].map((corner) => surface[Math.floor(i / 3)][corner % 3]));
    const length = sides.reduce((sum, [a, b]) => sum + distance(a, b), 0);
    const middle = sides.reduce((sum, [a, b]) => addScaled(sum, add(a, b), distance(a, b) / (2 * length)), ZERO);
    return length > 0 ? sides.map(([a, b]): Triangle => [b, a, middle]) : [];
  });
}

/** Each triangle as three numbers, with one number for each place that corners share. */
function welded(surface: Surface): { triangles: number[][]; count: number } {
  const numbers = new Map<string, number>();
  const triangles = surface.map((triangle) =>
    triangle.map(([x, y, z]) => {
      const key = `${Math.round(x * 1e5)} ${Math.round(y * 1e5)} ${Math.round(z * 1e5)}`;
      const number = numbers.get(key) ?? numbers.size;
      numbers.set(key, number);
      return number;
    }),
  );
  return { triangles, count: numbers.size };
}

const edgesOf = (triangles: readonly number[][]): [number, number][] =>
  triangles.flatMap((corners) => corners.map((corner, i): [number, number] => [corner, corners[(i + 1) % 3]]));

/** Whether the surface is all of a piece, and every edge of it is met by one that runs the other way. */
export function isOneSolid(surface: Surface): boolean {
  const { triangles, count } = welded(surface);
  const edges = edgesOf(triangles);
  const known = new Set(edges.map(([from, to]) => from * count + to));
  return edges.every(([from, to]) => known.has(to * count + from)) && new Set(groupLabels(count, edges)).size === 1;
}

/** The parts of a surface that share no corner with one another. */
export function shellsOf(surface: Surface): Surface[] {
  const { triangles, count } = welded(surface);
  const labels = groupLabels(count, edgesOf(triangles));
  const shells = groupBy(surface.keys(), (i) => labels[triangles[i][0]]);
  return [...shells.values()].map((shell) => shell.map((i) => surface[i]));
}

/** A label for each triangle. Bodies that merely meet at a corner or along an edge get different ones. */
export function sheetLabels(surface: Surface): number[] {
  const { triangles, count } = welded(surface);
  const edges = edgesOf(triangles);
  const uses = groupBy(edges.keys(), (i) => Math.min(...edges[i]) * count + Math.max(...edges[i]));
  return groupLabels(
    surface.length,
    [...uses.values()].filter((own) => own.length === 2).map(([a, b]) => [Math.floor(a / 3), Math.floor(b / 3)]),
  );
}

const SAME_DIRECTION = Math.cos(0.005);
// A finely curved body has a direction for every facet; only the largest say anything about its shape.
const MOST_GROUPS = 200;

/** Largest first. */
export function faceGroups(surface: Surface): FaceGroup[] {
  const faces = surface
    .map((triangle) => areaVector(triangle))
    .map((vector) => ({ vector, area: norm(vector) }))
    .filter((face) => face.area > 1e-10)
    .sort((a, b) => b.area - a.area);
  const groups: { normal: Vec3; area: number }[] = [];
  for (const { vector, area } of faces) {
    const normal = scale(vector, 1 / area);
    const group = groups.find((candidate) => Math.abs(dot(candidate.normal, normal)) > SAME_DIRECTION);
    if (group) group.area += area;
    else if (groups.length < MOST_GROUPS) groups.push({ normal, area });
  }
  return groups.sort((a, b) => b.area - a.area);
}
