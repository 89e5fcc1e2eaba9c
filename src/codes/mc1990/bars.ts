// 2.2.4: reinforcing steel.
import type { Computed } from '../../model/calculation.js';
import { computed, given, line, requireWithin } from './working.js';

export const Es = 200_000;

/** The least ft/fy and εuk, most ductile first. A is more ductile than B, the reverse of the Eurocode's letters. */
const DUCTILITY = {
  S: { ratio: 1.15, epsUk: 0.06 },
  A: { ratio: 1.08, epsUk: 0.05 },
  B: { ratio: 1.05, epsUk: 0.025 },
} as const;
type DuctilityClass = keyof typeof DUCTILITY;

export interface BarSteel {
  readonly fyk: number;
  readonly ftk: number;
  readonly epsUk: number;
  readonly ductility: DuctilityClass;
}

export const requireBarGrade = (fyk: number): void =>
  requireWithin('2.2.4.2', 'The yield strength of the bars', fyk, [0, 500], 'MPa');

/** With the least properties of its class. */
export function barSteel(fyk: number, ductility: DuctilityClass): BarSteel {
  requireBarGrade(fyk);
  const { ratio, epsUk } = DUCTILITY[ductility];
  return { fyk, ftk: ratio * fyk, epsUk, ductility };
}

export const barProperties = ({ fyk, ftk, epsUk, ductility }: BarSteel): Computed =>
  computed('2.2.4', [
    given('fyk', fyk, 'MPa'),
    given('Es', Es, 'MPa'),
    given('εuk', epsUk, '', `the least of class ${ductility}`),
    line('ftk', `${DUCTILITY[ductility].ratio} fyk`, ftk, 'MPa'),
    line('εsy', 'fyk / Es', fyk / Es),
  ]);

/** The slope of the straight line from yield to the greatest load. */
export const hardeningOf = ({ fyk, ftk, epsUk }: BarSteel): number => (ftk - fyk) / (epsUk - fyk / Es);

export const bareStrain = (steel: BarSteel, stress: number): number =>
  Math.min(stress, steel.fyk) / Es + Math.max(stress - steel.fyk, 0) / hardeningOf(steel);
