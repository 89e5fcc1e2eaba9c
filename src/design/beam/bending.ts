// Bending with axial force and lateral moment, at constant eccentricity on the section's failure surface.
import type { Worked } from '../../codes/concrete-code.js';
import { remembered } from '../../model/remembered.js';
import { designRay, tieStress } from '../factored.js';
import { type MainBars, placedBars } from './face-bars.js';
import { onceForBars } from './for-bars.js';
import {
  FACES,
  type Face,
  opposite,
  pureBending,
  senseOf,
  type UltimateSection,
  ultimateSection,
} from './reinforced-section.js';
import { isStrut, type Span, type Station } from './span.js';
import { needsLeastTorsionSteel, needsTorsionSteel, tubeOf, webOf } from './truss-web.js';

export interface BentSpan {
  readonly span: Span;
  readonly bars: MainBars;
  readonly section: UltimateSection;
  /** The faces whose bars count in compression. */
  readonly compressed: readonly Face[];
  readonly strut: number;
  /** The longitudinal tension that a unit torque causes. */
  readonly tensionPerTorque: number;
  /** That which goes with the least links of a twisted span. */
  readonly leastTension?: Worked;
  /** How far the moment diagram moves along the span. */
  readonly shift: Worked;
  /** At a simple support, where that is more. */
  readonly endShift?: Worked;
}

export function sectionOf({ resisting, context }: Span, bars: MainBars, compressed: readonly Face[]): UltimateSection {
  const loose = FACES.filter((face) => !compressed.includes(face));
  return ultimateSection(resisting, placedBars(bars, compressed), context, placedBars(bars, loose));
}

/** Whether failure in pure bending that stretches `face` comes with too deep a neutral axis. */
export function isBrittle({ span, bars, section }: Pick<BentSpan, 'span' | 'bars' | 'section'>, face: Face): boolean {
  const limit = span.context.code.bending.neutralAxisLimit(span.context.strengths.concrete);
  return pureBending(section, span.concrete, face).neutralAxis > limit * bars[face].effectiveDepth;
}

/** Bars that count in compression need close links, so they count only where the concrete needs their help. */
export const compressedFaces = onceForBars((span, bars): readonly Face[] => {
  if (isStrut(span)) return FACES;
  const section = sectionOf(span, bars, []);
  return span.stretched.filter((face) => isBrittle({ span, bars, section }, face)).map(opposite);
});

const bentSpans = onceForBars((span, bars) => remembered((strut: number) => bend(span, bars, strut)));

export const bentSpan = (span: Span, bars: MainBars, strut: number): BentSpan => bentSpans(span, bars)(strut);

function bend(span: Span, bars: MainBars, strut: number): BentSpan {
  const compressed = compressedFaces(span, bars);
  const section = sectionOf(span, bars, compressed);
  const { shear, torsion, beams } = span.context.code;
  const tensionPerTorque =
    needsTorsionSteel(span, bars) === false ? 0 : torsion.longitudinalForce(tubeOf(span, bars), 1, strut).value;
  const web = webOf(span, bars);
  const unaided = shear.withoutLinks(web).value;
  const needsLinks = span.stations.some(({ forces }) => Math.abs(forces.shear) > unaided);
  const shift = beams.shift(web, strut, needsLinks);
  const atEnd = beams.shiftAtSimpleEnd?.(web, strut);
  const endShift = atEnd && atEnd.value > shift.value ? atEnd : undefined;
  const leastTension = needsLeastTorsionSteel(span, bars)
    ? torsion.leastTension?.(tubeOf(span, bars), web.width)
    : undefined;
  return { span, bars, section, compressed, strut, tensionPerTorque, leastTension, shift, endShift };
}

/** An end is simply supported while its moment is under this share of what the shear adds there. */
const SIMPLE_END = 0.3;

export function shiftAt({ span, shift, endShift }: BentSpan, { position, forces, peak }: Station): Worked {
  if (!endShift || peak < 0) return shift;
  const { positions, ends, wholeRange = [positions[0], positions[positions.length - 1]] } = span.demand;
  const end = ends[wholeRange.indexOf(position)];
  const isHeld = end === 'supported' || end === 'hung';
  return isHeld && forces.moment < SIMPLE_END * endShift.value * Math.abs(forces.shear) ? endShift : shift;
}

/** The moment that the chords carry: shear adds to it, up to the largest moment of its sign. */
export function shiftedMoment(bent: BentSpan, station: Station): number {
  const [{ forces, peak }, shift] = [station, shiftAt(bent, station)];
  return (
    Math.sign(peak) *
    Math.min(Math.abs(forces.moment) + shift.value * Math.abs(forces.shear), station.nearPeak ?? Math.abs(peak))
  );
}

/** What torsion puts in all the longitudinal bars together. */
export const torsionPull = ({ tensionPerTorque, leastTension }: BentSpan, { forces }: Station): number =>
  Math.max(tensionPerTorque * Math.abs(forces.torsion), forces.leftOut ? 0 : (leastTension?.value ?? 0));

export const axialAt = (bent: BentSpan, station: Station): number => station.forces.axial + torsionPull(bent, station);

/** Roughly, the tension in the bars of one face. A deep beam's lever arm makes it exact. */
export function chordForce(bent: BentSpan, station: Station, face: Face): number {
  const leverArm = Math.min(bent.span.leverArm?.value ?? Infinity, bent.bars[face].effectiveDepth);
  return (senseOf(face) * shiftedMoment(bent, station)) / leverArm + axialAt(bent, station) / 2;
}

function usage(section: UltimateSection, axial: number, lateral: number, moment: number): number {
  if (axial === 0 && lateral === 0 && moment === 0) return 0;
  return 1 / (designRay(section, section.laws, { axial, moment: [lateral, moment] })?.factor ?? 0);
}

export const usageAt = (bent: BentSpan, station: Station): number =>
  usage(bent.section, axialAt(bent, station), station.forces.lateralMoment, shiftedMoment(bent, station));

/** Utilization under one force alone, which is linear in that force on each side of zero. */
function alone(usageOfUnit: (sign: number) => number): (force: number) => number {
  const known: (number | undefined)[] = [];
  return (force) => {
    if (force === 0) return 0;
    const side = Number(force > 0);
    known[side] ??= usageOfUnit(Math.sign(force));
    return Math.abs(force) * known[side];
  };
}

const isMoreBent = ({ stations }: Span, first: number, second: number): boolean =>
  Math.abs(stations[first].forces.moment) > Math.abs(stations[second].forces.moment);

interface WorstBending {
  readonly station: Station;
  readonly utilization: number;
  /** The face whose tie governs a deep beam. */
  readonly tie?: Face;
}

/**
 * The failure surface is convex, so a station's utilization is at most the sum of those of its three forces alone.
 * Likewise it is at most that of a solved station, scaled, plus those of what differs. Stations are solved in order of
 * that bound, until none that is left could be worse.
 */
function worstOnSurface(bent: BentSpan): WorstBending {
  const { section, span } = bent;
  // A capacity factor that falls with compression dents the surface, so the bound allows for more.
  const dent = section.laws.capacityFactor ? 2 : 1;
  const axial = alone((sign) => (sign < 0 ? dent : 1) * usage(section, sign, 0, 0));
  const lateral = alone((sign) => usage(section, 0, sign, 0));
  const upright = alone((sign) => usage(section, 0, 0, sign));
  const axials = span.stations.map((station) => axialAt(bent, station));
  const laterals = span.stations.map(({ forces }) => forces.lateralMoment);
  const moments = span.stations.map((station) => shiftedMoment(bent, station));
  const bounds = moments.map((moment, i) => axial(axials[i]) + lateral(laterals[i]) + upright(moment));
  let worst = { station: span.stations[0], utilization: 0 };
  for (;;) {
    let next = 0;
    for (let i = 1; i < bounds.length; i++) {
      // The shift rule levels the moments round a peak, and the peak itself is the place to name.
      if (bounds[i] > bounds[next] || (bounds[i] === bounds[next] && isMoreBent(span, i, next))) next = i;
    }
    if (!(bounds[next] > worst.utilization * (1 + 1e-6))) return worst;
    bounds[next] = 0;
    const station = span.stations[next];
    const utilization = usage(section, axials[next], laterals[next], moments[next]);
    if (utilization > worst.utilization) worst = { station, utilization };
    for (let i = 0; i < bounds.length; i++) {
      const scale = moments[i] / moments[next];
      if (!(bounds[i] > worst.utilization && scale > 0 && Number.isFinite(scale))) continue;
      const rest = axial(axials[i] - scale * axials[next]) + lateral(laterals[i] - scale * laterals[next]);
      bounds[i] = Math.min(bounds[i], scale * utilization + rest);
    }
  }
}

export const tieStrength = ({ span, bars }: BentSpan, face: Face): number =>
  bars[face].area * tieStress(span.context.laws);

export const worstBending = remembered((bent: BentSpan): WorstBending => {
  let worst = worstOnSurface(bent);
  if (!bent.span.leverArm) return worst;
  for (const station of bent.span.stations) {
    const tie = station.peak >= 0 ? 'bottom' : 'top';
    const utilization = chordForce(bent, station, tie) / tieStrength(bent, tie);
    if (utilization > worst.utilization) worst = { station, utilization, tie };
  }
  return worst;
}, new WeakMap());
