import { clamp } from '../../../geometry/vector.js';
import type { Computed, Step } from '../../../model/calculation.js';
import type { LoadAnnex } from '../../../model/settings.js';
import { DEGREE, snowClause } from '../working.js';

interface Eaves {
  /** The undrifted load on the roof, kN/m². */
  readonly s: number;
  /** m. */
  readonly altitude: number;
  readonly annex: LoadAnnex;
  /** Weight of the snow, kN/m³. */
  readonly gamma?: number;
}

function irregularity({ s, altitude, annex }: Eaves, gamma: number): Step {
  const k = { symbol: 'k', unit: '' };
  if (annex === 'norway') {
    return { ...k, formula: '(H − 200)/400, from 0 to 1', value: clamp((altitude - 200) / 400, 0, 1) };
  }
  if (altitude <= 800) return { ...k, value: 0, note: 'the site is not above 800 m' };
  return { ...k, formula: '3/d ≤ d γ, with d = s/γ', value: Math.min((3 * gamma) / s, s) };
}

/** se, kN/m: the snow that hangs over the edge of a roof. */
export function overhangLoad(eaves: Eaves): Computed {
  const { s, altitude, annex, gamma = 3 } = eaves;
  const k = irregularity(eaves, gamma);
  const se = (k.value * s ** 2) / gamma;
  return snowClause('6.3', [
    { symbol: 's', value: s, unit: 'kN/m²' },
    { symbol: 'H', value: altitude, unit: 'm' },
    { symbol: 'γ', value: gamma, unit: 'kN/m³' },
    k,
    annex === 'norway'
      ? { symbol: 'se', formula: 'k s²/γ ≤ 1.5 s', value: Math.min(se, 1.5 * s), unit: 'kN/m' }
      : { symbol: 'se', formula: 'k s²/γ', value: se, unit: 'kN/m' },
  ]);
}

/** Fs, kN/m, down the slope on a guard that holds `b` m of plan under `s` kN/m². The pitch is in degrees. */
export const guardForce = (s: number, b: number, pitch: number): Computed =>
  snowClause('6.4', [
    { symbol: 's', value: s, unit: 'kN/m²' },
    { symbol: 'b', value: b, unit: 'm' },
    { symbol: 'α', value: pitch, unit: '°' },
    { symbol: 'Fs', formula: 's b sin α', value: s * b * Math.sin(pitch * DEGREE), unit: 'kN/m' },
  ]);
