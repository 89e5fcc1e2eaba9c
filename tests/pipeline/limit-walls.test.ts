import { expect, onTestFinished, test, vi } from 'vitest';
import { column, footing, rect, wall } from '../../examples/generator/parts.js';
import { PlasticWalls } from '../../src/analysis/limit/walls/plastic-walls.js';
import { wallResult } from '../../src/design/limit/wall-results.js';
import { elementFacts } from '../../src/reports/facts.js';
import { guessesOf } from '../../src/reports/guesses.js';
import { checked } from '../support/generated.js';
import { validated } from '../support/validated.js';

const material = 'Precast concrete C30/37';
const strip = (length: number) =>
  footing({ name: 'Strip', at: [length / 2, 0], size: [length + 2, 2], top: 0, thickness: 0.8 });
const panel = (name: string, from: number, to: number, top = 3) =>
  wall({ name, material, from: [from, 0], to: [to, 0], bottom: 0, top, thickness: 0.2 });

/** kN/m: a permanent load down on the top, and an imposed one along the wall at some level. */
function run(parts, length: number, [down, alongX, level = 3]: number[], settings = {}) {
  const at = (z: number) => [0, length].map((x) => [x, 0, z]);
  const extra = [
    { name: 'Weight', action: 'permanent', form: 'line', at: at(3), down },
    { name: 'Push', action: 'imposed', form: 'line', at: at(level), down: 0, alongX },
  ];
  const analysis = { grillage: 'off', meshSize: 1500, limit: 'walls' };
  return checked([strip(length), ...parts], { settings: { loads: { extra }, analysis, ...settings } });
}

const source = 'Statics of a rigid block, closed form';
const stepOf = (check, symbol: string) => check.steps.find((step) => step.symbol === symbol).value;

test('a panel slides on its base at μ(G + As fyd), and its weight does not grow with the factor', async () => {
  const { element, check, results } = await run([panel('Panel', 0, 6)], 6, [40, 10], {
    joints: { ties: 100, mortar: 20 },
    concrete: { panelSurface: 'very-smooth' },
  });
  const { limitAnalysis, provisional } = element('Panel');
  // kN: the weight at 0.9, as for static equilibrium (EN 1990, Table A1.2(A)), the ties at yield, and the push at 1.5.
  const [weight, ties, push] = [0.9 * (25 * 0.2 * 6 * 3 + 40 * 6), 0.1 * 6 * 434.78, 1.5 * 10 * 6];
  validated({
    case: 'Load factor of a precast wall that slides on its base, in a run',
    source,
    expected: (0.5 * (weight + ties)) / push,
    ours: limitAnalysis.loadFactor,
    tolerance: 0.002,
  });
  const joint = check('Panel', 'joint-collapse');
  expect(joint.utilization).toBeCloseTo(1 / limitAnalysis.loadFactor, 9);
  expect(stepOf(joint, 'NEd') / 1e3).toBeCloseTo(weight, 0);
  expect(stepOf(joint, 'VEd') / 1e3).toBeCloseTo(push, 2);
  expect(stepOf(joint, 'MEd') / 1e6).toBeCloseTo(3 * push, 1);
  expect(limitAnalysis).toMatchObject({ isLowerBound: true, keepsFavourable: true, joints: [{ kind: 'bedded' }] });
  expect(limitAnalysis.joints[0].tiesNeeded).toBeCloseTo(0, 6);
  expect(Object.fromEntries(elementFacts(element('Panel'), results))['Limit analysis']).toMatch(
    /at least 3\.09 times its unfavourable.*base joint at \(3\.00, 0\.00, 0\.00\) yields along its whole length/,
  );
  expect(provisional).not.toContain('joints of precast walls assumed');
  expect(limitAnalysis.notes.join()).toMatch(/factor is of the walls alone/);
  expect(limitAnalysis.combinations[0]).toEqual({ name: joint.combination, loadFactor: limitAnalysis.loadFactor });
});

test('a panel that is pushed just above its base would slide, so it fails, and needs the ties that make up the friction', async () => {
  const joints = { surface: 'smooth', ties: 0 };
  const overrides = [{ where: { name: 'Panel' }, set: { joints } }];
  const { element, check, results } = await run([panel('Panel', 0, 6)], 6, [10, 20, 0.3], { overrides });
  const { limitAnalysis, provisional } = element('Panel');
  const [weight, push] = [0.9 * (25 * 0.2 * 6 * 3 + 10 * 6), 1.5 * 20 * 6];
  expect(limitAnalysis.loadFactor).toBeCloseTo((0.6 * weight) / push, 2);
  expect(check('Panel', 'joint-collapse').status).toBe('fail');
  expect(1e6 * limitAnalysis.joints[0].tiesNeeded).toBeCloseTo((push / 0.6 - weight) / 6 / 0.43478, 0);
  const guess = guessesOf(results).find(({ title }) => title === 'joints of precast walls assumed');
  expect(provisional).toContain(guess.title);
  expect(guess.assumptions.map(({ what, value }) => `${what}: ${value}`)).toEqual(
    expect.arrayContaining(['cohesion of joints: 0 MPa', 'strength of the mortar in joints: 20 MPa']),
  );
});

test('a slender panel tips about its toe, and never later than statics allows', async () => {
  const { element } = await run([panel('Panel', 0, 1.5)], 1.5, [100, 10], {
    joints: { ties: 0 },
    analysis: { grillage: 'off', limit: 'walls' },
  });
  const weight = 0.9 * (25 * 0.2 * 1.5 * 3 + 100 * 1.5);
  // The toe is pressed to 0.6 (1 − 30/250) × 20 MPa.
  const toe = weight / (0.2 * 10_560);
  const exact = (weight * (0.75 - toe / 2)) / (1.5 * 10 * 1.5 * 3);
  const { loadFactor } = element('Panel').limitAnalysis;
  expect(loadFactor).toBeLessThanOrEqual(exact);
  expect(loadFactor).toBeGreaterThan(0.95 * exact);
});

test('choosing one panel runs its group, whose upright joint adds to what the panels carry alone', async () => {
  const parts = [panel('Left', 0, 1.49), panel('Right', 1.51, 3)];
  const factorWith = async (joints: object) => {
    const { element } = await run(parts, 3, [40, 10], {
      analysis: { grillage: 'off', meshSize: 1500 },
      concrete: { panelSurface: 'indented' },
      joints: { ties: 0, ...joints },
      overrides: [{ where: { name: 'Left' }, set: { limit: true } }],
    });
    expect(element('Right').limitAnalysis.joints.map(({ kind }) => kind)).toEqual(['in-line', 'bedded']);
    const { limitAnalysis, provisional } = element('Right');
    expect(provisional.includes('foundation assumed to take the forces at collapse')).toBe(
      limitAnalysis.loadFactor >= 1,
    );
    return limitAnalysis.loadFactor;
  };
  const [loose, looped] = [
    await factorWith({ loopBar: 0 }),
    await factorWith({ loopBar: 10, loopSpacing: 200, loopOffset: 0, lockingBar: 25 }),
  ];
  const asOne = (0.9 * (25 * 0.2 * 3 * 3 + 40 * 3) * 1.5) / (1.5 * 10 * 3 * 3);
  expect(loose).toBeLessThan(0.7 * asOne);
  // That is about the very corner. The toe has a width, and the mesh is coarse.
  expect(looped).toBeGreaterThan(0.8 * asOne);
  expect(looped).toBeLessThan(asOne);
});

/** A wall of 6 m by 2 m on columns, under kN/m. */
function onColumns(places: number[], down: number) {
  const legs = places.map((x) => column({ name: `Leg ${x}`, at: [x, 0], bottom: 0, top: 3, section: rect(0.3, 0.3) }));
  const beam = wall({ name: 'Wall', from: [0, 0], to: [6, 0], bottom: 3, top: 5, thickness: 0.2 });
  const bars = { vertical: 'H10@200', horizontal: 'H10@200' };
  const overrides = [
    { where: { name: 'Wall' }, set: { bars } },
    { where: { name: 'Leg*' }, set: { ends: ['fixed', 'pinned'] } },
  ];
  return run([...legs, beam], 6, [down, 0], { overrides });
}

/** By its level bars at yield, about its very top. The columns stand 2.85 m from the middle. */
const mostUnder = (down: number) => (0.785 * 434.78 * 2 * 1) / (1.35 * (down + 25 * 0.2 * 2) * 3 * (2.85 - 1.5));

test('a wall on columns has no base, and spans between them as a deep beam', async () => {
  const { element, check } = await onColumns([0.15, 5.85], 60);
  const { limitAnalysis } = element('Wall');
  expect(limitAnalysis.notes.join()).toMatch(/stands on no foundation/);
  expect(limitAnalysis.loadFactor).toBeLessThan(mostUnder(60));
  expect(limitAnalysis.loadFactor).toBeGreaterThan(0.7 * mostUnder(60));
  expect(stepOf(check('Wall', 'collapse'), 'cell')).toBe(1500);
});

test('a factor just under 1 is sought again in a finer mesh, whose greater bound holds', async () => {
  const { check } = await onColumns([0.15, 5.85], 85);
  const collapse = check('Wall', 'collapse');
  // The first mesh proves 71% of the most, which here is 0.94.
  expect(stepOf(collapse, 'cell')).toBeCloseTo(825, 6);
  expect(collapse.status).toBe('pass');
  expect(collapse.capacity).toBeLessThan(mostUnder(85));
});

test('an overloaded wall on two columns fails, and on three its elastic reactions prove no failure', async () => {
  const [two, three] = [await onColumns([0.15, 5.85], 400), await onColumns([0.15, 3, 5.85], 900)];
  expect(two.check('Wall', 'collapse').status).toBe('fail');
  expect(three.element('Wall').limitAnalysis.loadFactor).toBeLessThan(1);
  expect(three.check('Wall', 'collapse')).toMatchObject({
    status: 'not-checked',
    utilization: null,
    reason: expect.stringMatching(/proves only 0\.\d+ of.*also held by columns/),
  });
});

test.each([
  ['stalled', 'not-checked'],
  ['unverified', 'not-checked'],
  ['infeasible', 'fail'],
])('a combination that is %s gives no factor, whatever the others carry', (status, verdict) => {
  const unsolved = [{ status, name: '1.35 G', reason: 'of its own' }];
  const { checks, limit } = wallResult({}, { tried: [{ loadFactor: 5 }], unsolved, holders: [] }, String);
  expect(checks).toMatchObject([{ id: 'collapse', status: verdict, utilization: null }]);
  expect(limit).toEqual({ notes: ['Its limit analysis gave no load factor under 1.35 G: of its own.'] });
});

test('a wall whose limit analysis stops has its collapse not checked, with the cause', async () => {
  const stops = vi.spyOn(PlasticWalls.prototype, 'collapse').mockRejectedValue(new RangeError('no room'));
  onTestFinished(() => stops.mockRestore());
  const { check } = await run([panel('Panel', 0, 3)], 3, [40, 1]);
  expect(check('Panel', 'collapse')).toMatchObject({ status: 'not-checked', reason: expect.stringMatching(/no room/) });
});
