// 6.2.5, shear at the interface between concretes cast at different times, in N, mm and MPa.
import type { Computed } from '../../model/calculation.js';
import type { JointSurface } from '../../model/concrete-settings.js';
import type { Annex } from './annex.js';
import { designStrength, designTensileStrength, designYield } from './materials.js';
import { crackedStrengthFactor, strutStrengthSteps } from './shear.js';
import { computed } from './working.js';

/** 6.2.5(2). A very smooth surface has the lowest c of its range. */
export const SURFACES: Readonly<Record<JointSurface, { readonly c: number; readonly mu: number }>> = {
  'very-smooth': { c: 0.025, mu: 0.5 },
  smooth: { c: 0.2, mu: 0.6 },
  rough: { c: 0.4, mu: 0.7 },
  indented: { c: 0.5, mu: 0.9 },
};

interface Interface {
  readonly fck: number;
  readonly fyk: number;
  readonly surface: JointSurface;
  /** Positive in compression. */
  readonly sigmaN: number;
  /** The share of the area that has cohesion. */
  readonly closed: number;
  readonly rho: number;
  /** Degrees, from 45 to 90. */
  readonly alpha: number;
}

/** Expression (6.25). */
export function interfaceResistance(joint: Interface, annex: Annex): Computed {
  const { fck, fyk, surface, rho, alpha } = joint;
  const { c, mu } = SURFACES[surface];
  const [fcd, fctd, fyd] = [designStrength(fck, annex), designTensileStrength(fck, annex), designYield(fyk, annex)];
  const sigmaN = Math.min(joint.sigmaN, 0.6 * fcd);
  const closed = sigmaN < 0 ? 0 : joint.closed;
  const angle = (alpha * Math.PI) / 180;
  const sum = closed * c * fctd + mu * sigmaN + rho * fyd * (mu * Math.sin(angle) + Math.cos(angle));
  const most = 0.5 * crackedStrengthFactor(fck) * fcd;
  return computed('6.2.5', [
    { symbol: 'c', value: c, unit: '', note: `a ${surface.replace('-', ' ')} surface` },
    { symbol: 'μ', value: mu, unit: '' },
    { symbol: 'κ', value: closed, unit: '', note: 'the share of the joint that is not in tension' },
    { symbol: 'σn', value: sigmaN, unit: 'MPa', note: 'positive in compression, and at most 0.6 fcd' },
    { symbol: 'ρ', value: rho, unit: '' },
    { symbol: 'α', value: alpha, unit: '°' },
    { symbol: 'fctd', value: fctd, unit: 'MPa' },
    { symbol: 'fyd', value: fyd, unit: 'MPa' },
    ...strutStrengthSteps(fck, annex),
    { symbol: 'vRdi,max', formula: '0.5 ν fcd', value: most, unit: 'MPa' },
    {
      symbol: 'vRdi',
      formula: 'min(κ c fctd + μ σn + ρ fyd (μ sin α + cos α), vRdi,max)',
      value: Math.max(0, Math.min(sum, most)),
      unit: 'MPa',
    },
  ]);
}
