import { z } from 'zod';
import { requireBarGrade } from '../../codes/mc1990/bars.js';
import type { Concrete } from '../../codes/mc1990/concrete.js';
import { materialFactors } from '../../codes/mc1990/factors.js';
import {
  burstingForce,
  burstingStrength,
  crushingStrength,
  type LoadedBlock,
  spallingStrength,
} from '../../codes/mc1990/local-compression.js';
import { given, line } from '../../codes/mc1990/working.js';
import type { Calculator } from '../calculator.js';
import { KILO, quantity, vec2 } from '../fields.js';
import { fields, type ModelSheet, onConcrete, situationFields, traced } from './sheet.js';

const sides = (description: string) =>
  z
    .array(quantity('A side', 'mm', 10, 20_000))
    .length(2)
    .describe(`${description}, in mm`);

const schema = z.strictObject({
  concreteGrade: fields.concreteGrade,
  barStrength: fields.barStrength,
  strengths: z
    .enum(['design', 'characteristic'])
    .describe('Whether the partial factors divide the strengths')
    .default('design'),
  ...situationFields,
  plate: sides('The two sides of the loaded area'),
  block: sides('The two sides of the concrete that lies evenly round it'),
  load: quantity('The load', 'kN', 0, 1e6),
  burstingSteel: z
    .array(quantity('An area', 'mm²', 0, 1e6))
    .length(2)
    .describe('The anchored bars along each side, within the zone of tension, in mm²')
    .default([0, 0]),
});

type Input = z.output<typeof schema>;

const SIDES = [0, 1] as const;

function work(input: Input, { fck, fctkMin }: Concrete, sheet: ModelSheet): void {
  requireBarGrade(input.barStrength);
  const { gammaC, gammaS } = input.strengths === 'design' ? materialFactors(input) : { gammaC: 1, gammaS: 1 };
  const [fcc, fct, fy] = [fck / gammaC, fctkMin / gammaC, input.barStrength / gammaS];
  sheet.list('strengths', [
    given('γc', gammaC),
    given('γs', gammaS),
    line('fcc', 'fck / γc', fcc, 'MPa'),
    line('fct', 'fctk,min / γc', fct, 'MPa'),
    line('fy', 'fyk / γs', fy, 'MPa'),
  ]);
  const loaded: LoadedBlock = { plate: vec2(input.plate), block: vec2(input.block) };
  const bursts = (block: LoadedBlock) =>
    SIDES.flatMap((side) => burstingStrength(block, side, { fct, As: input.burstingSteel[side], fy }) ?? []);
  const spalling = sheet.record('spalling', spallingStrength(loaded, fcc), { spallingStrength: 'f*cc' });
  for (const side of SIDES) {
    const force = sheet.record('bursting', burstingForce(loaded, side, input.load * KILO));
    sheet.values[`burstingForce${side + 1}`] = force / KILO;
    sheet.values[`burstingSteelNeeded${side + 1}`] = force / fy;
  }
  const bursting = Math.min(...bursts(loaded).map((clause) => sheet.record('bursting', clause)));
  sheet.values.burstingStrength = Number.isFinite(bursting) ? bursting : null;
  const crushing = sheet.record('crushing', crushingStrength(fck, gammaC), { crushingStrength: 'f*cc,c' });
  const [[governing, least]] = Object.entries({ spalling, bursting, crushing }).sort((a, b) => a[1] - b[1]);
  const area = loaded.plate[0] * loaded.plate[1];
  Object.assign(sheet.values, {
    bearingStrength: least,
    governing,
    stress: (input.load * KILO) / area,
    resistance: (least * area) / KILO,
  });

  const spread = Math.min(...SIDES.map((side) => loaded.block[side] / loaded.plate[side]));
  const grown = (ratio: number): LoadedBlock => ({
    ...loaded,
    block: [ratio * loaded.plate[0], ratio * loaded.plate[1]],
  });
  const range = [1, Math.max(5, spread)] as const;
  const burstLine = traced(range, (ratio) => Math.min(...bursts(grown(ratio)).map(({ value }) => value)));
  sheet.charts.push({
    title: 'Strength under the plate, in a block of its shape',
    across: 'Side of the block over that of the plate',
    up: 'Stress, MPa',
    lines: [
      { label: 'spalling', points: traced(range, (ratio) => spallingStrength(grown(ratio), fcc).value, [4]) },
      { label: 'bursting', points: burstLine.filter(([, stress]) => stress <= 5 * fcc) },
    ],
    marks: [[spread, (input.load * KILO) / area]],
  });
}

export const mc1990Bearing: Calculator<typeof schema> = {
  name: 'mc1990-bearing',
  summary: 'Model Code 1990: spalling, bursting and crushing under a load on part of a face',
  schema,
  example: { concreteGrade: 'C30/37', plate: [200, 200], block: [400, 400], load: 1000, burstingSteel: [452, 452] },
  run: onConcrete('mm², kN and MPa', work),
};
