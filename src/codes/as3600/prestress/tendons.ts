// 3.3, 8.1.7, 8.1.8 and 13.3, in mm and MPa.
import type { Computed, Step } from '../../../model/calculation.js';
import { computed } from '../working.js';

/** fpy over fpb, 3.3.1(b), and Ep, 3.3.2. */
export const TENDON_KINDS = {
  'drawn-wire': { yieldShare: 0.8, Ep: 205_000 },
  'relieved-wire': { yieldShare: 0.83, Ep: 205_000 },
  strand: { yieldShare: 0.82, Ep: 200_000 },
  bar: { yieldShare: 0.81, Ep: 205_000 },
} as const;

/** fpb of Table 3.3.1. Its rows for 5 mm wire disagree with themselves, so that needs its maker's figures. */
export const TENDONS = {
  'drawn-wire-7': { kind: 'drawn-wire', fpb: 1670 },
  'relieved-wire-7': { kind: 'relieved-wire', fpb: 1670 },
  'strand-9.5': { kind: 'strand', fpb: 1850 },
  'strand-12.7': { kind: 'strand', fpb: 1870 },
  'strand-15.2': { kind: 'strand', fpb: 1790 },
  'strand-15.2-high': { kind: 'strand', fpb: 1830 },
  'compact-strand-15.2': { kind: 'strand', fpb: 1820 },
  'compact-strand-18': { kind: 'strand', fpb: 1700 },
  bar: { kind: 'bar', fpb: 1030 },
} as const;

const stress = (symbol: string, value: number, formula?: string): Step => ({ symbol, formula, value, unit: 'MPa' });

interface TendonAtFailure {
  readonly fc: number;
  readonly fpb: number;
  readonly fpy: number;
  /** σp.ef */
  readonly effective: number;
  readonly Apt: number;
  readonly bef: number;
  readonly dp: number;
}

const givens = ({ effective, Apt, bef, dp }: TendonAtFailure): Step[] => [
  stress('σp.ef', effective),
  { symbol: 'Apt', value: Apt, unit: 'mm²' },
  { symbol: 'bef', value: bef, unit: 'mm', note: 'the mean width in compression' },
  { symbol: 'dp,m', value: dp, unit: 'mm', note: 'to the centre of the tendons in tension' },
];

/** σpu. The formula holds only from half of fpb; under that, strain compatibility may count on no more than fpy. */
export function bondedStress(tendon: TendonAtFailure, gamma: number): Computed {
  const { fc, fpb, fpy, effective, Apt, bef, dp } = tendon;
  if (effective < 0.5 * fpb)
    return computed('8.1.7', [...givens(tendon), stress('σpu', fpy, 'fpy, as σp.ef < 0.5 fpb')]);
  const [k1, k2] = [fpy / fpb >= 0.9 ? 0.28 : 0.4, (Apt * fpb) / (bef * dp * fc)];
  return computed('8.1.7', [
    ...givens(tendon),
    { symbol: 'k1', value: k1, unit: '' },
    { symbol: 'k2', formula: "Apt fpb / (bef dp f'c)", value: k2, unit: '' },
    stress('σpu', Math.max(fpb * (1 - (k1 * k2) / gamma), effective), 'fpb (1 − k1 k2 / γ), at least σp.ef'),
  ]);
}

export function unbondedStress(tendon: TendonAtFailure, spanOverDepth: number): Computed {
  const { fc, fpy, effective, Apt, bef, dp } = tendon;
  const [divisor, most] = spanOverDepth <= 35 ? [100, 400] : [300, 200];
  const value = Math.min(effective + Math.min(70 + (fc * bef * dp) / (divisor * Apt), most), fpy);
  const formula = `min(σp.ef + 70 + f'c bef dp / (${divisor} Apt), σp.ef + ${most}, fpy)`;
  return computed('8.1.8', [...givens(tendon), stress('σpu', value, formula)]);
}

/** Lpt of Table 13.3.2, for gradual release. All wire is taken as indented, which is the longer. */
export function transmissionLength(db: number, wire: boolean, fcp: number): Computed {
  const times = !wire ? 60 : fcp >= 32 ? 100 : 175;
  return computed('13.3.2.1', [{ symbol: 'Lpt', formula: `${times} db`, value: times * db, unit: 'mm' }]);
}

/** Lp of a strand. */
export function strandDevelopment(db: number, atFailure: number, effective: number): Computed {
  const value = Math.max(0.145 * (atFailure - 0.67 * effective), 60) * db;
  return computed('13.3.2.2', [{ symbol: 'Lp', formula: 'max(0.145 (σpu − 0.67 σp.ef), 60) db', value, unit: 'mm' }]);
}

export const wireDevelopment = (Lpt: number): Computed =>
  computed('13.3.2.3', [{ symbol: 'Lp', formula: '2.25 Lpt', value: 2.25 * Lpt, unit: 'mm' }]);
