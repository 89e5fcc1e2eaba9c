// Each load case costs a solution, and most arrangements of the wind are sums of a few others.
import { inner } from '../../../geometry/numbers.js';

/** A factor for each of some earlier vectors, by index. */
type Sum = ReadonlyMap<number, number>;

/** Of a vector's length: a smaller remainder is rounding. */
const NOISE = 1e-9;

/** Each vector as a sum of the earlier ones that are no sums themselves; undefined for those. By Gram and Schmidt. */
export function asSums(vectors: readonly (readonly number[])[]): (Sum | undefined)[] {
  const basis: { readonly rest: readonly number[]; readonly sum: Sum }[] = [];
  return vectors.map((vector, index) => {
    let rest = vector;
    const sum = new Map<number, number>();
    for (const earlier of basis) {
      const share = inner(rest, earlier.rest) / inner(earlier.rest, earlier.rest);
      rest = rest.map((value, i) => value - share * earlier.rest[i]);
      for (const [k, factor] of earlier.sum) sum.set(k, (sum.get(k) ?? 0) + share * factor);
    }
    const terms = [...sum].filter(([, factor]) => Math.abs(factor) > 1e3 * NOISE);
    if (inner(rest, rest) < (1e2 * NOISE) ** 2 * inner(vector, vector))
      return new Map(terms.map(([k, factor]) => [k, Number(factor.toFixed(7))]));
    basis.push({ rest, sum: new Map([...[...sum].map(([k, factor]) => [k, -factor] as const), [index, 1]]) });
    return undefined;
  });
}
