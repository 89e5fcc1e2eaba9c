// Printed values are those of the CEB-FIP Model Code 1990, and are met to their rounding. Computed ones come from a
// separate script of its formulas, and are met to 0.2%. Unless stated: C30, quartzite, cement N, 20 °C and grade 500.
import { expect, test } from 'vitest';
import { CALCULATORS } from '../../../src/calculators/registry.js';
import { calculate } from '../../support/calculated.js';
import { validated } from '../../support/validated.js';

const COMPUTED = 'CEB-FIP Model Code 1990, computed by a separate script';

const run = (name: string, input: object) =>
  calculate(
    CALCULATORS.find((own) => own.name === `mc1990-${name}`),
    name === 'tendon' ? input : { concreteGrade: 'C30/37', ...input },
  );

const area = (count: number, diameter: number) => (count * Math.PI * diameter ** 2) / 4;
const tie = (stress: number) => ({ tie: { concreteArea: 40_000, steelArea: area(4, 16), stress } });
const beam = { width: 300, height: 500, effectiveDepth: 450, steelArea: area(3, 20), moment: 100 };
const block = { plate: [200, 200], block: [400, 400], load: 1000, strengths: 'characteristic' };
const dowel = (eccentricity: number) => ({
  surface: 'smooth',
  dowel: { diameter: 20, eccentricity, wellCovered: true },
});

test.each([
  [
    'strengths and moduli',
    'concrete',
    {},
    {
      fctm: 2.912,
      lowerTensileStrength: 1.976,
      upperTensileStrength: 3.848,
      tangentModulus: 33_551,
      reducedModulus: 28_518,
      limitStrain: 3.679e-3,
    },
  ],
  ['the curve at 0.001', 'concrete', { strain: 0.001 }, { stress: 26.39 }],
  ['the curve at 0.0022', 'concrete', { strain: 0.0022 }, { stress: 38 }],
  ['the curve at 0.003', 'concrete', { strain: 0.003 }, { stress: 32.55 }],
  ['the tail of the curve at 0.005', 'concrete', { strain: 0.005 }, { stress: 5.669 }],
  [
    'fracture with 16 mm aggregate',
    'concrete',
    {},
    { fractureEnergy: 76.38, openingAtKnee: 0.02492, finalOpening: 0.1836 },
  ],
  [
    'fracture of C40 with 8 mm aggregate',
    'concrete',
    { concreteGrade: 'C40/50', aggregate: 8 },
    { fractureEnergy: 75 },
  ],
  ['fracture with 32 mm aggregate', 'concrete', { aggregate: 32 }, { fractureEnergy: 96.7 }],
  [
    'an age of 7 days',
    'concrete',
    { age: [{ days: 7, temperature: 20 }] },
    { strengthAtAge: 29.59, modulusAtAge: 29_608 },
  ],
  ['7 days at 10 °C', 'concrete', { age: [{ days: 7, temperature: 10 }] }, { maturity: 4.313 }],
  ['equal biaxial compression', 'concrete', { stresses: [0, -1, -1] }, { factorToFailure: 45.75 }],
  ['uniaxial compression', 'concrete', { stresses: [0, 0, -1] }, { factorToFailure: 37.81 }],
  ['uniaxial tension', 'concrete', { stresses: [1, 0, 0] }, { factorToFailure: 2.926 }],
  ['a stress ratio of 0.5', 'concrete', { stresses: [0, -0.5, -1] }, { biaxialFactor: 48.98 }],
  ['the secant law at half the strength', 'concrete', { stresses: [0, 0, -37.81 / 2] }, { secantModulus: 28_883 }],
  ['a strain rate of 1/s', 'concrete', { impact: { rate: 1 } }, { impactFactor: 1.313 }],
  ['70 years', 'creep', {}, { creep: 2.575, shrinkage: -561e-6 }],
  ['one year', 'creep', { duration: 365 }, { creep: 2.016, shrinkage: -320.6e-6 }],
  ['one year at 40 °C', 'creep', { duration: 365, temperature: 40 }, { creep: 2.952, shrinkage: -476.9e-6 }],
  ['loaded at 7 days', 'creep', { ageAtLoading: 7 }, { creep: 3.345 }],
  ['loaded at 7 days, cement RS', 'creep', { ageAtLoading: 7, cement: 'RS' }, { creep: 3.018 }],
  ['loaded at 7 days, cement SL', 'creep', { ageAtLoading: 7, cement: 'SL' }, { creep: 3.705 }],
  ['fatigue', 'fatigue', { blocks: [{ most: 16, least: 4, cycles: 1000 }] }, { fatigueStrength: 22.44 }],
  ['50 years in air', 'durability', {}, { carbonationDepth: 15.89 }],
  ['unconfined bond at 0.3 mm', 'bond', { slip: 0.3 }, { bondStrength: 10.95, bondStress: 8.302 }],
  ['unconfined bond at 0.8 mm', 'bond', { slip: 0.8 }, { bondStress: 6.299 }],
  ['a tie at 190 MPa', 'bond', tie(190), { crackingForce: 130.4, crackingStress: 162.2, meanStrain: 0.4741e-3 }],
  ['a tie at 300 MPa', 'bond', tie(300), { meanStrain: 1.21e-3 }],
  ['a tie at a lasting 300 MPa', 'bond', { ...tie(300), lasting: true }, { meanStrain: 1.319e-3 }],
  ['a beam under 100 kNm', 'bond', { beam }, { crackingMoment: 39.47, bareCurvature: 3.81, meanCurvature: 3.447 }],
  ['a 200 plate on a 400 block', 'bearing', block, { spallingStrength: 60, burstingForce1: 150, burstingForce2: 150 }],
  [
    'square and diamond hoops',
    'confinement',
    { hoops: { pattern: 'square-and-diamond', core: 340, diameter: 10, spacing: 100 } },
    {
      mechanicalRatio: 0.3429,
      pressureRatio: 0.08315,
      confinedStrength: 39.99,
      peakStrain: 3.553e-3,
      ultimateStrain: 20.13e-3,
    },
  ],
  ['a rough joint', 'joint', { surface: 'rough', pressure: 1, steelRatio: 0.5 }, { friction: 4.331, opening: 0.952 }],
  ['a smooth joint', 'joint', { surface: 'smooth', pressure: 1 }, { friction: 0.4 }],
  ['a 20 mm dowel', 'joint', dowel(0), { dowelStrength: 37.3 }],
  ['a 20 mm dowel loaded 10 mm out', 'joint', dowel(10), { dowelStrength: 24.83 }],
  [
    '30 m of strand',
    'tendon',
    {
      tensileStrength: 1860,
      jackStress: 1395,
      length: 30,
      turn: 0.3,
      wobble: 0.0075,
      relaxation: { at1000Hours: 2.5 },
    },
    { afterFriction: 1262.6, relaxation: 7.21 },
  ],
])('%s', (what, name, input, expected) => {
  const { values, checks } = run(name, input);
  expect(checks).toEqual([]);
  for (const [key, value] of Object.entries(expected)) {
    validated({
      case: `Model Code 1990, ${what}: ${key}`,
      source: COMPUTED,
      expected: value,
      ours: values[key] as number,
      tolerance: 0.002,
    });
  }
});

test('the steps of the computed cases', () => {
  const [creep, hoops] = [
    run('creep', {}),
    run('confinement', { hoops: { pattern: 'square-and-diamond', core: 340, diameter: 10, spacing: 100 } }),
  ];
  const adjusted = (cement: string) => run('creep', { ageAtLoading: 7, cement }).step('t0');
  const ours = [
    creep.step('φRH'),
    creep.step('φ0'),
    creep.step('βH'),
    adjusted('RS'),
    adjusted('SL'),
    hoops.step('αn'),
    hoops.step('αs'),
  ];
  for (const [i, expected] of [1.95, 2.589, 475, 12.11, 4.046, 0.6667, 0.7275].entries())
    expect(ours[i] / expected).toBeCloseTo(1, 3);
  const bent = run('bond', { beam });
  const inertia = (curvature: string) => 100e6 / 33_551 / bent.step(curvature);
  expect(inertia('1/r1') / 3.306e9).toBeCloseTo(1, 3);
  expect(inertia('1/r2') / 7.823e8).toBeCloseTo(1, 3);
});

test('fatigue takes each of its three branches, and sums their damage', () => {
  const { rows, values } = run('fatigue', { blocks: [16, 12, 8].map((most) => ({ most, least: 4, cycles: 1e4 })) });
  for (const [i, expected] of [4.335, 8.473, 22.18].entries()) {
    validated({
      case: `Model Code 1990, fatigue: log N on branch ${i + 1}`,
      source: COMPUTED,
      expected,
      ours: rows('Blocks')[i]['log N'] as number,
      tolerance: 0.002,
    });
  }
  expect(values.damage).toBeCloseTo(10 ** -0.335 + 10 ** -4.473, 3);
});

test.each([
  ['concrete', { concreteGrade: 'C90/105' }, /90 MPa.*12 to 80/, 'fcm'],
  ['concrete', { aggregate: 40 }, /8 to 32 mm/, 'fractureEnergy'],
  ['concrete', { depth: 40 }, /more than 50 mm/, 'flexuralStrength'],
  ['concrete', { temperature: 90 }, /0 to 80 °C/, 'modulusAtTemperature'],
  ['concrete', { impact: { rate: 400 } }, /to 300/, 'impactFactor'],
  ['concrete', { stresses: [0, 0, -40] }, /beyond failure/, 'secantModulus'],
  ['concrete', { sustained: { ageAtLoading: 28, duration: 0.01 } }, /0.015 days/, 'sustainedStrength'],
  ['concrete', { concreteGrade: 'C80/95', aggregateRock: 'sandstone' }, /more than Ec1/, 'limitStrain'],
  ['creep', { humidity: 30 }, /40 to 100/, 'shrinkage'],
  ['creep', { stress: 24 }, /0 to 0.6/, 'creep'],
  [
    'fatigue',
    {
      blocks: [
        { most: 10, least: 2, cycles: 10 },
        { most: 21, least: 2, cycles: 10 },
      ],
    },
    /0 to 0.9/,
    'damage',
  ],
  ['durability', { binder: 'slag' }, /Portland/, 'carbonationDepth'],
  ['bond', { pressure: -1 }, /in tension across/, 'bondStress'],
  ['bond', { slip: 0.8, hours: 10 }, /rising branch/, 'lastingSlip'],
  ['bond', { barStrength: 600, ...tie(300) }, /0 to 500/, 'meanStrain'],
  ['bond', { ductility: 'B', ...tie(510) }, /class A/, 'meanStrain'],
  ['bond', { beam: { ...beam, moment: 300 } }, /The moment is 300/, 'meanCurvature'],
  [
    'confinement',
    { hoops: { pattern: 'square', core: 340, diameter: 10, spacing: 100 } },
    /less than 200/,
    'confinedStrength',
  ],
  ['bearing', { ...block, plate: [500, 200] }, /larger than the block/, 'resistance'],
  ['joint', { concreteGrade: 'C70/85', surface: 'rough', pressure: 1 }, /to 65 MPa/, 'friction'],
  ['joint', { surface: 'smooth', pressure: -0.1 }, /pulled open/, 'friction'],
  ['joint', { surface: 'smooth', dowel: { diameter: 20 } }, /covers/, 'dowelStrength'],
  ['tendon', { tensileStrength: 1860, jackStress: 1700, length: 30 }, /never pass 1590/, 'afterFriction'],
  ['tendon', { tensileStrength: 1030, length: 30, relaxation: { class: 3, at1000Hours: 4 } }, /Class 3/, 'relaxation'],
])('%s gives a reason and no number for %j', (name, input, reason, withheld) => {
  const { checks, values } = run(name, input);
  expect(checks.map((check) => check.reason).join(' ')).toMatch(reason);
  expect(checks.every(({ status }) => status === 'not-checked')).toBe(true);
  expect(values[withheld] ?? null).toBeNull();
});

// Each is worked by hand from the clause that it names.
test.each([
  [
    '(3.3-8) with fctk,min',
    'bearing',
    block,
    { burstingStrength: 8 * 1.976, bearingStrength: 8 * 1.976, crushingStrength: 433 },
  ],
  [
    '(3.3-6) with bars',
    'bearing',
    { ...block, burstingSteel: [800, 800] },
    { burstingStrength: 66.67, bearingStrength: 60, resistance: 2400 },
  ],
  ['Table 1.6.2 with halved tolerances', 'concrete', { tolerances: 'halved' }, { fcd: 30 / 1.4 }],
  ['Table 1.6.2 in an accident', 'concrete', { situation: 'accidental' }, { fcd: 25 }],
  [
    '(2.1-6) and (2.1-92)',
    'concrete',
    { depth: 100, temperature: 60 },
    { flexuralStrength: 4.853, modulusAtTemperature: 0.88 * 33_551 },
  ],
  ['(2.1-73a) at 0.5 fcm', 'creep', { stress: 19 }, { creep: 2.575 * Math.exp(0.15) }],
  ['(2.1-98)', 'creep', { duration: 365, temperature: 40, heatedUnderLoad: true }, { creep: 2.952 + 0.16 }],
  ['(2.1-84)', 'fatigue', { blocks: [{ most: 11.22, least: -0.2, cycles: 1e4 }] }, { damage: 10 ** -0.5 }],
  ['(2.1-85)', 'fatigue', { blocks: [{ most: 0, least: -0.988, cycles: 1e5 }] }, { damage: 0.1 }],
  [
    '(2.1-80) with 1.6.4.4',
    'fatigue',
    { factors: 'design', blocks: [{ most: 10.2, least: 0, cycles: 100 }] },
    { damage: 0.1 },
  ],
  [
    '(2.1-102) and (2.1-104)',
    'durability',
    { concreteGrade: 'C20/25', barrier: { thickness: 200, head: 10, airPressure: 101.325 } },
    { waterPassed: 0.0172, airPassed: 3628 },
  ],
  ['Table 3.1.1, confined', 'bond', { wellCovered: true, slip: 6.5 }, { bondStrength: 13.69, bondStress: 0.7 * 13.69 }],
  [
    '(3.1-6) and (3.1-7)',
    'bond',
    { hours: 999.9, cycles: 9999 },
    { lastingSlip: 0.3 * 10 ** 0.32, repeatedSlip: 0.3 * 10 ** 0.428 },
  ],
  ['(3.2-12)', 'bond', tie(520), { meanStrain: 0.0025 - 0.4 * 7.242e-4 + 0.8 * (1 - 162.2 / 500) * 0.02375 }],
  // C is 0.2287 b³ h for sides in the ratio 2, by the series of Saint-Venant.
  [
    '3.8',
    'bond',
    { beam: { ...beam, height: 600, effectiveDepth: 550, creep: 2 } },
    { torsionCracked: (0.05 * 28_518 * 0.2287 * 300 ** 3 * 600) / 1.6e9 },
  ],
  [
    '(3.4-1) and (3.4-2)',
    'confinement',
    { cracked: { strain: 0, inclined: { angle: 30, compression: 8 } } },
    { pressureOnCracks: 2, shearOnCracks: 3.464 },
  ],
  ['(2.1-38) with Table 2.1.9', 'concrete', {}, { cutOffStrain: 2.5 * 0.0022 }],
  // With no creep the two curvatures under 50 kNm differ only by βb: 0.3 × 1.148 × 39.47 / 50.
  ['(3.6-5)', 'bond', { beam: { ...beam, permanentMoment: 50 } }, { curvatureWithPermanent: 3.447 + 0.2719 }],
  ['(3.4-3)', 'confinement', { cracked: { strain: 0.01, smoothMesh: true } }, { softenedStrength: 10 }],
  [
    '(3.9-5) at r = 0.8',
    'joint',
    { surface: 'rough', pressure: 1, steelRatio: 0.5, slip: 0.612 },
    { frictionAtSlip: 0.8 * 4.331 },
  ],
  [
    '4.2 and 1.4.3.2',
    'tendon',
    { tensileStrength: 1860, length: 20, sheath: 'monostrand', bothEnds: true },
    { jackLimit: 1488, limitAfterTransfer: 1395, upperStress: 1.05 * 1488 * Math.exp(-0.007) },
  ],
  [
    '4.3.2 and Table 2.3.1',
    'tendon',
    {
      tensileStrength: 1860,
      jackStress: 1400,
      length: 100,
      sheath: 'pretensioned',
      drawIn: 5,
      shortening: { concreteStress: 10, concreteModulus: 30_000 },
      relaxation: { at1000Hours: 2, hours: 100 },
    },
    { initialStress: 1400 - 9.75 - 65, relaxation: 1.4 },
  ],
])('by hand: %s', (_, name, input, expected) => {
  const { values } = run(name, input);
  for (const [key, value] of Object.entries(expected))
    expect(Math.abs((values[key] as number) / value - 1), key).toBeLessThan(0.002);
});

test('Tables 1.5.1 and 1.5.2: the worst substance sets the class', () => {
  const classOf = (input: object) => run('durability', input).values.exposureClass;
  expect(classOf({ environment: 'dry' })).toBe('1');
  expect(classOf({ environment: 'sea-water', frost: true, water: { pH: 7, sulphate: 3000 } })).toBe('4b and 5b');
  expect(classOf({ water: { pH: 4.4, ammonium: 20 } })).toBe('2a and 5c');
});

test.each(CALCULATORS.filter(({ name }) => name.startsWith('mc1990-')))(
  '$name draws curves for its example, and gives no verdict',
  async ({ schema, example, run }) => {
    const { charts, checks } = await run(schema.parse(example));
    expect(checks).toEqual([]);
    expect(charts.length).toBeGreaterThan(0);
    for (const { lines } of charts) for (const { points } of lines) expect(points.length).toBeGreaterThan(1);
  },
);
