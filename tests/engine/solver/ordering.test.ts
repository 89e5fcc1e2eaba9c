import { expect, test } from 'vitest';
import { factorize } from '../../../src/engine/solver/factorize.js';
import { nodeGraph } from '../../../src/engine/solver/node-graph.js';
import { cheapestElimination } from '../../../src/engine/solver/ordering.js';
import { largestDifference, MatrixBuilder, multiply, randomVectors, seededRandom } from './matrices.js';

const entriesBelowDiagonal = (builder: MatrixBuilder) =>
  cheapestElimination(nodeGraph(builder.build())).border.reduce((sum, count) => sum + count, 0);

/** Each node has one equation, and a spring to each of its neighbours along the axes. */
function grid(side: number, dimensions: number) {
  const builder = new MatrixBuilder(Array(side ** dimensions).fill(1)).ground(1);
  for (let node = 0; node < side ** dimensions; node++) {
    for (let stride = 1; stride < side ** dimensions; stride *= side) {
      if (Math.floor(node / stride) % side > 0) builder.spring(node, node - stride, 1);
    }
  }
  return builder;
}

// A tree can be eliminated leaf by leaf, which leaves one entry an edge: Parter, SIAM Review 3 (1961) 119-130.
test('a tree has no fill', () => {
  const random = seededRandom(1);
  const builder = new MatrixBuilder(Array(500).fill(1));
  for (let node = 1; node < 500; node++) builder.spring(node, Math.floor(random() * node), 1);
  expect(entriesBelowDiagonal(builder)).toBe(499);
});

test('a node that touches all others has no fill', () => {
  const builder = new MatrixBuilder(Array(5000).fill(1));
  for (let node = 1; node < 5000; node++) builder.spring(0, node, 1);
  expect(entriesBelowDiagonal(builder)).toBe(4999);
});

// Peer program: CHOLMOD 5.3.1, simplicial, with its AMD. Ties are broken differently, so allow 5% more.
test.each([
  [60, 2, 56165],
  [14, 3, 148909],
])('a grid of side %i in %i dimensions fills no more than under SuiteSparse AMD', (side, dimensions, peer) => {
  expect(entriesBelowDiagonal(grid(side, dimensions))).toBeLessThan(1.05 * peer);
});

// Manufactured solution; the condition number is about 1e3.
test('a solid block is solved', async () => {
  const random = seededRandom(3);
  const side = 11;
  const builder = new MatrixBuilder(Array(side ** 3).fill(6)).ground(0.01);
  for (let node = 0; node < side ** 3; node++) {
    for (const stride of [1, side, side * side]) {
      if (Math.floor(node / stride) % side > 0) builder.element([node, node - stride], 1, random);
    }
  }
  const matrix = builder.build();
  const expected = randomVectors(matrix.size, 1, 4);
  const vector = multiply(matrix, expected);
  const factor = await factorize(matrix);
  factor.solve(vector, 1);
  expect(factor.statistics.flops / side ** 3).toBeGreaterThan(5e5);
  expect(largestDifference(vector, expected)).toBeLessThan(1e-11);
});
