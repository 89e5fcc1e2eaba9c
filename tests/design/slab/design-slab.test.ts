// Expected values are worked from the expressions of EN 1992-1-1:2004 that each test names.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rectangle } from '../../../src/geometry/polygon.js';
import { checkOf, columnUnder, near, point, slabDesign, stepOf } from './fixtures.js';

const FYD = 500 / 1.15;
/** 6.2.2(1) and 6.4.4(1) for C30, in MPa. */
function concreteShear(d, rho) {
  const k = Math.min(1 + Math.sqrt(200 / d), 2);
  return Math.max(0.12 * k * Math.cbrt(100 * rho * 30), 0.035 * k ** 1.5 * Math.sqrt(30));
}

describe('bending', () => {
  test('an unloaded slab has the minimum steel of 9.2.1.1(1)', () => {
    const { steps } = checkOf(slabDesign({}), 'bending');
    const least = ((0.26 * 2.896) / 500) * 1000 * (250 - 25 - 6);
    expect(stepOf(steps, 'As')).toBeGreaterThanOrEqual(least);
    expect(stepOf(steps, 'As')).toBeLessThan(1.2 * least);
  });

  test('the resistance is that of the parabola-rectangle block, As fyd (d − 0.416 x)', () => {
    const check = checkOf(slabDesign({ points: [point({ bottomX: 80 })] }), 'bending');
    const force = stepOf(check.steps, 'As') * FYD;
    near(check.capacity, (force * (219 - (0.416 * force) / (0.8095 * 20 * 1000))) / 1000);
    expect(check.utilization).toBeGreaterThan(0.85);
    expect(check.status).toBe('pass');
  });

  test('a moment beyond the ductile limit x = 0.45 d fails with any bars', () => {
    const limit = 0.8095 * 0.45 * (1 - 0.416 * 0.45) * 20 * 219 ** 2 * 1e-3;
    const design = slabDesign({ points: [point({ topX: 1.01 * limit })] });
    expect(checkOf(design, 'bending').status).toBe('fail');
    expect(design.sizeCheck.utilization).toBeGreaterThan(1);
  });

  test('bars that pass hold the moment by the rectangular block, and the size is never used more than they', () => {
    const sizes = fc.record({ h: fc.integer({ min: 12, max: 60 }), share: fc.integer({ min: 1, max: 100 }) });
    fc.assert(
      fc.property(sizes, ({ h, share }) => {
        const moment = (share / 100) * 0.2 * 20e3 * (h / 100 - 0.04) ** 2;
        const design = slabDesign({ thickness: h / 100, points: [point({ bottomY: moment })] });
        const check = checkOf(design, 'bending');
        const force = stepOf(check.steps, 'As') * FYD;
        const block = (force * (stepOf(check.steps, 'd') - force / 40_000)) / 1e6;
        if (check.status === 'pass') expect(block).toBeGreaterThanOrEqual(moment);
        expect(design.sizeCheck.utilization).toBeLessThanOrEqual(check.utilization);
      }),
      { seed: 1, numRuns: 25 },
    );
  });
});

describe('shear', () => {
  test('vmin of (6.3N) governs with the minimum steel', () => {
    near(checkOf(slabDesign({ points: [point({ shear: 50 })] }), 'shear').capacity, concreteShear(219, 0) * 219e3);
  });

  test('links take over in a slab of 250 mm, but 9.3.2(1) allows none at 180 mm', () => {
    const points = [point({ shear: 250 })];
    const thick = slabDesign({ points });
    expect(checkOf(thick, 'shear').status).toBe('pass');
    expect(thick.reinforcement.summary).toContain('links');
    expect(checkOf(slabDesign({ points, thickness: 0.18 }), 'shear').status).toBe('fail');
  });
});

describe('punching', () => {
  const punched = (force, more = {}) => checkOf(slabDesign({ punching: [columnUnder(force)], ...more }), 'punching');

  test('a light column is held by the concrete on the perimeter at 2d', () => {
    const check = punched(400);
    near(check.demand, 400e3 / ((1.6 + 4 * Math.PI * 0.213) * 0.213));
    near(check.capacity / 1e6, concreteShear(213, stepOf(check.steps, 'ρl')));
  });

  test('a heavier one gets rings of links, and one beyond kmax vRd,c fails', () => {
    expect(punched(850)).toMatchObject({
      status: 'pass',
      location: expect.stringContaining('3 rings of 14Ø8 at 150 mm'),
    });
    const most = 1.5 * concreteShear(213, 0.02) * (1600 + 4 * Math.PI * 213) * 0.213;
    expect(punched(1.01 * most).status).toBe('fail');
  });

  test('a column off the slab is not checked', () => {
    const lost = { ...columnUnder(400), loadedArea: [] };
    expect(punched(0, { punching: [lost] }).status).toBe('not-checked');
  });

  test("a wall's end takes β = 1.35, as in DIN EN 1992-1-1/NA", () => {
    const crossing = (distance) => ({ length: 0.8 + Math.PI * distance, force: 150e3, combination: 'ULS' });
    const tip = { place: 'wall end', kind: 'end', at: [0, 0], tensionFace: 'top', faceLength: 0.8, crossing };
    near(punched(0, { punching: [], wallTips: [tip] }).demand, (1.35 * 150e3) / ((0.8 + Math.PI * 0.426) * 0.213));
  });

  test('neither more load, nor an opening, nor an edge ever makes the size less used', () => {
    const size = (force, floor) => slabDesign({ punching: [columnUnder(force)], floor: [floor] }).sizeCheck.utilization;
    const cases = fc.record({ force: fc.integer({ min: 200, max: 1200 }), gap: fc.integer({ min: 35, max: 250 }) });
    fc.assert(
      fc.property(cases, ({ force, gap }) => {
        const whole = rectangle(20, 20);
        const hole = rectangle(0.5, 0.5, [gap / 100 + 0.25, 0]).outline.toReversed();
        const plain = size(force, whole);
        expect(size(1.1 * force, whole)).toBeGreaterThan(plain);
        expect(size(force, { ...whole, holes: [hole] })).toBeGreaterThanOrEqual(plain - 1e-9);
        expect(size(force, rectangle(20, 20, [gap / 100 - 10, 0]))).toBeGreaterThanOrEqual(plain - 1e-9);
      }),
      { seed: 2, numRuns: 20 },
    );
  });
});

describe('deflection', () => {
  const moment = (layer, kilo) => ({ at: [0, 0], layer, quasiPermanent: kilo * 1e3, characteristic: kilo * 1e3 });
  const sagged = (field, support) => {
    const sag = { at: [0, 0], combination: 'QP', span: 6, cantilever: false, elasticSag: 0.001, field, support };
    return checkOf(slabDesign({ sags: [sag], points: [point({ bottomX: 90 })] }), 'deflection');
  };

  test('an uncracked slab creeps by 1 + φ, (7.20), and may sag L/250', () => {
    const check = sagged(moment('bottomX', 10));
    near(stepOf(check.steps, 'κ'), 1 + stepOf(check.steps, 'φ'));
    near(check.capacity, 0.024);
  });

  test('a cracked one lies between the two states, (7.18) and (7.19)', () => {
    const { steps } = sagged(moment('bottomX', 60));
    const at = (symbol) => stepOf(steps, `${symbol} (field)`);
    const zeta = 1 - 0.5 * (at('Mcr') / 60e6) ** 2;
    const [d, steel] = [at('d'), (at('As') * 200e3) / stepOf(steps, 'Ec,eff')];
    const x = (Math.sqrt(steel ** 2 + 2000 * steel * d) - steel) / 1000;
    const cracked = stepOf(steps, 'Ec,eff') * ((1000 * x ** 3) / 3 + steel * (d - x) ** 2);
    // The minimum top steel, which this leaves out, adds about 4%.
    near(at('EI,II'), cracked, 0.05);
    near(stepOf(steps, 'κ'), stepOf(steps, 'EI,g') * (zeta / at('EI,II') + (1 - zeta) / at('EI,I')));
  });

  test('a trace of restraint at the support does not stiffen a cracked span', () => {
    near(sagged(moment('bottomX', 60), moment('topX', 0.1)).demand, sagged(moment('bottomX', 60)).demand);
  });

  // Model Code 1990 (3.6-2b), with β = 0.5. C30 in 250 mm cracks at a little over fctm h²/6 = 30 kNm/m.
  test.each([
    [27, 50, true],
    [15, 50, false],
    [27, 15, false],
  ])('a field of %d kNm beside a support of %d has begun to crack: %s', (field, support, hasBegun) => {
    const { steps } = sagged(moment('bottomX', field), moment('topX', support));
    const share = 1 - 0.5 * (stepOf(steps, 'Mcr (field)') / (field * 1e6)) ** 2;
    expect(stepOf(steps, 'ζ (field)')).toBeCloseTo(hasBegun ? share : 0, 6);
  });

  test('beside a cracked support, the sag takes no step where its field cracks', () => {
    const at = (kilo) => sagged(moment('bottomX', kilo), moment('topX', 70));
    const cracking = stepOf(at(30).steps, 'Mcr (field)') / 1e6;
    near(at(0.999 * cracking).demand, at(1.001 * cracking).demand, 0.01);
  });

  test('a slab with no known support is not checked', () => {
    expect(checkOf(slabDesign({ sags: undefined }), 'deflection').status).toBe('not-checked');
  });
});

describe('a raft', () => {
  const pressed = (highest, lowest) => {
    const at = (kilo) => ({ value: kilo * 1e3, combination: 'CH', at: [0, 0] });
    const groundPressure = { highest: at(highest), lowest: at(lowest) };
    return checkOf(slabDesign({ inGround: true, thickness: 0.5, groundPressure }), 'ground-pressure');
  };

  test('passes under 200 kPa, and is not checked when it lifts off unless it fails anyway', () => {
    expect(pressed(150, 20).utilization).toBeCloseTo(0.75);
    expect(pressed(150, -30).status).toBe('not-checked');
    expect(pressed(250, -60).status).toBe('fail');
  });
});

test.each([
  ['forces that are not numbers', { points: [point({ topX: Number.NaN })] }],
  ['no design points', { points: [] }],
  ['no room for bars', { thickness: 0.06 }],
])('a slab with %s is not checked', (_, demand) => {
  expect(checkOf(slabDesign(demand), 'bending').status).toBe('not-checked');
});
