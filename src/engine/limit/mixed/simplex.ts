// Linear stress against quadratic velocity, in a triangle or a tetrahedron. L are its barycentric coordinates.
import { add, addScaled, cross, dot, norm, scale, subtract, type Vec3, ZERO } from '../../../geometry/vector.js';
import type { Linear } from '../cone/linear.js';

export interface Simplex {
  readonly nodes: readonly number[];
  /** Its area or its volume. */
  readonly measure: number;
  /** Of each L. */
  readonly gradients: readonly Vec3[];
}

/** A node of the velocity: half way between two corners, or at one that is named twice. */
type Pair = readonly [number, number];

/** One component of a symmetric tensor, between two unit directions. They are the same one for a direct stress. */
export interface Component {
  readonly value: Linear;
  readonly directions: readonly [Vec3, Vec3];
}

/** The length, area or volume that some points span. */
export function measureOf([first, ...others]: readonly Vec3[]): number {
  const [a, b, c] = others.map((point) => subtract(point, first));
  if (!b) return norm(a);
  return c ? Math.abs(dot(cross(a, b), c)) / 6 : norm(cross(a, b)) / 2;
}

export function simplexOf(nodes: readonly number[], points: readonly Vec3[]): Simplex {
  const corners = nodes.map((node) => points[node]);
  const gradients = corners.map((corner, i) => {
    const [base, ...others] = corners.filter((_, k) => k !== i);
    const [a, b] = others.map((point) => subtract(point, base));
    const rise = subtract(corner, base);
    const across = cross(a, b ?? cross(rise, a));
    return scale(across, 1 / dot(across, rise));
  });
  return { nodes, measure: measureOf(corners), gradients };
}

export const pairsOf = (corners: number): Pair[] =>
  Array.from({ length: corners }, (_, i) => Array.from({ length: i + 1 }, (_, j): Pair => [i, j])).flat();

/** The mean of Li·Lj over a simplex of so many corners. */
const meanProduct = (i: number, j: number, corners: number): number => (i === j ? 2 : 1) / (corners * (corners + 1));

/** The mean of a node's shape function: its share of an even load. */
export const loadShare = ([i, j]: Pair, corners: number): number =>
  i === j ? 2 * meanProduct(i, i, corners) - 1 / corners : 4 * meanProduct(i, j, corners);

/** The mean of L of `corner` times the gradient of a node's shape function; with `side`, over the side opposite that. */
export function meanGradient({ gradients }: Simplex, [i, j]: Pair, corner: number, side?: number): Vec3 {
  if (corner === side) return ZERO;
  const corners = gradients.length - (side === undefined ? 0 : 1);
  const weight = (k: number): number => (k === side ? 0 : 4 * meanProduct(k, corner, corners));
  if (i === j) return scale(gradients[i], weight(i) - 1 / corners);
  return addScaled(scale(gradients[j], weight(i)), gradients[i], weight(j));
}

/** What a unit of the component gives on a cut with this normal. */
export function tractionOf({ directions: [p, q] }: Component, normal: Vec3): Vec3 {
  const first = scale(p, dot(q, normal));
  return p === q ? first : add(first, scale(q, dot(p, normal)));
}
