import type { Logger } from 'pino';
import type { JobOptions } from '../options.js';
import type { DataFolder } from '../store/data-folder.js';
import { isUnfinished } from '../store/runs.js';
import { type RunQueue, waitingRuns } from './queue.js';
import { repeat } from './repeat.js';
import { Runner } from './runner.js';

const LOOK_MS = 1000;

/** The server works on the runs itself. */
export function localQueue(data: DataFolder, options: JobOptions, log: Logger): RunQueue {
  const runner = new Runner(data, options, log);
  const inHand = new Set<string>();

  const work = async (id: string): Promise<void> => {
    inHand.add(id);
    await runner.work(id);
    const isLeft = await isUnfinished(data, id).catch(() => true);
    inHand.delete(id);
    // A run that could not be ended, as on a read-only disk, waits for the next turn, so that nothing spins.
    if (!isLeft) looking.wake();
  };
  const fill = async (): Promise<void> => {
    if (inHand.size >= options.jobs) return;
    for await (const { id } of waitingRuns(data)) {
      if (!inHand.has(id)) void work(id);
      if (inHand.size >= options.jobs) return;
    }
  };
  const looking = repeat(fill, LOOK_MS, log);

  return {
    wake: looking.wake,
    isRedisUp: () => null,
    close: () => {
      looking.stop();
      return runner.close();
    },
  };
}
