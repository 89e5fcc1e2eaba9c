// The soil against a wall and the loads on it, as the calculators take them.
import { z } from 'zod';
import type { Fill, Retained } from '../../codes/en1997/earth-pressure.js';
import { SOIL_FACTORS } from '../../codes/en1997/partial-factors.js';
import { DEGREES } from '../../model/setting.js';
import { KILO, MM, quantity } from '../fields.js';

export const fillFields = {
  weight: quantity('Its unit weight, with its water', 'kN/m³', 10.5, 30).default(19),
  friction: quantity('Where it drains: its characteristic angle of friction', '°', 10, 50).optional(),
  cohesion: quantity('Where it drains: c′, which is the attraction times tan φ′', 'kPa', 0, 200).default(0),
  undrainedStrength: quantity('Where it does not: cu', 'kPa', 5, 500).optional(),
  roughness: quantity('tan δ / tan φ on the plane, for active and passive pressure', '', 0, 1).default(0),
  adhesion: quantity("The plane's, over c′ or cu; with it EN 1997-1 C.1 takes the place of V220", '', 0, 1).optional(),
  overconsolidation: quantity('OCR, for the pressure at rest', '', 1, 10).default(1),
};

type FillInput = z.output<z.ZodObject<typeof fillFields>>;

export const isOneKind = ({ friction, undrainedStrength }: FillInput): boolean =>
  (friction === undefined) !== (undrainedStrength === undefined);
export const ONE_KIND = 'Give either its friction or its undrainedStrength';

export const strengthFields = {
  frictionFactor: quantity('The partial factor on tan φ and c′', '', 1, 2).default(SOIL_FACTORS.friction),
  undrainedFactor: quantity('The partial factor on cu', '', 1, 3).default(SOIL_FACTORS.undrained),
};

export interface StrengthFactors {
  readonly frictionFactor: number;
  readonly undrainedFactor: number;
}

export const UNFACTORED: StrengthFactors = { frictionFactor: 1, undrainedFactor: 1 };

export const slopeField = quantity('Of the ground, rising away from the wall', '°', 0, 45).default(0);

export const axleField = z
  .strictObject({
    pressure: quantity('Its equivalent pressure at the surface', 'kPa', 0, 500),
    distance: quantity('From the back of the wall', 'mm', 0, 20_000).default(0),
  })
  .describe('An axle on level ground, whose pressure spreads at 1:1 and fades out at a depth of 5 m')
  .optional();

type AxleInput = z.output<typeof axleField>;

export const axleOf = (axle: AxleInput, factor = 1, nearer = 0): Retained['axle'] =>
  axle && { pressure: factor * axle.pressure * KILO, distance: Math.max(0, axle.distance * MM - nearer) };

/** `slope` is in degrees. */
export function designFill(fill: FillInput, slope: number, factors: StrengthFactors, coefficient?: number): Fill {
  const { friction, cohesion, undrainedStrength = 0 } = fill;
  return {
    ...fill,
    weight: fill.weight * KILO,
    slope: slope * DEGREES,
    coefficient,
    friction: friction && Math.tan(friction * DEGREES) / factors.frictionFactor,
    cohesion: KILO * (friction ? cohesion / factors.frictionFactor : undrainedStrength / factors.undrainedFactor),
  };
}

/** Why the ground cannot have this slope, if so. */
export function slopeFault(
  fill: Pick<FillInput, 'friction'>,
  slope: number,
  axle: AxleInput,
  factor: number,
): string | undefined {
  if (slope === 0) return undefined;
  if (fill.friction === undefined) return 'Undrained soil must be level';
  if (axle) return 'The ground under an axle must be level';
  const steepest = Math.atan(Math.tan(fill.friction * DEGREES) / factor) / DEGREES;
  return slope < steepest ? undefined : `The slope itself would fail: it must be under ${steepest.toFixed(1)}°`;
}
