import { expect, test } from 'vitest';
import { factorize } from '../../../src/engine/solver/factorize.js';
import { factorNumerically } from '../../../src/engine/solver/numeric.js';
import { analysePattern } from '../../../src/engine/solver/symbolic.js';
import { largestDifference, linkedMesh, multiply, randomVectors } from './matrices.js';

const matrix = linkedMesh(40, 4);
const COUNT = 9;
const expected = randomVectors(matrix.size, COUNT, 5);
const loads = multiply(matrix, expected);

async function solved(threads: number, limits = {}, pivotTolerance?: number) {
  const factor = await factorize(matrix, { threads, pivotTolerance }, { flopsPerThread: 1, ...limits });
  expect(factor.statistics.threads).toBe(threads);
  const vectors = loads.slice();
  factor.solve(vectors, COUNT);
  return { vectors, weakPivots: factor.weakPivots };
}

const alone = await solved(1);

// Manufactured solution; the condition number is about 1e5.
test.each([2, 3])('%i threads give the right result, to the last bit that of one', async (threads) => {
  const { vectors } = await solved(threads);
  expect(largestDifference(vectors, expected)).toBeLessThan(1e-9);
  expect(largestDifference(vectors, alone.vectors)).toBe(0);
});

test('two threads find the same weak pivots as one', async () => {
  const { weakPivots } = await solved(1, {}, 0.01);
  expect(weakPivots.length).toBeGreaterThan(10);
  expect((await solved(2, {}, 0.01)).weakPivots).toEqual(weakPivots);
});

test('a small matrix starts no worker', async () => {
  expect((await factorize(matrix, { threads: 8 })).statistics.threads).toBe(1);
});

test('the factor can span many blocks of memory', async () => {
  const options = { threads: 2, pivotTolerance: 0, blockBytes: 2 ** 14, firstAddress: 0 };
  const { panels } = await factorNumerically(matrix, analysePattern(matrix), options);
  expect(new Set(panels.map((panel) => panel.buffer)).size).toBeGreaterThan(20);
  expect(largestDifference((await solved(2, { blockBytes: 2 ** 14 })).vectors, alone.vectors)).toBe(0);
});

test('right-hand sides that do not fit one pass take several', async () => {
  expect(largestDifference((await solved(1, { vectorBytes: 1 })).vectors, alone.vectors)).toBe(0);
});

// Memory below the first address is never touched, so these cost nothing.
test.each([2 ** 31 - 2 ** 21, 2 ** 32 - 2 ** 26])('working memory may start at address %i', async (firstAddress) => {
  expect(largestDifference((await solved(2, { firstAddress })).vectors, alone.vectors)).toBe(0);
});

test('working memory past 4 GiB is refused', async () => {
  await expect(solved(1, { firstAddress: 2 ** 32 - 2 ** 16 })).rejects.toThrow('the limit is 4 GiB');
});

test('a thread that fails ends the factorisation, and the next one works', async () => {
  await expect(solved(2, { blockBytes: Number.NaN })).rejects.toThrow(RangeError);
  expect(largestDifference((await solved(2)).vectors, alone.vectors)).toBe(0);
});
