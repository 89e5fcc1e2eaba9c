import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spacedOut, spacedToEnds } from '../../src/geometry/intervals.js';

test('two close values give way to their middle, and the others stay', () => {
  expect(spacedOut([2, 0.5, 1, 0.625], 0.2)).toEqual([0.5625, 1, 2]);
});

test('a run of close values can keep its ends instead', () => {
  expect(spacedToEnds([2, 0.5, 0.625, 0.75, 1.25, 1.375], 0.2)).toEqual([0.5, 0.75, 1.3125, 2]);
});

test.each([spacedOut, spacedToEnds])('values are spaced out alike from either end: %#', (spaced) => {
  const places = fc.array(fc.integer({ min: 0, max: 300 }).map((centimetres) => centimetres / 100));
  const property = fc.property(places, (values) => {
    const kept = spaced(values, 0.1237);
    const mirrored = spaced(
      values.map((value) => -value),
      0.1237,
    );
    expect(mirrored.toReversed()).toEqual(kept.map((value) => expect.closeTo(-value, 9)));
    expect(kept.slice(1).every((value, i) => value - kept[i] >= 0.1237)).toBe(true);
  });
  fc.assert(property, { seed: 5 });
});
