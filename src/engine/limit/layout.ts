// The sides of a model's triangles, and what lies along each.
import { inPlane, toLocal } from '../../geometry/frame.js';
import {
  cross,
  cross2,
  distance,
  dot,
  norm,
  reject,
  scale,
  subtract,
  subtract2,
  unit,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.js';
import { type LimitModel, LimitModelError, type Line } from './model.js';

/** Points nearer than this are one, m. */
export const NEAR = 1e-4;

interface Triangle {
  readonly panel: number;
  /** Anticlockwise in the panel's plane. Side i runs from corner i to the next. */
  readonly nodes: readonly [number, number, number];
  readonly corners: readonly [Vec2, Vec2, Vec2];
}

export interface Side {
  readonly triangle: number;
  readonly side: number;
  readonly panel: number;
  /** Out of the triangle, in its plane. */
  readonly outward: Vec3;
  /** Whether it runs against its edge. */
  readonly isReversed: boolean;
}

export interface Edge {
  readonly nodes: readonly [number, number];
  readonly ends: Line;
  readonly along: Vec3;
  readonly length: number;
  readonly sides: Side[];
}

/** An edge as part of a line. */
export interface Piece {
  readonly edge: number;
  readonly isReversed: boolean;
  /** Where the edge's two ends lie, as shares of the line. */
  readonly at: Vec2;
}

export interface Layout {
  readonly model: LimitModel;
  readonly triangles: readonly Triangle[];
  readonly edges: readonly Edge[];
  /** The edges that make up a line, in order. Throws unless they cover it. */
  piecesOf(line: Line, subject: LimitModelError['subject'], index: number): Piece[];
}

function trianglesOf({ mesh, panels }: LimitModel): Triangle[] {
  return mesh.triangles.map(({ nodes: [a, b, c], panel }, index) => {
    const frame = panels[panel]?.frame;
    if (!frame || [a, b, c].some((node) => !mesh.nodes[node]))
      throw new LimitModelError('triangle', index, 'names a panel or a node that does not exist');
    if (![a, b, c].every((node) => Math.abs(toLocal(frame, mesh.nodes[node])[2]) <= NEAR))
      throw new LimitModelError('panel', panel, 'has a node outside its plane');
    const [p, q, r] = [a, b, c].map((node) => inPlane(frame, mesh.nodes[node]));
    const twiceArea = cross2(subtract2(q, p), subtract2(r, p));
    if (Math.abs(twiceArea) < NEAR ** 2) throw new LimitModelError('triangle', index, 'has no area');
    return twiceArea > 0
      ? { panel, nodes: [a, b, c], corners: [p, q, r] }
      : { panel, nodes: [a, c, b], corners: [p, r, q] };
  });
}

function edgesOf({ mesh, panels }: LimitModel, triangles: readonly Triangle[]): Edge[] {
  const edges = new Map<number, Edge>();
  for (const [triangle, { nodes, panel }] of triangles.entries()) {
    for (const [side, from] of nodes.entries()) {
      const to = nodes[(side + 1) % 3];
      const key = Math.min(from, to) * mesh.nodes.length + Math.max(from, to);
      const ends: Line = [mesh.nodes[from], mesh.nodes[to]];
      const along = unit(subtract(ends[1], ends[0]));
      const edge = edges.get(key) ?? { nodes: [from, to], ends, along, length: distance(...ends), sides: [] };
      edges.set(key, edge);
      const isReversed = edge.nodes[0] !== from;
      const outward = unit(cross(scale(edge.along, isReversed ? -1 : 1), panels[panel].frame.axes[2]));
      if (edge.sides.some((other) => dot(other.outward, outward) > 1 - 1e-6))
        throw new LimitModelError('panel', panel, 'overlaps another in its plane');
      edge.sides.push({ triangle, side, panel, outward, isReversed });
    }
  }
  // The solver's minimum-degree ordering breaks its ties by these numbers. With the short edges first it condenses
  // compact cells, and its factor takes less than half the work.
  return [...edges.values()].sort((a, b) => Math.round(a.length / NEAR) - Math.round(b.length / NEAR));
}

export function layOut(model: LimitModel): Layout {
  const triangles = trianglesOf(model);
  const edges = edgesOf(model, triangles);
  const piecesOf: Layout['piecesOf'] = ([start, end], subject, index) => {
    const length = distance(start, end);
    if (!(length > NEAR)) throw new LimitModelError(subject, index, 'has no length');
    const along = unit(subtract(end, start));
    const shares = model.mesh.nodes.map((node) => {
      const offset = subtract(node, start);
      const at = dot(offset, along);
      return at > -2 * NEAR && at < length + 2 * NEAR && norm(reject(offset, along)) < 2 * NEAR
        ? at / length
        : undefined;
    });
    const pieces: Piece[] = [];
    for (const [edge, { nodes }] of edges.entries()) {
      const [from, to] = [shares[nodes[0]], shares[nodes[1]]];
      if (from !== undefined && to !== undefined) pieces.push({ edge, isReversed: from > to, at: [from, to] });
    }
    const covered = pieces.reduce((sum, { edge }) => sum + edges[edge].length, 0);
    if (Math.abs(covered - length) > 4 * NEAR || pieces.length === 0)
      throw new LimitModelError(subject, index, 'does not lie on the panels over its whole length');
    return pieces.sort((a, b) => a.at[0] + a.at[1] - b.at[0] - b.at[1]);
  };
  return { model, triangles, edges, piecesOf };
}
