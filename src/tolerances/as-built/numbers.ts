import { type Interval, lengthOf } from '../../geometry/intervals.js';

/** m. Less than this is rounding, and no sign that anyone measured. */
export const NO_CHANGE = 1e-4;

/** m. A face further than this from where its side lies elsewhere is some other feature, such as a notch. */
export const OTHER_FEATURE = 0.1;

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

/** The item whose value is furthest from zero. */
export const worstOf = <Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item =>
  items.reduce((a, b) => (Math.abs(sizeOf(b)) > Math.abs(sizeOf(a)) ? b : a));

/** The place in `to` that answers to a place in `from`. */
export const mapped = (value: number, from: Interval, to: Interval): number =>
  to[0] + ((value - from[0]) * lengthOf(to)) / lengthOf(from);

/** The movement that opposite faces share. What only one of them does is a change of size. */
export const shared = (values: readonly number[]): number =>
  values.reduce((a, b) => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b));
