import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import type { Steel } from './materials.js';
import type { SteelShape } from './section.js';
import { FIRE, GENERAL, given, worked } from './working.js';

/** Table 6.1. */
const IMPERFECTION = { a0: 0.13, a: 0.21, b: 0.34, c: 0.49, d: 0.76 } as const;
export type BucklingCurve = keyof typeof IMPERFECTION;

const chiOf = (phi: number, lambda: number, beta = 1): number =>
  Math.min(1, 1 / (phi + Math.sqrt(phi ** 2 - beta * lambda ** 2)));

/** χ of a relative slenderness. `axis` follows each symbol. */
export function reductionFactor(lambda: number, curve: BucklingCurve, axis = ''): Computed {
  const alpha = IMPERFECTION[curve];
  const phi = 0.5 * (1 + alpha * (lambda - 0.2) + lambda ** 2);
  return computed(`${GENERAL} 6.3.1.2`, [
    given('α', alpha, '', `curve ${curve}`),
    worked('Φ', `0.5 (1 + α (λ${axis} − 0.2) + λ${axis}²)`, phi),
    worked(`χ${axis}`, `1/(Φ + √(Φ² − λ${axis}²)) ≤ 1`, chiOf(phi, lambda)),
  ]);
}

/** The one curve of a fire, which has no plateau. The slenderness is that at the temperature. */
export function hotReduction(lambda: number, coldFy: number, axis: string): Computed {
  const alpha = 0.65 * Math.sqrt(235 / coldFy);
  const phi = 0.5 * (1 + alpha * lambda + lambda ** 2);
  return computed(`${FIRE} 4.2.3.2`, [
    worked('α', '0.65 √(235/fy)', alpha),
    worked('Φ', `0.5 (1 + α λ${axis} + λ${axis}²)`, phi),
    worked(`χ${axis}`, `1/(Φ + √(Φ² − λ${axis}²))`, chiOf(phi, lambda)),
  ]);
}

/** χLT of rolled and equivalent welded sections, with the recommended λLT,0 and β. */
export function rolledReduction(lambda: number, curve: BucklingCurve): Computed {
  const alpha = IMPERFECTION[curve];
  const phi = 0.5 * (1 + alpha * (lambda - 0.4) + 0.75 * lambda ** 2);
  const chi = lambda <= 0.4 ? 1 : Math.min(chiOf(phi, lambda, 0.75), 1 / lambda ** 2);
  return computed(`${GENERAL} 6.3.2.3`, [
    given('α', alpha, '', `curve ${curve}`),
    worked('Φ', '0.5 (1 + α (λLT − 0.4) + 0.75 λLT²)', phi),
    worked('χLT', 'min(1, 1/λLT², 1/(Φ + √(Φ² − 0.75 λLT²)))', chi),
  ]);
}

/** Table 6.2: about y, then about z. A welded box takes the curve of thick welds, since theirs are not known. */
export function flexuralCurves(shape: SteelShape, { fy }: Pick<Steel, 'fy'>): readonly [BucklingCurve, BucklingCurve] {
  const { form, making, h, b, tf, bottom } = shape;
  // S460 has 430 when thick.
  const isHigh = fy >= 460 || fy === 430;
  const thickest = Math.max(tf, bottom?.tf ?? 0);
  if (form === 'i' && making !== 'rolled') return thickest <= 40 ? ['b', 'c'] : ['c', 'd'];
  if (form === 'i') {
    if (h / b > 1.2 && thickest <= 40) return isHigh ? ['a0', 'a0'] : ['a', 'b'];
    if (thickest <= 100) return isHigh ? ['a', 'a'] : ['b', 'c'];
    return isHigh ? ['c', 'c'] : ['d', 'd'];
  }
  if ((form === 'box' || form === 'tube') && making === 'rolled') return isHigh ? ['a0', 'a0'] : ['a', 'a'];
  if (form === 'other') return ['d', 'd'];
  return form === 'angle' && making === 'rolled' ? ['b', 'b'] : ['c', 'c'];
}

/** Tables 6.4 and 6.5. */
export function lateralCurve(
  { form, making, h, b, bottom }: SteelShape,
  method: Steel['lateralMethod'],
): BucklingCurve {
  if (form !== 'i') return 'd';
  const isDeep = h / Math.min(b, bottom?.b ?? b) > 2;
  if (making !== 'rolled') return isDeep ? 'd' : 'c';
  if (method === 'rolled') return isDeep ? 'c' : 'b';
  return isDeep ? 'b' : 'a';
}
