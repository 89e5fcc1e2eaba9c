import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorize } from '../../../src/engine/solver/factorize.js';
import type { SymmetricMatrix } from '../../../src/engine/solver/matrix.js';
import { largestDifference, linkedMesh, MatrixBuilder, multiply, randomVectors, seededRandom } from './matrices.js';

/** Manufactured solution: the right-hand sides are the matrix times known vectors. */
async function solutionError(matrix: SymmetricMatrix, count: number) {
  const expected = randomVectors(matrix.size, count, 7);
  const vectors = multiply(matrix, expected);
  const factor = await factorize(matrix);
  factor.solve(vectors, count);
  expect(factor.weakPivots).toEqual([]);
  return largestDifference(vectors, expected);
}

// Closed form: springs in series under an end load P stretch by P / k each.
test('a chain of springs stretches evenly', async () => {
  const builder = new MatrixBuilder(Array(50).fill(1)).add(0, 0, 200);
  for (let node = 1; node < 50; node++) builder.spring(node - 1, node, 200);
  const load = new Float64Array(50).fill(10, 49);
  (await factorize(builder.build())).solve(load, 1);
  for (const [node, displacement] of load.entries()) expect(displacement).toBeCloseTo(0.05 * (node + 1), 11);
});

// Condition numbers stay under about 1e3, so 1e-11 leaves two digits to spare.
test('any pattern, with nodes of 0 to 6 equations, gives back a manufactured solution', async () => {
  const sizes = fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 1, maxLength: 60, size: 'max' });
  const property = fc.asyncProperty(sizes, fc.nat(90), fc.nat(9), fc.nat(), async (nodes, elements, count, seed) => {
    const random = seededRandom(seed);
    const builder = new MatrixBuilder(nodes).ground(0.1);
    for (let element = 0; element < elements; element++) {
      const joined = Array.from({ length: 2 + (element % 3) }, () => Math.floor(random() * nodes.length));
      builder.element(joined, 1, random);
    }
    expect(await solutionError(builder.build(), count)).toBeLessThan(1e-11);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

// The links raise the condition number to about 1e5.
test('a mesh with stiff links to patches gives back a manufactured solution', async () => {
  expect(await solutionError(linkedMesh(40, 1), 5)).toBeLessThan(1e-9);
});

test('one dense front of many pivots gives back a manufactured solution', async () => {
  const builder = new MatrixBuilder([301]).ground(1).element([0], 1, seededRandom(2));
  expect(await solutionError(builder.build(), 2)).toBeLessThan(1e-12);
});

test('a matrix without equations has nothing to solve', async () => {
  const factor = await factorize(new MatrixBuilder([]).build());
  factor.solve(new Float64Array(0), 3);
  expect(factor.statistics).toMatchObject({ entries: 0, flops: 0 });
});

test('only the first `count` vectors are touched', async () => {
  const vectors = Float64Array.of(8, 12, 5);
  (await factorize(new MatrixBuilder([1]).ground(4).build())).solve(vectors, 2);
  expect([...vectors]).toEqual([2, 3, 5]);
});

test('factorisations that overlap in time do not disturb each other', async () => {
  const errors = await Promise.all([1, 2, 3].map((seed) => solutionError(linkedMesh(8 + seed, seed), 1)));
  expect(Math.max(...errors)).toBeLessThan(1e-9);
});

const sound = new MatrixBuilder([1, 1]).spring(0, 1, 1).ground(1).build();

test.each([
  [{ values: Float64Array.of(2, Number.NaN, 2) }, 'NaN at row 1, column 0'],
  [{ values: Float64Array.of(2, -1, Number.POSITIVE_INFINITY) }, 'Infinity at row 1, column 1'],
  [{ values: Float64Array.of(2) }, 'must hold the 3 entries'],
  [{ rows: Int32Array.of(0, 2, 1) }, 'Row 2 of column 0'],
  [{ rows: Int32Array.of(0, 1, 0) }, 'Row 0 of column 1'],
  [{ columnStart: Int32Array.of(0, 3, 2) }, 'columnStart'],
  [{ nodeStart: Int32Array.of(0, 1) }, 'nodeStart'],
])('a malformed matrix is refused: %#', async (fault, message) => {
  await expect(factorize({ ...sound, ...fault })).rejects.toThrow(message);
});

test('bad options are refused', async () => {
  await expect(factorize(sound, { threads: 0 })).rejects.toThrow('threads');
  await expect(factorize(sound, { pivotTolerance: Number.NaN })).rejects.toThrow('pivotTolerance');
});

test('bad right-hand sides, and use after disposal, are refused', async () => {
  const factor = await factorize(sound);
  expect(() => factor.solve(new Float64Array(3), 2)).toThrow('do not hold 2 right-hand sides');
  expect(() => factor.solve(Float64Array.of(0, 0, Number.NaN, 0), 2)).toThrow('side 1 holds NaN at equation 0');
  factor.dispose();
  expect(() => factor.solve(new Float64Array(2), 1)).toThrow('disposed');
});
