// The levels are worked by hand from the rules in docs/methods/analysis-model.md.
import { expect, test } from 'vitest';
import { groundHeights } from '../../src/mapping/ground-heights.js';

const part = (kind: string, foot: number, top: number) => ({ kind, range: [foot, top] as const });

test.each([
  ['a plain building', [part('column', 0, 3)], 1.8],
  ['a basement', [part('wall', -6, 3)], 0.3],
  ['a building wholly below the zero level', [part('wall', -20, -10)], -18.2],
  ['long piles', [part('pile', -25, -1), part('column', -1, 3)], 0.8],
  ['footings up a slope', [part('footing', -1, -0.5), part('footing', 2, 2.5), part('column', -0.5, 6)], 3.5],
])('the highest that the ground can be beside %s', (_, parts, highest) => {
  expect(groundHeights(parts, 0).highest).toBeCloseTo(highest, 9);
});
