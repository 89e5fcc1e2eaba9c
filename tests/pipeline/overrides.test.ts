// Each choice, from the settings to the forces. Expected values are statics, with concrete at 25 kN/m³.
import { expect, test } from 'vitest';
import { beam, box, column, footing, iSection, rect, slab, wall } from '../../examples/generator/parts.js';
import { globalId } from '../../examples/generator/write-ifc.js';
import { checked, mapped } from '../support/generated.js';

const post = (name, x, more = {}) => column({ name, at: [x, 0], bottom: 0, top: 3, section: rect(0.3, 0.3), ...more });
const girder = (more = {}) =>
  beam({ name: 'Beam', from: [0.15, 0, 2.8], to: [5.85, 0, 2.8], section: rect(0.3, 0.4), ...more });
const PORTAL = [post('Left', 0), post('Right', 6), girder()];
const INFILL = wall({ name: 'Infill', from: [0.15, 0], to: [5.85, 0], bottom: 3, top: 4, thickness: 0.2 });
const CORNERS = box([0, 0], [4, 4]);
const ROOM = [
  ...CORNERS.map((from, i) =>
    wall({ name: `Wall ${i}`, from, to: CORNERS[(i + 1) % 4], bottom: 0, top: 2.8, thickness: 0.2 }),
  ),
  slab({ name: 'Slab', outline: box([-0.1, -0.1], [4.1, 4.1]), top: 3, thickness: 0.2 }),
];

const settingsOf = (...pairs) => ({ settings: { overrides: pairs.map(([name, set]) => ({ where: { name }, set })) } });
const own = ({ element }, name) => element(name).forces['self-weight'];
const notApplied = ({ results }) => results.findings.filter(({ kind }) => kind === 'override-not-applied');

test('role: a wall made non-structural only weighs on its beam', async () => {
  const run = await checked([...PORTAL, INFILL], settingsOf(['Infill', { role: 'non-structural' }]));
  const carried = Object.values(run.element('Left').forces).reduce((sum, { axial }) => sum + axial, 0);

  expect(run.element('Infill')).toMatchObject({
    status: 'non-structural',
    reason: expect.stringMatching(/settings|override/),
  });
  expect(carried / (25e3 * (0.27 + (5.7 * (0.12 + 0.2)) / 2))).toBeCloseTo(1, 2);
});

test('role: an element that was set aside is brought in, and a pier is made a wall', async () => {
  const pier = post('Right', 6, { section: rect(0.3, 0.9) });
  const parts = [post('Left', 0), pier, girder({ material: 'Insulation' })];
  const plain = await checked(parts);
  const run = await checked(parts, settingsOf(['Beam', { role: 'beam' }], ['Right', { role: 'wall' }]));

  expect([plain.element('Beam').status, plain.element('Right').kind]).toEqual(['non-structural', 'column']);
  expect(run.element('Beam')).toMatchObject({ kind: 'beam', analysed: true, status: 'not-checked' });
  expect(run.element('Right')).toMatchObject({ kind: 'wall', analysed: true, size: '300 mm thick' });
});

test('material: it replaces what the model names, and is no guess', async () => {
  const run = await checked(PORTAL, settingsOf(['*', { material: 'C50/60' }], ['Beam', { material: 'timber' }]));

  expect(run.element('Left').material).toEqual({ family: 'concrete', grade: 'C50/60', assumed: false });
  expect(run.element('Beam')).toMatchObject({ status: 'not-checked', material: { family: 'timber' } });
  expect(run.results.overrides).toEqual([
    { where: 'name "*"', set: 'material: C50/60', matched: 3, elements: ['Left', 'Right'].map(globalId) },
    { where: 'name "Beam"', set: 'material: timber', matched: 1, elements: [globalId('Beam')] },
  ]);
});

test('ends: a pinned concrete beam has wL²/8, and a fixed steel one between stiff columns wL²/12', async () => {
  const pinned = await checked(PORTAL, settingsOf(['Beam', { ends: 'pinned' }]));
  const stout = { section: rect(0.3, 1.1), rotation: Math.PI / 2 };
  const steel = girder({ material: 'S355', section: iSection(0.2, 0.1, 0.0056, 0.0085) });
  const parts = [post('Left', -0.4, stout), post('Right', 6.4, stout), steel];
  const [loose, fixed] = [await checked(parts), await checked(parts, settingsOf(['Beam', { ends: 'fixed' }]))];

  expect(own(pinned, 'Beam').moment / ((3e3 * 5.7 ** 2) / 8)).toBeCloseTo(1, 2);
  // The columns turn a little, which relieves the ends.
  expect(own(fixed, 'Beam').moment / own(loose, 'Beam').moment).toBeCloseTo(8 / 12, 1);
});

test('ends: a pair fixes the end with the lower x, whichever way the beam is drawn', async () => {
  for (const drawn of [girder(), girder({ from: [5.85, 0, 2.8], to: [0.15, 0, 2.8] })]) {
    const { joints } = await mapped(
      [...PORTAL.slice(0, 2), drawn],
      settingsOf(['Beam', { ends: ['fixed', 'pinned'] }]),
    );

    expect(['Left', 'Right'].map((name) => joints('Beam', name)[0].type)).toEqual(['monolithic', 'pinned']);
  }
});

test('support: a given one is used, and is no longer an assumption', async () => {
  const options = settingsOf(['Left', { support: 'pinned' }], ['Right', { support: 'fixed' }]);
  const { support, structure } = await mapped(PORTAL, options);

  expect(['Left', 'Right'].map((name) => support(name).type)).toEqual(['pinned', 'fixed']);
  expect(structure.findings.map(({ kind }) => kind)).not.toContain('assumed-support');
  expect((await mapped(PORTAL, settingsOf(['Left', { support: 'soil' }]))).support('Left').type).toBe('springs');
});

test('support: a column given none hangs, and the other takes all the weight', async () => {
  const run = await checked(PORTAL, settingsOf(['Right', { support: 'none' }]));

  expect(own(run, 'Left').axial / (25e3 * (2 * 0.27 + 5.7 * 0.12))).toBeCloseTo(1, 2);
});

test('support: a lone beam is given its bearings', async () => {
  const run = await checked([girder()], settingsOf(['Beam', { support: 'fixed' }]));

  expect(own(run, 'Beam').moment / ((3e3 * 5.7 ** 2) / 12)).toBeCloseTo(1, 2);
});

test('span: a square slab loads the beams across its span, and all four alike when it spans both ways', async () => {
  const steel = { material: 'S355', section: iSection(0.5, 0.2, 0.01, 0.016) };
  const parts = [
    ...CORNERS.map((at, i) => column({ name: `Post ${i}`, at, bottom: 0, top: 2.8, section: rect(0.3, 0.3) })),
    ...[0, 4].flatMap((at) => [
      beam({ name: `Along x ${at}`, from: [0.15, at, 2.55], to: [3.85, at, 2.55], ...steel }),
      beam({ name: `Along y ${at}`, from: [at, 0.15, 2.55], to: [at, 3.85, 2.55], ...steel }),
    ]),
    slab({ name: 'Slab', outline: CORNERS, top: 2.92, thickness: 0.12 }),
  ];
  const moments = async (span) => {
    const { element } = await checked(parts, settingsOf(['Slab', { span }]));
    return ['Along x 0', 'Along y 0'].map((name) => element(name).forces.imposed.moment);
  };
  const oneWay = (3e3 * 2 * 3.7 ** 2) / 8;
  const [alongX, alongY, both] = [await moments('x'), await moments(90), await moments('two-way')];

  expect(alongX[1] / oneWay).toBeCloseTo(1, 1);
  expect(alongX[0] / oneWay).toBeLessThan(0.2);
  expect(alongY[0] / oneWay).toBeCloseTo(1, 1);
  expect(both[0] / both[1]).toBeCloseTo(1, 2);
});

test('exclude: the element is listed, and neither stiffens nor weighs', async () => {
  const [without, run] = [
    await checked(PORTAL),
    await checked([...PORTAL, INFILL], settingsOf(['Infill', { exclude: true }])),
  ];

  expect(run.element('Infill')).toMatchObject({ status: 'non-structural', analysed: false });
  expect(run.force('Beam', 'moment')).toBeCloseTo(without.force('Beam', 'moment'), 3);
});

test('choices that do not suit their elements are reported, and change nothing', async () => {
  const pad = footing({ name: 'Pad', at: [0, 0], size: [1.5, 1.5], top: 0, thickness: 0.5 });
  const parts = [...PORTAL, pad];
  const run = await checked(
    parts,
    settingsOf(['Pad', { support: 'fixed' }], ['Beam', { span: 'x' }], ['Bem', { exclude: true }]),
  );

  expect(notApplied(run)).toMatchObject([
    {
      message: expect.stringMatching(/^Override 1 .*"support: fixed".*only soil or none/),
      elements: [globalId('Pad')],
    },
    { message: expect.stringMatching(/^Override 2 .*"span: x".*only a slab/), elements: [globalId('Beam')] },
  ]);
  expect(run.finding('override-unmatched')).toMatchObject({
    message: expect.stringContaining('"Beam"'),
    cure: expect.any(String),
  });
  expect(run.results.overrides.map(({ matched, elements }) => [matched, elements.length])).toEqual([
    [1, 0],
    [1, 0],
    [0, 0],
  ]);
  expect(run.results.elements).toEqual((await checked(parts)).results.elements);
});

test('a choice for a duplicate alone is reported, and one for both copies is not', async () => {
  const parts = [...PORTAL, girder({ name: 'Beam again' })];
  const both = await checked(parts, settingsOf(['Beam*', { ends: 'pinned' }]));
  const copy = both.results.elements.find(({ duplicateOf }) => duplicateOf);
  const alone = await checked(parts, settingsOf([copy.name, { ends: 'pinned' }]));

  expect([notApplied(both), both.results.overrides[0].elements]).toEqual([[], [copy.duplicateOf]]);
  expect(notApplied(alone)).toMatchObject([{ message: expect.stringContaining('second copies'), elements: [copy.id] }]);
});

test('ends: a slab is pinned to its walls', async () => {
  const { joints } = await mapped(ROOM, settingsOf(['Slab', { ends: 'pinned' }]));

  expect(joints('Slab', 'Wall 0').map(({ type }) => type)).toEqual(['pinned']);
});

test('overrides survive a new version with other units, schema, order and bodies', async () => {
  const overrides = [
    { where: { id: globalId('Beam') }, set: { ends: 'pinned' } },
    { where: { type: 'column', storey: 'ground*' }, set: { material: 'C40/50' } },
  ];
  const first = await checked(PORTAL, { settings: { overrides } });
  const next = await checked(PORTAL.toReversed(), {
    settings: { overrides },
    unit: 'mm',
    schema: 'IFC2X3',
    body: 'brep',
  });

  expect(own(next, 'Beam').moment / own(first, 'Beam').moment).toBeCloseTo(1, 3);
  expect(next.element('Left').material.grade).toBe('C40/50');
});
