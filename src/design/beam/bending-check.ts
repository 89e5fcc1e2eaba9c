// The check of a span in bending, with its working.
import type { Step } from '../../model/calculation.js';
import { type Check, compare } from '../../model/check.js';
import { designRay } from '../factored.js';
import { axialAt, type BentSpan, chordForce, shiftAt, shiftedMoment, tieStrength, worstBending } from './bending.js';
import { minimumArea } from './face-bars.js';
import { type Face, opposite, pureBending } from './reinforced-section.js';
import { sectionSteps } from './section-steps.js';
import { placeOf, type Station } from './span.js';
import { step, working } from './steps.js';
import { tubeOf, webOf } from './truss-web.js';

function shiftSteps(bent: BentSpan, station: Station): Step[] {
  const { shear, moment } = station.forces;
  const shifted = Math.abs(shiftedMoment(bent, station));
  if (shear === 0) return [];
  const shift = shiftAt(bent, station);
  const leverArm = bent.span.context.code.beams.leverArm(webOf(bent.span, bent.bars));
  return [
    step.force('VEd', Math.abs(shear)),
    step.moment(
      'MEd,max',
      station.nearPeak ?? Math.abs(station.peak),
      undefined,
      `the largest of this sign ${station.nearPeak === undefined ? 'in the span' : 'nearby'}`,
    ),
    ...shift.steps,
    step.force('ΔFtd', (Math.abs(shear) * shift.value) / leverArm, 'VEd al / z'),
    step.moment(
      'MEd,al',
      shifted,
      'min(MEd + ΔFtd z, MEd,max)',
      shifted > Math.abs(moment) ? 'in place of MEd' : undefined,
    ),
  ];
}

function inputSteps(bent: BentSpan, station: Station, face: Face) {
  const { span, bars, strut } = bent;
  const { context } = span;
  const { axial, moment, lateralMoment, torsion } = station.forces;
  const role = bent.compressed.includes(opposite(face)) ? 'held by the links' : 'not counted in compression';
  const pull = Math.abs(torsion) * bent.tensionPerTorque;
  const least = (bent.leastTension?.value ?? 0) > pull ? bent.leastTension : undefined;
  const twist = least ?? context.code.torsion.longitudinalForce(tubeOf(span, bars), Math.abs(torsion), strut);
  return [
    step.moment('MEd', Math.abs(moment), undefined, face === 'bottom' ? 'sagging' : 'hogging'),
    ...(lateralMoment === 0 ? [] : [step.moment('MEd,lat', Math.abs(lateralMoment))]),
    step.force('NEd', axial, undefined, 'tension positive'),
    ...sectionSteps(span, bars, face, role),
    ...context.laws.steps,
    step.area('As,min', minimumArea(span, face, bars[face].effectiveDepth), 'ρmin bt d'),
    ...(pull === 0 && !least
      ? []
      : [...twist.steps, step.force('N', axialAt(bent, station), `NEd + ${twist.steps.at(-1)?.symbol}`)]),
    ...(span.leverArm?.steps ?? []),
    ...shiftSteps(bent, station),
  ];
}

function factorSteps(bent: BentSpan, station: Station): readonly Step[] {
  const { section } = bent;
  if (!section.laws.capacityFactor) return [];
  const moment = [station.forces.lateralMoment, shiftedMoment(bent, station)] as const;
  return designRay(section, section.laws, { axial: axialAt(bent, station), moment })?.capacityFactor?.steps ?? [];
}

export function bendingCheck(bent: BentSpan, closing: readonly Step[]): Check {
  const { span, section } = bent;
  const { station, utilization, tie } = worstBending(bent);
  const face = station.peak >= 0 ? 'bottom' : 'top';
  const pure = pureBending(section, span.concrete, face);
  const axial = Math.abs(axialAt(bent, station));
  const moment = Math.hypot(shiftedMoment(bent, station), station.forces.lateralMoment);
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
        ...factorSteps(bent, station),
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
    steps: working(inputSteps(bent, station, face), results, closing),
  });
}
