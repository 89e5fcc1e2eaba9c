// The built server on a free port of this machine, for the length of one piece of work.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { SECRETS } from '../app/server/options.js';
import { type RunStatus, runStatusSchema } from '../src/model/server-api.js';
import { PLAIN_ENVIRONMENT, program } from './processes.js';

export async function ask(url: string, body?: Uint8Array<ArrayBuffer> | string): Promise<unknown> {
  const headers = typeof body === 'string' ? { 'content-type': 'application/json' } : undefined;
  const response = await fetch(url, { method: body ? 'POST' : 'GET', body, headers });
  if (!response.ok) throw new Error(`${url}: ${response.status} ${await response.text()}`);
  return response.json();
}

export async function finished(url: string, id: string, everyMs: number): Promise<RunStatus> {
  for (; ; await sleep(everyMs)) {
    const run = runStatusSchema.parse(await ask(`${url}/api/runs/${id}`));
    if (run.finishedAt !== null) return run;
  }
}

export async function withServer<Value>(data: string, work: (url: string) => Promise<Value>): Promise<Value> {
  const env = Object.fromEntries(Object.entries(PLAIN_ENVIRONMENT).filter(([name]) => !SECRETS.includes(name)));
  const flags = ['--port', '0', '--data', data];
  const server = spawn(process.execPath, [program, 'serve', ...flags], { env, stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(server, 'close');
  try {
    const [said] = await Promise.race([once(server.stdout, 'data'), closed]);
    const url = /http:\S+/.exec(String(said))?.[0];
    if (url === undefined) throw new Error('The server did not start.');
    return await work(url);
  } finally {
    server.kill();
    await closed;
  }
}
