import { type Check, compare, notChecked } from '../../model/check.js';
import { sectionConstants } from '../../sections/constants.js';
import { enlarged } from '../as-built.js';
import type { BeamForces } from '../demands.js';
import { brokenText, isBroken, limitSteps, metRules } from './limits.js';
import { opposite } from './reinforced-section.js';
import type { Bowing, Lateral, Span } from './span.js';
import { step, working } from './steps.js';

/** What cracking and creep leave of the gross stiffnesses in sideways bending and in torsion. */
const STIFFNESS_LEFT = 0.1;
const SHEAR_OVER_ELASTIC_MODULUS = 1 / 2.4;
/** Of the critical moment. Here the bow has doubled, and beyond it the estimate is too coarse. */
const MOST_SHARE = 0.7;
/** Of a load on the top face; that of a point load, which is the worst. */
const LOAD_HEIGHT_FACTOR = 1.73;
const ESTIMATE = 'The beam is slender sideways, and this estimate assumes a tenth of its gross stiffnesses.';

type Unheld = Omit<Span, 'lateral'>;

/** The closed form of an even moment between fork supports, which is the worst shape of moment. */
function bowingOf({ context, outline, aged, stations, compression, equivalentLength: length }: Unheld): Bowing {
  const { ixx, iyy, ixy, torsion } = sectionConstants(outline.web);
  const weakest = (ixx + iyy) / 2 - Math.hypot((ixx - iyy) / 2, ixy);
  const bending = STIFFNESS_LEFT * aged.modulus * weakest;
  const twisting = STIFFNESS_LEFT * SHEAR_OVER_ELASTIC_MODULUS * aged.modulus * torsion;
  const k = ((LOAD_HEIGHT_FACTOR * Math.max(outline.top, outline.height / 2)) / length) * Math.sqrt(bending / twisting);
  const unspent = Math.max(1 - compression / (bending * (Math.PI / length) ** 2), 0);
  const critical = (Math.PI / length) * Math.sqrt(bending * twisting * unspent) * (Math.hypot(1, k) - k);
  const peak = stations.reduce((a, b) => (Math.abs(b.forces.moment) > Math.abs(a.forces.moment) ? b : a));
  const moment = stations.reduce((most, station) => Math.max(most, Math.abs(station.peak)), 0);
  const initial = context.code.beams.lateralBow * length;
  const bow = moment < MOST_SHARE * critical ? initial / unspent / (1 - (moment / critical) ** 2) : 0;
  const [twist, torque] = [(bow * moment) / twisting, (Math.PI * bow * moment) / length];
  const steps = [
    step.length('l0t', length, undefined, 'between supports that are taken to hold it against twisting'),
    step.moment('MEd', moment),
    step.force('NEd', compression, undefined, 'compression'),
    step.length('e0', initial, undefined, 'sideways bow'),
    step.stiffness('EIz', bending, `${STIFFNESS_LEFT} Ecm Iz`),
    step.stiffness('GIt', twisting, `${STIFFNESS_LEFT} Ecm It / 2.4`),
    step.number('k', k, `${LOAD_HEIGHT_FACTOR} (zg / l0t) √(EIz / GIt)`, 'the load is on the top face'),
    step.number('n', 1 - unspent, 'NEd l0t² / (π² EIz)'),
    step.moment('Mcr', critical, '(π / l0t) √(EIz GIt (1 − n)) (√(1 + k²) − k)'),
    step.length('e', bow, 'e0 / ((1 − n) (1 − (MEd/Mcr)²))'),
    step.moment('ΔMEd,lat', twist * moment, 'e MEd² / GIt', 'added in bending'),
    step.moment('ΔTEd', torque, 'π e MEd / l0t', 'added in torsion'),
    step.moment('Mlim', MOST_SHARE * critical, `${MOST_SHARE} Mcr`),
  ];
  return { peak, critical, twist, torque, steps };
}

/** Undefined where a floor or the ground holds the span, or its length is not known. */
export function lateralOf(span: Unheld): Lateral | undefined {
  const { context, outline, demand, stretched, equivalentLength, inGround } = span;
  if (demand.heldSideways || inGround || !(equivalentLength > 0)) return undefined;
  const width = Math.min(...stretched.map((face) => outline.halfWidth[opposite(face)]));
  const cantilever = demand.ends.includes('free');
  const limits = context.code.beams.lateralSlenderness(equivalentLength, width, outline.height, cantilever);
  return { limits, bowing: limits.some(isBroken) ? bowingOf(span) : undefined };
}

export const withBow = (forces: BeamForces, { twist, torque }: Bowing): BeamForces => ({
  ...forces,
  torsion: enlarged(forces.torsion, torque),
  lateralMoment: enlarged(forces.lateralMoment, twist * Math.abs(forces.moment)),
});

export function lateralChecks({ lateral, context, demand }: Span): Check[] {
  if (!lateral) return [];
  const [id, clause, location] = ['lateral-buckling', context.code.bending.stabilityClause, demand.place];
  const { limits, bowing } = lateral;
  if (!bowing) return [metRules(id, clause, location, limitSteps(limits))];
  const [moment, capacity] = [Math.abs(bowing.peak.forces.moment), MOST_SHARE * bowing.critical];
  if (!(moment < capacity)) {
    const why = limits.filter(isBroken).map(brokenText).join(', and ');
    const reason = `Nothing holds the beam sideways, and ${why}. It is too near buckling for a safe estimate, and needs a second-order analysis.`;
    return [{ ...notChecked(id, clause, reason), location }];
  }
  const { combination } = bowing.peak;
  const steps = working(limitSteps(limits), bowing.steps);
  return [
    compare({ id, clause, combination, demand: moment, capacity, unit: 'N·m', location, steps, reason: ESTIMATE }),
  ];
}

/** Whether a slender span passed on the assumed stiffnesses, rather than on the code's own limits. */
export const isEstimatedBuckling = ({ id, reason }: Check): boolean => id === 'lateral-buckling' && reason === ESTIMATE;
