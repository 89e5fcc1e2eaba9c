// A base on the ground: its design load, what lies under it, and its effective area. All in SI.
import type { Vec2 } from '../../geometry/vector.js';
import type { Step } from '../../model/calculation.js';
import type { Comparison } from '../../model/check.js';
import { inUnit } from '../../model/si-steps.js';
import type { Soil } from '../../model/soils.js';
import { type SoilFactors, WATER_WEIGHT } from './partial-factors.js';

/** Design totals at the underside. Pairs are across the width B, then along the length L. */
export interface BaseLoad {
  readonly width: number;
  /** Infinity for a strip or a wall, whose forces are per metre. */
  readonly length: number;
  /** Downwards, with the base and what lies on it. In a drained soil, less the water's uplift. */
  readonly vertical: number;
  readonly horizontal: Vec2;
  /** Of the resultant, from the centre of the base. */
  readonly eccentricity: Vec2;
}

export interface Bed {
  readonly soil: Soil;
  readonly drained: boolean;
  readonly factors: SoilFactors;
  /** rmax: the greatest share of the soil's strength that the underside may call on. */
  readonly roughness: number;
  /** D: from the lowest ground beside the base down to its underside. */
  readonly depth: number;
  /** Of the soil above the underside, where it is not that below. */
  readonly coverWeight?: number;
  /** Dw: the groundwater's height above the underside; negative below it, and -Infinity for none. */
  readonly water: number;
  /** β of ground that falls away from the base. Read by V220 alone. */
  readonly slope?: number;
}

/** A demand and its resistance, which `compare` turns into a check. */
export type Resisted = Omit<Comparison, 'id' | 'combination'>;

export const isStrip = ({ length }: BaseLoad): boolean => length === Infinity;

/** Lines of working in the units of geotechnics, from values in SI. */
export const groundStep = {
  number: inUnit('', 1),
  length: inUnit('m', 1),
  angle: inUnit('°', 180 / Math.PI),
  pressure: inUnit('kPa', 1e-3),
  weight: inUnit('kN/m³', 1e-3),
  force: inUnit('kN', 1e-3),
  lineForce: inUnit('kN/m', 1e-3),
};

export const forceStep = (load: BaseLoad): typeof groundStep.force =>
  isStrip(load) ? groundStep.lineForce : groundStep.force;
export const forceUnit = (load: BaseLoad): string => (isStrip(load) ? 'N/m' : 'N');

interface EffectiveBase {
  readonly width: number;
  readonly length: number;
  /** Per metre under a strip. Zero when the resultant leaves the base. */
  readonly area: number;
  readonly pressure: number;
}

/** The part of the base that is centred on the resultant, EN 1997-1 D.1. */
export function effectiveBase(load: BaseLoad): EffectiveBase {
  const width = Math.max(load.width - 2 * Math.abs(load.eccentricity[0]), 0);
  const length = Math.max(load.length - 2 * Math.abs(load.eccentricity[1]), 0);
  const area = isStrip(load) ? width : width * length;
  return { width, length, area, pressure: load.vertical / area };
}

export function loadSteps(load: BaseLoad): Step[] {
  const { length } = groundStep;
  return [
    forceStep(load)('Qv', load.vertical, undefined, 'with the base and what lies on it'),
    forceStep(load)('Qh', Math.hypot(...load.horizontal)),
    length('B', load.width),
    length('ΔB', load.eccentricity[0]),
    ...(isStrip(load) ? [] : [length('L', load.length), length('ΔL', load.eccentricity[1])]),
  ];
}

export function effectiveSteps(load: BaseLoad): Step[] {
  const { width, length, pressure } = effectiveBase(load);
  return [
    groundStep.length("B'", width, 'B − 2 |ΔB|'),
    ...(isStrip(load) ? [] : [groundStep.length("L'", length, 'L − 2 |ΔL|')]),
    groundStep.pressure('qv', pressure, isStrip(load) ? "Qv / B'" : "Qv / (B' L')"),
  ];
}

/** The pressure beside the base at its underside: effective in a drained soil, and total in an undrained one. */
export function overburden({ soil, drained, depth, water, coverWeight = soil.unitWeight }: Bed): number {
  return coverWeight * depth - (drained ? WATER_WEIGHT * Math.min(Math.max(water, 0), depth) : 0);
}

/** The mean effective weight of the soil down to 1.5 widths under the base, V220 7.2. */
export function weightBelow({ soil, water }: Bed, width: number): number {
  return soil.unitWeight - WATER_WEIGHT * Math.min(Math.max(1 + water / (1.5 * width), 0), 1);
}

export function bedSteps(bed: Bed): Step[] {
  const { soil, factors, drained, water, slope, coverWeight = soil.unitWeight } = bed;
  const { angle, pressure, number, length, weight } = groundStep;
  return [
    length('D', bed.depth, undefined, 'depth of the underside'),
    weight('γ', soil.unitWeight),
    ...(coverWeight === soil.unitWeight ? [] : [weight('γfill', coverWeight, undefined, 'above the underside')]),
    ...(slope ? [angle('β', slope, undefined, 'of the ground that falls away')] : []),
    ...(drained
      ? [angle('φ', soil.frictionAngle), pressure('c', soil.cohesion), number('γφ', factors.friction)]
      : [pressure('cu', soil.undrainedStrength), number('γcu', factors.undrained)]),
    ...(drained && Number.isFinite(water) ? [length('Dw', water, undefined, 'groundwater above the underside')] : []),
  ];
}

/** A failure with no capacity when the base is pulled up or its resultant lies outside it; otherwise undefined. */
export function lostEquilibrium(load: BaseLoad, clause: string): Resisted | undefined {
  const { vertical } = load;
  const none = { clause, capacity: 0, unit: forceUnit(load), steps: loadSteps(load) };
  if (!(vertical > 0)) return { ...none, demand: Math.max(-vertical, 1), reason: 'It is pulled off the ground.' };
  if (effectiveBase(load).area > 0) return undefined;
  return { ...none, demand: vertical, reason: 'The resultant lies outside the base, so it tips over.' };
}
