// AS 3600-2009 6.10.2: continuous beams and one-way slabs by coefficients. Any consistent units.
import type { Bound } from '../../least-values.js';

type OuterSupport = 'simple' | 'beam' | 'column';

interface ContinuousMember {
  /** Clear, and at least two. */
  readonly spans: readonly number[];
  readonly Fd: number;
  readonly ends: readonly OuterSupport[];
  readonly ductilityClass: 'N' | 'L';
}

/** A force is the load times a power of a span, over its divisor. */
export interface ByDivisor {
  readonly value: number;
  readonly divisor: number;
}

export const liveLoadBound = (g: number, q: number): Bound => ({
  what: 'imposed load over the permanent',
  actual: q / g,
  most: 2,
  unit: '',
});

export const neighbours = (spans: readonly number[]): [shorter: number, longer: number][] =>
  spans.slice(1).map((span, i) => [Math.min(span, spans[i]), Math.max(span, spans[i])]);

/** 6.10.2.1(a) and (c). */
export const oneWayBounds = (spans: readonly number[], g: number, q: number): Bound[] => [
  {
    what: 'ratio of two adjacent spans',
    actual: Math.max(...neighbours(spans).map(([a, b]) => b / a)),
    most: 1.2,
    unit: '',
  },
  liveLoadBound(g, q),
];

const OUTER = { simple: Infinity, beam: 24, column: 16 };

/** 6.10.2.2, at the face of each support. The clause does not say which span counts, so the longer does. */
export function supportMoments({ spans, Fd, ends, ductilityClass }: ContinuousMember): ByDivisor[] {
  const last = spans.length;
  const divisorAt = (i: number): number => {
    if (i === 0 || i === last) return OUTER[ends[i === 0 ? 0 : 1]];
    if (last === 2) return ductilityClass === 'N' ? 9 : 8;
    return i === 1 || i === last - 1 ? 10 : 11;
  };
  return Array.from({ length: last + 1 }, (_, i) => {
    const Ln = Math.max(spans[i - 1] ?? 0, spans[i] ?? 0);
    return { value: (Fd * Ln ** 2) / divisorAt(i), divisor: divisorAt(i) };
  });
}

/** 6.10.2.3 and 6.10.2.4. Shears are at the first face, the middle and the second face. */
export function spanForces({ spans, Fd, ductilityClass }: ContinuousMember): { moment: ByDivisor; shears: number[] }[] {
  return spans.map((Ln, i) => {
    const [isFirst, isLast] = [i === 0, i === spans.length - 1];
    const interior = ductilityClass === 'N' ? 16 : 14;
    const divisor = isFirst || isLast ? 11 : interior;
    const factors = [isLast ? 1.15 / 2 : 1 / 2, isFirst || isLast ? 1 / 7 : 1 / 8, isFirst ? 1.15 / 2 : 1 / 2];
    return { moment: { value: (Fd * Ln ** 2) / divisor, divisor }, shears: factors.map((factor) => factor * Fd * Ln) };
  });
}
