// The second-order moment by nominal stiffness (5.8.7) and by the section's own curvature (5.8.6(6)), in N, mm and MPa.
import type { Step } from '../../../model/calculation.js';
import type { Annex } from '../annex.js';
import { analysisStrains, designStrength, STEEL_MODULUS, secantModulus } from '../materials.js';

interface StiffMember {
  readonly fck: number;
  readonly Ac: number;
  readonly As: number;
  readonly NEd: number;
  readonly n: number;
  readonly phiEf: number;
  readonly i: number;
  readonly is: number;
  readonly l0: number;
}

export interface Magnifier {
  readonly Kc: number;
  readonly EI: number;
  readonly NB: number;
  /** The second-order moment over M0Ed; `Infinity` beyond buckling. */
  readonly gain: number;
}

/** Of a constant or an equivalent moment. Any other shape has a greater c0, and so a smaller moment. */
const C0 = 8;

/** (5.21), (5.22), (5.24) and (5.28). */
export function magnifier({ fck, Ac, As, NEd, n, phiEf, i, is, l0 }: StiffMember, annex: Annex): Magnifier {
  const Kc = (Math.sqrt(fck / 20) * Math.min((n * l0) / i / 170, 0.2)) / (1 + phiEf);
  const EI = (Kc * secantModulus(fck) * Ac * i * i) / annex.compression.gammaCE + STEEL_MODULUS * As * is * is;
  const NB = (Math.PI ** 2 * EI) / l0 ** 2;
  return { Kc, EI, NB, gain: NB > NEd ? Math.PI ** 2 / C0 / (NB / NEd - 1) : Infinity };
}

export const magnifierSteps = ({ Kc, EI, NB, gain }: Magnifier): Step[] => [
  { symbol: 'Kc', formula: '√(fck/20) min(n λ/170, 0.2) / (1 + φef)', value: Kc, unit: '' },
  { symbol: 'EIn', formula: 'Kc (Ecm/γcE) Ac i² + Es As is²', value: EI, unit: 'N·mm²', note: 'nominal stiffness' },
  { symbol: 'NB', formula: 'π² EIn / l0²', value: NB, unit: 'N', ...(gain === Infinity && { note: 'it buckles' }) },
  { symbol: 'δ', formula: `(π²/${C0}) / (NB/NEd − 1)`, value: gain, unit: '' },
];

/** (3.14) with the design values of 5.8.6(3). */
export function curvatureLaw(fck: number, annex: Annex) {
  const { epsC1, epsCu1 } = analysisStrains(fck);
  const Ecd = secantModulus(fck) / annex.compression.gammaCE;
  return { strength: designStrength(fck, annex), modulus: 1.05 * Ecd, peakStrain: epsC1, ultimateStrain: epsCu1 };
}
