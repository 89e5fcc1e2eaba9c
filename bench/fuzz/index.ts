// Gives the readers damaged input, and lists each crash, hang and slow case. A seed and a case's number fix its input.
// Usage: npm run bench:fuzz -- [--seconds EACH] [--seed N] [--target NAME]… [--sample FILE]…
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Order, Report } from './worker.js';

const HANG_SECONDS = 60;
const HEAP_MEGABYTES = 1000;

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '10' },
    seed: { type: 'string', default: '1' },
    target: { type: 'string', multiple: true },
    sample: { type: 'string', multiple: true, default: [] },
  },
});
const folder = mkdtempSync(join(tmpdir(), 'loadpath-fuzz-'));
const files = values.sample.map((path) => resolve(process.env.INIT_CWD ?? '.', path));

async function started(): Promise<{ worker: ChildProcess; names: readonly string[] }> {
  const execArgv = [...process.execArgv, `--max-old-space-size=${HEAP_MEGABYTES}`];
  const worker = fork(new URL('./worker.ts', import.meta.url), { execArgv });
  const [{ names }] = await once(worker, 'message');
  return { worker, names };
}

/** Resolves with why the worker ended, if it did. */
function follow(worker: ChildProcess, order: Order, onReport: (report: Report) => void): Promise<string | undefined> {
  const patience = setTimeout(() => worker.kill('SIGKILL'), 1000 * HANG_SECONDS);
  return new Promise<string | undefined>((end) => {
    worker.once('exit', (status, signal) => end(worker.killed ? 'hang' : `the process ended: ${signal ?? status}`));
    worker.on('message', (report: Report) => {
      patience.refresh();
      if (report.kind === 'done') end(undefined);
      else onReport(report);
    });
    worker.send(order);
  }).finally(() => {
    clearTimeout(patience);
    worker.removeAllListeners('exit').removeAllListeners('message');
  });
}

let { worker, names } = await started();
const unknown = values.target?.find((name) => !names.includes(name));
if (unknown) console.error(`There is no target "${unknown}". The targets are ${names.join(', ')}.`);

const kinds = new Set<string>();
let total = 0;
for (const name of unknown ? [] : (values.target ?? names)) {
  const tally = { cases: 0, refused: 0, finds: 0, slowest: 0 };
  const note = (fault: string): void => {
    tally.finds++;
    const lines = fault.split('\n');
    const place = lines.find((line) => /^\s+at .*\.ts:/.test(line))?.trim() ?? '';
    const kind = `${name} ${place || lines[0]}`;
    if (!kinds.has(kind))
      console.log(`  ${join(folder, `${name}-${tally.cases}`)}: ${lines[0].slice(0, 200)} ${place}`);
    kinds.add(kind);
  };
  for (let left = Number(values.seconds); left > 0; ) {
    const order = { name, seed: Number(values.seed), firstCase: tally.cases, seconds: left, files, folder };
    const ending = await follow(worker, order, (report) => {
      if (report.kind !== 'tried') return;
      if (report.fault) note(report.fault);
      tally.cases++;
      tally.refused += Number(report.refused);
      tally.slowest = Math.max(tally.slowest, report.seconds);
      left -= report.seconds;
    });
    if (!ending) break;
    note(ending);
    renameSync(join(folder, 'trying'), join(folder, `${name}-${tally.cases++}`));
    left -= HANG_SECONDS;
    ({ worker } = await started());
  }
  const { cases, refused, finds, slowest } = tally;
  console.log(`${name}: ${cases} cases, ${refused} refused, ${finds} finds; the slowest took ${slowest.toFixed(2)} s`);
  total += cases;
}
worker.kill();
console.log(`All: ${total} cases, ${kinds.size} kinds of find`);
rmSync(kinds.size > 0 ? join(folder, 'trying') : folder, { recursive: true, force: true });
process.exitCode = unknown ? 2 : Number(kinds.size > 0);
