import type { RunList, RunStatus } from '../../../src/model/server-api.js';
import { HttpError } from '../http-error.js';
import { lastAttempt } from './attempts.js';
import type { DataFolder } from './data-folder.js';
import { exists, RecordError } from './records.js';
import { type Outcome, type RunRequest, readOutcome, readRequest, runFolder, runsOfSameProject } from './runs.js';

function statusWord(outcome: Outcome | undefined, isAlive: boolean): RunStatus['status'] {
  if (outcome) return outcome.end === 'done' ? 'done' : 'failed';
  return isAlive ? 'running' : 'queued';
}

export async function runStatus(data: DataFolder, id: string): Promise<RunStatus> {
  const { project, sources, measurements, push, createdAt, settings } = await readRequest(data, id);
  const outcome = await readOutcome(data, id);
  const attempt = await lastAttempt(data, id);
  const status = statusWord(outcome, attempt.isAlive);
  const previous = outcome?.previous ?? null;
  return {
    id,
    project,
    status,
    cancelled: outcome?.end === 'cancelled',
    error: outcome?.error ?? null,
    stage: status === 'running' ? (attempt.stages.at(-1) ?? null) : null,
    progress: (status === 'running' && attempt.progress) || null,
    stages: status === 'queued' ? [] : [...attempt.stages],
    attempts: attempt.number,
    sources,
    measurements,
    push,
    pushed: outcome?.pushed ?? [],
    pushError: outcome?.pushError ?? null,
    createdAt,
    finishedAt: outcome?.finishedAt ?? null,
    settings: settings.value,
    summary: outcome?.summary ?? null,
    previous: previous !== null && (await exists(runFolder(data, previous))) ? previous : null,
    files: outcome?.files ?? [],
  };
}

/** The newest first. A run that is deleted meanwhile is left out. */
export async function listRuns(data: DataFolder, ids: readonly string[]): Promise<RunList> {
  const list: RunList = { runs: [], unreadable: [] };
  for (const id of ids) {
    try {
      list.runs.push(await runStatus(data, id));
    } catch (error) {
      if (error instanceof RecordError) list.unreadable.push(error.message);
      else if (!(error instanceof HttpError)) throw error;
    }
  }
  list.runs.sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  return list;
}

/** The run that this one repeats if that is done, or else the project's latest earlier run that is. */
export async function runToCompareWith(data: DataFolder, id: string, request: RunRequest): Promise<string | null> {
  const { runs } = await listRuns(data, await runsOfSameProject(data, id));
  const earlier = runs.filter(({ status, createdAt }) => status === 'done' && createdAt <= request.createdAt);
  return (earlier.find((run) => run.id === request.rerunOf) ?? earlier.at(0))?.id ?? null;
}
