import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { pull, run } from '../../app/index.js';
import { runSettings } from '../../app/server/run-settings.js';
import { settingsOf } from '../../app/settings.js';
import { ANNEXES } from '../../src/codes/en1992/annex.js';
import { projectAnnex } from '../../src/codes/en1992/project-annex.js';
import { concreteCode } from '../../src/codes/registry.js';
import { withAnnexLimits } from '../../src/design/annex-limits.js';
import { annexShape } from '../../src/model/annex-shape.js';
import { parseSettingsText, resolveSettings } from '../../src/model/settings-file.js';
import { annexGuesses } from '../../src/pipeline/annex-notes.js';
import { portalFrame } from './frame.js';

const folder = mkdtempSync(join(tmpdir(), 'loadpath-annex-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test.each(Object.entries(ANNEXES))('the annex %s has every value, within range', (_, { works, ...values }) => {
  expect(annexShape().parse(values)).toEqual(values);
});

test('the annex for loads follows the annex unless it is given', () => {
  const loadAnnex = (text) => parseSettingsText(text, 'a.yaml').loads.annex;
  expect(['annex: no', 'annex: {base: fi}', 'annex: FI\nloads: {annex: norway}'].map(loadAnnex)).toEqual([
    'norway',
    'finland',
    'norway',
  ]);
});

test('an own annex changes only its values, whether inline, named in the settings or given as an option', async () => {
  const own = file('own.yaml', 'base: no\ngammaC: 1.4\nshear: {k1: 0.1}');
  const all = [
    await settingsOf({ annex: { base: 'no', gammaC: 1.4, shear: { k1: 0.1 } } }, undefined),
    await settingsOf(file('settings.yaml', 'annex: own.yaml'), undefined),
    await settingsOf({ annex: 'fi' }, own),
  ];
  for (const settings of all) {
    const title = expect.stringMatching(/^own annex .*Norwegian/);
    expect(projectAnnex(settings)).toEqual({
      ...ANNEXES.no,
      title,
      gammaC: 1.4,
      shear: { ...ANNEXES.no.shear, k1: 0.1 },
    });
  }
});

test('settings given as data, and those of a server, name no file', async () => {
  const own = file('valid.yaml', 'gammaC: 1.4');
  await expect(settingsOf({ annex: own }, undefined)).rejects.toThrow('annex cannot be');
  expect(() => runSettings(`annex: ${own}`)).toThrow('annex cannot be');
});

test.each([
  ['gammaC: 15', /line 2: (annex\.)?gammaC is 15\. It must be from 1 to 2/],
  ['gamaC: 1.4', /line 2: .*Did you mean "gammaC"/],
  ['shear: {C: high}', /line 2: (annex\.)?shear\.C is "high", but must be a number/],
  ['cotTheta: [2.5, 1]', /line 2: (annex\.)?cotTheta .*lesser value comes first/],
  ['base: se', /line 2: (annex\.)?base cannot be "se"/],
])('"%s" is refused with its place and cause', async (line, cause) => {
  expect(() => parseSettingsText(`annex:\n  ${line}`, 'a.yaml')).toThrow(cause);
  await expect(settingsOf(undefined, file('bad.yaml', `title: Ours\n${line}`))).rejects.toThrow(cause);
});

test('fine or soft aggregate lowers CRd,c in Norway alone', () => {
  const factor = (annex, concrete) => projectAnnex(resolveSettings({ annex, concrete })).shear.C;
  expect([{ aggregate: 16 }, { aggregate: 11 }, { aggregateType: 'soft' }].map((one) => factor('no', one))).toEqual([
    0.18, 0.15, 0.15,
  ]);
  expect(factor('recommended', { aggregate: 11 })).toBe(0.18);
});

test('in Finland a punching result says that the annex excludes it, and is provisional', () => {
  const settings = resolveSettings({ annex: 'fi' });
  const [code, checks] = [concreteCode(settings), [{ id: 'punching' }, { id: 'shear' }]];

  expect(withAnnexLimits(checks, code).map(({ reason }) => reason)).toEqual([
    expect.stringContaining('RakMK B4'),
    undefined,
  ]);
  expect(annexGuesses(checks, [], code, settings)).toEqual(['the annex excludes Eurocode punching']);
});

test('a run takes exposure by element, fails short cover, and marks cover that it assumed', async () => {
  const settings = {
    annex: 'fi',
    loads: { actions: 'gravity' },
    concrete: { cover: 35, durabilityCover: 10 },
    overrides: [{ where: { name: 'Beam' }, set: { exposure: 'XD3' } }],
  };
  const { results } = await run(await pull(file('frame.ifc', portalFrame())), { settings });
  const [beam, column] = ['Beam', 'Column 0'].map((name) => results.elements.find((one) => one.name === name));

  expect(results.basis).toMatchObject({ annex: 'fi', title: expect.stringContaining('early edition') });
  // Table 4.4N, XD3 in class S4: 45 + 10 mm.
  expect(beam).toMatchObject({ status: 'fail', governing: 'cover', utilization: expect.closeTo(55 / 35, 6) });
  expect(beam.provisional).toContain('cover for durability assumed');
  expect(column.status).toBe('pass');
  expect(column.provisional).not.toContain('cover for durability assumed');
});
