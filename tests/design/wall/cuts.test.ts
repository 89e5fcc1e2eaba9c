import fc from 'fast-check';
import { expect, test } from 'vitest';
import { straightened } from '../../../src/design/wall/cuts.js';

const sumOf = (values, power) =>
  values.reduce((sum, value, i) => sum + value * ((i + 0.5) / values.length - 0.5) ** power, 0) / values.length;

test('strips keep the force and the moment of the stresses that they replace', () => {
  const samples = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 12, maxLength: 12 });
  const property = fc.property(samples, fc.integer({ min: 2, max: 4 }), (values, count) => {
    for (const power of [0, 1]) expect(sumOf(straightened(values, count), power)).toBeCloseTo(sumOf(values, power), 8);
  });
  fc.assert(property, { seed: 1 });
});
