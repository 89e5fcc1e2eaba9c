import { z } from 'zod';
import type { Concrete } from '../../codes/mc1990/concrete.js';
import {
  ATTACK_LIMITS,
  ENVIRONMENTS,
  exposureClass,
  SEVERITIES,
  type Substance,
  severityOf,
} from '../../codes/mc1990/exposure.js';
import * as transport from '../../codes/mc1990/transport.js';
import { computed, given, OutOfRange } from '../../codes/mc1990/working.js';
import type { Calculator } from '../calculator.js';
import { flag, KILO, MM, quantity } from '../fields.js';
import { fields, type ModelSheet, onConcrete, traced } from './sheet.js';

const dissolved = (name: string) => quantity(`${name}, in mg/l`, '', 0, 1e6).optional();

const schema = z.strictObject({
  concreteGrade: fields.concreteGrade,
  environment: z
    .enum(ENVIRONMENTS)
    .describe('The surroundings; de-icing is humid, with frost and salt')
    .default('humid'),
  frost: flag('Whether the concrete freezes'),
  water: z
    .strictObject({
      pH: quantity('The pH', '', 0, 14).optional(),
      carbonicAcid: dissolved('Carbonic acid that dissolves lime'),
      ammonium: dissolved('Ammonium'),
      magnesium: dissolved('Magnesium'),
      sulphate: dissolved('Sulphate'),
    })
    .describe('The water that touches the concrete')
    .optional(),
  life: quantity('The time for carbonation', 'years', 0.1, 500).default(50),
  binder: z.enum(['portland', 'slag']).describe('Portland cement, or one with blast-furnace slag').default('portland'),
  poreHumidity: quantity('The relative humidity in the pores, for vapour', '%', 0, 100).default(65),
  wetting: quantity('The time that a face soaks up water', 'days', 0.001, 365).default(1),
  barrier: z
    .strictObject({
      thickness: quantity('The thickness', 'mm', 10, 10_000),
      area: quantity('The area', 'm²', 0.001, 1e6).default(1),
      duration: quantity('The time', 'days', 0.001, 100_000).default(1),
      head: quantity('The head of water', 'm', 0, 1000).default(0),
      airPressure: quantity('The pressure of air above the atmosphere on one side', 'kPa', 0, 10_000).default(0),
    })
    .describe('An uncracked wall or slab that water or air is pressed through')
    .optional(),
});

type Input = z.output<typeof schema>;

/** Pa, and Pa·s at 20 °C. */
const AIR = { atmosphere: 101_325, viscosity: 1.81e-5 };

function addExposure({ environment, frost, water = {} }: Input, sheet: ModelSheet): void {
  const rows = (Object.keys(ATTACK_LIMITS) as Substance[]).flatMap((name) => {
    const amount = water[name];
    return amount === undefined ? [] : [[name, amount, severityOf(name, amount)] as const];
  });
  const attack = SEVERITIES[Math.max(0, ...rows.map(([, , severity]) => SEVERITIES.indexOf(severity)))];
  sheet.values.exposureClass = exposureClass(environment, frost, attack);
  if (rows.length === 0) return;
  sheet.values.chemicalAttack = attack;
  sheet.tables.push({ title: 'Chemical attack, Table 1.5.2', columns: ['Substance', 'pH, or mg/l', 'Severity'], rows });
}

function addFlow(input: NonNullable<Input['barrier']>, concrete: Concrete, sheet: ModelSheet): void {
  const barrier = {
    thickness: input.thickness * MM,
    area: input.area,
    seconds: input.duration * transport.SECONDS_A_DAY,
  };
  const gas = { p1: AIR.atmosphere + input.airPressure * KILO, p2: AIR.atmosphere, viscosity: AIR.viscosity };
  sheet.record('water', transport.waterFlow(concrete, barrier, input.head), { waterPassed: ['V', KILO] });
  sheet.record('air', transport.gasFlow(concrete, barrier, gas), { airPassed: ['V', KILO] });
}

function addCarbonation(input: Input, concrete: Concrete, sheet: ModelSheet): void {
  if (input.binder !== 'portland')
    throw new OutOfRange('(2.1-115)', 'The constants of carbonation are those of Portland cement.');
  const carbonated = (years: number) => transport.carbonationDepth(concrete, years * transport.SECONDS_A_YEAR);
  const depth = sheet.record('carbonation', carbonated(input.life), { carbonationDepth: 'dc' });
  sheet.charts.push({
    title: 'Carbonation',
    across: 'Time, years',
    up: 'Depth, mm',
    lines: [
      {
        label: 'Portland cement at 20 °C and 65% humidity',
        points: traced([0, 2 * input.life], (years) => carbonated(years).value),
      },
    ],
    marks: [[input.life, depth]],
  });
}

function work(input: Input, concrete: Concrete, sheet: ModelSheet): void {
  addExposure(input, sheet);
  sheet.attempt('carbonation', () => addCarbonation(input, concrete, sheet));
  const vapour = (humidity: number) => transport.vapourDiffusion(concrete, humidity / 100);
  sheet.record('water', transport.waterPermeability(concrete), { waterPermeability: 'Kw' });
  sheet.record('air', transport.gasPermeability(concrete), { gasPermeability: 'Kg' });
  if (input.barrier) addFlow(input.barrier, concrete, sheet);
  const diffusion = sheet.record('vapour', vapour(input.poreHumidity), { vapourDiffusion: 'D' });
  const [least, most] = transport.CHLORIDE_DIFFUSION[input.binder];
  const chlorides = computed('2.1.9.2.3', [
    given('Dmin', least, 'm²/s'),
    given('Dmax', most, 'm²/s', `${input.binder} cement`),
  ]);
  sheet.record('chlorides', chlorides, { leastChlorideDiffusion: 'Dmin', mostChlorideDiffusion: 'Dmax' });
  sheet.record('suction', transport.absorbedWater(concrete, input.wetting * transport.SECONDS_A_DAY), {
    absorbedWater: 'w',
  });
  sheet.charts.push({
    title: 'Diffusion of vapour',
    across: 'Humidity in the pores, %',
    up: 'Coefficient, 10⁻¹² m²/s',
    lines: [
      { label: 'at a steady temperature', points: traced([0, 100], (humidity) => 1e12 * vapour(humidity).value) },
    ],
    marks: [[input.poreHumidity, 1e12 * diffusion]],
  });
}

export const mc1990Durability: Calculator<typeof schema> = {
  name: 'mc1990-durability',
  summary:
    'Model Code 1990: exposure class, chemical attack, and rough estimates of carbonation, permeability and suction',
  schema,
  example: {
    concreteGrade: 'C30/37',
    frost: true,
    water: { pH: 6, sulphate: 800 },
    barrier: { thickness: 250, head: 3 },
  },
  run: onConcrete('mm, litres and l/m²; permeability in m/s for water and m² for gas; diffusion in m²/s', work),
};
