// Steel at an even temperature: EN 1993-1-2 3.2.1 and 4.2.4.
import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import { interpolate } from '../en1991/working.js';
import type { Steel } from './materials.js';
import { FIRE, given, worked } from './working.js';

/** Table 3.1, at every hundred degrees from 100. */
const STRENGTH = [1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0];
const STIFFNESS = [1, 0.9, 0.8, 0.7, 0.6, 0.31, 0.13, 0.09, 0.0675, 0.045, 0.0225, 0];

const [KY, KE] = [STRENGTH, STIFFNESS].map((column) => column.map((k, i) => [100 * (i + 1), k] as const));

/** °C: 4.2.3.6. */
export const SLENDER_LIMIT = 350;
export const HOTTEST = 1150;

/** With γM,fi of one. */
export function heated(steel: Steel, temperature: number): Steel {
  const [ky, kE] = [interpolate(KY, temperature), interpolate(KE, temperature)];
  return {
    ...steel,
    fy: ky * steel.fy,
    E: kE * steel.E,
    G: kE * steel.G,
    epsilon: 0.85 * steel.epsilon,
    gammaM0: 1,
    gammaM1: 1,
    hot: { temperature, ky, kE, coldFy: steel.fy },
  };
}

/** From the use at 20 °C under the fire's load. It does not hold where buckling governs. */
export function criticalTemperature(use: number): Computed {
  const mu = Math.max(use, 0.013);
  const theta = mu < 1 ? 39.19 * Math.log(1 / (0.9674 * mu ** 3.833) - 1) + 482 : 20;
  return computed(`${FIRE} 4.2.4`, [
    given('μ0', mu),
    worked('θa,cr', '39.19 ln(1/(0.9674 μ0^3.833) − 1) + 482', theta, '°C'),
  ]);
}

/** The highest temperature at which it still stands, to five degrees and from below. It holds for buckling too. */
export function failureTemperature(standsAt: (temperature: number) => boolean): number {
  let [low, high] = [4, HOTTEST / 5 + 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (standsAt(5 * middle)) low = middle;
    else high = middle;
  }
  return 5 * low;
}
