// The statuses and the shape of the results are those of Speckle's Automate runner and of `@speckle/shared`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inputSchema } from '../../app/automate/input-schema.js';
import { objectResults } from '../../app/automate/object-results.js';
import { runFunction } from '../../app/automate/run.js';
import { pullIfc } from '../../connector/ifc/pull.js';
import { parseRunFile } from '../../connector/speckle/automate/run-file.js';
import { SETTING_ENTRIES } from '../../src/model/settings-table.js';
import { sampleResults } from '../support/sample-results.js';
import { startSpeckle, TOKENS } from '../support/speckle/server.js';
import { graphOfBuilding } from '../support/speckle-graph.js';
import { portalFrame } from './frame.js';
import { expectRefusal, loadpath, scratchFolder } from './program.js';

const fromLoader = createRequire(createRequire(import.meta.url).resolve('@speckle/objectloader'));
const { isResultsSchema } = fromLoader('@speckle/shared').Automate.AutomateTypes;

const jsonIn = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));

async function triggered(frame = {}, functionInputs = {}) {
  const speckle = await startSpeckle();
  const { building } = await pullIfc(Buffer.from(portalFrame(frame)), 'frame.ifc');
  const source = speckle.addGraph('structure', [...graphOfBuilding(building).objects.values()]);
  const text = JSON.stringify({
    speckleToken: TOKENS.write,
    functionInputs,
    automationRunData: {
      projectId: speckle.projectId,
      speckleServerUrl: `${speckle.origin}/`,
      automationId: 'automation',
      automationRunId: 'automationRun',
      functionRunId: 'functionRun',
      triggers: [{ triggerType: 'versionCreation', payload: { modelId: source.modelId, versionId: source.versionId } }],
    },
  });
  const run = () => runFunction(parseRunFile(text, 'run.json'), () => {});
  const reports = speckle.project.statusReports;
  return { speckle, building, source, text, run, reports, statuses: () => reports.map(({ status }) => status) };
}

function runFile(text) {
  const file = join(scratchFolder(), 'run.json');
  writeFileSync(file, text);
  return file;
}

test('a failing model is pushed and reported as failed, with exit status 0 and no word of the token', async () => {
  const { speckle, building, source, text, reports, statuses } = await triggered({ span: 30 });
  const { status, stdout, stderr } = await loadpath(['automate', 'run', runFile(text)]);
  expect({ status, statuses: statuses() }).toEqual({ status: 0, statuses: ['RUNNING', 'FAILED'] });
  expect(stdout + stderr + JSON.stringify(reports)).not.toContain(TOKENS.write);

  const [{ modelId, id }] = speckle.project.versionsOf('loadpath/structure');
  const { contextView, results, statusMessage } = reports[1];
  expect(speckle.project.versionsOf('structure')).toHaveLength(1);
  expect(contextView).toBe(
    `/projects/${speckle.projectId}/models/${source.modelId}@${source.versionId},${modelId}@${id}`,
  );
  expect(statusMessage).toMatch(/of 5 checked elements fail.*Gravity/);
  expect(isResultsSchema(results)).toBe(true);
  expect(String(speckle.project.blobs.get(results.values.blobIds[0]))).toMatch(/^<!doctype html>/);

  const { objectResults: rows } = results.values;
  const beam = building.elements.find(({ name }) => name === 'Beam');
  const beamObject = [...speckle.project.objects.values()].find(({ applicationId }) => applicationId === beam.id);
  const levelsOfBeam = rows.filter((row) => row.objectAppIds[beamObject.id] === beam.id).map(({ level }) => level);
  expect(levelsOfBeam).toContain('ERROR');
  expect(levelsOfBeam).not.toContain('SUCCESS');
  const { gradientValues } = rows.find(({ metadata }) => metadata?.gradient).metadata;
  expect(Object.keys(gradientValues)).toHaveLength(5);
  expect(gradientValues[beamObject.id].gradientValue).toBeGreaterThan(1);
});

test("the form's values are used, its blanks are not, and the trigger's version is the one checked", async () => {
  const inputs = { loads: { imposed: null, category: '' }, ground: { allowablePressure: 20 }, overrides: [] };
  const [sound, soft] = [await triggered(), await triggered({}, inputs)];
  sound.speckle.addVersion('structure', 'f'.repeat(32));
  expect(await sound.run()).toMatchObject({ status: 'SUCCEEDED', message: expect.stringMatching(/^No failure in 5/) });
  // A pad of 1.5 × 1.5 × 0.5 m, a column and half the beam weigh 43 kN, or 19 kPa; 20 kPa is nearly used up.
  await soft.run();
  const highest = ({ reports }) => {
    const { gradientValues } = reports[1].results.values.objectResults.find(({ metadata }) => metadata).metadata;
    return Math.max(...Object.values(gradientValues).map(({ gradientValue }) => gradientValue));
  };
  expect(highest(sound)).toBeLessThan(0.8);
  expect(highest(soft)).toBeGreaterThan(0.9);
});

test('a model of which nothing can be checked does not succeed', async () => {
  const { run } = await triggered({ material: 'Timber' });
  expect(await run()).toMatchObject({
    status: 'FAILED',
    message: expect.stringMatching(/^No element could be checked/),
  });
});

test('wrong inputs are an exception that names the field, with exit status 1', async () => {
  const { text, reports, speckle } = await triggered({}, { loads: { imposed: 3000 } });
  expect((await loadpath(['automate', runFile(text)])).status).toBe(1);
  expect(reports[1]).toMatchObject({ status: 'EXCEPTION', results: null });
  expect(reports[1].statusMessage).toMatch(/inputs: loads.imposed .*0 to 50 kN/);
  expect(speckle.project.models).toHaveLength(1);
});

test('a failed push is an exception, and offers no folder that is gone', async () => {
  const { speckle, run, statuses } = await triggered();
  speckle.fail(/^POST \/objects/, { status: 400, body: 'Too large' }, { times: 9 });
  const { message } = await run();
  expect(statuses()).toEqual(['RUNNING', 'EXCEPTION']);
  expect(message).toMatch(/^The push failed\..*Too large/);
  expect(message).not.toMatch(/kept in/);
});

test.each([
  ['from the start', 'all'],
  ['for the outputs', '100000'],
])('a disk that is full %s is an exception that says so, and nothing is pushed', async (_, room) => {
  const { text, reports, speckle } = await triggered(
    {},
    { loads: { actions: 'gravity' }, detailing: { bars: 'chosen' } },
  );
  const [file, flag, temporary] = [runFile(text), runFile(room), scratchFolder()];
  const preload = `--import ${new URL('./full-disk.mjs', import.meta.url)}`;
  const env = { NODE_OPTIONS: preload, LOADPATH_TEST_FULL: flag, TMPDIR: temporary };
  const { status, stderr } = await loadpath(['automate', 'run', file], { env });

  expect(reports[1]).toMatchObject({
    status: 'EXCEPTION',
    statusMessage: 'The outputs cannot be stored: the disk is full.',
  });
  expect(status).toBe(1);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(speckle.project.models).toHaveLength(1);
  expect(readdirSync(temporary)).toEqual([]);
});

test('a status whose answer was lost is not taken for a refusal', async () => {
  const { speckle, run, statuses } = await triggered();
  speckle.fail(/SUCCEEDED/, 'cut-answer');
  await run();
  expect(statuses()).toEqual(['RUNNING', 'SUCCEEDED']);
});

test('a damaged run file is refused without being quoted', async () => {
  const refusal = await loadpath(['automate', 'run', runFile('{"speckleToken": "secret-token" oops')]);
  expectRefusal(refusal, /run.json: this is not the file that Speckle Automate gives a run/);
  expect(refusal.stderr).not.toContain('secret');
  expect(() => parseRunFile('{"speckleToken":"x"}', 'run.json')).toThrow(/automationRunData is missing/);
});

test('each element is in one row of verdicts, at the level of its status', () => {
  const results = sampleResults();
  const rows = objectResults(
    results,
    new Map(results.elements.map(({ id }) => [id, { objectId: id, applicationId: null }])),
  );
  const verdicts = rows.filter(({ category, metadata }) => !metadata && !category.startsWith('Model:'));
  const levels = { pass: 'SUCCESS', fail: 'ERROR', 'not-checked': 'WARNING', 'non-structural': 'INFO' };
  for (const { id, status } of results.elements) {
    expect(verdicts.filter((row) => id in row.objectAppIds).map(({ level }) => level)).toEqual([levels[status]]);
  }
  expect(isResultsSchema({ version: 2, values: { objectResults: rows, blobIds: [] } })).toBe(true);
});

test('the form has every setting, and no default that would confirm a guess', () => {
  const schema = inputSchema();
  for (const { key } of SETTING_ENTRIES) {
    expect(key.split('.').reduce((shape, name) => shape.properties[name], schema).description).toMatch(/If empty/);
  }
  expect(JSON.stringify(schema)).not.toMatch(/"default":|"anyOf":/);
});

test('manifest.json is in step with the program; `npm run manifest` makes it so', async () => {
  const [manifest, { version, bin }] = [jsonIn('../../manifest.json'), jsonIn('../../package.json')];
  const file = join(scratchFolder(), 'schema.json');
  expect((await loadpath(['automate', 'generate_schema', file])).status).toBe(0);
  expect(manifest.inputSchema).toEqual(JSON.parse(readFileSync(file, 'utf8')));
  expect(manifest).toMatchObject({ version, command: `node /loadpath/${bin.loadpath} automate run` });
  // The most that Speckle's release action accepts.
  expect(manifest.recommendedMemoryMi).toBeLessThanOrEqual(8000);
  expect(manifest.recommendedCpuM).toBeLessThanOrEqual(16_000);
});
