import type { GroundSettings } from '../../model/ground-settings.js';
import { isV220 } from '../../model/soil-settings.js';
import { type Bed, overburden } from './base.js';
import type { SoilFactors } from './partial-factors.js';

export type Place = Pick<Bed, 'depth' | 'water' | 'coverWeight' | 'slope'>;

const factorsOf = (ground: GroundSettings): SoilFactors => ({
  weight: ground.weightFactor,
  friction: ground.frictionFactor,
  undrained: ground.undrainedFactor,
});

/** Handbook V220 allows less on clay and silt, and less again beside a slope. */
function roughnessOf({ roughness, bearing, soil, undrainedStrength }: GroundSettings, { slope = 0 }: Place): number {
  if (!isV220(bearing)) return roughness;
  if (slope > 0) return Math.min(roughness, soil === 'gravel' ? 0.8 : 0.7);
  return soil === 'silt' || undrainedStrength > 0 ? Math.min(roughness, 0.8) : roughness;
}

/** The ground of the settings under one base, in each state of drainage that is to be checked. */
export function bedsOf(ground: GroundSettings, place: Place): Bed[] {
  const states = { drained: [true], undrained: [false], both: [true, false] }[ground.drainage];
  return states.map((drained) => ({
    ...place,
    soil: ground,
    drained,
    factors: factorsOf(ground),
    roughness: roughnessOf(ground, place),
  }));
}

/** Pa. A net resistance gains the effective pressure beside the base. */
export function givenResistance(ground: GroundSettings, place: Place): number {
  const [bed] = bedsOf({ ...ground, drainage: 'drained' }, place);
  return ground.designResistance + (ground.resistanceBasis === 'net' ? overburden(bed) : 0);
}
