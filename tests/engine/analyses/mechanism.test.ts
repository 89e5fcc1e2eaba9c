import fc from 'fast-check';
import { assert, expect, test } from 'vitest';
import { solveLinear } from '../../../src/engine/analyses/linear.js';
import {
  buildModel,
  clamped,
  linkBetween,
  misfit,
  nodalLoads,
  pressure,
  resultant,
  rigidMotion,
  section,
  solve,
  steel,
  steelBar,
} from '../models.js';
import { STIFF, tower } from './tower.js';

// Expected modes are from kinematics, and deflections from beam theory.
async function modesOf(model) {
  const result = await solveLinear(model, [pressure(model, [0, 0, -1])], { threads: 1 });
  assert(result.status === 'mechanism');
  return result.modes;
}

const pinned = (node: number) => ({ node, fix: ['ux', 'uy', 'uz'] });
const roller = (node: number) => ({ node, fix: ['uz'] });
const hinges = { releases: { start: ['ry', 'rz'], end: ['ry', 'rz'] } };

test('a building that can spin about one base is a mechanism, though its load does not turn it', async () => {
  const { points, model } = tower([pinned(0), ...[1, 2, 3].map(roller)]);
  const modes = await modesOf(model);

  expect(modes).toHaveLength(1);
  expect(modes[0]).toMatchObject({ freedom: 'uy', bars: [...model.bars.keys()], shells: [...model.shells.keys()] });
  expect(misfit(modes[0].displacements, rigidMotion(points, [0, 0, 0], [0, 0, 1 / 7.3]))).toBeLessThan(1e-5);
});

test('the count of modes is right whatever the round-off in the pivots', async () => {
  const layouts = fc.constantFrom(
    [[], 6],
    [[pinned(0)], 3],
    [[0, 2].map(pinned), 1],
    [[0, 1, 2].map(roller), 3],
    [[0, 1, 2].map(pinned), 0],
  );
  const property = fc.asyncProperty(layouts, fc.integer({ min: 1, max: 1000 }), async ([supports, count], size) => {
    const result = await solveLinear(tower(supports, () => STIFF.map((value) => (value * size) / 1000)).model, [], {
      threads: 1,
    });
    expect(result.status === 'mechanism' ? result.modes.length : 0).toBe(count);
  });
  await fc.assert(property, { seed: 5, numRuns: 20 });
});

test('a storey that can slide moves only what stands on it', async () => {
  const { model } = tower(undefined, (storey) => (storey === 8 ? [0, ...STIFF.slice(1)] : STIFF));
  const modes = await modesOf(model);

  expect(modes.map(({ freedom }) => freedom)).toEqual(['ux']);
  expect(modes[0].bars).toEqual([32, 33, 34, 35, 36, 37, 38, 39]);
});

test.each([[[1, 0, 0]], [[0.31, 0.77, 0.13]]])(
  'two pinned bars in line along %j do not hold the node between them',
  async (along) => {
    const points = [0, 1.1, 2.7].map((distance) => along.map((value) => value * distance));
    const supports = [clamped(0), clamped(2), { node: 1, fix: ['rx', 'ry', 'rz'] }];
    const modes = await modesOf(
      buildModel(points, { bars: [steelBar(0, 1, hinges), steelBar(1, 2, hinges)], supports }),
    );

    expect(modes).toMatchObject([
      { node: 1, bars: [0, 1] },
      { node: 1, bars: [0, 1] },
    ]);
  },
);

test('separate mechanisms get separate modes, named by their rotation, up to 200', async () => {
  const spinningBars = (count: number) => {
    const bars = Array.from({ length: count }, (_, i) => steelBar(2 * i, 2 * i + 1));
    const points = bars.flatMap((_, i) => [
      [0, i, 0],
      [3, i + 0.1, 0.2],
    ]);
    return buildModel(points, { bars, supports: points.map((_, node) => pinned(node)) });
  };
  const modes = await modesOf(spinningBars(3));

  expect(modes.map(({ bars, freedom }) => `${bars} ${freedom}`).sort()).toEqual(['0 rx', '1 rx', '2 rx']);
  expect(await modesOf(spinningBars(230))).toHaveLength(200);
});

test.each([30, 120])('a slender %d m mast of stiff links is solved, and its reactions balance', async (height) => {
  const pieces = [...Array(30).keys()];
  const points = [...pieces, 30].flatMap((i) => [0, 1].map(() => [0, 0, (i * height) / 30]));
  const bars = pieces.map((i) => steelBar(2 * i + 1, 2 * i + 2, { zAxis: [1, 0, 0] }));
  const links = pieces.map((i) => linkBetween(points[2 * i], 2 * i, 2 * i + 1, Array(6).fill(1e12)));
  const model = buildModel(points, { bars, links, supports: [clamped(0)] });
  const { displacements, reactions } = await solve(model, nodalLoads(model, [[60, [0, 1]]]));
  const slip = pieces.reduce((sum, i) => sum + (1 + ((30 - i) * (height / 30)) ** 2) / 1e12, 0);

  expect(displacements[361] / (height ** 3 / (3 * steel.E * section.Iz) + slip)).toBeCloseTo(1, 8);
  expect(misfit(resultant(reactions), [0, -1, 0])).toBeLessThan(1e-9);
});

test('a true pivot under the solver’s tolerance is solved, and hides no mechanism beside it', async () => {
  const points = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  const links = [linkBetween([0, 0, 0], 0, 1, STIFF)];
  const held = (springs) => buildModel(points, { links, supports: [{ node: 0, springs }] });
  const model = held([0.7, 0.7, 0.7, 1, 1, 1]);

  expect((await solve(model, nodalLoads(model, [[1, [0.7]]]))).displacements[6]).toBeCloseTo(1, 9);
  expect((await modesOf(held([0.7, 0, 0.7, 1, 1, 1]))).map(({ freedom }) => freedom)).toEqual(['uy']);
});
