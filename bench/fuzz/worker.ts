// Tries the cases of each target that it is sent. It is a process of its own, since a case may hang or fill the heap.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/model/input-error.js';
import { drawsOf, pick } from './mutations.js';
import { TARGETS, type Target } from './targets.js';

export interface Order {
  readonly name: string;
  readonly seed: number;
  readonly firstCase: number;
  /** Of CPU. */
  readonly seconds: number;
  /** Files that stand in for the target's own samples. */
  readonly files: readonly string[];
  /** For the finds, and for the input that is being tried, as `trying`. */
  readonly folder: string;
}

export type Report =
  | { readonly kind: 'ready'; readonly names: readonly string[] }
  | { readonly kind: 'tried'; readonly refused: boolean; readonly seconds: number; readonly fault?: string }
  | { readonly kind: 'done' };

/** Of CPU, for an input of a few hundred kilobytes at most. A sound one may take three. */
const SLOW_SECONDS = 5;

const report = (message: Report): Promise<unknown> => new Promise((sent) => process.send?.(message, sent));
const cpuSeconds = (): number => process.cpuUsage().user / 1e6;

function inputOf({ samples, mutations }: Target, ...words: readonly (string | number)[]): string {
  const draw = drawsOf(...words);
  let text = pick(samples, draw);
  for (let left = pick([1, 1, 2, 3], draw); left > 0; left--) text = pick(mutations, draw)(text, draw);
  return text;
}

async function tried({ read }: Target, input: string): Promise<Extract<Report, { kind: 'tried' }>> {
  const start = cpuSeconds();
  let error: unknown;
  try {
    await read(input);
  } catch (thrown) {
    error = thrown;
  }
  const [seconds, refused] = [cpuSeconds() - start, error instanceof InputError];
  const crash = error === undefined || refused ? undefined : String(Object(error).stack ?? error);
  const slow = seconds > SLOW_SECONDS ? `slow: ${seconds.toFixed(0)} s` : undefined;
  return { kind: 'tried', refused, seconds, fault: crash ?? slow };
}

process.on('message', async ({ name, seed, firstCase, seconds, files, folder }: Order) => {
  const own = await TARGETS[name]();
  const target = files.length > 0 ? { ...own, samples: files.map((file) => readFileSync(file, 'latin1')) } : own;
  // A sample that is refused as it stands would test little. This also warms the reader up.
  await target.read(target.samples[0]);
  const end = cpuSeconds() + seconds;
  for (let number = firstCase; cpuSeconds() < end; number++) {
    const input = inputOf(target, name, seed, number);
    writeFileSync(join(folder, 'trying'), input);
    const outcome = await tried(target, input);
    if (outcome.fault) writeFileSync(join(folder, `${name}-${number}`), input);
    await report(outcome);
  }
  await report({ kind: 'done' });
});
await report({ kind: 'ready', names: Object.keys(TARGETS) });
