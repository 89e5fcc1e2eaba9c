import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import type { SteelAnnex } from './annexes.js';
import { GENERAL, given } from './working.js';

export const STEEL_MODULUS = 210_000;
const POISSON = 0.3;

/** fy and fu to 40 mm, then to 80 mm where the grade is made so thick. */
const TABLE_3_1 = {
  S235: [235, 360, 215, 360],
  S275: [275, 430, 255, 410],
  S355: [355, 490, 335, 470],
  S450: [440, 550, 410, 550],
  S275N: [275, 390, 255, 370],
  S355N: [355, 490, 335, 470],
  S420N: [420, 520, 390, 520],
  S460N: [460, 540, 430, 540],
  S275M: [275, 370, 255, 360],
  S355M: [355, 470, 335, 450],
  S420M: [420, 520, 390, 500],
  S460M: [460, 540, 430, 530],
  S460Q: [460, 570, 440, 550],
  S235W: [235, 360, 215, 340],
  S355W: [355, 490, 335, 490],
  S235H: [235, 360, 215, 340],
  S275H: [275, 430, 255, 410],
  S355H: [355, 510, 335, 490],
  S275NH: [275, 390, 255, 370],
  S355NH: [355, 490, 335, 470],
  S420NH: [420, 540, 390, 520],
  S460NH: [460, 560, 430, 550],
  S275MH: [275, 360],
  S355MH: [355, 470],
  S420MH: [420, 500],
  S460MH: [460, 530],
} as const;

export type SteelGrade = keyof typeof TABLE_3_1;
export const STEEL_GRADES = Object.keys(TABLE_3_1) as [SteelGrade, ...SteelGrade[]];

/** The greatest loss of yield strength between the table's two ranges of thickness. */
const THICK_SHARE = 215 / 235;
const STRONGEST = 460;

/**
 * fy of a grade, or of a steel known only by its yield strength when thin. A string says why the table gives none.
 * The steps hold fu too, where the grade is known.
 */
export function yieldStrength(steel: SteelGrade | number, thickness: number): Computed | string {
  const row: readonly number[] | undefined =
    typeof steel === 'string' ? TABLE_3_1[steel] : Object.values(TABLE_3_1).find(([fy]) => fy === steel);
  const thin = typeof steel === 'string' ? TABLE_3_1[steel][0] : steel === 450 ? TABLE_3_1.S450[0] : steel;
  if (thin > STRONGEST) return `Its steel yields at ${thin} MPa, and ${GENERAL} covers up to ${STRONGEST} MPa.`;
  const isThick = thickness > 40;
  const fy = isThick ? (row ? row[2] : THICK_SHARE * thin) : thin;
  if (thickness > 80 || fy === undefined)
    return `It is ${Math.round(thickness)} mm thick, and Table 3.1 gives its steel no strength at that thickness.`;
  const ultimate = typeof steel === 'string' && row ? [given('fu', row[isThick ? 3 : 1], 'MPa')] : [];
  return computed(`${GENERAL} Table 3.1`, [
    given('t', thickness, 'mm', 'the thickest part'),
    ...ultimate,
    given('fy', fy, 'MPa', typeof steel === 'string' ? steel : undefined),
  ]);
}

/** A steel as the clauses take it. When `hot`, fy, E and G are already those at its temperature. */
export interface Steel extends Pick<SteelAnnex, 'gammaM0' | 'gammaM1' | 'lateralMethod'> {
  readonly fy: number;
  readonly E: number;
  readonly G: number;
  readonly epsilon: number;
  readonly hot?: { readonly temperature: number; readonly ky: number; readonly kE: number; readonly coldFy: number };
}

export const steelOf = (fy: number, { gammaM0, gammaM1, lateralMethod }: SteelAnnex): Steel => ({
  fy,
  E: STEEL_MODULUS,
  G: STEEL_MODULUS / (2 * (1 + POISSON)),
  epsilon: Math.sqrt(235 / fy),
  gammaM0,
  gammaM1,
  lateralMethod,
});

/** EN 1993-1-5 5.1(2), for the grades of Table 3.1. */
export const ETA = 1.2;
