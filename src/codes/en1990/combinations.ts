import type { LoadCase } from '../../model/load-case.js';
import type { Combination, LimitState } from '../../model/results.js';
import type { UseCategory } from '../../model/settings.js';

/** EN 1990 Table A1.1, recommended values: ψ2 of imposed loads. */
const PSI_2: Readonly<Record<UseCategory, number>> = { A: 0.3, B: 0.3, C: 0.6, D: 0.6, E: 0.8, F: 0.6, G: 0.3, H: 0 };

/** EN 1990 Table A1.2(B), recommended values. */
const GAMMA = { Gsup: 1.35, Ginf: 1, Q: 1.5 };

/** Permanent loads count as one source, G, and imposed loads as one action, Q. */
export function gravityCombinations(
  cases: readonly Pick<LoadCase, 'id' | 'action'>[],
  category: UseCategory,
): Combination[] {
  const combine = (limitState: LimitState, equation: string, G: number, Q: number): Combination => ({
    name: [`${G.toFixed(2)} G`, ...(Q > 0 ? [`${Q.toFixed(2)} Q`] : [])].join(' + ') + SUFFIX[limitState],
    limitState,
    clause: `EN 1990 (${equation})`,
    factors: Object.fromEntries(cases.map(({ id, action }) => [id, action === 'permanent' ? G : Q])),
  });
  return [
    ...[GAMMA.Gsup, GAMMA.Ginf].flatMap((G) => [GAMMA.Q, 0].map((Q) => combine('ultimate', '6.10', G, Q))),
    combine('characteristic', '6.14b', 1, 1),
    combine('quasi-permanent', '6.16b', 1, PSI_2[category]),
  ];
}

const SUFFIX: Readonly<Record<LimitState, string>> = {
  ultimate: '',
  characteristic: ' (characteristic)',
  frequent: ' (frequent)',
  'quasi-permanent': ' (quasi-permanent)',
};
