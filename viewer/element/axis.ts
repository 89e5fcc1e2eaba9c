// Where charts and figures draw a value or a point.
import type { Vec2 } from '../../src/geometry/vector.js';

export interface Axis {
  /** Where a value is drawn. */
  readonly at: (value: number) => number;
  /** Round values within it. */
  readonly ticks: readonly number[];
}

const TICKS = 5;

/** Takes in every value and zero. The lowest is drawn at `from`, and the highest at `to`. */
export function axisOver(values: Iterable<number>, from: number, to: number): Axis {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const span = high - low || 1;
  const power = 10 ** Math.floor(Math.log10(span / TICKS));
  const step = power * ([1, 2, 5].find((size) => size * power * (TICKS + 1) >= span) ?? 10);
  const first = Math.ceil(low / step);
  return {
    at: (value) => from + ((value - low) / span) * (to - from),
    ticks: Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step),
  };
}

export const pointList = (points: readonly (readonly [number, number])[]): string =>
  points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');

/** Places a drawing with y up, in the middle of `width` and from `top` down. */
export const placer =
  ({ min, max }: { readonly min: Vec2; readonly max: Vec2 }, scale: number, width: number, top: number) =>
  ([x, y]: Vec2): Vec2 => [width / 2 + scale * (x - (min[0] + max[0]) / 2), top + scale * (max[1] - y)];
