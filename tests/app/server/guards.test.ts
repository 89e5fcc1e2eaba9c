import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { hostGuard } from '../../../app/server/guards/hosts.js';
import { CALCULATORS } from '../../../src/calculators/registry.js';
import { calculatorListSchema } from '../../../src/model/server-api.js';
import { expectRefusal } from '../program.js';
import { clientOf, expectRefused, FRAME, until } from './client.js';
import { openOffice, type Server } from './office.js';

const TOKEN = 'the-access-token-of-this-office';
const office = openOffice(afterAll);
let server: Server;
let stranger: ReturnType<typeof clientOf>;
beforeAll(async () => {
  const limits = ['--upload-limit', '1', '--queue-limit', '3', '--memory-limit', '900', '--jobs', '1'];
  server = await office.serve([...limits, '--allow-host', 'loadpath.example'], { LOADPATH_TOKEN: TOKEN });
  stranger = clientOf(server.url);
});
afterEach(() => office.release());

const scratchIsEmpty = () => readdirSync(join(office.data, 'scratch')).length === 0;
const NO_RUN = '0000000000000000-0000000000000000';

async function operations() {
  const { paths } = await server.get('/api/openapi.json');
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
      example: path.replace(/\{\w+\}/g, NO_RUN),
    })),
  );
}

test("the OpenAPI document passes the specification's schema", async () => {
  const validator = new Validator();
  expect(await validator.validate(await stranger.get('/api/openapi.json'))).toEqual({ valid: true });
  expect(() => validator.resolveRefs()).not.toThrow();

  const all = await operations();
  expect(new Set(all.map(({ operationId }) => operationId)).size).toBe(all.length);
});

test('every route is there, and all but the page and six others need the token', async () => {
  const open = [];
  for (const { method, path, example, security } of await operations()) {
    if (security) open.push(`${method} ${path}`);
    else await expectRefused(stranger.send(method, example), 401, /access token/);
    if (path.startsWith('/api/calculators/')) continue;
    const response = await server.send(method, example);
    expect(response.status, path).toBeLessThan(500);
    expect(await response.text()).not.toMatch(/There is no route/);
  }
  expect(open.filter((route) => route !== 'GET /').sort()).toEqual([
    'DELETE /api/session',
    'GET /api/openapi.json',
    'GET /api/server',
    'GET /healthz',
    'POST /api/session',
    'POST /api/speckle/webhook',
  ]);
});

test('a browser signs in for a cookie that does not hold the token', async () => {
  expect(await stranger.get('/api/server')).toMatchObject({ needsToken: true, signedIn: false });
  await expectRefused(stranger.send('POST', '/api/session', { token: 'a guess' }), 401, /not the access token/);
  await expectRefused(clientOf(server.url, 'a-guess').send('GET', '/api/projects'), 401, /access token/);

  const given = (await stranger.send('POST', '/api/session', { token: TOKEN })).headers.get('set-cookie');
  expect(given).toMatch(/HttpOnly; SameSite=Strict/);
  expect(given).not.toContain(TOKEN);
  const [cookie] = given.split(';');
  const withCookie = (cookie) => stranger.send('GET', '/api/projects', undefined, { cookie });
  expect((await withCookie(`other=1; ${cookie}`)).status).toBe(200);
  expect((await withCookie(cookie.replace('=', '=9'))).status).toBe(401);
  expect((await stranger.send('DELETE', '/api/session')).headers.get('set-cookie')).toMatch(/=;.*1970/);
});

test('foreign Host and Origin headers are refused, even with the token', async () => {
  const { host, port } = new URL(server.url);
  const ask = (headers) => server.bare('GET', '/api/projects', { authorization: `Bearer ${TOKEN}`, ...headers });
  for (const name of ['elsewhere.example', `localhost.elsewhere.example:${port}`, `elsewhere.example@${host}`]) {
    await expectRefused(ask({ host: name }), 403, /host name/);
  }
  for (const origin of ['https://elsewhere.example', 'null', `http://127.0.0.1:${Number(port) - 1}`]) {
    await expectRefused(ask({ origin }), 403, /other origins/);
  }
  const ours = [
    { host: `LOCALHOST:${port}`, origin: `http://localhost:${port}` },
    { host: `[::1]:${port}` },
    { host: 'loadpath.example', origin: 'https://loadpath.example' },
    { host, origin: 'https://loadpath.example' },
  ];
  for (const headers of ours) expect((await ask(headers)).status, headers.host).toBe(200);
});

test('only a server that listens beyond loopback answers to other addresses, and then to no other name', () => {
  const asking = (bound, host) => () =>
    hostGuard({ host: bound, allowedHosts: [] })({ headers: { host } }, {}, () => {});
  expect(asking('127.0.0.1', '192.0.2.7:8420')).toThrow(/host name/);
  expect(asking('0.0.0.0', '192.0.2.7:8420')).not.toThrow();
  expect(asking('0.0.0.0', 'elsewhere.example')).toThrow(/host name/);
});

test('a server or worker that cannot start says why', async () => {
  const refused = async (args, cause) => expectRefusal(await office.loadpath(args).ended(), cause);
  await Promise.all([
    refused(['serve', '--port', '0', '--host', '0.0.0.0'], /needs an access token\. Set LOADPATH_TOKEN/),
    refused(['serve', '--port', new URL(server.url).port], /another program has that port/),
    refused(['worker'], /needs REDIS_URL/),
  ]);
});

test('an upload over the limit gets 413, whether or not it states its length, and leaves nothing', async () => {
  const large = new Blob([Buffer.alloc(2 ** 20 + 1)]);
  const form = new FormData();
  form.append('file', large, 'large.ifc');
  const surveyed = new FormData();
  surveyed.append('file', new Blob(['small']), 'small.ifc');
  surveyed.append('survey', large, 'large.csv');
  const sent = [
    ['/api/runs?name=large.ifc', large],
    ['/api/runs?name=large.ifc', large.stream()],
    ['/api/runs/files', form],
    ['/api/runs/files', surveyed],
  ];
  for (const [path, body] of sent) await expectRefused(server.send('POST', path, body), 413, /limit of 1 MB/);
  await expectRefused(server.send('PUT', '/api/projects/large/settings', large), 413, /at most 1 MB/);
  await expectRefused(server.send('GET', '/api/projects/large/runs'), 404, /no project/);
  expect(scratchIsEmpty()).toBe(true);
});

test('an upload is on disk as it arrives, and one that breaks off leaves nothing', async () => {
  const headers = { authorization: `Bearer ${TOKEN}` };
  const sending = request(`${server.url}/api/runs?name=broken.ifc`, { method: 'POST', headers });
  sending.write(FRAME);
  const stored = await until(() => office.storedFiles().find((name) => name.startsWith('scratch')));
  await until(() => readFileSync(join(office.data, stored), 'utf8') === FRAME);
  await once(sending.destroy(), 'error');
  await until(scratchIsEmpty);
  await expectRefused(server.send('GET', '/api/projects/broken/runs'), 404, /no project/);
});

test('a run is stopped at the memory limit', async () => {
  office.set('grow');
  const run = await server.finished(await server.upload('hungry.ifc'));
  expect(run).toMatchObject({ status: 'failed', attempts: 1, error: expect.stringMatching(/memory limit of 900 MB/) });
});

test('a full queue answers 429, and takes runs again once there is room', async () => {
  await until(() => readdirSync(join(office.data, 'queue')).length === 0);
  office.set('hold');
  const answers = await Promise.all(
    Array.from({ length: 6 }, () => server.send('POST', '/api/runs?name=a.ifc', FRAME)),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([202, 202, 202, 429, 429, 429]);
  expect(answers.find(({ status }) => status === 429).headers.get('retry-after')).toMatch(/^\d+$/);
  const [{ environment }] = await office.held();
  expect(await until(environment)).not.toContain(TOKEN);
  office.release();
  for (const answer of answers.filter(({ ok }) => ok)) await server.done((await answer.json()).id);
  await server.done(await server.upload('a.ifc'));
});

test('the calculators are listed, and one answers as it does by itself', async () => {
  const { calculators } = calculatorListSchema.parse(await server.get('/api/calculators'));
  expect(calculators.map(({ name }) => name)).toEqual(CALCULATORS.map(({ name }) => name));
  const { example } = calculators.find(({ name }) => name === 'concrete-beam');
  const beam = CALCULATORS.find(({ name }) => name === 'concrete-beam');
  const expected = JSON.parse(JSON.stringify(await beam.run(beam.schema.parse(example))));
  expect(await (await server.send('POST', '/api/calculators/concrete-beam', example)).json()).toEqual(expected);
  await expectRefused(server.send('POST', '/api/calculators/concrete-beam', { ...example, colour: 1 }), 400, /colour/);
});

test("the settings' schema gives each default and unit", async () => {
  const { properties } = await server.get('/api/settings/schema');
  expect(properties.ground.properties.allowablePressure).toMatchObject({ default: 200, 'x-unit': 'kPa' });
});

test('the token is in no log and no stored file, wherever a client puts it', async () => {
  await stranger.send('GET', `/api/${TOKEN}?token=${TOKEN}`);
  await expectRefused(stranger.send('POST', '/api/session', `{ token: ${TOKEN} }`), 400, /not valid JSON\.$/);
  await until(() => office.logged('request').some(({ path }) => path === '/api/[secret]'));
  expect(office.everythingWritten()).not.toContain(TOKEN);
});

test('requests that come too fast are refused, and strangers do not use up the share of the token', async () => {
  const limited = await openOffice(onTestFinished).serve(['--rate-limit', '2'], { LOADPATH_TOKEN: TOKEN });
  const ask = () => clientOf(limited.url).send('GET', '/api/server');
  expect([(await ask()).status, (await ask()).status]).toEqual([200, 200]);
  const refused = await ask();
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  await expectRefused(refused, 429, /More than 2 requests.*--rate-limit/);
  await limited.get('/api/calculators');
});
