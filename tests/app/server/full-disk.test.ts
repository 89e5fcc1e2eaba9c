import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../program.js';
import { expectRefused, FRAME, until } from './client.js';
import { openOffice } from './office.js';

const SETTINGS = 'loads: { actions: gravity }\ndetailing: { bars: chosen }\n';

test('a full disk is named to the client at every step, and stored runs stay whole', async () => {
  const office = openOffice();
  const flag = join(office.folder, 'full');
  const fill = (room: 'all' | number) => writeFileSync(flag, String(room));
  const env = { NODE_OPTIONS: `--import ${new URL('../full-disk.mjs', import.meta.url)}`, LOADPATH_TEST_FULL: flag };
  const server = await office.serve(['--jobs', '1'], env);
  await server.send('PUT', '/api/projects/a/settings', SETTINGS);
  const { id, files } = await server.done(await server.upload('a.ifc'));
  const [key] = id.split('-');
  const stored = () => filesIn(join(office.data, 'projects', key, 'runs', id));
  await until(() => !Object.keys(stored()).some((path) => path.includes('if-disk-full')));
  const before = stored();
  const isFull = { status: 'failed', error: expect.stringContaining('disk is full'), files: [] };

  // There is room for the records, but not for the outputs.
  fill(100_000);
  const cramped = await server.finished(await server.upload('a.ifc'));
  expect(cramped).toMatchObject({ ...isFull, error: 'The outputs cannot be stored: the disk is full.' });

  // It fills to the last byte while one run is solved and another waits.
  rmSync(flag);
  office.set('hold');
  const caught = [await server.upload('a.ifc'), await server.upload('a.ifc')];
  await office.held();
  fill('all');
  office.release();
  for (const own of caught) expect(await server.finished(own)).toMatchObject(isFull);

  await expectRefused(server.send('POST', '/api/runs?name=a.ifc', FRAME), 507, /disk is full/);
  await expectRefused(server.send('POST', `/api/runs/${id}/rerun`), 507, /disk is full/);
  await expectRefused(server.send('PUT', '/api/projects/a/settings', 'loads: { imposed: 5 }'), 507, /disk is full/);
  await server.kill();

  const again = await office.serve([], env);
  expect(await again.status(id)).toMatchObject({ status: 'done', files });
  expect((await again.get('/api/projects/a/settings')).loads).toEqual({ actions: 'gravity' });
  expect((await again.send('DELETE', `/api/runs/${cramped.id}`)).status).toBe(204);
  expect(stored()).toEqual(before);
  await until(() => ['queue', 'scratch'].every((area) => readdirSync(join(office.data, area)).length === 0));
});
