import { describe, expect, test } from 'vitest';
import { buildModel, concrete, cornerResultants, denseStiffness, grid, MESHES, misfit, times } from '../models.js';

// Irons's patch test: a field of constant strain leaves no force on inner nodes, and gives Hooke's law everywhere.
function expectPatch(mesh, shell, field: (x: number, y: number) => number[], expected: number[]) {
  const { points, shells, nodesWhere } = grid({ size: [3, 2], cells: [3, 3], mesh, distortion: 0.28, shell });
  const model = buildModel(points, { shells });
  const displacements = Float64Array.from(points.flatMap(([x, y]) => field(x, y)));
  const forces = times(denseStiffness(model), displacements);
  const largest = Math.max(...forces.map(Math.abs));

  const inner = nodesWhere((x, y) => x > 0 && x < 3 && y > 0 && y < 2);
  expect(inner).toHaveLength(4);
  for (const node of inner) {
    for (const force of forces.slice(6 * node, 6 * node + 6)) expect(Math.abs(force)).toBeLessThan(1e-11 * largest);
  }
  for (const index of shells.keys()) {
    for (const corner of cornerResultants(model, index, displacements))
      expect(misfit(corner, expected)).toBeLessThan(1e-10);
  }
}

const { E, nu } = concrete;
const sagging = (x: number, y: number) => [0, 0, x * x + 1.5 * y * y - x * y, 3 * y - x, y - 2 * x, 0];

describe.each(MESHES)('a distorted patch of %s', (mesh) => {
  test('carries constant membrane stress', () => {
    const C = (E * 0.2) / (1 - nu * nu);
    const expected = [C * (2 - 3 * nu), C * (2 * nu - 3), (C * (1 - nu) * 6) / 2, 0, 0, 0, 0, 0];
    expectPatch(
      mesh,
      { material: concrete, thickness: 0.2 },
      (x, y) => [2 * x + y, 5 * x - 3 * y, 0, 0, 0, 2],
      expected,
    );
  });

  test.each([0.002, 0.25, 2])('carries constant moments, without shear, at a thickness of %d m', (thickness) => {
    const D = (E * thickness ** 3) / (12 * (1 - nu * nu));
    const expected = [0, 0, 0, D * (2 + 3 * nu), D * (3 + 2 * nu), -D * (1 - nu), 0, 0];
    expectPatch(mesh, { material: concrete, thickness }, sagging, expected);
  });

  test('carries constant moments as a one-way floor', () => {
    const D = (E * 0.2 ** 3) / (12 * (1 - nu * nu));
    const expected = [0, 0, 0, D * (2 + 0.015 * nu), 0.005 * D * (3 + 2 * nu), -0.02 * D * (1 - nu), 0, 0];
    expectPatch(
      mesh,
      { material: concrete, thickness: 0.2, bendingFactors: { x: 1, y: 0.005, twist: 0.02 } },
      sagging,
      expected,
    );
  });
});
