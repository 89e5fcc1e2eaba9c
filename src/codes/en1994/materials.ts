// This folder works in SI, as the section solver does. Its steps are shown in N, mm and MPa.
import type { Step } from '../../model/calculation.js';
import { step } from '../../model/si-steps.js';
import { elasticPlastic, type MaterialLaw, parabolaRectangle, withLimits } from '../../sections/laws.js';
import * as concrete from '../en1992/materials.js';
import { MPA } from '../en1992/units.js';
import { STEEL_MODULUS } from '../en1993/materials.js';

export const COMPOSITE = 'EN 1994-1-1';
export const EA = STEEL_MODULUS * MPA;
export const ES = concrete.STEEL_MODULUS * MPA;

/** 6.2.1.2(1) and 6.7.3.2(1). Concrete that fills a tube keeps its whole strength. */
export const OPEN_CONCRETE_SHARE = 0.85;

export interface CompositeMaterials {
  /** Characteristic strengths of the structural steel, the concrete and the bars. */
  readonly fy: number;
  readonly fck: number;
  readonly fsk: number;
  readonly gammaM: number;
  readonly gammaC: number;
  readonly gammaS: number;
  /** The share of fcd that the concrete carries. */
  readonly alpha: number;
  /** In a round tube that hoops its filling: the factors on the steel's strength and on the concrete's. */
  readonly confined?: { readonly steel: number; readonly concrete: number };
}

export interface CompositeLaws {
  readonly steel: MaterialLaw;
  readonly concrete: MaterialLaw;
  readonly bars: MaterialLaw;
}

export const secantModulus = (fck: number): number => MPA * concrete.secantModulus(fck / MPA);
export const steelStrength = ({ fy, gammaM, confined }: CompositeMaterials): number =>
  ((confined?.steel ?? 1) * fy) / gammaM;
export const concreteStrength = ({ alpha, fck, gammaC, confined }: CompositeMaterials): number =>
  ((confined?.concrete ?? 1) * alpha * fck) / gammaC;
export const barStrength = ({ fsk, gammaS }: CompositeMaterials): number => fsk / gammaS;

export const strengthSteps = (materials: CompositeMaterials, hasBars: boolean): Step[] => [
  ...(materials.confined
    ? [
        step.number('ηa', materials.confined.steel, undefined, 'confinement, 6.7.3.2(6)'),
        step.number('kc', materials.confined.concrete, '1 + ηc (t/d) fy/fck'),
      ]
    : []),
  step.stress('fyd', steelStrength(materials), `${materials.confined ? 'ηa ' : ''}fy / ${materials.gammaM}`),
  step.stress(
    'α fcd',
    concreteStrength(materials),
    `${materials.confined ? 'kc' : materials.alpha} fck / ${materials.gammaC}`,
  ),
  ...(hasBars ? [step.stress('fsd', barStrength(materials), `fsk / ${materials.gammaS}`)] : []),
];

/** The strain at which the outermost bar, or else the structural steel, is taken to be spent. */
const USUAL_STRAIN_LIMIT = 0.02;

/** With limited strains, for 6.2.1.4 and 6.7.2. `hardening` is the slope of the bars' top branch. */
export function strainLimitedLaws(
  materials: CompositeMaterials,
  hasBars: boolean,
  { strainLimit = USUAL_STRAIN_LIMIT, hardening = 0 } = {},
): CompositeLaws {
  const { epsC2, epsCu2, n } = concrete.parabolaRectangle(materials.fck / MPA);
  return {
    steel: elasticPlastic({
      modulus: EA,
      strength: steelStrength(materials),
      ultimateStrain: hasBars ? Infinity : strainLimit,
    }),
    concrete: parabolaRectangle({
      strength: concreteStrength(materials),
      peakStrain: epsC2,
      ultimateStrain: epsCu2,
      exponent: n,
    }),
    bars: elasticPlastic({ modulus: ES, strength: barStrength(materials), ultimateStrain: strainLimit, hardening }),
  };
}

/** So small beside the strains of an unlimited plane that the stress blocks are rectangles. */
const YIELD_AT = 1e-5;

/** Rectangular stress blocks, for 6.2.1.2 and 6.7.3.2. */
export function plasticLaws(materials: CompositeMaterials): CompositeLaws {
  const rigid = (strength: number): MaterialLaw => elasticPlastic({ modulus: strength / YIELD_AT, strength });
  const block = { strength: concreteStrength(materials), peakStrain: YIELD_AT, ultimateStrain: Infinity, exponent: 1 };
  const steel = rigid(steelStrength(materials));
  return {
    steel,
    concrete: withLimits(parabolaRectangle(block), steel.limits),
    bars: rigid(barStrength(materials)),
  };
}
