// Whole checks, from the start of Node to its exit, with all loads, checks and outputs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { WrittenBuilding } from '../large-building.js';
import { PLAIN_ENVIRONMENT, program, runScript } from '../processes.js';
import { atMost, type Bench, type FrameSize, inGigabytes, inSeconds, onTerms, type Row, race } from './row.js';
import { cholmodOn } from './solver.js';

const PEAK_MEMORY = fileURLToPath(new URL('./peak-memory.cjs', import.meta.url));
const LARGE = { storeys: 60, elements: 20_000, dof: 1e6, gigabytes: 8, silentSeconds: 60 };
/** mm. */
const LARGE_BAY = '4500';

interface CheckRun {
  readonly total: number;
  /** Of all its processes together. */
  readonly peakBytes: number;
  /** The longest time without a line of progress, and the line before it. */
  readonly silence: { readonly seconds: number; readonly after: string };
  readonly dof: number;
  /** Spent on design and on the bars. */
  readonly designSeconds: number;
}

async function timeWholeCheck(folder: string, model: string, settings?: string): Promise<CheckRun> {
  const own = mkdtempSync(join(folder, 'check-'));
  const [out, peaks] = [join(own, 'out'), join(own, 'peaks')];
  const parameters = [program, 'check', model, '--out', out, ...(settings ? ['--settings', settings] : [])];
  const env = { ...PLAIN_ENVIRONMENT, PEAK_MEMORY_FILE: peaks };
  const lines = [{ at: performance.now(), text: 'the start' }];
  const child = spawn(process.execPath, ['--require', PEAK_MEMORY, ...parameters], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  createInterface(child.stderr).on('line', (text) => lines.push({ at: performance.now(), text }));
  const [status] = await once(child, 'close');
  const end = performance.now();
  if (status !== 0) throw new Error(`The check of ${basename(model)} ended so: ${lines.at(-1)?.text}`);

  const gaps = lines.map(({ at, text }, index) => ({
    seconds: ((lines[index + 1]?.at ?? end) - at) / 1000,
    after: text.replace(/^\[.*?\]\s*/, ''),
  }));
  const peakBytes = readFileSync(peaks, 'utf8')
    .split('\n')
    .reduce((sum, line) => sum + Number(line), 0);
  // A large building's results are longer than a string can be.
  const results = readFileSync(join(out, 'results.json'));
  const at = results.indexOf('"dof":') + '"dof":'.length;
  const timings = JSON.parse(
    /"timings":\s*(\{.*?\})/s.exec(results.toString('latin1', results.length - 1000))?.[1] ?? '',
  );
  rmSync(own, { recursive: true });
  return {
    total: (end - lines[0].at) / 1000,
    peakBytes,
    silence: gaps.reduce((longest, gap) => (gap.seconds > longest.seconds ? gap : longest)),
    dof: Number.parseInt(results.toString('latin1', at, at + 12), 10),
    designSeconds: timings.design + (timings.detailing ?? 0),
  };
}

const writeFrame = (folder: string, size: FrameSize, ...more: string[]): WrittenBuilding =>
  JSON.parse(runScript('speed/write-frame.ts', folder, ...size.map(String), ...more));

export async function checkRows({ folder, checkRounds, files }: Bench): Promise<Row[]> {
  const cholmod = cholmodOn(folder, 'coupled');
  const checks = files.map((file) => () => timeWholeCheck(folder, file));
  // CHOLMOD goes before and after, so that it is never judged by a single run.
  const [before, ...runs] = await race<{ total: number; designSeconds?: number }>(checkRounds, [cholmod, ...checks]);
  const yardstick = Math.min(before.total, cholmod().total);
  return runs.map(({ total, designSeconds = 0 }, index) => {
    const floor = ((total - designSeconds) / yardstick).toFixed(1);
    const figures = `${inSeconds(total)} over ${inSeconds(yardstick)}; ${floor} if design and bars took no time`;
    return atMost(`Check of ${basename(files[index], '.ifc')} over CHOLMOD`, total / yardstick, 10, figures);
  });
}

export async function tenfoldRows({ folder, checkRounds, frames }: Bench): Promise<Row[]> {
  const buildings = [frames.small, frames.tenfold].map((size) => writeFrame(folder, size));
  const [small, large] = await race(
    checkRounds,
    buildings.map(
      ({ model, settings }) =>
        () =>
          timeWholeCheck(folder, model, settings),
    ),
  );
  const [few, many] = buildings.map(({ elements }) => elements);
  const lack = many < 10 * few && 'that is under ten times the elements';
  const row = (what: string, [less, more]: number[], show: (value: number) => string): Row => {
    const figures = `${show(more)} for ${many} elements over ${show(less)} for ${few}`;
    return onTerms(atMost(`Ten times the elements: ${what}`, more / less, 12, figures), lack);
  };
  return [
    row('time', [small.total, large.total], inSeconds),
    row('peak memory', [small.peakBytes, large.peakBytes], inGigabytes),
  ];
}

export async function largeRows({ folder, frames }: Bench): Promise<Row[]> {
  const [storeys] = frames.large;
  const { model, settings, elements, structural } = writeFrame(folder, frames.large, LARGE_BAY, 'walls');
  const { total, peakBytes, silence, dof } = await timeWholeCheck(folder, model, settings);
  const isLarge = storeys >= LARGE.storeys && elements >= LARGE.elements && dof >= LARGE.dof;
  const figures = `${elements} elements, ${structural} of them structural, and ${dof} DOF in ${inSeconds(total)}`;
  return [
    atMost(`${storeys} storeys: peak memory, GB`, peakBytes / 1e9, LARGE.gigabytes, figures),
    atMost(`${storeys} storeys: longest silence, s`, silence.seconds, LARGE.silentSeconds, `after "${silence.after}"`),
  ].map((row) => onTerms(row, !isLarge && 'the building is smaller than the target asks'));
}
