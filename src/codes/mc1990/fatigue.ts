// 2.1.7: the fatigue of plain concrete. Compression is positive here.
import type { Computed, Step } from '../../model/calculation.js';
import { type Cement, strengthGain } from './ageing.js';
import type { Concrete } from './concrete.js';
import { creepCoefficient, type DryingSection } from './creep.js';
import { computed, given, line, requireWithin } from './working.js';

export const HIGHEST_LEVEL = 0.9;
/** Cycles a minute. */
const LOWEST_FREQUENCY = 0.1;
const MINUTES_A_DAY = 1440;

/** The two ends of a cycle. Tension is negative. */
interface Cycle {
  readonly most: number;
  readonly least: number;
}

interface FatigueStrengths {
  readonly compression: number;
  readonly tension: number;
}

/** fck,fat, from the age at which cycling starts. */
export function referenceStrength({ fck }: Concrete, cement: Cement, t: number): Computed {
  const betaCc = strengthGain(cement, t);
  return computed('(2.1-83)', [
    given('fck', fck, 'MPa'),
    line('βcc', 'exp(s (1 − √(28/t)))', betaCc, '', `cement ${cement}, at ${t} days`),
    line('fck,fat', '0.85 βcc fck (1 − fck/250)', 0.85 * betaCc * fck * (1 - fck / 250), 'MPa'),
  ]);
}

export const requireFrequency = (f: number): void =>
  requireWithin('2.1.7.1', 'The frequency', f, [LOWEST_FREQUENCY, 1e6], 'cycles a minute');

/** log N in pure compression, from the two stress levels. */
export function lifeInCompression(Smax: number, least: number): Computed {
  const Smin = Math.min(least, 0.8);
  const [N1, threshold, range] = [(12 + 16 * Smin + 8 * Smin ** 2) * (1 - Smax), 0.3 - 0.375 * Smin, Smax - Smin];
  const N2 = 0.2 * N1 * (N1 - 1);
  const first = line('L1', '(12 + 16 Sc,min + 8 Sc,min²) (1 − Sc,max)', N1, '', 'log N1');
  if (N1 <= 6) return computed('(2.1-80)', [first]);
  const second = line('L2', '0.2 L1 (L1 − 1)', N2, '', 'log N2');
  if (range >= threshold) return computed('(2.1-81)', [first, second]);
  const third = line('L3', 'L2 (0.3 − 0.375 Sc,min) / (Sc,max − Sc,min)', (N2 * threshold) / range, '', 'log N3');
  return computed('(2.1-82)', [first, second, third]);
}

/** log N at a 5% chance of failure. The two ends of the cycle must differ. */
export function fatigueLife({ most, least }: Cycle, strengths: FatigueStrengths): Computed {
  const [Smax, Smin] = [most, least].map((stress) => Math.max(stress, 0) / strengths.compression);
  requireWithin('2.1.7.1', 'The level of compression', Smax, [0, HIGHEST_LEVEL]);
  const steps: Step[] = [
    given('σmax', most, 'MPa'),
    given('σmin', least, 'MPa'),
    line('Sc,max', 'σmax / fc,fat', Smax),
  ];
  if (least >= 0) {
    const life = lifeInCompression(Smax, Smin);
    return { ...life, steps: [...steps, line('Sc,min', 'σmin / fc,fat', Smin), ...life.steps] };
  }
  if (-least <= 0.026 * most)
    return computed('(2.1-84)', [...steps, line('L', '9 (1 − Sc,max)', 9 * (1 - Smax), '', 'log N')]);
  const Sct = -least / strengths.tension;
  requireWithin('2.1.7.1', 'The level of tension', Sct, [0, HIGHEST_LEVEL]);
  const inTension = 12 * (1 - Sct);
  steps.push(line('Sct,max', '−σmin / fct,fat', Sct), line('L', '12 (1 − Sct,max)', inTension, '', 'log N'));
  // (2.1-85) ignores the compression, but adding tension to a cycle cannot lengthen its life.
  const fromZero = Smax > 0 ? lifeInCompression(Smax, 0) : undefined;
  if (!fromZero || fromZero.value >= inTension) return computed('(2.1-85)', steps);
  return { ...fromZero, steps: [...steps, given('Sc,min', 0, '', 'the compression alone governs'), ...fromZero.steps] };
}

/** The Palmgren-Miner sum; the concrete fails at 1. */
export const damage = (blocks: readonly { readonly cycles: number; readonly logN: number }[]): Computed =>
  computed('2.1.7.1', [
    line(
      'D',
      'Σ n / N',
      blocks.reduce((sum, { cycles, logN }) => sum + cycles * 10 ** -logN, 0),
    ),
  ]);

/** The shortening at the greatest stress, after `cycles` at `frequency` a minute from the age `t0`. */
export function fatigueStrain(
  section: DryingSection,
  { most, least }: Cycle,
  run: Record<'cycles' | 'frequency' | 't0', number>,
): Computed {
  const { fck, Eci } = section.concrete;
  requireWithin('2.1.7.2', 'The least compression', least, [0, most], 'MPa');
  requireWithin('2.1.7.2', 'The greatest compression', most, [0, 0.6 * fck], 'MPa');
  requireWithin('2.1.7.2', 'The mean compression', (most + least) / 2, [0, 0.5 * fck], 'MPa');
  const creep = creepCoefficient(section, { t0T: run.t0, duration: run.cycles / run.frequency / MINUTES_A_DAY });
  const young = Eci * Math.sqrt(strengthGain(section.cement, run.t0));
  return computed('(2.1-86)', [
    ...creep.steps,
    line('Eci(t0)', '√βcc Eci', young, 'MPa'),
    line(
      'εcf',
      'σmax / Eci(t0) + φ (σmax + σmin) / (2 Eci)',
      most / young + (creep.value * (most + least)) / (2 * Eci),
    ),
  ]);
}
