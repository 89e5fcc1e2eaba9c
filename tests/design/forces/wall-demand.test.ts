import { expect, test } from 'vitest';
import { box, column, rect, slab, wall } from '../../../examples/generator/parts.js';
import { near, stepOf } from '../column/fixtures.js';
import { bendingOf, demandOfWall, designed } from './uprights.js';

const panel = (name, from, to, openings = []) => wall({ name, from, to, bottom: 0, top: 3, thickness: 0.2, openings });
const room = (front, back) => [
  panel('Front', [0, 0], [8, 0], front),
  panel('Back', [0, 7], [8, 7], back),
  ...[-0.1, 8.1].map((x) => panel(`Side ${x}`, [x, -0.1], [x, 7.1])),
  slab({ name: 'Roof', outline: box([-0.2, -0.1], [8.2, 7.1]), top: 3.25, thickness: 0.25 }),
];

test('halving the mesh changes a wall with openings by less than 8%', async () => {
  const parts = room(
    [
      { along: 1.2, sill: 0, width: 2, height: 2.3 },
      { along: 4.1, sill: 0.9, width: 2.4, height: 1.3 },
    ],
    [{ along: 2, sill: 0, width: 4, height: 2.2 }],
  );
  const [coarse, fine] = [await designed(parts), await designed(parts, { analysis: { meshSize: 350 } })];
  for (const name of ['Front', 'Back']) {
    const [first, second] = [coarse, fine].map((elements) => elements.find((element) => element.name === name));
    near(first.sizeUtilization, second.sizeUtilization, 0.08);
    near(first.reinforcement.mass, second.reinforcement.mass, 0.08);
  }
});

// Closed form for a beam of any end fixity: the end and middle moments add up to w l²/8, with w = 25 · 0.2 · 0.6 kN/m.
test.each([700, 350])('the moments of a lintel balance its load on a mesh of %i mm', async (meshSize) => {
  const parts = [panel('Wall', [0, 0], [8, 0], [{ along: 2, sill: 0, width: 4, height: 2.4 }])];
  const { horizontal } = await demandOfWall(parts, 'Wall', { analysis: { meshSize } });
  const momentAt = (x) =>
    horizontal
      .filter(({ at, combination }) => Math.abs(at[0] - x) < 0.005 && combination === '1.00 G')
      .reduce((sum, { at, axial }) => sum + axial * 0.15 * (2.7 - at[1]), 0);
  const freeMoment = (x) => (3000 * (x - 2) * (6 - x)) / 2;
  near(momentAt(4.4) - momentAt(2.02), freeMoment(4.4) - freeMoment(2.02), 0.1);
});

// The column's whole load crosses 300 mm of contact and 100 mm to each side.
test('a column on a wall is not averaged over a metre', async () => {
  const above = [0, 7].flatMap((y) =>
    [2, 6].map((x) => column({ name: `Post ${x},${y}`, at: [x, y], bottom: 3.25, top: 6, section: rect(0.3, 0.2) })),
  );
  const top = slab({ name: 'Top', outline: box([0, -2], [8, 9]), top: 6.6, thickness: 0.6 });
  const elements = await designed([...room([], []), ...above, top]);
  const { sizeCheck } = elements.find(({ name }) => name === 'Front');
  expect(sizeCheck.location).toMatch(/^point load/);
  // A quarter of 88 m² at 1.35 (15 + 1.5) + 1.5 · 3 kPa.
  near(stepOf(bendingOf(elements, 'Post 2,0').steps, 'NEd'), 589e3, 0.03);
  near(stepOf(sizeCheck.steps, 'NEd'), 589e3 / 0.5, 0.03);
});
