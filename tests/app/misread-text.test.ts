// The bytes are those of the Unicode Consortium's tables of code pages 1250, 1251, 1257 and 932.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runSettings } from '../../app/server/run-settings.js';
import { settingsOf } from '../../app/settings.js';
import { planRun, pullTimed, runPlan } from '../../app/stages.js';
import { decodeInput } from '../../src/model/text-encoding.js';
import { portalFrame } from './frame.js';
import { scratchFolder } from './program.js';

const bytesOf = (text: string) => Buffer.from(text, 'latin1');
const overriding = (name: string) => `overrides:\n  - where: { name: ${name} }\n    set: { exclude: true }\n`;
const pushing = (at: string) =>
  `loads:\n  extra:\n    - { name: Hoist, action: imposed, form: point, down: 1, at: [${at}] }\n`;

function saved(text: string) {
  const path = join(scratchFolder(), 'loadpath.yaml');
  writeFileSync(path, bytesOf(text));
  return path;
}

const doubtsOf = async (text: string) => (await settingsOf(saved(text), undefined)).doubts;

test.each([
  ['Słup in 1250', 'S\xb3up', 'S³up'],
  ['Балка in 1251', '\xc1\xe0\xeb\xea\xe0', 'Áàëêà'],
  ['Plokštė in 1257', 'Plok\xf0t\xeb', 'Plokðtë'],
  ['柱 in Shift-JIS', '\x92\x8c', '’Œ'],
])('%s: the settings say how they were read, and how to save them', async (_, name, read) => {
  expect(await doubtsOf(overriding(name))).toMatchObject([
    { message: expect.stringMatching(`read as Windows-1252.*"${read}"`), cure: expect.stringContaining('UTF-8') },
  ]);
});

test('there is nothing to say of UTF-8, of a comment, or of a list that is spaced evenly', async () => {
  for (const text of [
    overriding('S\xc5\x82up'),
    `# kN/m\xb2\n${overriding('Beam')}`,
    pushing('[200, 5, 0]'),
    pushing('[200,5,0]'),
  ])
    expect(await doubtsOf(text)).toBeUndefined();
});

test('where half of a character of Shift-JIS breaks the syntax, the refusal names the encoding', async () => {
  await expect(doubtsOf(overriding('"\x95\x5c"'))).rejects.toThrow(/not valid YAML.*\n.*read as Windows-1252/s);
});

test("the server keeps both doubts with a run's settings, and with the text that it stores", () => {
  const { text, doubts } = runSettings(decodeInput(bytesOf(overriding('S\xb3up') + pushing('[2,0, 3]'))));

  expect(doubts.map(({ kind }) => kind)).toEqual(['decimal-comma', 'text-encoding']);
  expect(runSettings(text).doubts).toEqual(doubts);
});

test('a run has a finding for each such file, for the names that match nothing, and for a decimal comma', async () => {
  const model = { name: 'a.ifc', bytes: bytesOf(portalFrame().replace("'Beam'", "'\xc1\xe0\xeb\xea\xe0'")) };
  const survey = { name: 'a.csv', bytes: bytesOf('Piece,Item,Deviation (mm)\nS\xb3up,plumb,3\n') };
  const quick = 'detailing: { bars: chosen }\n';
  const settings = saved(`${quick}${overriding('S\xb3up')}${pushing('[2,0, 3]')}  actions: gravity\n`);
  const plan = await planRun({ settings, surveys: [survey], threads: 1 });
  const { findings } = (await runPlan(await pullTimed([model]), plan)).results;
  const said = (kind: string) => findings.filter((own) => own.kind === kind).map(({ message }) => message);

  expect(said('text-encoding').map((message) => /^.+(?= is not in UTF-8)/.exec(message)[0])).toEqual([
    'a.csv',
    'loadpath.yaml',
    'a.ifc',
  ]);
  expect([...said('override-unmatched'), ...said('survey-rows-not-used')]).toEqual(
    Array(2).fill(expect.stringContaining('S³up')),
  );
  expect(said('decimal-comma')).toEqual([expect.stringContaining('line 7: "2,0" may be one number or two')]);
});
