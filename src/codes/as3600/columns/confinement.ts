// 10.7.3: the ties that confine the core of a column over 50 MPa, in mm and MPa.
import { findRoot } from '../../../sections/root.js';

interface Core {
  readonly fc: number;
  readonly fsy: number;
  /** Of one leg of a tie. */
  readonly Ab: number;
  /** Between the centre lines of the outer ties; both are the diameter of a round core. */
  readonly bc: number;
  readonly dc: number;
  readonly round: boolean;
  /** The number of bars that ties hold, and their diameter. */
  readonly n: number;
  readonly db: number;
  /** Of all the ties of one set. */
  readonly tieLength: number;
}

/** Eq. 10.7.3.1(1) and (2). Each share is of a design strength; `ofConcrete` is N* over φ f'c Ag. */
export const needsConfinement = (ofSquash: number, ofConcrete: number, ofMoment: number): boolean =>
  ofSquash >= 0.75 || (ofConcrete >= 0.3 && ofMoment >= 0.6);

/** fr.eff of Eq. 10.7.3.3(5), with ties at a pitch `s`. */
export function confiningPressure({ fsy, Ab, bc, dc, round, n, db, tieLength }: Core, s: number): number {
  const Ac = (round ? Math.PI / 4 : 1) * bc * dc;
  const w = (2 * (bc + dc)) / n - db;
  const inPlan = round ? 1 : Math.max(1 - (n * w * w) / (6 * Ac), 0);
  const ke = inPlan * Math.max(1 - s / (2 * bc), 0) * Math.max(1 - s / (2 * dc), 0);
  return (0.5 * ke * Ab * (round ? Math.PI * bc : tieLength) * fsy) / (Ac * s);
}

/** 10.7.3.4 */
export const deemedSpacing = ({ fc, fsy, Ab, bc, dc, round, n }: Core): number =>
  round ? (100 * Ab * fsy) / (bc * fc) : (15 * n * Ab * fsy) / (fc * Math.sqrt(bc * dc));

/** The widest pitch that gives 0.01 f'c, by either clause. */
export function confiningSpacing(core: Core): number {
  const search = { guess: 100, step: 50, low: 1, high: 2 * core.bc, tolerance: 1e-6 };
  const calculated = findRoot((s) => 0.01 * core.fc - confiningPressure(core, s), search);
  return Math.max(deemedSpacing(core), calculated || 0);
}
