// 3.1.7(3): a rectangle in pure bending with the rectangular stress block, as it is worked by hand. N, mm and MPa.
import { type Computed, requirePositive, type Step } from '../../model/calculation.js';
import type { Annex } from './annex.js';
import { designStrength, designYield, parabolaRectangle, STEEL_MODULUS } from './materials.js';
import { computed } from './working.js';

interface BlockSection {
  readonly fck: number;
  readonly fyk: number;
  readonly b: number;
  readonly d: number;
}

function blockOf({ fck, fyk, b, d }: BlockSection, annex: Annex) {
  requirePositive({ b, d });
  const beyond = Math.max(fck - 50, 0);
  const [lambda, eta] = [0.8 - beyond / 400, 1 - beyond / 200];
  const [stress, fyd] = [eta * designStrength(fck, annex), designYield(fyk, annex)];
  const steps: Step[] = [
    { symbol: 'λ', value: lambda, unit: '' },
    { symbol: 'η fcd', value: stress, unit: 'MPa' },
  ];
  // εcu3 equals εcu2.
  const { epsCu2 } = parabolaRectangle(fck);
  const stressAt = (depth: number, x: number) => Math.min((STEEL_MODULUS * epsCu2 * Math.abs(depth - x)) / x, fyd);
  return { lambda, stress, fyd, stressAt, steps, stiffness: STEEL_MODULUS * epsCu2 };
}

/** With tension bars alone, which need not yield. */
export function blockResistance(section: BlockSection, As: number, annex: Annex): Computed {
  const { b, d } = section;
  const { lambda, stress, fyd, stiffness, steps } = blockOf(section, annex);
  const perDepth = lambda * b * stress;
  const half = (As * stiffness) / perDepth / 2;
  const x = Math.min((As * fyd) / perDepth, Math.sqrt(half * half + 2 * half * d) - half);
  return computed('3.1.7(3)', [
    ...steps,
    { symbol: 'x', formula: 'As σs / (λ b η fcd)', value: x, unit: 'mm' },
    { symbol: 'MRd', formula: 'λ x b η fcd (d − λ x/2)', value: perDepth * x * (d - (lambda * x) / 2), unit: 'N·mm' },
  ]);
}

/** Beyond the moment of a neutral axis at `deepest`, bars at depth `d2` take the rest, and displace their concrete. */
export function blockSteel(section: BlockSection, MEd: number, deepest: number, d2: number, annex: Annex): Computed {
  const { b, d } = section;
  const { lambda, stress, stressAt, steps } = blockOf(section, annex);
  const most = lambda * deepest * b * stress * (d - (lambda * deepest) / 2);
  const x = MEd < most ? (d - Math.sqrt(d * d - (2 * MEd) / (b * stress))) / lambda : deepest;
  const couple = Math.max(MEd - most, 0) / (d - d2);
  const net = (d2 < x ? stressAt(d2, x) : 0) - (d2 < lambda * x ? stress : 0);
  const As2 = couple > 0 ? couple / Math.max(net, 0) : 0;
  const As1 = x > 0 ? (lambda * x * b * stress + couple) / stressAt(d, x) : 0;
  return computed('3.1.7(3)', [
    ...steps,
    { symbol: 'Mlim', formula: 'λ xlim b η fcd (d − λ xlim/2)', value: most, unit: 'N·mm' },
    { symbol: 'x,req', formula: 'from MEd, at most xlim', value: x, unit: 'mm' },
    { symbol: 'As2,req', formula: '(MEd − Mlim) / ((d − d2) (σs2 − η fcd))', value: As2, unit: 'mm²' },
    { symbol: 'As1,req', formula: '(λ x b η fcd + As2 (σs2 − η fcd)) / σs1', value: As1, unit: 'mm²' },
  ]);
}
