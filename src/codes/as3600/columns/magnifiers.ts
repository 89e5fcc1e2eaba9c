// 10.1.2, 10.3 and 10.4: the design moments of a column in one plane. SI, with N* positive in compression.
import type { Step } from '../../../model/calculation.js';
import type { BucklingRestraint, CompressedMember } from '../../compressed-member.js';
import type { AxialLoad, BendingPlane, DesignMoments, Station, StationMoment } from '../../compression-rules.js';
import { MM, MPA } from '../../en1992/units.js';
import { PHI } from '../materials/capacity-factors.js';
import { stressBlock } from '../materials/concrete.js';
import { bracedLength, ownLength, radiusOf } from './effective-length.js';

const LEAST_ECCENTRICITY = 0.05;
const MOST_SWAY = 1.5;
/** The greatest factor on permanent load. With it, a lasting share of the design load never understates βd. */
const PERMANENT_FACTOR = 1.35;
const KILO = 1e3;

export const squashLoad = ({ strengths, area, steelArea }: CompressedMember): number =>
  stressBlock(strengths.concrete / MPA).alpha1 * strengths.concrete * (area - steelArea) + strengths.steel * steelArea;

const isBentBetween = ({ bottom, top, peak }: BendingPlane['moment']): boolean =>
  Math.abs(peak) > 1.001 * Math.max(Math.abs(bottom), Math.abs(top));

/** M1* / M2*, negative in single curvature. */
function endRatio({ moment }: BendingPlane, least: number): number {
  const [M1, M2] = [moment.bottom, moment.top].sort((a, b) => Math.abs(a) - Math.abs(b));
  return Math.abs(M2) <= least || isBentBetween(moment) ? -1 : -M1 / M2;
}

/** Eq. 10.3.1(1). Beyond a `share` of 0.9, αc has no value. */
function shortLimit(share: number, fc: number, ratio: number): number {
  const alphaC = Math.sqrt(share < 0.15 ? 1 / (3.5 * share) : Math.max(2.25 - 2.5 * share, 0));
  return Math.max(25, alphaC * (38 - fc / 15) * (1 + ratio));
}

const magnified = (share: number): number => (share < 1 ? 1 / (1 - share) : Infinity);

/**
 * Eq. 10.4.3(2) gives one δs to the whole frame. The column's `own` value, from Eq. 10.4.3(1), decides only where that
 * of the building is over the limit, or where a part of it is softer.
 */
function swayMagnifier(own: number, { critical }: BucklingRestraint): number {
  if (!critical) return own;
  const [whole, lowest] = [critical.whole, critical.lowest].map((factor) => magnified(1 / factor));
  return Math.min(Math.max(own, Math.min(whole, MOST_SWAY)), lowest);
}

function bucklingOf(member: CompressedMember, load: AxialLoad, plane: BendingPlane, restraint: BucklingRestraint) {
  const { balanced, depth, moment } = plane;
  if (!balanced) throw new RangeError('A buckling load needs the balanced moment of the section');
  const [N, r] = [-load.axial, radiusOf(plane)];
  const least = LEAST_ECCENTRICITY * depth * N;
  const ratio = endRatio(plane, least);
  const [Leb, own] = [bracedLength(restraint), ownLength(restraint)];
  const isSpared = own / r <= 40 && N <= Math.abs(moment.peak) / (2 * depth);
  const betaD = isSpared ? 0 : (load.permanentShare ?? Math.min(1, PERMANENT_FACTOR * load.sustainedShare));
  const EI = (182 * balanced.depth * PHI.compression * balanced.moment) / (1 + betaD);
  const bucklingLoad = (length: number): number => (Math.PI ** 2 * EI) / length ** 2;
  // Its own part of the sums over the storey: with its share of the bracing, and the load that leans on it.
  const inSway = (bucklingLoad(own) + (restraint.bracing?.load ?? 0)) / (1 + (restraint.leaning ?? 0));
  const Le = restraint.braced ? Leb : Math.max(Math.PI * Math.sqrt(EI / inSway), Leb);
  const share = N / (PHI.compression * squashLoad(member));
  const limit = restraint.braced ? shortLimit(share, member.strengths.concrete / MPA, ratio) : 22;
  const [km, Nc] = [Math.max(0.6 - 0.4 * ratio, 0.4), bucklingLoad(Leb)];
  const slender = Le / r > limit;
  const deltaB = !slender ? 1 : N < Nc ? Math.max(km / (1 - N / Nc), 1) : Infinity;
  const ownDeltaS = magnified(N / inSway);
  const deltaS = !slender || restraint.braced ? 1 : swayMagnifier(ownDeltaS, restraint);
  return { r, Le, Leb, ratio, limit, slender, betaD, km, Nc, inSway, deltaB, deltaS, ownDeltaS, balanced };
}

type Buckling = ReturnType<typeof bucklingOf>;

const effectsOf = (member: CompressedMember, load: AxialLoad, plane: BendingPlane): Buckling | undefined =>
  plane.restraint && load.axial < 0 ? bucklingOf(member, load, plane, plane.restraint) : undefined;

/** Between the ends of a short column, the moment that goes with the other plane's is that which km stands for. */
function firstOrderAt({ moment, part = [0, 1] }: BendingPlane, station: Station, slender: boolean): number {
  const atShare = (share: number): number =>
    isBentBetween(moment) && share > 0 && share < 1
      ? moment.peak
      : moment.bottom + share * (moment.top - moment.bottom);
  if (station !== 'middle') return atShare(part[station === 'top' ? 1 : 0]);
  if (slender || isBentBetween(moment)) return moment.peak;
  const [lesser, greater] = part.map(atShare).sort((a, b) => Math.abs(a) - Math.abs(b));
  return Math.sign(greater) * Math.max(Math.abs(0.6 * greater + 0.4 * lesser), 0.4 * Math.abs(greater));
}

/** A frame that sways by more than the standard allows has no design moment. */
function magnifierAt(effects: Buckling | undefined, station: Station): number {
  if (!effects) return 1;
  if (effects.deltaS > MOST_SWAY) return Infinity;
  return station === 'middle' ? Math.max(effects.deltaB, effects.deltaS) : effects.deltaS;
}

const leastMoment = ({ axial }: AxialLoad, { depth }: BendingPlane): number =>
  LEAST_ECCENTRICITY * depth * Math.max(-axial, 0);

/** The least moment acts about both axes at once, and either way. */
function stationMoment(
  load: AxialLoad,
  plane: BendingPlane,
  effects: Buckling | undefined,
  at: Station,
): StationMoment {
  const [own, least] = [firstOrderAt(plane, at, effects?.slender ?? false), leastMoment(load, plane)];
  const firstOrder = Math.abs(own) < least ? 0 : own;
  const added = magnifierAt(effects, at) * Math.max(Math.abs(own), least) - Math.abs(firstOrder);
  return { firstOrder, leading: added, accompanying: added };
}

export function designMoments(member: CompressedMember, load: AxialLoad, plane: BendingPlane): DesignMoments {
  const effects = effectsOf(member, load, plane);
  return {
    slender: effects?.slender ?? false,
    bottom: stationMoment(load, plane, effects, 'bottom'),
    middle: stationMoment(load, plane, effects, 'middle'),
    top: stationMoment(load, plane, effects, 'top'),
  };
}

const number = (symbol: string, value: number, formula?: string, note?: string): Step => ({
  symbol,
  formula,
  value,
  unit: '',
  note,
});

function bucklingSteps(effects: Buckling, restraint: BucklingRestraint): Step[] {
  const { r, Le, Leb, ratio, limit, slender, betaD, km, Nc, inSway, deltaB, deltaS, ownDeltaS, balanced } = effects;
  const { braced, clearLength, effectiveLength, critical } = restraint;
  const origin = effectiveLength === undefined ? 'from the stiffness of its ends' : 'given';
  const slenderness = [
    { symbol: 'Lu', value: clearLength / MM, unit: 'mm' },
    { symbol: 'Le', value: Le / MM, unit: 'mm', note: `${braced ? 'braced' : 'unbraced'}, ${origin}` },
    { symbol: 'r', value: r / MM, unit: 'mm' },
    number('M1*/M2*', ratio, undefined, 'negative in single curvature'),
    number('(Le/r)lim', limit, braced ? "max(25, αc (38 − f'c/15) (1 + M1*/M2*))" : undefined),
    number('Le/r', Le / r, undefined, slender ? 'slender' : 'short'),
  ];
  if (!slender) return slenderness;
  const limited = `at most ${MOST_SWAY}${deltaS > MOST_SWAY ? '; not met' : ''}`;
  const byFrame = (factor: number): Step[] => [
    number('λ', factor, 'αs λuc / (1 + βd)', 'of the frame, with 0.4 Ec If, 0.8 Ec Ic and βd = 1'),
    number('δs', deltaS, deltaS === MOST_SWAY ? `min(1 / (1 − 1/λ), ${MOST_SWAY})` : '1 / (1 − 1/λ)', limited),
  ];
  const swaying = [
    { symbol: 'ΣNc', value: inSway / KILO, unit: 'kN', note: 'its own in sway, with its share of the bracing' },
    ...(critical && deltaS !== ownDeltaS
      ? byFrame(deltaS < ownDeltaS ? critical.lowest : critical.whole)
      : [number('δs', deltaS, '1 / (1 − N* / ΣNc)', limited)]),
  ];
  return [
    ...slenderness,
    number('βd', betaD, 'G / (G + Q)'),
    { symbol: 'do', value: balanced.depth / MM, unit: 'mm' },
    { symbol: 'Mc', value: balanced.moment / KILO, unit: 'kNm', note: 'with ku = 0.545' },
    ...(braced ? [] : [{ symbol: 'Le,b', value: Leb / MM, unit: 'mm', note: 'as if braced, for Nc' }]),
    { symbol: 'Nc', formula: '(π² / Le²) 182 do 0.6 Mc / (1 + βd)', value: Nc / KILO, unit: 'kN' },
    number('km', km, 'max(0.6 − 0.4 M1*/M2*, 0.4)'),
    number('δb', deltaB, 'max(km / (1 − N*/Nc), 1)'),
    ...(braced ? [] : swaying),
  ];
}

export function momentSteps(member: CompressedMember, load: AxialLoad, plane: BendingPlane, at: Station): Step[] {
  const effects = effectsOf(member, load, plane);
  const { firstOrder, leading } = stationMoment(load, plane, effects, at);
  const own = Math.abs(firstOrderAt(plane, at, effects?.slender ?? false));
  const [between, atEnds] = plane.restraint?.braced ? ['δb ', ''] : ['max(δb, δs) ', 'δs '];
  const formula = `${!effects?.slender ? '' : at === 'middle' ? between : atEnds}max(M0*, M*min)`;
  return [
    { symbol: 'D', value: plane.depth / MM, unit: 'mm' },
    { symbol: 'M0*', value: own / KILO, unit: 'kNm', note: 'first order' },
    { symbol: 'M*min', formula: '0.05 D N*', value: leastMoment(load, plane) / KILO, unit: 'kNm' },
    ...(effects && plane.restraint ? bucklingSteps(effects, plane.restraint) : []),
    { symbol: 'M*', formula, value: (Math.abs(firstOrder) + leading) / KILO, unit: 'kNm' },
  ];
}
