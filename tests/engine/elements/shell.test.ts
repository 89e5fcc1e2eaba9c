import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildModel, concrete, cornerResultants, denseStiffness, misfit, rigidMotion, times } from '../models.js';

const shapes = {
  triangle: [
    [0, 0, 0],
    [1.1, 0.2, 0.3],
    [0.3, 0.9, -0.2],
  ],
  square: [
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
    [0, 1, 0],
  ],
  'long trapezoid': [
    [0, 0, 0],
    [4, 0, 0],
    [3.2, 0, 0.6],
    [0.5, 0, 0.6],
  ],
  'warped quad': [
    [0, 0, 0.05],
    [1.2, 0.1, -0.04],
    [1, 0.9, 0.06],
    [-0.1, 1.1, -0.05],
  ],
  'quad with a straight corner': [
    [0, 0, 0],
    [0.5, 0, 0],
    [1, 0, 0],
    [0.4, 1, 0],
  ],
};
const variants = {
  thin: { thickness: 0.005 },
  thick: { thickness: 0.8 },
  'one-way': { thickness: 0.2, xAxis: [1, 0.3, 0.2], bendingFactors: { x: 1, y: 0.005, twist: 0.005 } },
};

const oneShell = (points, more) =>
  buildModel(points, { shells: [{ nodes: points.map((_, i) => i), material: concrete, ...more }] });

/** By Cholesky elimination with the largest pivot first. */
function rank(matrix: number[][]) {
  let rest = matrix.map((row, i) => row.map((value, j) => value / Math.sqrt(matrix[i][i] * matrix[j][j])));
  for (let count = 0; ; count++) {
    const diagonal = rest.map((row, i) => row[i]);
    const pivot = rest[diagonal.indexOf(Math.max(...diagonal))];
    const size = Math.max(...diagonal);
    if (size < 1e-10) return count;
    rest = rest.map((row, i) => row.map((value, j) => value - (pivot[i] * pivot[j]) / size));
  }
}

describe.each(Object.entries(shapes))('a %s', (_, points) => {
  test.each(Object.entries(variants))('%s: has the six rigid-body modes and no other free motion', (_name, more) => {
    const model = oneShell(points, more);
    const stiffness = denseStiffness(model);
    const motion = rigidMotion(points, [0.3, -0.7, 0.5], [0.9, 0.4, -0.6]);
    const roundOff = 1e-14 * concrete.E * more.thickness;

    expect(rank(stiffness)).toBe(6 * points.length - 6);
    for (const force of times(stiffness, motion)) expect(Math.abs(force)).toBeLessThan(10 * roundOff);
    for (const value of cornerResultants(model, 0, motion).flat()) expect(Math.abs(value)).toBeLessThan(100 * roundOff);
  });
});

test('the stiffness does not depend on which corner comes first, or on the way round', () => {
  const jitter = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 12, maxLength: 12 });
  const property = fc.property(jitter, fc.constantFrom(3, 4), (shifts, corners) => {
    const points = shapes.square
      .slice(0, corners)
      .map((point, i) => point.map((value, k) => value + shifts[3 * i + k] / (k === 2 ? 500 : 100)));
    const order = points.map((_, i) => i);
    const expected = denseStiffness(oneShell(points, { thickness: 0.2 })).flat();
    for (const nodes of [[...order.slice(1), 0], order.toReversed()]) {
      expect(misfit(denseStiffness(oneShell(points, { thickness: 0.2, nodes })).flat(), expected)).toBeLessThan(1e-12);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test('shells that differ only in their properties do not share a stiffness', () => {
  const oneWay = { thickness: 0.2, bendingFactors: { x: 1, y: 0.1, twist: 0.1 } };
  const kinds = [
    { thickness: 0.2 },
    { thickness: 0.2, material: { E: 30e9, nu: 0 } },
    oneWay,
    { ...oneWay, xAxis: [0, 1, 0] },
  ];
  const shells = kinds.map((more) => ({ nodes: [0, 1, 2, 3], material: concrete, ...more }));
  const singly = kinds.map((more) => denseStiffness(oneShell(shapes.square, more)).flat());
  const sum = singly[0].map((_, k) => singly.reduce((total, values) => total + values[k], 0));

  expect(misfit(denseStiffness(buildModel(shapes.square, { shells })).flat(), sum)).toBeLessThan(1e-14);
});

test.each([
  [
    'no area',
    [
      [0, 0, 0],
      [1, 1, 1],
      [2, 2, 2],
    ],
  ],
  [
    'corners coincide',
    [
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 0],
      [1, 1, 0],
    ],
  ],
  [
    'concave',
    [
      [0, 0, 0],
      [1, 0, 0],
      [0.2, 0.2, 0],
      [0, 1, 0],
    ],
  ],
])('a degenerate shell is refused: %s', (cause, points) => {
  expect(() => denseStiffness(oneShell(points, { thickness: 0.2 }))).toThrow(
    new RegExp(`shell 0 is degenerate.*${cause}`),
  );
});
