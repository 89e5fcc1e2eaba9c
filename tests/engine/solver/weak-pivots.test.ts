import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorize } from '../../../src/engine/solver/factorize.js';
import { largestDifference, MatrixBuilder, multiply, randomVectors, seededRandom } from './matrices.js';

// A connected network of springs with no ground has exactly one free motion: all its points move as one.
test('each floating part gives one weak pivot, and a unit load there gives its motion', async () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(lengths, fc.nat(), async (parts, seed) => {
    const random = seededRandom(seed);
    const partOf = parts.flatMap((length, part) => Array(length).fill(part));
    const builder = new MatrixBuilder(partOf.map(() => 1)).add(0, 0, 1e9);
    for (const [node, part] of partOf.entries()) {
      const first = partOf.indexOf(part);
      for (let spring = 0; spring < 2 && node > first; spring++) {
        builder.spring(node, first + Math.floor(random() * (node - first)), 1e9 * (1 + random()));
      }
    }
    const factor = await factorize(builder.build());

    expect(factor.weakPivots.map(({ equation }) => partOf[equation])).toEqual([...parts.keys()].slice(1));
    for (const { equation } of factor.weakPivots) {
      const motion = new Float64Array(partOf.length).fill(1, equation, equation + 1);
      factor.solve(motion, 1);
      const scaled = motion.map((value) => value / motion[equation]);
      const expected = partOf.map((part) => (part === partOf[equation] ? 1 : 0));
      expect(largestDifference(scaled, expected)).toBeLessThan(1e-10);
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
});

// Manufactured solution of the matrix with the springs added by hand.
test('the factor is that of the matrix with its own diagonal added at each weak pivot, or 1 if that is 0', async () => {
  const builder = new MatrixBuilder([2, 1, 3]).spring(0, 3, 7).spring(1, 4, 7).add(5, 5, 0);
  const factor = await factorize(builder.build());
  expect(factor.weakPivots).toHaveLength(4);
  expect(factor.weakPivots).toContainEqual({ equation: 2, ratio: 0 });
  expect(factor.weakPivots).toContainEqual({ equation: 5, ratio: 0 });

  for (const { equation } of factor.weakPivots) builder.add(equation, equation, [2, 5].includes(equation) ? 1 : 7);
  const expected = randomVectors(6, 1, 3);
  const vector = multiply(builder.build(), expected);
  factor.solve(vector, 1);
  expect(largestDifference(vector, expected)).toBeLessThan(1e-14);
});

// Closed form: a unit spring on a soft one of stiffness s leaves a last pivot of s / (1 + s) times its diagonal.
test('the tolerance decides whether a soft support is weak', async () => {
  const matrix = new MatrixBuilder([1, 1]).spring(0, 1, 1).add(0, 0, 1e-8).build();
  expect((await factorize(matrix)).weakPivots).toEqual([]);
  const { weakPivots } = await factorize(matrix, { pivotTolerance: 1e-7 });
  expect(weakPivots).toHaveLength(1);
  expect(weakPivots[0].ratio / 1e-8).toBeCloseTo(1, 6);
});

// Closed form: the second pivot of [1 3; 3 1] is 1 − 9.
test('an indefinite matrix gives negative ratios and finite numbers', async () => {
  const factor = await factorize(new MatrixBuilder([2]).ground(1).add(0, 1, 3).build());
  expect(factor.weakPivots).toEqual([{ equation: 1, ratio: -8 }]);
  const vector = Float64Array.of(1, 1);
  factor.solve(vector, 1);
  expect(vector.every(Number.isFinite)).toBe(true);
});

test('a factor that overflows is refused', async () => {
  const matrix = new MatrixBuilder([2]).ground(1).add(0, 1, 1e200).build();
  await expect(factorize(matrix)).rejects.toThrow('overflows at equation 1');
});
