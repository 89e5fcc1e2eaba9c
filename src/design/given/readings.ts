// What a member's laid bars came to. It is often checked again only for other bars in its element, or with an earlier try's.
import type { DrawnBar } from '../../model/drawn-bars.js';
import type { DesignContext } from '../context.js';

interface Reading<Result> {
  readonly bars: readonly DrawnBar[];
  readonly context: DesignContext;
  readonly result: Result;
}

export const isSameList = <Item>(a: readonly Item[], b: readonly Item[] = []): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

export class Readings<Result> {
  /** The first and the last: a try that mends nothing mostly goes back to the first. */
  private readonly kept = new WeakMap<object, readonly Reading<Result>[]>();

  of(subject: object, bars: readonly DrawnBar[], context: DesignContext, read: () => Result): Result {
    const earlier = this.kept.get(subject) ?? [];
    const known = earlier.find((own) => own.context === context && isSameList(own.bars, bars));
    if (known) return known.result;
    const result = read();
    this.kept.set(subject, [...earlier.slice(0, 1), { bars, context, result }]);
    return result;
  }
}
