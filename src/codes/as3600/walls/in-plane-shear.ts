// 11.6, in N, mm and MPa.
import type { Computed } from '../../../model/calculation.js';
import { MM, MPA } from '../../en1992/units.js';
import type { MembraneRules } from '../../wall-rules.js';
import { PHI } from '../materials/capacity-factors.js';
import { cite, computed } from '../working.js';

/** The part of a wall's length that carries shear. */
const LEVER = 0.8;

/** Vuc over √f'c (0.8 Lw tw). Eq. 11.6.3(1) turns negative in a tall wall, so the floor comes last. */
function concreteFactor(aspect: number): number {
  const squat = 0.66 - 0.21 * aspect;
  return Math.max(aspect <= 1 ? squat : Math.min(squat, 0.05 + 0.1 / (aspect - 1)), 0.17);
}

interface ShearedWall {
  readonly fc: number;
  readonly fsy: number;
  readonly tw: number;
  readonly Lw: number;
  /** Hw / Lw */
  readonly aspect: number;
  readonly pw: number;
}

const stressOf = ({ fc, fsy, aspect, pw }: Omit<ShearedWall, 'tw' | 'Lw'>): number =>
  Math.min(concreteFactor(aspect) * Math.sqrt(fc) + pw * fsy, 0.2 * fc);

/** φVu, in kN. */
function wallShearStrength(wall: ShearedWall): Computed {
  const { fc, fsy, tw, Lw, aspect, pw } = wall;
  const force = (symbol: string, formula: string, stress: number) => ({
    symbol,
    formula,
    value: (stress * LEVER * Lw * tw) / 1e3,
    unit: 'kN',
  });
  const shaped = aspect <= 1 ? '(0.66 − 0.21 Hw/Lw)' : 'max(min(0.66 − 0.21 Hw/Lw, 0.05 + 0.1 / (Hw/Lw − 1)), 0.17)';
  return computed('11.6', [
    { symbol: 'tw', value: tw, unit: 'mm' },
    { symbol: 'Lw', value: Lw, unit: 'mm' },
    { symbol: 'Hw/Lw', value: aspect, unit: '' },
    { symbol: 'pw', value: pw, unit: '' },
    force('Vuc', `${aspect < Infinity ? shaped : 0.17} √f'c 0.8 Lw tw`, concreteFactor(aspect) * Math.sqrt(fc)),
    force('Vus', 'pw fsy 0.8 Lw tw', pw * fsy),
    force('Vu.max', "0.2 f'c 0.8 Lw tw", 0.2 * fc),
    force('φVu', '0.7 min(Vuc + Vus, Vu.max)', PHI.shear * stressOf(wall)),
  ]);
}

const crushing: MembraneRules['crushing'] = ({ strengths, area }, _, shear) =>
  Math.abs(shear) / (PHI.shear * 0.2 * strengths.concrete * LEVER * area);

export const membraneRules: MembraneRules = {
  clause: cite('11.6'),
  barTension: () => 0,
  barTensionFormula: '0',
  crushing,
  crushingSteps: (member, axial, shear) => [
    { symbol: 'v*', value: Math.abs(shear) / 1e3, unit: 'kN/m' },
    { symbol: 'η', formula: "v* / (0.7 × 0.2 f'c × 0.8 tw)", value: crushing(member, axial, shear), unit: '' },
  ],
  panel: {
    countsBothWays: (aspect) => aspect <= 1,
    resistance({ strengths, area }, { length, aspect }, pw) {
      const wall = { fc: strengths.concrete / MPA, fsy: strengths.steel / MPA, aspect, pw };
      return {
        value: PHI.shear * stressOf(wall) * MPA * LEVER * area,
        clause: cite('11.6'),
        steps: () => wallShearStrength({ ...wall, tw: area / MM, Lw: length / MM }).steps,
      };
    },
  },
};
