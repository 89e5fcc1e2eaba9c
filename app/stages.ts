import type { IfcModel } from '../connector/ifc/pull.js';
import type { SourceVersion } from '../connector/speckle/client/resolve.js';
import type { Identity } from '../connector/speckle/version.js';
import { combineBuildings } from '../src/mapping/combine-buildings.js';
import { requireKnownMaterials } from '../src/mapping/overrides.js';
import type { PulledBuilding } from '../src/model/authored.js';
import type { Building } from '../src/model/building.js';
import { InputError } from '../src/model/input-error.js';
import type { Advance } from '../src/model/progress.js';
import type { PushedBars } from '../src/model/pushed-bars.js';
import type { Settings } from '../src/model/settings.js';
import { resolveSettings } from '../src/model/settings-file.js';
import type { Survey } from '../src/model/survey.js';
import { type Outcome, runPipeline } from '../src/pipeline/run.js';
import { asBuiltSourcesOf, pullAsBuilt } from './as-built.js';
import { adoptedSets, asDrawn, barsToPush } from './earlier-bars.js';
import { requireFiniteResults } from './finite.js';
import { paced } from './pace.js';
import { settingsOf } from './settings.js';
import { type ReadOptions, type ReadSource, readSources } from './source.js';
import { readSurveys } from './surveys.js';
import { requireThreadCount } from './threads.js';
import type { ModelSource, PublishOptions, RunOptions } from './types.js';

export interface Pulled {
  readonly building: PulledBuilding;
  /** One for each of the building's IFC sources. */
  readonly files: readonly IfcModel[];
  /** One for each source that came from a Speckle server. */
  readonly versions: readonly SourceVersion[];
  /** How Speckle knows each element that came from it, by the element's id. */
  readonly identities: ReadonlyMap<string, Identity>;
  readonly readSeconds: number;
}

/** Options that have been read and validated. */
export interface Plan extends Omit<RunOptions, 'settings' | 'code' | 'annex' | 'model' | 'adoptBars' | 'surveys'> {
  readonly resultsModel?: string;
  readonly settings: Settings;
  readonly surveys?: readonly Survey[];
  readonly advance?: Advance;
}

export const secondsSince = (start: number): number => Math.round(performance.now() - start) / 1000;

/** Of settings that come as data, but were read from someone's text. */
export interface ReadElsewhere {
  readonly settingsDoubts?: Settings['doubts'];
}

export async function planRun(options: RunOptions & PublishOptions & ReadElsewhere): Promise<Plan> {
  const { settings, annex, model, threads, onProgress, asBuilt, token, adoptBars, resultsModel } = options;
  requireThreadCount(threads);
  const read = await settingsOf(settings, annex, options.code);
  const resolved = options.settingsDoubts ? { ...read, doubts: options.settingsDoubts } : read;
  requireKnownMaterials(resolved);
  const chosen = model === undefined ? resolved : withModel(resolved, model);
  const surveys = await readSurveys(options.surveys);
  const told = { onProgress, advance: options.onAdvance && paced(options.onAdvance) };
  return { settings: withAdoption(chosen, adoptBars), surveys, threads, ...told, asBuilt, token, resultsModel };
}

function withAdoption(settings: Settings, adopts: boolean | undefined): Settings {
  if (adopts === undefined) return settings;
  if (typeof adopts !== 'boolean') throw new InputError('The option "adoptBars" must be true or false.');
  const concrete = { ...settings.concrete, earlierBars: adopts ? 'adopted' : 'replaced' } as const;
  return { ...settings, concrete, given: [...settings.given, 'concrete.earlierBars'] };
}

function withModel(settings: Settings, chosen: NonNullable<RunOptions['model']>): Settings {
  const { model } = resolveSettings({ analysis: { model: chosen } }, 'The option "model"').analysis;
  return { ...settings, analysis: { ...settings.analysis, model }, given: [...settings.given, 'analysis.model'] };
}

export async function pullTimed(sources: readonly ModelSource[], options: ReadOptions = {}): Promise<Pulled> {
  const start = performance.now();
  const read = await readSources(sources, options);
  const { building, parts, frames } = combineBuildings(read.map((file) => file.building));
  const files = read.flatMap((file, index) =>
    'text' in file ? { ...file, building: parts[index], frame: frames[index] } : [],
  );
  const versions = read.flatMap((model) => ('version' in model && model.version) || []);
  const identities = new Map(read.flatMap((model, index) => identitiesOf(model, parts[index], building)));
  return { building, files, versions, identities, readSeconds: secondsSince(start) };
}

/** `part` is the model's share of the `whole`, in which its ids may have been numbered. */
function identitiesOf(model: ReadSource, part: Building, whole: PulledBuilding): [string, Identity][] {
  if (!('identities' in model)) return [];
  return [...part.elements, ...(whole.authored?.elements ?? [])].map(({ id }, index) => [id, model.identities[index]]);
}

async function asBuiltFor({ building, versions }: Pulled, { asBuilt, token }: Plan): Promise<Building | undefined> {
  const [sources, urls] = [asBuiltSourcesOf(asBuilt), versions.map(({ url }) => url)];
  return sources.length > 0 ? pullAsBuilt(sources, building, urls, { token }) : undefined;
}

export async function runPlan(pulled: Pulled, plan: Plan): Promise<Outcome & { readonly bars: PushedBars }> {
  const { settings, threads, onProgress, advance, surveys } = plan;
  const asBuilt = await asBuiltFor(pulled, plan);
  const adopted = await adoptedSets(pulled, settings, plan.resultsModel);
  const building = { ...pulled.building, bars: [...(pulled.building.bars ?? []), ...asDrawn(adopted)] };
  const { results, ...rest } = await runPipeline(building, settings, {
    threads,
    onProgress,
    advance,
    asBuilt,
    surveys,
  });
  requireFiniteResults(results);
  const bars = barsToPush(rest.barSets ?? [], adopted, settings);
  return { results: { ...results, timings: { read: pulled.readSeconds, ...results.timings } }, bars, ...rest };
}
