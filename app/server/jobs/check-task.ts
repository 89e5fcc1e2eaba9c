import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { flagsOf } from '../../../src/model/flags.js';
import { InputError } from '../../../src/model/input-error.js';
import type { Results } from '../../../src/model/results.js';
import type { MeasurementRole, RunSummary } from '../../../src/model/server-api.js';
import { countWithStatus, headline, isProvisional } from '../../../src/reports/digest.js';
import { checkIntoFolder } from '../../check.js';
import { DRAWINGS } from '../../drawing-files.js';
import { fileError, withoutFolder } from '../../files.js';
import type { CheckOptions, ModelSource } from '../../types.js';
import { flush, unlessMissing } from '../store/records.js';
import { type Checked, type CheckTask, COMPRESSED } from './tasks.js';

type Listeners = Pick<CheckOptions, 'onProgress' | 'onAdvance'>;
type StoredFile = Exclude<ModelSource, string>;

async function storedFile(source: { readonly name: string; readonly path: string }): Promise<StoredFile> {
  const bytes = await unlessMissing(readFile(source.path));
  if (!bytes) throw new InputError(`${source.name}: its stored copy is missing. Upload it again.`);
  return { name: source.name, bytes };
}

function summarise({ elements, findings }: Results): RunSummary {
  return {
    headline: headline(elements),
    pass: countWithStatus(elements, 'pass'),
    fail: countWithStatus(elements, 'fail'),
    notChecked: countWithStatus(elements, 'not-checked'),
    nonStructural: countWithStatus(elements, 'non-structural'),
    provisional: elements.filter(isProvisional).length,
    findings: findings.length,
    flags: flagsOf(elements).length,
  };
}

type Written = Pick<Checked, 'pushed' | 'pushError'> & { readonly results: Results };

/** A push is the last step, and the results are worth keeping without it. */
async function checkAndPush(task: CheckTask, listeners: Listeners): Promise<Written> {
  const { out, settings, settingsDoubts, threads, token, push } = task;
  const sources = await Promise.all(
    task.sources.map((source) => (typeof source === 'string' ? source : storedFile(source))),
  );
  const filesOf = (wanted: MeasurementRole): Promise<StoredFile[]> =>
    Promise.all(task.measurements.filter(({ role }) => role === wanted).map(storedFile));
  const [surveys, asBuilt] = [await filesOf('survey'), await filesOf('asBuilt')];
  const options = { out, settings, settingsDoubts, threads, token, push, ...listeners, surveys, asBuilt };
  try {
    const { results, pushed } = await checkIntoFolder(sources, options);
    return { results, pushed: pushed ? [pushed.url, pushed.resultsUrl] : [], pushError: null };
  } catch (error) {
    if (!(error instanceof InputError && error.cause instanceof InputError)) throw withoutFolder(error, out);
    const kept = await unlessMissing(readFile(join(out, 'results.json'), 'utf8'));
    if (kept === undefined) throw error;
    return { results: JSON.parse(kept), pushed: [], pushError: error.cause.message };
  }
}

/** A run's files are served from one flat list. */
async function zipDrawings(out: string): Promise<void> {
  const folder = join(out, DRAWINGS);
  const names = await unlessMissing(readdir(folder));
  if (!names) return;
  const files = await Promise.all(names.map(async (name) => [name, await readFile(join(folder, name))] as const));
  await writeFile(`${folder}.zip`, zipSync(Object.fromEntries(files)));
  await rm(folder, { recursive: true });
}

async function packAndFlush(out: string, written: readonly string[]): Promise<void> {
  const large = written.filter((name) => COMPRESSED.includes(name));
  for (const name of large) await writeFile(join(out, `${name}.gz`), gzipSync(await readFile(join(out, name))));
  await Promise.all([...written, ...large.map((name) => `${name}.gz`)].map((name) => flush(join(out, name))));
}

export async function checkTask(task: CheckTask, listeners: Listeners): Promise<Checked> {
  const { out } = task;
  const { results, ...push } = await checkAndPush(task, listeners);
  await zipDrawings(out).catch((error) => Promise.reject(fileError(error, 'The drawings', 'be stored')));
  const written = (await readdir(out, { withFileTypes: true })).flatMap((entry) => (entry.isFile() ? entry.name : []));

  await packAndFlush(out, written).catch((error) => Promise.reject(fileError(error, 'The outputs', 'be stored')));
  return {
    summary: summarise(results),
    files: written.sort(),
    versions: results.sources.flatMap(({ url }) => url ?? []),
    ...push,
  };
}
