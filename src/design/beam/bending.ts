// Bending with axial force and lateral moment, at constant eccentricity on the section's failure surface.
import { type Check, compare } from '../../model/check.js';
import { rayResistance } from '../../sections/resistance.js';
import type { Section } from '../../sections/section.js';
import { type MainBars, minimumArea, placedBars } from './face-bars.js';
import { FACES, type Face, opposite, pureBending, senseOf, ultimateSection } from './reinforced-section.js';
import { sectionSteps } from './section-steps.js';
import { isStrut, placeOf, type Span, type Station } from './span.js';
import { step, working } from './steps.js';
import { tubeOf } from './truss.js';

export interface BentSpan {
  readonly span: Span;
  readonly bars: MainBars;
  readonly section: Section;
  /** The faces whose bars count in compression. */
  readonly compressed: readonly Face[];
  readonly strut: number;
  /** The longitudinal tension that a unit torque causes. */
  readonly tensionPerTorque: number;
}

function sectionOf({ resisting, context }: Span, bars: MainBars, compressed: readonly Face[]): Section {
  const loose = FACES.filter((face) => !compressed.includes(face));
  return ultimateSection(resisting, placedBars(bars, compressed), context, placedBars(bars, loose));
}

/** Whether failure in pure bending that stretches `face` comes with too deep a neutral axis. */
export function isBrittle({ span, bars, section }: Pick<BentSpan, 'span' | 'bars' | 'section'>, face: Face): boolean {
  const limit = span.context.code.bending.neutralAxisLimit(span.context.strengths.concrete);
  return pureBending(section, span.concrete, face).neutralAxis > limit * bars[face].effectiveDepth;
}

/** Bars that count in compression need close links, so they count only where the concrete needs their help. */
export function compressedFaces(span: Span, bars: MainBars): readonly Face[] {
  if (isStrut(span)) return FACES;
  const section = sectionOf(span, bars, []);
  return span.stretched.filter((face) => isBrittle({ span, bars, section }, face)).map(opposite);
}

export function bentSpan(span: Span, bars: MainBars, strut: number): BentSpan {
  const compressed = compressedFaces(span, bars);
  const section = sectionOf(span, bars, compressed);
  const tensionPerTorque = span.context.code.torsion.longitudinalForce(tubeOf(span, bars), 1, strut).value;
  return { span, bars, section, compressed, strut, tensionPerTorque };
}

const axialAt = ({ tensionPerTorque }: BentSpan, { forces }: Station): number =>
  forces.axial + tensionPerTorque * Math.abs(forces.torsion);

/** Roughly, the tension in the bars of one face. A deep beam's lever arm makes it exact. */
export function chordForce(bent: BentSpan, station: Station, face: Face): number {
  const leverArm = Math.min(bent.span.leverArm?.value ?? Infinity, bent.bars[face].effectiveDepth);
  return (senseOf(face) * station.forces.moment) / leverArm + axialAt(bent, station) / 2;
}

function usage(section: Section, axial: number, lateral: number, moment: number): number {
  if (axial === 0 && lateral === 0 && moment === 0) return 0;
  return 1 / (rayResistance(section, { axial, moment: [lateral, moment] })?.factor ?? 0);
}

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

export interface WorstBending {
  readonly station: Station;
  readonly utilization: number;
  /** The face whose tie governs a deep beam. */
  readonly tie?: Face;
}

/**
 * The failure surface is convex, so a station's utilization is at most the sum of those of its three forces alone.
 * Stations are solved in order of that bound, until none that is left could be worse.
 */
function worstOnSurface(bent: BentSpan): WorstBending {
  const { section, span } = bent;
  const axial = alone((sign) => usage(section, sign, 0, 0));
  const lateral = alone((sign) => usage(section, 0, sign, 0));
  const upright = alone((sign) => usage(section, 0, 0, sign));
  const bounds = span.stations.map(
    (station) => axial(axialAt(bent, station)) + lateral(station.forces.lateralMoment) + upright(station.forces.moment),
  );
  let worst = { station: span.stations[0], utilization: 0 };
  for (;;) {
    let next = 0;
    for (let i = 1; i < bounds.length; i++) if (bounds[i] > bounds[next]) next = i;
    if (!(bounds[next] > worst.utilization * (1 + 1e-6))) return worst;
    bounds[next] = 0;
    const station = span.stations[next];
    const utilization = usage(section, axialAt(bent, station), station.forces.lateralMoment, station.forces.moment);
    if (utilization > worst.utilization) worst = { station, utilization };
  }
}

const tieStrength = ({ span, bars }: BentSpan, face: Face): number =>
  bars[face].area * span.context.laws.steel.strength;

export function worstBending(bent: BentSpan): WorstBending {
  let worst = worstOnSurface(bent);
  if (!bent.span.leverArm) return worst;
  for (const station of bent.span.stations) {
    const tie = station.forces.moment >= 0 ? 'bottom' : 'top';
    const utilization = chordForce(bent, station, tie) / tieStrength(bent, tie);
    if (utilization > worst.utilization) worst = { station, utilization, tie };
  }
  return worst;
}

function inputSteps(bent: BentSpan, station: Station, face: Face) {
  const { span, bars, strut } = bent;
  const { context } = span;
  const { axial, moment, lateralMoment, torsion } = station.forces;
  const role = bent.compressed.includes(opposite(face)) ? 'held by the links' : 'not counted in compression';
  const twist = context.code.torsion.longitudinalForce(tubeOf(span, bars), Math.abs(torsion), strut);
  return [
    step.moment('MEd', Math.abs(moment), undefined, face === 'bottom' ? 'sagging' : 'hogging'),
    ...(lateralMoment === 0 ? [] : [step.moment('MEd,lat', Math.abs(lateralMoment))]),
    step.force('NEd', axial, undefined, 'tension positive'),
    ...sectionSteps(span, bars, face, role),
    ...context.laws.steps,
    step.area('As,min', minimumArea(span, face, bars[face].effectiveDepth), 'ρmin bt d'),
    ...(torsion === 0 ? [] : [...twist.steps, step.force('N', axialAt(bent, station), 'NEd + ΣAsl fyd')]),
    ...(span.leverArm?.steps ?? []),
  ];
}

export function bendingCheck(bent: BentSpan): Check {
  const { span, section } = bent;
  const { station, utilization, tie } = worstBending(bent);
  const face = station.forces.moment >= 0 ? 'bottom' : 'top';
  const pure = pureBending(section, span.concrete, face);
  const axial = Math.abs(axialAt(bent, station));
  const moment = Math.hypot(station.forces.moment, station.forces.lateralMoment);
  const axialLeads = (axial * span.outline.height) / 2 > moment;
  const demand = axialLeads ? axial : moment;
  const capacity = utilization > 0 ? demand / utilization : pure.moment;
  const resistance = (formula: string) =>
    axialLeads ? step.force('NRd', capacity, formula) : step.moment('MRd', capacity, formula);
  const results = tie
    ? [
        step.force('Ftd', chordForce(bent, station, tie), 'MEd / min(z, d) + N/2'),
        step.force('FtRd', tieStrength(bent, tie), 'As1 fyd'),
        resistance('the demand times FtRd / Ftd'),
      ]
    : [
        step.length('x', pure.neutralAxis, 'from equilibrium, with no axial force'),
        step.number('x/d', pure.neutralAxis / bent.bars[face].effectiveDepth, 'x / d'),
        step.moment('MRd,0', pure.moment, 'strain compatibility, with no axial force'),
        resistance('strain compatibility, with all forces raised in proportion'),
      ];
  return compare({
    id: 'bending',
    clause: span.context.code.bending.clause,
    combination: station.combination,
    demand,
    capacity,
    unit: axialLeads ? 'N' : 'N·m',
    location: placeOf(span, station.position),
    steps: working(inputSteps(bent, station, face), results),
  });
}
