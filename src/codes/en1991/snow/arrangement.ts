// How snow lies on a section through a roof.
import type { Interval } from '../../../geometry/intervals.js';
import type { Computed } from '../../../model/calculation.js';

export interface Stretch {
  /** In plan from the roof's left edge, m. */
  readonly span: Interval;
  /** The shape coefficient at each end; it is linear between them. */
  readonly mu: readonly [number, number];
}

interface Arrangement {
  readonly name: string;
  readonly stretches: readonly Stretch[];
}

export interface RoofArrangements {
  /** The undrifted one first. No two act together. */
  readonly arrangements: readonly Arrangement[];
  /** The shape coefficients, by what each belongs to. */
  readonly working: Readonly<Record<string, Computed>>;
}

export const level = (span: Interval, mu: number): Stretch => ({ span, mu: [mu, mu] });
