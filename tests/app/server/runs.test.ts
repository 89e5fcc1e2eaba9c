import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { check } from '../../../app/index.js';
import { projectListSchema, runListSchema } from '../../../src/model/server-api.js';
import { portalFrame } from '../frame.js';
import { expectRefused, FRAME, until } from './client.js';
import { isRunning, openOffice, type Server } from './office.js';

const office = openOffice(afterAll);
let server: Server;
beforeAll(async () => {
  server = await office.serve(['--jobs', '1']);
});
afterEach(() => office.release());

const WEAK_GROUND = { ground: { allowablePressure: 20 } };
const padPressure = async (id) => {
  const { elements } = await server.get(`/api/runs/${id}/results`);
  return elements.find(({ kind }) => kind === 'footing').checks.find((one) => one.id === 'ground-pressure').capacity;
};

test('an upload gives the results that the library gives for the same file', async () => {
  expect(await server.get('/healthz')).toEqual({ status: 'ok' });
  const run = await server.done(await server.upload('portal.ifc'));
  expect(run).toMatchObject({ project: 'portal', attempts: 1, previous: null, summary: { pass: 5, fail: 0 } });

  const out = join(office.folder, 'out');
  await check({ name: 'portal.ifc', bytes: Buffer.from(FRAME) }, { out });
  const expected = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
  expect(await server.get(`/api/runs/${run.id}/results`)).toEqual({ ...expected, timings: expect.any(Object) });
  expect(await server.get(`/api/runs/${run.id}/scene`)).toEqual(
    JSON.parse(readFileSync(join(out, 'scene.json'), 'utf8')),
  );
});

test('every output downloads, packed or not, and nothing else in the folder does', async () => {
  const { id, files } = await server.done(await server.upload('downloads.ifc'));
  expect(files).toEqual(expect.arrayContaining(['annotated.ifc', 'report.html', 'results.json']));
  const outcome = join(office.data, 'projects', id.split('-')[0], 'runs', id, 'outcome');
  for (const name of files) {
    for (const encoding of ['gzip', 'identity']) {
      const response = await server.send('GET', `/api/runs/${id}/files/${name}`, undefined, {
        'accept-encoding': encoding,
      });
      expect(Buffer.from(await response.arrayBuffer()).equals(readFileSync(join(outcome, name))), name).toBe(true);
      expect(response.headers.get('content-security-policy')).toMatch(/^sandbox (?!.*same-origin)/);
    }
  }
  for (const name of ['outcome.json', '..%2Frun.json']) {
    await expectRefused(server.send('GET', `/api/runs/${id}/files/${name}`), 404, /no such file/);
  }
  await expectRefused(server.send('GET', '/api/runs/..%2F..%2Fidentity'), 404, /no such run/);
});

test('events follow a run by stage, and end with it', async () => {
  office.set('hold');
  const id = await server.upload('events.ifc');
  const response = await server.send('GET', `/api/runs/${id}/events`);
  expect(response.headers.get('content-type')).toMatch(/^text\/event-stream/);
  let stream = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    stream += text;
    if (stream.includes('"stage":"solve"')) office.release();
  }
  const events = [...stream.matchAll(/^data: (.*)$/gm)].map(([, data]) => JSON.parse(data));
  expect(events).toContainEqual(expect.objectContaining({ status: 'running', stage: 'solve' }));
  expect(events.at(-1)).toEqual(await server.done(id));
});

test("next week's version runs with the project's settings, and is compared with the last", async () => {
  const text = '# From the site report\nground:\n  allowablePressure: 321\n';
  expect((await server.send('PUT', '/api/projects/Tower/settings', text)).status).toBe(200);
  const first = await server.done(await server.upload('week 1.ifc', FRAME, { project: 'Tower' }));
  const second = await server.done(await server.upload('week 2.ifc', portalFrame({ span: 30 }), { project: 'Tower' }));

  expect(second).toMatchObject({ previous: first.id, settings: parse(text) });
  expect((await padPressure(second.id)) / (await padPressure(first.id))).toBeCloseTo(1);
  const elsewhere = await server.done(await server.upload('elsewhere.ifc'));
  expect((await padPressure(first.id)) / (await padPressure(elsewhere.id))).toBeCloseTo(321 / 200);

  const names = (changes) => changes.map(({ name }) => name);
  expect(names((await server.get(`/api/runs/${second.id}/diff`)).newlyFailing)).toContain('Beam');
  expect(names((await server.get(`/api/runs/${first.id}/diff?against=${second.id}`)).fixed)).toContain('Beam');
  await expectRefused(server.send('GET', `/api/runs/${first.id}/diff`), 404, /no previous run/);

  for (const path of ['/api/projects/Tower/settings.yaml', `/api/runs/${second.id}/settings.yaml`]) {
    expect(await (await server.send('GET', path)).text()).toBe(text);
  }
  expect(runListSchema.parse(await server.get('/api/projects/Tower/runs')).runs).toEqual([second, first]);
  const { projects } = projectListSchema.parse(await server.get('/api/projects'));
  expect(projects.slice(0, 2)).toMatchObject([{ name: 'elsewhere' }, { name: 'Tower', runs: 2, lastRun: second }]);
});

test('a rerun takes new settings, keeps them unless told not to, and outlives the run that it repeats', async () => {
  const { id } = await server.done(await server.upload('rerun.ifc'));
  const trial = await server.done(await server.queue(`/api/runs/${id}/rerun`, { settings: WEAK_GROUND, keep: false }));
  expect((await padPressure(trial.id)) / (await padPressure(id))).toBeCloseTo(20 / 200);
  expect(await server.get('/api/projects/rerun/settings')).toEqual({});

  const settings = { ...WEAK_GROUND, overrides: [{ where: { name: 'Beam' }, set: { material: 'C40/50' } }] };
  const kept = await server.done(await server.queue(`/api/runs/${id}/rerun`, { settings }));
  expect(kept.previous).toBe(id);
  expect(await server.get('/api/projects/rerun/settings')).toMatchObject(settings);

  await server.send('DELETE', `/api/runs/${id}`);
  const again = await server.done(await server.queue(`/api/runs/${kept.id}/rerun`));
  const { elements } = await server.get(`/api/runs/${again.id}/results`);
  expect(elements.find(({ name }) => name === 'Beam').material.grade).toBe('C40/50');
  expect((await server.status(kept.id)).previous).toBeNull();
});

test('a rerun with other loads and another code gives the results of a fresh run', async () => {
  const first = await server.done(await server.upload('warm.ifc'));
  const extra = [{ name: 'Hoist', action: 'permanent', form: 'point', at: [[2, 0, 3]], down: 20 }];
  const settings = { code: 'as3600', loads: { extra } };
  const again = await server.done(await server.queue(`/api/runs/${first.id}/rerun`, { settings }));

  const source = { name: 'warm.ifc', bytes: Buffer.from(FRAME) };
  const { results } = await check(source, { out: join(office.folder, 'fresh'), settings });
  const served = await server.get(`/api/runs/${again.id}/results`);
  expect({ ...served, timings: {} }).toEqual(JSON.parse(JSON.stringify({ ...results, timings: {} })));
});

test('a form brings several files, and settings', async () => {
  const form = new FormData();
  form.append('file', new Blob([FRAME]), 'bæring.ifc');
  form.append('file', new Blob([portalFrame({ span: 6 })]), 'floors.ifc');
  form.append('settings', new Blob([`\uFEFF${JSON.stringify(WEAK_GROUND)}`]), 'site.json');
  const run = await server.done(await server.queue('/api/runs/files', form));
  expect(run).toMatchObject({ project: 'bæring', settings: WEAK_GROUND });
  expect(run.files).toEqual(expect.arrayContaining(['bæring.annotated.ifc', 'floors.annotated.ifc']));
});

test('a survey stays with a run through its reruns, beside an as-built model, until it is dropped', async () => {
  const formOf = (parts) => {
    const form = new FormData();
    for (const [field, content, name] of parts) form.append(field, ...(name ? [new Blob([content]), name] : [content]));
    return form;
  };
  const survey = ['survey', 'Piece,Item,Deviation (mm)\nBeam,depth,-40\n', '../site.csv'];
  const first = await server.done(
    await server.queue('/api/runs/files', formOf([['file', FRAME, 'built.ifc'], survey])),
  );
  expect(first).toMatchObject({ measurements: [{ role: 'survey', name: 'site.csv' }], summary: { flags: 1 } });

  const rerun = `/api/runs/${first.id}/rerun`;
  await expectRefused(server.send('POST', rerun, formOf([['survey', 'site.csv']])), 400, /Send "survey" as a file/);
  await expectRefused(server.send('POST', rerun, { survey: 'site.csv' }), 400, /survey/);
  await expectRefused(server.send('POST', rerun, formOf([['file', FRAME, 'b.ifc']])), 400, /keeps its model/);
  const both = await server.queue(rerun, formOf([['as-built', FRAME, 'scan.ifc']]));
  const none = await server.queue(rerun, { keepMeasurements: false });
  expect((await server.status(none)).measurements).toEqual([]);
  for (const id of [none, first.id]) await server.send('DELETE', `/api/runs/${id}`);

  await server.done(both);
  const { tolerances } = await server.get(`/api/runs/${both}/results`);
  expect(tolerances.measuredFrom.toSorted()).toEqual(['scan.ifc', 'site.csv']);
});

test('names stay text in headers, and never become paths', async () => {
  const project = '../"; x=<b>塔</b>%0d';
  const { id, ...run } = await server.done(await server.upload('..\\..\\a\r\nSet-Cookie: b.ifc', FRAME, { project }));
  expect(run).toMatchObject({ project, sources: [{ name: 'a  Set-Cookie: b.ifc' }] });
  const { headers } = await server.send('GET', `/api/runs/${id}/files/annotated.ifc`);
  // The form of RFC 6266: a quoted string, and the whole name in percent-encoded UTF-8.
  const form = /^attachment; filename="(?:[^"\\]|\\.)*"; filename\*=UTF-8''([\w%.-]+)$/;
  expect(decodeURIComponent(form.exec(headers.get('content-disposition'))[1])).toBe(
    '.._"; x=<b>塔<_b>%0d-annotated.ifc',
  );
  expect(headers.has('set-cookie')).toBe(false);
  expect((await server.get(`/api/projects/${encodeURIComponent(project)}/runs`)).runs).toHaveLength(1);
  expect(office.storedFiles().join()).not.toMatch(/Cookie|塔/);
});

test('a file that is no model fails with the cause, and names no path of the server', async () => {
  const run = await server.finished(await server.upload('notes.ifc', 'Dear colleague'));
  expect(run).toMatchObject({
    status: 'failed',
    cancelled: false,
    attempts: 1,
    error: expect.stringMatching(/^notes\.ifc: /),
  });
  expect(run.error).not.toContain(office.data);
  await expectRefused(server.send('GET', `/api/runs/${run.id}/results`), 409, /no results/);
});

test.each(
  [
    ['POST', '/api/runs', FRAME, 400, /name/],
    ['POST', '/api/runs?name=empty.ifc', '', 400, /empty\.ifc: the file is empty/],
    ['POST', '/api/runs?name=a.ifc&project=..', FRAME, 400, /cannot be named/],
    ['POST', '/api/runs/files', FRAME, 415, /multipart/],
    ['POST', '/api/runs/files', new FormData(), 400, /no model file|damaged/],
    ['POST', '/api/runs/speckle', '{"url":', 400, /not valid JSON/],
    ['POST', '/api/speckle/webhook', '{}', 404, /SPECKLE_WEBHOOK_SECRET/],
    ['PUT', '/api/projects/refused/settings', 'loads: { finishs: 2 }', 400, /finishes/],
    ['PUT', '/api/projects/refused/settings', 'format: 999', 400, /format/],
    ['GET', '/api/projects/refused/settings', undefined, 404, /no project "refused"/],
    ['GET', '/api/projects/%E0/runs', undefined, 400, /UTF-8/],
    ['GET', '/api/nothing', undefined, 404, /openapi\.json/],
  ].map(([method, path, body, status, cause]) => ({ method, path, body, status, cause })),
)('$method $path is refused with $status', ({ method, path, body, status, cause }) =>
  expectRefused(server.send(method, path, body), status, cause),
);

test('cancel stops a run that waits and one that runs, and the queue goes on', async () => {
  office.set('hold');
  const running = await server.upload('cancel.ifc');
  const [{ pid }] = await office.held();
  const waiting = await server.upload('cancel.ifc');
  await expectRefused(server.send('GET', `/api/runs/${waiting}/results`), 409, /still queued/);
  for (const id of [waiting, running]) {
    const response = await server.send('POST', `/api/runs/${id}/cancel`);
    expect(await response.json()).toMatchObject({ status: 'failed', cancelled: true });
  }
  await until(() => !isRunning(pid));
  office.release();

  const next = await server.done(await server.queue(`/api/runs/${running}/rerun`));
  expect(next.previous).toBeNull();
  expect(await server.status(waiting)).toMatchObject({ cancelled: true, attempts: 0 });
  await expectRefused(server.send('POST', `/api/runs/${next.id}/cancel`), 409, /finished already/);
});

test('delete stops a run, and leaves nothing of it or of its project', async () => {
  const { id: earlier } = await server.done(await server.upload('doomed.ifc'));
  office.set('hold');
  const id = await server.upload('doomed.ifc');
  const [{ pid }] = await office.held();
  expect((await server.send('DELETE', `/api/runs/${id}`)).status).toBe(204);
  await until(() => !isRunning(pid));
  await expectRefused(server.send('GET', `/api/runs/${id}`), 404, /no such run/);
  await expectRefused(server.send('DELETE', `/api/runs/${id}`), 404, /no such run/);

  expect((await server.send('DELETE', '/api/projects/doomed')).status).toBe(204);
  await expectRefused(server.send('GET', `/api/runs/${earlier}`), 404, /no such run/);
  await until(
    () => !office.storedFiles().some((name) => name.includes(id.split('-')[0]) || name.startsWith('scratch')),
  );
});

test('fifty simultaneous uploads all finish, once each, and /healthz answers throughout', async () => {
  let isOver = false;
  const healths = [];
  const watching = until(async () => healths.push((await server.send('GET', '/healthz')).status) && isOver);
  const ids = await Promise.all(Array.from({ length: 50 }, (_, index) => server.upload(`crowd ${index % 5}.ifc`)));
  for (const id of ids) expect(await server.done(id)).toMatchObject({ attempts: 1, summary: { pass: 5 } });
  isOver = true;
  await watching;
  expect(new Set(ids).size).toBe(50);
  expect(new Set(healths)).toEqual(new Set([200]));
});

test('every record has its format, and one that is damaged or later spoils only itself', async () => {
  const ids = [
    await server.upload('records.ifc'),
    await server.upload('records.ifc'),
    await server.upload('records.ifc'),
  ];
  for (const id of ids) await server.done(id);
  await server.send('PUT', '/api/projects/records/settings', WEAK_GROUND);
  const records = office.storedFiles().filter((name) => name.endsWith('.json') && !name.startsWith('scratch'));
  for (const name of records) {
    expect(JSON.parse(readFileSync(join(office.data, name), 'utf8')).format, name).toBeGreaterThanOrEqual(1);
  }

  const recordOf = (id) =>
    join(
      office.data,
      records.find((name) => name.endsWith(join(id, 'run.json'))),
    );
  writeFileSync(recordOf(ids[0]), '{ "format": 2 }');
  writeFileSync(recordOf(ids[1]), '{ "for');
  await expectRefused(server.send('GET', `/api/runs/${ids[0]}`), 409, /format 2.*Update Loadpath/);
  const { runs, unreadable } = await server.get('/api/projects/records/runs');
  expect(runs.map(({ id }) => id)).toEqual([ids[2]]);
  expect(unreadable).toHaveLength(2);
  expect((await server.send('DELETE', `/api/runs/${ids[1]}`)).status).toBe(204);
});
