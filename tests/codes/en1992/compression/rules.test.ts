import { expect, test } from 'vitest';
import { ANNEXES } from '../../../../src/codes/en1992/annex.js';
import { effectiveLength } from '../../../../src/codes/en1992/compression/effective-length.js';
import { compressionRules } from '../../../../src/codes/en1992/compression/index.js';
import { ends, held, near, stepOf } from '../../../design/column/fixtures.js';

const rules = compressionRules(ANNEXES.recommended);
const member = { strengths: { concrete: 30e6, steel: 500e6 }, area: 0.16, steelArea: 1885e-6, creep: 2.5 };
const load = { axial: -1800e3, sustainedShare: 0.6 };
const plane = {
  depth: 0.4,
  gyration: 0.4 / Math.sqrt(12),
  barGyration: 0.15,
  restraint: held(6),
  moment: ends(40e3, 80e3),
};
const top = { station: 'top', leading: true };
const total = ({ firstOrder, leading }) => Math.abs(firstOrder) + leading;

// Expressions (5.15) and (5.16), worked by hand.
test.each([
  [true, Infinity, Infinity, 1],
  [true, 0, 0, 0.5909],
  [true, 0.1, Infinity, 0.7687],
  [false, 0, Infinity, 2.1818],
  [false, 0.1, 0.1, 1.2247],
  [false, 2, 3, 3.6056],
])('effective length: braced %s, k1 %s, k2 %s', (braced, k1, k2, factor) => {
  near(effectiveLength({ l: 1, k1, k2, braced }), factor, 1e-4);
});

test('a swaying member with two pins is a mechanism', () => {
  expect(rules.mechanism(held(3, false)).reason).toMatch(/infinite/);
  expect(rules.mechanism(held(3, true))).toBeUndefined();
});

// By hand from (5.21) and (5.17): Kc = 1.2247 · 0.16875 / 2.5, EI = 4826 + 8483 = 13,308 kNm², and l0 = π √(EI / NB).
test('bracing too slender to count as such shortens the sway length, but never below the braced one', () => {
  const l0 = (flexibility, load) => {
    const restraint = { ...held(3, false, flexibility), bracing: { factor: load / 1800e3, load } };
    expect(rules.mechanism(restraint)).toBeUndefined();
    return stepOf(
      rules.momentSteps(member, { axial: -1800e3, sustainedShare: 0.6 }, { ...plane, restraint }, top),
      'l0',
    );
  };
  near(l0([Infinity, Infinity], 3600e3), 6040);
  near(l0([2, 3], 3600e3), 5274);
  near(l0([Infinity, Infinity], 16200e3), 3000);
});

// Computed from 5.2, 5.8.3 and 5.8.8 outside this project, to four figures: 400 square, 6Ø20, l0 6 m, φef 1.5.
test('nominal curvature of a braced column', () => {
  const steps = rules.momentSteps(member, load, plane, { station: 'middle', leading: true });
  const expected = { λ: 51.96, λlim: 30.27, ei: 12.25, Kr: 0.81, Kφ: 1.23, e2: 61.92, MEd: 197.5e6 };
  for (const [symbol, value] of Object.entries(expected)) near(stepOf(steps, symbol), value);
  const moments = rules.designMoments(member, load, plane);
  near(total(moments.middle), 197.5e3);
  near(moments.middle.accompanying, 1800 * 61.92);
  near(total(moments.top), 80e3 + 1800 * 12.25);
});

// By hand, the same column with k = 0.1: l0 7348, ei 15.0, Kφ 1.1136, 1/r 12.45e-6, e2 67.23 with c = 10.
test('in sway the second-order moment adds to the end moment', () => {
  const swaying = { ...plane, restraint: held(6, false, [0, 0]), moment: ends(-80e3, 80e3) };
  near(total(rules.designMoments(member, load, swaying).top), 80e3 + 1800 * (15 + 67.23));
});

// 6.1(4): the larger of h/30 and 20 mm.
test('a stocky member takes the minimum eccentricity, and one in tension takes nothing', () => {
  const stocky = { ...plane, restraint: held(1), moment: ends(0, 0) };
  near(total(rules.designMoments(member, load, stocky).top), 1800 * 20, 1e-9);
  near(total(rules.designMoments(member, load, { ...stocky, depth: 0.9 }).top), 1800 * 30, 1e-9);
  expect(total(rules.designMoments(member, { ...load, axial: 1e5 }, plane).top)).toBeCloseTo(80e3);
});

// 5.8.3.1(1): rm = 1, so C = 0.7 in place of the 1.2 above.
test('moments that are only noise, or that come from load between the ends, earn no higher limit', () => {
  for (const moment of [ends(-1, 1), { bottom: -40e3, top: 40e3, peak: 90e3 }]) {
    const steps = rules.momentSteps(member, load, { ...plane, moment }, { station: 'middle', leading: true });
    near(stepOf(steps, 'λlim'), (30.27 * 0.7) / 1.2);
  }
});
