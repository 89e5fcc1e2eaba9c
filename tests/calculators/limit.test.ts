import { expect, test } from 'vitest';
import { limitAnalysis } from '../../src/calculators/limit/limit-analysis.js';
import { precastJoint } from '../../src/calculators/limit/precast-joint.js';

const wall = (input: object) => limitAnalysis.run(limitAnalysis.schema.parse(input));
const joint = (changes: object) => precastJoint.run(precastJoint.schema.parse({ ...precastJoint.example, ...changes }));

const FYD = 500 / 1.15;
const rectangle = (x0: number, y0: number, x1: number, y1: number) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
const BASE = { from: [0, 0], to: [4000, 0] };
const TOP = { from: [0, 1000], to: [4000, 1000] };
const PANEL = { outline: rectangle(0, 0, 4000, 1000), thickness: 200, steel: [500, 500] };
const SQUAT = {
  concreteGrade: 'C30/37',
  panels: [PANEL],
  joints: [{ ...BASE, surface: 'smooth', steel: 100 }],
  supports: [BASE],
  cases: [
    {
      name: 'Wind',
      loads: [
        { ...TOP, force: [0, -100], fixed: true },
        { ...TOP, force: [50, 0] },
      ],
    },
  ],
  meshSize: 1000,
};

test('a squat wall slides on its base at μ (N + As fyd), and says that this needs ductility', async () => {
  const { values, checks, drawings } = await wall(SQUAT);

  const factor = (0.6 * (100 + 25 * 0.2 + 0.1 * FYD)) / 50;
  expect(values.loadFactor).toBeCloseTo(factor, 3);
  expect(checks[0]).toMatchObject({ id: 'collapse', status: 'pass', utilization: expect.closeTo(1 / factor, 3) });
  expect(checks.find(({ id }) => id === 'joint-ductility')).toMatchObject({
    status: 'not-checked',
    reason: expect.stringContaining('joints[0]'),
  });
  expect(drawings?.[0]).toMatchObject({ type: 'plastic', title: 'Wind' });
});

test('its least dowels make up what friction lacks', async () => {
  const cases = [{ name: 'Wind', weight: 0, loads: [{ ...TOP, force: [90, -100] }] }];
  const { tables } = await wall({ ...SQUAT, find: 'reinforcement', panels: [{ ...PANEL, keep: true }], cases });

  expect(tables?.[0].rows).toContainEqual(['joints[0]', Math.ceil((1000 * (90 / 0.6 - 100)) / FYD - 0.01), 'mm²/m']);
  expect(tables?.[0].rows).toContainEqual(['panels[0], first bars', 500, 'mm²/m']);
});

test('one case that cannot be carried fails the wall, whatever the others do', async () => {
  const lifted = {
    name: 'Lifted',
    loads: [
      { ...TOP, force: [0, 80], fixed: true },
      { ...TOP, force: [0, -1] },
    ],
  };
  const { values, checks } = await wall({ ...SQUAT, cases: [...SQUAT.cases, lifted] });

  expect(values.loadFactor).toBeNull();
  expect(checks[0]).toMatchObject({ status: 'fail', combination: 'Lifted', utilization: null });
});

test.each([
  ['panels[1] overlaps panels[0].', { panels: [PANEL, PANEL] }],
  ['panels[0] is not in one piece', { panels: [{ ...PANEL, openings: [rectangle(1000, 0, 2000, 1000)] }] }],
  ['panels[0].openings[0] lies outside', { panels: [{ ...PANEL, openings: [rectangle(0, 2000, 100, 3000)] }] }],
  ['supports[0] does not lie on the panels', { supports: [{ from: [0, 0], to: [5000, 0] }] }],
  [
    'cases[0].loads[1] does not lie on the panels',
    {
      cases: [
        {
          name: 'a',
          loads: [
            { ...TOP, force: [0, -1], fixed: true },
            { from: [0, 1500], to: [4000, 1500], force: [1, 0] },
          ],
        },
      ],
    },
  ],
  ['meshSize gives over', { meshSize: 50 }],
])('a wall is refused: %s', async (message, changes) => {
  await expect(wall({ ...SQUAT, ...changes })).rejects.toThrow(message);
});

test('a joint with light U-bars slides at μ As fyd, with no cohesion unless one is given', async () => {
  const { values, checks } = await joint({ uBar: 6 });

  expect(values.resistance).toBeCloseTo((0.9 * ((Math.PI / 2) * 36) * FYD) / 300, 1);
  expect(checks[0]).toMatchObject({ id: 'joint-shear', status: 'fail' });
  expect((await joint({ uBar: 6, cohesion: 0.2 })).values.resistance).toBeGreaterThan(90);
});

test('a corner says that no test stands behind it, and a joint that is pulled apart fails', async () => {
  expect((await joint({ shape: 'corner' })).values.evidence).toContain('No published test');
  expect((await joint({ pressure: -500 })).checks[0]).toMatchObject({ status: 'fail', capacity: 0 });
  await expect(joint({ overlap: 120 })).rejects.toThrow('The joint has loops that overlap by more than its width.');
});

test('meshed keys carry more than their smooth faces would', async () => {
  const smooth = { surface: 'smooth', offset: 0, effectiveness: 1 };
  const detailed = await joint({ ...smooth, keys: { count: 2, pitch: 300, length: 150, depth: 25, meshSize: 100 } });

  expect(detailed.values.resistance).toBeGreaterThan(Number((await joint(smooth)).values.resistance));
  expect(detailed.drawings).toHaveLength(1);
});

test('crossed cells cost the example nothing against the 1.865 of a mesh with every triangle split', async () => {
  expect((await wall(limitAnalysis.example)).values.loadFactor).toBeGreaterThan(1.86);
});
