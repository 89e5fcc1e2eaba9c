import { z } from 'zod';
import { requireBarGrade } from '../../codes/mc1990/bars.js';
import type { Concrete } from '../../codes/mc1990/concrete.js';
import {
  confinedConcrete,
  confinedStrains,
  confiningRatio,
  HOOP_PATTERNS,
  softenedStrength,
  stressesOnCracks,
  UNCONFINED,
} from '../../codes/mc1990/confinement.js';
import { designStrengths } from '../../codes/mc1990/factors.js';
import { parabolaRectangle } from '../../sections/laws.js';
import type { Calculator } from '../calculator.js';
import { flag, KILO, quantity } from '../fields.js';
import { fields, type ModelSheet, onConcrete, situationFields, stepValue, traced } from './sheet.js';

const schema = z.strictObject({
  concreteGrade: fields.concreteGrade,
  barStrength: fields.barStrength,
  ...situationFields,
  hoops: z
    .strictObject({
      pattern: z
        .enum(HOOP_PATTERNS)
        .describe('A square holds four bars; with two cross ties or a diamond it holds eight'),
      core: quantity('The side or diameter of the core, to the middle of the hoops', 'mm', 50, 5000),
      diameter: quantity('The diameter of the hoops', 'mm', 4, 40),
      spacing: quantity('Their spacing or pitch', 'mm', 20, 1000),
    })
    .describe('The hoops round a square or round core')
    .optional(),
  cracked: z
    .strictObject({
      strain: quantity('The mean tensile strain across the cracks', '', 0, 0.05),
      smoothMesh: flag('Whether the steel is a mesh of small smooth wires'),
      inclined: z
        .strictObject({
          angle: quantity('Between the cracks and the compression', '°', 0, 90),
          compression: quantity('The compression', 'MPa', 0, 100),
        })
        .describe('Cracks that cross the compression')
        .optional(),
    })
    .describe('Concrete that is compressed along its cracks')
    .optional(),
});

type Input = z.output<typeof schema>;

function diagram(strength: number, peakStrain: number, ultimateStrain: number) {
  const law = parabolaRectangle({ strength: UNCONFINED.lasting * strength, peakStrain, ultimateStrain, exponent: 2 });
  return traced([0, KILO * ultimateStrain], (strain) => 0 - law.stress(-strain / KILO), [KILO * peakStrain]);
}

function addHoops(
  hoops: NonNullable<Input['hoops']>,
  concrete: Concrete,
  { fcd, fyd }: Record<'fcd' | 'fyd', number>,
  sheet: ModelSheet,
): void {
  const core = {
    pattern: hoops.pattern,
    b0: hoops.core,
    s: hoops.spacing,
    Asw: (Math.PI * hoops.diameter ** 2) / 4,
    fcd,
    fyd,
  };
  const ratio = sheet.record('confinement', confiningRatio(core), { mechanicalRatio: 'ωwd', pressureRatio: 'σ2/fck' });
  const confined = confinedConcrete(concrete.fck, ratio);
  sheet.record('confinement', confined, { confinedStrength: 'fck,cf', peakStrain: 'εc1,cf', ultimateStrain: 'εcu,cf' });
  sheet.record('mean-curve', confinedStrains(concrete, ratio));
  sheet.charts.push({
    title: 'Design diagram',
    across: 'Shortening, ‰',
    up: 'Stress, MPa',
    lines: [
      {
        label: 'confined',
        points: diagram(
          (fcd * confined.value) / concrete.fck,
          stepValue(confined, 'εc1,cf'),
          stepValue(confined, 'εcu,cf'),
        ),
      },
      {
        label: 'plain, from the same expressions',
        points: diagram(fcd, UNCONFINED.peakStrain, UNCONFINED.ultimateStrain),
      },
    ],
  });
}

function work(input: Input, concrete: Concrete, sheet: ModelSheet): void {
  const { hoops, cracked } = input;
  requireBarGrade(input.barStrength);
  const design = designStrengths(concrete.fck, input.barStrength, input);
  sheet.record('strengths', design.working, { fcd: 'fcd' });
  if (hoops) sheet.attempt('confinement', () => addHoops(hoops, concrete, design, sheet));
  if (!cracked) return;
  if (cracked.inclined) {
    const { compression, angle } = cracked.inclined;
    sheet.record('inclined-cracks', stressesOnCracks(compression, angle), {
      pressureOnCracks: 'σcn',
      shearOnCracks: 'τc',
    });
  }
  const softened = (strain: number) => softenedStrength(design.fcd, strain, !cracked.smoothMesh);
  const strength = sheet.record('softening', softened(cracked.strain), { softenedStrength: 'f*cd' });
  sheet.charts.push({
    title: 'Strength along cracks',
    across: 'Mean strain across the cracks, ‰',
    up: 'Design strength, MPa',
    lines: [
      {
        label: 'cracks parallel to the compression',
        points: traced([0, Math.max(20, KILO * cracked.strain)], (at) => softened(at / KILO).value),
      },
    ],
    marks: [[KILO * cracked.strain, strength]],
  });
}

export const mc1990Confinement: Calculator<typeof schema> = {
  name: 'mc1990-confinement',
  summary: 'Model Code 1990: the strength and strains of confined concrete, and the softening of cracked concrete',
  schema,
  example: {
    concreteGrade: 'C30/37',
    hoops: { pattern: 'square-and-diamond', core: 340, diameter: 10, spacing: 100 },
    cracked: { strain: 0.005 },
  },
  run: onConcrete('MPa; strains as plain numbers', work),
};
