// Triangles over a cross-section of one or more parts, in any unit of length.
import { meshPoint } from '../../geometry/meshing/cells.js';
import { triangulate } from '../../geometry/meshing/triangulate.js';
import {
  area,
  boundsOf,
  chords,
  contains,
  edgesOf,
  nearestOnSegment,
  type Polygon,
  perimeter,
  ringsOf,
  type Segment,
} from '../../geometry/polygon.js';
import { addScaled2, cross2, distance2, lerp2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';

export interface SectionMesh {
  /** x and y of each node. */
  readonly points: Float64Array;
  /** Three nodes a triangle, anticlockwise. */
  readonly triangles: Int32Array;
  /** The part that each triangle belongs to. */
  readonly parts: Int32Array;
}

/** Over the section's size: points this close are one. */
const SAME_POINT = 1e-6;
/** Cells across a wall of the mean thickness. With six-node triangles this keeps the constants within about 0.2%. */
const CELLS_ACROSS = 2;
/** Thin walls take longer cells instead of more, and stout sections take smaller ones. */
const BOUNDARY_CELLS = [48, 500];
/** Stress has no bound at a sharp inner corner, so the cells halve this often towards it. */
const HALVINGS = 4;
const MOST_POINTS = 60_000;

function usualCell(parts: readonly Polygon[]): number {
  const lengths = parts.map((part) => ringsOf(part).reduce((sum, ring) => sum + perimeter(ring), 0));
  const thinnest = Math.min(...parts.map((part, i) => (2 * area(part)) / lengths[i]));
  const [most, least] = BOUNDARY_CELLS.map((count) => Math.max(...lengths) / count);
  return Math.max(least, Math.min(most, thinnest / CELLS_ACROSS));
}

/** Sharp inner corners, each with the direction into the material. */
function innerCorners(part: Polygon): { at: Vec2; inward: Vec2 }[] {
  return ringsOf(part).flatMap((ring) =>
    ring.flatMap((at, i) => {
      const [into, out] = [subtract2(at, ring.at(i - 1) ?? at), subtract2(ring[(i + 1) % ring.length], at)].map(unit2);
      return cross2(into, out) < -0.5 ? [{ at, inward: unit2(subtract2(into, out)) }] : [];
    }),
  );
}

/** The edges, cut wherever another crosses or touches them, and each only once. */
function arranged(edges: readonly Segment[], near: number): { points: Vec2[]; lines: [number, number][] } {
  const points: Vec2[] = [];
  const add = (point: Vec2): void => {
    if (!points.some((other) => Math.abs(other[0] - point[0]) < near && Math.abs(other[1] - point[1]) < near))
      points.push(point);
  };
  for (const end of edges.flat()) add(end);
  for (const [i, [a, b]] of edges.entries()) {
    const along = subtract2(b, a);
    for (const [c, d] of edges.slice(0, i)) {
      const [first, second] = [cross2(along, subtract2(c, a)), cross2(along, subtract2(d, a))];
      if (first * second >= 0) continue;
      const crossing = lerp2(c, d, first / (first - second));
      if (distance2(nearestOnSegment(a, b, crossing), crossing) < near) add(crossing);
    }
  }
  const lines = new Map<number, [number, number]>();
  for (const [a, b] of edges) {
    const on = [...points.keys()]
      .filter((i) => distance2(nearestOnSegment(a, b, points[i]), points[i]) < 1.5 * near)
      .sort((i, j) => distance2(a, points[i]) - distance2(a, points[j]));
    for (let k = 1; k < on.length; k++) {
      lines.set(Math.min(on[k - 1], on[k]) * points.length + Math.max(on[k - 1], on[k]), [on[k - 1], on[k]]);
    }
  }
  return { points, lines: [...lines.values()] };
}

/** Shares of a line's length at which it is divided. */
function stations(length: number, cell: number, graded: readonly boolean[]): number[] {
  const count = Math.ceil(length / cell - 1e-6);
  const even = Array.from({ length: count - 1 }, (_, i) => (i + 1) / count);
  const halves = Array.from({ length: HALVINGS }, (_, i) => cell / length / 2 ** (i + 1)).filter(
    (share) => share < Math.min(0.4, 0.7 / count),
  );
  return [...even, ...(graded[0] ? halves : []), ...(graded[1] ? halves.map((share) => 1 - share) : [])].sort(
    (a, b) => a - b,
  );
}

/** Staggered rows of points within the parts. */
function lattice(parts: readonly Polygon[], cell: number): Vec2[] {
  const { min, max } = boundsOf(parts.flatMap((part) => part.outline));
  const middle = lerp2(min, max, 0.5);
  const rise = (cell * Math.sqrt(3)) / 2;
  const points: Vec2[] = [];
  for (let row = Math.ceil((min[1] - middle[1]) / rise); middle[1] + row * rise < max[1]; row++) {
    const start: Vec2 = [middle[0] + ((row & 1) * cell) / 2, middle[1] + row * rise];
    const columns = new Set<number>();
    for (const [from, to] of parts.flatMap((part) => chords(part, start, [cell, 0]))) {
      for (let column = Math.ceil(from); column < to; column++) columns.add(column);
    }
    for (const column of columns) points.push([start[0] + column * cell, start[1]]);
  }
  return points;
}

interface MeshOptions {
  /** The side of a triangle, away from sharp inner corners. */
  readonly cell?: number;
  /** Lines that no triangle may cross. With them the mesh is only for drawing, and is not graded towards corners. */
  readonly cuts?: readonly Segment[];
}

/** Where parts overlap, the later one is kept. */
export function meshSection(
  parts: readonly Polygon[],
  { cell = usualCell(parts), cuts }: MeshOptions = {},
): SectionMesh {
  const { min, max } = boundsOf(parts.flatMap((part) => part.outline));
  const expected = parts.reduce((sum, part) => sum + area(part) / cell ** 2 + perimeter(part.outline) / cell, 0);
  if (!(expected < MOST_POINTS))
    throw new RangeError('The cells are too small for the section: it would need over 100,000 triangles.');
  const near = SAME_POINT * distance2(min, max);
  const edges = [...parts.flatMap(ringsOf).flatMap(edgesOf), ...(cuts ?? [])];
  const corners = cuts ? [] : parts.flatMap(innerCorners);
  const { points, lines } = arranged(edges, near);
  const isCorner = points.map((point) => corners.some(({ at }) => distance2(at, point) < 2 * near));
  const pieces = lines.flatMap(([from, to]) => {
    const [a, b] = [points[from], points[to]];
    const between = stations(distance2(a, b), cell, [isCorner[from], isCorner[to]]);
    const chain = [from, ...between.map((share) => points.push(lerp2(a, b, share)) - 1), to];
    return chain.slice(1).map((end, i) => ({ from: chain[i], to: end, onBoundary: false }));
  });
  const isClear = (point: Vec2, room: number): boolean =>
    edges.every(([a, b]) => {
      const apart = Math.min(a[0], b[0]) > point[0] + room || Math.max(a[0], b[0]) < point[0] - room;
      return apart || distance2(nearestOnSegment(a, b, point), point) > room;
    });
  const inside = lattice(parts, cell).filter(
    (point) => isClear(point, 0.45 * cell) && corners.every(({ at }) => distance2(at, point) > 0.8 * cell),
  );
  const fans: Vec2[] = [];
  for (const { at, inward } of corners) {
    for (let reach = cell / 2; reach > cell / 2 ** (HALVINGS + 0.5); reach /= 2) {
      for (const turn of [-0.8, 0.8]) {
        const point = addScaled2(
          addScaled2(at, inward, reach * Math.cos(turn)),
          [-inward[1], inward[0]],
          reach * Math.sin(turn),
        );
        if (isClear(point, 0.3 * reach) && fans.every((other) => distance2(other, point) > 0.3 * reach))
          fans.push(point);
      }
    }
  }
  const all = [...points, ...inside, ...fans];
  const middle = lerp2(min, max, 0.5);
  const { starts } = triangulate({
    points: all.map((point) => subtract2(point, middle)),
    edges: pieces,
    bounds: { min, max },
  });
  const [triangles, owners]: number[][] = [[], []];
  for (let first = 0; first < starts.length; first += 3) {
    const nodes = [starts[first], starts[first + 2], starts[first + 1]];
    if (Math.max(...nodes) >= all.length) continue;
    const centre = lerp2(lerp2(all[nodes[0]], all[nodes[1]], 0.5), all[nodes[2]], 1 / 3);
    const owner = parts.findLastIndex((part) => contains(part, centre));
    if (owner < 0) continue;
    triangles.push(...nodes);
    owners.push(owner);
  }
  return compactMesh(all, triangles, owners);
}

/** Leaves out the points that no triangle uses, and turns every triangle anticlockwise. */
export function compactMesh(
  points: readonly Vec2[],
  triangles: readonly number[],
  parts: readonly number[],
): SectionMesh {
  const numbers = new Int32Array(points.length).fill(-1);
  for (const node of triangles) numbers[node] = 0;
  const kept: number[] = [];
  for (const [i, [x, y]] of points.entries()) if (numbers[i] === 0) numbers[i] = kept.push(x, y) / 2 - 1;
  const nodes = Int32Array.from(triangles, (node) => numbers[node]);
  for (let first = 0; first < nodes.length; first += 3) {
    const [a, b, c] = [points[triangles[first]], points[triangles[first + 1]], points[triangles[first + 2]]];
    if (cross2(subtract2(b, a), subtract2(c, a)) < 0) nodes.subarray(first, first + 3).reverse();
  }
  return { points: Float64Array.from(kept), triangles: nodes, parts: Int32Array.from(parts) };
}

export const cornersOfTriangle = (mesh: SectionMesh, triangle: number): Vec2[] =>
  [0, 1, 2].map((k) => meshPoint(mesh, mesh.triangles[3 * triangle + k]));

/** Gives each part nodes of its own, in the order that they had. */
export function splitByPart({ points, triangles, parts }: SectionMesh): SectionMesh {
  const count = points.length / 2;
  const keys = Array.from(triangles, (node, at) => parts[Math.floor(at / 3)] * count + node);
  const kept = [...new Set(keys)].sort((a, b) => a - b);
  const numbers = new Map(kept.map((key, number) => [key, number]));
  return {
    points: Float64Array.from({ length: 2 * kept.length }, (_, at) => points[2 * (kept[at >> 1] % count) + (at & 1)]),
    triangles: Int32Array.from(keys, (key) => numbers.get(key) ?? 0),
    parts,
  };
}
