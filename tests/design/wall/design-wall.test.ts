import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designWall } from '../../../src/design/wall/design-wall.js';
import { checkOf, contextOf, held, near, stepOf, worstOf } from '../column/fixtures.js';

const context = contextOf({ cover: 0.03 });

/** In kN and kNm a metre, compression positive. */
const strip = ({ N = 0, v = 0, M = 0, V = 0, restraint = undefined }, place = 0) => ({
  at: [place, 1.5],
  combination: 'ULS',
  axial: -N * 1e3,
  inPlaneShear: v * 1e3,
  moment: M * 1e3,
  outOfPlaneShear: V * 1e3,
  sustainedShare: 0.6,
  restraint,
});
const design = (thickness, vertical, horizontal = [], using = context) =>
  designWall({ thickness, area: 30, vertical: vertical.map(strip), horizontal: horizontal.map(strip) }, using);

// 9.6.2 asks for 0.2% upright, 400 mm²/m, and 9.6.3 for 0.1% level.
test('a lightly loaded wall gets the minimum mesh', () => {
  const { reinforcement, checks } = design(0.2, [{ N: 200 }]);
  expect(reinforcement.summary).toBe('Ø8/250 vertical, Ø8/300 horizontal, each face');
  near(reinforcement.mass, (402.1e-6 + 335.1e-6) * 30 * 7850 * 1.15);
  expect(checks.map(({ id }) => id)).toEqual(['axial-bending', 'in-plane-shear', 'in-plane-crushing', 'shear']);
});

// By hand: the parabola-rectangle block under e = 20 mm has x = 80/(99/238) = 192.3 and carries 17/21 fcd x = 3114 kN.
// The minimum bars add about 80 kN.
test('a held strip carries its load at the minimum eccentricity', () => {
  near(checkOf(design(0.2, [{ N: 3000 }]), 'axial-bending').capacity, 3194e3, 0.015);
});

// By hand: l0 4000, ei 10, λ 69.3, d = 100 + 58, Kr 1, Kφ = 1 + 0.0381 φef, e2 = Kφ 0.002174 / (0.45 d) l0² / 10.
test('a slender strip takes the second-order moment', () => {
  const { steps, clause } = checkOf(design(0.2, [{ N: 400, restraint: held(4) }]), 'axial-bending');
  expect(clause).toMatch(/5\.8\.8/);
  near(stepOf(steps, 'MEd'), 400e3 * (10 + 48.92 * (1 + 0.0381 * stepOf(steps, 'φef'))));
});

// Annex F with no compression: each direction carries N + |v| on As fyd, and the struts 2τ ≤ ν fcd = 10.56 MPa.
test('shear in the plane needs bars both ways, and adds to net tension', () => {
  const result = design(0.2, [{ N: -200, v: 300 }]);
  const [bending, shear] = [checkOf(result, 'axial-bending'), checkOf(result, 'in-plane-shear')];
  near(bending.utilization, 500e3 / (stepOf(bending.steps, 'As') * 434.78));
  near(shear.utilization, 300e3 / (stepOf(shear.steps, 'As') * 434.78));
  near(checkOf(result, 'in-plane-crushing').utilization, 3 / 10.56);
  expect(worstOf(result).status).toBe('pass');
  expect(design(0.2, [{ v: 1100 }]).sizeCheck).toMatchObject({ id: 'in-plane-crushing', status: 'fail' });
});

test('one heavy place gets a local zone, and the mass follows its share of the wall', () => {
  const light = Array.from({ length: 9 }, () => ({ N: 200 }));
  const [base, local, everywhere] = [light, [...light, { N: -900 }], [{ N: -900 }]].map(
    (strips) => design(0.2, strips).reinforcement,
  );
  expect(local.summary).toMatch(/^Ø8\/250 vertical.*; locally up to Ø\d+\/\d+ vertical/);
  near(local.mass, 0.9 * base.mass + 0.1 * everywhere.mass, 1e-9);
});

test('a lintel loads the horizontal bars', () => {
  const result = design(0.2, [{ N: 200 }], [{}, {}, { N: -700 }]);
  expect(result.reinforcement.summary).toMatch(/locally up to Ø\d+\/\d+ horizontal/);
  expect(checkOf(result, 'axial-bending').location).toBe('upright cut, 2.00 m along and 1.50 m up');
});

// (6.2b): vmin = 0.035 · 2^1.5 · √30 = 0.542 MPa on d = 158.
test('shear across the wall is carried by the concrete, or else by links', () => {
  near(checkOf(design(0.2, [{ V: 60 }]), 'shear').capacity, 0.5422 * 158e3);
  const linked = design(0.2, [{ V: 150 }]);
  expect(linked.reinforcement.summary).toMatch(/local links/);
  expect(worstOf(linked).status).toBe('pass');
  expect(checkOf(design(0.16, [{ V: 200 }]), 'shear').status).toBe('fail');
});

test('a thin wall takes one central curtain', () => {
  const result = design(0.1, [{ N: 100, M: 1 }]);
  expect(result.reinforcement.summary).toMatch(/central$/);
  expect(stepOf(checkOf(result, 'axial-bending').steps, 'a')).toBeCloseTo(50);
});

test.each([
  ['a mechanism', () => design(0.2, [{ N: 10, restraint: held(3, false) }]), 'not-checked'],
  ['C100', () => design(0.2, [{ N: 10 }], [], contextOf({ fck: 100 })), 'not-checked'],
  ['no room', () => design(0.06, [{ N: 10 }]), 'not-checked'],
  ['no forces', () => design(0.2, []), 'not-checked'],
  ['a force that is no number', () => design(0.2, [{ N: 10 }, { M: Number.NaN }]), 'not-checked'],
])('%s never passes, and says why', (_, run, status) => {
  expect(worstOf(run())).toMatchObject({ status, utilization: null, reason: expect.any(String) });
});

const whole = (min, max) => fc.integer({ min, max });
const restraint = fc.option(
  whole(2, 7).map((l) => held(l, true, [0.5, 1])),
  { nil: undefined },
);
const strips = fc.array(
  fc.record({ N: whole(-500, 3500), v: whole(-600, 600), M: whole(0, 60), V: whole(0, 60), restraint }),
  {
    minLength: 1,
    maxLength: 5,
  },
);

test('the size utilization rises with load, falls with thickness, and is not above that of a passing design', () => {
  const property = fc.property(fc.constantFrom(0.2, 0.25, 0.4), strips, (thickness, loads) => {
    const raised = loads.map(({ N, v, M, V, restraint }) => ({
      N: N * 1.15,
      v: v * 1.15,
      M: M * 1.15,
      V: V * 1.15,
      restraint,
    }));
    const result = design(thickness, loads);
    const { utilization, status } = result.sizeCheck;
    expect(design(thickness, raised).sizeCheck.utilization).toBeGreaterThanOrEqual(utilization);
    expect(design(thickness * 1.2, loads).sizeCheck.utilization).toBeLessThanOrEqual(utilization);
    expect(worstOf(result).status).toBe(status);
    if (status === 'pass') expect(utilization).toBeLessThanOrEqual(worstOf(result).utilization);
  });
  fc.assert(property, { seed: 4, numRuns: 80 });
});

// 6.2.2: 0.15 σcp = 0.15 · 1100 kN/m / 150 mm = 1.1 MPa is more than the concrete has, and 150 mm takes no links.
test('a wall that tension cracks through fails under shear, and is not checked under a trace of it', () => {
  const under = (V) => checkOf(design(0.15, [{ N: -1100, V }]), 'shear');
  expect(under(20).status).toBe('fail');
  expect(under(0.066)).toMatchObject({ status: 'not-checked', reason: expect.stringMatching(/dowels/) });
  expect(checkOf(design(0.15, [{ N: -50, V: 0.066 }]), 'shear').status).toBe('pass');
  expect(
    checkOf(
      design(
        0.15,
        [0.066, 20].map((V) => ({ N: -1100, V })),
      ),
      'shear',
    ).status,
  ).toBe('fail');
});
