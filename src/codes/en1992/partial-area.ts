// 6.7, partially loaded areas, in N, mm and MPa.
import { type Computed, requirePositive } from '../../model/calculation.js';
import type { Annex } from './annex.js';
import { designStrength, designStrengthSteps } from './materials.js';
import { computed } from './working.js';

/** The loaded area is b1 by d1. The concrete that is centred on it is b by d, and h deep. */
interface PartialArea {
  readonly fck: number;
  readonly b1: number;
  readonly d1: number;
  readonly b: number;
  readonly d: number;
  readonly h: number;
}

/** √(Ac1/Ac0). Figure 6.29: Ac1 has the shape and the centre of Ac0, and each side grows by no more than h. */
export function spreadOf({ b1, d1, b, d, h }: PartialArea): number {
  requirePositive({ b1, d1 });
  return Math.max(1, Math.min(b / b1, d / d1, 1 + h / Math.max(b1, d1), 3));
}

/** Expression (6.63), over Ac0. */
export function partialAreaStrength(area: PartialArea, annex: Annex): Computed {
  const { fck, b, d, h } = area;
  const k = spreadOf(area);
  return computed('6.7', [
    { symbol: 'b', value: b, unit: 'mm', note: 'concrete centred on the load' },
    { symbol: 'd', value: d, unit: 'mm', note: 'likewise, the other way' },
    { symbol: 'h', value: h, unit: 'mm', note: 'under the load' },
    ...designStrengthSteps(fck, annex),
    { symbol: '√(Ac1/Ac0)', formula: 'min(b/b1, d/d1, 1 + h/max(b1, d1), 3)', value: k, unit: '' },
    { symbol: 'fRdu', formula: 'fcd √(Ac1/Ac0)', value: k * designStrength(fck, annex), unit: 'MPa' },
  ]);
}

/** Expression (6.58), for the tension that 6.7(4) asks bars for. */
export const burstingForce = (F: number, spread: number): Computed =>
  computed('6.7(4), 6.5.3(3)', [
    { symbol: '√(Ac1/Ac0)', value: spread, unit: '' },
    { symbol: 'T', formula: 'FEd/4 (1 − √(Ac0/Ac1))', value: (F / 4) * (1 - 1 / spread), unit: 'N' },
  ]);
