// 10.5: the length over which a member buckles, in any one unit.

import type { BucklingRestraint } from '../../compressed-member.js';
import type { BendingPlane } from '../../compression-rules.js';

/** No end is quite fixed. With this least γ the factors are no less than those of Figure 10.5.3(A). */
const LEAST_GAMMA = 2 / 3;
const FOOTING_GAMMA = 1;

/**
 * k of an elastic strut between two springs, which 10.5.3 allows in place of its charts, by Dumonteil's closed forms
 * (Engineering Journal, 1992). They are written in 1/γ, so that a pinned end needs no special case.
 */
export function lengthFactor(flexibility: readonly [number, number], braced: boolean): number {
  // Beside a spring, which Figure 10.5.3(A) does not cover, a fixed foot has the γ of 10.5.6.
  const fixed = flexibility.some((end) => end > 0 && end < Infinity) ? FOOTING_GAMMA : LEAST_GAMMA;
  const [a, b] = flexibility.map((end) => 1 / (end === 0 ? fixed : Math.max((braced ? 2 : 6) * end, LEAST_GAMMA)));
  if (braced) return (3 + 1.4 * (a + b) + 0.64 * a * b) / (3 + 2 * (a + b) + 1.28 * a * b);
  return Math.sqrt((1.6 + 4 * (a + b) + 7.5 * a * b) / (a + b + 7.5 * a * b));
}

/** Le as its own ends give it; `Infinity` where it sways between two pins. */
export const ownLength = ({ effectiveLength, flexibility, braced, clearLength }: BucklingRestraint): number =>
  effectiveLength ?? lengthFactor(flexibility, braced) * clearLength;

/** Le if it were braced. */
export function bracedLength(restraint: BucklingRestraint): number {
  if (restraint.braced) return ownLength(restraint);
  return Math.min(lengthFactor(restraint.flexibility, true) * restraint.clearLength, ownLength(restraint));
}

/** 10.5.2 allows a rectangle 0.3 D. */
export const radiusOf = ({ depth, gyration }: Pick<BendingPlane, 'depth' | 'gyration'>): number =>
  Math.abs((gyration * Math.sqrt(12)) / depth - 1) < 1e-3 ? 0.3 * depth : gyration;
