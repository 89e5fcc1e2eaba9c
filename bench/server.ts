// Usage: npm run bench:server [-- --uploads N FILE.ifc]
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { acceptedSchema, type RunStatus } from '../src/model/server-api.js';
import { program, timeProcess } from './processes.js';
import { ask, finished, withServer } from './served.js';

const HEALTH_MS = 50;
const IDLE_SAMPLES = 40;
const STATUS_MS = 500;

/** Sorted, in ms. A request that fails ends the benchmark. */
async function healthTimes(url: string, isOver: (count: number) => boolean): Promise<number[]> {
  const times: number[] = [];
  while (!isOver(times.length)) {
    const start = performance.now();
    await ask(`${url}/healthz`);
    times.push(performance.now() - start);
    await sleep(HEALTH_MS);
  }
  return times.sort((a, b) => a - b);
}

function spread(times: readonly number[]): string {
  const at = (share: number): string => times[Math.ceil(share * times.length) - 1].toFixed(1);
  return `${times.length} answers; median ${at(0.5)} ms, 99% within ${at(0.99)} ms, slowest ${at(1)} ms`;
}

async function crowd(url: string, file: string, uploads: number, alone: number): Promise<void> {
  const idle = await healthTimes(url, (count) => count >= IDLE_SAMPLES);
  const bytes = readFileSync(file);
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  let isOver = false;
  const busy = healthTimes(url, () => isOver);
  const address = `${url}/api/runs?${new URLSearchParams({ name: basename(file) })}`;
  const answers = await Promise.all(Array.from({ length: uploads }, () => ask(address, bytes)));
  console.log(`Accepted           ${uploads} in ${seconds().toFixed(2)} s`);

  const runs: RunStatus[] = [];
  for (const answer of answers) runs.push(await finished(url, acceptedSchema.parse(answer).id, STATUS_MS));
  const total = seconds();
  isOver = true;
  const done = runs.filter(({ status, attempts }) => status === 'done' && attempts === 1).length;
  console.log(`Done, once each    ${done} in ${total.toFixed(1)} s`);
  console.log(`Against commands   ${(total / (uploads * alone)).toFixed(2)} of ${uploads} × ${alone.toFixed(1)} s`);
  console.log(`/healthz, idle     ${spread(idle)}`);
  console.log(`/healthz, loaded   ${spread(await busy)}`);
  if (done < uploads) process.exitCode = 1;
}

const { values, positionals } = parseArgs({ options: { uploads: { type: 'string' } }, allowPositionals: true });
const [file = 'examples/office.ifc'] = positionals;
const uploads = Number(values.uploads ?? 50);
if (!Number.isInteger(uploads) || uploads < 1) throw new Error('--uploads takes a whole number above 0.');

console.log(`${basename(file)} on ${availableParallelism()} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
const folder = mkdtempSync(join(tmpdir(), 'loadpath-bench-'));
try {
  const { total } = timeProcess(process.execPath, [program, 'check', file, '--out', join(folder, 'out')]);
  await withServer(join(folder, 'data'), (url) => crowd(url, file, uploads, total));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
