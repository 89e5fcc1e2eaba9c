import { annotateIfc } from '../connector/ifc/push.js';
import { InputError } from '../src/model/input-error.js';
import { renderReport } from '../src/reports/html/report.js';
import { requireWritable, writeTogether } from './output-folder.js';
import { planRun, pullTimed, runPlan, secondsSince } from './stages.js';
import type { CheckOptions, ModelSource, Run } from './types.js';

export const OUTPUTS = {
  ifc: 'annotated.ifc',
  report: 'report.html',
  scene: 'scene.json',
  results: 'results.json',
} as const;

/** The main job: reads a model, checks it, and writes the annotated IFC, the report, the scene and the results. */
export async function check(source: ModelSource, options: CheckOptions): Promise<Run> {
  if (typeof options?.out !== 'string') throw new InputError('The option "out" must name the output folder.');
  const plan = await planRun(options);
  requireWritable(options.out, Object.values(OUTPUTS));

  plan.onProgress?.('read');
  const pulled = await pullTimed(source);
  const { results: checked, scene } = await runPlan(pulled, plan);

  plan.onProgress?.('write');
  const start = performance.now();
  // The IFC goes first: a viewer may hold it open, and a refusal then comes before anything is replaced.
  const files = new Map<string, string | Uint8Array>([
    [OUTPUTS.ifc, annotateIfc(pulled.ifc, checked)],
    [OUTPUTS.report, renderReport(checked)],
    [OUTPUTS.scene, JSON.stringify({ loading: checked.basis.loading, ...scene })],
  ]);
  const results = { ...checked, timings: { ...checked.timings, write: secondsSince(start) } };
  files.set(OUTPUTS.results, `${JSON.stringify(results)}\n`);
  writeTogether(options.out, files);
  return { results };
}
