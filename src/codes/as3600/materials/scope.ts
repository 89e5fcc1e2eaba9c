// 1.1.2 and 3.2.1: the materials that the standard covers.
import { cite } from '../working.js';
import { type DuctilityClass, HIGHEST_YIELD } from './bars.js';
import { NORMAL_DENSITY } from './concrete.js';

interface Materials {
  /** MPa */
  readonly fc: number;
  readonly fsy: number;
  /** kg/m³ */
  readonly density?: number;
  readonly ductility?: DuctilityClass;
  /** The main steel is welded mesh, and not loose bars. */
  readonly mesh?: boolean;
}

const LOWEST_YIELD = 250;
const shown = (value: number): number => Number(value.toFixed(1));

/** Why the standard does not cover them; undefined when it does. */
export function materialsOutOfScope(materials: Materials): string | undefined {
  const { fc, fsy, density = NORMAL_DENSITY, ductility = 'N', mesh = false } = materials;
  if (!(fc >= 20 && fc <= 100)) return `f'c is ${shown(fc)} MPa; ${cite('1.1.2')} covers 20 to 100 MPa.`;
  if (!(density >= 1800 && density <= 2800)) {
    return `The concrete weighs ${shown(density)} kg/m³; ${cite('1.1.2')} covers 1800 to 2800 kg/m³.`;
  }
  if (!(fsy >= LOWEST_YIELD && fsy <= HIGHEST_YIELD)) {
    return `fsy is ${shown(fsy)} MPa; ${cite('3.2.1')} covers bars of ${LOWEST_YIELD} to ${HIGHEST_YIELD} MPa.`;
  }
  if (ductility === 'L' && !mesh) {
    return `The bars are of Class L, which ${cite('1.1.2(c)')} allows only as welded mesh or as fitments.`;
  }
  return undefined;
}
