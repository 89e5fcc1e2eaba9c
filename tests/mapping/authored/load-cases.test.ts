import { expect, test } from 'vitest';
import { AnalysisSample } from '../../support/analysis-sample.js';

const DOWN = [0, 0, -10e3];
const UNTYPED = '.NOTDEFINED.,.NOTDEFINED.';

function loadedSpan(name, options = {}) {
  const sample = new AnalysisSample();
  const beam = sample.span(6);
  sample.loadCase(name, [sample.lineLoad(beam, DOWN)], options);
  return { sample, beam };
}

// EN 1990 Table A1.2(B): 1.35 on permanent and 1.5 on variable actions.
test.each([
  ['LC1', '.PERMANENT_G.,.DEAD_LOAD_G.', 1.35, []],
  ['LC1', '.NOTDEFINED.,.COMPLETION_G1.', 1.35, []],
  ['Superimposed dead', UNTYPED, 1.35, []],
  ['LC1', '.VARIABLE_Q.,.SNOW_S.', 1.5, []],
  ['Nutzlast', '.USERDEFINED.,.USERDEFINED.', 1.5, []],
  ['LC1', UNTYPED, 1.5, ['action type assumed']],
])('the case "%s" of %s is factored by %f', async (name, types, factor, provisional) => {
  const { results, element } = await loadedSpan(name, { types }).sample.run();
  expect(results.basis.combinations[0].factors[name]).toBe(factor);
  expect(element('Beam').provisional).toEqual(provisional);
});

test.each([
  ['LC2', '.VARIABLE_Q.,.WIND_W.'],
  ['Wind +X', '.VARIABLE_Q.,.NOTDEFINED.'],
  ['LC2', '.EXTRAORDINARY_A.,.IMPACT.'],
])('the case "%s" of %s is not applied, and that is a finding', async (name, types) => {
  const { results, findings, element } = await loadedSpan(name, { types }).sample.run();
  expect(results.basis.loadCases.map(({ id }) => id)).not.toContain(name);
  expect(findings('load-not-applied')).toMatchObject([
    { message: expect.stringContaining(name), elements: [element('Beam').id] },
  ]);
  expect(element('Beam').provisional).toContain('some loads of the analysis model are not applied');
});

test('a member with a load that cannot be applied gets no verdict', async () => {
  const { sample, beam } = loadedSpan('Q');
  const heat = sample.action(
    'IFCSTRUCTURALLINEARACTION',
    beam,
    sample.file.add('IFCSTRUCTURALLOADTEMPERATURE($,30.,$,$)'),
    { rest: ',$,.CONST.' },
  );
  sample.loadCase('G', [heat], { types: '.PERMANENT_G.,.NOTDEFINED.' });
  const { findings, element } = await sample.run();

  expect(findings('load-not-applied')[0].message).toContain('it is a temperature');
  expect(element('Beam').status).toBe('not-checked');
});

test('a load on a member that was left out is a finding', async () => {
  const { sample } = loadedSpan('Q');
  sample.loadCase('Lost', [sample.lineLoad(sample.bar('Stray', [0, 9, 3], [6, 9, 3]), DOWN)]);
  expect((await sample.run()).findings('load-not-applied')[0].message).toMatch(/"Lost".*not in the analysis/);
});

test('groups multiply their loads, a load in no case still acts, and combinations add none', async () => {
  const sample = new AnalysisSample();
  const beam = sample.span(6);
  const group = sample.loadCase('Group', [sample.lineLoad(beam, DOWN)], { kind: 'LOAD_GROUP', coefficient: 0.5 });
  sample.loadCase('ULS', [sample.loadCase('Q', [group, sample.lineLoad(beam, DOWN)])], {
    kind: 'LOAD_COMBINATION',
    coefficient: 1.5,
  });
  sample.force(beam, DOWN, { at: [1, 0, 0] });
  const { results, total, findings } = await sample.run();

  expect(results.basis.loadCases.map(({ id }) => id)).toEqual(['self-weight', 'Q', 'loads in no case']);
  expect([total('Q'), total('loads in no case')]).toEqual([expect.closeTo(90e3), expect.closeTo(10e3)]);
  expect(findings('analysis-model-unused')[0].message).toContain('combinations');
});

test("a case's self-weight coefficient counts the members' weight once", async () => {
  const { sample } = loadedSpan('Dead', { types: '.PERMANENT_G.,.DEAD_LOAD_G.', selfWeight: '(0.,0.,-1.1)' });
  const { total } = await sample.run();
  expect(total('self-weight') + total('Dead')).toBeCloseTo(60e3 + 1.1 * 22.5e3, 0);
});

test('a line load with no declared unit follows the units of force and length, and says so', async () => {
  const sample = new AnalysisSample({ unit: 'millimetre', loadUnits: false });
  sample.loadCase('Q', [sample.lineLoad(sample.span(6), [0, 0, -10])]);
  const { total, findings, element } = await sample.run();

  expect(total('Q')).toBeCloseTo(60e3);
  expect(findings('no-load-unit')).toHaveLength(1);
  expect(element('Beam').provisional).toEqual(['unit of load assumed']);
});
