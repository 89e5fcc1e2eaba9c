// 2.1.9: rough estimates of how liquids and gases pass through concrete. Metres, seconds and pascals.
import type { Computed } from '../../model/calculation.js';
import type { Concrete } from './concrete.js';
import { computed, given, line } from './working.js';

export const SECONDS_A_DAY = 86_400;
export const SECONDS_A_YEAR = 365.25 * SECONDS_A_DAY;
/** The effective coefficient of diffusion of chlorides, m²/s, 2.1.9.2.3. */
export const CHLORIDE_DIFFUSION = { portland: [1e-12, 10e-12], slag: [0.3e-12, 5e-12] } as const;

interface Barrier {
  readonly thickness: number;
  readonly area: number;
  readonly seconds: number;
}

const sizes = ({ thickness, area, seconds }: Barrier) => [
  given('l', thickness, 'm'),
  given('A', area, 'm²'),
  given('t', seconds, 's'),
];

export const waterPermeability = ({ fck }: Concrete): Computed =>
  computed('(2.1-103)', [line('Kw', '10^(−10 − 0.7 fck/10)', 10 ** (-10 - 0.07 * fck), 'm/s')]);

export const gasPermeability = ({ fck }: Concrete): Computed =>
  computed('(2.1-106)', [
    line('Kg', '10^(−14 − 0.5 fck/10)', 10 ** (-14 - 0.05 * fck), 'm²', 'with the pores under 65% humidity'),
  ]);

/** m³ through uncracked concrete, under a `head` of water. */
export function waterFlow(concrete: Concrete, barrier: Barrier, head: number): Computed {
  const V = (waterPermeability(concrete).value * barrier.area * head * barrier.seconds) / barrier.thickness;
  return computed('(2.1-102)', [...sizes(barrier), given('Δhw', head, 'm'), line('V', 'Kw A Δhw t / l', V, 'm³')]);
}

/** m³, measured at the lower of two absolute pressures. */
export function gasFlow(
  concrete: Concrete,
  barrier: Barrier,
  gas: Record<'p1' | 'p2' | 'viscosity', number>,
): Computed {
  const { p1, p2, viscosity } = gas;
  const conductance = (gasPermeability(concrete).value * barrier.area) / barrier.thickness;
  const V = (conductance * (p1 - p2) * ((p1 + p2) / 2) * barrier.seconds) / (viscosity * p2);
  return computed('(2.1-104)', [
    ...sizes(barrier),
    given('p1', p1, 'Pa'),
    given('p2', p2, 'Pa'),
    given('η', viscosity, 'Pa·s'),
    line('V', 'Kg A (p1 − p2) (p1 + p2) t / (2 l η p2)', V, 'm³'),
  ]);
}

/** At a relative humidity `H` in the pores, from 0 to 1. */
export function vapourDiffusion({ fck }: Concrete, H: number): Computed {
  const D1 = 1e-9 / (fck / 10);
  return computed('(2.1-111)', [
    given('H', H),
    line('D1', '10^(−9) / (fck/10)', D1, 'm²/s'),
    line('D', 'D1 (0.05 + 0.95 / (1 + ((1 − H) / 0.2)^15))', D1 * (0.05 + 0.95 / (1 + ((1 - H) / 0.2) ** 15)), 'm²/s'),
  ]);
}

/** In mm, for Portland cement at 20 °C and 65% humidity, sheltered from rain. */
export function carbonationDepth({ fck }: Concrete, seconds: number): Computed {
  const [D, ratio] = [10 ** (-6.5 - 0.05 * fck), 8e-6];
  return computed('(2.1-115)', [
    given('t', seconds, 's'),
    given('Ca/Cc', ratio),
    line('DCO2', '10^(−6.5 − 0.5 fck/10)', D, 'm²/s'),
    line(
      'dc',
      '√(2 DCO2 t Ca/Cc)',
      1000 * Math.sqrt(2 * D * ratio * seconds),
      'mm',
      'at 20 °C and 65% humidity; no reliable forecast for a structure in service',
    ),
  ]);
}

/** In litres a square metre, from pores at 65% humidity. */
export function absorbedWater({ fck }: Concrete, seconds: number): Computed {
  const Mw = 10 ** (-4 - 0.02 * fck);
  return computed('(2.1-117)', [
    given('t', seconds, 's'),
    line('Mw', '10^(−4 − 0.2 fck/10)', Mw, 'm/√s'),
    line('w', 'Mw √t', 1000 * Mw * Math.sqrt(seconds), 'l/m²'),
  ]);
}
