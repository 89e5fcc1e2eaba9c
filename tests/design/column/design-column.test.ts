import fc from 'fast-check';
import { expect, test } from 'vitest';
import { worstBending } from '../../../src/design/column/axial-bending.js';
import { stockedOutline } from '../../../src/design/column/cage-stock.js';
import { designColumn } from '../../../src/design/column/design-column.js';
import { contains, edgesOf, mapPolygon, nearestOnSegment, rectangle, ringsOf } from '../../../src/geometry/polygon.js';
import { distance2 } from '../../../src/geometry/vector.js';
import { checkOf, column, contextOf, held, near, SHAPES, stepOf, worstOf } from './fixtures.js';

const context = contextOf();
const design = (...args) => designColumn(column(...args), context);

// 9.5.2(2) asks for 320 mm², and 9.5.3(3) for ties at 20 Ø = 240 at most.
test('a lightly loaded column gets the least cage', () => {
  const { reinforcement, checks } = design(SHAPES.square, [{ N: 300 }]);
  expect(reinforcement.summary).toBe('4Ø12, ties Ø8/225');
  expect(checks.map(({ id, status }) => [id, status])).toEqual([
    ['axial-bending', 'pass'],
    ['shear', 'pass'],
  ]);
  // By hand: 452 mm² of bars and a 1.31 m tie every 225, over 3 m, with 15% for laps.
  near(reinforcement.mass, (452.4e-6 + (1.312 * 50.27e-6) / 0.225) * 3 * 7850 * 1.15, 0.01);
});

// Closed form: As fyd. 500 kN needs 1150 mm².
test('a tie is carried by its bars', () => {
  const result = design(SHAPES.square, [{ N: -500 }]);
  expect(result.reinforcement.summary).toMatch(/^4Ø20/);
  near(checkOf(result, 'axial-bending').capacity, 1256.6 * 434.78);
});

// No section carries more than Ac fcd + As 400 MPa, and an eccentricity of h/20 costs about an eighth of that.
test('a column near its squash load says so, though it has no moment', () => {
  const check = checkOf(design(SHAPES.square, [{ N: 3500 }], held(1)), 'axial-bending');
  const squash = 160e3 * 20 + stepOf(check.steps, 'As') * 380;
  expect(check.utilization).toBeGreaterThan(0.9);
  near(check.capacity, 0.875 * squash, 0.03);
});

test('when nothing passes, the heaviest cage is reported and fails', () => {
  const result = design(SHAPES.square, [{ N: 7000 }]);
  expect(worstOf(result).status).toBe('fail');
  expect(result.sizeCheck.status).toBe('fail');
  expect(stepOf(checkOf(result, 'axial-bending').steps, 'As') / 160e3).toSatisfy(
    (ratio) => ratio > 0.035 && ratio <= 0.04,
  );
});

test('a failing slender column fails at its load over its utilization', () => {
  const utilizationAt = (N) => design(rectangle(0.25, 0.25), [{ N }], held(8)).sizeCheck.utilization;
  near(utilizationAt(2000 / utilizationAt(2000)), 1, 1e-3);
});

// (6.8) with cot θ = 2.5: VRd,s = (Asw/s) 0.9 d fywd 2.5.
test('shear closes up the ties', () => {
  const result = design(SHAPES.square, [{ N: 200, V: [0, 250] }]);
  expect(result.reinforcement.summary).toBe('4Ø12, ties Ø8/125');
  near(checkOf(result, 'shear').capacity, (100.53 / 125) * 0.9 * 354 * 434.78 * 2.5);
  expect(design(SHAPES.square, [{ N: 200, V: [0, 600] }]).reinforcement.summary).toMatch(/ties Ø1[02]/);
  expect(checkOf(design(SHAPES.square, [{ N: 200, V: [0, 800] }]), 'shear').status).toBe('fail');
});

test('each lift has its own bars, and the worst check is reported', () => {
  const [light] = column(SHAPES.square, [{ N: 300 }]).lifts;
  const heavy = { ...column(SHAPES.square, [{ N: 300 }, { N: 3300, combination: 'heavy' }]).lifts[0], place: 'cellar' };
  const both = designColumn({ section: SHAPES.square, length: 6, lifts: [light, heavy] }, context);
  const masses = [light, heavy].map(
    (lift) => designColumn({ section: SHAPES.square, length: 3, lifts: [lift] }, context).reinforcement.mass,
  );
  near(both.reinforcement.mass, masses[0] + masses[1], 1e-9);
  expect(worstOf(both)).toMatchObject({ combination: 'heavy', location: expect.stringContaining('cellar') });
});

test.each([
  ['a mechanism', () => design(SHAPES.square, [{ N: 10 }], held(3, false)), 'not-checked'],
  ['C100', () => designColumn(column(SHAPES.square, [{ N: 10 }]), contextOf({ fck: 100 })), 'not-checked'],
  ['no room', () => design(rectangle(0.1, 0.4), [{ N: 10 }]), 'not-checked'],
  ['no area', () => design({ outline: [], holes: [] }, [{ N: 10 }]), 'not-checked'],
  ['no forces', () => design(SHAPES.square, []), 'not-checked'],
  ['a force that is no number', () => design(SHAPES.square, [{ N: 10 }, { N: Number.NaN }]), 'not-checked'],
])('%s never passes, and says why', (_, run, status) => {
  expect(worstOf(run())).toMatchObject({ status, utilization: null, reason: expect.any(String) });
});

test('a column with no known effective length still fails when it would fail braced', () => {
  expect(worstOf(design(SHAPES.square, [{ N: 7000 }], held(3, false))).status).toBe('fail');
});

test.each(Object.keys(SHAPES))('every cage of the %s keeps its cover and its gaps', (name) => {
  const polygon = SHAPES[name];
  const stock = stockedOutline(polygon, context)(0.008);
  const cages = stock.layouts.map(stock.cageOf).filter(Boolean);
  const edges = ringsOf(polygon).flatMap(edgesOf);
  expect(cages.length).toBeGreaterThan(3);
  for (const { bars, layout, symmetric } of cages) {
    const toFace = bars.flatMap((bar) => edges.map(([a, b]) => distance2(bar, nearestOnSegment(a, b, bar))));
    expect(bars.every((bar) => contains(polygon, bar))).toBe(true);
    expect(Math.min(...toFace)).toBeGreaterThan(0.032 + 0.008 + layout.diameter / 2 - 1e-4);
    expect(bars).toHaveLength(layout.count);
    expect(symmetric).toBe(!['ell', 'tee', 'triangle'].includes(name));
  }
});

test('noise in the outline changes nothing', () => {
  const loads = [{ N: 2500, x: [-60, 90], y: [20, 50] }];
  const [clean, noisy] = [design(SHAPES.square, loads), design(SHAPES.noisy, loads)];
  expect(noisy.reinforcement.summary).toBe(clean.reinforcement.summary);
  near(worstOf(noisy).utilization, worstOf(clean).utilization);
});

const whole = (min, max) => fc.integer({ min, max });
const pair = (most) => fc.tuple(whole(-most, most), whole(-most, most));
const loads = fc.record({
  N: whole(-600, 5000),
  x: pair(250),
  y: pair(250),
  V: fc.tuple(whole(0, 150), whole(0, 150)),
});
const restraints = fc
  .tuple(whole(2, 9), fc.boolean(), whole(0, 3))
  .map(([l, braced, k]) => held(l, braced, [k / 2, 0.2]));
const shapes = fc.constantFrom(...Object.values(SHAPES));
const times = ({ N, x, y, V }, k) => ({
  N: N * k,
  x: x.map((m) => m * k),
  y: y.map((m) => m * k),
  V: V.map((v) => v * k),
});
const runs = { seed: 3, numRuns: 60 };

test('more load never lowers the size utilization, which never exceeds that of a passing design', () => {
  const property = fc.property(shapes, loads, restraints, (section, load, restraint) => {
    const [less, more] = [1, 1.15].map((k) => design(section, [times(load, k)], restraint));
    expect(more.sizeCheck.utilization).toBeGreaterThanOrEqual(less.sizeCheck.utilization);
    expect(worstOf(less).status).toBe(less.sizeCheck.status);
    if (worstOf(less).status === 'pass')
      expect(less.sizeCheck.utilization).toBeLessThanOrEqual(worstOf(less).utilization);
  });
  fc.assert(property, runs);
});

test('a larger section is never worse', () => {
  const property = fc.property(shapes, loads, restraints, (section, load, restraint) => {
    const larger = mapPolygon(section, ([x, y]) => [1.15 * x, 1.15 * y]);
    const [small, large] = [section, larger].map((outline) => design(outline, [load], restraint).sizeCheck.utilization);
    expect(large).toBeLessThanOrEqual(small ?? Infinity);
  });
  fc.assert(property, runs);
});

test('combinations checked together give the worst of them checked alone', () => {
  const property = fc.property(shapes, fc.array(loads, { minLength: 2, maxLength: 3 }), (section, some) => {
    const all = [...some, times(some[0], 0.9), { ...some[0], N: 0.7 * some[0].N }].map((load) => ({
      ...load,
      V: [0, 0],
    }));
    const cage = stockedOutline(section, context)(0.008).heaviest;
    const worstAmong = (chosen) => worstBending(cage, column(section, chosen).lifts[0], context).utilization;
    expect(worstAmong(all)).toBeCloseTo(Math.max(...all.map((load) => worstAmong([load]))), 5);
  });
  fc.assert(property, runs);
});

test('turning the section and its forces by 90° changes nothing', () => {
  const property = fc.property(shapes, loads, restraints, restraints, (section, load, alongX, alongY) => {
    const turnedLoad = { N: load.N, x: load.y.map((m) => -m), y: load.x, V: load.V.toReversed() };
    const turnedSection = mapPolygon(section, ([x, y]) => [-y, x]);
    const first = design(section, [load], alongX, alongY);
    const turned = design(turnedSection, [turnedLoad], alongY, alongX);
    expect(turned.reinforcement.summary).toBe(first.reinforcement.summary);
    expect(turned.sizeCheck.utilization).toBeCloseTo(first.sizeCheck.utilization, 2);
  });
  fc.assert(property, runs);
});
