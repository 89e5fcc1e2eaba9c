// The partial factors of 1.6.
import type { Computed } from '../../model/calculation.js';
import { computed, given, line } from './working.js';

/** Table 1.6.1, and the reduced set of 1.6.1 for small buildings that are seldom occupied. */
export const LOAD_FACTORS = { basic: { G: 1.35, Q: 1.5 }, minor: { G: 1.2, Q: 1.35 } } as const;
/** 1.6.5.3: on permanent loads that overturn or slide, and on those that hold, where they are not correlated. */
export const EQUILIBRIUM_FACTORS = [1.1, 0.9] as const;
/** Table 1.6.1 and 1.6.2.4(a). */
export const PRESTRESS_FACTORS = { unfavourable: 1.1, local: 1.3, favourable: 1 } as const;
/** 1.6.4.4. */
export const FATIGUE_FACTORS = { stress: 1.1, concrete: 1.5, steel: 1.15 } as const;

interface Situation {
  readonly situation: 'persistent' | 'accidental';
  /** `halved`: half those of 1.4.5.2, under strict control. */
  readonly tolerances: 'normal' | 'halved';
}

/** Table 1.6.2. `buckling` is the γc of 1.6.3.4 for deformations. No factor falls below 1. */
export function materialFactors({
  situation,
  tolerances,
}: Situation): Record<'gammaC' | 'gammaS' | 'buckling', number> {
  const [gammaC, gammaS, buckling] = situation === 'persistent' ? [1.5, 1.15, 1.2] : [1.2, 1, 1];
  if (tolerances === 'normal') return { gammaC, gammaS, buckling };
  return { gammaC: gammaC - 0.1, gammaS: Math.max(gammaS - 0.05, 1), buckling };
}

export function designStrengths(
  fck: number,
  fyk: number,
  situation: Situation,
): { working: Computed; fcd: number; fyd: number } {
  const { gammaC, gammaS, buckling } = materialFactors(situation);
  const [fcd, fyd] = [fck / gammaC, fyk / gammaS];
  const note = `${situation.situation} situation, ${situation.tolerances} tolerances`;
  const working = computed('1.6.2.4', [
    given('γc', gammaC, '', note),
    given('γs', gammaS, '', note),
    given('γc,def', buckling, '', 'for deformations in buckling, 1.6.3.4'),
    line('fcd', 'fck / γc', fcd, 'MPa'),
    line('fyd', 'fyk / γs', fyd, 'MPa'),
  ]);
  return { working, fcd, fyd };
}
