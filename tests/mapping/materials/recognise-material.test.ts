import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { recogniseMaterial } from '../../../src/mapping/materials/recognise-material.js';
import { resolveSettings } from '../../../src/model/settings-file.js';

function recognise(fields, { thinWalled = false, materials = {} } = {}) {
  const element = { id: 'e', class: 'beam', name: '', materials: [], properties: {}, solids: [], ...fields };
  return recogniseMaterial(element, resolveSettings({ materials }), { thinWalled });
}
const named = (name, options) => recognise({ materials: [{ name }] }, options);
const layered = (layers) => ({ class: 'wall', materials: layers.map(([name, thickness]) => ({ name, thickness })) });

describe('families', () => {
  test.each(
    Object.entries({
      concrete: [
        'Stahlbeton',
        'Béton armé',
        'HORMIGÓN',
        'Concreto armado',
        'Железобетон',
        'Teräsbetoni',
        'Żelbet',
        'Steel fibre reinforced concrete',
        'Concrete with insulation',
        'Concrete, painted',
        'Concrete (normal weight)',
        '钢筋混凝土',
      ],
      steel: [
        'Stahl',
        'Betonstahl',
        'Aço',
        'Acier galvanisé',
        'Metal Deck',
        'Steel, zinc coated',
        'Stål',
        'ReinforcingSteel',
        'STEEL/8.8',
      ],
      timber: [
        'Brettschichtholz',
        'TIMBER/HOUT',
        'Wood studs w/ mineral wool',
        '2x6 No. 1 (painted)',
        'CLT 5s',
        'Деревянный пол',
      ],
      masonry: [
        'Porenbeton',
        'Autoclaved aerated concrete',
        'Concrete (aerated)',
        'Concrete Masonry Units',
        'Concrete block',
        'Masonry - Concrete Block',
        'Kalksandstein',
        'Brick, Common',
        'Газобетон',
        'Bloque de hormigón',
      ],
      composite: ['Composite slab'],
      other: [
        'STEEL/NEOPRENE',
        'CONCRETE/INSULATION',
        'Metal - Aluminium',
        'Steinwolle',
        'Concrete screed',
        'Gipsplaat',
        'Glass',
        'Mortar M10',
        'Metal - Stud Layer',
        'Casetón de poliestireno',
        'Magerbeton C12/15',
      ],
    }).flatMap(([family, names]) => names.map((name) => [name, family])),
  )('%s is %s', (name, family) => {
    expect(named(name)).toMatchObject({ family, familyAssumed: false });
  });

  test.each(['Concrete, Lightweight', 'Lightweight concrete 30 MPa', 'Leichtbeton', 'LC30/33', 'Concrete (LC25/28)'])(
    '%s is not taken for concrete of normal weight',
    (name) => {
      expect(named(name)).toMatchObject({ family: 'other', grade: 'lightweight concrete', strength: null });
    },
  );

  test.each(['41223', 'Default Wall', '<Unnamed>', 'Render Material 165-145-82', 'PAINT', 'Undefined/3500', ''])(
    '%j says nothing',
    (name) => {
      expect(named(name)).toMatchObject({
        family: 'concrete',
        grade: 'C30/37',
        familyAssumed: true,
        gradeAssumed: true,
      });
    },
  );

  // EN 1991-1-1 Tables A.1 and A.4.
  test('concrete weighs 25 kN/m³ and steel 78.5', () => {
    expect(named('Concrete').density * 9.81).toBeCloseTo(25_000, 6);
    expect(named('Steel').density * 9.81).toBeCloseTo(78_500, 6);
  });
});

describe('grades', () => {
  // Strengths follow from each notation: cylinder, or 0.8 of cube; 1 ksi is 6.895 MPa; St 52 is S355 in EN 10025.
  test.each([
    ['C30/37', 'concrete', 'C30/37', 30],
    ['beton_c20/25', 'concrete', 'C20/25', 20],
    ['Concrete C 25-30 XC2', 'concrete', 'C25/30', 25],
    ['CONCRETE/C53/65', 'concrete', 'C53/65', 53],
    ['C30', 'concrete', 'C30', 30],
    ['Concrete C16', 'concrete', 'C16', 16],
    ['混凝土 C40', 'concrete', 'C40', 32],
    ['B35', 'concrete', 'B35', 28],
    ['Бетон В22,5', 'concrete', 'В22,5', 18],
    ['M25', 'concrete', 'M25', 20],
    ['HA-25, Yc=1.5', 'concrete', 'HA-25', 25],
    ['Concrete - 35 MPa', 'concrete', '35 MPa', 35],
    ['Concrete 4000 psi', 'concrete', '4000 psi', 27.6],
    ['Concreto fck=25', 'concrete', '25 MPa', 25],
    ['S355J2+N', 'steel', 'S355', 355],
    ['STEEL/S235JR', 'steel', 'S235', 235],
    ['STEEL/St52-3', 'steel', 'St52', 355],
    ['Metal - Steel 43-275', 'steel', 'S275', 275],
    ['Metal - Steel - 345 MPa', 'steel', '345 MPa', 345],
    ['ASTM A992', 'steel', 'A992', 344.7],
    ['FeB500', 'steel', 'B500', 500],
    ['C24', 'timber', 'C24', 0],
    ['Holz C30', 'timber', 'C30', 0],
    ['GL24h', 'timber', 'GL24h', 0],
  ])('%s is %s %s', (name, family, grade, megapascals) => {
    const material = named(name);
    expect(material).toMatchObject({ family, grade, familyAssumed: false, gradeAssumed: false });
    expect(material.strength / 1e6).toBeCloseTo(megapascals, 1);
  });

  test.each(['Concrete 2400', 'Concrete 300 MPa', 'Concrete C30x60', 'Beton XC2'])('%s names no grade', (name) => {
    expect(named(name)).toMatchObject({ grade: 'C30/37', strength: 30e6, gradeAssumed: true });
  });
});

describe('order of evidence', () => {
  test('a category or a stated strength speaks for a nameless material', () => {
    expect(recognise({ materials: [{ name: '7', category: 'Steel' }] }).family).toBe('steel');
    const stated = recognise({ materials: [{ name: '7', compressiveStrength: 40e6 }] });
    expect(stated).toMatchObject({ family: 'concrete', strength: 40e6, familyAssumed: false, gradeAssumed: false });
  });

  test('a stated strength in the wrong unit is passed over', () => {
    expect(recognise({ materials: [{ name: 'Concrete', compressiveStrength: 40 }] }).gradeAssumed).toBe(true);
  });

  test('the material comes before properties, and properties before names', () => {
    const properties = { Pset_ConcreteElementGeneral: { ReinforcementStrengthClass: 'B50', StrengthClass: 'C35/45' } };
    const name = 'Beam C20/25';
    expect(recognise({ materials: [{ name: 'C40/50' }], properties, name }).grade).toBe('C40/50');
    expect(recognise({ materials: [{ name: 'Concrete' }], properties, name }).grade).toBe('C35/45');
    expect(recognise({ materials: [{ name: 'Concrete' }], name }).grade).toBe('C20/25');
    expect(recognise({ typeName: 'Concrete column, 40 MPa' }).strength).toBe(40e6);
  });

  test.each(['B35', 'Column C40', 'C24', 'Beam M25', 'Block A', 'C30/60', 'C30-35', 'GL 20'])(
    'the mark %s is no material',
    (name) => {
      expect(recognise({ name })).toMatchObject({ family: 'concrete', familyAssumed: true, gradeAssumed: true });
    },
  );

  test.each(['IPE300', 'HE 140 B', 'HEA200', 'W12X26', '310UC96.8'])('the profile %s is steel', (profileName) => {
    expect(recognise({ profileName })).toMatchObject({ family: 'steel', familyAssumed: false, gradeAssumed: true });
  });

  test.each([
    [
      [
        ['Brick', 0.24],
        ['Insulation', 0.3],
        ['Concrete C25/30', 0.15],
      ],
      { family: 'concrete', grade: 'C25/30' },
    ],
    [
      [
        ['Plaster', 0.02],
        ['Insulation', 0.3],
        ['Brick', 0.1],
        ['Timber', 0.02],
      ],
      { family: 'masonry' },
    ],
    [
      [
        ['Plaster', 0.02],
        ['Default', 0.2],
        ['Plywood', 0.02],
      ],
      { family: 'concrete', familyAssumed: true },
    ],
    [
      [
        ['Zinc', 0.002],
        ['Insulation', 0.2],
        ['Default', 0.02],
      ],
      { family: 'other' },
    ],
  ])('the layers %j are read by the one that bears', (layers, expected) => {
    expect(recognise(layered(layers))).toMatchObject(expected);
  });

  test('a thick floor labelled as steel is doubted, and a steel plate is not', () => {
    const floor = (thickness) => recognise({ class: 'slab', materials: [{ name: 'S355', thickness }] });
    expect(floor(0.21)).toMatchObject({ family: 'concrete', familyAssumed: true });
    expect(floor(0.01)).toMatchObject({ family: 'steel', familyAssumed: false });
  });

  test.each([
    ['Precast concrete', true],
    ['prefabbeton', true],
    ['Stahlbeton-Fertigteil', true],
    ['Concreto pré-moldado', true],
    ['Hollow core', true],
    ['Concreto - Moldado in loco', false],
    ['Prefab timber', false],
  ])('%s: precast is %s', (name, precast) => {
    expect(named(name).precast).toBe(precast);
  });
});

describe('with nothing to go by', () => {
  test('a thin-walled shape is steel, whatever the settings say of the rest', () => {
    const material = named('', { thinWalled: true, materials: { unnamed: 'concrete' } });
    expect(material).toMatchObject({ family: 'steel', grade: 'S235', familyAssumed: true, gradeAssumed: true });
  });

  test('settings confirm the family and the grade, and never override the model', () => {
    const materials = { unnamed: 'concrete', concreteGrade: 'C25/30' };
    expect(named('', { materials })).toMatchObject({ strength: 25e6, familyAssumed: false, gradeAssumed: false });
    expect(named('C40/50', { materials }).strength).toBe(40e6);
    expect(named('', { materials: { unnamed: 'timber' } })).toMatchObject({ family: 'timber', grade: null });
  });
});

test('any name gives a usable material, whatever its letter case', () => {
  const word = fc.constantFrom(
    'Beton',
    'Steel',
    'C',
    'B',
    'S',
    '30',
    '/',
    '37',
    '355',
    ' ',
    '-',
    'MPa',
    'psi',
    'wool',
    '0',
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 7 }), (words) => {
      const material = named(words.join(''));
      expect(named(words.join('').toUpperCase())).toEqual(material);
      expect(material.density).toBeGreaterThan(0);
      if (material.family === 'concrete') expect(material.strength).toBeGreaterThanOrEqual(8e6);
    }),
    { seed: 206, numRuns: 300 },
  );
});

test('a floor poured on a thin precast plank is cast in place, and a topped hollow-core floor is precast', () => {
  const floor = (layers) => recognise({ ...layered(layers), class: 'slab', name: 'Breedplaat' }).precast;
  expect(
    floor([
      ['Beton C20/25', 0.24],
      ['Prefabbeton', 0.05],
    ]),
  ).toBe(false);
  expect(
    floor([
      ['Concrete topping', 0.05],
      ['Hollow core', 0.265],
    ]),
  ).toBe(true);
});

test('a thick wall in the steel grade of the frame is mislabelled, but a thick metal roof is not concrete', () => {
  expect(recognise(layered([['S355', 0.21]]))).toMatchObject({ family: 'concrete', familyAssumed: true });
  expect(recognise({ ...layered([['Steel', 0.2]]), class: 'slab', subclass: 'ROOF' }).family).toBe('steel');
});
