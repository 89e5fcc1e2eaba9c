// 6.4, in N, mm and MPa, with no prestress.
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
  /** The mean of both directions in the slab's plane. Compression is not counted. */
  readonly tension?: number;
}

/** The basic control perimeter lies this many effective depths from the loaded area. */
export const CONTROL_DISTANCE = 2;

export const USEFUL_STEEL = 0.02;

/** Table 6.1: 0.45, 0.60, 0.70 and 0.80 at c1/c2 of 0.5, 1, 2 and 3. */
export function momentShare(c1: number, c2: number): number {
  const ratio = clamp(c1 / c2, 0.5, 3);
  return ratio < 1 ? 0.3 + 0.3 * ratio : 0.5 + 0.1 * ratio;
}

/** The term k1 σcp of Expression (6.47). */
function underTension(plain: Computed, tension: number, { punching: { k1Tension: k1 } }: Annex): Computed {
  if (!(tension > 0)) return plain;
  return computed('6.4.4(1)', [
    ...plain.steps.map((line) => (line.symbol === 'vRd,c' ? { ...line, symbol: 'vRd,c0' } : line)),
    { symbol: 'σcp', formula: '(σcy + σcz) / 2', value: -tension, unit: 'MPa', note: 'compression positive' },
    { symbol: 'vRd,c', formula: `vRd,c0 + ${k1} σcp`, value: Math.max(plain.value - k1 * tension, 0), unit: 'MPa' },
  ]);
}

/** On a perimeter `distance` effective depths from the face; those inside the basic one are for column bases. */
export function punchingWithoutLinks(slab: PunchedSlab, distance: number, annex: Annex): Computed {
  const { fck, d, rhoX, rhoY, tension = 0 } = slab;
  requirePositive({ fck, d, distance });
  const rho = Math.min(Math.sqrt(rhoX * rhoY), USEFUL_STEEL);
  const stress = underTension(concreteShearStress(fck, d, rho, annex), tension, annex);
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
  /** The rings that its crack really crosses, where they are known. */
  readonly rings?: number;
}

/**
 * The share that counts of the 1.5 d / sr rings of Expression (6.52). A crack that ends inside the basic perimeter is
 * steeper, and crosses fewer in proportion.
 */
const shareCrossed = ({ distance, rings = Infinity }: Perimeter, d: number, sr: number): number =>
  Math.min(distance / CONTROL_DISTANCE, 1, (rings * sr) / (1.5 * d));

/** Rings `sr` apart, of legs at `alpha` radians to the slab. */
interface RingPattern {
  readonly sr: number;
  readonly alpha: number;
}

export function punchingWithLinks(
  slab: PunchedSlab,
  Asw: number,
  { sr, alpha }: RingPattern,
  at: Perimeter,
  annex: Annex,
): Computed {
  requirePositive({ sr, u: at.u });
  const concrete = punchingWithoutLinks(slab, at.distance, annex);
  const fywdEf = effectiveYield(slab, annex);
  const crossed = shareCrossed(at, slab.d, sr);
  const vRdcs = 0.75 * concrete.value + (1.5 * Asw * fywdEf * Math.sin(alpha) * crossed) / (sr * at.u);
  const { kMax } = annex.punching;
  const [v, share] = at.distance < CONTROL_DISTANCE ? ['vRd,a', ' a/2d'] : ['vRd,c', ''];
  const isCounted = crossed < Math.min(at.distance / CONTROL_DISTANCE, 1);
  const steel = isCounted ? `${at.rings} Asw fywd,ef sin α / (u d)` : `1.5 Asw fywd,ef sin α${share} / (sr u)`;
  const vRd = clamp(vRdcs, concrete.value, kMax * concrete.value);
  return computed('6.4.5(1)', [
    ...concrete.steps,
    { symbol: 'Asw', value: Asw, unit: 'mm²', note: 'one ring' },
    { symbol: 'sr', value: sr, unit: 'mm' },
    { symbol: 'α', value: (alpha * 180) / Math.PI, unit: '°' },
    { symbol: 'fywd,ef', formula: 'min(250 + 0.25 d, fywd)', value: fywdEf, unit: 'MPa' },
    { symbol: 'vRd,cs', formula: `0.75 ${v} + ${steel}`, value: vRdcs, unit: 'MPa' },
    { symbol: 'vRd', formula: `vRd,cs, between ${v} and ${kMax} ${v}`, value: vRd, unit: 'MPa' },
  ]);
}

export function mostWithLinks(slab: PunchedSlab, distance: number, annex: Annex): Computed {
  const { steps, value } = punchingWithoutLinks(slab, distance, annex);
  const { kMax } = annex.punching;
  const note = 'the most that shear steel can give';
  return computed('6.4.5(1)', [
    ...steps,
    { symbol: 'vRd', formula: `${kMax} vRd,c`, value: kMax * value, unit: 'MPa', note },
  ]);
}

/** Expression (6.52) solved for Asw. */
export function ringArea(
  slab: PunchedSlab,
  vEd: number,
  { sr, alpha }: RingPattern,
  at: Perimeter,
  annex: Annex,
): number {
  const vRds = Math.max(vEd - 0.75 * punchingWithoutLinks(slab, at.distance, annex).value, 0);
  return (vRds * sr * at.u) / (1.5 * effectiveYield(slab, annex) * Math.sin(alpha) * shareCrossed(at, slab.d, sr));
}

/** Expression (9.11): one leg's area over sr st. */
export const leastLinkRatio = ({ fck, fyk }: Pick<PunchedSlab, 'fck' | 'fyk'>, alpha: number): number =>
  (0.08 * Math.sqrt(fck)) / fyk / (1.5 * Math.sin(alpha) + Math.cos(alpha));

/** `spread` is u1 / (β u0), which only an annex with a face limit uses. */
export function faceCrushing(fck: number, annex: Annex, face?: { slab: PunchedSlab; spread: number }): Computed {
  const { vMax, faceLimit } = annex.punching;
  const vRdmax = vMax * crackedStrengthFactor(fck) * designStrength(fck, annex);
  const struts = strutStrengthSteps(fck, annex);
  if (faceLimit === null || !face)
    return computed('6.4.5(3)', [
      ...struts,
      { symbol: 'vRd,max', formula: `${vMax} ν fcd`, value: vRdmax, unit: 'MPa' },
    ]);
  const vRdc = punchingWithoutLinks(face.slab, CONTROL_DISTANCE, annex);
  const formula = `min(${vMax} ν fcd, ${faceLimit} vRd,c u / (β u0))`;
  const value = Math.min(vRdmax, faceLimit * vRdc.value * face.spread);
  return computed('6.4.5(3)', [...struts, ...vRdc.steps, { symbol: 'vRd,max', formula, value, unit: 'MPa' }]);
}
