// Soils by name, for a first check before there is a ground report. Each value is listed as assumed when it is used.

/** Characteristic values, in SI. */
export interface Soil {
  /** Above the groundwater, N/m³. */
  readonly unitWeight: number;
  /** φ′, radians. */
  readonly frictionAngle: number;
  /** c′, Pa. The attraction is c′ / tan φ′. */
  readonly cohesion: number;
  /** cu, Pa; 0 for a soil that drains freely. */
  readonly undrainedStrength: number;
}

interface NamedSoil {
  /** Young's modulus, MPa: the middle of the range in Ramalho (1990), Table 4.2. */
  readonly modulus: number;
  /** Ibid., Table 4.1. */
  readonly poisson: number;
  /** kN/m³ and degrees: cautious usual values, from no standard. */
  readonly unitWeight: number;
  readonly frictionAngle: number;
  /** kPa: the foot of the low, medium and high classes of EN ISO 14688-2. */
  readonly undrainedStrength: number;
}

/** Ramalho has no medium sand, which is put between its neighbours, and no rock, which is taken as weak. */
export const SOILS = {
  'soft-clay': { modulus: 3, poisson: 0.45, unitWeight: 17, frictionAngle: 20, undrainedStrength: 20 },
  'firm-clay': { modulus: 7, poisson: 0.45, unitWeight: 19, frictionAngle: 23, undrainedStrength: 40 },
  'stiff-clay': { modulus: 14, poisson: 0.45, unitWeight: 20, frictionAngle: 25, undrainedStrength: 75 },
  silt: { modulus: 11, poisson: 0.33, unitWeight: 18, frictionAngle: 27, undrainedStrength: 0 },
  'loose-sand': { modulus: 18, poisson: 0.3, unitWeight: 17, frictionAngle: 30, undrainedStrength: 0 },
  'medium-sand': { modulus: 40, poisson: 0.3, unitWeight: 18, frictionAngle: 33, undrainedStrength: 0 },
  'dense-sand': { modulus: 75, poisson: 0.3, unitWeight: 19, frictionAngle: 36, undrainedStrength: 0 },
  gravel: { modulus: 140, poisson: 0.3, unitWeight: 19, frictionAngle: 37, undrainedStrength: 0 },
  // Its weight and angle are those of the fill on and beside a base.
  rock: { modulus: 2000, poisson: 0.25, unitWeight: 19, frictionAngle: 37, undrainedStrength: 0 },
} as const satisfies Record<string, NamedSoil>;

export type SoilName = keyof typeof SOILS;
export const SOIL_NAMES = Object.keys(SOILS) as [SoilName, ...SoilName[]];

export function soilNamed(name: SoilName): Soil {
  const { unitWeight, frictionAngle, undrainedStrength } = SOILS[name];
  return {
    unitWeight: unitWeight * 1e3,
    frictionAngle: (frictionAngle * Math.PI) / 180,
    cohesion: 0,
    undrainedStrength: undrainedStrength * 1e3,
  };
}
