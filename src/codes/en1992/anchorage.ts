// 8.3 to 8.5, 8.7 and 8.9, for ribbed bars, in N, mm and MPa.
import { clamp } from '../../geometry/vector.js';
import { type Computed, factorStep, requirePositive, type Step } from '../../model/calculation.js';
import type { Annex } from './annex.js';
import { designStrength, designTensileStrength, designYield } from './materials.js';
import { computed } from './working.js';

export interface AnchoredBar {
  readonly fck: number;
  readonly diameter: number;
  /** σsd, where the anchorage starts. */
  readonly stress: number;
  readonly compressed?: boolean;
  readonly poorBond?: boolean;
  /** It ends in a bend, a hook or a loop. */
  readonly bent?: boolean;
  /** Figure 8.3. */
  readonly cd: number;
  /** ΣAst along the length, and K of Figure 8.4. In a beam an anchorage counts only what exceeds 0.25 As. */
  readonly transverse?: { readonly area: number; readonly K: number; readonly inSlab: boolean };
  readonly weldedCrossBar?: boolean;
  /** Across the bar, along the length. */
  readonly pressure?: number;
}

/** 8.4.2(2): stronger concrete is more brittle, and bonds no better. */
const STRONGEST_IN_BOND = 60;
/** 8.3(3) */
const STRONGEST_IN_BEND = 55;

const reduction = (value: number): number => clamp(value, 0.7, 1);
const areaOf = (diameter: number): number => (Math.PI * diameter ** 2) / 4;

/** lb,rqd */
function basicAnchorage({ fck, diameter, stress, poorBond }: AnchoredBar, annex: Annex): Computed {
  requirePositive({ fck, diameter });
  const fctd = designTensileStrength(Math.min(fck, STRONGEST_IN_BOND), annex);
  const [eta1, eta2] = [poorBond ? 0.7 : 1, Math.min((132 - diameter) / 100, 1)];
  const fbd = 2.25 * eta1 * eta2 * fctd;
  return computed('8.4.3', [
    { symbol: 'fctd', formula: 'αct 0.7 fctm / γc', value: fctd, unit: 'MPa', note: 'at most that of C60' },
    factorStep('η1', eta1),
    factorStep('η2', eta2, 'min((132 − Ø)/100, 1)'),
    { symbol: 'fbd', formula: '2.25 η1 η2 fctd', value: fbd, unit: 'MPa' },
    { symbol: 'σsd', value: stress, unit: 'MPa' },
    { symbol: 'lb,rqd', formula: 'Ø σsd / (4 fbd)', value: (diameter * stress) / (4 * fbd), unit: 'mm' },
  ]);
}

/** α1 α2 α3 α5 of Table 8.2, last. `leastTransverse` is ΣAst,min over As. */
function shapeAndConfinement(bar: AnchoredBar, leastTransverse: number): Step[] {
  if (bar.compressed) return [factorStep('α', 1, 'α1 α2 α3 α5, in compression')];
  const { diameter, cd, bent, transverse, pressure = 0 } = bar;
  const alpha1 = bent && cd > 3 * diameter ? 0.7 : 1;
  const alpha2 = reduction(1 - (0.15 * (cd - (bent ? 3 : 1) * diameter)) / diameter);
  const alpha3 = transverse ? reduction(1 - transverse.K * (transverse.area / areaOf(diameter) - leastTransverse)) : 1;
  const alpha5 = reduction(1 - 0.04 * pressure);
  return [
    factorStep('α1', alpha1),
    factorStep('α2', alpha2, `1 − 0.15 (cd − ${bent ? '3 ' : ''}Ø)/Ø, from 0.7 to 1`),
    factorStep('α3', alpha3, '1 − K λ, from 0.7 to 1'),
    factorStep('α5', alpha5, '1 − 0.04 p, from 0.7 to 1'),
    factorStep('α', alpha1 * Math.max(alpha2 * alpha3 * alpha5, 0.7), 'α1 max(α2 α3 α5, 0.7)'),
  ];
}

/** lbd */
export function anchorageLength(bar: AnchoredBar, annex: Annex): Computed {
  const basic = basicAnchorage(bar, annex);
  const factors = shapeAndConfinement(bar, bar.transverse?.inSlab ? 0 : 0.25);
  const alpha4 = bar.weldedCrossBar ? 0.7 : 1;
  const share = bar.compressed ? 0.6 : 0.3;
  const least = Math.max(share * basic.value, 10 * bar.diameter, 100);
  const lbd = Math.max(factors[factors.length - 1].value * alpha4 * basic.value, least);
  return computed('8.4.4', [
    ...basic.steps,
    ...factors,
    factorStep('α4', alpha4),
    { symbol: 'lb,min', formula: `max(${share} lb,rqd, 10 Ø, 100)`, value: least, unit: 'mm' },
    { symbol: 'lbd', formula: 'max(α α4 lb,rqd, lb,min)', value: lbd, unit: 'mm' },
  ]);
}

/** l0, where `lapped` per cent of the bars are lapped together. */
export function lapLength(bar: AnchoredBar, fyk: number, lapped: number, annex: Annex): Computed {
  const basic = basicAnchorage(bar, annex);
  const factors = shapeAndConfinement(bar, bar.stress / designYield(fyk, annex));
  const alpha6 = clamp(Math.sqrt(lapped / 25), 1, 1.5);
  const least = Math.max(0.3 * alpha6 * basic.value, 15 * bar.diameter, 200);
  const l0 = Math.max(factors[factors.length - 1].value * alpha6 * basic.value, least);
  return computed('8.7.3', [
    ...basic.steps,
    ...factors,
    factorStep('α6', alpha6, '√(ρ1/25), from 1 to 1.5'),
    { symbol: 'l0,min', formula: 'max(0.3 α6 lb,rqd, 15 Ø, 200)', value: least, unit: 'mm' },
    { symbol: 'l0', formula: 'max(α α6 lb,rqd, l0,min)', value: l0, unit: 'mm' },
  ]);
}

/** Figure 8.2: `level` is the bar's height in a pour of depth `h`. */
export const isPoorBond = (h: number, level: number): boolean => level > (h > 600 ? h - 300 : 250);

/** Øn of 8.9.1(2), the one bar that stands for a bundle. */
export const bundleDiameter = (diameter: number, bars: number): Computed =>
  computed('8.9.1(2)', [{ symbol: 'Øn', formula: 'Ø √nb', value: diameter * Math.sqrt(bars), unit: 'mm' }]);

/** Øm,min of Table 8.1N, which spares the bar. */
export function leastMandrel(diameter: number, annex: Annex): Computed {
  const times = diameter <= 16 + 1e-9 ? annex.mandrel.thin : annex.mandrel.thick;
  return computed('8.3(2)', [{ symbol: 'Øm,min', formula: `${times} Ø`, value: times * diameter, unit: 'mm' }]);
}

/** Figure 8.5: the straight length of a link beyond a hook of 135° or more, or a bend of 90°. */
export function linkTail(diameter: number, end: 'hook' | 'bend'): Computed {
  const [times, least] = end === 'hook' ? [5, 50] : [10, 70];
  const value = Math.max(times * diameter, least);
  return computed('8.5(2)', [{ symbol: 'l', formula: `max(${times} Ø, ${least})`, value, unit: 'mm' }]);
}

/** The least mandrel that spares the bar and, given `ab`, the concrete inside the bend too. */
export function mandrelDiameter(bar: AnchoredBar, ab: number | undefined, annex: Annex): Computed {
  const { fck, diameter, stress } = bar;
  const least = leastMandrel(diameter, annex);
  if (ab === undefined) return least;
  const fcd = designStrength(Math.min(fck, STRONGEST_IN_BEND), annex);
  const Fbt = stress * areaOf(diameter);
  const value = Math.max((Fbt * (1 / ab + 1 / (2 * diameter))) / fcd, least.value);
  return computed('8.3(3)', [
    ...least.steps,
    { symbol: 'Fbt', formula: 'σsd As', value: Fbt, unit: 'N' },
    { symbol: 'fcd', value: fcd, unit: 'MPa', note: 'at most that of C55' },
    { symbol: 'Øm', formula: 'max(Fbt (1/ab + 1/(2 Ø)) / fcd, Øm,min)', value, unit: 'mm' },
  ]);
}
