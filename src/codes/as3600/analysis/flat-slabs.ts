// AS 3600-2009 6.10.4: two-way slab systems of several spans, by their static moments. Any consistent units.
import type { Bound } from '../../least-values.js';
import { liveLoadBound, neighbours } from './one-way.js';

/** Table 6.10.4.3(A): exterior negative, positive, interior negative. */
export const END_SPANS = {
  unrestrained: [0, 0.6, 0.8],
  columns: [0.25, 0.5, 0.75],
  'spandrel-beams': [0.3, 0.5, 0.7],
  'fully-restrained': [0.65, 0.35, 0.65],
  'beam-and-slab': [0.15, 0.55, 0.75],
} as const;

/** Table 6.10.4.3(B). */
const INTERIOR_SPAN = [0.65, 0.35, 0.65] as const;

interface SlabGrid {
  /** Between centres, in the direction of bending and across it. */
  readonly spans: readonly number[];
  readonly crossSpans: readonly number[];
  /** The most that a support is off the grid, over the span that way. */
  readonly offset: number;
  readonly g: number;
  readonly q: number;
}

function spanBounds(spans: readonly number[], way: string): Bound[] {
  const count = { what: `number of spans ${way}`, actual: spans.length, least: 2, unit: '' };
  if (spans.length < 2) return [count];
  const step = Math.max(...neighbours(spans).map(([a, b]) => (b - a) / b));
  const last = spans.length - 1;
  const end = Math.max(spans[0] / spans[1], spans[last] / spans[last - 1]);
  return [
    count,
    { what: `difference of successive spans ${way}, over the longer,`, actual: step, most: 1 / 3, unit: '' },
    // Of two spans, neither is an interior one.
    ...(last > 1 ? [{ what: `end span ${way}, over the next,`, actual: end, most: 1, unit: '' }] : []),
  ];
}

/** 6.10.4.1(a) to (d), and (g). */
export function flatSlabBounds({ spans, crossSpans, offset, g, q }: SlabGrid): Bound[] {
  const aspect = Math.max(Math.max(...spans) / Math.min(...crossSpans), Math.max(...crossSpans) / Math.min(...spans));
  return [
    ...spanBounds(spans, 'along'),
    ...spanBounds(crossSpans, 'across'),
    { what: 'offset of a support', actual: 100 * offset, most: 10, unit: '% of the span' },
    { what: 'longer side of a panel over its shorter', actual: aspect, most: 2, unit: '' },
    liveLoadBound(g, q),
  ];
}

interface DesignStrip {
  readonly spans: readonly number[];
  /** One for each support: from its centre to its face, or to the edge of its capital by 6.1.4.4. */
  readonly asup: readonly number[];
  readonly Lt: number;
  readonly Fd: number;
  readonly g: number;
  readonly q: number;
  readonly edge: keyof typeof END_SPANS;
}

/** Magnitudes, over the whole strip. */
interface StripMoments {
  readonly Lo: readonly number[];
  readonly Mo: readonly number[];
  readonly sagging: readonly number[];
  /** By support: the larger of its two sides, and what passes into it for punching. */
  readonly hogging: readonly number[];
  readonly transferred: readonly number[];
}

/** 6.10.4.2, 6.10.4.3 and 6.10.4.5. */
export function stripMoments({ spans, asup, Lt, Fd, g, q, edge }: DesignStrip): StripMoments {
  const Lo = spans.map((L, i) => L - 0.7 * (asup[i] + asup[i + 1]));
  const Mo = Lo.map((length) => (Fd * Lt * length ** 2) / 8);
  const moments = Mo.map((whole, i) => {
    const factors = i === 0 ? END_SPANS[edge] : i === spans.length - 1 ? END_SPANS[edge].toReversed() : INTERIOR_SPAN;
    return factors.map((factor) => factor * whole);
  });
  const sides = asup.map((_, i) => [moments[i - 1]?.[2] ?? 0, moments[i]?.[0] ?? 0]);
  const least = [
    0,
    ...neighbours(Lo).map(([short, long]) => 0.06 * Lt * ((1.2 * g + 0.75 * q) * long ** 2 - 1.2 * g * short ** 2)),
    0,
  ];
  return {
    Lo,
    Mo,
    sagging: moments.map((own) => own[1]),
    hogging: sides.map((both) => Math.max(...both)),
    transferred: sides.map(([left, right], i) => Math.max(Math.abs(left - right), least[i])),
  };
}
