// Values computed from EN 1992-1-1 6.2.3 and 6.3.2.
import { expect, test } from 'vitest';
import { rectangle } from '../../../src/geometry/polygon.js';
import { expectNear } from '../../codes/en1992/clauses.js';
import { cantilever, constant, designed, simple, valueIn } from './beams.js';

test('290 kN takes Ø8/150 at the flattest strut, and the working shows the struts too', () => {
  const { summary, shear } = designed({ ultimate: constant({ M: 150, V: 290 }) });

  expect(summary).toMatch(/Ø8\/150$/);
  expectNear(shear.capacity, 295.0e3);
  expectNear(valueIn(shear, 'VRd,max'), 442.4e3);
});

test('more shear than a flat strut takes is carried by a steeper one', () => {
  const { shear } = designed({ ultimate: constant({ M: 150, V: 550 }) });

  expect(shear.status).toBe('pass');
  expect(valueIn(shear, 'cot θ')).toBeLessThan(1.75);
  expect(Math.min(valueIn(shear, 'VRd,s'), valueIn(shear, 'VRd,max'))).toBeGreaterThanOrEqual(550e3);
});

test('a web that crushes at 45° fails, whatever its links', () => {
  const { shear, sizeCheck } = designed({ ultimate: constant({ M: 150, V: 700 }) });

  expect([shear.status, sizeCheck.status]).toEqual(['fail', 'fail']);
  expectNear(shear.capacity, (300 * 0.9 * valueIn(shear, 'd') * 0.528 * 20) / 2);
});

test('links carry the shear of an even load at d from a support, by 6.2.1(8)', () => {
  const { shear } = designed({ ultimate: simple(34, 6) });

  expectNear(shear.demand, 34e3 * (3 - 0.45));
});

test('the struts carry the shear at the face', () => {
  const { shear } = designed({ L: 2, ultimate: simple(700, 2) });

  expect(shear.status).toBe('fail');
  expectNear(shear.demand, 700e3);
});

test('a point load within d of a support is not left out', () => {
  const { shear } = designed({ ultimate: (x) => (x < 0.31 ? { V: 285, M: 285 * x } : { V: -15, M: 15 * (6 - x) }) });

  expectNear(shear.demand, 285e3);
});

test.each([
  [['supported', 'free'], 48 * (2.5 - 0.45)],
  [['continued', 'free'], 48 * 2.5],
])('only a support relieves the shear: %j', (ends, kN) => {
  expectNear(designed({ L: 2.5, ends, ultimate: cantilever(48, 2.5) }).shear.demand, kN * 1e3);
});

test('shear and torsion share the links, which close up to u/8, with bars on the sides', () => {
  const { summary, shear, torsion } = designed({ ultimate: constant({ M: 80, V: 60, T: 20 }) });
  const leg = 50.265 / 200;

  expect(summary).toBe('3Ø20 bottom, 2Ø12 top, 1Ø10 each side, Ø8/200');
  expectNear(valueIn(torsion, 'Ak'), 80_000);
  expectNear(torsion.utilization, (60e3 / (2 * 405) + 20e6 / (2 * 80_000)) / (leg * 434.78 * 2.5));
  expect(shear.utilization).toBeLessThan(torsion.utilization);
});

test('shear and torsion that each pass alone crush the struts together, by Expression (6.29)', () => {
  const failures = [{ V: 400 }, { T: 50 }, { V: 400, T: 50 }].map(
    (forces) => designed({ ultimate: constant(forces) }).failed,
  );

  expect(failures.map(({ length }) => length)).toEqual([0, 0, 1]);
});

const twisted = (section) => designed({ section, ultimate: constant({ T: 10 }) }).torsion;

test("a round beam encloses the circle of its wall's centre line", () => {
  const outline = Array.from({ length: 96 }, (_, i) => [Math.cos, Math.sin].map((f) => 0.25 * f((Math.PI * i) / 48)));
  const torsion = twisted({ outline, holes: [] });

  // A polygon of 96 sides falls 0.1% short of its circle.
  expectNear(valueIn(torsion, 'Ak'), (Math.PI * (500 - valueIn(torsion, 'tef')) ** 2) / 4, 0.002);
});

test('the two ribs of a channel do not twist as one solid web', () => {
  const xs = [0, 0.8, 0.8, 0.6, 0.6, 0.2, 0.2, 0];
  const ys = [0.6, 0.6, 0, 0, 0.45, 0.45, 0, 0];
  const torsion = twisted({ outline: xs.map((x, i) => [x, ys[i]]).toReversed(), holes: [] });

  expectNear(valueIn(torsion, 'A'), 200 * 600);
});

test('the wall of a box is no thicker than it is drawn', () => {
  const box = { ...rectangle(0.8, 0.8), holes: [rectangle(0.52, 0.52).outline.toReversed()] };

  expectNear(valueIn(twisted(box), 'tef'), 140);
});
