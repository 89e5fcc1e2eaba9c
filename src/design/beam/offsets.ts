// A span in short slices, and the sag that their curvatures add up to.
import type { BeamEnd, BeamForces, BeamLoading } from '../demands.js';

const FEWEST_SLICES = 40;

interface Cut {
  readonly length: number;
  /** A force at the slice's middle. */
  at(loading: BeamLoading, key: keyof Pick<BeamForces, 'moment' | 'axial'>): number;
}

export function slicesAlong(positions: readonly number[]): Cut[] {
  const total = positions[positions.length - 1] - positions[0];
  return positions.slice(1).flatMap((to, i) => {
    const length = to - positions[i];
    const count = length > 0 ? Math.ceil((FEWEST_SLICES * length) / total - 1e-9) : 0;
    return Array.from(
      { length: count },
      (_, k): Cut => ({
        length: length / count,
        at: ({ forces }, key) => forces[i][key] + ((k + 0.5) / count) * (forces[i + 1][key] - forces[i][key]),
      }),
    );
  });
}

export const momentsAlong = (positions: readonly number[], loading: BeamLoading) =>
  slicesAlong(positions).map(({ length, at }) => ({ length, moment: at(loading, 'moment') }));

/** The largest departure from the chord, or for a cantilever from the tangent at its root. */
export function largestOffset(
  slices: readonly Pick<Cut, 'length'>[],
  curvatures: readonly number[],
  ends: readonly BeamEnd[],
): number {
  const points = [{ x: 0, y: 0 }];
  let [x, y, slope] = [0, 0, 0];
  for (const [i, { length }] of slices.entries()) {
    y += (slope + (curvatures[i] * length) / 2) * length;
    slope += curvatures[i] * length;
    x += length;
    points.push({ x, y });
  }
  const tilt = ends[1] === 'free' ? 0 : ends[0] === 'free' ? slope : y / (x || 1);
  const start = ends[1] === 'free' ? 0 : y - tilt * x;
  return points.reduce((most, point) => Math.max(most, Math.abs(point.y - start - tilt * point.x)), 0);
}
