// Solves cut-out floors side by side on worker threads.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { solveCrackingFloor } from '../../engine/nonlinear/cracking-floor.js';
import type { FloorJob, StageResult } from '../../engine/nonlinear/floor-job.js';

export type * from '../../engine/nonlinear/floor-job.js';
export type { Fibre } from '../../engine/nonlinear/layered-bar.js';
export { CRACKED } from '../../engine/nonlinear/layered-section.js';
export type { BentSide, SecantLaw } from '../../engine/nonlinear/secant-bending.js';

/** An error belongs to its own floor. */
type FloorAnswer = readonly StageResult[] | Error;

export const asError = (thrown: unknown): Error => (thrown instanceof Error ? thrown : new Error(String(thrown)));

export function answerTo(job: FloorJob): FloorAnswer {
  try {
    return solveCrackingFloor(job);
  } catch (thrown) {
    return asError(thrown);
  }
}

const inWorker = (job: FloorJob): Promise<FloorAnswer> =>
  new Promise((resolve) => {
    new Worker(new URL('./floor-worker.js', import.meta.url), { workerData: job })
      .once('message', resolve)
      .once('error', (thrown) => resolve(asError(thrown)))
      .once('exit', (status) => resolve(new Error(`its thread ended with status ${status}`)));
  });

/** A worker has no loader for TypeScript, so a run from the sources stays on its own thread. */
const IS_BUILT = import.meta.url.endsWith('.js');

/** Gives a function that solves one job, with no more than `threads` at work at once. */
export function floorSolver(threads = availableParallelism()): (job: FloorJob) => Promise<FloorAnswer> {
  if (!IS_BUILT || threads < 2) return async (job) => answerTo(job);
  const waiting: (() => void)[] = [];
  let idle = threads;
  return async (job) => {
    if (idle > 0) idle--;
    else await new Promise<void>((start) => waiting.push(start));
    const answer = await inWorker(job);
    const next = waiting.shift();
    if (next) next();
    else idle++;
    return answer;
  };
}
