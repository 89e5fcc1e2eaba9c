import { analyse } from '../analysis/analyse.js';
import { exportModel } from '../analysis/export/export-model.js';
import type { Solution, Unsolved } from '../analysis/solution.js';
import { lackOf } from '../codes/missing-rules.js';
import { concreteCode } from '../codes/registry.js';
import { barMarks } from '../design/detailing/schedule.js';
import { elementsIn } from '../design/notation.js';
import { elementFindings } from '../mapping/element-findings.js';
import { overrideEffects } from '../mapping/overrides/effects.js';
import type { PulledBuilding } from '../model/authored.js';
import type { MarkedSet } from '../model/bar-sets.js';
import type { ExportedModel } from '../model/exported.js';
import type { Advance } from '../model/progress.js';
import { RESULTS_FORMAT, type Results } from '../model/results.js';
import type { Scene } from '../model/scene.js';
import type { Settings } from '../model/settings.js';
import { type DrawnPieces, drawnPieces } from '../tolerances/drawn-pieces.js';
import type { MeasuredSources } from '../tolerances/measure-all.js';
import { applyWaivers } from './apply-waivers.js';
import { loadedModel } from './choose-model.js';
import { unreadSettings } from './code-notes.js';
import { combinationsOf, rulesOf } from './combinations.js';
import { compositeBeamAssumptions } from './composite-results.js';
import { connectionAssumptions } from './connections/results.js';
import { floorAssumptions } from './cracked-floors.js';
import { designStages, undesigned } from './design-stages.js';
import { rankFindings, wholenessFindings } from './findings.js';
import { withFingerprints } from './fingerprint.js';
import { limitAssumptions } from './limit-analysis.js';
import { withQuantities } from './quantities.js';
import { buildScene } from './scene/build-scene.js';
import { settlementOf } from './settlement.js';
import type { Resizable } from './sizing/estimates.js';
import { steelAssumptions } from './steel-results.js';
import { analysisSummary, assumptionsOf, basisOf } from './summary.js';
import { checkTolerances } from './tolerances.js';

export interface PipelineOptions extends MeasuredSources {
  readonly threads?: number;
  readonly onProgress?: (stage: string) => void;
  readonly advance?: Advance;
}

const NOTHING_TO_ANALYSE = 'Nothing in the model stands on the ground.';

export interface Outcome {
  readonly results: Results;
  /** Exactly as they were checked; the scene has them rounded. */
  readonly barSets?: readonly MarkedSet[];
  /** Makes what the viewer draws. */
  readonly scene: () => Scene;
  /** Makes the analysis model for another program. Absent when nothing was solved. */
  readonly exported?: () => ExportedModel;
  /** Absent when nothing was solved. */
  readonly sizes?: Resizable;
}

/** The stages of a run, in order. */
export async function runPipeline(
  source: PulledBuilding,
  chosen: Settings,
  options: PipelineOptions = {},
): Promise<Outcome> {
  const timings: Record<string, number> = {};
  const stage = async <Value>(name: string, work: () => Value | Promise<Value>): Promise<Value> => {
    if (!(name in timings)) options.onProgress?.(name);
    const start = performance.now();
    const value = await work();
    timings[name] = Math.round(1000 * (timings[name] ?? 0) + performance.now() - start) / 1000;
    return value;
  };
  const code = concreteCode(chosen);
  const { threads, advance } = options;

  const { building, structure, loadCases, settings } = await stage('map', () => loadedModel(source, chosen, advance));
  const usual = rulesOf(loadCases, settings);
  const reason = structure.members.length > 0 ? lackOf(code.elasticModulus) : NOTHING_TO_ANALYSE;
  const solution: Solution | Unsolved = await stage('solve', () =>
    reason === undefined
      ? analyse(structure, loadCases, {
          code,
          settings,
          threads,
          advance,
          whole: { rules: usual, storeys: building.storeys },
        })
      : { status: 'unsolved' as const, reason, findings: [] },
  );
  const rules = (solution.status === 'solved' && solution.rules) || usual;
  const stability = solution.status === 'solved' ? solution.stability : undefined;
  const cases =
    solution.status === 'solved'
      ? loadCases
          .filter(({ pattern }) => pattern === undefined)
          .map(({ id }) => ({ name: id, response: solution.under({ [id]: 1 }) }))
      : [];
  let drawn: DrawnPieces | undefined;
  const pieces = (): DrawnPieces => {
    drawn ??= drawnPieces(building, structure, settings);
    return drawn;
  };
  const { elements, sizes, findings, design, corbels, grillage, ...drawable } =
    solution.status === 'solved'
      ? await designStages(
          { building, structure, loadCases, rules, solution, cases, code, settings, pieces, threads, advance },
          stage,
        )
      : await stage('design', () => undesigned(structure, solution));

  const tolerances = await stage('tolerances', () =>
    checkTolerances(
      { building, structure, settings, elements, drawn, design, corbels, analysed: drawable.analysed },
      options,
    ),
  );

  const { analysed } = drawable;
  const settlement = await stage('solve', () => analysed && settlementOf(analysed, { code, settings, threads }));

  const reviewed = applyWaivers(withFingerprints(tolerances.elements, structure, building.origin), settings.waivers);
  const overrides = overrideEffects(building, settings, structure);
  const results: Results = {
    format: RESULTS_FORMAT,
    name: building.name,
    sources: building.sources,
    basis: basisOf(settings, code, loadCases, combinationsOf(rules, drawable.analysed, elements, settings), elements),
    analysis: analysisSummary(structure, solution),
    stability: stability?.results,
    grillage,
    settlement,
    tolerances: tolerances.summary,
    assumptions: [
      ...assumptionsOf(structure, solution, settings, loadCases),
      ...floorAssumptions(elements, settings),
      ...limitAssumptions(elements, settings),
      ...steelAssumptions(elements, settings),
      ...compositeBeamAssumptions(elements, settings),
      ...connectionAssumptions(elements, structure.elements, settings),
      ...tolerances.assumptions,
    ],
    findings: rankFindings([
      ...wholenessFindings(structure.elements),
      ...elementFindings(structure.elements),
      ...solution.findings,
      ...findings,
      ...tolerances.findings,
      ...structure.findings,
      ...overrides.findings,
      ...unreadSettings(chosen),
      ...(chosen.doubts ?? []),
      ...reviewed.findings,
      ...building.findings,
    ]),
    overrides: overrides.effects,
    elements: elementsIn(withQuantities(reviewed.elements, structure, drawable.barSets, advance), code),
    barMarks: drawable.barSets?.length ? barMarks(drawable.barSets) : undefined,
    timings,
  };
  const exported =
    solution.status === 'solved'
      ? () => exportModel({ building, structure, loadCases, solution, results, settings, code })
      : undefined;
  const scene = (): Scene =>
    buildScene(
      { building, structure, loadCases, basis: results.basis, cases, modes: stability?.shapes, ...drawable },
      advance,
    );
  return { results, barSets: drawable.barSets, sizes, scene, exported };
}
