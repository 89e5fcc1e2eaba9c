// Imperfection (5.2), slenderness (5.8.3), nominal curvature (5.8.8) and minimum eccentricity (6.1(4)), in N, mm and MPa.

import { clamp } from '../../../geometry/vector.js';
import type { Station, StationMoment } from '../../compression-rules.js';
import type { Annex } from '../annex.js';
import { heightReduction } from '../imperfection.js';
import { designStrength, designYield, STEEL_MODULUS, secantModulus } from '../materials.js';
import { effectiveLength, type HeldLength, isPropped } from './effective-length.js';
import { type Magnifier, magnifier } from './second-order.js';

export interface LoadedMember {
  readonly fck: number;
  readonly fyk: number;
  readonly Ac: number;
  readonly As: number;
  /** Positive in compression. */
  readonly NEd: number;
  readonly phi: number;
  /** M0Eqp / M0Ed. */
  readonly sustained: number;
}

export interface LoadedPlane {
  readonly h: number;
  readonly i: number;
  readonly is: number;
  readonly held: HeldLength | undefined;
  readonly bottom: number;
  readonly top: number;
  readonly peak: number;
  /** The shares of the length, from the bottom, that stand for its ends. */
  readonly part?: readonly [number, number];
  /** The section's own, where it was found. */
  readonly curvature?: { readonly leading: number; readonly accompanying: number };
}

interface RelativeValues {
  readonly n: number;
  readonly omega: number;
  readonly phiEf: number;
}

export interface Buckling {
  readonly alphaH: number;
  readonly appliedLean?: number;
  readonly ei: number;
  readonly lambda: number;
  readonly rm: number;
  readonly lambdaLim: number;
  readonly d: number;
  readonly Kr: number;
  readonly Kphi: number;
  readonly curvature: number;
  readonly c: number;
  /** Zero within the slenderness limit. */
  readonly e2: number;
  readonly l0: number;
  /** Under the method of nominal stiffness. */
  readonly magnified?: Magnifier;
}

const N_BAL = 0.4;
export const GAMMA_CE = 1.2;

export const minimumEccentricity = (h: number): number => Math.max(h / 30, 20);

export function relativeValues({ fck, fyk, Ac, As, NEd, phi, sustained }: LoadedMember, annex: Annex): RelativeValues {
  const squash = Ac * designStrength(fck, annex);
  return { n: NEd / squash, omega: (As * designYield(fyk, annex)) / squash, phiEf: phi * clamp(sustained, 0, 1) };
}

/** (5.21), with k2 from (5.25), which needs no slenderness. */
export function nominalStiffness(member: LoadedMember, { i, is }: LoadedPlane, { n, phiEf }: RelativeValues): number {
  const Kc = (Math.sqrt(member.fck / 20) * Math.min(0.3 * n, 0.2)) / (1 + phiEf);
  return (Kc * secantModulus(member.fck) * member.Ac * i * i) / GAMMA_CE + STEEL_MODULUS * member.As * is * is;
}

const largerEnd = ({ bottom, top }: LoadedPlane): number => (Math.abs(top) >= Math.abs(bottom) ? top : bottom);
const smallerEnd = ({ bottom, top }: LoadedPlane): number => (Math.abs(top) >= Math.abs(bottom) ? bottom : top);

/** Whether the end moments describe the member: no load between its ends gives a larger moment. */
export function isEndLoaded(plane: LoadedPlane): boolean {
  return plane.held !== undefined && Math.abs(plane.peak) <= 1.001 * Math.abs(largerEnd(plane));
}

/**
 * 5.2(7) gives a swaying member its lean as an eccentricity or as a force, and not as both. One that bracing props
 * can still bow between its ends.
 */
function imperfection(thetaI: number, l0: number, held: HeldLength): number {
  if (!held.appliedLean || l0 === Infinity) return (thetaI * l0) / 2;
  return Math.max((thetaI - held.appliedLean) * l0, isPropped(held) ? thetaI * Math.min(l0, held.l) : 0) / 2;
}

/** Undefined where nothing can buckle: in tension, or at a section that is held. */
export function buckling(member: LoadedMember, plane: LoadedPlane, annex: Annex): Buckling | undefined {
  const { held, h, i, is } = plane;
  if (!held || member.NEd <= 0) return undefined;
  const relative = relativeValues(member, annex);
  const { n, omega, phiEf } = relative;
  const l0 = effectiveLength(held, isPropped(held) ? nominalStiffness(member, plane, relative) : 0);
  const alphaH = heightReduction(held.l / 1000);
  const ei = imperfection(annex.compression.theta0 * alphaH, l0, held);

  const M02 = largerEnd(plane);
  const byEndMoments = held.braced && isEndLoaded(plane) && Math.abs(M02) > member.NEd * ei;
  const rm = byEndMoments ? smallerEnd(plane) / M02 : 1;
  const lambda = l0 / i;
  const lambdaLim = (annex.compression.slenderness * Math.sqrt((1 + 2 * omega) / n) * (1.7 - rm)) / (1 + 0.2 * phiEf);

  const d = h / 2 + is;
  const Kr = clamp((1 + omega - n) / (1 + omega - N_BAL), 0, 1);
  const Kphi = Math.max(1 + (0.35 + member.fck / 200 - lambda / 150) * phiEf, 1);
  const curvature = (Kr * Kphi * designYield(member.fyk, annex)) / (STEEL_MODULUS * 0.45 * d);
  // 5.8.8.2(4) gives 10 in general and 8 for a constant moment. Passing smoothly between them avoids a jump.
  const c = byEndMoments ? clamp(10 - 4 * rm, 8, 10) : 10;
  const e2 = lambda > lambdaLim ? (curvature * l0 * l0) / c : 0;
  const isMagnified = annex.works.secondOrder === 'nominal-stiffness' && lambda > lambdaLim;
  const magnified = isMagnified ? magnifier({ ...member, n, phiEf, i, is, l0 }, annex) : undefined;
  const { appliedLean } = held;
  return { alphaH, appliedLean, ei, lambda, rm, lambdaLim, d, Kr, Kphi, curvature, c, e2, l0, magnified };
}

/** Between the ends this is the equivalent moment (5.32), where that applies. */
export function firstOrderMoment(plane: LoadedPlane, station: Station): number {
  if (station !== 'middle' && plane.part && isEndLoaded(plane))
    return plane.bottom + (plane.top - plane.bottom) * plane.part[station === 'top' ? 1 : 0];
  if (station === 'bottom') return plane.bottom;
  if (station === 'top') return plane.top;
  if (!isEndLoaded(plane)) return plane.peak;
  const M02 = largerEnd(plane);
  return M02 === 0 ? 0 : M02 * Math.max(0.6 + (0.4 * smallerEnd(plane)) / M02, 0.4);
}

/** A braced member deflects between its ends, and half of that is taken at the lesser end; sway bends the ends. */
export function secondOrderShare(plane: LoadedPlane, station: Station): number {
  if (station === 'middle' || !plane.held?.braced) return 1;
  const isLarger = (station === 'top') === Math.abs(plane.top) >= Math.abs(plane.bottom);
  return isLarger ? 0 : 0.5;
}

/** By the chosen method, with the imperfection in this plane or in the other. */
export function secondOrderMoment(
  NEd: number,
  plane: LoadedPlane,
  effects: Buckling,
  station: Station,
  role: 'leading' | 'accompanying',
): number {
  const share = secondOrderShare(plane, station);
  if (share === 0 || !(effects.lambda > effects.lambdaLim)) return 0;
  const { magnified, ei, e2, l0, c } = effects;
  if (!magnified) return share * NEd * (plane.curvature ? (plane.curvature[role] * l0 * l0) / c : e2);
  if (magnified.gain === Infinity) return Infinity;
  const M0 = Math.abs(firstOrderMoment(plane, share === 1 ? station : 'middle'));
  return share * magnified.gain * (role === 'leading' ? M0 + NEd * ei : M0);
}

/** 5.8.9(2): the imperfection acts in one plane at a time. */
export function stationMoment(
  NEd: number,
  plane: LoadedPlane,
  effects: Buckling | undefined,
  station: Station,
): StationMoment {
  const M0 = firstOrderMoment(plane, station);
  const N = Math.max(NEd, 0);
  const M2 = effects ? secondOrderMoment(N, plane, effects, station, 'leading') : 0;
  const leading = Math.max(N * (effects?.ei ?? 0) + M2, N * minimumEccentricity(plane.h) - Math.abs(M0));
  return {
    firstOrder: M0,
    leading,
    accompanying: effects ? secondOrderMoment(N, plane, effects, station, 'accompanying') : 0,
  };
}
