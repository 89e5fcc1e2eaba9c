// 2.1.5: what a high rate of strain (1/s) or of stress (MPa/s) multiplies the static properties by.
import type { Computed } from '../../model/calculation.js';
import type { Concrete } from './concrete.js';
import { computed, given, line, requireWithin } from './working.js';

type RateOf = 'strain' | 'stress';
type Sense = 'compression' | 'tension';

interface Branches {
  readonly quasiStatic: number;
  /** What the exponent is multiplied by on the lower branch. */
  readonly power: number;
  /** The logarithm of the upper branch's coefficient is `slope` times the exponent, less `drop`. */
  readonly slope: number;
  readonly drop: number;
}

const BRANCHES: Readonly<Record<Sense, Record<RateOf, Branches>>> = {
  compression: {
    stress: { quasiStatic: 1, power: 1, slope: 6, drop: 2 },
    strain: { quasiStatic: 30e-6, power: 1.026, slope: 6.156, drop: 2 },
  },
  tension: {
    stress: { quasiStatic: 0.1, power: 1, slope: 7, drop: 7 / 3 },
    strain: { quasiStatic: 3e-6, power: 1.016, slope: 7.112, drop: 2.33 },
  },
};

const RATES = {
  stress: { unit: 'MPa/s', knee: 1e6, most: 1e7, modulusPower: 0.025 },
  strain: { unit: '1/s', knee: 30, most: 300, modulusPower: 0.026 },
} as const;

export const rateRange = (sense: Sense, of: RateOf): readonly [number, number] => [
  BRANCHES[sense][of].quasiStatic,
  RATES[of].most,
];

/** Its value is the factor on the strength. */
export function impactFactors({ fcm }: Concrete, sense: Sense, of: RateOf, rate: number): Computed {
  const [{ quasiStatic, power, slope, drop }, { unit, knee, modulusPower }] = [BRANCHES[sense][of], RATES[of]];
  requireWithin('2.1.5.1', `The rate of ${of} in ${sense}`, rate, rateRange(sense, of), unit);
  const exponent =
    sense === 'compression'
      ? line('αs', '1 / (5 + 9 fcm/10)', 1 / (5 + 0.9 * fcm))
      : line('δs', '1 / (10 + 6 fcm/10)', 1 / (10 + 0.6 * fcm));
  const ratio = rate / quasiStatic;
  const strength =
    rate <= knee
      ? line('kf', `(r/r0)^(${power} ${exponent.symbol})`, ratio ** (power * exponent.value))
      : line(
          'kf',
          `10^(${slope} ${exponent.symbol} − ${drop.toFixed(2)}) (r/r0)^(1/3)`,
          10 ** (slope * exponent.value - drop) * Math.cbrt(ratio),
        );
  return computed('2.1.5', [
    given('r', rate, unit),
    given('r0', quasiStatic, unit),
    exponent,
    line('kE', `(r/r0)^${modulusPower}`, ratio ** modulusPower, '', 'on the modulus'),
    line('kε', '(r/r0)^0.02', ratio ** 0.02, '', 'on the strain at the peak'),
    { ...strength, note: 'on the strength' },
  ]);
}
