// Expected values are sums and differences of the planted movements.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scheduleOf } from '../../../src/codes/tolerances/schedule.js';
import type { Surface } from '../../../src/geometry/solid.js';
import { add, type Vec3 } from '../../../src/geometry/vector.js';
import { block, moved } from '../../support/solids.js';
import { type Built, box, compared, type Drawn, lying, misses, oblong, parabola, quartered } from './solids.js';

const shifted = (surface: Surface, by: Vec3): Surface => moved(surface, (point) => add(point, by));
const plank = (y: number, parts = 1): Surface => shifted(lying(oblong(1.2, 0.2), 6, parts), [0, y, 0.5]);

/** Two planks 20 mm apart bear 100 mm on two beams. Two panels stand 15 mm apart. */
const BAY: Drawn[] = [
  ['left', 'beam', box(block(-0.2, 0.1, -1, 3, 0, 0.5))],
  ['right', 'beam', box(block(5.9, 6.2, -1, 3, 0, 0.5))],
  ['plank a', 'slab', plank(0)],
  ['plank b', 'slab', plank(1.22)],
  ['panel a', 'wall', box(block(0, 2, 5, 5.2, 0, 3))],
  ['panel b', 'wall', box(block(2.015, 4.015, 5, 5.2, 0, 3))],
];
const AS_DRAWN = BAY.map(([id, , surface]): Built => [id, surface]);

const withChanged = (changes: Record<string, (drawn: Surface) => Surface>) =>
  compared(
    BAY,
    AS_DRAWN.map(([id, surface]) => [id, changes[id]?.(surface) ?? surface]),
  );
const by = (movement: Vec3) => (surface: Surface) => shifted(surface, movement);

test('a model against itself, from another origin, has no deviation', () => {
  const origin: Vec3 = [385000, 6672000, 0];
  const far = AS_DRAWN.map(([id, surface]): Built => [id, shifted(surface, [-origin[0], -origin[1], 0])]);
  const { readings, missing, extra, remarks } = compared(BAY, far, { origin });
  expect(misses(readings(), { 'joint-width': 0, 'bearing-length': 0, jog: 0 })).toEqual({});
  expect({ missing, extra, remarks }).toEqual({
    missing: [],
    extra: [],
    remarks: { 'as-built-unchanged': BAY.map(([id]) => id) },
  });
});

test('a support that has moved shortens the bearing of what lies on it', () => {
  const { readings, measurements } = withChanged({ left: by([-0.03, 0, 0]) });
  expect(misses(readings('plank a'), { 'bearing-length': -30 })).toEqual({});
  expect(measurements.find(({ item, other }) => item === 'bearing-length' && other === 'left')).toMatchObject({
    nominal: expect.closeTo(0.1),
    mark: { form: 'patch' },
  });
});

test('a piece that is off its seat has lost all its bearing', () => {
  expect(withChanged({ left: by([-0.12, 0, 0]) }).readings('plank b')['bearing-length']).toBeCloseTo(-100, 1);
});

test('a panel set aside opens its joint and makes a jog', () => {
  const { readings } = withChanged({ 'panel b': by([0.012, 0.007, 0.005]) });
  expect(misses(readings('panel a'), { 'joint-width': 12, jog: 7, 'top-step': 5 })).toEqual({});
});

test('a panel racked in its plane tapers its joint', () => {
  const { readings } = withChanged({ 'panel b': (panel) => moved(panel, ([x, y, z]) => [x + 0.005 * z, y, z]) });
  expect(misses(readings('panel a'), { 'joint-width': 15, 'joint-taper': 15 })).toEqual({});
});

test('differential camber needs a camber of both planks', () => {
  const cambered = (y: number, rise: number) => () =>
    moved(plank(y, 8), ([x, y, z]) => [x, y, z + rise * parabola(x, 6)]);
  const both = withChanged({ 'plank a': cambered(0, 0.01), 'plank b': cambered(1.22, 0.024) }).readings('plank a');
  const expected = { camber: 10, bow: 10, jog: 14, 'differential-camber': 14, 'erected-differential-camber': 14 };
  expect(misses(both, expected)).toEqual({});
  expect(withChanged({ 'plank a': cambered(0, 0.01) }).readings()).not.toHaveProperty('differential-camber');
});

test('new ids, another order and other triangles change no reading', () => {
  const small = fc.integer({ min: -40, max: 40 }).map((mm) => mm / 1000);
  const movements = fc.array(fc.tuple(small, small, small), { minLength: BAY.length, maxLength: BAY.length });
  const property = fc.property(movements, (moves) => {
    const built = AS_DRAWN.map(([id, surface], i): Built => [id, shifted(surface, moves[i])]);
    const renamed = built.map(([, surface], i): Built => [`new ${i}`, quartered(surface)]).reverse();
    const [before, after] = [compared(BAY, built), compared(BAY, renamed)];
    for (const [id] of BAY) expect(misses(after.readings(id), before.readings(id))).toEqual({});
    expect(after.remarks['as-built-by-place']).toHaveLength(BAY.length);
  });
  fc.assert(property, { seed: 7, numRuns: 3 });
});

const PANELS = BAY.slice(4);

test('like pieces that were swapped on site are measured where they stand', () => {
  const { readings, remarks } = compared(PANELS, [
    ['panel a', PANELS[1][2]],
    ['panel b', PANELS[0][2]],
  ]);
  expect(misses(readings(), { position: 0 })).toEqual({});
  expect(remarks['as-built-by-place']).toHaveLength(2);
});

test('a missing piece does not take its neighbour, or another shape in its place', () => {
  const thick = box(block(0, 2, 4.9, 5.3, 0, 3));
  const { missing, extra, readings } = compared(PANELS, [
    ['x', PANELS[1][2]],
    ['thick', thick],
  ]);
  expect({ missing, extra, readings: readings('panel a') }).toEqual({
    missing: ['panel a'],
    extra: [{ id: 'thick', name: 'thick' }],
    readings: {},
  });
});

test('a solid halfway between two drawn pieces is given to neither, and that is said', () => {
  const leaves = [0, 0.25].map((y): Drawn => [`leaf ${y}`, 'wall', box(block(0, 2, y, y + 0.1, 0, 3))]);
  const { measurements, missing, extra, remarks } = compared(leaves, [['x', shifted(leaves[0][2], [0, 0.11, 0])]]);
  expect([...measurements, ...missing, ...extra]).toEqual([]);
  expect(remarks).toEqual({ 'as-built-unsure': ['leaf 0', 'leaf 0.25'] });
});

test('an id far from its place is measured there, and said to be', () => {
  const { readings, remarks } = compared([PANELS[0]], [['panel a', shifted(PANELS[0][2], [0, 0.9, 0])]]);
  expect(misses(readings(), { position: 900 })).toEqual({});
  expect(remarks['as-built-far-off']).toEqual(['panel a']);
});

test('a building set out 30 mm off keeps that error, and one 8 m off has no positions', () => {
  const whole = (movement: Vec3) =>
    compared(
      BAY,
      AS_DRAWN.map(([id, surface]) => [id, shifted(surface, movement)]),
    );
  const [near, far] = [whole([0.03, 0, 0]), whole([8, 0, 1])];
  expect(misses(near.readings('left'), { position: 30 })).toEqual({});
  expect(misses(far.readings(), { 'joint-width': 0, 'bearing-length': 0, plumb: 0 })).toEqual({});
  expect(far.readings()).not.toHaveProperty('position');
  expect([near, far].map(({ findings }) => findings[0].message)).toEqual([
    expect.stringMatching(/\(30, 0, 0\) mm. That counts/),
    expect.stringMatching(/\(8000, 0, 1000\) mm. The two cannot share a datum/),
  ]);
});

test('a piece far off a place that its standard does not limit is named, until a limit is given', () => {
  const unjudged = (movement: Vec3, choices = {}) =>
    compared([PANELS[0]], [['panel a', shifted(PANELS[0][2], movement)]], {
      limitsOf: () => scheduleOf('cast-in-place-wall', { length: 3000, width: 2000, depth: 200 }, choices),
    }).findings.filter(({ kind }) => kind === 'place-not-judged');
  const named = [{ elements: ['panel a'], message: expect.stringContaining('up to 45 mm') }];

  expect(unjudged([0, 0.045, 0])).toMatchObject(named);
  expect(unjudged([0, 0, -0.045])).toMatchObject(named);
  expect(unjudged([0, 0.02, 0])).toEqual([]);
  expect(unjudged([0, 0.045, 0], { castInPlace: 'as3600' })).toEqual([]);
});
