// 6.2, in N, mm and MPa, for upright links and no prestress.
import { clamp } from '../../geometry/vector.js';
import { type Computed, requirePositive, type Step } from '../../model/calculation.js';
import type { Annex } from './annex.js';
import { designStrength, designStrengthSteps, designYield } from './materials.js';
import { computed } from './working.js';

export interface ShearSection {
  readonly fck: number;
  readonly fyk: number;
  readonly bw: number;
  readonly d: number;
  readonly z: number;
  readonly Asl: number;
  /** Positive in compression. */
  readonly sigmaCp: number;
}

/** The strength of concrete cracked in shear, over fcd. */
export const crackedStrengthFactor = (fck: number): number => 0.6 * (1 - fck / 250);

export function strutStrengthSteps(fck: number, annex: Annex): Step[] {
  const nu = { symbol: 'ν', formula: '0.6 (1 − fck/250)', value: crackedStrengthFactor(fck), unit: '' };
  return [...designStrengthSteps(fck, annex), nu];
}

/** The stress that concrete alone carries, which beams and punching share. `rho` is already capped. */
export function concreteShearStress(fck: number, d: number, rho: number, annex: Annex): Computed {
  const k = Math.min(1 + Math.sqrt(200 / d), 2);
  const C = annex.shear.C / annex.gammaC;
  const vmin = annex.shear.vMin * k ** 1.5 * Math.sqrt(fck);
  const vRdc = Math.max(C * k * Math.cbrt(100 * rho * fck), vmin);
  return computed('6.2.2(1)', [
    { symbol: 'k', formula: 'min(1 + √(200/d), 2)', value: k, unit: '' },
    { symbol: 'CRd,c', value: C, unit: '' },
    { symbol: 'vmin', formula: `${annex.shear.vMin} k^1.5 √fck`, value: vmin, unit: 'MPa' },
    { symbol: 'vRd,c', formula: 'max(CRd,c k ∛(100 ρl fck), vmin)', value: vRdc, unit: 'MPa' },
  ]);
}

export function shearWithoutLinks({ fck, bw, d, Asl, sigmaCp }: ShearSection, annex: Annex): Computed {
  requirePositive({ fck, bw, d });
  const rho = Math.min(Asl / (bw * d), 0.02);
  const stress = concreteShearStress(fck, d, rho, annex);
  const sigma = Math.min(sigmaCp, 0.2 * designStrength(fck, annex));
  const VRdc = Math.max(stress.value + annex.shear.k1 * sigma, 0) * bw * d;
  return computed('6.2.2', [
    { symbol: 'fck', value: fck, unit: 'MPa' },
    { symbol: 'bw', value: bw, unit: 'mm' },
    { symbol: 'd', value: d, unit: 'mm' },
    { symbol: 'Asl', value: Asl, unit: 'mm²' },
    { symbol: 'σcp', formula: 'min(NEd/Ac, 0.2 fcd)', value: sigma, unit: 'MPa', note: 'compression positive' },
    { symbol: 'ρl', formula: 'min(Asl / (bw d), 0.02)', value: rho, unit: '' },
    ...stress.steps,
    { symbol: 'VRd,c', formula: `(vRd,c + ${annex.shear.k1} σcp) bw d`, value: VRdc, unit: 'N' },
  ]);
}

/** 6.2.3(1): the lever arm over the effective depth. */
export const LEVER_ARM = 0.9;

function leverArmStep({ z, d }: ShearSection): Step {
  const note = z < LEVER_ARM * d - 1e-6 ? `less than ${LEVER_ARM} d` : `${LEVER_ARM} d`;
  return { symbol: 'z', value: z, unit: 'mm', note };
}

/** `links` is Asw/s in mm²/mm. */
export function linkYield(section: ShearSection, links: number, cotTheta: number, annex: Annex): Computed {
  const { fyk, z } = section;
  const fywd = designYield(fyk, annex);
  return computed('6.2.3(3)', [
    leverArmStep(section),
    { symbol: 'cot θ', value: cotTheta, unit: '' },
    { symbol: 'Asw/s', value: links, unit: 'mm²/mm' },
    { symbol: 'fywd', formula: 'fyk / γs', value: fywd, unit: 'MPa', note: `fyk = ${fyk}, γs = ${annex.gammaS}` },
    { symbol: 'VRd,s', formula: '(Asw/s) z fywd cot θ', value: links * z * fywd * cotTheta, unit: 'N' },
  ]);
}

/** Heavy axial compression uses up the struts; the gain that αcw gives under light compression is for prestress. */
function compressionFactor({ fck, sigmaCp }: ShearSection, annex: Annex): number {
  return clamp(2.5 * (1 - sigmaCp / designStrength(fck, annex)), 0, 1);
}

function strutStrength(section: ShearSection, annex: Annex): number {
  return compressionFactor(section, annex) * crackedStrengthFactor(section.fck) * designStrength(section.fck, annex);
}

export function strutCrushing(section: ShearSection, cotTheta: number, annex: Annex): Computed {
  const { fck, bw, z } = section;
  const VRdmax = (bw * z * strutStrength(section, annex)) / (cotTheta + 1 / cotTheta);
  return computed('6.2.3(3)', [
    { symbol: 'bw', value: bw, unit: 'mm' },
    leverArmStep(section),
    { symbol: 'cot θ', value: cotTheta, unit: '' },
    ...strutStrengthSteps(fck, annex),
    { symbol: 'αcw', formula: 'min(1, 2.5 (1 − σcp/fcd))', value: compressionFactor(section, annex), unit: '' },
    { symbol: 'VRd,max', formula: 'αcw bw z ν fcd / (cot θ + tan θ)', value: VRdmax, unit: 'N' },
  ]);
}

/** The resistance is greatest at the angle where the links yield just as the struts crush. */
export function shearWithLinks(section: ShearSection, links: number, annex: Annex): Computed {
  requirePositive({ links });
  const balance = (section.bw * strutStrength(section, annex)) / (links * designYield(section.fyk, annex));
  const cotTheta = clamp(Math.sqrt(Math.max(balance - 1, 0)), ...annex.cotTheta);
  const yielding = linkYield(section, links, cotTheta, annex);
  const crushing = strutCrushing(section, cotTheta, annex);
  return computed('6.2.3', [
    ...crushing.steps,
    ...yielding.steps.filter((step) => !crushing.steps.some(({ symbol }) => symbol === step.symbol)),
    { symbol: 'VRd', formula: 'min(VRd,s, VRd,max)', value: Math.min(yielding.value, crushing.value), unit: 'N' },
  ]);
}
