import { z } from 'zod';
import { requireBarGrade } from '../../codes/mc1990/bars.js';
import type { Concrete } from '../../codes/mc1990/concrete.js';
import { designStrengths } from '../../codes/mc1990/factors.js';
import {
  dowelStrength,
  mobilizedFriction,
  ROUGH_SLIP,
  roughFriction,
  smoothFriction,
} from '../../codes/mc1990/joints.js';
import type { Computed } from '../../model/calculation.js';
import type { Calculator } from '../calculator.js';
import { flag, KILO, quantity } from '../fields.js';
import { fields, type ModelSheet, onConcrete, situationFields, traced } from './sheet.js';

const schema = z.strictObject({
  concreteGrade: fields.concreteGrade,
  barStrength: fields.barStrength,
  ...situationFields,
  surface: z
    .enum(['rough', 'smooth'])
    .describe('A crack or a roughened face is rough; a formed, trowelled or unfinished one is smooth'),
  pressure: quantity('The design pressure on the joint; tension is negative', 'MPa', -20, 100).default(0),
  steelRatio: quantity('The bars that cross a rough joint, over its area', '%', 0, 10).default(0),
  slip: quantity('A slip along a rough joint', 'mm', 0, 20).default(ROUGH_SLIP),
  dowel: z
    .strictObject({
      diameter: quantity('The diameter', 'mm', 4, 60),
      eccentricity: quantity('From the face of the concrete to the load', 'mm', 0, 200).default(0),
      stress: quantity('The axial stress in it at the same time', 'MPa', -700, 700).default(0),
      wellCovered: flag('Whether it is cast in, with the covers of Fig. 3.10.1'),
    })
    .describe('One bar that carries shear as a dowel')
    .optional(),
});

type Input = z.output<typeof schema>;
type Design = Record<'fcd' | 'fyd', number>;

function addFriction(
  { surface, pressure, steelRatio, slip }: Input,
  fck: number,
  { fcd, fyd }: Design,
  sheet: ModelSheet,
): void {
  const under = (sigma: number): Computed =>
    surface === 'rough' ? roughFriction({ fck, fcd, fyd, sigma, rho: steelRatio / 100 }) : smoothFriction(sigma, fcd);
  const strength = sheet.record('friction', under(pressure), {
    friction: 'τfu,d',
    unfavourableFriction: 'τsup',
    slipAtFullFriction: 'su',
  });
  sheet.charts.push({
    title: 'Friction and pressure',
    across: 'Pressure, MPa',
    up: 'Design friction, MPa',
    lines: [
      {
        label: `${surface} joint`,
        points: traced([Math.min(0, pressure), Math.max(5, pressure)], (sigma) => under(sigma).value),
      },
    ],
    marks: [[pressure, strength]],
  });
  if (surface === 'smooth') return;
  sheet.attempt('slip', () => {
    const carried = sheet.record('slip', mobilizedFriction(strength, slip), { frictionAtSlip: 'τf', opening: 'w' });
    sheet.charts.push({
      title: 'Friction and slip',
      across: 'Slip, mm',
      up: 'Friction, MPa',
      lines: [
        { label: 'rough joint', points: traced([0, ROUGH_SLIP], (s) => mobilizedFriction(strength, s).value, [0.1]) },
      ],
      marks: [[slip, carried]],
    });
  });
}

function addDowel(
  { diameter, eccentricity, stress, wellCovered }: NonNullable<Input['dowel']>,
  design: Design,
  sheet: ModelSheet,
): void {
  const at = (e: number): Computed => dowelStrength({ ...design, diameter, e, sigmaS: stress, wellCovered });
  const strength = sheet.record('dowel', at(eccentricity), { dowelStrength: ['Fud', 1 / KILO], dowelSlip: 'su' });
  sheet.charts.push({
    title: 'Strength of the dowel',
    across: 'Eccentricity, mm',
    up: 'Design shear, kN',
    lines: [
      { label: `Ø${diameter}`, points: traced([0, Math.max(3 * diameter, eccentricity)], (e) => at(e).value / KILO) },
    ],
    marks: [[eccentricity, strength / KILO]],
  });
}

function work(input: Input, { fck }: Concrete, sheet: ModelSheet): void {
  const { dowel } = input;
  requireBarGrade(input.barStrength);
  const design = designStrengths(fck, input.barStrength, input);
  sheet.record('strengths', design.working);
  sheet.attempt('friction', () => addFriction(input, fck, design, sheet));
  if (dowel) sheet.attempt('dowel', () => addDowel(dowel, design, sheet));
}

export const mc1990Joint: Calculator<typeof schema> = {
  name: 'mc1990-joint',
  summary: 'Model Code 1990: friction across a smooth or rough joint, its slip and opening, and dowel action',
  schema,
  example: {
    concreteGrade: 'C30/37',
    surface: 'rough',
    pressure: 1,
    steelRatio: 0.5,
    dowel: { diameter: 20, wellCovered: true },
  },
  run: onConcrete('mm, kN and MPa', work),
};
