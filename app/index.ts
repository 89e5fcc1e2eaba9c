import { InputError } from '../src/model/input-error.js';
import { annotatedFiles } from './annotated-files.js';
import { type Pulled, planRun, pullTimed, runPlan } from './stages.js';
import type { AnnotatedFile, CombinedModel, Model, ModelSource, Run, RunOptions } from './types.js';

export type { Check } from '../src/model/check.js';
export type { ElementResult, Results } from '../src/model/results.js';
export type { SettingsInput } from '../src/model/settings-schema.js';
export { check } from './check.js';
export type { AnnotatedFile, CheckOptions, CombinedModel, Model, ModelSource, Run, RunOptions } from './types.js';
export { InputError };

// Kept apart from the handle, so that the inner form of a model stays free to change.
const pulledModels = new WeakMap<Model, Pulled>();

function contentOf(model: Model): Pulled {
  const pulled = pulledModels.get(model);
  if (!pulled) throw new InputError('The model must be one that pull() returned. Was the call awaited?');
  return pulled;
}

/** Reads an IFC or ifcZIP file. */
export function pull(source: ModelSource): Promise<Model>;
/** Reads several files as one building. */
export function pull(sources: readonly ModelSource[]): Promise<CombinedModel>;
export async function pull(given: ModelSource | readonly ModelSource[]): Promise<Model | CombinedModel> {
  const pulled = await pullTimed([given].flat());
  const { name, sources } = pulled.building;
  const model = Array.isArray(given) ? { name, sources: sources.map((source) => source.name) } : { name };
  pulledModels.set(model, pulled);
  return model;
}

/** Analyses and checks a model. It writes nothing. */
export async function run(model: Model, options: RunOptions = {}): Promise<Run> {
  const { results } = await runPlan(contentOf(model), await planRun(options));
  return { results };
}

/** Each of the model's IFC files with a run's property sets and colours added. */
export function push(model: CombinedModel, run: Run): Promise<AnnotatedFile[]>;
/** The model's IFC file with a run's property sets and colours added. */
export function push(model: Model, run: Run): Promise<Uint8Array>;
export async function push(model: Model, { results }: Run): Promise<AnnotatedFile[] | Uint8Array> {
  const pulled = contentOf(model);
  const { sources } = pulled.building;
  const hashesOf = (files: typeof sources | undefined): string | undefined => files?.map(({ sha256 }) => sha256).join();
  if (hashesOf(results?.sources) !== hashesOf(sources)) {
    const these = sources.length > 1 ? 'these files, in this order' : 'this file';
    throw new InputError(`${sources.map(({ name }) => name).join(', ')}: the run to push was not made on ${these}.`);
  }
  const files = annotatedFiles(pulled, results);
  return 'sources' in model ? files : files[0].bytes;
}
