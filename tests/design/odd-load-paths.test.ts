// Plainly inadequate structures whose load takes an unusual path. The limits on span over depth are those of EN 1992-1-1 Table 7.4N.
import { describe, expect, test } from 'vitest';
import { beam, box, column, footing, part, rect, slab, wall } from '../../examples/generator/parts.js';
import { tiedBasesOf } from '../../src/design/forces/tied-bases.js';
import { checked, mapped } from '../support/generated.js';

const settings = { analysis: { meshSize: 1000 } };

const across = (name, x, bottom, top) => wall({ name, from: [x, 0], to: [x, 1], bottom, top, thickness: 0.2 });
const post = (name, x, bottom, top, side = 0.4) => column({ name, at: [x, 0], bottom, top, section: rect(side, side) });
const rib = (name, from, to, depth, top = 3) =>
  beam({ name, from: [...from, top - depth / 2], to: [...to, top - depth / 2], section: rect(0.2, depth) });
const floor = (name, from, to, top = 3) => slab({ name, outline: box([from, 0], [to, 1]), top, thickness: 0.15 });
const spanOf = ({ steps }) => steps.find(({ symbol }) => symbol === 'L').value;

describe('a sag is not measured from', () => {
  // It overhangs by 24 effective depths, where 6 to 8 are allowed.
  const balcony = [across('Back', 1, 0, 2.85), across('Front', 3, 0, 2.85), floor('Slab', 0.9, 6.1)];

  test.each([
    ['a fascia', [across('Fascia', 6, 2.2, 2.85)]],
    ['beams that rest on each other', [rib('Tip', [6, 0], [6, 1], 0.35), rib('Side', [4.5, 0.1], [5.9, 0.1], 0.35)]],
  ])('%s under the tip of a balcony', async (_, hung) => {
    const { check } = await checked([...balcony, ...hung], { settings });
    expect(spanOf(check('Slab', 'deflection'))).toBeCloseTo(6200, -2);
    expect(check('Slab', 'deflection').status).toBe('fail');
  });

  test('a stub that hangs from a beam', async () => {
    const frame = [post('A', 0, 0, 3), post('B', 12, 0, 3), rib('Beam', [0, 0], [12, 0], 0.25)];
    const { check, element } = await checked([...frame, post('Stub', 6, 2.1, 2.75, 0.2)], { settings });
    expect(check('Beam', 'deflection').capacity).toBeCloseTo(12 / 250, 2);
    expect(element('Beam').status).not.toBe('pass');
  });
});

// The beam weighs 11 kN at each end, on 12 × 200 mm: no bar can cross that seat.
test.each([
  [0.012, true],
  [0.2, false],
])('a cast beam that bears on %d m is doubted: %s', async (seat, isSliver) => {
  const parts = [post('A', 0, 0, 2.4), post('B', 8, 0, 2.4), rib('Beam', [0.2 - seat, 0], [7.8 + seat, 0], 0.6)];
  const { element, finding } = await checked(parts, { settings });
  expect(element('Beam').provisional.includes('joined over a sliver')).toBe(isSliver);
  expect(finding('sliver-joint') !== undefined).toBe(isSliver);
});

// With the slab it spans 28 effective depths, where 14 to 20 are allowed.
test('a low wall that spans as a beam says that its sag is not checked', async () => {
  const { element, finding } = await checked(
    [
      post('A', 0, 0, 3),
      post('B', 14, 0, 3),
      wall({ name: 'Wall', from: [-0.2, 0], to: [14.2, 0], bottom: 3, top: 3.4, thickness: 0.25 }),
      slab({ name: 'Slab', outline: box([-0.2, -0.7], [14.2, 0.7]), top: 3.55, thickness: 0.15 }),
    ],
    { settings },
  );
  expect(finding('wall-sags').elements).toEqual([element('Wall').id]);
  expect(element('Wall').provisional).toContain('sag of a wall that spans is not checked');
});

test('a ramp that is too thin to span a storey does not lie on the ground unremarked', async () => {
  const [cos, sin] = [12 / 13, 5 / 13];
  const axes = [
    [cos, 0, sin],
    [0, 1, 0],
    [-sin, 0, cos],
  ];
  const section = { outline: box([0, 0], [7.8, 1]), holes: [] };
  const ramp = part('slab', { name: 'Ramp' }, { origin: [-0.1, 0, 0.96], axes, section, depth: 0.13 });
  const { structure, element } = await mapped([across('Low', 0, 0, 1.03), across('High', 7, 0, 3.93), ramp]);
  expect(structure.doubts).toContainEqual({
    reason: 'ramp taken to lie on the ground',
    members: element('Ramp').members,
  });
});

// As a three-pinned arch, each leg of 21 kN thrusts 21 × 2.5 / 1.5 = 35 kN, on a friction of 0.5 × (21 + 10) kN.
test('the legs of an arch do not tie its footings against sliding', async () => {
  const halves = [0, 10].flatMap((x) => [
    footing({ name: `Pad ${x}`, at: [x, 0], size: [1, 1], top: 0, thickness: 0.4 }),
    beam({ name: `Leg ${x}`, from: [x, 0, 0], to: [5, 0, 1.5], section: rect(0.4, 0.4) }),
  ]);
  const { check } = await checked(halves, { settings: { ...settings, loads: { actions: 'all' } } });
  expect(check('Pad 0', 'sliding')).toMatchObject({ status: 'fail', location: 'under the base' });
});

test('nor do those of a shallow one, or the slabs of a fold, but a level beam does', async () => {
  const pads = [0, 10].map((x) => footing({ name: `Pad ${x}`, at: [x, 0], size: [1, 1], top: 0, thickness: 0.4 }));
  const leg = (x, rise) => beam({ name: `Leg ${x}`, from: [x, 0, 0], to: [5, 0, rise], section: rect(0.4, 0.4) });
  const leaf = (sense) => {
    const [cos, sin] = [(sense * 5) / Math.hypot(5, 4), 4 / Math.hypot(5, 4)];
    const axes = [
      [cos, 0, sin],
      [0, sense, 0],
      [-sense * sin, 0, sense * cos],
    ];
    const section = { outline: box([0, -0.4], [6.5, 0.4]), holes: [] };
    const stated = { name: `Leaf ${sense}` };
    return part('slab', stated, { origin: [5 - 5 * sense, 0, -0.1], axes, section, depth: 0.2 });
  };
  const groups = async (parts, more = {}) => {
    const { structure } = await mapped([...pads, ...parts], more);
    return new Set(tiedBasesOf(structure).values()).size;
  };
  const suspended = { settings: { overrides: [{ where: { name: 'Leaf*' }, set: { support: 'none' } }] } };

  expect(await groups([leg(0, 1), leg(10, 1)])).toBe(2);
  expect(await groups([leaf(1), leaf(-1)], suspended)).toBe(2);
  expect(await groups([beam({ name: 'Tie', from: [0, 0, 0.2], to: [10, 0, 0.2], section: rect(0.4, 0.4) })])).toBe(1);
});
