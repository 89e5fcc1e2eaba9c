// 7.3.2 and 7.3.4. Lengths and areas come in SI, and the working is in mm and MPa.
import { clamp } from '../../geometry/vector.js';
import type { Step } from '../../model/calculation.js';
import type { Strengths, Worked } from '../concrete-code.js';
import type { FirstCrack, TensionZone, Tie } from '../cracking-rules.js';
import type { Annex } from './annex.js';
import { meanTensileStrength, STEEL_MODULUS, secantModulus } from './materials.js';
import { grades, inSi, MM, MM2, MPA } from './units.js';
import { computed } from './working.js';

/** hc,eff, by Figure 7.1. */
export function tieDepth({ height, crackedDepth, axisDistance, diameter }: TensionZone, { crack }: Annex): number {
  const depth = Math.min(2.5 * axisDistance, crackedDepth < height ? crackedDepth / 3 : height / 2);
  const floor = crack.effectiveHeightFloor;
  return floor === null ? depth : Math.max(depth, axisDistance + floor * diameter);
}

/** ξ1², by (7.5). */
export const tendonBond = (xi: number, tendon: number, bar: number): number =>
  Math.min(1, bar > 0 ? (xi * bar) / tendon : xi);

interface CrackingConcrete {
  readonly annex: Annex;
  /** fFts,ef of fibres, MPa. */
  readonly residual: number;
}

export function crackTerms(tie: Tie, strengths: Strengths, lasting: boolean, { annex, residual }: CrackingConcrete) {
  const fck = strengths.concrete / MPA;
  const [c, phi, sigmaS] = [tie.cover / MM, tie.diameter / MM, tie.steelStress / MPA];
  const fct = meanTensileStrength(fck);
  const alphaE = STEEL_MODULUS / secantModulus(fck);
  const kt = lasting ? 0.4 : 0.6;
  const isBare = tie.steelArea === 0;
  const rho = isBare ? 0 : tie.steelArea / tie.concreteArea;
  const stiffened = isBare ? sigmaS : Math.max(sigmaS - ((kt * fct) / rho) * (1 + alphaE * rho), 0.6 * sigmaS);
  const strain = stiffened / STEEL_MODULUS;
  const isWide = isBare || tie.spacing / MM > 5 * (c + phi / 2) + 1e-6;
  const [k1, k2] = [tie.ribbed ? 0.8 : 1.6, (1 + tie.evenness) / 2];
  const spacing = isWide
    ? (1.3 * tie.zone.crackedDepth) / MM
    : (annex.crack.k3 * c + (k1 * k2 * annex.crack.k4 * phi) / rho) * Math.max(0, 1 - residual / fct);
  return { alphaE, kt, rho, strain, isBare, isWide, k1, k2, spacing, wk: spacing * strain };
}

export function crackWidth(tie: Tie, strengths: Strengths, lasting: boolean, concrete: CrackingConcrete): Worked {
  const { alphaE, kt, rho, strain, isBare, isWide, k1, k2, spacing, wk } = crackTerms(
    tie,
    strengths,
    lasting,
    concrete,
  );
  const { k3, k4, effectiveHeightFloor: floor } = concrete.annex.crack;
  const { height, crackedDepth, axisDistance } = tie.zone;
  const length = (symbol: string, value: number, more?: Partial<Step>): Step => ({
    symbol,
    value: value / MM,
    unit: 'mm',
    ...more,
  });
  const least = `min(2.5 (h − d), ${crackedDepth < height ? '(h − x)/3' : 'h/2'})`;
  const bySteel = `${k3} c + ${k4} k1 k2 Ø / ρp,eff`;
  const withSteel = (): Step[] => [
    length('h − d', axisDistance),
    length('c', tie.cover, { note: 'to the main bars' }),
    length('Ø', tie.diameter),
    length('s', tie.spacing),
    { symbol: 'σs', formula: 'cracked section', value: tie.steelStress / MPA, unit: 'MPa' },
    length('hc,eff', tie.depth, { formula: floor === null ? least : `max(${least}, h − d + ${floor} Ø)` }),
    { symbol: 'As,eff', value: tie.steelArea / MM2, unit: 'mm²' },
    { symbol: 'ρp,eff', formula: 'As,eff / Ac,eff', value: rho, unit: '' },
    { symbol: 'αe', formula: 'Es / Ecm', value: alphaE, unit: '' },
    { symbol: 'kt', value: kt, unit: '', note: lasting ? 'lasting load' : 'short load' },
  ];
  const fibres: Step[] = concrete.residual > 0 ? [{ symbol: 'fFts,ef', value: concrete.residual, unit: 'MPa' }] : [];
  const steps: Step[] = [
    length('h', height),
    length('x', height - crackedDepth, { formula: 'cracked section' }),
    ...(isBare ? [] : withSteel()),
    ...fibres,
    {
      symbol: 'εsm − εcm',
      formula: isBare ? 'strain of the face' : 'max(σs − kt fct,eff (1 + αe ρp,eff) / ρp,eff, 0.6 σs) / Es',
      value: strain,
      unit: '',
    },
    {
      symbol: 'sr,max',
      formula: isWide ? '1.3 (h − x)' : fibres.length > 0 ? `(${bySteel}) (1 − fFts,ef / fctm)` : bySteel,
      value: spacing,
      unit: 'mm',
      note: isBare ? 'no steel is stretched' : isWide ? 's > 5 (c + Ø/2)' : `k1 = ${k1}, k2 = ${k2.toFixed(2)}`,
    },
    { symbol: 'wk', formula: 'sr,max (εsm − εcm)', value: wk, unit: 'mm' },
  ];
  return inSi(computed('7.3.4', steps), MM);
}

/** k of 7.3.2(2): 1.0 to 300 mm, and 0.65 from 800 mm. */
const sizeFactor = (size: number): number => 1 - 0.35 * clamp((size / MM - 300) / 500, 0, 1);

/** (7.1), with the steel at yield. */
export function leastCrackSteel({ height, axialStress, webArea, flange }: FirstCrack, strengths: Strengths): Worked {
  const { fck, fyk } = grades(strengths);
  const fct = meanTensileStrength(fck);
  const sigmaC = -axialStress / MPA;
  const depthFactor = sigmaC > 0 ? 1.5 * Math.max(1, height / MM / 1000) : 2 / 3;
  const kc = clamp(0.4 * (1 - sigmaC / (depthFactor * fct)), 0, 1);
  const k = sizeFactor(height);
  const kcFlange = flange ? Math.max(0.9 * flange.stressShare, 0.5) : 0;
  const flangeShare = flange ? kcFlange * sizeFactor(flange.width) * flange.area : 0;
  const flangeSteps: Step[] = flange
    ? [
        { symbol: 'Act,f', value: flange.area / MM2, unit: 'mm²', note: 'stretched flanges' },
        { symbol: 'kc,f', formula: 'max(0.9 Fcr / (Act,f fct,eff), 0.5)', value: kcFlange, unit: '' },
        { symbol: 'kf', formula: 'by the width', value: sizeFactor(flange.width), unit: '' },
      ]
    : [];
  const steps: Step[] = [
    { symbol: 'fct,eff', value: fct, unit: 'MPa' },
    { symbol: 'σc', value: sigmaC, unit: 'MPa', note: 'mean compression' },
    { symbol: 'Act', value: webArea / MM2, unit: 'mm²', note: 'stretched before the first crack' },
    { symbol: 'kc', formula: '0.4 (1 − σc / (k1 (h/h*) fct,eff)), from 0 to 1', value: kc, unit: '' },
    { symbol: 'k', formula: 'by the depth', value: k, unit: '' },
    ...flangeSteps,
    {
      symbol: 'As,min',
      formula: `${flange ? '(kc k Act + kc,f kf Act,f)' : 'kc k Act'} fct,eff / fyk`,
      value: (((kc * k * webArea + flangeShare) / MM2) * fct) / fyk,
      unit: 'mm²',
    },
  ];
  return inSi(computed('7.3.2', steps), MM2);
}
