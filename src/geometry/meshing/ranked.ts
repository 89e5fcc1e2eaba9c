import type { Vec2 } from '../vector.js';

/**
 * Sorts by `grade` rounded to a whole number, so that noise cannot reorder equals, and then outwards from the centre
 * of the plate, so that mirror images are treated alike.
 */
export function ranked<Item>(
  items: readonly Item[],
  grade: (item: Item) => number,
  place: (item: Item) => Vec2,
): Item[] {
  const keyed = items.map((item) => {
    const [x, y] = place(item);
    // The odd constants keep round dimensions away from the steps of the rounding.
    return {
      item,
      grade: Math.floor(grade(item) + 0.377),
      radius: Math.floor(97 * Math.abs(x) + 131 * Math.abs(y) + 0.3771),
      side: x + 1.37 * y,
    };
  });
  return keyed.sort((a, b) => a.grade - b.grade || a.radius - b.radius || a.side - b.side).map(({ item }) => item);
}
