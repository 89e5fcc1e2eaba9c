// 3.9 and 3.10: shear across a joint or a crack, by friction and by dowels. Compression is positive.
import type { Computed } from '../../model/calculation.js';
import { findRoot } from '../../sections/root.js';
import { computed, given, line, OutOfRange, requireWithin } from './working.js';

/** mm: the slip at which a rough joint gives all its friction. */
export const ROUGH_SLIP = 2;

const requirePressure = (pressure: number): void => {
  if (pressure < 0) throw new OutOfRange('3.9.2', 'The joint is pulled open, so it has no friction.');
};

/** τfu,d. */
export function smoothFriction(sigma: number, fcd: number): Computed {
  requirePressure(sigma);
  requireWithin('3.9.2.1', 'The pressure on the joint', sigma, [0, fcd], 'MPa');
  return computed('3.9.2.1', [
    given('σcd', sigma, 'MPa'),
    line('su', '0.15 √σcd', 0.15 * Math.sqrt(sigma), 'mm'),
    line('τsup', '0.60 σcd', 0.6 * sigma, 'MPa', 'where friction is unfavourable'),
    line('τfu,d', '0.40 σcd', 0.4 * sigma, 'MPa'),
  ]);
}

interface RoughJoint {
  readonly fck: number;
  readonly fcd: number;
  readonly fyd: number;
  readonly sigma: number;
  /** Of the bars that cross it at right angles. */
  readonly rho: number;
}

/** τfu,d. */
export function roughFriction({ fck, fcd, fyd, sigma, rho }: RoughJoint): Computed {
  requireWithin('3.9.2.2', 'The strength of the concrete', fck, [12, 65], 'MPa');
  const clamping = sigma + rho * fyd;
  requirePressure(clamping);
  requireWithin('3.9.2.2', "The pressure, with the bars' clamping,", clamping, [0, fcd], 'MPa');
  const base = Math.cbrt(fcd ** 2 * clamping);
  return computed('3.9.2.2', [
    given('σcd', sigma, 'MPa'),
    given('ρ', rho),
    given('su', ROUGH_SLIP, 'mm'),
    line('τsup', '0.65 fcd^(2/3) (σcd + ρ fyd)^(1/3)', 0.65 * base, 'MPa', 'where friction is unfavourable'),
    line(
      'τfu,d',
      '0.40 fcd^(2/3) (σcd + ρ fyd)^(1/3)',
      0.4 * base,
      'MPa',
      'from small specimens; too high for a large joint',
    ),
  ]);
}

/** What a rough joint carries at a slip `s`, and how far it opens. (3.9-5) passes 1 just short of 2 mm, and is held there. */
export function mobilizedFriction(strength: number, s: number): Computed {
  requireWithin('3.9.2.2', 'The slip', s, [0, ROUGH_SLIP], 'mm');
  const search = { guess: 0.75, step: 0.25, low: 0.5, high: 2, tolerance: 1e-10 };
  const share =
    s <= 0.1
      ? 5 * s
      : Math.min(
          findRoot((r) => r ** 4 - 0.5 * r ** 3 - (0.3 * s - 0.03), search),
          1,
        );
  return computed('(3.9-4) to (3.9-6)', [
    given('s', s, 'mm'),
    line('w', '0.6 s^(2/3)', 0.6 * s ** (2 / 3), 'mm'),
    line('r', s <= 0.1 ? '5 s' : 'the root of r⁴ − 0.5 r³ = 0.3 s − 0.03, up to 1', share),
    line('τf', 'r τfu,d', share * strength, 'MPa'),
  ]);
}

interface Dowel {
  readonly diameter: number;
  /** From the face of the concrete to the load. */
  readonly e: number;
  /** Axial, at the same time. */
  readonly sigmaS: number;
  readonly fcd: number;
  readonly fyd: number;
  /** It was cast in, and has the covers of Fig. 3.10.1. */
  readonly wellCovered: boolean;
}

const GAMMA_RD = 1.3;

/** Fud. */
export function dowelStrength({ diameter, e, sigmaS, fcd, fyd, wellCovered }: Dowel): Computed {
  if (!wellCovered) {
    throw new OutOfRange(
      '3.10',
      'A dowel counts only if it is cast in with the covers of Fig. 3.10.1. Confirm that with wellCovered.',
    );
  }
  requireWithin('3.10', 'The axial stress in the dowel', Math.abs(sigmaS), [0, fyd], 'MPa');
  const [zeta, eps] = [sigmaS / fyd, 3 * (e / diameter) * Math.sqrt(fcd / fyd)];
  const byConcrete =
    (1.3 / GAMMA_RD) * diameter ** 2 * (Math.hypot(1, 1.3 * eps) - 1.3 * eps) * Math.sqrt(fcd * fyd * (1 - zeta ** 2));
  const bySteel = (((Math.PI * diameter ** 2) / 4) * fyd) / Math.sqrt(3);
  return computed('(3.10-1)', [
    given('Ø', diameter, 'mm'),
    given('e', e, 'mm'),
    given('γRd', GAMMA_RD),
    line('ζ', 'σs / fyd', zeta),
    line('ε', '3 (e/Ø) √(fcd/fyd)', eps),
    line('su', '0.10 Ø', 0.1 * diameter, 'mm', 'the slip that it needs'),
    line('Fc', '(1.30/γRd) Ø² (√(1 + (1.3 ε)²) − 1.3 ε) √(fcd fyd (1 − ζ²))', byConcrete, 'N'),
    line('Fud', 'min(Fc, As fyd / √3)', Math.min(byConcrete, bySteel), 'N'),
  ]);
}
