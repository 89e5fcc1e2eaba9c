/** An affine function of a program's unknowns. Each unknown appears once. */
export interface Linear {
  readonly unknowns: readonly number[];
  readonly factors: readonly number[];
  readonly constant: number;
}

export type Term = readonly [factor: number, value: Linear | number];

export const constant = (value: number): Linear => ({ unknowns: [], factors: [], constant: value });
export const NOTHING = constant(0);

/** What is left of a sum of factors, as a share of its parts, when they cancel. */
const ROUNDING = 1e-12;

/** One sum at a time, kept between calls: a large program is built from millions of short sums. */
class Sum {
  private readonly unknowns: number[] = [];
  private readonly factors: number[] = [];
  private readonly sizes: number[] = [];
  private count = 0;
  private fixed = 0;
  private fixedSize = 0;

  add(factor: number, value: Linear | number): void {
    if (factor === 0) return;
    const fixed = factor * (typeof value === 'number' ? value : value.constant);
    this.fixed += fixed;
    this.fixedSize += Math.abs(fixed);
    if (typeof value === 'number') return;
    const { unknowns, factors, sizes, count: earlier } = this;
    for (let k = 0; k < value.unknowns.length; k++) {
      const unknown = value.unknowns[k];
      const part = factor * value.factors[k];
      let at = 0;
      while (at < earlier && unknowns[at] !== unknown) at++;
      if (at === earlier) {
        at = this.count++;
        unknowns[at] = unknown;
        factors[at] = sizes[at] = 0;
      }
      factors[at] += part;
      sizes[at] += Math.abs(part);
    }
  }

  take(): Linear {
    const { unknowns, factors, sizes } = this;
    let kept = 0;
    for (let k = 0; k < this.count; k++) {
      if (Math.abs(factors[k]) <= ROUNDING * sizes[k]) continue;
      unknowns[kept] = unknowns[k];
      factors[kept++] = factors[k];
    }
    const fixed = Math.abs(this.fixed) <= ROUNDING * this.fixedSize ? 0 : this.fixed;
    this.count = this.fixed = this.fixedSize = 0;
    return { unknowns: unknowns.slice(0, kept), factors: factors.slice(0, kept), constant: fixed };
  }
}

const running = new Sum();

/** The sum of each value times its factor. */
export function combine(...terms: readonly Term[]): Linear {
  for (let t = 0; t < terms.length; t++) running.add(terms[t][0], terms[t][1]);
  return running.take();
}

/** The same, with the factors in a row of a table, from `start` on. */
export function weighted(values: readonly Linear[], table: Float64Array, start: number): Linear {
  for (let k = 0; k < values.length; k++) running.add(table[start + k], values[k]);
  return running.take();
}

export const times = (factor: number, value: Linear): Linear => combine([factor, value]);
export const minus = (a: Linear | number, b: Linear | number): Linear => combine([1, a], [-1, b]);
export const total = (values: readonly Linear[]): Linear => combine(...values.map((value): Term => [1, value]));
export const mean = (values: readonly Linear[]): Linear => times(1 / values.length, total(values));
export const isNothing = (value: Linear): boolean => value.unknowns.length === 0 && value.constant === 0;

export function evaluate({ unknowns, factors, constant: fixed }: Linear, x: ArrayLike<number>): number {
  let sum = fixed;
  for (let k = 0; k < unknowns.length; k++) sum += factors[k] * x[unknowns[k]];
  return sum;
}
