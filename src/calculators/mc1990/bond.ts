import { z } from 'zod';
import { type BarSteel, bareStrain, barProperties, barSteel } from '../../codes/mc1990/bars.js';
import { bondLaw, grownSlip, SURFACES } from '../../codes/mc1990/bond.js';
import type { Concrete } from '../../codes/mc1990/concrete.js';
import { firstCrack, meanSteelStrain } from '../../codes/mc1990/tie.js';
import { line, OutOfRange } from '../../codes/mc1990/working.js';
import type { Calculator } from '../calculator.js';
import { flag, KILO, quantity } from '../fields.js';
import { beamField } from './beam-states.js';
import { addBeam } from './bent-beam.js';
import { fields, type ModelSheet, onConcrete, traced } from './sheet.js';

const schema = z.strictObject({
  concreteGrade: fields.concreteGrade,
  aggregateRock: fields.aggregateRock,
  barStrength: fields.barStrength,
  ductility: z.enum(['S', 'A', 'B']).describe('The class of the bars; here A is more ductile than B').default('A'),
  surface: z.enum(SURFACES).describe('Ribbed bars, cold-drawn wire or hot-rolled smooth bars').default('ribbed'),
  goodBond: flag('Whether the bar lies where bond is good', true),
  linkRatio: quantity('The links along the anchorage over the bars that they enclose, by area', '', 0, 10).default(
    0.25,
  ),
  pressure: quantity('The pressure across the bar; tension is negative', 'MPa', -10, 100).default(0),
  wellCovered: flag('Whether the cover is five diameters, and the clear spacing over ten'),
  ribSpacing: quantity('The clear spacing of the ribs', 'mm', 1, 50).default(10),
  fromCrack: quantity('The distance from a crack, in bar diameters', '', 0.1, 1000).default(5),
  slip: quantity('A slip, for its bond stress', 'mm', 0, 50).default(0.3),
  hours: quantity('The hours that the bond stress lasts', '', 0, 1e6).optional(),
  cycles: quantity('The times that it is repeated', '', 0, 1e9).optional(),
  lasting: flag('Whether the load on the tie or the beam lasts or is repeated'),
  yieldFactor: quantity('δ, for strains beyond yield; 0.8 for class A of grade 500', '', 0.1, 1).optional(),
  tie: z
    .strictObject({
      concreteArea: quantity('The gross area', 'mm²', 1000, 1e7),
      steelArea: quantity('The area of the bars', 'mm²', 10, 1e5),
      stress: quantity('The stress in the bars at a crack', 'MPa', 0, 1000),
    })
    .describe('A tie, for its mean strain')
    .optional(),
  beam: beamField.optional(),
});

type Input = z.output<typeof schema>;

function addBond(input: Input, { fck }: Concrete, sheet: ModelSheet): void {
  const { slip } = input;
  const law = bondLaw({ ...input, fck });
  sheet.record('bond', law.working, { bondStrength: 'τmax', residualBond: 'τf' });
  sheet.values.bondStress = law.stress(slip);
  sheet.list('bond', [line('τ', `(3.1-1) to (3.1-4) at ${slip} mm`, law.stress(slip), 'MPa')]);
  sheet.charts.push({
    title: 'Bond and slip',
    across: 'Slip, mm',
    up: 'Bond stress, MPa',
    lines: [
      { label: 'mean, short term', points: traced([0, Math.max(1.5 * law.slips[2], slip)], law.stress, law.slips) },
    ],
    marks: [[slip, law.stress(slip)]],
  });
  const { hours, cycles } = input;
  if (hours !== undefined)
    sheet.apart('lasting-slip', () => grownSlip(law, slip, 'hours', hours), { lastingSlip: 'st' });
  if (cycles !== undefined)
    sheet.apart('repeated-slip', () => grownSlip(law, slip, 'cycles', cycles), { repeatedSlip: 'sn' });
}

function addTie(
  input: Input,
  given: NonNullable<Input['tie']>,
  { Eci, fctm }: Concrete,
  steel: BarSteel,
  sheet: ModelSheet,
): void {
  if (input.surface !== 'ribbed') throw new OutOfRange('3.2.3', 'The model of a tie is for ribbed bars.');
  const tie = {
    Ac: given.concreteArea,
    As: given.steelArea,
    Ec: Eci,
    fct: fctm,
    steel,
    lasting: input.lasting,
    delta: input.yieldFactor,
  };
  const cracking = sheet.record('tie', firstCrack(tie), { crackingForce: ['Nr', 1 / KILO], crackingStress: 'σsr' });
  const strain = sheet.record('tie', meanSteelStrain(tie, given.stress), { meanStrain: 'εsm' });
  const against = (strainAt: (stress: number) => number) =>
    traced([0, Math.max(steel.fyk, given.stress)], strainAt, [cracking, 1.3 * cracking, steel.fyk]).map(
      ([stress, at]) => [KILO * at, stress] as const,
    );
  sheet.charts.push({
    title: 'Tension stiffening of the tie',
    across: 'Mean strain, ‰',
    up: 'Stress in the bars at a crack, MPa',
    lines: [
      { label: 'in concrete', points: against((stress) => meanSteelStrain(tie, stress).value) },
      { label: 'bare', points: against((stress) => bareStrain(steel, stress)) },
    ],
    marks: [[KILO * strain, given.stress]],
  });
}

function work(input: Input, concrete: Concrete, sheet: ModelSheet): void {
  const { tie, beam } = input;
  sheet.attempt('bond', () => addBond(input, concrete, sheet));
  const steel = barSteel(input.barStrength, input.ductility);
  sheet.record('bars', barProperties(steel));
  if (tie) sheet.attempt('tie', () => addTie(input, tie, concrete, steel, sheet));
  if (beam) addBeam(beam, { ...input, concrete, steel }, sheet);
}

export const mc1990Bond: Calculator<typeof schema> = {
  name: 'mc1990-bond',
  summary:
    "Model Code 1990: bond and slip, tension stiffening, and a beam's mean curvature, plastic rotation and stiffness in torsion",
  schema,
  example: {
    concreteGrade: 'C30/37',
    slip: 0.3,
    tie: { concreteArea: 40_000, steelArea: 804, stress: 300 },
    beam: { width: 300, height: 500, effectiveDepth: 450, steelArea: 942, moment: 100, hingeLength: 2700 },
  },
  run: onConcrete('mm, kN, kNm, kNm², MPa and radians; curvature in 1/km; strains as plain numbers', work),
};
