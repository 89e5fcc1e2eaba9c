import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { analysisIfc } from '../connector/ifc/analysis/push-analysis.js';
import type { Identity } from '../connector/speckle/version.js';
import { InputError } from '../src/model/input-error.js';
import { issuesArchive } from '../src/reports/bcf/archive.js';
import { calculationReport } from '../src/reports/html/report.js';
import { resultsWorkbook } from '../src/reports/xlsx/workbook.js';
import { ANALYSIS, analysisFileIn } from './analysis-file.js';
import { annotatedFiles, annotatedNamesOf } from './annotated-files.js';
import { asBuiltSourcesOf } from './as-built.js';
import { drawingFiles, removeDrawingsIfEmpty, staleDrawings } from './drawing-files.js';
import { jsonPieces } from './json-pieces.js';
import { type Content, requireWritable, writeTogether } from './output-folder.js';
import { isUrl } from './source.js';
import { type Plan, type Pulled, planRun, pullTimed, type ReadElsewhere, runPlan, secondsSince } from './stages.js';
import { earlierOutputs, identityOf, type Stale, staleAnnotated } from './stale-outputs.js';
import { surveySourcesOf } from './surveys.js';
import type { CheckedRun, CheckOptions, ModelSource } from './types.js';
import { viewerPage } from './viewer-page.js';

const OUTPUTS = {
  workbook: 'results.xlsx',
  issues: 'issues.bcf',
  report: 'report.html',
  scene: 'scene.json',
  results: 'results.json',
} as const;

/** A run, and what it did to the output folder, by file name. */
export interface Checked extends CheckedRun, Stale {
  readonly written: readonly string[];
  /** How Speckle knows each element that came from it, by the element's id. */
  readonly identities: ReadonlyMap<string, Identity>;
}

/**
 * The main job: reads a model, checks it, and writes the annotated IFC, the reports, the scene and the results.
 * Several sources are one building, and each IFC file is annotated by itself.
 */
export async function check(source: ModelSource | readonly ModelSource[], options: CheckOptions): Promise<CheckedRun> {
  const { results, pushed } = await checkIntoFolder([source].flat(), options);
  return pushed ? { results, pushed } : { results };
}

export const pathsAmong = (sources: readonly ModelSource[]): string[] =>
  sources.flatMap((source) => (typeof source === 'string' && !isUrl(source) ? source : []));

/** A saved Speckle version is a `.json` file, and may have been given the name of an output. */
export function requireSourcesSpared(out: string, sourcePaths: readonly string[], names: readonly string[]): void {
  const outputs = names.map((name) => identityOf(join(out, name)));
  const clash = sourcePaths.find((path) => outputs.includes(identityOf(path)));
  if (clash)
    throw new InputError(`${clash}: this source would be replaced by an output. Choose another output folder.`);
}

export function withResultsKept(error: unknown, out: string): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    `The push failed. ${error.message}\nThe results are kept in ${out}. The same check can be run again.`,
    { cause: error },
  );
}

export function requireOutputOptions(options: Pick<CheckOptions, 'out' | 'push' | 'resultsModel'>): void {
  if (typeof options?.out !== 'string') throw new InputError('The option "out" must name the output folder.');
  if (options.resultsModel !== undefined && !options.push) {
    throw new InputError('A results model is named, but no push is asked for. Add --push, or the option "push".');
  }
}

/** Gives plain data alone, so that the solution and the designs are let go before the outputs are made. */
async function runAndDraw(pulled: Pulled, plan: Plan) {
  const { results, scene, exported, bars } = await runPlan(pulled, plan);
  plan.onProgress?.('write');
  const start = performance.now();
  return { checked: results, scene: scene(), exported: exported?.(), bars, start };
}

export async function checkIntoFolder(
  sources: readonly ModelSource[],
  options: CheckOptions & ReadElsewhere,
): Promise<Checked> {
  requireOutputOptions(options);
  const { out, token, push } = options;
  const plan = await planRun(options);
  requireWritable(out, Object.values(OUTPUTS));
  const asBuiltPaths = pathsAmong(asBuiltSourcesOf(options.asBuilt));
  const sourcePaths = [...pathsAmong(sources), ...asBuiltPaths];
  requireSourcesSpared(out, [...sourcePaths, ...pathsAmong(surveySourcesOf(options.surveys))], Object.values(OUTPUTS));

  plan.onProgress?.('read');
  const pulled = await pullTimed(sources, { token, push });
  const annotated = annotatedNamesOf(pulled.building.sources);
  requireWritable(out, annotated);
  requireSourcesSpared(out, asBuiltPaths, annotated);
  const publish = push ? await (await import('./publish.js')).publisherFor(pulled, options) : undefined;
  const { checked, scene, exported, bars, start } = await runAndDraw(pulled, plan);

  const analysis = analysisFileIn(out, sourcePaths);
  const making = <Made>(name: string, make: () => Made): Made => {
    plan.advance?.(`Making ${name}`);
    return make();
  };
  const report = making(OUTPUTS.report, () =>
    viewerPage({ results: checked, scene, calculationReport: calculationReport(checked, scene.storeys) }),
  );
  const files = new Map<string, Content>([
    [OUTPUTS.workbook, await resultsWorkbook(checked, scene.storeys, plan.advance)],
    ...making(annotated.join(', '), () => annotatedFiles(pulled, checked, bars)).map(
      ({ name, bytes }) => [name, bytes] as const,
    ),
    ...(exported && analysis !== 'foreign' ? [[ANALYSIS, making(ANALYSIS, () => analysisIfc(exported))] as const] : []),
    ...drawingFiles(checked, scene, plan.advance),
    [OUTPUTS.issues, making(OUTPUTS.issues, () => issuesArchive(checked, scene))],
    [OUTPUTS.report, report],
    [OUTPUTS.scene, jsonPieces(scene, 2)],
  ]);
  const results = { ...checked, timings: { ...checked.timings, write: secondsSince(start) } };
  files.set(OUTPUTS.results, jsonPieces(results, 2, '\n'));

  const earlier = earlierOutputs(out, OUTPUTS.results, annotated);
  const written = [...files.keys()];
  const stale = staleAnnotated(out, { earlier, written, sourcePaths });
  const outdated = [...stale.removed, ...(analysis === 'earlier' && !exported ? [ANALYSIS] : [])];
  plan.advance?.('Saving the files');
  writeTogether(out, files, [...outdated, ...staleDrawings(out, written)]);
  removeDrawingsIfEmpty(out);
  const stuck = outdated.filter((name) => existsSync(join(out, name)));

  if (publish) plan.onProgress?.('push');
  const pushed = await publish?.(results, report, bars).catch((error) => Promise.reject(withResultsKept(error, out)));
  return {
    results,
    pushed,
    identities: pulled.identities,
    written,
    removed: outdated.filter((name) => !stuck.includes(name)),
    kept: [...stale.kept, ...stuck, ...(analysis === 'foreign' ? [ANALYSIS] : [])],
  };
}
