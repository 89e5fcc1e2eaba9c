import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { assert, expect, test } from 'vitest';
import { rectangle } from '../../src/geometry/polygon.js';
import { curveUtilization, interactionCurve } from '../../src/sections/interaction-curve.js';
import { elasticPlastic, linearElastic, parabolaRectangle } from '../../src/sections/laws.js';
import { axialLimits, momentResistance, rayResistance, resistanceAboutAxis } from '../../src/sections/resistance.js';
import { makeSection, strainAt } from '../../src/sections/section.js';
import { strainPlane } from '../../src/sections/strain-plane.js';
import { sharedPath, sharedTest } from '../support/shared.js';

// The solver has no units of its own; these tests use N and mm, as their sources do.
const concrete = (strength) => parabolaRectangle({ strength, peakStrain: 0.002, ultimateStrain: 0.0035, exponent: 2 });
const steel = (ultimateStrain?) => elasticPlastic({ modulus: 2e5, strength: 500 / 1.15, ultimateStrain });
const bars = (area, xs, ys) => xs.flatMap((x) => ys.map((y) => ({ at: [x, y], area })));
const near = (value, expected, share = 0.002) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const reinforced = (polygon, law, list) => makeSection([{ polygon, law }], [{ bars: list, law: steel() }]);

const beamBars = bars(314.16, [-100, 0, 100], [-200]);
const beam = reinforced(rectangle(300, 500), concrete(20), beamBars);
const column = reinforced(rectangle(400, 400), concrete(20), bars(314.16, [-150, 0, 150], [-150, 150]));

// Closed form: the parabola-rectangle block has area 17/21 fcd b x and its centre 99/238 x below the top.
test('a singly reinforced beam resists As fyd z', () => {
  const force = (942.48 * 500) / 1.15;
  const depth = force / ((17 / 21) * 20 * 300);
  near(momentResistance(beam, 0, [0, 1]).moment[1], force * (450 - (99 / 238) * depth), 1e-7);
});

// Computed by strip integration, outside this project, to four figures; as are the next three tests.
test('the strain plane of that beam under 150 kNm', () => {
  const plane = strainPlane(beam, { axial: 0, moment: [0, 150e6] });
  near(strainAt(plane, [0, 250]), -1.005e-3);
  near(strainAt(plane, [0, -200]), 2.003e-3);
  expect(strainPlane(beam, { axial: 0, moment: [0, 171e6] })).toBeNull();
});

test('a column at constant force and at constant eccentricity', () => {
  near(momentResistance(column, -1800e3, [0, 1]).moment[1], 254.4e6);
  near(rayResistance(column, { axial: -1800e3, moment: [0, 197.5e6] }).axial, -2124e3);
});

test('biaxial bending turns the neutral axis, and bars displace concrete', () => {
  const law = concrete(20 / 1.5);
  const group = { bars: bars(1000, [-100, 100], [-300, 300]), law: steel(0.02), displaces: law };
  const section = makeSection([{ polygon: rectangle(300, 700), law }], [group]);
  near(axialLimits(section).compression.axial, -4346.7e3);
  near(axialLimits(section).tension.axial, 1739.1e3);
  near(momentResistance(section, 0, [0, 1]).moment[1], 525.3e6);
  near(momentResistance(section, -3000e3, [1, 0]).moment[0], 149.77e6);
  const { moment, plane } = momentResistance(section, -1000e3, [1, 1]);
  near(moment[0], 210.44e6);
  near((Math.atan2(plane.curvature[0], plane.curvature[1]) * 180) / Math.PI, 81.08);
  expect(momentResistance(section, -4400e3, [1, 0])).toBeNull();
});

test('a filled tube has two materials and a hole', () => {
  const circle = (r) =>
    Array.from({ length: 180 }, (_, i) => [r * Math.cos((i * Math.PI) / 90), r * Math.sin((i * Math.PI) / 90)]);
  const tube = elasticPlastic({ modulus: 2.1e5, strength: 355, ultimateStrain: 0.02 });
  const section = makeSection([
    { polygon: { outline: circle(200), holes: [circle(190).toReversed()] }, law: tube },
    { polygon: { outline: circle(190), holes: [] }, law: concrete(40 / 1.5) },
  ]);
  near(axialLimits(section).compression.axial, -7373.8e3);
  near(momentResistance(section, 0, [1, 0]).moment[0], 600.46e6);
  near(momentResistance(section, -3000e3, [0, -1]).moment[1], -548.06e6);
});

// EN 1992-1-1 Figure 6.1: point C lies 3h/7 below the top.
test('a wholly compressed section pivots about εc2', () => {
  const { plane } = resistanceAboutAxis(column, -3700e3, [0, 1]);
  expect(strainAt(plane, [0, -200])).toBeLessThan(0);
  near(strainAt(plane, [0, 200 - (400 * 3) / 7]), -0.002, 1e-9);
});

// Closed forms: M/EI, and x/d = √((nρ)² + 2nρ) − nρ for the cracked section.
test('elastic sections, whole and cracked', () => {
  const whole = makeSection([{ polygon: rectangle(300, 500), law: linearElastic({ modulus: 3e4, tension: true }) }]);
  near(strainPlane(whole, { axial: 1e5, moment: [0, 9e7] }).curvature[1], 9e7 / (3e4 * 3.125e9), 1e-8);
  const cracked = reinforced(rectangle(300, 500), linearElastic({ modulus: 3e4, tension: false }), beamBars);
  const plane = strainPlane(cracked, { axial: 0, moment: [0, 9e7] });
  const nRho = ((2e5 / 3e4) * 942.48) / (300 * 450);
  near(250 - plane.strain / plane.curvature[1], 450 * (Math.sqrt(nRho ** 2 + 2 * nRho) - nRho), 1e-7);
});

test('plain concrete resists no tension', () => {
  const plain = makeSection([{ polygon: rectangle(400, 400), law: concrete(20) }]);
  near(rayResistance(plain, { axial: -1e6, moment: [0, 0] }).factor, 3.2, 1e-6);
  expect(rayResistance(plain, { axial: 1e3, moment: [0, 0] })?.factor ?? 0).toBeCloseTo(0, 6);
});

const force = fc.integer({ min: -3000, max: 800 }).map((kN) => kN * 1e3);
const bending = fc.integer({ min: -300, max: 300 }).map((kNm) => kNm * 1e6);

test('forces just inside the surface have a strain plane, and those just outside have none', () => {
  const outline = [
    [-200, -200],
    [400, -200],
    [400, 0],
    [0, 0],
    [0, 300],
    [-200, 300],
  ];
  const angle = reinforced({ outline, holes: [] }, concrete(20), [
    ...bars(314, [-150, 350], [-150, -50]),
    ...bars(201, [-150, -50], [250]),
  ]);
  const property = fc.property(fc.constantFrom(column, angle, beam), force, bending, bending, (section, n, mx, my) => {
    fc.pre(n !== 0 || mx !== 0 || my !== 0);
    const { factor } = rayResistance(section, { axial: n, moment: [mx, my] });
    const scaled = (k) => ({ axial: n * k * factor, moment: [mx * k * factor, my * k * factor] });
    expect(strainPlane(section, scaled(0.99))).not.toBeNull();
    expect(strainPlane(section, scaled(1.01))).toBeNull();
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('the N-M curve is within 0.2% of the solver', () => {
  const curve = interactionCurve(column, [0, 1]);
  const property = fc.property(force, bending, (axial, moment) => {
    fc.pre(axial !== 0 || moment !== 0);
    const { factor } = rayResistance(column, { axial, moment: [0, moment] });
    near(curveUtilization(curve, axial, Math.abs(moment)), 1 / factor);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

sharedTest('bending agrees with structuralcodes and concreteproperties', () => {
  const cases = JSON.parse(readFileSync(sharedPath('reference/ec2.json'), 'utf8')).cases;
  const bendingCases = cases.filter(({ type }) => type === 'bending');
  assert(bendingCases.length > 0);
  for (const { input, expected, tolerance } of bendingCases) {
    const { fck } = input;
    const high = ((90 - fck) / 100) ** 4;
    const law = parabolaRectangle({
      strength: (input.alphaCc * fck) / input.gammaC,
      peakStrain: fck > 50 ? (2 + 0.085 * (fck - 50) ** 0.53) / 1000 : 0.002,
      ultimateStrain: fck > 50 ? (2.6 + 35 * high) / 1000 : 0.0035,
      exponent: fck > 50 ? 1.4 + 23.4 * high : 2,
    });
    const list = input.bars.map(({ x, y, diameter }) => ({ at: [x, y], area: (Math.PI * diameter ** 2) / 4 }));
    for (const displaces of [undefined, law]) {
      const polygon = { outline: input.outline, holes: [] };
      const section = makeSection([{ polygon, law }], [{ bars: list, law: steel(), displaces }]);
      for (const point of expected) {
        const { Mx, My } = displaces ? point.net : point;
        const side = (point.compressedSide * Math.PI) / 180;
        const { moment } = resistanceAboutAxis(section, -point.N, [Math.cos(side), Math.sin(side)]);
        expect(Math.hypot(moment[0] - My, moment[1] - Mx)).toBeLessThan(tolerance * Math.hypot(Mx, My));
        near(Math.hypot(...momentResistance(section, -point.N, [My, Mx]).moment), Math.hypot(Mx, My), tolerance);
        near(rayResistance(section, { axial: -point.N, moment: [My, Mx] }).factor, 1, tolerance);
      }
    }
  }
});
