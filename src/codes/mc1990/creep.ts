// 2.1.6.4 and 2.1.8.7: the mean creep and shrinkage of a section.
import type { Computed, Step } from '../../model/calculation.js';
import { CEMENT_FACTORS, type Cement, requireTemperature, USUAL_TEMPERATURE } from './ageing.js';
import type { Concrete } from './concrete.js';
import { computed, given, line, requireWithin } from './working.js';

/** Days. The Code takes the values after 70 years as final. */
export const FINAL_DURATION = 70 * 365;
const HUMIDITIES = [40, 100] as const;
/** Stress over fcm(t0): creep is linear up to the first, and is described up to the second. */
export const STRESS_LEVELS = { linear: 0.4, most: 0.6 } as const;

/** The 5, 10, 90 and 95% values over the mean. */
export const SCATTER = {
  fractiles: [5, 10, 90, 95],
  creep: [0.66, 0.74, 1.26, 1.34],
  shrinkage: [0.42, 0.55, 1.45, 1.58],
} as const;

export interface DryingSection {
  readonly concrete: Concrete;
  readonly cement: Cement;
  /** 2 Ac / u, where u is open to the air. */
  readonly h: number;
  /** Per cent. */
  readonly RH: number;
  /** °C, held while it creeps and dries. */
  readonly T: number;
}

interface Loading {
  /** The age at loading, adjusted for temperature. */
  readonly t0T: number;
  /** The real time under load. */
  readonly duration: number;
  /** Stress over fcm(t0). */
  readonly kSigma?: number;
  /** The temperature rose to T while the load was on. */
  readonly heatedUnderLoad?: boolean;
}

function surroundings({ concrete, h, RH, T }: DryingSection): Step[] {
  requireWithin('2.1.6.4.2', 'The relative humidity', RH, HUMIDITIES, '%');
  requireTemperature(T);
  const warmth = T === USUAL_TEMPERATURE ? [] : [given('T', T, '°C')];
  return [given('fcm', concrete.fcm, 'MPa'), given('hn', h, 'mm', 'notional size'), given('RH', RH, '%'), ...warmth];
}

/** (2.1-73). */
export const highStressFactor = (kSigma: number): number => Math.exp(1.5 * Math.max(kSigma - STRESS_LEVELS.linear, 0));

/** φ(t, t0). It multiplies the strain that Eci at 28 days gives. */
export function creepCoefficient(section: DryingSection, loading: Loading): Computed {
  const { concrete, cement, h, RH, T } = section;
  const { t0T, duration, kSigma = 0, heatedUnderLoad = false } = loading;
  const steps = [...surroundings(section), given('t0,T', t0T, 'days'), given('Δt', duration, 'days', 'under load')];
  requireWithin('(2.1-73)', 'The stress over the mean strength at loading', kSigma, [0, STRESS_LEVELS.most]);
  const work = (symbol: string, formula: string, value: number, unit = '', note?: string): number => {
    steps.push(line(symbol, formula, value, unit, note));
    return value;
  };
  const { alpha } = CEMENT_FACTORS[cement];
  const t0 = work(
    't0',
    `max(t0,T (9 / (2 + t0,T^1.2) + 1)^(${alpha}), 0.5)`,
    Math.max(t0T * (9 / (2 + t0T ** 1.2) + 1) ** alpha, 0.5),
    'days',
    `cement ${cement}`,
  );
  let phiRH = work('φRH', '1 + (1 − RH/100) / (0.46 (hn/100)^(1/3))', 1 + (1 - RH / 100) / (0.46 * Math.cbrt(h / 100)));
  let betaH = work(
    'βH',
    'min(150 (1 + (1.2 RH/100)^18) hn/100 + 250, 1500)',
    Math.min(1.5 * (1 + (0.012 * RH) ** 18) * h + 250, 1500),
    'days',
  );
  const warm = T === USUAL_TEMPERATURE ? '' : ',T';
  if (warm) {
    const phiT = work('φT', 'exp(0.015 (T − 20))', Math.exp(0.015 * (T - 20)));
    phiRH = work('φRH,T', 'φT + (φRH − 1) φT^1.2', phiT + (phiRH - 1) * phiT ** 1.2);
    betaH = work('βH,T', 'βH exp(1500 / (273 + T) − 5.12)', betaH * Math.exp(1500 / (273 + T) - 5.12), 'days');
  }
  const notional = (phiRH * 5.3) / Math.sqrt(concrete.fcm / 10) / (0.1 + t0 ** 0.2);
  let phi0 = work('φ0', `5.3 φRH${warm} / (√(fcm/10) (0.1 + t0^0.2))`, notional);
  const high = kSigma > STRESS_LEVELS.linear ? ',k' : '';
  if (high) {
    work('kσ', 'σc / fcm(t0)', kSigma);
    phi0 = work('φ0,k', 'φ0 exp(1.5 (kσ − 0.4))', phi0 * highStressFactor(kSigma));
  }
  const betaC = work('βc', `(Δt / (βH${warm} + Δt))^0.3`, (duration / (betaH + duration)) ** 0.3);
  const transient =
    heatedUnderLoad && T > USUAL_TEMPERATURE
      ? work('ΔφT', '0.0004 (T − 20)²', 0.0004 * (T - 20) ** 2, '', 'heated under load')
      : 0;
  work('φ', `φ0${high} βc${transient > 0 ? ' + ΔφT' : ''}`, phi0 * betaC + transient);
  return computed(warm ? '2.1.6.4.3 and 2.1.8.7.1' : '2.1.6.4.3', steps);
}

/** εcs after a real time of drying: negative where it shrinks, and positive where it swells. */
export function shrinkageStrain(section: DryingSection, duration: number): Computed {
  const { concrete, cement, h, RH, T } = section;
  const inputs = surroundings(section);
  const { betaSc } = CEMENT_FACTORS[cement];
  const epsS = (160 + 10 * betaSc * (9 - concrete.fcm / 10)) * 1e-6;
  const betaRH = RH < 99 ? -1.55 * (1 - (RH / 100) ** 3) : 0.25;
  const betaST = 1 + ((8 / (103 - RH)) * (T - 20)) / 40;
  const alphaS = 350 * (h / 100) ** 2 * Math.exp(-0.06 * (T - 20));
  const betaS = Math.sqrt(duration / (alphaS + duration));
  const isWarm = T !== USUAL_TEMPERATURE;
  // Cold, nearly saturated air turns the sign of (2.1-101).
  if (betaST < 0) requireWithin('(2.1-101)', 'In air this cold and wet the factor βsT', betaST, [0, 5]);
  return computed(isWarm ? '2.1.6.4.4 and 2.1.8.7.2' : '2.1.6.4.4', [
    ...inputs,
    given('Δts', duration, 'days', 'of drying'),
    line('εs', `(160 + 10 × ${betaSc} (9 − fcm/10)) / 10^6`, epsS, '', `cement ${cement}`),
    RH < 99 ? line('βRH', '−1.55 (1 − (RH/100)³)', betaRH) : given('βRH', betaRH, '', 'it swells'),
    ...(isWarm ? [line('βsT', '1 + 8 / (103 − RH) × (T − 20) / 40', betaST)] : []),
    line('αs', `350 (hn/100)²${isWarm ? ' exp(−0.06 (T − 20))' : ''}`, alphaS, 'days'),
    line('βs', '√(Δts / (αs + Δts))', betaS),
    line('εcs', `εs βRH${isWarm ? ' βsT' : ''} βs`, epsS * betaRH * betaST * betaS + 0),
  ]);
}
