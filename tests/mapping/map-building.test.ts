// Expected values are the dimensions that each model is drawn with.
import { describe, expect, test } from 'vitest';
import { beam, box, circle, column, footing, iSection, rect, slab, wall } from '../../examples/generator/parts.js';
import { area } from '../../src/geometry/polygon.js';
import { mapped } from '../support/generated.js';

const post = (name, at, bottom = 0, top = 3, more = {}) =>
  column({ name, at, bottom, top, section: rect(0.3, 0.3), ...more });
const corners = [
  [0, 0],
  [5, 0],
  [5, 4],
  [0, 4],
];
const posts = (prefix, bottom, top) => corners.map((at, i) => post(`${prefix}${i}`, at, bottom, top));
const floor = (name, top, more = {}) =>
  slab({ name, outline: box([-0.15, -0.15], [5.15, 4.15]), top, thickness: 0.2, ...more });

describe.each(['extrusion', 'brep', 'tessellated'])('from a body that is %s', (body) => {
  test('a bar gets its length and section', async () => {
    const { members } = await mapped(
      [
        post('Turned', [0, 0], 0, 3, { section: rect(0.3, 0.5), rotation: Math.PI / 6 }),
        post('Round', [5, 0], 0, 3, { section: circle(0.4) }),
        beam({ name: 'Beam', from: [0, 0, 2.8], to: [5, 0, 2.8], section: rect(0.25, 0.4) }),
      ],
      { body },
    );
    const [[turned], [round], [girder]] = ['Turned', 'Round', 'Beam'].map(members);
    expect(area(turned.section)).toBeCloseTo(0.15, 4);
    expect(Math.max(...turned.frame.axes.map(([x]) => Math.abs(x)))).toBeCloseTo(Math.cos(Math.PI / 6), 4);
    expect(area(round.section) / (Math.PI * 0.2 ** 2)).toBeCloseTo(1, 1);
    expect(girder.length).toBeCloseTo(5, 4);
    expect(area(girder.section)).toBeCloseTo(0.1, 4);
  });

  test('a slab and a wall keep their openings', async () => {
    const door = { along: 1, sill: 0, width: 1, height: 2.1 };
    const { members } = await mapped(
      [
        wall({ name: 'Wall', from: [0, 0], to: [5, 0], bottom: 0, top: 2.8, thickness: 0.25, openings: [door] }),
        ...posts('C', 0, 2.8).slice(2),
        floor('Slab', 3, { openings: [box([2, 1], [3, 2.5])] }),
      ],
      { body },
    );
    const [[panel], [deck]] = ['Wall', 'Slab'].map(members);
    expect(area(panel.polygon)).toBeCloseTo(5 * 2.8 - 2.1, 3);
    expect(panel.thickness).toBeCloseTo(0.25, 4);
    expect(area(deck.polygon)).toBeCloseTo(5.3 * 4.3 - 1.5, 3);
  });
});

describe('joints', () => {
  const portal = (gap, more = {}) => [
    post('Left', [0, 0], 0, 3, more),
    post('Right', [5, 0], 0, 3, more),
    beam({ name: 'Beam', from: [0.15 + gap, 0, 2.8], to: [4.85 - gap, 0, 2.8], section: rect(0.3, 0.4), ...more }),
  ];

  test.each([-0.15, 0, 0.04])('a concrete beam %d m from the face of a column is cast with it', async (gap) => {
    const { joints } = await mapped(portal(gap));
    expect(joints('Beam', 'Left').map(({ type }) => type)).toEqual(['monolithic']);
  });

  test('a beam that reaches nothing is left out, and reported', async () => {
    const { element, structure } = await mapped(portal(0.5));
    expect(element('Beam')).toMatchObject({ members: [], structural: true });
    expect(structure.findings).toContainEqual(
      expect.objectContaining({ kind: 'floating', elements: [element('Beam').source.id] }),
    );
  });

  test.each([
    ['steel', { material: 'S355', section: iSection(0.3, 0.3, 0.011, 0.019) }],
    ['precast', { material: 'Precast concrete C40/50' }],
  ])('a %s beam is pinned, and a slab bears on it', async (_, more) => {
    const top = more.section ? 2.95 : 3;
    const deck = slab({ name: 'Slab', outline: box([0.2, -1], [4.8, 1]), top: top + 0.15, thickness: 0.15 });
    const { joints } = await mapped([...portal(0, more), deck]);
    expect(joints('Beam', 'Left')[0].type).toBe('pinned');
    expect(joints('Beam', 'Slab')[0].type).toBe('bearing');
  });

  test('columns that stop at each soffit are joined to one another through the floor', async () => {
    const { joints } = await mapped([...posts('A', 0, 2.8), floor('First', 3), ...posts('B', 3, 5.8), floor('Top', 6)]);
    expect(joints('A0', 'B0')).toHaveLength(1);
    expect(joints('A0', 'First')).toHaveLength(1);
    expect(joints('B0', 'First')).toHaveLength(0);
  });
});

describe('supports', () => {
  test('concrete columns with nothing beneath them are fixed, and that is listed', async () => {
    const { support, structure } = await mapped([...posts('C', 0, 2.8), floor('Slab', 3)]);
    expect(support('C0').type).toBe('fixed');
    expect(support('Slab')).toBeUndefined();
    expect(structure.assumptions).toContainEqual(expect.objectContaining({ what: 'support' }));
  });

  test('a pad stands on springs over its whole area', async () => {
    const pad = footing({ name: 'Pad', at: [0, 0], size: [2, 1.5], top: 0, thickness: 0.5 });
    const { support } = await mapped([pad, post('Column', [0, 0])]);
    expect(support('Column')).toBeUndefined();
    expect(support('Pad').contacts.reduce((sum, contact) => sum + contact.area, 0)).toBeCloseTo(3, 6);
  });

  test('a raft stands on springs though its columns pass through it', async () => {
    const { support } = await mapped([floor('Raft', 0), ...posts('C', -1.2, 2.8), floor('Slab', 3)]);
    expect(support('Raft').type).toBe('springs');
    expect(support('C0')).toBeUndefined();
  });
});

test('concrete that two members share is counted once', async () => {
  const { structure } = await mapped([...posts('C', 0, 3), floor('Slab', 3)]);
  const net = structure.members.reduce((sum, member) => sum + member.netVolume, 0);
  expect(net).toBeCloseTo(5.3 * 4.3 * 0.2 + 4 * 0.09 * 2.8, 4);
});
