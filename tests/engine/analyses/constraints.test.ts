import { expect, test } from 'vitest';
import { solveLinear } from '../../../src/engine/analyses/linear.js';
import { FREEDOMS } from '../../../src/engine/model.js';
import { buildModel, clamped, misfit, nodalLoads, onNode, section, sixAt, solve, steel, steelBar } from '../models.js';

// Expected values are the closed forms of beam theory and statics.
const EI = steel.E * section.Iy;
const tie = (node: number, leader: number, freedoms = FREEDOMS) => ({ node, follows: onNode(leader), freedoms });
const line = (...places: number[]) => places.map((x) => [x, 0, 0]);

test('a chain of constraints, in any order, is one rigid arm', async () => {
  const constraints = [tie(4, 3), tie(2, 1), tie(3, 2)];
  const model = buildModel(line(0, 3, 3.5, 4, 5), { bars: [steelBar(0, 1)], constraints, supports: [clamped(0)] });
  const { displacements, reactions } = await solve(model, nodalLoads(model, [[4, [0, 0, 1]]]));

  expect(displacements[26] * EI).toBeCloseTo((5 ** 3 - 2 ** 3) / 3, 9);
  expect(misfit(sixAt(reactions, 0), [0, 0, -1, 0, 5, 0])).toBeLessThan(1e-12);
});

test('tying translations alone makes a hinge, across which two cantilevers share a load', async () => {
  const parts = { bars: [steelBar(0, 1), steelBar(2, 3)], constraints: [tie(2, 1, ['ux', 'uy', 'uz'])] };
  const model = buildModel(line(0, 2, 2, 6), { ...parts, supports: [0, 3].map(clamped) });
  const { reactions } = await solve(model, nodalLoads(model, [[2, [0, 0, -9]]]));

  expect(misfit([reactions[2], reactions[20]], [8, 1])).toBeLessThan(1e-12);
});

test('a spring on a node that follows two others acts through the lever rule', async () => {
  const follows = { nodes: [0, 1], weights: [0.75, 0.25], gyration: 1 };
  const spring = (node: number, stiffness: number) => ({ node, springs: [0, 0, stiffness, 0, 0, 0] });
  const turning = [0, 1].map((node) => ({ node, fix: ['ux', 'uy', 'rx', 'ry', 'rz'] }));
  const supports = [spring(0, 9), spring(1, 1), spring(2, 8), ...turning];
  const model = buildModel(line(0, 4, 1), { constraints: [{ node: 2, follows, freedoms: ['uz'] }], supports });
  const { displacements, reactions } = await solve(model, nodalLoads(model, [[2, [0, 0, 16]]]));

  // The two outer springs have a flexibility of 0.75²/9 + 0.25²/1 = 1/8 at the follower.
  expect(displacements[14]).toBeCloseTo(1, 12);
  expect(misfit([reactions[2], reactions[8], reactions[14]], [-6, -2, -8])).toBeLessThan(1e-12);
});

test('a bar between a follower and its leader adds nothing, and a fixed leader takes the follower’s load', async () => {
  const model = buildModel(line(0, 1, 4), {
    bars: [steelBar(0, 1), steelBar(1, 2)],
    constraints: [tie(1, 0)],
    supports: [clamped(0)],
  });
  const { displacements, reactions } = await solve(
    model,
    nodalLoads(model, [
      [1, [0, 0, 2]],
      [2, [0, 0, 1]],
    ]),
  );

  expect(displacements[14] * EI).toBeCloseTo(9, 9);
  expect(misfit(sixAt(reactions, 0), [0, 0, -3, 0, 6, 0])).toBeLessThan(1e-12);
});

test.each([
  ['follows itself through a cycle', [tie(1, 2), tie(2, 1)]],
  ['node 0 is both fixed and constrained in ux', [tie(0, 1)]],
  ['node 2 is constrained twice in uz', [tie(2, 1), tie(2, 0, ['uz'])]],
])('refused: %s', async (message, constraints) => {
  const model = buildModel(line(0, 1, 2), { bars: [steelBar(0, 1)], constraints, supports: [clamped(0)] });
  await expect(solveLinear(model, [])).rejects.toThrow(message);
});
