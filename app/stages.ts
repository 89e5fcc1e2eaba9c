import type { IfcModel } from '../connector/ifc/pull.js';
import { combineBuildings } from '../src/mapping/combine-buildings.js';
import { requireKnownMaterials } from '../src/mapping/overrides.js';
import type { PulledBuilding } from '../src/model/authored.js';
import type { Settings } from '../src/model/settings.js';
import { parseSettingsText, resolveSettings } from '../src/model/settings-file.js';
import { type Outcome, runPipeline } from '../src/pipeline/run.js';
import { readText } from './files.js';
import { requireFiniteResults } from './finite.js';
import { readSources } from './source.js';
import { requireThreadCount } from './threads.js';
import type { ModelSource, RunOptions } from './types.js';

export interface Pulled {
  readonly building: PulledBuilding;
  /** One for each of the building's sources. */
  readonly files: readonly IfcModel[];
  readonly readSeconds: number;
}

/** Options that have been read and validated. */
export interface Plan extends Omit<RunOptions, 'settings' | 'model'> {
  readonly settings: Settings;
}

export const secondsSince = (start: number): number => Math.round(performance.now() - start) / 1000;

export async function planRun({ settings, model, threads, onProgress }: RunOptions): Promise<Plan> {
  requireThreadCount(threads);
  const resolved =
    typeof settings === 'string' ? parseSettingsText(await readText(settings), settings) : resolveSettings(settings);
  requireKnownMaterials(resolved);
  return { settings: model === undefined ? resolved : withModel(resolved, model), threads, onProgress };
}

function withModel(settings: Settings, chosen: NonNullable<RunOptions['model']>): Settings {
  const { model } = resolveSettings({ analysis: { model: chosen } }, 'The option "model"').analysis;
  return { ...settings, analysis: { ...settings.analysis, model }, given: [...settings.given, 'analysis.model'] };
}

export async function pullTimed(sources: readonly ModelSource[]): Promise<Pulled> {
  const start = performance.now();
  const read = await readSources(sources);
  const { building, parts } = combineBuildings(read.map((file) => file.building));
  const files = read.map((file, index) => ({ ...file, building: parts[index] }));
  return { building, files, readSeconds: secondsSince(start) };
}

export async function runPlan(pulled: Pulled, plan: Plan): Promise<Outcome> {
  const { settings, threads, onProgress } = plan;
  const { results, ...rest } = await runPipeline(pulled.building, settings, { threads, onProgress });
  requireFiniteResults(results);
  return { results: { ...results, timings: { read: pulled.readSeconds, ...results.timings } }, ...rest };
}
