// Synthetic strips under walls that meet, or that hold earth back. Every expected value is worked by hand from statics.
import { expect, test } from 'vitest';
import { footing, wall } from '../../../examples/generator/parts.js';
import { checked } from '../../support/generated.js';

const ground = { unitWeight: 19, frictionAngle: 38, waterLevel: -10, subgradeModulus: 50 };
const core = (top: number, bottom = 0) =>
  [0, 3].flatMap((at) => [
    footing({ name: `Strip y${at}`, at: [1.5, at], size: [3.9, 0.9], top: bottom, thickness: 0.3 }),
    wall({ name: `Wall y${at}`, from: [0, at], to: [3, at], bottom, top, thickness: 0.2 }),
    footing({ name: `Strip x${at}`, at: [at, 1.5], size: [0.9, 2.1], top: bottom, thickness: 0.3 }),
    wall({ name: `Wall x${at}`, from: [at, 0], to: [at, 3], bottom, top, thickness: 0.2 }),
  ]);
const under = (extra: object[], more = {}) => ({
  settings: { ground, analysis: { meshSize: 1500 }, loads: { extra }, ...more },
});

test('a strip that is lifted hangs on its core, which tips only as a whole', async () => {
  const pushed = (alongY: number) => {
    const at = [0, 3].map((x) => [x, 0, 6]);
    return checked(core(6), under([{ name: 'Push', action: 'imposed', form: 'line', at, down: 0, alongY }]));
  };
  const [standing, tipped] = [await pushed(16), await pushed(30)];
  const weight = 0.9 * 25 * (12 * 0.2 * 6 + 10.8 * 0.3);

  expect(standing.element('Strip y0').status).toBe('pass');
  expect(standing.check('Strip y0', 'overturning').demand / ((1.5 * 48 * 6.3) / weight)).toBeCloseTo(1, 1.4);
  expect(tipped.check('Strip y0', 'overturning')).toMatchObject({ status: 'fail', location: /walls join/ });
});

test('the strips of an L tip together, over the line between their free ends', async () => {
  const parts = [
    footing({ name: 'Lifted', at: [2, 0], size: [4.9, 0.9], top: 0, thickness: 0.3 }),
    wall({ name: 'Wall x', from: [0, 0], to: [4, 0], bottom: 0, top: 6, thickness: 0.2 }),
    footing({ name: 'Pressed', at: [0, 2.45], size: [0.9, 4], top: 0, thickness: 0.3 }),
    wall({ name: 'Wall y', from: [0, 0.1], to: [0, 4], bottom: 0, top: 6, thickness: 0.2 }),
  ];
  const push = { name: 'Push', action: 'imposed', form: 'point', at: [[0, 2, 6]], down: 0, alongY: 45 };
  const { check } = await checked(parts, under([push]));
  // That line is x + y = 4.9 m. The sums are of x + y: over the bases' area, and over all the concrete.
  const centre = (4.41 * 2 + 3.6 * 2.45) / 8.01;
  const volume = 8.01 * 0.3 + 1.2 * 7.9;
  const weighed = (8.01 * 0.3 * centre + 1.2 * (4 * 2 + 3.9 * 2.05)) / volume;
  const resultant = weighed + (1.5 * 45 * 6.3) / (0.9 * 25 * volume);

  for (const name of ['Lifted', 'Pressed']) {
    expect(check(name, 'overturning')).toMatchObject({ status: 'pass', location: /walls join/ });
    expect(check(name, 'overturning').utilization).toBeCloseTo((resultant - centre) / (4.9 - centre), 1.5);
  }
});

test('an overloaded strip fails for its load, and not for the cover or the pitch of its laid bars', async () => {
  const line = (at: number[][]) => ({ name: String(at), action: 'permanent', form: 'line', at, down: 900 });
  const loads = [0, 3].flatMap((k) => [line([0, 3].map((y) => [k, y, 2])), line([0, 3].map((x) => [x, k, 2]))]);
  const { results } = await checked(
    core(2),
    under(loads, { detailing: { bars: 'laid' }, analysis: { meshSize: 1000 } }),
  );
  const failing = results.elements
    .filter(({ name }) => name.startsWith('Strip'))
    .flatMap(({ checks }) => checks.flatMap(({ id, status }) => (status === 'fail' ? id : [])));

  expect([...new Set(failing)].filter((id) => id !== 'shear')).toEqual(['ground-pressure']);
});

test('the strip under a basement wall bears the earth on its outer ledge', async () => {
  const { check } = await checked(core(0, -3), under([], { site: { groundLevel: 0 }, backfill: { weight: 20 } }));
  const { steps } = check('Strip y0', 'ground-pressure');
  const along = 3.9 / 2;

  expect(steps.find(({ symbol }) => symbol === 'Gside').value / (20 * 3 * 0.35 * along)).toBeCloseTo(1, 0.7);
});
