// The ratio of horizontal to vertical stress in soil against an upright plane. `t` is tan φ, already factored.
import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';

export type LimitingState = 'active' | 'passive';

const STRESS_FIELDS = 'Statens vegvesen V220 6.2.2';

/** Behind level ground, by the stress field of a Rankine and a Prandtl zone. `r` is tan δ / tan φ, from 0 to 1. */
export function levelCoefficient(state: LimitingState, t: number, r: number): Computed {
  if (!(r >= 0 && r <= 1)) throw new RangeError(`The roughness must be from 0 to 1, not ${r}`);
  const [sign, written, symbol] = state === 'active' ? [-1, '−', 'KA'] : [1, '+', 'KP'];
  const tanAlpha = Math.hypot(1, t) + sign * t;
  const N = tanAlpha ** 2;
  const f = r / (1 + Math.sqrt(1 - r ** 2));
  const omega = Math.atan(f * tanAlpha);
  const K = (((1 + f ** 2) * N) / (1 + f ** 2 * N)) * Math.exp(2 * sign * omega * t);
  return computed(STRESS_FIELDS, [
    { symbol: 'tan φd', value: t, unit: '' },
    { symbol: 'r', value: r, unit: '', note: 'roughness, tan δ / tan φ' },
    { symbol: 'N', formula: `(√(1 + tan²φd) ${written} tan φd)²`, value: N, unit: '' },
    { symbol: 'fω', formula: 'r / (1 + √(1 − r²))', value: f, unit: '' },
    { symbol: 'ω', formula: 'atan(fω √N)', value: omega, unit: 'rad' },
    { symbol, formula: `(1 + fω²) N / (1 + fω² N) exp(${sign < 0 ? '−' : ''}2 ω tan φd)`, value: K, unit: '' },
  ]);
}

/** Under ground that rises at `slope` radians, by a plane slip. That is unsafe at small slopes, so level ground bounds it. */
export function activeCoefficient(t: number, r: number, slope: number): Computed {
  const level = levelCoefficient('active', t, r);
  if (slope === 0) return level;
  const s = Math.tan(slope) / t;
  if (!(s > 0 && s < 1))
    throw new RangeError('The slope must rise, and less steeply than the design angle of friction');
  const K = (Math.hypot(1, t) + t * Math.sqrt((1 + r) * (1 - s))) ** -2;
  if (K < level.value) return level;
  return computed(STRESS_FIELDS, [
    ...level.steps.slice(0, 2),
    { symbol: 's', formula: 'tan β / tan φd', value: s, unit: '' },
    { symbol: 'KA', formula: '(√(1 + tan²φd) + tan φd √((1 + r)(1 − s)))⁻²', value: K, unit: '' },
  ]);
}

/** Against a wall that does not yield. */
export function atRestCoefficient(t: number, slope = 0, OCR = 1): Computed {
  const phi = Math.atan(t);
  const K = (1 - Math.sin(phi)) * (1 + Math.sin(slope)) * Math.sqrt(OCR);
  const formula = `${slope === 0 && OCR === 1 ? '1 − sin φ' : '(1 − sin φ)'}${slope === 0 ? '' : ' (1 + sin β)'}${OCR === 1 ? '' : ' √OCR'}`;
  return computed('EN 1997-1 9.5.2', [
    { symbol: 'φ', value: (180 * phi) / Math.PI, unit: '°' },
    { symbol: 'K0', formula, value: K, unit: '' },
  ]);
}

/** On the cohesion, or with K = 1 on the undrained strength. `adhesion` is the wall's, over that strength. */
export function cohesionCoefficient(K: number, adhesion: number): Computed {
  const Kc = Math.min(2 * Math.sqrt(K * (1 + adhesion)), 2.56 * Math.sqrt(K));
  return computed('EN 1997-1 C.1', [{ symbol: 'Kc', formula: 'min(2 √(K (1 + a/c)), 2.56 √K)', value: Kc, unit: '' }]);
}
