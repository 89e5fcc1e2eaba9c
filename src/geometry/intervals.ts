/** Low end, high end. */
export type Interval = readonly [number, number];

export const lengthOf = (interval: Interval): number => interval[1] - interval[0];
export const middleOf = (interval: Interval): number => (interval[0] + interval[1]) / 2;

/** The stretch that two intervals share. Its length is negative, and is the gap, when they are apart. */
export const common = (a: Interval, b: Interval): Interval => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
export const overlap = (a: Interval, b: Interval): number => lengthOf(common(a, b));

export function extentOf(values: Iterable<number>): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** Sorts the intervals and joins those that lie within `gap` of each other. */
export function mergeIntervals(intervals: readonly Interval[], gap = 0): Interval[] {
  const merged: [number, number][] = [];
  for (const [low, high] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + gap) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

/**
 * The values in ascending order and at least `gap` apart, whichever end they are counted from: a run of closer ones
 * gives way to the middles of equal parts of it.
 */
export function spacedOut(values: readonly number[], gap: number): number[] {
  const runs = mergeIntervals(
    values.map((value) => [value, value]),
    gap,
  );
  return runs.flatMap((run) => midpoints(run, Math.max(1, Math.floor(lengthOf(run) / gap))));
}

/** The same, but a run of close values keeps its two ends where they are far enough apart. */
export function spacedToEnds(values: readonly number[], gap: number): number[] {
  const runs = mergeIntervals(
    values.map((value) => [value, value]),
    gap,
  );
  return runs.flatMap((run) => (lengthOf(run) < gap ? middleOf(run) : divisions(run, Math.floor(lengthOf(run) / gap))));
}

/** What is left of `whole` outside all the `parts`. */
export function uncovered(whole: Interval, parts: readonly Interval[]): Interval[] {
  const left: Interval[] = [];
  let from = whole[0];
  for (const [low, high] of mergeIntervals(parts)) {
    if (low >= whole[1]) break;
    if (low > from) left.push([from, low]);
    from = Math.max(from, high);
  }
  return from < whole[1] ? [...left, [from, whole[1]]] : left;
}

/** The middles of `count` equal parts. */
export function midpoints(interval: Interval, count: number): number[] {
  const middles: number[] = [];
  for (let i = 0; i < Math.floor(count); i++) middles.push(interval[0] + (lengthOf(interval) * (i + 0.5)) / count);
  return middles;
}

/** The ends of `count` equal parts. */
export function divisions(interval: Interval, count: number): number[] {
  const ends: number[] = [];
  for (let i = 0; i <= count; i++) ends.push(interval[0] + (lengthOf(interval) * i) / count);
  return ends;
}

/** How many parts no longer than `size` a length needs; rounding noise never adds one. */
export const partsOf = (length: number, size: number): number => Math.max(1, Math.ceil(length / size - 1e-3));
