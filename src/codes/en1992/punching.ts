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
  return computed('6.4.4(2)', [...steps, { symbol: 'vRd,a', formula: 'vRd,c 2d / a', value: vRd, unit: 'MPa' }]);
}

const effectiveYield = ({ fyk, d }: PunchedSlab, annex: Annex) => Math.min(250 + 0.25 * d, designYield(fyk, annex));

/** A perimeter of length `u` that lies `distance` effective depths from the face. */
export interface Perimeter {
  readonly u: number;
  readonly distance: number;
}

/** A crack that ends inside the basic perimeter is steeper, and crosses fewer rings in proportion. */
const ringsCrossed = ({ distance }: Perimeter): number => Math.min(distance / CONTROL_DISTANCE, 1);

export function punchingWithLinks(slab: PunchedSlab, Asw: number, sr: number, at: Perimeter, annex: Annex): Computed {
  requirePositive({ sr, u: at.u });
  const concrete = punchingWithoutLinks(slab, at.distance, annex);
  const fywdEf = effectiveYield(slab, annex);
  const vRdcs = 0.75 * concrete.value + (1.5 * Asw * fywdEf * ringsCrossed(at)) / (sr * at.u);
  const { kMax } = annex.punching;
  const [v, share] = at.distance < CONTROL_DISTANCE ? ['vRd,a', ' a/2d'] : ['vRd,c', ''];
  const vRd = clamp(vRdcs, concrete.value, kMax * concrete.value);
  return computed('6.4.5(1)', [
    ...concrete.steps,
    { symbol: 'Asw', value: Asw, unit: 'mm²', note: 'one ring' },
    { symbol: 'sr', value: sr, unit: 'mm' },
    { symbol: 'fywd,ef', formula: 'min(250 + 0.25 d, fywd)', value: fywdEf, unit: 'MPa' },
    { symbol: 'vRd,cs', formula: `0.75 ${v} + 1.5 Asw fywd,ef${share} / (sr u)`, value: vRdcs, unit: 'MPa' },
    { symbol: 'vRd', formula: `vRd,cs, between ${v} and ${kMax} ${v}`, value: vRd, unit: 'MPa' },
  ]);
}

/** Expression (6.52) solved for Asw, and no less than (9.11) asks of the whole ring. */
export function ringArea(slab: PunchedSlab, vEd: number, sr: number, at: Perimeter, annex: Annex): number {
  const vRdc = punchingWithoutLinks(slab, at.distance, annex).value;
  const forStrength = (vEd - 0.75 * vRdc) / effectiveYield(slab, annex) / ringsCrossed(at);
  return (Math.max(forStrength, (0.08 * Math.sqrt(slab.fck)) / slab.fyk) * sr * at.u) / 1.5;
}

export function faceCrushing(fck: number, annex: Annex): Computed {
  const vRdmax = annex.punching.vMax * crackedStrengthFactor(fck) * designStrength(fck, annex);
  return computed('6.4.5(3)', [
    ...strutStrengthSteps(fck, annex),
    { symbol: 'vRd,max', formula: `${annex.punching.vMax} ν fcd`, value: vRdmax, unit: 'MPa' },
  ]);
}
