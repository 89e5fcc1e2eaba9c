// Synthetic buildings, held down by rock bolts. Every expected value is worked by hand from statics.
import { expect, test } from 'vitest';
import { column, footing, rect, wall } from '../../../examples/generator/parts.js';
import { checked } from '../../support/generated.js';

const ROCK = { soil: 'rock', designResistance: 5000, friction: 1, subgradeModulus: 300, waterLevel: -10 };
const under = (load: object, ground: object) => ({
  settings: {
    loads: { finishes: 0, imposed: 0, extra: [{ name: 'Load', action: 'imposed', ...load }] },
    ground: { ...ROCK, ...ground },
    detailing: { bars: 'chosen' },
    analysis: { meshSize: 1000 },
  },
});

test('bolts hold a strip that would tip, and its bars carry their pull', async () => {
  const parts = [
    footing({ name: 'Strip', at: [2, 0], size: [4, 1.5], top: 0, thickness: 0.4 }),
    wall({ name: 'Wall', from: [0, 0], to: [4, 0], bottom: 0, top: 2, thickness: 0.3 }),
  ];
  const push = { form: 'line', at: [0, 4].map((x) => [x, 0, 2]), down: 0, alongY: 10 };
  const [loose, bolted] = [
    await checked(parts, under(push, {})),
    await checked(parts, under(push, { boltResistance: 50 })),
  ];

  expect(loose.element('Strip').status).toBe('fail');
  expect(bolted.results.elements.map(({ status }) => status)).toEqual(['pass', 'pass']);
  // V = 0.9 × 30 kN/m and M = 1.5 × 10 × 2.4 kNm/m, so Qb = (36 − 0.6 × 27) / (1.35 − 0.2).
  expect(bolted.check('Strip', 'rock-bolts').demand / 17.22e3).toBeCloseTo(1, 2);
  // A wedge of √(17.22 / (13.5 tan 30°)) + 0.433 m, and half of 17.22 / (π × 0.035 × 400) m.
  expect(bolted.check('Strip', 'bolt-length').demand).toBeCloseTo(2.115, 2);
  expect(bolted.element('Strip').provisional).toEqual(
    expect.arrayContaining(['bond of rock bolts assumed', 'anchorage in the rock is unconfirmed']),
  );
  // With 1.35 G, the rock takes 40.5 + 10.17 kN/m at 0.45 m from the wall's face, less 0.6 m of the strip's weight.
  expect(bolted.check('Strip', 'bending').demand / (50.67e3 * 0.45 - 1.8e3)).toBeCloseTo(1, 1.5);
});

test('bolts hold a pad under a net pull, where the settings let them', async () => {
  const parts = [
    footing({ name: 'Pad', at: [0, 0], size: [2, 2], top: 0, thickness: 0.5 }),
    column({ name: 'Column', at: [0, 0], bottom: 0, top: 2, section: rect(0.4, 0.4) }),
  ];
  const pull = { form: 'point', at: [[0, 0, 2]], down: -200 };
  const { check, results } = await checked(parts, under(pull, { boltResistance: 50, boltShare: 1 }));

  // 1.5 × 200 − 0.9 × 58 kN on 8 m of edge.
  expect(check('Pad', 'rock-bolts').demand / 30.98e3).toBeCloseTo(1, 2);
  expect(results.elements.map(({ status }) => status)).toEqual(['pass', 'pass']);
});
