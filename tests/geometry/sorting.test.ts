// The reference is the language's own stable sort.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortNearly } from '../../src/geometry/sorting.js';

test('any list comes out as a stable sort leaves it, however far from its order', () => {
  const lists = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 120, size: 'max' });
  fc.assert(
    fc.property(lists, (keys) => {
      const items = keys.map((key, place) => ({ key, place }));
      expect(sortNearly([...items], ({ key }) => key)).toEqual(items.toSorted((a, b) => a.key - b.key));
    }),
    { seed: 7, numRuns: 60 },
  );
});
