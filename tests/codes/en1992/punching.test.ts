// "Printed" values are from the examples of the G-PROG Gjennomlokking 7.30 manual, whose CRd,c is the recommended one.
// The others are worked from EN 1992-1-1:2004 6.4.4 and 6.4.5.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { concreteCode } from '../../../src/codes/registry.js';
import { defaultSettings } from '../../../src/model/settings-file.js';

const rules = concreteCode(defaultSettings()).punching;
const slabOf = (fck, d, percent) => ({
  strengths: { concrete: fck * 1e6, steel: 500e6 },
  effectiveDepth: d / 1000,
  steelRatios: [percent / 100, percent / 100],
});
const megapascals = ({ value }) => value / 1e6;

test.each([
  [0.2, 0.45],
  [0.5, 0.45],
  [1, 0.6],
  [1.5, 0.65],
  [2, 0.7],
  [3, 0.8],
  [5, 0.8],
])('Table 6.1 at c1/c2 = %d', (ratio, k) => expect(rules.momentShare(ratio, 1)).toBeCloseTo(k, 9));

test.each([
  ['printed', 25, 153, 0.704, 0.62],
  ['printed', 25, 149, 1.202, 0.75],
  ['printed', 35, 153, 1.643, 0.93],
  ['printed, ρl capped at 2%', 25, 153, 3, 0.88],
  ['vmin', 35, 434, 0.309, 0.45],
])('vRd,c (%s)', (_, fck, d, percent, expected) => {
  expect(megapascals(rules.withoutLinks(slabOf(fck, d, percent), 2))).toBeCloseTo(expected, 2);
});

test('(6.50) doubles the resistance at d from the face, and nothing is lost beyond 2d', () => {
  const at = (distance) => rules.withoutLinks(slabOf(30, 400, 0.5), distance).value;
  expect(at(1) / at(2)).toBeCloseTo(2, 9);
  expect(at(4)).toBe(at(2));
});

test.each([
  ['printed', slabOf(25, 153, 0.704), 1.336, 115, 2250, 518],
  ['printed', slabOf(25, 149, 1.202), 1.907, 112, 1004, 351],
  ['computed', slabOf(35, 204, 0.7885), 0.9841, 153, 4163.5, 624.9],
])('the steel in a ring, (6.52), %s', (_, slab, vEd, sr, u, expected) => {
  const area = rules.ringAreaFor(slab, vEd * 1e6, sr / 1000, { length: u / 1000, distance: 2 });
  expect(Math.abs((area * 1e6) / expected - 1)).toBeLessThan(0.005);
});

test('the face crushes at 0.4 ν fcd', () => {
  expect(megapascals(rules.crushing({ concrete: 30e6, steel: 500e6 }))).toBeCloseTo(0.4 * 0.528 * 20, 6);
});

test('the ring that is asked for carries its stress, up to kmax vRd,c and no further', () => {
  const cases = fc.tuple(
    ...[
      [20, 60],
      [150, 900],
      [101, 200],
      [5, 20],
    ].map(([min, max]) => fc.integer({ min, max })),
  );
  fc.assert(
    fc.property(cases, ([fck, d, percent, tenths]) => {
      const [slab, at, ringSpacing] = [slabOf(fck, d, 0.8), { length: d / 50, distance: tenths / 10 }, d / 1500];
      const alone = rules.withoutLinks(slab, at.distance).value;
      const stress = (alone * percent) / 100;
      const ringArea = rules.ringAreaFor(slab, stress, ringSpacing, at);
      const { value } = rules.withLinks(slab, { ringArea, ringSpacing }, at);
      expect(value).toBeGreaterThan(Math.min(stress, 1.5 * alone) * (1 - 1e-9));
      expect(value).toBeLessThan(1.5 * alone * (1 + 1e-9));
    }),
    { seed: 3 },
  );
});
