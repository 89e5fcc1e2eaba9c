import { expect, test } from 'vitest';
import { box, slab, wall } from '../../../examples/generator/parts.js';
import { bar, runWith, steps } from './cages.js';

const material = 'C30/37';
const [SPAN, WIDTH] = [5, 1.2];
const STRIP = [
  ...[0, SPAN].map((x) =>
    wall({ name: `W${x}`, material, from: [x, 0], to: [x, WIDTH], bottom: 0, top: 1, thickness: 0.2 }),
  ),
  slab({ name: 'S', material, outline: box([-0.1, 0], [SPAN + 0.1, WIDTH]), top: 1.2, thickness: 0.2 }),
];

const straight = (size: number, y: number, z: number, from = -0.07, to = SPAN + 0.07) =>
  bar(size, [
    [from, y, z],
    [to, y, z],
  ]);
const hooked = (y: number) =>
  bar(10, [
    [0.5, y, 1.17],
    [-0.07, y, 1.17],
    [-0.07, y, 1.03],
    [SPAN + 0.07, y, 1.03],
    [SPAN + 0.07, y, 1.17],
    [SPAN - 0.5, y, 1.17],
  ]);
const across = [1.04, 1.16].flatMap((z) =>
  steps(0, SPAN, 0.2).map((x) =>
    bar(
      10,
      [0.03, WIDTH - 0.03].map((y) => [x, y, z]),
    ),
  ),
);
const rows = steps(0.1, 1.1, 0.2);

async function bendingWith(added, meshSize: number) {
  const settings = {
    loads: { finishes: 1.5, imposed: 3 },
    analysis: { meshSize, grillage: 'off' },
    overrides: [{ where: { name: 'W*' }, set: { ends: 'pinned' } }],
  };
  const { check } = await runWith(STRIP, [...rows.map(hooked), ...across, ...added], settings);
  return check('S', 'bending');
}

// By statics, with (6.10) of EN 1990. Ø10 in C30 count from 100 mm (EN 1992-1-1 8.4.4), and Ø10/200 at d = 170 mm carry 28.3 kNm/m.
test.each([1200, 700])('a slab fails where its added bars stop too soon, between the cells of %d mm', async (size) => {
  const added = rows.map((y) => straight(10, y + 0.05, 1.03, 1.2, SPAN - 1.2));
  const found = await bendingWith(added, size);
  const moment = ((1.35 * 6.5e3 + 1.5 * 3e3) * 1.3 * (SPAN - 1.3)) / 2;

  expect(found).toMatchObject({ status: 'fail', location: expect.stringMatching(/^x (1\.30|3\.70) m/) });
  expect(Math.abs(found.demand / moment - 1)).toBeLessThan(0.05);
  expect(Math.abs(found.capacity / 28.3e3 - 1)).toBeLessThan(0.05);
});
