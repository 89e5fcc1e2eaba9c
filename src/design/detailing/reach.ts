// How far a straight bar can go before it loses its cover.
import { addScaled, type Vec3 } from '../../geometry/vector.js';
import { type Pour, stretchesNear } from '../given/pour.js';

/** m. */
const PRECISION = 0.0025;
/** Steps in a clearance. An odd number keeps off the planes of joints, from which an inner corner is not seen. */
const FINE = 2.93;
/** Steps. Further than the first from the ends of a face, the places tried are the second apart. */
const [NEAR_END, COARSE] = [6, 5];

interface Ray {
  readonly from: Vec3;
  readonly direction: Vec3;
  readonly most: number;
  /** From the centre line to the open air. */
  readonly clearance: number;
}

function lastThat(fits: (length: number) => boolean, good: number, bad: number): number {
  if (bad - good < PRECISION) return good;
  const middle = (good + bad) / 2;
  return fits(middle) ? lastThat(fits, middle, bad) : lastThat(fits, good, middle);
}

/** From a point in the concrete. It is tried only near faces, and closely at their ends, where it may graze a corner. */
export function reachAlong(pour: Pour, { from, direction, most, clearance }: Ray, fits: (length: number) => boolean) {
  const [to, step] = [addScaled(from, direction, most), clearance / FINE];
  const tried = new Set<number>();
  for (const stretch of stretchesNear(pour.facetsNear([from, to], clearance), from, to, clearance)) {
    const [first, last] = stretch.map((share) => Math.ceil((share * most) / step));
    for (let i = Math.max(1, first); i <= last; i++)
      if (i < first + NEAR_END || i > last - NEAR_END || i % COARSE === 0) tried.add(i);
  }
  let good = 0;
  for (const i of [...tried].sort((a, b) => a - b)) {
    const length = Math.min(i * step, most);
    if (!fits(length)) return lastThat(fits, Math.max(good, (i - COARSE) * step), length);
    good = length;
  }
  return most;
}
