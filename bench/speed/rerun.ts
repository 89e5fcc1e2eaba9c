// A model's first run in a new server, and then the same model with one setting changed.
import { mkdtempSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Results } from '../../src/model/results.js';
import { acceptedSchema } from '../../src/model/server-api.js';
import { ask, finished, withServer } from '../served.js';
import { atMost, type Bench, fastest, inSeconds, type Row } from './row.js';

const STATUS_MS = 200;
const CHANGES = { loads: 'loads: { imposed: 3.5 }', code: 'code: as3600' };

interface ServedRun {
  readonly id: string;
  /** From its acceptance to its end, by the server's clock. */
  readonly total: number;
}

async function timeRun(url: string, name: string, route: string, body: Parameters<typeof ask>[1]): Promise<ServedRun> {
  const { id } = acceptedSchema.parse(await ask(`${url}${route}`, body));
  const { status, error, createdAt, finishedAt } = await finished(url, id, STATUS_MS);
  if (status !== 'done' || finishedAt === null) throw new Error(`The run in the server failed: ${error}`);
  const { timings } = (await ask(`${url}/api/runs/${id}/results`)) as Results;
  const stages = Object.entries(timings).map(([stage, seconds]) => `${stage} ${inSeconds(seconds)}`);
  console.error(`  ${name}: ${stages.join(', ')}`);
  return { id, total: (Date.parse(finishedAt) - Date.parse(createdAt)) / 1000 };
}

async function firstAndReruns(url: string, file: string): Promise<ServedRun[]> {
  const upload = `/api/runs?${new URLSearchParams({ name: basename(file) })}`;
  const runs = [await timeRun(url, 'first run', upload, readFileSync(file))];
  for (const [name, settings] of Object.entries(CHANGES)) {
    runs.push(await timeRun(url, `other ${name}`, `/api/runs/${runs[0].id}/rerun`, JSON.stringify({ settings })));
  }
  return runs;
}

export async function rerunRows({ folder, checkRounds, rerunFile }: Bench): Promise<Row[]> {
  const rounds: ServedRun[][] = [];
  while (rounds.length < checkRounds) {
    rounds.push(await withServer(mkdtempSync(join(folder, 'data-')), (url) => firstAndReruns(url, rerunFile)));
  }
  const [first, ...reruns] = rounds[0].map((_, index) => fastest(rounds.map((round) => round[index])).total);
  return Object.keys(CHANGES).map((name, index) => {
    const figures = `${inSeconds(reruns[index])} over ${inSeconds(first)}, ${basename(rerunFile, '.ifc')}`;
    return atMost(`Rerun with other ${name} over the first run`, reruns[index] / first, 1 / 3, figures);
  });
}
