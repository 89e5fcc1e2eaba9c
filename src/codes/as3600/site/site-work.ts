// AS 3600-2009 17.2.2 and 17.6.2: cutting bars, and stripping formwork.
import type { Computed } from '../../../model/calculation.js';
import type { Bound } from '../../least-values.js';
import { computed } from '../working.js';

export const CUT_ITEMS = ['bar', 'deformed-fitment', 'plain-fitment', 'crank-offset'] as const;

/** 17.2.2(a): how far a dimension may be under and over, mm. */
export function cuttingTolerance(item: (typeof CUT_ITEMS)[number], length: number): readonly [number, number] {
  if (item === 'bar') return [length <= 600 ? -25 : -40, 0];
  if (item === 'crank-offset') return [0, 10];
  return [item === 'deformed-fitment' ? -15 : -10, 0];
}

interface Weather {
  /** The mean over the period, °C. */
  readonly temperature: number;
  /** Days whose mean was from 2 to 5 °C, and under 2 °C. */
  readonly coolDays?: number;
  readonly coldDays?: number;
}

/** Tables 17.6.2.4 and 17.6.2.5: over 20 °C, over 12 °C, and colder. */
const DAYS = { '17.6.2.4': [4, 6, 8], '17.6.2.5': [12, 18, 24] } as const;

export function daysBeforeRemoval(
  clause: keyof typeof DAYS,
  { temperature: T, coolDays = 0, coldDays = 0 }: Weather,
): Computed {
  const tabled = DAYS[clause][T > 20 ? 0 : T > 12 ? 1 : 2];
  const formula = `${tabled} + ½ (days from 2 to 5 °C) + (days under 2 °C)`;
  const period = T > 5 ? { value: tabled } : { formula, value: tabled + coolDays / 2 + coldDays };
  return computed(clause, [
    { symbol: 'T', value: T, unit: '°C' },
    { symbol: 't', unit: 'days', ...period },
  ]);
}

/** Beyond these the periods must be longer, and the standard does not say by how much. */
export const constructionLoadBound = (load: number): Bound => ({
  what: 'construction load',
  actual: load,
  most: 2,
  unit: 'kPa',
});

export const propSpacingBound = (Ls: number, D: number): Bound => ({
  what: 'span between the props, over the depth,',
  actual: Ls / D,
  most: 280 / Math.sqrt(D + 100),
  unit: '',
});
