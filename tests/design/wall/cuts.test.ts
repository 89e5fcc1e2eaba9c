import fc from 'fast-check';
import { expect, test } from 'vitest';
import { piecesOf, straightened } from '../../../src/design/wall/cuts.js';
import { rectangle } from '../../../src/geometry/polygon.js';

const sumOf = (values, power) =>
  values.reduce((sum, value, i) => sum + value * ((i + 0.5) / values.length - 0.5) ** power, 0) / values.length;

test('strips keep the force and the moment of the stresses that they replace', () => {
  const samples = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 12, maxLength: 12 });
  const property = fc.property(samples, fc.integer({ min: 2, max: 4 }), (values, count) => {
    for (const power of [0, 1]) expect(sumOf(straightened(values, count), power)).toBeCloseTo(sumOf(values, power), 8);
  });
  fc.assert(property, { seed: 1 });
});

test('the cuts that share the shear at the foot of a wall are spread evenly from its edge', () => {
  const foot = piecesOf(rectangle(3, 3, [1.5, 1.5]), 1, [], 'none').find(({ samples }) => samples[0][1] < 0.03);
  const levels = [...new Set(foot.band.map(([, y]) => y))];

  expect(levels[0]).toBeCloseTo((levels[1] - levels[0]) / 2, 9);
  expect(levels.at(-1) + levels[0]).toBeCloseTo(1, 1);
});
