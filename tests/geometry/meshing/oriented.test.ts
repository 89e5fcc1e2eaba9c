import { expect, test } from 'vitest';
import { meshOriented } from '../../../src/geometry/meshing/oriented.js';

const OUTLINE = [
  [0, 0],
  [7.3, 0],
  [7.3, 3.1],
  [4.2, 6.4],
  [0, 6.4],
];
const COLUMN = [
  [2, 2.2],
  [2.3, 2.2],
  [2.3, 2.6],
  [2, 2.6],
];
const WALL = [
  [1, 4.9],
  [4.4, 3.7],
];

const turned = ([x, y], turns: number) => (turns === 0 ? [x, y] : turned([-y, x], turns - 1));

/** The nodes of the floor's mesh when it is meshed after some quarter turns, turned back and sorted. */
function nodesAfter(turns: number) {
  const place = (ring) => ring.map((point) => turned(point, turns));
  const patches = [{ ring: place(COLUMN), size: 0.35, reach: 0.35 }];
  const input = { polygon: { outline: place(OUTLINE), holes: [] }, size: 0.7, lines: [place(WALL)], patches };
  const { points } = meshOriented(input, new Map());
  return Array.from({ length: points.length / 2 }, (_, i) =>
    turned([points[2 * i], points[2 * i + 1]], (4 - turns) % 4)
      .map((value) => Math.round(value * 1e4) + 0)
      .join(),
  ).sort();
}

test.each([1, 2, 3])('a floor has the same mesh after %d quarter turns', (turns) => {
  expect(nodesAfter(turns)).toEqual(nodesAfter(0));
});
