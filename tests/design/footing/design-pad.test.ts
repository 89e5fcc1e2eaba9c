// Expected values are the statics of a rigid base, with the expressions of EN 1992-1-1:2004 that each test names.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designPad } from '../../../src/design/footing/design-pad.js';
import { groundPressure, netLoadOn } from '../../../src/design/footing/pressure.js';
import { rectangle } from '../../../src/geometry/polygon.js';
import { checkOf, contextOf, near, stepOf } from '../slab/fixtures.js';

/** In kN and kNm. */
const loading = (force, moment = [0, 0], ownWeight = 0) => ({
  combination: 'ULS',
  force: force * 1e3,
  moment: moment.map((value) => value * 1e3),
  ownWeight: ownWeight * 1e3,
});

/** 2.4 × 2.4 × 0.5 m of C35 under a 400 mm square column. */
function padDesign(ultimate, characteristic = loading(1000), thickness = 0.5) {
  const outline = { size: [2.4, 2.4], thickness, column: rectangle(0.4, 0.4).outline };
  return designPad({ ...outline, ultimate: [ultimate], characteristic: [characteristic] }, contextOf(35));
}

test('each wing is a cantilever under the net pressure', () => {
  const design = padDesign(loading(1900, [0, 0], 100));
  near(checkOf(design, 'bending').demand, (312.5e3 * 1 ** 2) / 2);
  const shear = checkOf(design, 'shear');
  near(shear.demand, 312.5e3 * (1 - stepOf(shear.steps, 'd') / 1000));
  expect(design.checks.every(({ status }) => status === 'pass')).toBe(true);
});

test('punching finds the worst perimeter inside 2d, (6.48) to (6.50)', () => {
  const check = checkOf(padDesign(loading(1800)), 'punching');
  const [d, vRdc] = [stepOf(check.steps, 'd') / 1000, stepOf(check.steps, 'vRd,c') * 1e6];
  const usages = Array.from({ length: 200 }, (_, i) => {
    const a = (d * (i + 1)) / 100;
    const net = 1800e3 - 312.5e3 * (0.16 + 1.6 * a + Math.PI * a * a);
    return net / ((1.6 + 2 * Math.PI * a) * d) / ((vRdc * 2 * d) / a);
  });
  near(check.utilization, Math.max(...usages), 0.005);
});

test('a thin pad fails in punching', () => {
  expect(checkOf(padDesign(loading(1800), loading(1000), 0.25), 'punching').status).toBe('fail');
});

test("the ground pressure acts on the effective area B' L' of EN 1997-1 Annex D", () => {
  const check = checkOf(padDesign(loading(1800), loading(1500, [225, 0])), 'ground-pressure');
  near(check.demand, 1500e3 / (2.1 * 2.4));
  expect(check.status).toBe('fail');
});

test.each([
  [0.2, 240],
  [0.5, 400],
])('300 kN at %d m from the middle of 2 × 1 m peaks at %d kPa', (eccentricity, peak) => {
  near(groundPressure(rectangle(2, 1).outline, loading(300, [300 * eccentricity, 0])).peak, peak * 1e3);
});

test('a wing that lifts off hangs by its own weight, and gets top bars', () => {
  const design = padDesign(loading(300, [270, 0], 72), loading(300));
  expect(design.reinforcement.summary).toContain('top');
  // The triangle of pressure is 0.9 m long, and so lies wholly under the other wing.
  near(checkOf(design, 'bending').demand, (300e3 * 0.7) / 2.4 - 12.5e3 / 2);
});

test.each([
  ['pulled up', loading(-10)],
  ['tipped over', loading(100, [130, 0])],
])('a pad that is %s fails with no capacity', (_, ultimate) => {
  expect(checkOf(padDesign(ultimate), 'ground-pressure')).toMatchObject({ status: 'fail', utilization: null });
});

test('the pressure balances any resultant inside the base', () => {
  const base = rectangle(3, 2).outline;
  const percent = fc.integer({ min: -90, max: 90 });
  fc.assert(
    fc.property(percent, percent, (x, y) => {
      const moment = [1.5 * x, y];
      const net = netLoadOn(groundPressure(base, loading(100, moment)), base);
      expect(net.force / 1e3).toBeCloseTo(100, 2);
      for (const axis of [0, 1]) expect(net.moment[axis] / 1e3).toBeCloseTo(moment[axis], 2);
    }),
    { seed: 4 },
  );
});

test('a square pad does not care which way the moment turns', () => {
  const usages = (moment) => padDesign(loading(1200, moment, 90)).checks.map(({ utilization }) => utilization);
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 600 }), fc.integer({ min: 0, max: 400 }), (x, y) => {
      const mirrored = usages([-x, -y]);
      for (const [i, usage] of usages([x, y]).entries()) expect(mirrored[i]).toBeCloseTo(usage, 6);
    }),
    { seed: 5, numRuns: 10 },
  );
});
