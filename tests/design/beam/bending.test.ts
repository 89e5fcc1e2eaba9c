// Unless a test names another source, its values are computed from EN 1992-1-1 6.1 with the parabola-rectangle law.
import { expect, test } from 'vitest';
import { pureBending, ultimateSection } from '../../../src/design/beam/reinforced-section.js';
import { expectNear, peerCases } from '../../codes/en1992/clauses.js';
import { sharedTest } from '../../support/shared.js';
import {
  barsOf,
  blockResistance,
  cantilever,
  constant,
  contextWith,
  designed,
  fixed,
  simple,
  valueIn,
} from './beams.js';

// The bars are those printed for 150 kNm in the SCIA Engineer 15 manual of concrete members.
test('150 kNm takes 3Ø20 under 2Ø12, which resist 170.0 kNm without the top bars', () => {
  const { summary, bending } = designed({ ultimate: constant({ M: 150 }) });

  expect(summary).toBe('3Ø20 bottom, 2Ø12 top, Ø8/300');
  expectNear(bending.capacity, 170.0e3);
  expectNear(valueIn(bending, 'd'), 450);
  expectNear(valueIn(bending, 'x'), 84.37);
  expectNear(valueIn(bending, 'As,min'), 203.3);
});

test('520 kNm needs compression bars, which links hold at no more than 15 diameters', () => {
  const { bars, links, bending, failed } = designed({ ultimate: constant({ M: 520 }) });

  expect(failed).toEqual([]);
  expect(valueIn(bending, 'x/d')).toBeLessThanOrEqual(0.45);
  expect(blockResistance(0.3, 0.5, 30, barsOf(bars.bottom))).toBeLessThan(520e3);
  // The closed form leaves in the concrete that the top bars displace, which is worth under 1%.
  expectNear(bending.capacity, blockResistance(0.3, 0.5, 30, [...barsOf(bars.bottom), ...barsOf(bars.top)]), 0.01);
  expect(links.spacing).toBeLessThanOrEqual(15 * bars.top.diameter + 1e-9);
});

test('thin compression bars draw the links closer than shear does', () => {
  const { bars, links } = designed({ b: 0.2, ultimate: constant({ M: 240 }) });

  expect(bars.top.diameter).toBeLessThan(0.02);
  expect(links.spacing).toBeLessThanOrEqual(15 * bars.top.diameter + 1e-9);
});

test('a flange works as a wide rectangle in sagging, and not at all in hogging', () => {
  const flange = { width: 1.5, thickness: 0.15, belowTop: 0 };
  const sagging = designed({ flange, ultimate: constant({ M: 500 }) });
  const hogging = [flange, undefined].map((slab) => designed({ flange: slab, ultimate: constant({ M: -200 }) }));

  expectNear(sagging.bending.capacity, blockResistance(1.5, 0.5, 30, barsOf(sagging.bars.bottom)), 0.005);
  expectNear(hogging[0].bending.capacity, hogging[1].bending.capacity);
});

test('the slab at the foot of an upstand beam works in hogging', () => {
  const { bending, bars } = designed({
    flange: { width: 1.5, thickness: 0.15, belowTop: 0.35 },
    ultimate: constant({ M: -500 }),
  });
  const upsideDown = barsOf(bars.top).map(({ level, area }) => ({ level: -level, area }));

  expectNear(bending.capacity, blockResistance(1.5, 0.5, 30, upsideDown), 0.005);
});

test('a fixed span gets wL²/12 on top and wL²/24 below, in the combination that governs', () => {
  const { summary, bending } = designed({ ultimate: [fixed(20, 6), fixed(50, 6)] });

  expect(summary).toMatch(/^(2Ø16|4Ø12) bottom, 3Ø20 top/);
  expect(bending).toMatchObject({ combination: 'ULS 2', status: 'pass' });
});

test('a cantilever has its bars on top', () => {
  const { summary, bending } = designed({ L: 2.5, ends: ['supported', 'free'], ultimate: cantilever(48, 2.5) });

  expect(summary).toMatch(/^2Ø12 bottom, 3Ø20 top/);
  expectNear(bending.utilization, 150 / 170, 0.005);
});

test('a tie is carried by its bars alone', () => {
  const { bars, bending } = designed({ ultimate: constant({ N: 600 }) });

  expect(bending).toMatchObject({ status: 'pass', unit: 'N' });
  expect(bending.capacity).toBeLessThanOrEqual((bars.bottom.area + bars.top.area) * 434.79e6);
});

test.each([{ N: 200 }, { Mlat: 40 }, { T: 20 }])('%o beside the moment takes more bars', (extra) => {
  const { bars, failed } = designed({ ultimate: constant({ M: 160, ...extra }) });

  expect(failed).toEqual([]);
  expect(bars.bottom.area).toBeGreaterThan(943e-6);
});

test('the tie of a deep beam works on the reduced lever arm, 0.2 (l + 2 h)', () => {
  const { bars, bending, sideBars } = designed({ h: 2, L: 3, ultimate: simple(800, 3) });

  expectNear(bending.utilization, 900e3 / 1.4 / (bars.bottom.area * 434.78e6));
  expect(bending.status).toBe('pass');
  expect(sideBars.count).toBeGreaterThanOrEqual(7);
});

sharedTest('pure bending of a rectangle and a tee agrees with concreteproperties', () => {
  const beams = peerCases('bending').filter(({ id }) => ['bending-beam', 'bending-tee'].includes(id));
  expect(beams).toHaveLength(2);
  for (const { input, expected, tolerance } of beams) {
    const levels = input.outline.map(([, y]) => y / 1e3);
    const outline = input.outline.map(([x, y]) => [x / 1e3, y / 1e3]);
    const concrete = { parts: [{ outline, holes: [] }], bottom: Math.min(...levels), top: Math.max(...levels) };
    const bars = input.bars.map(({ x, y, diameter }) => ({
      at: [x / 1e3, y / 1e3],
      area: (Math.PI * diameter ** 2) / 4e6,
    }));
    const section = ultimateSection(concrete, bars, contextWith({ fck: input.fck * input.alphaCc }));
    for (const { compressedSide, net } of expected.filter(({ N }) => N === 0)) {
      const { moment } = pureBending(section, concrete, compressedSide === 90 ? 'bottom' : 'top');
      expectNear(moment, Math.abs(net.Mx) / 1e3, tolerance);
    }
  }
});
