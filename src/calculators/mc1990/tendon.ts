import { z } from 'zod';
import * as tendons from '../../codes/mc1990/tendons.js';
import { computed, given, line, OutOfRange, rounded } from '../../codes/mc1990/working.js';
import type { Calculated } from '../../model/calculated.js';
import type { Calculator } from '../calculator.js';
import { flag, MM, quantity } from '../fields.js';
import { ModelSheet, stepValue, traced, tracedByDecades } from './sheet.js';

const keysOf = <Key extends string>(table: Readonly<Record<Key, unknown>>) => Object.keys(table) as Key[];

const schema = z.strictObject({
  steel: z.enum(keysOf(tendons.TENDONS)).describe('The kind of prestressing steel').default('strand'),
  tensileStrength: quantity('fptk', 'MPa', 800, 2500),
  proofStress: quantity('fp0.1k; 0.9 fptk without it', 'MPa', 500, 2500).optional(),
  jackStress: quantity('The stress in the jack; its limit without it', 'MPa', 100, 2500).optional(),
  sheath: z
    .enum(['pretensioned', ...keysOf(tendons.SHEATHS)])
    .describe('A grouted duct is bonded; monostrands, greased bundles and external tendons over saddles are not')
    .default('duct'),
  length: quantity('The length of the tendon or the bed', 'm', 1, 1000),
  turn: quantity('The sum of its turns in radians, taken as spread evenly', '', 0, 20).default(0),
  bothEnds: flag('Whether it is stressed from both ends'),
  friction: quantity('μ; that of the steel or the sheath without it', '', 0, 1).optional(),
  wobble: quantity('k, for each metre; the top of the range of the sheath without it', '', 0, 0.05).optional(),
  lubricated: flag('Whether a duct is lightly oiled, which takes a tenth off the usual μ'),
  drawIn: quantity('The draw-in at the abutments of a bed', 'mm', 0, 50).default(0),
  shortening: z
    .strictObject({
      concreteStress: quantity('The compression in the concrete beside the tendons', 'MPa', 0, 60),
      concreteModulus: quantity('The modulus of the concrete at stressing', 'MPa', 10_000, 60_000),
      tendons: quantity('How many are stressed one after another', '', 1, 1000).int().default(1),
    })
    .describe('The loss as the concrete shortens')
    .optional(),
  relaxation: z
    .strictObject({
      class: quantity('1 normal and 2 improved wires and strands; 3 bars', '', 1, 3).int().default(2),
      at1000Hours: quantity("The supplier's loss after 1000 hours", '%', 0.1, 15),
      at100Hours: quantity('That after 100 hours', '%', 0.05, 15).optional(),
      hours: quantity('The hours since stressing', '', 0, 1e7).default(262_800),
    })
    .refine(({ at100Hours = 0, at1000Hours }) => at100Hours < at1000Hours, {
      path: ['at100Hours'],
      error: 'It must be less than at1000Hours.',
    })
    .describe('The relaxation of the steel')
    .optional(),
});

type Input = z.output<typeof schema>;

/** The least stress that friction leaves. */
function addFriction(input: Input, jack: number, fp01k: number, sheet: ModelSheet): number {
  const { sheath, length, turn, bothEnds } = input;
  const usual = sheath === 'pretensioned' ? { mu: undefined, k: 0 } : tendons.SHEATHS[sheath];
  const mu = input.friction ?? usual.mu ?? tendons.TENDONS[input.steel].mu * (input.lubricated ? 0.9 : 1);
  const runTo = (x: number): tendons.Run => ({ mu, k: input.wobble ?? usual.k, alpha: (turn * x) / length, x });
  const farthest = bothEnds ? length / 2 : length;
  const least = sheet.record('friction', tendons.afterFriction(jack, runTo(farthest)), { afterFriction: 'σp0(x)' });
  if (sheath !== 'pretensioned') {
    const beta = tendons.frictionExponent(runTo(length));
    sheet.apart('reserve', () => tendons.limitWithoutSpareDucts(fp01k, beta, bothEnds), {
      limitWithoutSpareDucts: 'σp0,red',
    });
  }
  const stressAt = (x: number): number =>
    tendons.afterFriction(jack, runTo(bothEnds ? Math.min(x, length - x) : x)).value;
  sheet.charts.push({
    title: 'Loss by friction',
    across: 'Along the tendon, m',
    up: 'Loss, MPa',
    lines: [{ label: 'while the jack holds it', points: traced([0, length], (x) => jack - stressAt(x), [farthest]) }],
    marks: [[farthest, jack - least]],
  });
  return least;
}

function addLosses(input: Input, jack: number, fp01k: number, sheet: ModelSheet): void {
  const { Ep } = tendons.TENDONS[input.steel];
  const { shortening, sheath } = input;
  const inBed = sheath === 'pretensioned';
  let stress = addFriction(input, jack, fp01k, sheet);
  if (inBed)
    stress -= sheet.record(
      'losses',
      computed('4.3.2', [line('Δσsl', 'Ep Δl / l', (Ep * input.drawIn * MM) / input.length, 'MPa', 'draw-in')]),
    );
  else if (input.drawIn > 0)
    throw new OutOfRange('4.3.3', 'The clause on draw-in of post-tensioned tendons is not held.');
  if (shortening) {
    const loss = tendons.shorteningLoss(
      Ep,
      shortening.concreteModulus,
      shortening.concreteStress,
      inBed ? undefined : shortening.tendons,
    );
    stress -= sheet.record('losses', loss);
  }
  const mean = computed('4.3.1', [
    line('σpm', 'σp0(x) less these losses', stress, 'MPa', 'before relaxation, creep and shrinkage'),
  ]);
  if (stress <= 0) throw new OutOfRange('4.3.1', 'The losses take all the prestress.');
  sheet.record('losses', mean, { initialStress: 'σpm' });
  sheet.apart('bounds', () => tendons.prestressBounds(stress, jack, inBed || sheath === 'duct'), {
    upperStress: 'σk,sup',
    lowerStress: 'σk,inf',
  });
}

function addRelaxation(
  { at1000Hours, at100Hours, hours, class: relaxationClass }: NonNullable<Input['relaxation']>,
  sheet: ModelSheet,
): void {
  const after = (time: number) =>
    tendons.relaxation({ relaxationClass, rho1000: at1000Hours, rho100: at100Hours }, time);
  const loss = sheet.record('relaxation', after(hours), { relaxation: 'ρt' });
  const lines = [
    {
      label: `class ${relaxationClass}`,
      points: tracedByDecades(tendons.RELAXATION_HOURS, (time) => after(time).value),
    },
  ];
  sheet.charts.push({
    title: 'Relaxation',
    across: 'Time, hours',
    up: 'Loss, %',
    logarithmic: true,
    lines,
    marks: [[hours, loss]],
  });
}

function run(input: Input): Calculated {
  const sheet = new ModelSheet();
  const { Ep, fatigue } = tendons.TENDONS[input.steel];
  const { relaxation, tensileStrength, proofStress = 0.9 * tensileStrength } = input;
  const steel = computed('2.3.4', [
    given('Ep', Ep, 'MPa'),
    given('Δσ', fatigue, 'MPa', 'the bare steel, for two million cycles up to 0.7 fptk'),
  ]);
  sheet.record('steel', steel, { modulus: 'Ep', fatigueRange: 'Δσ' });
  sheet.attempt('stressing', () => {
    const limits = tendons.stressLimits(tensileStrength, proofStress);
    const limit = sheet.record('stressing', limits, { jackLimit: 'σp0,max', limitAfterTransfer: 'σpm0' });
    const [jack, most] = [input.jackStress ?? limit, stepValue(limits, 'σover')];
    if (jack > Math.max(most, limit))
      throw new OutOfRange('4.2', `The jack gives ${jack} MPa, and must never pass ${rounded(most)} MPa.`);
    if (jack > limit)
      sheet.leaveOpen(
        'jack-stress',
        limits.clause,
        `The jack gives ${jack} MPa. More than ${rounded(limit)} MPa is only for unforeseen friction on site.`,
      );
    addLosses(input, jack, proofStress, sheet);
  });
  if (relaxation) sheet.attempt('relaxation', () => addRelaxation(relaxation, sheet));
  return { ...sheet.answer('MPa; relaxation in per cent'), charts: sheet.charts };
}

export const mc1990Tendon: Calculator<typeof schema> = {
  name: 'mc1990-tendon',
  summary:
    'Model Code 1990: limits on the stress in a tendon, friction and other first losses, relaxation, and upper and lower prestress',
  schema,
  example: {
    tensileStrength: 1860,
    jackStress: 1395,
    length: 30,
    turn: 0.3,
    wobble: 0.0075,
    relaxation: { at1000Hours: 2.5 },
  },
  run,
};
