// Expected values are from trying every box.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { proximityIndex } from '../../src/geometry/box.js';
import { overlap } from '../../src/geometry/intervals.js';

test('a search finds the boxes within a gap in order, among few or many, low or tall', () => {
  const quarters = (min, max) => fc.integer({ min, max }).map((count) => count / 4);
  const stretch = fc.tuple(quarters(-16, 16), quarters(0, 10)).map(([from, length]) => [from, from + length]);
  const storeys = fc.tuple(quarters(-8, 200), fc.oneof(quarters(0, 30), fc.constant(Infinity)));
  const heights = fc.oneof(
    stretch,
    storeys.map(([foot, height]) => [foot, foot + height]),
  );
  const box = fc.tuple(stretch, stretch, heights);
  const [boxes, queries] = [120, 40].map((maxLength) => fc.array(box, { maxLength, size: 'max' }));
  fc.assert(
    fc.property(boxes, queries, quarters(0, 2), (all, asked, gap) => {
      const near = proximityIndex(all);
      for (const query of asked) {
        const isNear = (i) => query.every((own, axis) => overlap(own, all[i][axis]) >= -gap);
        expect(near(query, gap)).toEqual([...all.keys()].filter(isNear));
      }
    }),
    { seed: 4, numRuns: 30 },
  );
});
