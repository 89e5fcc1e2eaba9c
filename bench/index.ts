// Prints the table of speed targets. The flags are in docs/benchmarks.md.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { alignColumns } from '../app/cli/calc-text.js';
import { missingTool, type Peer } from './processes.js';
import { checkRows, largeRows, tenfoldRows } from './speed/checks.js';
import { kernelRows } from './speed/kernel.js';
import { openSeesRows } from './speed/opensees.js';
import { rerunRows } from './speed/rerun.js';
import type { Bench, FrameSize, Row } from './speed/row.js';
import { solverRows } from './speed/solver.js';
import { startUpRows } from './speed/start-up.js';

const EXAMPLE = 'examples/office.ifc';

const GROUPS: Readonly<Record<string, { measure: (bench: Bench) => Promise<Row[]>; peer?: Peer }>> = {
  start: { measure: startUpRows },
  solver: { measure: solverRows, peer: 'CHOLMOD' },
  kernel: { measure: kernelRows },
  check: { measure: checkRows, peer: 'CHOLMOD' },
  tenfold: { measure: tenfoldRows },
  rerun: { measure: rerunRows },
  opensees: { measure: openSeesRows, peer: 'OpenSees' },
  large: { measure: largeRows },
};
const NAMES = Object.keys(GROUPS);

function groupNames(text: string): string[] {
  if (text.split(',').every((name) => NAMES.includes(name))) return text.split(',');
  throw new InvalidArgumentError(`The rows are ${NAMES.join(', ')}.`);
}

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

function frameSize(text: string): FrameSize {
  if (!/^\d+x\d+x\d+$/.test(text)) throw new InvalidArgumentError('Give storeys and bays each way, as in 4x3x3.');
  const [storeys, baysX, baysY] = text.split('x').map(count);
  return [storeys, baysX, baysY];
}

const command = new Command('npm run bench --')
  .argument('[files...]', 'the IFC files of the row "check"', [EXAMPLE])
  .option('--rows <names>', 'which to measure, with commas', groupNames, NAMES)
  .option('--rounds <count>', 'the best of so many runs counts', count, 5)
  .option('--check-rounds <count>', 'the same for "check", "tenfold" and "rerun"', count, 2)
  .option('--rerun <file>', 'the IFC file of the row "rerun"', EXAMPLE)
  .option('--small <size>', 'the smaller frame of "tenfold": storeys and bays each way', frameSize, [2, 3, 3])
  .option('--tenfold <size>', 'its larger frame', frameSize, [10, 5, 4])
  .option('--large <size>', 'the frame of "large"', frameSize, [60, 7, 7])
  .parse();
const { rows: chosen, rounds, checkRounds, rerun: rerunFile, small, tenfold, large } = command.opts();
const [files]: string[][] = command.processedArgs;

const absent = [...files, rerunFile].find((file) => !existsSync(file));
const refusal = absent
  ? `${absent} does not exist.`
  : missingTool(chosen.flatMap((name: string) => GROUPS[name].peer ?? []));
if (refusal) command.error(refusal, { exitCode: 2 });

const cells = ({ measure, value, target, isMet, figures }: Row): string[] => [
  measure,
  value.toFixed(2),
  target,
  isMet ? 'met' : 'MISSED',
  figures,
];

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}, Node ${process.version}`;
const folder = mkdtempSync(join(tmpdir(), 'loadpath-bench-'));
const table = [['Measure', 'Value', 'Target', '', 'From']];
try {
  for (const name of chosen) {
    console.error(`[${process.uptime().toFixed(0)} s] ${name}`);
    const bench = { folder, rounds, checkRounds, files, rerunFile, frames: { small, tenfold, large } };
    const lines = await GROUPS[name].measure(bench).then(
      (rows) => rows.map(cells),
      (error: Error) => {
        process.exitCode = 1;
        return [[name, '', '', 'FAILED', error.message]];
      },
    );
    // At once as well, so that a run which is cut short has not been in vain.
    console.error(alignColumns(lines).join('\n'));
    table.push(...lines);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
console.log(['', machine, ...alignColumns(table)].join('\n'));
