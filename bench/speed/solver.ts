import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { assembleProblem, type Timing, timeCholmod, timeSolver } from '../processes.js';
import { atMost, type Bench, fastest, inGigabytes, inSeconds, type Row, race } from './row.js';

const ORDERINGS = ['amd', 'metis', 'nesdis'];

function problemIn(folder: string, orientation: string): string {
  const own = join(folder, orientation);
  if (!existsSync(own)) {
    mkdirSync(own);
    assembleProblem(own, orientation);
  }
  return own;
}

const orderings = new Map<string, string>();

/** Times CHOLMOD on a matrix, with the ordering that is fastest on it. */
export function cholmodOn(folder: string, orientation: string): () => Timing {
  const problem = problemIn(folder, orientation);
  const trial = (ordering: string) => ({ ...timeCholmod(problem, ordering), ordering });
  const ordering = orderings.get(problem) ?? fastest(ORDERINGS.map(trial)).ordering;
  orderings.set(problem, ordering);
  return () => timeCholmod(problem, ordering);
}

function describe({ name, order, factor, solve, peakBytes, residual, work }: Timing): string {
  const times = `order ${inSeconds(order)}, factor ${inSeconds(factor)}, solve ${inSeconds(solve)}`;
  return `  ${name}: ${times}; ${inGigabytes(peakBytes)}; residual ${residual.toExponential(1)}; ${work}`;
}

export async function solverRows({ folder, rounds }: Bench): Promise<Row[]> {
  const rows: Row[] = [];
  for (const orientation of ['coupled', 'level']) {
    const problem = problemIn(folder, orientation);
    const ours = [2, 1].map((threads) => () => timeSolver(problem, threads));
    const [cholmod, two, one] = await race(rounds, [cholmodOn(folder, orientation), ...ours]);
    console.error([`The ${orientation} matrix`, ...[cholmod, two, one].map(describe)].join('\n'));
    const row = (threads: string, { total }: Timing, limit: number): Row => {
      const figures = `${inSeconds(total)} over ${inSeconds(cholmod.total)}`;
      return atMost(`Solver over CHOLMOD, ${orientation}, ${threads}`, total / cholmod.total, limit, figures);
    };
    rows.push(row('two threads', two, 1), row('one thread', one, 1.5));
  }
  return rows;
}
