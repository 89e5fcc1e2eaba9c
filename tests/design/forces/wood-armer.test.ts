// Wood, "The reinforcement of slabs in accordance with a pre-determined field of moments", Concrete 2(2), 1968.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { woodArmer } from '../../../src/design/forces/wood-armer.js';

test.each([
  [10, 5, 3, 13],
  [10, -8, 4, 12],
  [-8, 10, 4, 0],
  [-8, -6, 2, 0],
  [0, 0, -5, 5],
])('mx %d, my %d and mxy %d need %d along x', (mx, my, mxy, expected) => {
  expect(woodArmer(mx, my, mxy)).toBe(expected);
});

test('the two layers resist the normal moment on every section', () => {
  const moment = fc.integer({ min: -100, max: 100 });
  fc.assert(
    fc.property(moment, moment, moment, fc.integer({ min: 0, max: 179 }), (mx, my, mxy, degrees) => {
      const [c, s] = [Math.cos, Math.sin].map((wave) => wave((degrees * Math.PI) / 180));
      const resistance = woodArmer(mx, my, mxy) * c * c + woodArmer(my, mx, mxy) * s * s;
      expect(resistance + 1e-9).toBeGreaterThanOrEqual(mx * c * c + my * s * s + 2 * mxy * s * c);
    }),
    { seed: 6, numRuns: 500 },
  );
});
