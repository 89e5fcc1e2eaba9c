// AS 3600-2009 5.7.4 and 5.8: what is cut out of a member, and what is added to it. Lengths are in mm.
import type { Computed } from '../../../model/calculation.js';
import { computed } from '../working.js';

/** `area` is the most in any 5 m² of the wall's faces. */
export function thicknessAtRecesses(thickness: number, recess: { depth: number; area: number }): Computed {
  const isSlight = recess.depth <= thickness / 2 && recess.area <= 10_000;
  const note = isSlight ? 'the recesses are ignored' : 'less the deepest recess';
  return computed('5.7.4.1', [{ symbol: 'b', value: thickness - (isSlight ? 0 : recess.depth), unit: 'mm', note }]);
}

interface Chase {
  readonly direction: 'vertical' | 'horizontal';
  readonly depth: number;
  readonly width: number;
  readonly length: number;
  /** The most in any 5 m² of the wall's faces, mm². */
  readonly faceArea: number;
}

interface ChasedWall {
  readonly thickness: number;
  readonly height: number;
  readonly length: number;
  readonly spans: 'vertical' | 'horizontal' | 'both';
}

/** The thickness for the wall's slenderness. */
export function thicknessAtChase({ thickness, height, length, spans }: ChasedWall, chase: Chase): Computed {
  const longest =
    spans === 'both' ? (chase.direction === 'vertical' ? height : length) / 2 : Math.max(4 * thickness, 0.4 * length);
  const isIgnored = spans === chase.direction || chase.length <= longest;
  const note = isIgnored ? 'the chase is ignored in the slenderness' : 'less the chase, for the slenderness';
  return computed('5.7.4.2', [{ symbol: 'tw', value: thickness - (isIgnored ? 0 : chase.depth), unit: 'mm', note }]);
}

/** 5.7.4.3(a). */
export const sparesInsulation = ({ depth, width, faceArea }: Chase): boolean =>
  depth <= 30 && depth * width <= 1000 && faceArea <= 100_000;

/** Of vermiculite or perlite, in concrete or in gypsum plaster. */
export const LISTED_INSULATION = 0.75;

export function insulationThickness(shortfall: number, factor: number): Computed {
  return computed('5.8.1.3', [
    { symbol: 'Δ', value: shortfall, unit: 'mm', note: 'the greatest lack of cover or of effective thickness' },
    {
      symbol: 't',
      formula: `${factor} Δ, up to the next 5 mm`,
      value: 5 * Math.max(0, Math.ceil((factor * shortfall) / 5 - 1e-9)),
      unit: 'mm',
    },
  ]);
}

/** The concrete that some insulation stands for: 5.8.1.3 turned round. */
export const concreteOfInsulation = (thickness: number, factor: number): number =>
  (5 * Math.floor(thickness / 5)) / factor;

const TOPPING_FACTORS = { concrete: 1, lightweight: 0.8, gypsum: 0.6 } as const;
type Topping = keyof typeof TOPPING_FACTORS;

export function toppingThickness(td: number, topping: Topping): Computed {
  const k = TOPPING_FACTORS[topping];
  return computed('5.8.2', [
    { symbol: 'td', value: td, unit: 'mm' },
    { symbol: 'tnom', formula: `${k} td + 10`, value: td > 0 ? k * td + 10 : 0, unit: 'mm' },
  ]);
}

export const concreteOfTopping = (thickness: number, topping: Topping): number =>
  Math.max(0, thickness - 10) / TOPPING_FACTORS[topping];
