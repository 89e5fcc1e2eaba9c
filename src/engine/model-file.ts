import { barForces, linkForces } from './analyses/forces.js';
import { type CaseSolution, type Mechanism, solveLinear } from './analyses/linear.js';
import { EngineError } from './engine-error.js';
import { type BarLoad, type EngineLoadCase, type EngineModel, FREEDOMS } from './model.js';
import { ModelFileError, readModelFile } from './model-file-reader.js';
import type { ModelFile } from './model-file-schema.js';

export { ModelFileError };

type Components = Record<string, number>;

interface CaseResults {
  readonly displacements: Record<string, Components>;
  readonly reactions: Record<string, Components>;
  readonly barForces: Record<string, { readonly start: Components; readonly end: Components }>;
  readonly linkForces: Record<string, Components>;
}

export interface ModelFileResults {
  readonly dof: number;
  readonly cases: Record<string, CaseResults>;
}

const FORCES = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'];
const SECTION_FORCES = ['N', 'Vy', 'Vz', 'T', 'My', 'Mz'];
const MOST_NAMED = 5;

/** Solves the parsed JSON of a model file. Whatever is wrong with the model is a `ModelFileError`. */
export async function solveModelFile(
  json: unknown,
  options: { readonly threads?: number } = {},
): Promise<ModelFileResults> {
  const { file, model, cases } = readModelFile(json);
  if (file.analysis.type !== 'linear') {
    throw new ModelFileError(`analysis.type: "${file.analysis.type}" analysis is not available yet`);
  }
  const solution = await solveLinear(model, cases, options).catch((error: unknown) => {
    if (!(error instanceof EngineError)) throw error;
    throw new ModelFileError(`${error.subject} "${file[`${error.subject}s`][error.index].id}" ${error.problem}`);
  });
  if (solution.status === 'mechanism') throw new ModelFileError(mechanismMessage(file, solution));
  return {
    dof: solution.dof,
    cases: byId(file.loadCases, (i) => caseResults(file, model, cases[i], solution.cases[i])),
  };
}

function byId<Value>(
  items: readonly { readonly id: string }[],
  value: (index: number) => Value,
): Record<string, Value> {
  return Object.fromEntries(items.map(({ id }, index) => [id, value(index)]));
}

function named(names: readonly string[], values: ArrayLike<number>, offset = 0): Components {
  return Object.fromEntries(names.map((name, k) => [name, values[offset + k]]));
}

function caseResults(file: ModelFile, model: EngineModel, loads: EngineLoadCase, solved: CaseSolution): CaseResults {
  const { displacements, reactions } = solved;
  const loadsByBar = model.bars.map((): BarLoad[] => []);
  for (const load of loads.bar ?? []) loadsByBar[load.bar].push(load);
  const supported = model.supports.map(({ node }) => file.nodes[node]);
  return {
    displacements: byId(file.nodes, (node) => named(FREEDOMS, displacements, 6 * node)),
    reactions: byId(supported, (i) => named(FORCES, reactions, 6 * model.supports[i].node)),
    barForces: byId(file.bars, (bar) => {
      const at = barForces(model, bar, displacements, { bar: loadsByBar[bar] });
      return { start: named(SECTION_FORCES, at(0)), end: named(SECTION_FORCES, at(1)) };
    }),
    linkForces: byId(file.links, (link) => named(FORCES, linkForces(model, model.links[link], displacements))),
  };
}

function mechanismMessage(file: ModelFile, { modes }: Mechanism): string {
  const lines = modes.map(({ node, freedom, bars, shells }) => {
    const elements = [
      ...bars.map((i) => `bar "${file.bars[i].id}"`),
      ...shells.map((i) => `shell "${file.shells[i].id}"`),
    ];
    const moving = elements.length > 0 ? `, with ${abridged(elements).join(', ')}` : '';
    return `node "${file.nodes[node].id}" moves freely in ${freedom}${moving}`;
  });
  return ['the structure is a mechanism:', ...abridged(lines)].join('\n  ');
}

function abridged(items: readonly string[]): readonly string[] {
  return items.length > MOST_NAMED ? [...items.slice(0, MOST_NAMED), `and ${items.length - MOST_NAMED} more`] : items;
}
