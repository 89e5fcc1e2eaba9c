import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/model/decode-text.js';
import { InputError } from '../../src/model/input-error.js';
import {
  defaultSettings,
  parseSettingsText,
  resolveSettings,
  settingAssumptions,
} from '../../src/model/settings-file.js';
import { SETTING_ENTRIES } from '../../src/model/settings-table.js';
import { settingsTemplate } from '../../src/model/settings-template.js';

const parse = (text) => parseSettingsText(text, 'site.yaml');
const CLEAN = '# Loads in kN/m²\nloads:\n  finishes: 2.5\n  category: C\nmaterials:\n  concreteGrade: C35/45\n';
const seeded = { seed: 1992, numRuns: 150 };

describe('values', () => {
  test('every quantity is converted to SI', () => {
    const settings = resolveSettings({
      materials: { barStrength: 450 },
      loads: { finishes: 2.2, imposed: 4 },
      concrete: { cover: 35, foundationCover: 75, aggregate: 16, humidity: 80, ageAtLoading: 7, deflectionLimit: 500 },
      ground: { allowablePressure: 350, subgradeModulus: 25 },
      analysis: { meshSize: 400, contactGap: 20 },
    });

    expect(settings).toMatchObject({
      materials: { barStrength: 450e6 },
      loads: { finishes: 2200, imposed: 4000 },
      concrete: {
        cover: 0.035,
        foundationCover: 0.075,
        aggregate: 0.016,
        humidity: 80,
        ageAtLoading: 7,
        deflectionLimit: 500,
      },
      ground: { allowablePressure: 350e3, subgradeModulus: 25e6 },
      analysis: { meshSize: 0.4, contactGap: 0.02 },
    });
  });

  // EN 1991-1-1 Tables 6.2, 6.4, 6.8 and 6.10, recommended values.
  test.each(Object.entries({ A: 2000, B: 3000, C: 5000, D: 5000, E: 7500, F: 2500, G: 5000, H: 400 }))(
    'category %s gives an imposed load of %d Pa, which counts as given',
    (category, imposed) => {
      const settings = resolveSettings({ loads: { category } });
      expect(settings.loads.imposed).toBe(imposed);
      expect(settings.given).toEqual(['loads.category', 'loads.imposed']);
    },
  );

  test('an override is read into lists, pairs and directions, whatever the case of its choices', () => {
    const [first, second] = parse(`overrides:
      - { where: { name: B*, id: [a, b] }, set: { ends: Pinned, span: Y, role: BEAM } }
      - { where: { storey: "1" }, set: { ends: [FIXED, pinned], span: "60" } }`).overrides;

    expect(first).toEqual({
      where: { name: ['B*'], id: ['a', 'b'] },
      set: { ends: ['pinned', 'pinned'], span: [0, 1, 0], role: 'beam' },
      place: 'site.yaml, line 2',
    });
    expect(second.set).toEqual({ ends: ['fixed', 'pinned'], span: [expect.closeTo(0.5), expect.closeTo(0.866), 0] });
  });

  test('a given zero is kept', () => {
    expect(parse('loads: { finishes: 0, imposed: 0, category: E }').loads).toMatchObject({
      finishes: 0,
      imposed: 0,
      category: 'E',
    });
  });

  test('each value is either given or listed as an assumption, in the units of the file', () => {
    const settings = parse(CLEAN);
    const assumed = settingAssumptions(settings);
    const engineering = SETTING_ENTRIES.filter(
      ({ section, setting }) => section !== '' && (setting.code ?? 'en1992') === 'en1992',
    ).map(({ key }) => key);

    expect([...assumed.map(({ key }) => key), ...settings.given].sort()).toEqual(engineering.sort());
    expect(Object.fromEntries(assumed.map(({ key, value }) => [key, value]))).toMatchObject({
      'materials.barStrength': '500 MPa',
      'concrete.cover': 'the least for exposure class XC1',
      'ground.allowablePressure': '200 kPa',
      'ground.subgradeModulus': '50 MN/m³',
      'analysis.meshSize': '700 mm',
    });
  });
});

describe('ordinary variations', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
    ['UTF-16 LE', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16 BE', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['Latin-1', Buffer.from(CLEAN, 'latin1')],
    ['no-break spaces', Buffer.from(CLEAN.replaceAll(' ', '\u00a0'))],
    ['values in lower case', Buffer.from(CLEAN.replaceAll(': C', ': c'))],
    ['a quoted number', Buffer.from(CLEAN.replace('2.5', '"2.5"'))],
    ['an empty section', Buffer.from(`${CLEAN}ground:\n`)],
    ['an empty list of overrides', Buffer.from(`${CLEAN}overrides:\n`)],
    ['a format', Buffer.from(`format: 1\n${CLEAN}`)],
    [
      'JSON with tabs',
      Buffer.from(
        JSON.stringify({ loads: { finishes: 2.5, category: 'C' }, materials: { concreteGrade: 'C35/45' } }, null, '\t'),
      ),
    ],
  ])('%s gives the clean result', (_, bytes) => {
    expect(parse(decodeText(bytes))).toEqual(parse(CLEAN));
  });

  test.each(['', '\n', '# nothing yet\n', '{}', '---\n'])('the empty file %j gives the defaults', (text) => {
    expect(parse(text)).toEqual(defaultSettings());
  });
});

describe('refusals', () => {
  const aliasFlood = ['a0: &a0 [x, x, x, x, x, x, x, x]']
    .concat(Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(8).fill(`*a${i}`)}]`))
    .join('\n');

  test.each([
    ['loads:\n  imposd: 3', 'site.yaml, line 2: unknown key "loads.imposd". Did you mean "imposed"?'],
    ['Loads:\n  imposed: 3', 'line 1: unknown key "Loads". Did you mean "loads"?'],
    ['materials:\n  concrete_grade: C25/30', 'Did you mean "concreteGrade"?'],
    ['materials:\n  grade: C25/30', 'Did you mean "concreteGrade"?'],
    ['loads:\nimposed: 3', 'line 2: unknown key "imposed". Did you mean "loads.imposed"?'],
    ['ground:\n  cover: 30', 'Did you mean "concrete.cover"?'],
    ['loads.imposed: 3', 'Write "imposed" indented under "loads:"'],
    ['loads:\n  blast: 1', 'The keys here are actions, combinations, '],
    ['materials:\n  unnamed: concret', 'line 2: materials.unnamed cannot be "concret". Did you mean "concrete"?'],
    ['materials:\n  concreteGrade: C35', 'Did you mean "C35/45"?'],
    ['code: aci318', 'It takes en1992, as3600'],
    ['loads:\n  finishes: 1,5', 'line 2: loads.finishes is "1,5". Write decimals with a point'],
    ['{"loads": {"finishes": 1,5}}', 'Write decimals with a point'],
    ['concrete:\n  cover: 30 mm', 'Write the number alone'],
    ['concrete:\n  cover: 0.03', 'concrete.cover is 0.03. It must be from 10 to 100 mm.'],
    ['loads:\n  imposed: 3000', 'It must be from 0 to 50 kN/m².'],
    ['ground:\n  subgradeModulus: 50000', 'It must be from 1 to 900 MN/m³.'],
    ['loads:\n  imposed: .nan', 'must be a number'],
    ['loads:\n  imposed:', 'loads.imposed has no value'],
    ['loads:\n  imposed: 3\n  imposed: 5', 'line 3: the key "imposed" is given twice'],
    ['{"loads": {},\n"loads": {}}', 'line 2: the key "loads" is given twice'],
    ['loads:\n\timposed: 3', 'line 2: the line is indented with a tab'],
    ['loads: {}\n---\nground: {}', 'a second document'],
    ['{"loads": {"imposed": 3', 'not valid YAML or JSON'],
    ['- 1\n- 2', 'the content is a list'],
    ['format: 2\nwind: {}', 'line 1: these settings are in format 2'],
    [
      'overrides:\n- where: { nmae: A }\n  set: { role: beam }',
      'line 2: unknown key "overrides[0].where.nmae". Did you mean "name"?',
    ],
    ['overrides:\n- where: { name: A }\n  role: beam', 'Write "role" indented under "overrides.set:"'],
    ['overrides:\n- material: S355', 'Write "material" indented under "where:" or "set:"'],
    ['overides: []', 'Did you mean "overrides"?'],
    ['overrides:\n  where: { name: A }', 'Start each entry with "- "'],
    ['overrides:\n- set: { exclude: true }', 'overrides[0].where is missing'],
    ['overrides:\n- where:\n  set: { exclude: true }', 'To choose everything, write name: "*"'],
    ['overrides:\n- where: { id: [] }\n  set: { exclude: true }', 'The list is empty'],
    ['overrides:\n- where: { name: A }\n  set: {}', 'Give one of role, material'],
    ['overrides:\n- where: { storey: 01 }\n  set: { span: x }', 'Put quotes round a number'],
    ['overrides:\n- where:\n    name: *wall\n  set: { span: x }', 'line 3: put quotes round text that starts with "*"'],
    [
      'overrides:\n- where: { name: A }\n  set: { ends: pined }',
      'line 3: overrides[0].set.ends cannot be "pined". Did you mean "pinned"?',
    ],
    ['overrides:\n- where: { name: A }\n  set: { ends: [fixed] }', 'the start, then the end'],
    ['overrides:\n- where: { name: A }\n  set: { span: twoway }', 'Did you mean "two-way"?'],
    ['overrides:\n- where: { name: A }\n  set: { span: 400 }', 'from -360 to 360 degrees'],
    [aliasFlood, 'aliases cannot be expanded'],
    ['PK\u0003\u0004\0\0', 'not a text file'],
  ])('%j is refused with its cause', (text, message) => {
    expect(() => parse(text)).toThrow(InputError);
    expect(() => parse(text)).toThrow(message);
  });

  test('a damaged file is read or refused, and never crashes the reader', () => {
    const damage = fc.string({ unit: fc.constantFrom(...'\n\t :-,#&*!?[]{}"\'|>%1a'), maxLength: 6 });
    fc.assert(
      fc.property(fc.nat(CLEAN.length), damage, (at, inserted) => {
        try {
          expect(parse(CLEAN.slice(0, at) + inserted + CLEAN.slice(at)).loads.imposed).toBeGreaterThan(0);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      seeded,
    );
  });
});

describe('the template', () => {
  test('holds the defaults, and confirms all that it states', () => {
    const settings = parse(settingsTemplate());
    expect({ ...settings, given: [] }).toEqual(defaultSettings());
    expect(settingAssumptions(settings).map(({ key }) => key)).toEqual([
      'materials.barGrade',
      'materials.barLaw',
      'loads.combinations',
      'site.structuralFactor',
      'site.windAngle',
      'site.groundLevel',
      'site.treeLine',
      'site.summitLevel',
      'site.snowAltitude',
      'site.snowIncrease',
      'site.greatestSnow',
      'site.frequency',
      'site.vaultWindward',
      'site.vaultCrown',
      'site.vaultLeeward',
      'concrete.cover',
      'concrete.durabilityCover',
      'concrete.coverDeviation',
      'ground.bearing',
      'ground.designResistance',
      'ground.waterLevel',
      'ground.embedment',
      'ground.fillWeight',
      'ground.unitWeight',
      'ground.frictionAngle',
      'ground.cohesion',
      'ground.undrainedStrength',
      'ground.drainage',
      'ground.boltSpacing',
      'ground.boltLength',
      'ground.modulus',
      'ground.poisson',
      'backfill.level',
      'backfill.coefficient',
      'piles.compression',
      'piles.tension',
      'piles.shear',
      'piles.moment',
      'piles.stiffness',
      'joints.loopOffset',
      'joints.ties',
      'tolerances.floorBearing',
      'tolerances.beamBearing',
      'tolerances.bearingWidth',
      'tolerances.widestJoint',
    ]);
  });

  test('has examples of overrides that are valid once their comment marks are gone', () => {
    expect(parse(settingsTemplate().replace(/^# (overrides:| {2})/gm, '$1')).overrides).toHaveLength(5);
  });

  test('lets the imposed load follow an edited category', () => {
    expect(parse(settingsTemplate().replace('category: B', 'category: E')).loads.imposed).toBe(7500);
  });

  test('keeps a note with line breaks a comment', () => {
    expect(parse(settingsTemplate(['Concrete\r\nwind: 1\u0085x\0']))).toEqual(parse(settingsTemplate()));
  });
});
