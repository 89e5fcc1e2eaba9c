// Slender pads under heavy columns. Expected values are EN 1992-1-1:2004 (6.47) to (6.52), worked in each test.
import { expect, test } from 'vitest';
import { column, footing, rect } from '../../../examples/generator/parts.js';
import { designPad } from '../../../src/design/footing/design-pad.js';
import { rectangle } from '../../../src/geometry/polygon.js';
import { laidIn } from '../../support/laid.js';
import { validated } from '../../support/validated.js';
import { checkOf, contextOf, stepOf } from '../slab/fixtures.js';

const ULS = { combination: 'ULS', force: 3e6, moment: [0, 0], ownWeight: 0 };
const mesh = (axisDistance: number) => ({ diameter: 0.025, spacing: 0.125, axisDistance });

/** 3.6 × 3.6 × 0.5 m of C35 under a 500 mm square column, with Ø25/125 at a mean depth of 425 mm. */
function punchingWith(rings?: object) {
  const outline = { size: [3.6, 3.6], thickness: 0.5, column: rectangle(0.5, 0.5).outline };
  const bars = { form: 'pad', bottom: [mesh(0.0625), mesh(0.0875)], rings: rings && [rings] };
  return checkOf(designPad({ ...outline, ultimate: [ULS], characteristic: [ULS] }, contextOf(35), bars), 'punching');
}

test('each cone counts only the rings that it crosses, and the perimeter beyond them has none', () => {
  const [d, first, sr, ringArea] = [425, 130, 210, 16 * Math.PI * 8 ** 2];
  const vRdc = 0.12 * (1 + Math.sqrt(200 / d)) * Math.cbrt((100 * 35 * 3927) / Math.sqrt(437.5 * 412.5) / 1000);
  const u = (a: number): number => 2000 + 2 * Math.PI * a;
  const vEd = (a: number): number => (3e6 * (1 - (500 ** 2 + 2000 * a + Math.PI * a * a) / 3600 ** 2)) / (u(a) * d);
  const usage = (a: number): number => {
    const crossed = Math.min((0.75 * a) / sr, [first, first + sr].filter((place) => place < a).length);
    const alone = (vRdc * 2 * d) / a;
    const linked = 0.75 * alone + (crossed * ringArea * (250 + 0.25 * d)) / (u(a) * d);
    return vEd(a) / Math.min(Math.max(linked, alone), 1.5 * alone);
  };
  const check = punchingWith({ first: 0.13, count: 2, ringSpacing: 0.21, legs: 16, diameter: 0.016 });
  const source = 'EN 1992-1-1 (6.50) and (6.52), on a perimeter at every millimetre';

  validated({
    case: 'Punching of a pad with two rings of links',
    source,
    expected: Math.max(...Array.from({ length: 2 * d }, (_, a) => usage(a + 1))),
    ours: stepOf(check.steps, 'η1'),
    tolerance: 0.005,
  });
  expect(stepOf(check.steps, 'ηout')).toBeCloseTo(vEd(first + sr + 1.5 * d) / vRdc, 2);
  expect(stepOf(check.steps, 'η0')).toBeCloseTo(vEd(0) / (0.4 * 0.6 * (1 - 35 / 250) * (35 / 1.5)), 2);
  expect([punchingWith().status, check.status]).toEqual(['fail', 'pass']);
});

const material = 'Concrete C45/55';
const PARTS = [
  footing({ name: 'Pad', material, at: [0, 0], size: [3.6, 3.6], top: 0, thickness: 0.5 }),
  column({ name: 'Column', material, at: [0, 0], bottom: 0, top: 2, section: rect(0.45, 0.45) }),
];
const run = (padLinks: string) =>
  laidIn(PARTS, {
    ground: { designResistance: 600 },
    detailing: { padLinks },
    loads: { extra: [{ name: 'Load', action: 'imposed', form: 'point', at: [[0, 0, 2]], down: 2450 }] },
  });

test.each([
  ['upright', /rings of \d+Ø\d+ legs/],
  ['bent-up', /bent up at 45°/],
])('a run lays %s steel in a pad that would be punched, and it fails without any of it', async (form, label) => {
  const laid = await run(form);
  const { status, reinforcement, sizeUtilization, checks } = laid.element('Pad');
  const links = laid.setsOf('Pad').filter(({ role }) => role === 'punching');
  const { location } = checks.find(({ id }) => id === 'punching');
  const [rows, legs] = /(\d+) r\w+ of (\d+)/.exec(location).slice(1).map(Number);

  expect([status, reinforcement.unlaid]).toEqual(['pass', undefined]);
  expect(sizeUtilization).toBeLessThanOrEqual(1);
  expect(reinforcement.summary).toMatch(label);
  expect(links.flatMap(({ shifts }) => shifts).length * (form === 'upright' ? 1 : 2)).toBe(rows * legs);
  expect(laid.leastCover()).toBeGreaterThan(0.0195);

  // Those on one side of the column are left out.
  const isKept = ({ diameter, path }) =>
    diameter !== links[0].diameter ||
    path.length < 18 ||
    path.some((value, i) => i % 3 === 1 && value + laid.origin[1] < 0.1);
  const robbed = (await laid.adopted(isKept)).elements.find(({ name }) => name === 'Pad');
  expect(robbed.checks.find(({ id }) => id === 'punching').status).not.toBe('pass');
});
