// Expected values follow from the hand-written building.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchOverrides } from '../../src/mapping/overrides.js';
import { InputError } from '../../src/model/input-error.js';
import { parseSettingsText, resolveSettings } from '../../src/model/settings-file.js';

const element = (id, kind, name, rest = {}) => ({
  id,
  class: kind,
  name,
  materials: [],
  properties: {},
  solids: [],
  ...rest,
});
const ELEMENTS = [
  element('aA', 'beam', 'Girder 1', { storey: 'Level 1', typeName: 'IPE 300', materials: [{ name: 'S355' }] }),
  element('b', 'beam', 'Girder 2', { storey: 'Roof', typeName: 'IPE 200', materials: [{ name: 'S355' }] }),
  element('c', 'wall', 'Core', { storey: 'Level 1', materials: [{ name: 'Plaster' }, { name: 'Beton' }] }),
  element('c~2', 'wall', 'Core again', { sourceIndex: 1 }),
];
const match = (overrides, elements = ELEMENTS) =>
  matchOverrides({ elements, sources: [{ name: 'frame.ifc' }, { name: 'walls.ifc' }] }, resolveSettings({ overrides }));
const excluding = (where) => match([{ where, set: { exclude: true } }]);

test.each([
  [{ id: 'aA' }, ['aA']],
  [{ id: ['b', 'c'] }, ['b', 'c', 'c~2']],
  [{ id: 'c~2' }, ['c~2']],
  [{ name: 'girder ?' }, ['aA', 'b']],
  [{ type: 'ipe 3*' }, ['aA']],
  [{ type: 'Beam' }, ['aA', 'b']],
  [{ type: 'IfcWallStandardCase' }, ['c', 'c~2']],
  [{ storey: 'level 1' }, ['aA', 'c']],
  [{ material: 'beton' }, ['c']],
  [{ material: '' }, ['c~2']],
  [{ source: 'walls*' }, ['c~2']],
  [{ storey: 'Level 1', type: 'beam' }, ['aA']],
])('%j chooses %j', (where, ids) => {
  const { choices, findings } = excluding(where);
  expect([[...choices.keys()], findings]).toEqual([ids, []]);
});

test.each([
  [
    { name: 'Gider 2' },
    'Override 1 (name "Gider 2") matches nothing. No element has the name "Gider 2"; the nearest is "Girder 2".',
  ],
  [{ type: 'beams' }, 'the nearest is "beam"'],
  [{ id: 'AA' }, 'the nearest is "aA"'],
  [{ id: '*' }, 'matches nothing'],
  [{ id: ['b', 'gone'] }, 'matches only in part. No element has the id "gone".'],
  [{ storey: 'Roof', type: 'wall' }, 'no element meets them all'],
])('%j is reported', (where, words) => {
  expect(excluding(where).findings).toEqual([
    { kind: 'override-unmatched', message: expect.stringContaining(words), elements: [] },
  ]);
});

test('later entries win field by field, in any order of the elements', () => {
  const overrides = [
    { where: { type: 'beam' }, set: { ends: 'fixed', material: 'S235', exclude: true } },
    { where: { storey: 'Roof' }, set: { material: 'S460', exclude: false, ends: undefined } },
    { where: { name: 'Girder 3' }, set: { role: 'brace' } },
  ];
  const property = fc.property(fc.shuffledSubarray(ELEMENTS, { minLength: ELEMENTS.length }), (elements) => {
    const { choices, findings } = match(overrides, elements);
    expect(Object.fromEntries(choices)).toEqual({
      aA: { ends: ['fixed', 'fixed'], material: 'S235', exclude: true },
      b: { ends: ['fixed', 'fixed'], material: 'S460', exclude: false },
    });
    expect(findings[0].message).toContain('the nearest is "Girder 1"');
  });
  fc.assert(property, { seed: 3, numRuns: 10 });
});

test('a material that is not known is refused with its line, even where nothing matches', () => {
  const settings = parseSettingsText(
    'overrides:\n- { where: { name: x }, set: { material: Unobtainium } }',
    'site.yaml',
  );
  const attempt = () => matchOverrides({ elements: [] }, settings);

  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow('site.yaml, line 2: this override sets the material "Unobtainium"');
});
