// A run is a folder: its request, which never changes; its attempts; and at last one outcome.
import { mkdir, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { measurementSchema, sourceSchema, summarySchema } from '../../../src/model/server-api.js';
import { keyOf, randomKey } from '../../owner.js';
import { HttpError } from '../http-error.js';
import { type DataFolder, place } from './data-folder.js';
import { ensureProject } from './projects.js';
import { DISK_FULL, exists, namesIn, RecordError, readRecord, unlessMissing, writeRecord } from './records.js';

const doubtRecord = z.object({
  kind: z.string(),
  message: z.string(),
  cure: z.string().optional(),
  elements: z.array(z.string()).readonly(),
});

const requestRecord = z.object({
  project: z.string(),
  createdAt: z.iso.datetime(),
  /** A file's content is at `inputPath`. The name of a Speckle model is its URL. */
  sources: z.array(sourceSchema).min(1),
  /** Their content is at `measurementPath`. */
  measurements: z.array(measurementSchema).default([]),
  /** The text of a settings file, its content, and what in it may have been misread. */
  settings: z.object({
    text: z.string(),
    value: z.record(z.string(), z.unknown()),
    doubts: z.array(doubtRecord).optional(),
  }),
  push: z.boolean(),
  rerunOf: z.string().nullable(),
});

const outcomeRecord = z.object({
  end: z.enum(['done', 'failed', 'cancelled']),
  finishedAt: z.iso.datetime(),
  error: z.string().nullable().default(null),
  summary: summarySchema.nullable().default(null),
  files: z.array(z.string()).default([]),
  /** The addresses of the Speckle versions that were read, and of what was published. */
  versions: z.array(z.string()).default([]),
  pushed: z.array(z.string()).default([]),
  pushError: z.string().nullable().default(null),
  previous: z.string().nullable().default(null),
});

export type RunRequest = z.infer<typeof requestRecord>;
export type Outcome = z.infer<typeof outcomeRecord>;
export type Ending = Omit<z.input<typeof outcomeRecord>, 'finishedAt'>;

const isRunId = (id: string): boolean => /^[\da-f]{16}-[\da-f]{16}$/.test(id);

/** An id starts with its project's folder, so that no index is needed. A `key` always gives the same id. */
export const newRunId = (project: string, key?: string): string =>
  `${keyOf(project)}-${key === undefined ? randomKey() : keyOf(key)}`;

export const noSuchRun = (): HttpError => new HttpError(404, 'There is no such run. It may have been deleted.');

export function runFolder(data: DataFolder, id: string): string {
  if (!isRunId(id)) throw noSuchRun();
  return data.path('projects', id.split('-')[0], 'runs', id);
}

export const inputPath = (folder: string, index: number): string => join(folder, `source-${index + 1}`);
export const measurementPath = (folder: string, index: number): string => join(folder, `measurement-${index + 1}`);
export const outcomeFolder = (data: DataFolder, id: string): string => join(runFolder(data, id), 'outcome');

export async function readRequest(data: DataFolder, id: string): Promise<RunRequest> {
  const folder = runFolder(data, id);
  const request = await readRecord(join(folder, 'run.json'), requestRecord, `run ${id}`);
  if (request) return request;
  throw (await exists(folder)) ? new RecordError(`The record of run ${id} is missing.`, false) : noSuchRun();
}

export async function readOutcome(data: DataFolder, id: string): Promise<Outcome | undefined> {
  const folder = outcomeFolder(data, id);
  if (!(await exists(folder))) return undefined;
  const outcome = await readRecord(join(folder, 'outcome.json'), outcomeRecord, `the outcome of run ${id}`);
  if (outcome) return outcome;
  throw (await exists(folder)) ? new RecordError(`The outcome of run ${id} is missing.`, false) : noSuchRun();
}

/** An outcome that is written with the run, since a full disk would take none later. */
const SPARE = 'if-disk-full';

const writeSpare = (folder: string, mode?: 'r+'): Promise<void> =>
  writeRecord(
    join(folder, SPARE, 'outcome.json'),
    { end: 'failed', error: `${DISK_FULL} Make room, and run it again.`, finishedAt: new Date().toISOString() },
    mode,
  );

/** Stores and queues a run whose files are in `scratch`. False if a run with that id is there already. */
export async function createRun(data: DataFolder, id: string, request: RunRequest, scratch: string): Promise<boolean> {
  await writeRecord(join(scratch, 'run.json'), request);
  await mkdir(join(scratch, SPARE));
  await writeSpare(scratch);
  await ensureProject(data, request.project);
  // The mark goes first: one without a run is harmless, and a run without one would wait for ever.
  await writeFile(data.path('queue', id), '', { flag: 'a' });
  if (await place(scratch, runFolder(data, id))) return true;
  if (await exists(runFolder(data, id))) return false;
  await unqueue(data, id);
  throw new HttpError(409, `The project "${request.project}" was deleted just now. Send the run again.`);
}

/** Ends a run with the outputs in `scratch`. A run ends once: this is false if it has ended or is deleted. */
export async function endRun(data: DataFolder, id: string, ending: Ending, scratch?: string): Promise<boolean> {
  if (scratch === undefined) return data.withScratch((empty) => endRun(data, id, ending, empty));
  await writeRecord(join(scratch, 'outcome.json'), { ...ending, finishedAt: new Date().toISOString() });
  const isFirst = await place(scratch, outcomeFolder(data, id));
  if (!isFirst) return false;
  await unqueue(data, id);
  await data.discard(join(runFolder(data, id), SPARE));
  return true;
}

/** Fails a run without taking any room. False as well for a run that an earlier version stored. */
export async function endOnFullDisk(data: DataFolder, id: string): Promise<boolean> {
  const folder = runFolder(data, id);
  // The time is put right in place, where the file system can do that.
  await writeSpare(folder, 'r+').catch(() => {});
  const isFirst = await place(join(folder, SPARE), outcomeFolder(data, id));
  if (isFirst) await unqueue(data, id);
  return isFirst;
}

export async function isUnfinished(data: DataFolder, id: string): Promise<boolean> {
  return !(await exists(outcomeFolder(data, id))) && (await exists(runFolder(data, id)));
}

export const unqueue = (data: DataFolder, id: string): Promise<void> => rm(data.path('queue', id), { force: true });

export async function deleteRun(data: DataFolder, id: string): Promise<void> {
  await data.discard(runFolder(data, id));
  await unqueue(data, id);
}

export const runIdsIn = async (project: string): Promise<string[]> =>
  (await namesIn(join(project, 'runs'))).filter(isRunId);

export const runsOfSameProject = (data: DataFolder, id: string): Promise<string[]> =>
  runIdsIn(dirname(dirname(runFolder(data, id))));

export const queuedIds = async (data: DataFolder): Promise<string[]> =>
  (await namesIn(data.path('queue'))).filter(isRunId);

/** How long a mark may wait for its run to be moved into place. */
const PLACING_MS = 60_000;

/** The runs that have not ended, the oldest first. It clears the marks of all others. */
export async function unfinishedRuns(data: DataFolder): Promise<string[]> {
  const marks = await Promise.all(
    (await queuedIds(data)).map(async (id) => {
      const since = (await unlessMissing(stat(data.path('queue', id))))?.mtimeMs ?? Date.now();
      if (await isUnfinished(data, id)) return [{ id, since }];
      const hasEnded = await exists(outcomeFolder(data, id));
      if (hasEnded || Date.now() - since > PLACING_MS) await unqueue(data, id);
      return [];
    }),
  );
  return marks
    .flat()
    .sort((a, b) => a.since - b.since)
    .map(({ id }) => id);
}
