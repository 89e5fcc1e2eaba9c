import { expect, test } from 'vitest';
import {
  buildModel,
  clamped,
  concrete,
  cornerResultants,
  denseStiffness,
  grid,
  MESHES,
  misfit,
  nodalLoads,
  solve,
  times,
} from '../models.js';

const { E, nu } = concrete;
const wall = { material: concrete, thickness: 0.2 };

// Pure bending at unit curvature: Timoshenko and Goodier's exact plane-stress field, with σx = E y.
function bentCell(mesh, length: number) {
  const { points, shells } = grid({ size: [length, 1], cells: [1, 1], mesh, shell: wall });
  const field = (x: number, y: number) => [x * y, -(x * x + nu * y * y) / 2, 0, 0, 0, -x];
  const displacements = Float64Array.from(points.flatMap(([x, y]) => field(x, y - 0.5)));
  return { points, displacements, model: buildModel(points, { shells }) };
}

test.each([0.25, 1, 4, 16])('one cell of aspect ratio %d stores the exact energy of in-plane bending', (length) => {
  for (const mesh of ['quads', 'triangles']) {
    const { model, displacements } = bentCell(mesh, length);
    const work = times(denseStiffness(model), displacements).reduce(
      (sum, force, k) => sum + force * displacements[k],
      0,
    );
    expect(work / ((E * 0.2 * length) / 12)).toBeCloseTo(1, 10);
  }
});

test('a rectangle shows the exact bending stress at its corners', () => {
  const { model, points, displacements } = bentCell('quads', 3);
  for (const [i, corner] of cornerResultants(model, 0, displacements).entries()) {
    const y = points[model.shells[0].nodes[i]][1] - 0.5;
    expect(misfit(corner, [E * 0.2 * y, 0, 0, 0, 0, 0, 0, 0])).toBeLessThan(1e-12);
  }
});

async function cantilever(mesh, cells, distortion: number, load: (share: number) => number[]) {
  const { points, shells, nodesWhere } = grid({ size: [10, 1], cells, mesh, distortion, shell: wall });
  const model = buildModel(points, { shells, supports: nodesWhere((x) => x === 0).map(clamped) });
  const tip = nodesWhere((x) => x === 10);
  const loads = tip.map((node, i) => [node, load((i % cells[1] === 0 ? 0.5 : 1) / cells[1])] as const);
  return (await solve(model, nodalLoads(model, loads))).displacements[6 * tip[0] + 1];
}

const EI = (E * 0.2) / 12;

// Timoshenko beam: P L³ / 3 EI + P L / (5/6 G A). A bilinear element gives under 70% of it on these meshes.
test.each(MESHES)('a coarse cantilever of %s does not lock', async (mesh) => {
  const exact = 1000 / (3 * EI) + (10 * 2.4 * (1 + nu)) / (E * 0.2);
  const shear = (share: number) => [0, share];

  expect(Math.abs((await cantilever(mesh, [5, 1], 0, shear)) / exact - 1)).toBeLessThan(0.02);
  expect(Math.abs((await cantilever(mesh, [10, 2], 0.25, shear)) / exact - 1)).toBeLessThan(0.05);
});

// Beam theory: M L² / 2 EI.
test.each(MESHES)('a moment on the drilling freedoms bends a cantilever of %s', async (mesh) => {
  const deflection = await cantilever(mesh, [10, 1], 0, (share) => [0, 0, 0, 0, 0, share]);
  expect(Math.abs(deflection / (100 / (2 * EI)) - 1)).toBeLessThan(0.05);
});
