import type { Mode } from './analyses/eigen.js';
import { barForces, linkForces } from './analyses/forces.js';
import { geometricEndForces, heldCompression } from './analyses/geometric.js';
import { barElement } from './elements/bar.js';
import { EngineError } from './engine-error.js';
import { type BarLoad, type EngineLoadCase, type EngineModel, FREEDOMS } from './model.js';
import { type AnalysedCase, analyseFile } from './model-file-analyses.js';
import { ModelFileError } from './model-file-ids.js';
import { parseModelFile, readModelFile } from './model-file-reader.js';
import type { ModelFile } from './model-file-schema.js';
import {
  barStresses,
  type Components,
  elementStresses,
  named,
  type Stresses,
  shellStresses,
} from './model-file-stresses.js';
import { gatherReactions } from './model-file-supports.js';

export { ModelFileError };

interface CaseResults extends Stresses {
  readonly displacements: Record<string, Components>;
  readonly reactions: Record<string, Components>;
  readonly barForces: Record<string, { readonly start: Components; readonly end: Components }>;
  readonly linkForces: Record<string, Components>;
  readonly bucklingFactors?: readonly number[];
  readonly bucklingShapes?: readonly Record<string, Components>[];
  /** The ids of the tension-only bars that are slack, and of the nodes that lift off their supports. */
  readonly slackBars?: readonly string[];
  readonly liftedNodes?: readonly string[];
}

interface ModelFileResults {
  readonly dof: number;
  readonly cases: Record<string, CaseResults>;
  /** Hz. */
  readonly frequencies?: readonly number[];
  readonly modeShapes?: readonly Record<string, Components>[];
}

const FORCES = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'];
const SECTION_FORCES = ['N', 'Vy', 'Vz', 'T', 'My', 'Mz'];

/** Solves the parsed JSON of a model file. Whatever is wrong with the model is a `ModelFileError`. */
export async function solveModelFile(
  json: unknown,
  options: { readonly threads?: number } = {},
): Promise<ModelFileResults> {
  const file = parseModelFile(json);
  return solveFile(file, options).catch((error: unknown) => {
    if (!(error instanceof EngineError)) throw error;
    throw new ModelFileError(`${error.subject} "${file[`${error.subject}s`][error.index].id}" ${error.problem}`);
  });
}

async function solveFile(file: ModelFile, options: { readonly threads?: number }): Promise<ModelFileResults> {
  const { model, cases } = readModelFile(file);
  const solution = await analyseFile({ file, model, cases }, options);
  const { vibration } = solution;
  return {
    dof: solution.dof,
    cases: byId(file.loadCases, (i) =>
      caseResults(file, solution.cases[i].oneWay?.model ?? model, cases[i], solution.cases[i]),
    ),
    frequencies: vibration?.map(({ eigenvalue }) => Math.sqrt(eigenvalue) / (2 * Math.PI)),
    modeShapes: vibration?.map((mode) => shapeOf(file, mode)),
  };
}

function byId<Value>(
  items: readonly { readonly id: string }[],
  value: (index: number) => Value,
): Record<string, Value> {
  return Object.fromEntries(items.map(({ id }, index) => [id, value(index)]));
}

/** Scaled so that its largest number is 1. */
function shapeOf(file: ModelFile, { displacements }: Mode): Record<string, Components> {
  const peak = displacements.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
  const scaled = displacements.map((value) => value / peak);
  return byId(file.nodes, (node) => named(FREEDOMS, scaled, 6 * node));
}

function caseResults(file: ModelFile, model: EngineModel, loads: EngineLoadCase, solved: AnalysedCase): CaseResults {
  const { displacements, reactions, buckling, oneWay } = solved;
  const loadsByBar = model.bars.map((): BarLoad[] => []);
  for (const load of loads.bar ?? []) loadsByBar[load.bar].push(load);
  const supported = [...gatherReactions(file, model, reactions)];
  const results: CaseResults = {
    displacements: byId(file.nodes, (node) => named(FREEDOMS, displacements, 6 * node)),
    reactions: Object.fromEntries(supported.map(([id, forces]) => [id, named(FORCES, forces)])),
    barForces: byId(file.bars, (bar) => {
      const at = barForces(model, bar, displacements, { bar: loadsByBar[bar] }, loads.strains);
      const ends = [...at(0), ...at(1)];
      if (file.analysis.type === 'second-order') {
        const element = barElement(model, bar);
        const leaning = geometricEndForces(element, displacements, heldCompression(model, element, bar, loads.strains));
        for (let k = 0; k < 12; k++) ends[k] += k < 6 ? -leaning[k] : leaning[k];
      }
      return { start: named(SECTION_FORCES, ends), end: named(SECTION_FORCES, ends, 6) };
    }),
    linkForces: byId(file.links, (link) => named(FORCES, linkForces(model, model.links[link], displacements))),
    bucklingFactors: buckling?.map(({ eigenvalue }) => eigenvalue),
    bucklingShapes: buckling?.map((mode) => shapeOf(file, mode)),
    slackBars: oneWay?.released.bars.map((i) => file.bars[i].id),
    liftedNodes: oneWay?.released.supports.map((i) => file.supports[i].node),
  };
  return {
    ...results,
    ...barStresses(file, model, results.barForces),
    ...shellStresses(file, model, loads, displacements),
    ...elementStresses(file, model, loads, displacements),
  };
}
