/** Turns counts into running totals, in place. */
export function accumulate(counts: Int32Array): void {
  for (let index = 1; index < counts.length; index++) counts[index] += counts[index - 1];
}

/** The indices of `keys`, by a stable counting sort. */
export function ascendingBy(keys: Int32Array): Int32Array {
  const next = new Int32Array(keys.reduce((largest, key) => Math.max(largest, key), 0) + 2);
  for (let index = 0; index < keys.length; index++) next[keys[index] + 1]++;
  accumulate(next);
  const sorted = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) sorted[next[keys[index]]++] = index;
  return sorted;
}
