// Expected values are statics, EN 1992-1-1 (6.52) and the formulas of the manual of BtSnitt, worked by hand as each test says.
import { expect, test } from 'vitest';
import { padFooting, stripFooting } from '../../src/calculators/ground/footings.js';
import { calculate, near } from '../support/calculated.js';

function worked(calculator, input: object) {
  const answer = calculate(calculator, { ...calculator.example, starters: false, ...input });
  return { ...answer, check: (id: string) => answer.checks.find((one) => one.id === id) };
}
const SAND = { unitWeight: 20, frictionAngle: 30, bearing: 'v220' };
const strip = (input: object) =>
  worked(stripFooting, {
    ground: SAND,
    wall: { thickness: 400 },
    loads: [{ action: 'factored', down: 200 }],
    ...input,
  });
const totalsOf = (answer) => answer.rows('On the ground').at(-1);

test('higher and heavier soil on one side weighs on that wing, and pushes the strip', () => {
  const [even, uneven] = [strip({}), strip({ sides: { plusX: { depth: 2000, fillWeight: 22 } } })].map(totalsOf);
  // (22 × 1.6 − 20 × 0.6) × 0.8 at 0.6 m, and 0.5 × (22 × 1.8 − 20 × 0.8) × 0.4 the other way at 0.2 m.
  expect(uneven['V, kN/m'] - even['V, kN/m']).toEqual(near(18.56));
  expect(uneven['H, kN/m']).toEqual(near(4.72));
  expect((uneven['ex, mm'] * uneven['V, kN/m']) / 1e3).toEqual(near(18.56 * 0.6 - 4.72 * 0.2));
});

test('the side that falls away governs bearing, allows less roughness, and says that its factors are unconfirmed', () => {
  const [level, sloping] = [strip({}), strip({ sides: { minusX: { slope: 15 } } })];

  expect(sloping.values.resistance / level.values.resistance).toEqual(near((1 - 0.55 * 0.26795) ** 5));
  expect(sloping.check('ground-pressure').clause).toMatch(/unconfirmed/);
  expect([level, sloping].map((own) => own.step('rmax', 'sliding'))).toEqual([0.9, 0.7]);
});

test('each wing of a strip may have its own taper', () => {
  const input = { weights: 'no-soil', ledge: 0 };
  const [flat, tapered] = [strip(input), strip({ ...input, sides: { plusX: { edgeThickness: 200 } } })].map(totalsOf);
  // A wedge of 0.8 × 0.2 / 2 is gone, and a tenth more for the steps that stand for its slope.
  expect((flat['V, kN/m'] - tapered['V, kN/m']) / ((flat['V, kN/m'] - 200) / 0.8)).toEqual(near(0.088));
  expect(tapered['ex, mm']).toBeLessThan(0);
});

test.each([
  [{ sides: { plusX: { depth: 500 } } }, /least depth/],
  [{ sides: { plusX: { fillWeight: 15 } } }, /lightest/],
  [{ sides: { plusX: { slope: 10 } }, ground: { soil: 'gravel' } }, /V220/],
])('a side that cannot be is refused: %j', (input, message) => {
  expect(() => strip(input)).toThrow(message);
});

test('links or bent-up bars carry the punching that the concrete of a pad cannot', () => {
  const input = {
    width: 3000,
    length: 3000,
    thickness: 500,
    columns: [{ width: 500, length: 500 }],
    ground: { designResistance: 600 },
    weights: 'in-loads',
    loads: [{ action: 'factored', down: 2900 }],
    bars: { x: { diameter: 25, spacing: 150 }, y: { diameter: 25, spacing: 150 } },
  };
  const [plain, upright, bent] = [undefined, {}, { angle: 45 }].map((links) => worked(padFooting, { ...input, links }));

  expect([plain, upright, bent].map((own) => own.check('punching').status)).toEqual(['fail', 'pass', 'pass']);
  // (6.52) at a = 354 mm: 0.75 × 1.383 + 1.5 × 1810 × 356.3 sin 45° × 354 / 850 / (210 × 4225).
  expect(bent.step('vRd,cs', 'punching')).toEqual(near(1.358));
  expect(bent.values.bars).toMatch(/2 rows of 16Ø12 legs of bars bent up at 45°/);
  expect(upright.values.steelMass).toBeGreaterThan(plain.values.steelMass);
});

test('bolts that are too short or too far apart fail', () => {
  const ground = { soil: 'rock', designResistance: 5000, friction: 1, boltResistance: 100, boltShare: 1 };
  const pulled = (more: object) =>
    worked(padFooting, {
      ground: { ...ground, ...more },
      weights: 'in-loads',
      loads: [{ action: 'factored', down: -768 }],
    });
  const given = pulled({ boltLength: 3000, boltSpacing: 3000 });

  // 80 kN/m lifts half a wedge: √(160 / (13.5 tan 30°)) + 0.433 m, and half of 80 / (π × 0.035 × 400) m.
  expect(pulled({}).check('bolt-length')).toMatchObject({
    status: 'pass',
    demand: near(5.873),
    location: 'Ø25/1000 bolts, 5900 mm into the rock',
  });
  expect(given.check('bolt-length').status).toBe('fail');
  expect(given.check('bolt-steel').utilization).toEqual(near(240 / 213.4));
});
