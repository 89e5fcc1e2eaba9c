// 2.1.6.1 to 2.1.6.3 and 2.1.8.2 to 2.1.8.6: strength and stiffness with age, lasting load and temperature.
import type { Computed } from '../../model/calculation.js';
import type { Concrete } from './concrete.js';
import { computed, given, line, OutOfRange, requireWithin } from './working.js';

/** Slow, normal, rapid, and rapid of high strength. */
export const CEMENTS = ['SL', 'N', 'R', 'RS'] as const;
export type Cement = (typeof CEMENTS)[number];

/** s of (2.1-54), α of (2.1-72) and βsc of (2.1-76). */
export const CEMENT_FACTORS: Readonly<Record<Cement, { s: number; alpha: number; betaSc: number }>> = {
  SL: { s: 0.38, alpha: -1, betaSc: 4 },
  N: { s: 0.25, alpha: 0, betaSc: 5 },
  R: { s: 0.25, alpha: 0, betaSc: 5 },
  RS: { s: 0.2, alpha: 1, betaSc: 8 },
};

/** °C. */
export const USUAL_TEMPERATURE = 20;
/** 1/K, 2.1.8.3. */
const THERMAL_EXPANSION = 10e-6;

export const requireTemperature = (T: number): void => requireWithin('2.1.8.1', 'The temperature', T, [0, 80], '°C');

interface Period {
  readonly days: number;
  readonly temperature: number;
}

/** The age at 20 °C that gives the same maturity. */
export function maturity(periods: readonly Period[]): Computed {
  for (const { temperature } of periods) requireTemperature(temperature);
  // The formula's rounded constants give 0.998 at 20 °C, where it is not meant to change anything.
  const pace = (T: number): number => (T === USUAL_TEMPERATURE ? 1 : Math.exp(13.65 - 4000 / (273 + T)));
  const tT = periods.reduce((sum, { days, temperature }) => sum + days * pace(temperature), 0);
  const history = periods
    .map(({ days, temperature }) => `${Number(days.toPrecision(4))} days at ${temperature} °C`)
    .join(', ');
  return computed('(2.1-87)', [line('tT', 'Σ Δt exp(13.65 − 4000 / (273 + T))', tT, 'days', history)]);
}

/** βcc, at an age that is adjusted for temperature. */
export const strengthGain = (cement: Cement, t: number): number =>
  Math.exp(CEMENT_FACTORS[cement].s * (1 - Math.sqrt(28 / t)));

/** Its value is Eci(t). */
export function atAge({ fcm, Eci }: Concrete, cement: Cement, t: number): Computed {
  const betaCc = strengthGain(cement, t);
  return computed('2.1.6.1 and 2.1.6.3', [
    given('s', CEMENT_FACTORS[cement].s, '', `cement ${cement}`),
    line('βcc', 'exp(s (1 − √(28/tT)))', betaCc),
    line('fcm(t)', 'βcc fcm', betaCc * fcm, 'MPa'),
    line('Eci(t)', '√βcc Eci', Math.sqrt(betaCc) * Eci, 'MPa'),
  ]);
}

/** Days. */
export const SHORTEST_SUSTAINED = 0.015;

/** The strength after a high stress has acted for `duration` from the age `t0`. */
export function sustainedStrength({ fcm }: Concrete, cement: Cement, t0: number, duration: number): Computed {
  if (!(duration >= SHORTEST_SUSTAINED)) {
    throw new OutOfRange(
      '2.1.6.2',
      `The load lasts ${duration} days, and the clause needs ${SHORTEST_SUSTAINED} days or more.`,
    );
  }
  const [betaCc, betaSus] = [strengthGain(cement, t0 + duration), 0.96 - 0.12 * Math.log(72 * duration) ** 0.25];
  return computed('2.1.6.2', [
    given('t0', t0, 'days'),
    given('Δt', duration, 'days', 'under load'),
    line('βcc', 'exp(s (1 − √(28 / (t0 + Δt))))', betaCc),
    line('βc,sus', '0.96 − 0.12 (ln(72 Δt))^(1/4)', betaSus),
    line('fcm,sus', 'fcm βcc βc,sus', fcm * betaCc * betaSus, 'MPa'),
  ]);
}

/** (2.1-89) and (2.1-92), on the compressive strength and the modulus of concrete that keeps its moisture. */
export const warmthFactor = (T: number): number => 1.06 - 0.003 * T;

/** Its value is Eci(T). The axial tensile strength does not change. */
export function atTemperature({ fcm, Eci }: Concrete, T: number): Computed {
  requireTemperature(T);
  return computed('2.1.8.3 to 2.1.8.6', [
    given('T', T, '°C'),
    line('εcT', 'αT (T − 20)', THERMAL_EXPANSION * (T - USUAL_TEMPERATURE), '', 'αT is 10 millionths for each K'),
    line('kfl', '1.1 − 0.005 T', 1.1 - 0.005 * T, '', 'on the flexural strength'),
    line('kG,dry', '1.06 − 0.003 T', warmthFactor(T), '', 'on the fracture energy of dry concrete'),
    line('kG,mass', '1.12 − 0.006 T', 1.12 - 0.006 * T, '', 'on that of mass concrete'),
    line('fcm(T)', 'fcm (1.06 − 0.003 T)', fcm * warmthFactor(T), 'MPa', 'with no exchange of moisture'),
    line('Eci(T)', 'Eci (1.06 − 0.003 T)', Eci * warmthFactor(T), 'MPa', 'with no exchange of moisture'),
  ]);
}
