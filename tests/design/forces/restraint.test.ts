// Whole runs on small buildings. Expected values are EN 1992-1-1 (5.15), (5.16) and Annex H, worked by hand.
import { expect, test } from 'vitest';
import { box, column, footing, rect, slab, wall } from '../../../examples/generator/parts.js';
import { near, stepOf } from '../column/fixtures.js';
import { bendingOf, demandOfWall, designed } from './uprights.js';

const post = (name, at, top = 3) => column({ name, at, bottom: 0, top, section: rect(0.3, 0.3) });
const panel = (name, from, to, top = 3) => wall({ name, from, to, bottom: 0, top, thickness: 0.2 });
const deck = (name, from, to, top = 3.2) => slab({ name, outline: box(from, to), top, thickness: 0.2 });
const posts = (prefix, shift = 0) =>
  [0, 6].flatMap((x) => [0, 6].map((y) => post(`${prefix} ${x},${y}`, [x + shift, y])));
const table = [...posts('Column'), deck('Floor', [-0.15, -0.15], [6.15, 6.15])];
const alongX = [0, 6].map((y) => panel(`Wall y${y}`, [1, y], [5, y]));
const alongY = [0, 6].map((x) => panel(`Wall x${x}`, [x, 1], [x, 5]));

/** Whether an element is braced along each of its two directions, in rising order. */
const bracedIn = ({ steps }) =>
  ['x', 'y'].map((axis) => steps.find(({ symbol }) => symbol === `l0,${axis}`).note.startsWith('braced')).sort();

// k2 = (0.3⁴/12 / 3) / (0.2³/15) = 0.422 and k1 = 0.1, so l0 = 3 max(1.345, 1.091 · 1.297).
test('a frame with no walls sways', async () => {
  const check = bendingOf(await designed(table), 'Column 0,0');
  expect(bracedIn(check)).toEqual([false, false]);
  near(stepOf(check.steps, 'k2,x'), 0.422, 0.04);
  near(stepOf(check.steps, 'l0,x'), 4244, 0.04);
});

// The same column: l0 = 1.5 √(1.182 · 1.484).
test('walls both ways brace it', async () => {
  const check = bendingOf(await designed([...table, ...alongX, ...alongY]), 'Column 0,0');
  expect(bracedIn(check)).toEqual([true, true]);
  near(stepOf(check.steps, 'l0,x'), 1987, 0.04);
});

test('walls one way brace that way only, however the building is turned', async () => {
  const turn = ([x, y]) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
  const rotation = Math.atan2(0.6, 0.8);
  const turned = [
    ...[0, 6].flatMap((x) =>
      [0, 6].map((y) =>
        column({ name: `Column ${x},${y}`, at: turn([x, y]), bottom: 0, top: 3, section: rect(0.3, 0.3), rotation }),
      ),
    ),
    ...[0, 6].map((y) => panel(`Wall ${y}`, turn([1, y]), turn([5, y]))),
    slab({ name: 'Floor', outline: box([-0.15, -0.15], [6.15, 6.15]).map(turn), top: 3.2, thickness: 0.2 }),
  ];
  for (const parts of [[...table, ...alongX], turned]) {
    expect(bracedIn(bendingOf(await designed(parts), 'Column 0,0'))).toEqual([false, true]);
  }
});

// On soil k1 = 1.75, and under the slab k2 = (0.2³/3) / (2 · 0.2³/6) = 1: l0 = 3 √(1 + 10 · 1.75/2.75).
test('parallel walls sway across their planes', async () => {
  const walls = [0, 6].map((y) => panel(`Wall ${y}`, [0, y], [6, y]));
  const elements = await designed([...walls, deck('Floor', [0, -0.1], [6, 6.1])]);
  near(stepOf(bendingOf(elements, 'Wall 0').steps, 'l0'), 8140, 0.04);
});

test('one wall on the edge lets the floor twist, so it does not brace the far side', async () => {
  const elements = await designed([...table, alongX[0]]);
  expect(bracedIn(bendingOf(elements, 'Column 0,6'))).toEqual([false, false]);
});

test('walls do not brace another building on the same raft', async () => {
  const raft = slab({ name: 'Raft', outline: box([-1, -1], [16, 7]), top: 0, thickness: 0.5, subclass: 'BASESLAB' });
  const other = [...posts('Other', 9), deck('Other floor', [8.85, -0.15], [15.15, 6.15])];
  const elements = await designed([...table, ...alongX, ...alongY, post('Middle', [3, 3]), ...other, raft]);
  expect(bracedIn(bendingOf(elements, 'Middle'))).toEqual([true, true]);
  expect(bracedIn(bendingOf(elements, 'Other 0,0'))).toEqual([false, false]);
});

// Four 1.2 m walls rock on 1 m of soil: 2 · 50 MN/m³ · 1.2³/12 / 3.2 m = 4.5 MN each way, and 4.2 MN with bending.
// The storey carries 565 kN, so it slides at 7.4 times its load and twists at 10.7; a push at a corner mixes them to 8.3.
test('short walls only prop the storey', async () => {
  const stubs = [0, 6].flatMap((k) => [panel(`A${k}`, [2.4, k], [3.6, k]), panel(`B${k}`, [k, 2.4], [k, 3.6])]);
  const check = bendingOf(await designed([...table, ...stubs]), 'Column 0,0');
  expect(bracedIn(check)).toEqual([false, false]);
  near(stepOf(check.steps, 'αBB,x'), 8.3, 0.06);
  expect(stepOf(check.steps, 'l0,x')).toBeLessThan(stepOf(check.steps, 'l0s,x'));
  expect(stepOf(check.steps, 'l0,x')).toBeGreaterThanOrEqual(stepOf(check.steps, 'l0b,x'));
});

// k1 = 0.1 and k2 = ∞: l0 = 2.18 l.
test('a slab that only one column carries does not hold it against turning', async () => {
  const elements = await designed([post('Stem', [0, 0]), deck('Cap', [-2, -2], [2, 2])]);
  near(stepOf(bendingOf(elements, 'Stem').steps, 'l0,x'), 2.182 * 3000, 0.04);
});

// The footing rolls: k1 = (32.8 GPa · 0.2³/12 / 3) / (50 MN/m³ · 1³/12) = 1.75, so l0 = 3 √(1 + 17.5).
test('a free-standing wall is a cantilever on its soil', async () => {
  const strip = footing({ name: 'Strip', at: [3, 0], size: [6, 1], top: 0, thickness: 0.5 });
  const elements = await designed([strip, panel('Wall', [0, 0], [6, 0]), deck('Canopy', [0, -2], [6, 2])]);
  near(stepOf(bendingOf(elements, 'Wall').steps, 'l0'), 12900, 0.08);
});

// As for the frame with no walls, but with slab on both sides: k2 = 0.422 / 2.
test('a floor in pieces holds a column as a whole one does', async () => {
  const pieces = [deck('West', [-0.15, -0.15], [3.5, 6.15]), deck('East', [3.5, -0.15], [6.15, 6.15])];
  const { steps } = bendingOf(await designed([...posts('Column'), post('Middle', [3, 3]), ...pieces]), 'Middle');
  for (const axis of ['x', 'y']) near(stepOf(steps, `k2,${axis}`), 0.211, 0.04);
});

async function restraintOf(parts, name, [x, y]) {
  const { vertical } = await demandOfWall(parts, name, {});
  const away = ({ at }) => Math.hypot(at[0] - x, at[1] - y);
  return vertical.reduce((a, b) => (away(b) < away(a) ? b : a)).restraint;
}

test('a wall spans sideways past a stair, and its free head is where the wall itself ends', async () => {
  const sides = [0, 12].map((x) => panel(`Side ${x}`, [x, 0.1], [x, 5.9]));
  const notched = [
    [-0.1, 0.1],
    [4, 0.1],
    [4, 2],
    [8, 2],
    [8, 0.1],
    [12.1, 0.1],
    [12.1, 6.1],
    [-0.1, 6.1],
  ];
  const parts = [
    ...sides,
    panel('Back', [-0.1, 6], [12.1, 6]),
    panel('Front', [-0.1, 0], [12.1, 0], 6),
    panel('Garden', [12.1, 0], [22, 0], 2),
    slab({ name: 'Floor', outline: notched, top: 3.2, thickness: 0.2 }),
  ];
  const beside = await restraintOf(parts, 'Front', [6.1, 1.5]);
  expect(beside.braced).toBe(true);
  near(beside.clearLength, 3, 0.04);
  near((await restraintOf(parts, 'Garden', [6, 1])).clearLength, 2, 0.04);
});

test('a column that passes a floor without touching it buckles over both storeys', async () => {
  const tall = [post('Tall', [9, 3], 6.2), deck('Roof', [-0.15, -0.15], [9.15, 6.15], 6.4)];
  const upper = [0, 6].flatMap((x) =>
    [0, 6].map((y) => column({ name: `Upper ${x},${y}`, at: [x, y], bottom: 3.2, top: 6.2, section: rect(0.3, 0.3) })),
  );
  const elements = await designed([...table, ...alongX, ...alongY, ...upper, ...tall]);
  const check = bendingOf(elements, 'Tall');
  near(stepOf(check.steps, 'l,x'), 6200, 0.02);
  expect(bracedIn(check)).toEqual([false, false]);
  // The walls stop at the first floor.
  expect(bracedIn(bendingOf(elements, 'Upper 0,0'))).toEqual([false, false]);
});

test('what stands on no footing says that the ground is not checked', async () => {
  const elements = await designed([...table, ...alongX]);
  for (const name of ['Wall y0', 'Column 0,0']) {
    const { provisional, checks } = elements.find((element) => element.name === name);
    expect(provisional).toContain('no footing modelled, so the ground is not checked');
    expect(checks.map(({ id }) => id)).not.toContain('ground-pressure');
  }
});
