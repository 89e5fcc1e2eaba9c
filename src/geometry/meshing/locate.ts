import { boundsOf, nearestOnSegment } from '../polygon.js';
import { clamp, distance2, dot2, subtract2, type Vec2 } from '../vector.js';
import { Buckets } from './buckets.js';
import type { PlateMesh } from './plate-mesh.js';

type Weights = [number, number, number, number];

export interface CellLocation {
  readonly cell: number;
  /** The shape functions of the cell's corners: never negative, and 1 in sum. */
  readonly weights: Weights;
  /** From the point to the mesh, m; 0 when it is on it. */
  readonly distance: number;
}

interface Side {
  readonly cell: number;
  readonly from: number;
  readonly to: number;
  readonly a: Vec2;
  readonly b: Vec2;
}

/** The nearest point of a side. */
interface Foot {
  readonly side: Side;
  readonly at: Vec2;
  readonly gap: number;
}

/** m. Distances that differ by less were drawn equal. */
const AS_NEAR = 1e-4;

/** Twice the area, m², by which rounding may put a point on the wrong side of an edge. */
const ON_EDGE = 1e-12;

/**
 * Finds the cell under a point, or the nearest point of the mesh when there is none. Of equally near ones, a point of a
 * line that runs `along` a direction takes the one that lies most squarely beside it.
 */
export function cellLocator(mesh: PlateMesh): (x: number, y: number, along?: Vec2) => CellLocation {
  const nodes = Array.from(
    { length: mesh.points.length / 2 },
    (_, i): Vec2 => [mesh.points[2 * i], mesh.points[2 * i + 1]],
  );
  const cellCount = mesh.cells.length / 4;
  const bounds = boundsOf(nodes);
  const pitch = Math.sqrt(((bounds.max[0] - bounds.min[0]) * (bounds.max[1] - bounds.min[1])) / cellCount);
  const cells = new Buckets<number>(bounds, pitch);
  for (let cell = 0; cell < cellCount; cell++) {
    const { min, max } = boundsOf(cornersOf(mesh, cell).map((node) => nodes[node]));
    cells.add(cell, min, max);
  }

  let rim: Buckets<Side> | undefined;
  return (x, y, along = [0, 0]) => {
    for (const cell of cells.at(x, y)) {
      if (covers(mesh, cell, x, y)) return { cell, weights: weightsIn(mesh, cell, x, y), distance: 0 };
    }
    if (!Number.isFinite(x + y)) throw new Error(`Cannot locate the point (${x}, ${y}) in a mesh`);
    if (!rim) {
      rim = new Buckets(bounds, pitch);
      for (const side of freeSides(mesh, nodes)) rim.add(side, side.a, side.b);
    }
    return nearestOnRim(rim, [x, y], pitch / 2, along);
  };
}

function cornersOf({ cells }: PlateMesh, cell: number): number[] {
  const corners = [cells[4 * cell], cells[4 * cell + 1], cells[4 * cell + 2]];
  if (cells[4 * cell + 3] >= 0) corners.push(cells[4 * cell + 3]);
  return corners;
}

function covers({ points, cells }: PlateMesh, cell: number, x: number, y: number): boolean {
  const count = cells[4 * cell + 3] < 0 ? 3 : 4;
  let a = 2 * cells[4 * cell + count - 1];
  for (let i = 0; i < count; i++) {
    const b = 2 * cells[4 * cell + i];
    if (!((points[a] - x) * (points[b + 1] - y) - (points[a + 1] - y) * (points[b] - x) >= -ON_EDGE)) return false;
    a = b;
  }
  return true;
}

function weightsIn({ points, cells }: PlateMesh, cell: number, x: number, y: number): Weights {
  const isTriangle = cells[4 * cell + 3] < 0;
  const a = 2 * cells[4 * cell];
  const b = 2 * cells[4 * cell + 1];
  const c = 2 * cells[4 * cell + 2];
  const d = isTriangle ? c : 2 * cells[4 * cell + 3];
  // From the first corner, the point is p = s e + t f + s t g, with g = 0 in a triangle.
  const px = x - points[a];
  const py = y - points[a + 1];
  const ex = points[b] - points[a];
  const ey = points[b + 1] - points[a + 1];
  const fx = points[d] - points[a];
  const fy = points[d + 1] - points[a + 1];
  const ef = ex * fy - ey * fx;
  if (isTriangle) {
    const s = clamp((px * fy - py * fx) / ef, 0, 1);
    const t = clamp((ex * py - ey * px) / ef, 0, 1 - s);
    return [1 - s - t, s, t, 0];
  }
  const gx = points[c] - points[d] - ex;
  const gy = points[c + 1] - points[d + 1] - ey;
  // Crossing with e + t g leaves a quadratic in t; each form of its root is free of cancellation on its own side.
  const k2 = gx * fy - gy * fx;
  const k1 = ef + px * gy - py * gx;
  const k0 = px * ey - py * ex;
  const root = Math.sqrt(Math.max(0, k1 * k1 - 4 * k2 * k0));
  const t = clamp(k1 > 0 ? (-2 * k0) / (k1 + root) : (root - k1) / (2 * k2), 0, 1);
  const hx = ex + t * gx;
  const hy = ey + t * gy;
  const s = clamp(((px - t * fx) * hx + (py - t * fy) * hy) / (hx * hx + hy * hy), 0, 1);
  return [(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t];
}

/** The sides that belong to one cell only; `from` and `to` count that cell's corners. */
function freeSides(mesh: PlateMesh, nodes: readonly Vec2[]): Iterable<Side> {
  const sides = new Map<number, Side>();
  for (let cell = 0; cell < mesh.cells.length / 4; cell++) {
    cornersOf(mesh, cell).forEach((start, from, corners) => {
      const to = (from + 1) % corners.length;
      const end = corners[to];
      if (sides.delete(end * nodes.length + start)) return;
      sides.set(start * nodes.length + end, { cell, from, to, a: nodes[start], b: nodes[end] });
    });
  }
  return sides.values();
}

function nearestOnRim(rim: Buckets<Side>, point: Vec2, firstRadius: number, along: Vec2): CellLocation {
  for (let radius = firstRadius; ; radius *= 2) {
    const found: Foot[] = [];
    rim.some(point, radius + AS_NEAR, (side) => {
      const at = nearestOnSegment(side.a, side.b, point);
      found.push({ side, at, gap: distance2(at, point) });
      return false;
    });
    const least = found.reduce((best, { gap }) => Math.min(best, gap), Infinity);
    if (least > radius) continue;
    const rivals = found.filter(({ gap }) => gap <= least + AS_NEAR);
    const { side, gap } = chosenAmong(rivals, ({ at }) => Math.abs(dot2(subtract2(at, point), along)));
    return locationOn(side, point, gap);
  }
}

/** In a notch, two edges are often equally near. Rounding must not choose: the least `ahead` does, then the first cell. */
function chosenAmong(rivals: readonly Foot[], ahead: (foot: Foot) => number): Foot {
  const nearestFirst = rivals.toSorted((p, q) => p.gap - q.gap);
  // The next side along one edge is nearly as near, and is no other place.
  const places = nearestFirst.filter(
    (foot, i) => !nearestFirst.slice(0, i).some(({ at }) => distance2(at, foot.at) <= foot.gap / 2),
  );
  const least = Math.min(...places.map(ahead));
  return places
    .filter((foot) => ahead(foot) <= least + AS_NEAR)
    .reduce((best, foot) => (foot.side.cell < best.side.cell ? foot : best));
}

function locationOn({ cell, from, to, a, b }: Side, point: Vec2, distance: number): CellLocation {
  const weights: Weights = [0, 0, 0, 0];
  weights[to] = Math.min(1, distance2(a, nearestOnSegment(a, b, point)) / distance2(a, b));
  weights[from] = 1 - weights[to];
  return { cell, weights, distance };
}

export function middleOfCell({ cells }: PlateMesh, cell: number): CellLocation {
  const isTriangle = cells[4 * cell + 3] < 0;
  return { cell, weights: isTriangle ? [1 / 3, 1 / 3, 1 / 3, 0] : [0.25, 0.25, 0.25, 0.25], distance: 0 };
}
