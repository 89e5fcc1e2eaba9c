import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkForces, linkMotion } from '../../../src/engine/analyses/forces.js';
import { GLOBAL_AXES } from '../../../src/geometry/vector.js';
import {
  buildModel,
  clamped,
  denseStiffness,
  linkBetween,
  misfit,
  nodalLoads,
  onNode,
  rigidMotion,
  sixAt,
  solve,
  times,
} from '../models.js';

// Expected values are from statics.
const skewAxes = [
  [0.6, 0.8, 0],
  [0, 0, 1],
  [0.8, -0.6, 0],
];
const stiff = [1e12, 1e12, 1e12, 1e10, 1e10, 1e10];

test('a link’s springs act at its point, in its axes', async () => {
  const link = { ...linkBetween([1, 0, 0], 0, 1, [1, 2, 4, 8, 16, 32]), axes: skewAxes };
  const model = buildModel(
    [
      [0, 0, 0],
      [3, 0, 0],
    ],
    { links: [link], supports: [clamped(0)] },
  );
  const { displacements, reactions } = await solve(model, nodalLoads(model, [[1, [5, 0, 10]]]));

  expect(misfit(linkForces(model, link, displacements), [3, 10, 4, -16, 0, 12])).toBeLessThan(1e-12);
  expect(misfit(linkMotion(model, link, displacements), [3, 5, 1, -2, 0, 12 / 32])).toBeLessThan(1e-12);
  expect(misfit(sixAt(reactions, 0), [-5, 0, -10, 0, 30, 0])).toBeLessThan(1e-12);
});

test.each([
  [1e-6, 0],
  [1, 0.5],
  [Number.POSITIVE_INFINITY, 1],
])('a patch of gyration %d takes the share %d of a moment on its nodes’ own rotations', async (gyration, share) => {
  const corners = [
    [1, 1, 0],
    [-1, 1, 0],
    [-1, -1, 0],
    [1, -1, 0],
  ];
  const from = { nodes: [0, 1, 2, 3], weights: [0.25, 0.25, 0.25, 0.25], gyration };
  const link = { at: [0, 0, 0], axes: GLOBAL_AXES, stiffness: stiff, from, to: onNode(4) };
  const model = buildModel([...corners, [0, 0, 0]], { links: [link], supports: from.nodes.map(clamped) });
  const { reactions } = await solve(model, nodalLoads(model, [[4, [0, 0, -4, -8]]]));

  expect(misfit(sixAt(reactions, 0), [0, 0, 1 + 2 * (1 - share), 2 * share, 0, 0])).toBeLessThan(1e-9);
});

test('rigid motion strains no link, whatever its attachments', () => {
  const place = fc.integer({ min: -1000, max: 1000 }).map((millimetres) => millimetres / 1000);
  const point = fc.tuple(place, place, place);
  const attachment = fc
    .tuple(
      fc.uniqueArray(fc.nat(49), { minLength: 1, maxLength: 40, size: 'max' }),
      fc.constantFrom(0.05, 1, Number.POSITIVE_INFINITY),
    )
    .map(([nodes, gyration]) => {
      const total = nodes.reduce((sum, node) => sum + node + 1, 0);
      return { nodes, gyration, weights: nodes.map((node) => (node + 1) / total) };
    });
  const points = fc.array(point, { minLength: 50, maxLength: 50 });
  const property = fc.property(points, point, attachment, attachment, (places, at, from, to) => {
    const link = { at, axes: skewAxes, stiffness: stiff, from, to };
    const model = buildModel(places, { links: [link] });
    const motion = rigidMotion(places, [0.3, -0.7, 0.5], [0.9, 0.4, -0.6]);

    expect(Math.hypot(...linkMotion(model, link, motion))).toBeLessThan(1e-13);
    expect(Math.hypot(...times(denseStiffness(model), motion))).toBeLessThan(1e-13 * stiff[0]);
  });
  fc.assert(property, { seed: 2, numRuns: 15 });
});
