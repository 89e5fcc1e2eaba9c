// Section 3, in MPa.
import type { Step } from '../../model/calculation.js';
import type { Annex } from './annex.js';

export const STEEL_MODULUS = 200_000;
const WEAKEST_CONCRETE = 12;
const WEAKEST_BARS = 400;

export const meanStrength = (fck: number): number => fck + 8;
export const secantModulus = (fck: number): number => 22_000 * (meanStrength(fck) / 10) ** 0.3;
export const designStrength = (fck: number, annex: Annex): number => (annex.alphaCc * fck) / annex.gammaC;
export const designYield = (fyk: number, annex: Annex): number => fyk / annex.gammaS;

export function meanTensileStrength(fck: number): number {
  return fck <= 50 ? 0.3 * fck ** (2 / 3) : 2.12 * Math.log(1 + meanStrength(fck) / 10);
}

export function designTensileStrength(fck: number, annex: Annex): number {
  return (annex.alphaCt * 0.7 * meanTensileStrength(fck)) / annex.gammaC;
}

/** The parabola-rectangle law of 3.1.7, by the formulas of Table 3.1. */
export function parabolaRectangle(fck: number): { epsC2: number; epsCu2: number; n: number } {
  if (fck <= 50) return { epsC2: 0.002, epsCu2: 0.0035, n: 2 };
  const fall = ((90 - fck) / 100) ** 4;
  const epsCu2 = (2.6 + 35 * fall) / 1000;
  // At C90 the rounded formulas put the peak a hair beyond the ultimate strain.
  return { epsC2: Math.min((2 + 0.085 * (fck - 50) ** 0.53) / 1000, epsCu2), epsCu2, n: 1.4 + 23.4 * fall };
}

export function designStrengthSteps(fck: number, annex: Annex): Step[] {
  const note = `αcc = ${annex.alphaCc}, γc = ${annex.gammaC}`;
  return [
    { symbol: 'fck', value: fck, unit: 'MPa' },
    { symbol: 'fcd', formula: 'αcc fck / γc', value: designStrength(fck, annex), unit: 'MPa', note },
  ];
}

export function designYieldSteps(fyk: number, annex: Annex): Step[] {
  return [
    { symbol: 'fyk', value: fyk, unit: 'MPa' },
    { symbol: 'fyd', formula: 'fyk / γs', value: designYield(fyk, annex), unit: 'MPa', note: `γs = ${annex.gammaS}` },
  ];
}

export function materialsOutOfScope(fck: number, fyk: number, annex: Annex): string | undefined {
  if (!(fck >= WEAKEST_CONCRETE && fck <= annex.fckMax)) {
    return `The concrete's strength is ${fck} MPa; EN 1992-1-1 3.1.2 covers ${WEAKEST_CONCRETE} to ${annex.fckMax}.`;
  }
  if (!(fyk >= WEAKEST_BARS && fyk <= annex.fykMax)) {
    return `The bars' strength is ${fyk} MPa; EN 1992-1-1 3.2.2 covers ${WEAKEST_BARS} to ${annex.fykMax}.`;
  }
  return undefined;
}
