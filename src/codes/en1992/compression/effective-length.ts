// 5.8.3.2(3), in mm.
import type { Computed } from '../../../model/calculation.js';
import { computed } from '../working.js';

export interface HeldLength {
  readonly l: number;
  /** `Infinity` at a pinned or free end. */
  readonly k1: number;
  readonly k2: number;
  readonly braced: boolean;
}

/** Full fixity does not occur in practice. */
const LEAST_FLEXIBILITY = 0.1;

/** Written in 1/k, so that a pinned end needs no special case. `Infinity` for a mechanism. */
export function effectiveLength({ l, k1, k2, braced }: HeldLength): number {
  const r1 = 1 / Math.max(k1, LEAST_FLEXIBILITY);
  const r2 = 1 / Math.max(k2, LEAST_FLEXIBILITY);
  if (braced) return 0.5 * l * Math.sqrt((1 + 1 / (1 + 0.45 * r1)) * (1 + 1 / (1 + 0.45 * r2)));
  return l * Math.max(Math.sqrt(1 + 10 / (r1 + r2)), (1 + 1 / (1 + r1)) * (1 + 1 / (1 + r2)));
}

export function effectiveLengthWorking(held: HeldLength): Computed {
  const ends = [held.k1, held.k2].map((k, end) => ({ symbol: `k${end + 1}`, value: Math.max(k, LEAST_FLEXIBILITY) }));
  const pinned = ends.filter(({ value }) => value === Infinity).map(({ symbol }) => `, ${symbol} = ∞`);
  const formula = held.braced
    ? '0.5 l √((1 + k1/(0.45 + k1)) (1 + k2/(0.45 + k2)))'
    : 'l max(√(1 + 10 k1 k2/(k1 + k2)), (1 + k1/(1 + k1)) (1 + k2/(1 + k2)))';
  const note = `${held.braced ? 'braced (5.15)' : 'unbraced (5.16)'}${pinned.join('')}`;
  return computed('5.8.3.2(3)', [
    { symbol: 'l', value: held.l, unit: 'mm', note: 'clear length' },
    ...ends
      .filter(({ value }) => value < Infinity)
      .map((end) => ({ ...end, unit: '', note: `end flexibility, at least ${LEAST_FLEXIBILITY}` })),
    { symbol: 'l0', formula, value: effectiveLength(held), unit: 'mm', note },
  ]);
}
