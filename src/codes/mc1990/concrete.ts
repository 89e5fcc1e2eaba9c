// 2.1.1 to 2.1.4.2: the strengths and moduli of normal-weight concrete at 28 days and 20 °C.
import type { Computed } from '../../model/calculation.js';
import type { AggregateRock } from '../../model/material-model-settings.js';
import { interpolate } from '../en1991/working.js';
import { computed, given, line, OutOfRange, requireWithin } from './working.js';

export const GRADES = [12, 80] as const;
/** kg/m³, 2.1.2. */
export const DENSITY = { plain: 2400, reinforced: 2500 } as const;
/** 2.1.4.3 allows 0.1 to 0.2. */
export const POISSON = 0.2;
/** Ec over Eci, for an elastic analysis. It allows for the plastic strain of first loading. */
export const REDUCED_MODULUS = 0.85;

/** αE, Table 2.1.5. */
const ROCK_FACTORS: Readonly<Record<AggregateRock, number>> = {
  basalt: 1.2,
  'dense-limestone': 1.2,
  quartzite: 1,
  limestone: 0.9,
  sandstone: 0.7,
};

export interface Concrete {
  readonly fck: number;
  readonly fcm: number;
  readonly fctm: number;
  readonly fctkMin: number;
  readonly fctkMax: number;
  readonly alphaE: number;
  /** The tangent modulus at the origin. */
  readonly Eci: number;
}

/** For any strength: an analysis needs a stiffness even of a member that is then not checked. */
export function extrapolatedConcrete(fck: number, rock: AggregateRock = 'quartzite'): Concrete {
  const [fcm, tensile, alphaE] = [fck + 8, (fck / 10) ** (2 / 3), ROCK_FACTORS[rock]];
  const Eci = alphaE * 21_500 * Math.cbrt(fcm / 10);
  return { fck, fcm, fctm: 1.4 * tensile, fctkMin: 0.95 * tensile, fctkMax: 1.85 * tensile, alphaE, Eci };
}

export function concreteOf(fck: number, rock?: AggregateRock): Concrete {
  requireWithin('2.1.1.2', 'The characteristic strength', fck, GRADES, 'MPa');
  return extrapolatedConcrete(fck, rock);
}

/** Table 2.1.1. */
const CUBE_STRENGTHS = [
  [12, 15],
  [20, 25],
  [30, 37],
  [40, 50],
  [80, 90],
] as const;

export const strengths = ({ fck, fcm, fctm, fctkMin, fctkMax }: Concrete): Computed =>
  computed('2.1.3', [
    given('fck', fck, 'MPa'),
    given('fck,cube', interpolate(CUBE_STRENGTHS, fck), 'MPa', 'Table 2.1.1, linear between its grades'),
    line('fcm', 'fck + 8', fcm, 'MPa'),
    line('fctk,min', '0.95 (fck/10)^(2/3)', fctkMin, 'MPa'),
    line('fctk,max', '1.85 (fck/10)^(2/3)', fctkMax, 'MPa'),
    line('fctm', '1.40 (fck/10)^(2/3)', fctm, 'MPa'),
  ]);

export const moduli = ({ alphaE, Eci }: Concrete): Computed =>
  computed('2.1.4.2', [
    given('αE', alphaE, '', 'for the aggregate, Table 2.1.5'),
    line('Eci', '21500 αE (fcm/10)^(1/3)', Eci, 'MPa', 'tangent'),
    line('Ec', `${REDUCED_MODULUS} Eci`, REDUCED_MODULUS * Eci, 'MPa', 'for an elastic analysis'),
  ]);

export const splittingStrength = ({ fctm }: Concrete): Computed =>
  computed('(2.1-5)', [line('fct,sp', 'fctm / 0.9', fctm / 0.9, 'MPa')]);

/** Of a beam `hb` deep. */
export function flexuralStrength({ fctm }: Concrete, hb: number): Computed {
  if (hb <= 50) throw new OutOfRange('(2.1-6)', `The beam is ${hb} mm deep, and the clause needs more than 50 mm.`);
  const size = 1.5 * (hb / 100) ** 0.7;
  return computed('(2.1-6)', [
    given('hb', hb, 'mm'),
    line('fct,fl', 'fctm (1 + 1.5 (hb/100)^0.7) / (1.5 (hb/100)^0.7)', (fctm * (1 + size)) / size, 'MPa'),
  ]);
}

/** GF0 in N/mm. Table 2.1.3 prints 0.058 for 32 mm, but the energies of Table 2.1.4 follow from 0.038. */
const BASE_ENERGY = [
  [8, 0.025],
  [16, 0.03],
  [32, 0.038],
] as const;

/** GF in N/mm. */
export function fractureEnergy({ fcm }: Concrete, dmax: number): Computed {
  requireWithin('2.1.3.3.2', 'The largest aggregate', dmax, [8, 32], 'mm');
  const GF0 = interpolate(BASE_ENERGY, dmax);
  return computed('2.1.3.3.2', [
    given('dmax', dmax, 'mm'),
    given('GF0', GF0, 'N/mm', dmax > 16 ? 'with 0.038 at 32 mm, which fits Table 2.1.4' : undefined),
    line('GF', 'GF0 (fcm/10)^0.7', GF0 * (fcm / 10) ** 0.7, 'N/mm', 'within ±30%'),
  ]);
}
