import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { factorShare, type Job, type Panels } from './thread.js';

/** Runs a job on this thread and `threads - 1` workers, which start up while `prepare` makes it. */
export async function factorOnThreads(threads: number, prepare: () => Job): Promise<Panels[]> {
  const workers: Worker[] = [];
  try {
    // Without `execArgv` a worker would inherit this process's loaders, and start far more slowly.
    while (workers.length < threads - 1) {
      workers.push(new Worker(new URL('./worker.js', import.meta.url), { execArgv: [] }));
    }
    const job = prepare();
    await Promise.all(workers.map((worker) => once(worker, 'message')));
    for (const [index, worker] of workers.entries()) worker.postMessage({ job, thread: index + 1 });
    const own = factorShare(job, 0);
    const replies = await Promise.all(workers.map((worker) => once(worker, 'message')));
    return [own, ...replies.map(([panels]): Panels => panels)];
  } finally {
    for (const worker of workers) {
      // Only the first failure is reported. A later one without a listener would end the process.
      worker.on('error', () => {});
      worker.unref();
      void worker.terminate();
    }
  }
}
