// Bearing, sliding and overturning of a base under one set of design loads.
import type { CalculatedBearing } from '../../model/soil-settings.js';
import { annexDBearing } from './annex-d.js';
import {
  type BaseLoad,
  type Bed,
  bedSteps,
  effectiveBase,
  effectiveSteps,
  forceStep,
  forceUnit,
  groundStep,
  loadSteps,
  lostEquilibrium,
  type Resisted,
} from './base.js';
import { designFriction, designUndrained } from './partial-factors.js';
import { safetyFactor, v220Bearing, withFactor } from './v220.js';

const { number, pressure, length } = groundStep;

const SLIDING_CLAUSE = 'EN 1997-1 6.5.3';
export const UNCONFIRMED_SLOPE = ', with unconfirmed factors for the slope';
const SLIDES = 'The load leans so far that the base slides before it bears.';

function bearingClause(method: CalculatedBearing, { drained, slope }: Bed): string {
  if (method === 'annex-d') return `EN 1997-1 6.5.2.2, ${drained ? 'D.4' : 'D.3'}`;
  return `EN 1997-1 6.5.2.2, handbook V220, ${drained ? 'drained' : 'undrained'}${slope ? UNCONFIRMED_SLOPE : ''}`;
}

/** The pressure on the effective area against the soil's resistance; by `v220-safety`, the factor asked for against the one found. */
export function bearing(load: BaseLoad, bed: Bed, method: CalculatedBearing): Resisted {
  const clause = bearingClause(method, bed);
  const lost = lostEquilibrium(load, clause);
  if (lost) return lost;
  const inputs = [...loadSteps(load), ...bedSteps(bed), ...effectiveSteps(load)];
  if (method === 'v220-safety') {
    const found = safetyFactor(load, bed);
    const steps = [
      ...inputs,
      ...(found > 0 ? v220Bearing(load, withFactor(bed, found)).steps : []),
      number('γM', found, 'the factor at which σv = qv, or r = rmax', 'the lines above are worked with it'),
    ];
    const demand = bed.drained ? bed.factors.friction : bed.factors.undrained;
    const reason = found === 0 && { reason: 'No soil of five times the strength would carry it.' };
    return { clause, demand, capacity: found, unit: '', steps, ...reason };
  }
  const { value, steps, slides } =
    method === 'annex-d' ? annexDBearing(load, bed) : v220Bearing(load, bed, method === 'v220-shape');
  const demand = effectiveBase(load).pressure;
  const reason = (slides || value === 0) && { reason: SLIDES };
  return { clause, demand, capacity: value, unit: 'Pa', steps: [...inputs, ...steps], ...reason };
}

/** Against a design resistance that is given, Pa: a ground report's, or the crushing strength of rock. */
export function givenBearing(load: BaseLoad, resistance: number, basis: 'gross' | 'net' = 'gross'): Resisted {
  const clause = 'EN 1997-1 6.5.2.1';
  const steps = [
    ...loadSteps(load),
    pressure('σv', resistance, basis === 'net' ? 'σv,net + γ D − γw Dw' : undefined, 'design bearing resistance'),
    ...effectiveSteps(load),
  ];
  const demand = effectiveBase(load).pressure;
  return lostEquilibrium(load, clause) ?? { clause, demand, capacity: resistance, unit: 'Pa', steps };
}

function slidingAgainst(load: BaseLoad, capacity: number, working: Resisted['steps'], formula: string): Resisted {
  const force = forceStep(load);
  const demand = Math.hypot(...load.horizontal);
  const reason = load.vertical > 0 ? 'The resultant lies outside the base.' : 'It is lifted off the ground.';
  return {
    clause: SLIDING_CLAUSE,
    demand,
    capacity,
    unit: forceUnit(load),
    ...(capacity === 0 && { reason }),
    steps: [
      force('Hd', demand, undefined, 'along the ground'),
      force('Vd', load.vertical, undefined, 'in the same combination'),
      ...working,
      force('Rd', capacity, formula),
    ],
  };
}

/** (6.3a) when drained; (6.4a) and (6.5) when not, since air or water may reach the underside. No earth in front helps. */
export function sliding(load: BaseLoad, bed: Bed): Resisted {
  const { soil, factors } = bed;
  const Vd = Math.max(load.vertical, 0);
  if (bed.drained) {
    const friction = bed.roughness * designFriction(soil, factors);
    const steps = [
      groundStep.angle('φ', soil.frictionAngle),
      number('γφ', factors.friction),
      number('rmax', bed.roughness),
      number('tan δd', friction, 'rmax tan φ / γφ'),
    ];
    return slidingAgainst(load, Vd * friction, steps, 'Vd tan δd');
  }
  const [cud, area] = [designUndrained(soil, factors), Vd > 0 ? effectiveBase(load).area : 0];
  const steps = [pressure('cud', cud, 'cu / γcu'), forceStep(load)('Rcu', area * cud, "A' cud")];
  return slidingAgainst(load, Math.min(area * cud, 0.4 * Vd), steps, "min(A' cud, 0.4 Vd)");
}

/** On a coefficient of friction, over a factor on the resistance. */
export function slidingOnFriction(load: BaseLoad, friction: number, factor: number): Resisted {
  const steps = [number('tan δ', friction), number('γR,h', factor)];
  return slidingAgainst(load, (friction * Math.max(load.vertical, 0)) / factor, steps, 'Vd tan δ / γR,h');
}

/** How far the resultant lies towards the edge, in the worse direction. It is no ratio of moments. */
export function overturning(load: BaseLoad): Resisted {
  const clause = 'EN 1997-1 2.4.7.2';
  const [across, along] = load.eccentricity.map(Math.abs);
  const [demand, side, name] =
    along / load.length > across / load.width ? [along, load.length, 'L'] : [across, load.width, 'B'];
  const steps = [...loadSteps(load), length('emax', side / 2, `${name} / 2`)];
  return lostEquilibrium(load, clause) ?? { clause, demand, capacity: side / 2, unit: 'm', steps };
}

/** √((ΔB/B)² + (ΔL/L)²). Past `WIDE_ECCENTRICITY`, 6.5.4(1) asks for special precautions. */
export const relativeEccentricity = ({ eccentricity, width, length }: BaseLoad): number =>
  Math.hypot(eccentricity[0] / width, eccentricity[1] / length);

export const WIDE_ECCENTRICITY = 1 / 3;
