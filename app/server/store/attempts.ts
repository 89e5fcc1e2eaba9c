// An attempt is one process's lease on a run. Only one process can take each number.
import { stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { ownerIsDead, THIS_PROCESS } from '../../owner.js';
import { type DataFolder, place } from './data-folder.js';
import { exists, namesIn, orRecordError, RecordError, readRecord, unlessMissing, writeRecord } from './records.js';
import { isUnfinished, runFolder } from './runs.js';

/** A holder that has been silent for so long is taken for dead. */
export const LEASE_MS = 15_000;

const attemptRecord = z.object({
  owner: z.string(),
  stages: z.array(z.string()),
  /** How far the last of them has come, in words. */
  progress: z.string().optional(),
  /** How many earlier attempts died without giving the run back. */
  deaths: z.int(),
  released: z.boolean(),
});

type AttemptRecord = z.infer<typeof attemptRecord>;

interface LastAttempt {
  /** 0 before the first. */
  readonly number: number;
  readonly isAlive: boolean;
  readonly stages: readonly string[];
  readonly progress?: string;
  /** With this attempt, if it has died. */
  readonly deaths: number;
}

const recordPath = (data: DataFolder, id: string, number: number): string =>
  join(runFolder(data, id), `attempt-${number}`, 'attempt.json');

export async function lastAttempt(data: DataFolder, id: string): Promise<LastAttempt> {
  const names = await namesIn(runFolder(data, id));
  const number = Math.max(0, ...names.map((name) => Number(/^attempt-(\d+)$/.exec(name)?.[1] ?? 0)));
  if (number === 0) return { number, isAlive: false, stages: [], deaths: 0 };
  const path = recordPath(data, id, number);
  const record = await orRecordError(readRecord(path, attemptRecord, `an attempt at run ${id}`));
  if (record instanceof RecordError && record.isLater) throw record;
  if (!record || record instanceof RecordError) return { number, isAlive: false, stages: [], deaths: number };
  const renewed = (await unlessMissing(stat(path)))?.mtimeMs ?? 0;
  const hasDied = !record.released && (ownerIsDead(record.owner) || Date.now() - renewed > LEASE_MS);
  return {
    number,
    isAlive: !record.released && !hasDied,
    stages: record.stages,
    progress: record.progress,
    deaths: record.deaths + Number(hasDied),
  };
}

export class Attempt {
  private writing: Promise<void> = Promise.resolve();

  private constructor(
    private readonly data: DataFolder,
    private readonly id: string,
    readonly number: number,
    private record: AttemptRecord,
  ) {}

  /** Undefined if another process was quicker. */
  static async after(last: LastAttempt, data: DataFolder, id: string): Promise<Attempt | undefined> {
    const record = { owner: THIS_PROCESS, stages: [], deaths: last.deaths, released: false };
    const number = last.number + 1;
    const isTaken = await data.withScratch(async (scratch) => {
      await writeRecord(join(scratch, 'attempt.json'), record);
      return place(scratch, dirname(recordPath(data, id, number)));
    });
    return isTaken ? new Attempt(data, id, number, record) : undefined;
  }

  /** False once the run is cancelled, deleted, or taken over. */
  async renew(): Promise<boolean> {
    const { data, id, number } = this;
    const now = new Date();
    await unlessMissing(utimes(recordPath(data, id, number), now, now));
    return (await isUnfinished(data, id)) && !(await exists(recordPath(data, id, number + 1)));
  }

  begin(stage: string): Promise<void> {
    const { stages } = this.record;
    // The first stage comes again when the run starts over in a fresh process.
    return this.update({ stages: stage === stages[0] ? [stage] : [...stages, stage], progress: undefined });
  }

  advance(progress: string): Promise<void> {
    return this.update({ progress });
  }

  /** Waits until every stage is on record. */
  settle(): Promise<void> {
    return this.writing;
  }

  /** Gives the run back to the queue at once. */
  release({ died }: { readonly died: boolean }): Promise<void> {
    return this.update({ released: true, deaths: this.record.deaths + Number(died) });
  }

  private update(change: Partial<AttemptRecord>): Promise<void> {
    const record = { ...this.record, ...change };
    this.record = record;
    const written = this.writing.then(() =>
      this.data.replaceRecord(recordPath(this.data, this.id, this.number), record),
    );
    this.writing = written.catch(() => {});
    return written;
  }
}
