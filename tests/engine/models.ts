import { assert } from 'vitest';
import { assembleStiffness } from '../../src/engine/analyses/assembly.js';
import { shellResultants } from '../../src/engine/analyses/forces.js';
import { solveLinear } from '../../src/engine/analyses/linear.js';
import { type EngineLoadCase, type EngineModel, FREEDOMS, type Shell } from '../../src/engine/model.js';
import { cross, GLOBAL_AXES, UP, type Vec3 } from '../../src/geometry/vector.js';

export const concrete = { E: 30e9, nu: 0.2 };
export const steel = { E: 210e9, nu: 0.3 };
export const section = { A: 5e-3, Iy: 8e-5, Iz: 6e-6, J: 2e-7 };

export const buildModel = (points: readonly Vec3[], parts: Partial<EngineModel>): EngineModel => ({
  coordinates: Float64Array.from(points.flat()),
  bars: [],
  shells: [],
  links: [],
  constraints: [],
  supports: [],
  ...parts,
});

export const steelBar = (a: number, b: number, more = {}) => ({
  nodes: [a, b] as const,
  material: steel,
  section,
  zAxis: UP,
  ...more,
});

export const clamped = (node: number) => ({ node, fix: FREEDOMS });
export const onNode = (node: number) => ({ nodes: [node], weights: [1], gyration: 1 });

export const linkBetween = (at: Vec3, from: number, to: number, stiffness) => ({
  at,
  axes: GLOBAL_AXES,
  stiffness,
  from: onNode(from),
  to: onNode(to),
});

export function nodalLoads(model: EngineModel, loads: readonly (readonly [number, readonly number[]])[]) {
  const nodal = new Float64Array(2 * model.coordinates.length);
  for (const [node, values] of loads) for (const [k, value] of values.entries()) nodal[6 * node + k] += value;
  return { nodal };
}

export const pressure = (model: EngineModel, load: Vec3) => ({
  shell: Float64Array.from(model.shells.flatMap(() => load)),
});

export async function solve(model: EngineModel, loadCase: EngineLoadCase) {
  const solution = await solveLinear(model, [loadCase], { threads: 1 });
  assert(solution.status === 'solved');
  return solution.cases[0];
}

export const sixAt = (values: Float64Array, node: number) => [...values.subarray(6 * node, 6 * node + 6)];

export const resultant = (reactions: Float64Array) =>
  [0, 1, 2].map((k) => reactions.reduce((sum, value, i) => (i % 6 === k ? sum + value : sum), 0));

/** The largest difference, as a share of the largest expected value. */
export function misfit(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  const values = Array.from(expected);
  const largest = (numbers: number[]) => numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(values.map((value, k) => actual[k] - value)) / largest(values);
}

export const rigidMotion = (points: readonly Vec3[], shift: Vec3, turn: Vec3) =>
  Float64Array.from(points.flatMap((point) => [...cross(turn, point).map((value, k) => value + shift[k]), ...turn]));

/** By freedom, six a node. */
export function denseStiffness(model: EngineModel) {
  const { matrix, freedoms } = assembleStiffness(model);
  const dense = Array.from({ length: 2 * model.coordinates.length }, () =>
    new Array(2 * model.coordinates.length).fill(0),
  );
  for (let column = 0; column < matrix.size; column++) {
    for (let at = matrix.columnStart[column]; at < matrix.columnStart[column + 1]; at++) {
      dense[freedoms[matrix.rows[at]]][freedoms[column]] = matrix.values[at];
      dense[freedoms[column]][freedoms[matrix.rows[at]]] = matrix.values[at];
    }
  }
  return dense;
}

export const times = (matrix: number[][], vector: ArrayLike<number>) =>
  matrix.map((row) => row.reduce((sum, value, k) => sum + value * vector[k], 0));

/** For each corner, [nx, ny, nxy, mx, my, mxy, qx, qy]. */
export function cornerResultants(model: EngineModel, shell: number, displacements: Float64Array) {
  const out = new Float64Array(32);
  shellResultants(model, shell, [displacements], out, 0);
  return model.shells[shell].nodes.map((_, corner) => [...out.subarray(8 * corner, 8 * corner + 8)]);
}

export const MESHES = ['quads', 'triangles', 'mixed'] as const;

interface Grid {
  size: readonly [number, number];
  cells: readonly [number, number];
  mesh: (typeof MESHES)[number];
  /** How far inner nodes are moved, as a share of a cell. */
  distortion?: number;
  shell: Omit<Shell, 'nodes'>;
}

/** A rectangle in the x-y plane, with its shells' local axes along the global ones. */
export function grid({ size, cells: [across, up], mesh, distortion = 0, shell }: Grid) {
  const node = (i: number, j: number) => j * (across + 1) + i;
  const points: Vec3[] = [];
  const shells: Shell[] = [];
  for (let j = 0; j <= up; j++) {
    for (let i = 0; i <= across; i++) {
      const shift = i % across === 0 || j % up === 0 ? 0 : distortion;
      const x = ((i + shift * Math.sin(12.9 * i + 78.2 * j * j)) * size[0]) / across;
      const y = ((j + shift * Math.sin(39.3 * i * i + 11.1 * j)) * size[1]) / up;
      points.push([x, y, 0]);
      if (i === across || j === up) continue;
      const [a, b, c, d] = [node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)];
      const whole = mesh === 'quads' || (mesh === 'mixed' && (i + 2 * j) % 3 !== 0);
      const halves =
        mesh === 'mixed' && i % 2 === 1
          ? [
              [a, b, d],
              [b, c, d],
            ]
          : [
              [a, b, c],
              [a, c, d],
            ];
      for (const nodes of whole ? [[a, b, c, d]] : halves) shells.push({ xAxis: [1, 0, 0], ...shell, nodes });
    }
  }
  const nodesWhere = (test: (x: number, y: number) => boolean) =>
    points.flatMap(([x, y], i) => (test(x, y) ? [i] : []));
  return { points, shells, node, nodesWhere };
}
