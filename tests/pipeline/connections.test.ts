// Expected forces are those of statics, with concrete at 25 kN/m³; resistances are by hand from EN 1992-1-1.
import { expect, test } from 'vitest';
import { beam, box, column, footing, iSection, part, rect, slab, wall } from '../../examples/generator/parts.js';
import { corbelledColumn } from '../../examples/generator/precast/sections.js';
import { roomBeside } from '../../src/pipeline/connections/seat-checks.js';
import { near } from '../support/calculated.js';
import { checked } from '../support/generated.js';

const material = 'Precast concrete C45/55';
const stepOf = ({ steps }, symbol: string): number => steps.find((step) => step.symbol === symbol).value;

const post = (name: string, x: number, projections) =>
  part(
    'column',
    { name, material },
    {
      origin: [x, 0.2, 0],
      axes: [
        [1, 0, 0],
        [0, 0, 1],
        [0, -1, 0],
      ],
      section: corbelledColumn(0.4, 4, 3.2, projections),
      depth: 0.4,
    },
  );

test('a beam on corbels loads them and its bearings, and a corbel with nothing on it cannot pass', async () => {
  const girder = beam({ name: 'Beam', from: [0.225, 0, 3.6], to: [5.775, 0, 3.6], section: rect(0.4, 0.8), material });
  const { element, check, results } = await checked([post('A', 0, [0, 0.3]), post('B', 6, [0.3, 0.3]), girder]);
  const reaction = (1.35 * 25e3 * 0.4 * 0.8 * 5.55) / 2;

  // 275 mm less 10 and 25 at the edges and 19.05 of deviation, at 0.4 × 30 MPa.
  const seat = check('Beam', 'bearing');
  expect(seat.demand / reaction).toBeCloseTo(1, 1);
  expect(stepOf(seat, 'a1')).toEqual(near(220.95));
  expect(stepOf(seat, 'fRd')).toEqual(near(12));
  const tie = check('A', 'corbel-tie');
  expect(stepOf(tie, 'FEd')).toEqual(near(seat.demand));
  expect(stepOf(tie, 'ac')).toEqual(near(25 + 275 / 2 + 19.05));
  // So deep a corbel has the steepest strut, 2.5 to 1.
  expect(tie.demand).toEqual(near(seat.demand / 2.5 + stepOf(tie, 'HEd')));
  expect(element('A').status).toBe('pass');
  expect(element('A').reinforcement.summary).toMatch(/ties .*; corbel tie .* links/);
  expect(element('B')).toMatchObject({ status: 'not-checked', reason: expect.stringMatching(/Nothing .* its corbel/) });
  expect(results.assumptions.find(({ what }) => what.includes('corbel')).value).toBe('0.2');
});

// 1300 kN on about 221 × 380 mm is 15 MPa, and a dry seat takes 12.
test('a seat that passes only on the strength of its bed is provisional', async () => {
  const girder = beam({
    name: 'Beam',
    from: [0.225, 0, 3.61],
    to: [2.775, 0, 3.61],
    section: rect(0.4, 0.8),
    material,
  });
  const extra = [{ name: 'Load', action: 'permanent', form: 'point', at: [[1.5, 0, 3.61]], down: 1900 }];
  const parts = [post('A', 0, [0, 0.3]), post('B', 3, [0.3, 0]), girder];
  const { element, check } = await checked(parts, { settings: { loads: { extra } } });
  expect(check('Beam', 'bearing').status).toBe('pass');
  expect(element('Beam').provisional).toContain('strength of a pad or mortar bed assumed');
});

test('seats side by side do not spread into the same concrete, by 6.7(3)', () => {
  const seat = { centre: [0, 0, 3], along: [1, 0, 0] } as const;
  const others = [[0.12, 0, 3] as const, [0, 0.05, 6] as const];
  expect(roomBeside(seat, others, [0.48, 0.6])).toEqual([0.12, 0.6]);
});

test('a precast beam has a joint to check where the slab on it is counted as its flange', async () => {
  const parts = [
    ...[0, 6].map((x) => column({ name: `C${x}`, at: [x, 0], bottom: 0, top: 3, section: rect(0.4, 0.4) })),
    beam({ name: 'Beam', from: [-0.2, 0, 3.25], to: [6.2, 0, 3.25], section: rect(0.3, 0.5), material }),
    slab({ name: 'Deck', outline: box([-0.2, -0.8], [6.2, 0.8]), top: 3.65, thickness: 0.15 }),
  ];
  const analysis = { meshSize: 800 };
  const overrides = [{ where: { name: 'Deck' }, set: { ends: 'fixed' } }];
  const { check } = await checked(parts, { settings: { analysis, overrides, concrete: { jointSurface: 'rough' } } });
  const joint = check('Beam', 'interface-shear');
  const load = 1.35 * (3.75e3 + 1.6 * 5.25e3) + 1.5 * 1.6 * 3e3;

  // No less than the shear at a column's face, and no more than its reaction.
  expect(stepOf(joint, 'VEd')).toBeGreaterThanOrEqual(load * 2.8);
  expect(stepOf(joint, 'VEd')).toBeLessThan(load * 3.2);
  expect([stepOf(joint, 'bi'), stepOf(joint, 'c'), stepOf(joint, 'fck')]).toEqual([near(300), 0.4, 30]);
  expect(stepOf(joint, 'ρ')).toBeGreaterThan(0);
  expect(joint.status).toBe('pass');
});

test('a strong column presses on a weaker pad, and a pushed precast wall gets dowels', async () => {
  const pad = { top: 0, thickness: 0.5, material: 'Concrete C20/25' };
  const extra = [
    { name: 'Load', action: 'permanent', form: 'point', at: [[0, 0, 1.3]], down: 2500 },
    { name: 'Push', action: 'permanent', form: 'point', at: [[6, 0, 1]], down: 0, alongX: 100 },
  ];
  const { check, element } = await checked(
    [
      column({ name: 'Column', at: [0, 0], bottom: 0, top: 1.3, section: rect(0.4, 0.4), material: 'Concrete C50/60' }),
      footing({ ...pad, name: 'Pad', at: [0, 0], size: [1.6, 1.6] }),
      wall({ name: 'Panel', from: [5, 0], to: [7, 0], bottom: 0, top: 1, thickness: 0.2, material }),
      footing({ ...pad, name: 'Strip', at: [6, 0], size: [2.4, 1] }),
    ],
    { settings: { loads: { extra }, analysis: { meshSize: 800 } } },
  );
  // The 400 mm side grows by the pad's 500 mm, so fRdu = 2.25 × 13.33 MPa.
  expect(check('Pad', 'local-pressure')).toMatchObject({ status: 'pass', capacity: near(30e6) });
  expect(check('Pad', 'bursting').demand).toEqual(near((1.35 * 2505.2e3 * (1 - 1 / 2.25)) / 4));

  const joint = check('Panel', 'interface-shear');
  expect(joint.demand).toEqual(near(135e3 / (2 * 0.2)));
  expect(stepOf(joint, 'NEd')).toEqual(near(13.5e3));
  expect(stepOf(joint, 'MEd')).toEqual(near(135e6));
  // (135 − 0.5 × 13.5) kN / (0.5 × 434.8 MPa) over 2 m is 295 mm²/m.
  expect(element('Panel').reinforcement.summary).toContain('Ø12/300 across the joint at its foot');
});

test('a steel column presses on its pad through an assumed base plate', async () => {
  const section = iSection(0.2, 0.2, 0.009, 0.015);
  const { check, results } = await checked(
    [
      column({ name: 'Column', at: [0, 0], bottom: 0, top: 1.5, section, material: 'Steel S355' }),
      footing({ name: 'Pad', at: [0, 0], size: [1.6, 1.6], top: 0, thickness: 0.5 }),
    ],
    {
      settings: {
        loads: { extra: [{ name: 'Load', action: 'permanent', form: 'point', at: [[0, 0, 1.5]], down: 400 }] },
      },
    },
  );
  const pressure = check('Pad', 'local-pressure');

  // Two flanges of 230 × 45 mm, and a web of 39 × 140 mm between them.
  expect(stepOf(pressure, 'FEd') / pressure.demand).toBeCloseTo(2 * 0.23 * 0.045 + 0.039 * 0.14, 3.1);
  expect(results.assumptions.map(({ what }) => what)).toContain('base plates');
});
