// A cut across a mat: the bars that it meets, and the width that each of them serves.
import Flatbush from 'flatbush';
import { extentOf, type Interval, lengthOf, mergeIntervals } from '../../geometry/intervals.js';
import { distance, type Vec2 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import type { DesignContext } from '../context.js';
import { type Bond, type Crossing, crossingsOf, HAIR, OFF_ROUND, type Run } from './crossings.js';

/** m. A bar serves no further to its side. */
export const SERVED = 0.25;
/** m. No bar need come nearer to an edge. */
export const END_COVER = 0.1;
/** In lap lengths. Bars that lie together for longer are a pair. */
const LONGEST_LAP = 3;

/** m. Runs are listed by the bands of this width that they pass through. */
const BAND = 0.5;

/** The bars that cross a cut within a stretch of it, or may, nearly in their order along it. A large plate has thousands. */
export function crossingFinder(runs: readonly Run[], axis: 0 | 1): (place: number, across: Interval) => Crossing[] {
  const sideways = runs.map((run) => ({ run, across: extentOf([run.from[1 - axis], run.to[1 - axis]]) }));
  sideways.sort((a, b) => a.across[0] - b.across[0]);
  const widest = sideways.reduce((most, { across }) => Math.max(most, lengthOf(across)), 0);
  const bandAt = remembered((band: number) =>
    sideways.filter(({ run }) => run.from[axis] <= (band + 1) * BAND && run.to[axis] >= band * BAND),
  );
  return (asked, [low, high]) => {
    const place = asked + 1e-7;
    const band = bandAt(Math.floor(place / BAND));
    let first = 0;
    for (let end = band.length; first < end; ) {
      const middle = (first + end) >> 1;
      if (band[middle].across[0] < low - widest) first = middle + 1;
      else end = middle;
    }
    const near: Run[] = [];
    for (let i = first; i < band.length && band[i].across[0] <= high; i++)
      if (band[i].across[1] >= low) near.push(band[i].run);
    return crossingsOf(near, axis, place);
  };
}

/** Across its bars, a mat's steel changes evenly from one zone to the next. */
const ACROSS = [0.25, 0.5, 0.75];
/** m. Two places that are nearer along the bars lie on one cut. */
const ONE_CUT = 0.02;

/**
 * The shares of the way between two places at which a mat may be weakest. Along its bars, that is just before one within
 * `reach` to the side begins to count. With `sideways`, places across them are given too.
 */
export function weakPlaceFinder(runs: readonly Run[], axis: 0 | 1, bond: Bond, reach: number) {
  const index = remembered(() => {
    const ends = runs.flatMap(({ bar, from, to, before, after }) => {
      const { least } = bond({ diameter: bar.diameter, at: from });
      return [
        [from[axis] + Math.max(least - before, 0) - HAIR, from[1 - axis]],
        [to[axis] - Math.max(least - after, 0) + HAIR, to[1 - axis]],
      ];
    });
    const tree = new Flatbush(ends.length);
    for (const [along, across] of ends) tree.add(along, across, along, across);
    tree.finish();
    return { ends, tree };
  });
  return (from: Vec2, to: Vec2, sideways: boolean): number[] => {
    if (runs.length === 0) return [];
    const [along, across] = [axis, 1 - axis].map((k) => extentOf([from[k], to[k]]));
    const { ends, tree } = index(axis);
    const near = tree.search(along[0], across[0] - reach, along[1], across[1] + reach);
    const places = lengthOf(along) > ONE_CUT ? near.map((i) => ends[i][0]) : [];
    const atEnds = mergeIntervals(
      places.map((at) => [at, at]),
      HAIR / 2,
    ).map(([at]) => (at - from[axis]) / (to[axis] - from[axis]));
    return sideways && lengthOf(across) > lengthOf(along) / 2 ? [...atEnds, ...ACROSS] : atEnds;
  };
}

/** For the rules on pitch and area, a bar that ends and one that begins beside it are one: the thicker, or the outer. */
export function lappedOnce(inOrder: readonly Crossing[], bond: Bond, { code }: DesignContext): Crossing[] {
  const kept: Crossing[] = [];
  for (const own of inOrder) {
    const last = kept.at(-1);
    const isLap =
      last &&
      distance(last.at, own.at) <
        (last.diameter + own.diameter) / 2 + code.anchorage.lapGap(own.diameter) + OFF_ROUND &&
      Math.min(last.ahead + own.behind, last.behind + own.ahead) < LONGEST_LAP * bond(own).lap;
    if (!isLap) kept.push(own);
    else if (own.area > last.area * (Math.abs(own.at[2]) > Math.abs(last.at[2]) + 1e-4 ? 0.999 : 1.001))
      kept[kept.length - 1] = own;
  }
  return kept;
}

/**
 * A mesh keeps its pitch up to a side of the plate when no further bar would fit there. Bars end sooner by a skew side,
 * which lies elsewhere in the `next` cut.
 */
export function meshedPart(sides: Interval, next: Interval, places: readonly number[]): Interval {
  const upTo = (end: 0 | 1, [first, second]: readonly number[]): number => {
    const [pitch, gap] = [Math.abs(second - first), Math.abs(first - sides[end])];
    const bare = Math.abs(next[end] - sides[end]) > HAIR ? END_COVER + SERVED : END_COVER;
    const isKept = pitch <= 2 * SERVED && gap > pitch / 2 && gap < pitch + bare;
    return isKept ? first - (second - first) / 2 : sides[end];
  };
  const within = places.filter((place) => place > sides[0] && place < sides[1]);
  return [upTo(0, within), upTo(1, within.slice(-2).reverse())];
}

/** Of the bars that cross a cut `further` in, those whose bends carry them on past `place`, as they would be there. */
export function bentPast(
  further: readonly Crossing[],
  met: readonly Crossing[],
  axis: 0 | 1,
  place: number,
): Crossing[] {
  const past: Crossing[] = [];
  // Both lists are nearly in one order.
  let next = 0;
  for (const own of further) {
    if (met[next]?.bar === own.bar) {
      next++;
      continue;
    }
    const found = met.findIndex(({ bar }) => bar === own.bar);
    if (found >= 0) next = found + 1;
    const move = place - own.at[axis];
    if (found >= 0 || !own.bar.points.some((point) => (point[axis] - place) * move > 0)) continue;
    const at = axis === 0 ? ([place, own.at[1], own.at[2]] as const) : ([own.at[0], place, own.at[2]] as const);
    past.push({ ...own, at, ahead: own.ahead - move, behind: own.behind + move });
  }
  return past;
}

const reach = (gap: number, other: number): number =>
  Math.min(gap < 2 * SERVED + OFF_ROUND ? gap : other, 2 * SERVED) / 2 + 1e-6;

/** Each bar serves to half way to the next. One with no neighbour on a side serves as far as on its other side. */
export function shareWithin(places: readonly number[], i: number, window: Interval): number {
  const before = i > 0 ? places[i] - places[i - 1] : Infinity;
  const after = i + 1 < places.length ? places[i + 1] - places[i] : Infinity;
  const low = places[i] - reach(before, after);
  const high = places[i] + reach(after, before);
  return (Math.min(high, window[1]) - Math.max(low, window[0])) / (high - low);
}
