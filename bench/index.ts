// Usage: npm run bench [-- FILE.ifc ...]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { officeBuilding } from '../examples/generator/office.js';
import { writeIfc } from '../examples/generator/write-ifc.js';
import { assembleProblem, missingTool, type Timing, timeCheck, timeCholmod, timeSolver } from './processes.js';

const ROUNDS = 5;
const ORDERING_ROUNDS = 2;
const OFFICE_STOREYS = [4, 12];
const CHOLMOD_ORDERINGS = ['amd', 'metis', 'nesdis'];

function fastest<Run extends { total: number }>(runs: readonly Run[]): Run {
  return runs.reduce((best, run) => (run.total < best.total ? run : best));
}

/** The contenders take turns, so that a busy spell of the machine slows them alike. */
function race(count: number, contenders: readonly (() => Timing)[]): Timing[] {
  const rounds = Array.from({ length: count }, () => contenders.map((run) => run()));
  return contenders.map((_, index) => {
    const runs = rounds.map((round) => round[index]);
    return { ...fastest(runs), peakBytes: Math.max(...runs.map((run) => run.peakBytes)) };
  });
}

function printRow(name: string, cells: readonly string[], note = ''): void {
  console.log(`${name.padEnd(21)}${cells.map((cell) => cell.padStart(10)).join('')}  ${note}`.trimEnd());
}

function compareSolvers(folder: string, orientation: string): void {
  const { equations, entries } = assembleProblem(folder, orientation);
  console.log(`\nFlat slabs on columns, ${orientation}: ${equations} equations, ${entries} stored entries`);
  const orderings = CHOLMOD_ORDERINGS.map((ordering) => () => timeCholmod(folder, ordering));
  const trials = race(ORDERING_ROUNDS, orderings);
  const best = trials.indexOf(fastest(trials));
  const [cholmod, ...ours] = race(ROUNDS, [orderings[best], () => timeSolver(folder, 1), () => timeSolver(folder, 2)]);
  const yardstick = cholmod.total;
  const timings = [...trials.with(best, cholmod), ...ours];
  printRow('', ['order s', 'factor s', 'solve s', 'total s', 'ratio', 'peak GB', 'residual']);
  for (const { name, order, factor, solve, total, peakBytes, residual, work } of timings) {
    const figures = [order, factor, solve, total, total / yardstick, peakBytes / 1e9];
    printRow(name, [...figures.map((figure) => figure.toFixed(2)), residual.toExponential(1)], work);
  }
}

function compareCheck(folder: string, file: string): void {
  const rounds = Array.from({ length: ROUNDS }, () => [
    timeCholmod(folder, 'amd'),
    timeCheck(file, join(folder, 'out')),
  ]);
  const [cholmod, check] = [0, 1].map((index) => fastest(rounds.map((round) => round[index])).total);
  console.log(
    `${basename(file)}: ${check.toFixed(2)} s, ${(check / cholmod).toFixed(2)} times ${cholmod.toFixed(2)} s`,
  );
}

function writeOffice(folder: string, storeys: number): string {
  const file = join(folder, `office-${storeys}-storeys.ifc`);
  writeFileSync(file, writeIfc(officeBuilding({ storeys })));
  return file;
}

function benchmark(files: readonly string[]): void {
  const folder = mkdtempSync(join(tmpdir(), 'loadpath-bench-'));
  try {
    console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
    console.log(`Best of ${ROUNDS} fresh processes; CHOLMOD on one thread`);
    for (const name of ['level', 'coupled']) compareSolvers(folder, name);
    console.log('\nWhole checks, in turn with CHOLMOD on the coupled matrix');
    for (const file of [...OFFICE_STOREYS.map((storeys) => writeOffice(folder, storeys)), ...files])
      compareCheck(folder, file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const files = process.argv.slice(2);
const missing = missingTool(files);
if (missing) {
  console.error(missing);
  process.exitCode = 2;
} else {
  benchmark(files);
}
