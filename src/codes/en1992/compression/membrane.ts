// Annex F with struts at 45°, in MPa. Each cut knows only its own normal stress, and this angle suits them all.
import type { Computed } from '../../../model/calculation.js';
import type { Annex } from '../annex.js';
import { designStrength, designYield } from '../materials.js';
import { crackedStrengthFactor, strutStrengthSteps } from '../shear.js';
import { computed } from '../working.js';

export interface Membrane {
  readonly fck: number;
  readonly fyk: number;
  /** Of the bars that cross the cut. */
  readonly rho: number;
  /** Positive in compression. */
  readonly sigma: number;
  readonly tau: number;
}

const strutShare = ({ fck, tau }: Membrane, annex: Annex): number =>
  (2 * Math.abs(tau)) / (crackedStrengthFactor(fck) * designStrength(fck, annex));

const squashShare = ({ fck, fyk, rho, sigma }: Membrane, annex: Annex): number =>
  Math.max(sigma, 0) / (designStrength(fck, annex) + rho * designYield(fyk, annex));

/** The second term is (6.11.cN), αcw = 2.5 (1 − σcp/fcd), rearranged: heavy compression uses up the struts. */
export function crushingRatio(membrane: Membrane, annex: Annex): number {
  const struts = strutShare(membrane, annex);
  return Math.max(struts, 0.4 * struts + squashShare(membrane, annex));
}

export function crushingWorking(membrane: Membrane, annex: Annex): Computed {
  const { fck, fyk, rho, sigma, tau } = membrane;
  return computed('F.1', [
    { symbol: 'τEd', value: Math.abs(tau), unit: 'MPa' },
    { symbol: 'σEd', value: sigma, unit: 'MPa', note: 'compression positive' },
    { symbol: 'ρ', value: rho, unit: '' },
    { symbol: 'fyd', value: designYield(fyk, annex), unit: 'MPa' },
    ...strutStrengthSteps(fck, annex),
    { symbol: 'ηv', formula: '2 τEd / (ν fcd)', value: strutShare(membrane, annex), unit: '', note: 'struts at 45°' },
    { symbol: 'ηn', formula: 'max(σEd, 0) / (fcd + ρ fyd)', value: squashShare(membrane, annex), unit: '' },
    {
      symbol: 'η',
      formula: 'max(ηv, 0.4 ηv + ηn)',
      value: crushingRatio(membrane, annex),
      unit: '',
      note: 'the second term is αcw of 6.2.3(3)',
    },
  ]);
}
