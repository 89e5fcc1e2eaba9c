// The job code of both modes. A queue only says which run to look at; the data folder says whether it is to be done.
import type { Logger } from 'pino';
import { HttpError } from '../http-error.js';
import type { JobOptions } from '../options.js';
import { tokenFor, unlistedServer } from '../speckle-servers.js';
import { Attempt, lastAttempt } from '../store/attempts.js';
import type { DataFolder } from '../store/data-folder.js';
import { isDiskFull, RecordError } from '../store/records.js';
import { runToCompareWith } from '../store/run-status.js';
import {
  type Ending,
  endOnFullDisk,
  endRun,
  inputPath,
  isUnfinished,
  measurementPath,
  type RunRequest,
  readRequest,
  runFolder,
} from '../store/runs.js';
import { repeat } from './repeat.js';
import { TaskPool } from './task-pool.js';
import type { CheckTask } from './tasks.js';

/** So many deaths are taken to be the run's own doing. */
const MOST_DEATHS = 5;
const RENEW_MS = 250;

export class Runner {
  private readonly pool: TaskPool;
  private readonly working = new Map<Promise<void>, AbortController>();
  private isClosed = false;

  constructor(
    private readonly data: DataFolder,
    private readonly options: JobOptions,
    private readonly log: Logger,
  ) {
    this.pool = new TaskPool(options.caps);
  }

  /** Makes one attempt, unless the run has ended or another process has it. It never throws. */
  async work(id: string): Promise<void> {
    if (this.isClosed) return;
    const stop = new AbortController();
    const work = this.claimAndRun(id, stop).catch((error) => this.onError(id, error));
    this.working.set(work, stop);
    await work;
    this.working.delete(work);
  }

  /** Gives the runs in hand back to the queue. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const stop of this.working.values()) stop.abort();
    await Promise.all(this.working.keys());
    await this.pool.close();
  }

  private async onError(id: string, err: unknown): Promise<void> {
    const wasDeleted = err instanceof HttpError;
    if (wasDeleted) return;
    this.log.error({ run: id, err }, 'the run could not be worked on');
    if (isDiskFull(err)) await endOnFullDisk(this.data, id).catch(() => {});
    if (!(err instanceof RecordError) || err.isLater) return;
    await this.end(id, { end: 'failed', error: err.message }).catch(() => {});
  }

  private async end(id: string, ending: Ending, outputs?: string): Promise<void> {
    const isFirst = await endRun(this.data, id, ending, outputs);
    if (isFirst) this.log.info({ run: id, status: ending.end, error: ending.error }, 'run finished');
  }

  private async claimAndRun(id: string, stop: AbortController): Promise<void> {
    const last = await lastAttempt(this.data, id);
    if (last.isAlive || !(await isUnfinished(this.data, id))) return;
    const request = await readRequest(this.data, id);
    if (last.deaths >= MOST_DEATHS) {
      const error = `The run was given up: its process ended ${last.deaths} times before it was done. The machine may be short of memory; the log says more.`;
      return this.end(id, { end: 'failed', error });
    }
    const attempt = await Attempt.after(last, this.data, id);
    if (!attempt) return;
    this.log.info({ run: id, attempt: attempt.number }, 'run started');
    const lease = repeat(async () => void ((await attempt.renew()) || stop.abort()), RENEW_MS, this.log);
    try {
      await this.data.withScratch((out) => this.run(id, request, attempt, out, stop.signal));
    } finally {
      lease.stop();
    }
  }

  private async run(
    id: string,
    request: RunRequest,
    attempt: Attempt,
    out: string,
    signal: AbortSignal,
  ): Promise<void> {
    const urls = request.sources.filter(({ kind }) => kind === 'speckle').map(({ name }) => name);
    // A worker has a list of its own.
    const [refusal] = urls.flatMap((url) => unlistedServer(url, this.options.speckleServers) ?? []);
    if (refusal) return this.end(id, { end: 'failed', error: refusal });

    const task: CheckTask = {
      kind: 'check',
      sources: request.sources.map(({ kind, name }, index) =>
        kind === 'speckle' ? name : { name, path: inputPath(runFolder(this.data, id), index) },
      ),
      measurements: request.measurements.map((file, index) => ({
        ...file,
        path: measurementPath(runFolder(this.data, id), index),
      })),
      settings: request.settings.value,
      settingsDoubts: request.settings.doubts,
      out,
      threads: this.options.threads,
      token: urls.length > 0 ? tokenFor(urls[0], this.options) : null,
      push: request.push,
    };
    const onStage = (stage: string): void =>
      void attempt.begin(stage).catch((err) => this.log.warn({ run: id, err }, 'the stage was not recorded'));
    const onAdvance = (words: string): void =>
      void attempt.advance(words).catch((err) => this.log.warn({ run: id, err }, 'the progress was not recorded'));
    const end = await this.pool.perform(task, { signal, onStage, onAdvance });
    await attempt.settle();

    if (end.kind === 'done') {
      const previous = await runToCompareWith(this.data, id, request);
      return this.end(id, { end: 'done', ...end.value, previous }, out);
    }
    if (end.kind === 'bug' || end.kind === 'died') this.log.error({ run: id, ...end }, 'the attempt broke off');
    if (end.kind === 'stopped' || end.kind === 'died') return attempt.release({ died: end.kind === 'died' });
    return this.end(id, { end: 'failed', error: this.pool.explain(end, 'The run') });
  }
}
