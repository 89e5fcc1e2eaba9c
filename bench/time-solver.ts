// Usage: time-solver.ts FOLDER THREADS
import { factorize } from '../src/engine/solver/factorize.js';
import type { SymmetricMatrix } from '../src/engine/solver/matrix.js';
import { readProblem } from './matrix-files.js';
import type { Timing } from './processes.js';

/** ‖b − A x‖ / ‖b‖. */
function relativeResidual(matrix: SymmetricMatrix, solution: Float64Array, load: Float64Array): number {
  const { size, columnStart, rows, values } = matrix;
  const residual = load.slice();
  for (let column = 0; column < size; column++) {
    for (let entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
      residual[rows[entry]] -= values[entry] * solution[column];
      if (rows[entry] !== column) residual[column] -= values[entry] * solution[rows[entry]];
    }
  }
  const norm = (vector: Float64Array): number => Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
  return norm(residual) / norm(load);
}

const { matrix, load } = readProblem(process.argv[2]);
const solution = load.slice();
const started = performance.now();
const factor = await factorize(matrix, { threads: Number(process.argv[3]) });
const factored = performance.now();
factor.solve(solution, 1);
const solved = performance.now();

const { seconds, entries, flops, threads } = factor.statistics;
const timing: Timing = {
  name: `Loadpath, ${threads} thread${threads === 1 ? '' : 's'}`,
  ...seconds,
  solve: (solved - factored) / 1000,
  total: (solved - started) / 1000,
  peakBytes: process.resourceUsage().maxRSS * 1024,
  residual: relativeResidual(matrix, solution, load),
  work: `${(entries / 1e6).toFixed(1)} million entries, ${(flops / 1e9).toFixed(1)} Gflop`,
};
console.log(JSON.stringify(timing));
