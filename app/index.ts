import { annotateIfc } from '../connector/ifc/push.js';
import { InputError } from '../src/model/input-error.js';
import { type Pulled, planRun, pullTimed, runPlan } from './stages.js';
import type { Model, ModelSource, Run, RunOptions } from './types.js';

export type { Check } from '../src/model/check.js';
export type { ElementResult, Results } from '../src/model/results.js';
export type { SettingsInput } from '../src/model/settings-schema.js';
export { check } from './check.js';
export type { CheckOptions, Model, ModelSource, Run, RunOptions } from './types.js';
export { InputError };

// Kept apart from the handle, so that the inner form of a model stays free to change.
const pulledModels = new WeakMap<Model, Pulled>();

function contentOf(model: Model): Pulled {
  const pulled = pulledModels.get(model);
  if (!pulled) throw new InputError('The model must be one that pull() returned. Was the call awaited?');
  return pulled;
}

/** Reads an IFC or ifcZIP file. */
export async function pull(source: ModelSource): Promise<Model> {
  const pulled = await pullTimed(source);
  const model = { name: pulled.ifc.building.name };
  pulledModels.set(model, pulled);
  return model;
}

/** Analyses and checks a model. It writes nothing. */
export async function run(model: Model, options: RunOptions = {}): Promise<Run> {
  const { results } = await runPlan(contentOf(model), await planRun(options));
  return { results };
}

/** The model's IFC file with a run's property sets and colours added. */
export async function push(model: Model, { results }: Run): Promise<Uint8Array> {
  const { ifc } = contentOf(model);
  const [source] = ifc.building.sources;
  if (results?.sources[0]?.sha256 !== source.sha256) {
    throw new InputError(`${source.name}: the run to push was not made on this file.`);
  }
  return annotateIfc(ifc, results);
}
