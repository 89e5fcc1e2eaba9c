// 6.4, in N, mm and MPa, for upright links and no prestress.
import { clamp } from '../../geometry/vector.js';
import { type Computed, requirePositive } from '../../model/calculation.js';
import type { Annex } from './annex.js';
import { designStrength, designYield } from './materials.js';
import { concreteShearStress, crackedStrengthFactor, strutStrengthSteps } from './shear.js';
import { computed } from './working.js';

export interface PunchedSlab {
  readonly fck: number;
  readonly fyk: number;
  readonly d: number;
  readonly rhoX: number;
  readonly rhoY: number;
}

/** The basic control perimeter lies this many effective depths from the loaded area. */
export const CONTROL_DISTANCE = 2;

/** Table 6.1: 0.45, 0.60, 0.70 and 0.80 at c1/c2 of 0.5, 1, 2 and 3. */
export function momentShare(c1: number, c2: number): number {
  const ratio = clamp(c1 / c2, 0.5, 3);
  return ratio < 1 ? 0.3 + 0.3 * ratio : 0.5 + 0.1 * ratio;
}

/** On a perimeter `distance` effective depths from the face; those inside the basic one are for column bases. */
export function punchingWithoutLinks({ fck, d, rhoX, rhoY }: PunchedSlab, distance: number, annex: Annex): Computed {
  requirePositive({ fck, d, distance });
  const rho = Math.min(Math.sqrt(rhoX * rhoY), 0.02);
  const stress = concreteShearStress(fck, d, rho, annex);
  const steps = [
    { symbol: 'fck', value: fck, unit: 'MPa' },
    { symbol: 'd', value: d, unit: 'mm' },
    { symbol: 'ρlx', value: rhoX, unit: '' },
    { symbol: 'ρly', value: rhoY, unit: '' },
    { symbol: 'ρl', formula: 'min(√(ρlx ρly), 0.02)', value: rho, unit: '' },
    ...stress.steps,
  ];
  if (distance >= CONTROL_DISTANCE) return computed('6.4.4(1)', steps);
  const vRd = (stress.value * CONTROL_DISTANCE) / distance;
  return computed('6.4.4(2)', [...steps, { symbol: 'vRd', formula: 'vRd,c 2d / a', value: vRd, unit: 'MPa' }]);
}

const effectiveYield = ({ fyk, d }: PunchedSlab, annex: Annex) => Math.min(250 + 0.25 * d, designYield(fyk, annex));

export function punchingWithLinks(slab: PunchedSlab, Asw: number, sr: number, u1: number, annex: Annex): Computed {
  requirePositive({ sr, u1 });
  const concrete = punchingWithoutLinks(slab, CONTROL_DISTANCE, annex);
  const fywdEf = effectiveYield(slab, annex);
  const vRdcs = 0.75 * concrete.value + (1.5 * Asw * fywdEf) / (sr * u1);
  const { kMax } = annex.punching;
  return computed('6.4.5(1)', [
    ...concrete.steps,
    { symbol: 'Asw', value: Asw, unit: 'mm²', note: 'one ring' },
    { symbol: 'sr', value: sr, unit: 'mm' },
    { symbol: 'fywd,ef', formula: 'min(250 + 0.25 d, fywd)', value: fywdEf, unit: 'MPa' },
    { symbol: 'vRd,cs', formula: '0.75 vRd,c + 1.5 Asw fywd,ef / (sr u)', value: vRdcs, unit: 'MPa' },
    {
      symbol: 'vRd',
      formula: `min(vRd,cs, ${kMax} vRd,c)`,
      value: Math.min(vRdcs, kMax * concrete.value),
      unit: 'MPa',
    },
  ]);
}

/** Expression (6.52) solved for Asw, and no less than (9.11) asks of the whole ring. */
export function ringArea(slab: PunchedSlab, vEd: number, sr: number, u1: number, annex: Annex): number {
  const vRdc = punchingWithoutLinks(slab, CONTROL_DISTANCE, annex).value;
  const forStrength = (vEd - 0.75 * vRdc) / effectiveYield(slab, annex);
  return (Math.max(forStrength, (0.08 * Math.sqrt(slab.fck)) / slab.fyk) * sr * u1) / 1.5;
}

export function faceCrushing(fck: number, annex: Annex): Computed {
  const vRdmax = annex.punching.vMax * crackedStrengthFactor(fck) * designStrength(fck, annex);
  return computed('6.4.5(3)', [
    ...strutStrengthSteps(fck, annex),
    { symbol: 'vRd,max', formula: `${annex.punching.vMax} ν fcd`, value: vRdmax, unit: 'MPa' },
  ]);
}
