// 3.6 to 3.8: mean curvature, plastic rotation and torsional stiffness.
import type { Computed } from '../../model/calculation.js';
import type { TorsionState } from '../../model/material-model-settings.js';
import { type BarSteel, Es, hardeningOf } from './bars.js';
import { computed, given, line, OutOfRange, requireWithin } from './working.js';

/** βb = β1 β2. */
export const bondFactor = (lasting: boolean, ribbed = true): number => (ribbed ? 1 : 0.5) * (lasting ? 0.5 : 0.8);

/** (3.6-2b) in simple bending, as the share of the way from state I to state II. Cracking counts from √βb Mr. */
export const crackedShare = (Mr: number, M: number, betaB: number): number =>
  M > 0 ? Math.max(1 - betaB * (Mr / M) ** 2, 0) : 0;

/** A section under a constant axial force. */
export interface BentSection {
  readonly Mr: number;
  readonly betaB: number;
  /** The curvatures of state I, and of state II with bare bars. */
  uncracked(M: number): number;
  cracked(M: number): number;
  /** The greatest moment of state II: My, or less where the concrete crushes first. */
  readonly My: number;
  /** Where it is known, and lies beyond yield. */
  readonly ultimate?: { readonly Mu: number; readonly curvature: number };
}

export function meanCurvature(section: BentSection, M: number): Computed {
  const { Mr, betaB, My, ultimate } = section;
  requireWithin('3.6', 'The moment', M / 1e6, [0, (ultimate?.Mu ?? My) / 1e6], 'kNm');
  const reached = Math.min(M, My);
  const [first, second, jump] = [
    section.uncracked(reached),
    section.cracked(reached),
    section.cracked(Mr) - section.uncracked(Mr),
  ];
  const mean = reached > 0 ? Math.max(second - (jump * betaB * Mr) / reached, first) : first;
  const steps = [
    given('M', M, 'N·mm'),
    line('βb', 'β1 β2', betaB),
    line('1/r1', 'the curvature when uncracked', first, '1/mm'),
    line('1/r2', 'the curvature with bare bars', second, '1/mm', M > My ? 'at yield' : undefined),
    line('Δκ', '1/r2 − 1/r1, under Mr', jump, '1/mm'),
  ];
  if (!ultimate || M <= My)
    return computed('(3.6-2)', [...steps, line('1/r', 'max(1/r2 − Δκ βb Mr/M, 1/r1)', mean, '1/mm')]);
  const K = (ultimate.Mu - My) / (ultimate.curvature - second);
  return computed('(3.6-2c)', [
    ...steps,
    line('KIII', '(Mu − My) / (1/ru − 1/r2)', K, 'N·mm²'),
    line('1/r', '1/r2 − Δκ βb Mr/My + (M − My) / (2 KIII)', mean + (M - My) / (2 * K), '1/mm'),
  ]);
}

/** A brief load on top of one that has crept. */
export const reloadedCurvature = (crept: number, whole: number, fresh: number): Computed =>
  computed('(3.6-5)', [
    given('κg', crept, '1/mm', 'lasting, under the permanent moment'),
    given('κ0,gq', whole, '1/mm', 'at once, under the whole moment'),
    given('κ0,g', fresh, '1/mm', 'at once, under the permanent moment'),
    line('κgq', 'κg + κ0,gq − κ0,g', crept + whole - fresh, '1/mm'),
  ]);

/** A hinge over a support, where the force in the bars falls in a straight line to each point of zero moment. */
interface Hinge {
  readonly steel: BarSteel;
  readonly delta: number;
  readonly d: number;
  /** At failure: the depth of the compression zone, and the strain of the bare bars. */
  readonly x: number;
  readonly epsS: number;
  /** In the bars at the first crack, with the lower tensile strength. */
  readonly sigmaSr: number;
  /** l*, between the points of zero moment. */
  readonly length: number;
  /** How far shear cracks shift the force to each side. */
  readonly shift: number;
}

/** (3.7-2), integrated, in radians. */
export function plasticRotation({ steel, delta, d, x, epsS, sigmaSr, length, shift }: Hinge): Computed {
  const plastic = epsS - steel.fyk / Es;
  if (plastic <= 0) throw new OutOfRange('3.7', 'The concrete crushes before the bars yield, so no hinge forms.');
  if (sigmaSr >= steel.fyk)
    throw new OutOfRange('3.7', 'The bars yield at the first crack, so the hinge cannot spread.');
  const peak = steel.fyk + hardeningOf(steel) * plastic;
  const lpl = length * (1 - steel.fyk / peak);
  const theta = (delta * (1 - sigmaSr / steel.fyk) * plastic * (lpl / 2 + 2 * shift)) / (d - x);
  return computed('(3.7-2)', [
    given('l*', length, 'mm'),
    given('al', shift, 'mm'),
    given('δ', delta),
    given('σsr1', sigmaSr, 'MPa', 'at the first crack, with fctk,min'),
    given('x', x, 'mm', 'at failure'),
    given('εs2', epsS, '', 'at failure'),
    given('σs', peak, 'MPa', 'at failure'),
    line('lpl', 'l* (1 − fyk/σs)', lpl, 'mm'),
    line('θpl', 'δ (1 − σsr1/fyk) (εs2 − εsy) (lpl/2 + 2 al) / (d − x)', theta, 'rad'),
  ]);
}

/** A rotation that is read from Fig. 3.7.2, which is drawn for l* of six depths. */
export const rotationForSlenderness = (charted: number, length: number, d: number): Computed =>
  computed('3.7', [
    given('θ6', charted, 'rad', 'read from Fig. 3.7.2'),
    line(
      'θpl,6',
      'θ6 √(l* / (6 d))',
      charted * Math.sqrt(length / (6 * d)),
      'rad',
      'form not confirmed against a legible copy',
    ),
  ]);

/** (3.8-1) to (3.8-3): K = factor Ec C / (1 + creep φ). They do not hold for hollow boxes. */
export const TORSION: Readonly<Record<TorsionState, { symbol: string; factor: number; creep: number }>> = {
  uncracked: { symbol: 'KI', factor: 0.3, creep: 1 },
  'bending-cracks': { symbol: 'KII', factor: 0.1, creep: 0.3 },
  'torsion-cracks': { symbol: 'KIII', factor: 0.05, creep: 0.3 },
};

export function torsionalStiffness(state: TorsionState, Ec: number, C: number, phi: number): Computed {
  const { symbol, factor, creep } = TORSION[state];
  return computed('3.8', [
    line(symbol, `${factor} Ec C / (1 + ${creep} φ)`, (factor * Ec * C) / (1 + creep * phi), 'N·mm²'),
  ]);
}
