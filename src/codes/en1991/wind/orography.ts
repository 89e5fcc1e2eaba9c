// The factor co. Lengths are in m; x runs with the wind from the crest to the site, and z up from the site's ground.
import { type Computed, requirePositive } from '../../../model/calculation.js';
import { windClause } from '../working.js';

type Landform = 'hill' | 'escarpment';

interface Slopes {
  readonly form: Landform;
  readonly H: number;
  /** The upwind slope in plan, and the downwind slope of a hill. */
  readonly Lu: number;
  readonly Ld?: number;
  readonly x: number;
}

/** Highest power first. */
const polynomial = (coefficients: readonly number[], x: number): number =>
  coefficients.reduce((sum, coefficient) => sum * x + coefficient, 0);

const atCrest = (height: number): number => polynomial([0.1552, -0.8575, 1.8133, -1.9115, 1.0124], height);

/** Both arguments are over Le. */
function behindEscarpment(distance: number, height: number): number {
  if (distance > 3.5) return 0;
  const logHeight = Math.log10(Math.max(height, 0.1));
  const coefficients = [
    [-1.342, -0.8222, 0.4609, -0.0791],
    [-1.0196, -0.891, 0.5343, -0.1156],
    [0.803, 0.4236, -0.5738, 0.1606],
  ].map((row) => polynomial(row, logHeight));
  const s = polynomial(coefficients, Math.log10(Math.max(distance, 0.1)));
  return distance >= 0.1 ? s : atCrest(height) + ((s - atCrest(height)) * distance) / 0.1;
}

function locationFactor({ form, Lu, Ld = Lu, x }: Slopes, z: number, Le: number): number {
  const height = z / Le;
  const fading = (rate: readonly number[], distance: number) =>
    atCrest(height) * Math.exp(polynomial(rate, height) * distance);
  if (height > 2) return 0;
  if (x <= 0) return x / Lu < -1.5 ? 0 : fading([0.3542, -1.0577, 2.6456], x / Lu);
  if (form === 'escarpment') return Math.max(behindEscarpment(x / Le, height), 0);
  return x / Ld > 2 ? 0 : fading([-0.3056, 1.0212, -1.7637], x / Ld);
}

/** Annex A.3. It is applied wherever s has a value, also where A.3(3) would let it be ignored. */
export function orographyFactor(slopes: Slopes, z: number): Computed {
  const { H, Lu, x } = slopes;
  requirePositive({ H, Lu, z });
  const phi = H / Lu;
  const Le = Math.max(Lu, H / 0.3);
  const s = locationFactor(slopes, z, Le);
  const co = phi < 0.05 ? 1 : 1 + 2 * s * Math.min(phi, 0.3);
  return windClause('A.3', [
    { symbol: 'Φ', formula: 'H/Lu', value: phi, unit: '' },
    { symbol: 'Le', formula: 'max(Lu, H/0.3)', value: Le, unit: 'm' },
    { symbol: 'x', value: x, unit: 'm' },
    { symbol: 's', formula: 'A.3(5)', value: s, unit: '' },
    { symbol: 'co', formula: '1 + 2 s min(Φ, 0.3); 1 where Φ < 0.05', value: co, unit: '' },
  ]);
}

/** Table NA.4(901.8): ΔSz,max over H/LH, the rate of fading with height, and the reach behind the crest over LH. */
const NORWEGIAN_FORMS = {
  hill: { gain: 2, a: 3, reach: 1.5 },
  escarpment: { gain: 1.8, a: 2.5, reach: 4 },
};

interface NorwegianHill {
  readonly form: Landform;
  readonly H: number;
  /** From half the height on the upwind side to the crest. */
  readonly LH: number;
  /** B/L0: the half-width across the wind over that along it. Without it the ridge is endless. */
  readonly aspect?: number;
  readonly x: number;
}

export function norwegianOrographyFactor({ form, H, LH, aspect, x }: NorwegianHill, z: number): Computed {
  requirePositive({ H, LH, z });
  const { gain, a, reach } = NORWEGIAN_FORMS[form];
  const speedUp = gain * Math.min(H / LH, 0.5);
  const k = x < 0 ? 1.5 : reach;
  const breadth = 1 / (1 + 0.4 / Math.max(aspect ?? Infinity, 0.5));
  const nearness = Math.max(0, 1 - Math.abs(x) / (k * LH));
  const co = 1 + speedUp * breadth * nearness * Math.exp((-a * z) / LH);
  return windClause('NA.4.3.3', [
    { symbol: 'ΔSz,max', formula: `${gain} H/LH ≤ ${gain / 2}`, value: speedUp, unit: '' },
    { symbol: 'kB', formula: '(B/L0) / (B/L0 + 0.4), B/L0 ≥ 0.5', value: breadth, unit: '' },
    { symbol: 'kx', formula: `1 − |x| / (${k} LH) ≥ 0`, value: nearness, unit: '' },
    { symbol: 'co', formula: `1 + ΔSz,max kB kx exp(−${a} z/LH)`, value: co, unit: '' },
  ]);
}

/** NA.4.3.3(901.3.2): low ground in the lee of a hill that falls at under 25°. */
export const GENTLE_LEE = { co: 0.8, kI: 1.2 } as const;

/** Norway: co of a site on a hill H high, when another, H0 high, stands a distance L upwind. */
export function shelteredOrographyFactor(co: number, { H, H0, L }: Record<'H' | 'H0' | 'L', number>): Computed {
  requirePositive({ H, H0, L });
  const sheltering = Math.min(H0, H);
  const sheltered = 1 + (co - 1) * Math.exp((-12 * sheltering ** 2) / (H * L));
  return windClause('NA.4.3.3', [
    { symbol: 'H0', value: sheltering, unit: 'm', note: 'at most H' },
    { symbol: 'L', value: L, unit: 'm' },
    { symbol: "co'", formula: '1 + (co − 1) exp(−12 H0² / (H L))', value: sheltered, unit: '' },
  ]);
}
