// AS 3600-2009 14.3 and Appendix B: strength from tests.

import { mean } from '../../../geometry/numbers.js';
import type { Computed } from '../../../model/calculation.js';
import { interpolate } from '../../en1991/working.js';
import { computed } from '../working.js';

const VARIATIONS = [10, 20, 30];

/** Table B4.3, by the number of units. */
const FACTORS = [
  [2, [1.3, 1.7, 2.3]],
  [3, [1.3, 1.6, 2.1]],
  [5, [1.2, 1.5, 1.8]],
  [10, [1.1, 1.3, 1.5]],
] as const;

/** B4.3, on the design load in service. */
export const PROTOTYPE_SERVICE_FACTOR = 1.2;

/** For two units or more, and a coefficient of variation of up to 30%. */
export function prototypeFactor(units: number, variation: number): Computed {
  const rows = FACTORS.map(
    ([count, row]) =>
      [
        count,
        interpolate(
          row.map((factor, k) => [VARIATIONS[k], factor]),
          variation,
        ),
      ] as const,
  );
  return computed('Table B4.3', [
    { symbol: 'n', value: units, unit: '' },
    { symbol: 'V', value: variation, unit: '%' },
    { symbol: 'k', value: interpolate(rows, units), unit: '' },
  ]);
}

/** kN. */
export const fixingStrength = (ultimate: number): Computed =>
  computed('14.3(d), (e)', [
    { symbol: 'Ru', value: ultimate, unit: 'kN' },
    { symbol: 'φRu', formula: '0.6 Ru', value: 0.6 * ultimate, unit: 'kN' },
  ]);

/** MPa, from three cores or more. */
export const strengthFromCores = (cores: readonly number[]): Computed =>
  computed('B6.4.2(a)', [
    { symbol: 'mean', value: mean(cores), unit: 'MPa' },
    { symbol: 'f', formula: '1.15 × mean', value: 1.15 * mean(cores), unit: 'MPa' },
  ]);
