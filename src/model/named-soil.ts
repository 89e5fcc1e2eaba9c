// The ground's values that follow from the name of its soil.

import { describesSoil, type GroundSettings } from './ground-settings.js';
import type { BearingMethod } from './soil-settings.js';
import { SOILS, type SoilName, soilNamed } from './soils.js';

/** Pa. Weak rock; for a soil it is the presumed pressure, raised as the loads are. */
const ROCK_RESISTANCE = 2e6;

const MEAN_LOAD_FACTOR = 1.4;

/** Concrete on a blinding over rock, handbook N400. */
const ROCK_FRICTION = 0.7;

/** A stated pressure comes before a calculation, and nothing is calculated from a soil that is only assumed. */
function methodFor(soil: SoilName, given: readonly string[], annex: string): BearingMethod {
  if (given.includes('ground.designResistance')) return 'given';
  if (given.includes('ground.allowablePressure') || !describesSoil(given)) return 'presumed';
  if (soil === 'rock') return 'given';
  return annex === 'no' ? 'v220' : 'annex-d';
}

/** Fills what was not given, and so is null, from the named soil. `given` are the keys that were. */
export function withNamedSoil(stated: GroundSettings, given: readonly string[], annex: string): GroundSettings {
  const soil = !given.includes('ground.soil') && stated.undrainedStrength > 0 ? 'firm-clay' : stated.soil;
  const named = soilNamed(soil);
  const frictionAngle = stated.frictionAngle ?? named.frictionAngle;
  const undrainedStrength = stated.undrainedStrength ?? named.undrainedStrength;
  const cohesion = stated.cohesion ?? stated.attraction * Math.tan(frictionAngle);
  const isRock = soil === 'rock';
  return {
    ...stated,
    soil,
    bearing: stated.bearing ?? methodFor(soil, given, annex),
    designResistance:
      stated.designResistance ?? (isRock ? ROCK_RESISTANCE : MEAN_LOAD_FACTOR * stated.allowablePressure),
    friction: isRock && !given.includes('ground.friction') ? ROCK_FRICTION : stated.friction,
    unitWeight: stated.unitWeight ?? named.unitWeight,
    fillWeight: stated.fillWeight ?? stated.unitWeight ?? named.unitWeight,
    frictionAngle,
    cohesion,
    attraction: cohesion / Math.tan(frictionAngle),
    undrainedStrength,
    drainage: stated.drainage ?? (undrainedStrength > 0 ? 'both' : 'drained'),
    modulus: stated.modulus ?? SOILS[soil].modulus * 1e6,
    poisson: stated.poisson ?? SOILS[soil].poisson,
  };
}
