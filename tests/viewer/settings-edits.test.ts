// Expected values follow from the rules in docs/viewer.md.
import { expect, test } from 'vitest';
import { z } from 'zod';
import { CALCULATORS } from '../../src/calculators/registry.js';
import { fallbackOf, filledIn, helpAndUnit, labelOf, shapeOfAlternative } from '../../viewer/forms/shape.js';
import { changesBetween, merged, withSetting } from '../../viewer/served/settings-edits.js';

const override = (name) => ({ where: { name }, set: { exclude: true } });

test("project limits show among the changes, and two people's both survive", () => {
  const [mine, theirs] = [
    { product: 'beam', item: 'length', lower: -10, upper: 5 },
    { item: 'plumb', within: 8 },
  ];
  const both = merged({}, { tolerances: { limits: [mine] } }, { tolerances: { limits: [theirs] } });

  expect(changesBetween({}, both)).toEqual([
    'Project limit added: plumb of any product, ±8 mm',
    'Project limit added: length of beam, -10 to +5 mm',
  ]);
});

test('an added load shows among the changes', () => {
  const extra = [{ name: 'Chiller', form: 'point', down: 40 }];
  expect(changesBetween({}, { loads: { extra } })).toEqual(['Load added: Chiller (point load of 40)']);
});

test('each difference between two settings is a line, whatever the order of their keys', () => {
  const before = { loads: { finishes: 2 }, overrides: [override('A'), override('B')] };
  const after = { overrides: [{ set: { exclude: true }, where: { name: 'B' } }], loads: { imposed: 5, finishes: 2 } };
  expect(changesBetween(before, after)).toEqual([
    'Imposed load: assumed → 5 kN/m²',
    'Override removed: exclude: true, for name "A"',
  ]);
  expect(changesBetween(before, { format: 1, ...before })).toEqual([]);
});

test('overrides in another order are a change, since the later one wins', () => {
  const overrides = [override('A'), override('B')];
  expect(changesBetween({ overrides }, { overrides: overrides.toReversed() })).toHaveLength(1);
});

test("merging keeps a colleague's edits beside mine, and mine where both changed one value", () => {
  const base = { loads: { finishes: 2, imposed: 3 }, overrides: [override('A'), override('B')] };
  const mine = { loads: { imposed: 5 }, overrides: [override('B'), override('C')] };
  const theirs = {
    loads: { finishes: 2, imposed: 4, category: 'C' },
    ground: { allowablePressure: 300 },
    overrides: [override('A'), override('B'), override('D')],
  };
  expect(merged(base, mine, theirs)).toEqual({
    loads: { imposed: 5, category: 'C' },
    ground: { allowablePressure: 300 },
    overrides: [override('B'), override('D'), override('C')],
  });
  expect(merged(base, base, theirs)).toEqual(theirs);
  expect(merged(base, mine, base)).toEqual(mine);
});

test('blanks are dropped, and zero and "no" are not blanks', () => {
  const cleared = withSetting({ loads: { imposed: 3 }, list: [undefined] }, 'loads.imposed', undefined);
  expect(filledIn({ ...cleared, a: { zero: 0, no: false } })).toEqual({ a: { zero: 0, no: false } });
});

test('a field is labelled from its key, and takes its unit from its description', () => {
  const { properties } = z.toJSONSchema(CALCULATORS.find(({ name }) => name === 'concrete-beam').schema, {
    io: 'input',
  });
  const units = ['width', 'moment', 'shear', 'barStrength', 'humidity', 'ageAtLoading', 'deflectionLimit'].map(
    (key) => helpAndUnit(properties[key]).unit,
  );
  expect(units).toEqual(['mm', 'kNm', 'kN', 'MPa', '%', 'days', '']);
  expect(labelOf('ageAtLoading')).toBe('Age at loading');
});

test('a field with alternatives shows its default in the one that can hold it', () => {
  const annex = { default: 'recommended', anyOf: [{ type: 'string' }, { type: 'object' }] };

  expect(annex.anyOf.map((one) => fallbackOf(shapeOfAlternative(annex, one)))).toEqual(['recommended assumed', '']);
});
