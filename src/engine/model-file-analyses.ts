// Runs the analysis that a model file asks for, and words what stops it.
import { lowestModes, type Modes } from './analyses/eigen.js';
import { geometricStiffness } from './analyses/geometric.js';
import {
  type CaseSolution,
  type Factored,
  type LinearSolution,
  type Mechanism,
  type SolveOptions,
  solveCases,
  withFactored,
} from './analyses/linear.js';
import { massMatrix } from './analyses/mass.js';
import { type Adrift, hasOneWayParts, type Released, solveOneWay } from './analyses/one-way.js';
import { solveSecondOrder, type Unstable } from './analyses/second-order.js';
import type { EngineLoadCase, EngineModel } from './model.js';
import { ModelFileError } from './model-file-ids.js';
import type { ModelFile } from './model-file-schema.js';

export interface AnalysedCase extends CaseSolution {
  /** The model without the parts that let go, and those parts. */
  readonly oneWay?: { readonly model: EngineModel; readonly released: Released };
  readonly buckling?: Modes['modes'];
}

interface Analysed {
  readonly dof: number;
  readonly cases: readonly AnalysedCase[];
  readonly vibration?: Modes['modes'];
}

interface Read {
  readonly file: ModelFile;
  readonly model: EngineModel;
  readonly cases: readonly EngineLoadCase[];
}

const MOST_NAMED = 5;
/** A larger buckling factor comes from axial forces that are round-off. */
const LARGEST_FACTOR = 1e12;

export async function analyseFile(read: Read, options: SolveOptions): Promise<Analysed> {
  if (hasOneWayParts(read.model)) return analyseOneWay(read, options);
  const analysed = await withFactored(read.model, options, (factored) => analyseFactored(read, factored));
  if ('status' in analysed) throw refusal(read.file, analysed, 0);
  return analysed;
}

function analyseFactored({ file, cases }: Read, factored: Factored): Analysed {
  const { assembly } = factored;
  const { type, modes = 1 } = file.analysis;
  const dof = assembly.matrix.size;
  if (type === 'second-order') {
    return { dof, cases: cases.flatMap((loads, i) => solved(file, solveSecondOrder(factored, loads), i).cases) };
  }
  const linear = solved(file, solveCases(factored, cases), 0).cases;
  if (type === 'linear') return { dof, cases: linear };
  if (type === 'modal') {
    const vibration = converged(lowestModes(factored, massMatrix(assembly), modes), 'analysis');
    if (vibration.length > 0) return { dof, cases: linear, vibration };
    throw new ModelFileError('analysis: no mass can move. Give a material a density, or list masses');
  }
  const withModes = linear.map((one, i) => {
    const found = lowestModes(factored, geometricStiffness(assembly, one.displacements, cases[i].strains), modes);
    const real = found.modes.filter(({ eigenvalue }) => eigenvalue < LARGEST_FACTOR);
    const buckling = real.length > 0 ? converged({ ...found, modes: real }, `load case "${file.loadCases[i].id}"`) : [];
    return { ...one, buckling };
  });
  return { dof, cases: withModes };
}

function converged({ modes, converged: isFound }: Modes, place: string): Modes['modes'] {
  if (isFound) return modes;
  throw new ModelFileError(`${place}: the search for modes did not converge. Ask for fewer`);
}

async function analyseOneWay({ file, model, cases }: Read, options: SolveOptions): Promise<Analysed> {
  const { type } = file.analysis;
  if (type === 'buckling' || type === 'modal') {
    throw new ModelFileError(`analysis.type: "${type}" is linear, so nothing may be tensionOnly or compressionOnly`);
  }
  const idle = file.supports.findIndex(
    ({ compressionOnly, fix, springs }) => compressionOnly && !fix?.includes('uz') && !springs?.uz,
  );
  if (idle >= 0) throw new ModelFileError(`supports[${idle}] is compressionOnly but does not hold uz`);
  const results: AnalysedCase[] = [];
  let dof = 0;
  for (const [i, loads] of cases.entries()) {
    const settle = async (solve: (factored: Factored) => LinearSolution | Mechanism | Unstable, start?: Released) =>
      solved(
        file,
        await solveOneWay<Mechanism | Unstable>(model, (part) => withFactored(part, options, solve), start, loads),
        i,
      );
    const linear = await settle((factored) => solveCases(factored, [loads]));
    const last =
      type === 'linear' ? linear : await settle((factored) => solveSecondOrder(factored, loads), linear.released);
    results.push({ ...last.cases[0], oneWay: last });
    dof = Math.max(dof, last.dof);
  }
  return { dof, cases: results };
}

type Failure = Mechanism | Unstable | Adrift;

function solved<Solution extends LinearSolution>(
  file: ModelFile,
  outcome: Solution | Failure,
  loadCase: number,
): Solution {
  if (outcome.status === 'solved') return outcome;
  throw refusal(file, outcome, loadCase);
}

function refusal(file: ModelFile, failure: Failure, loadCase: number): ModelFileError {
  if (failure.status === 'mechanism') return new ModelFileError(mechanismMessage(file, failure));
  const place = `load case "${file.loadCases[loadCase].id}"`;
  if (failure.status === 'unstable') {
    const factor = failure.factor === undefined ? '' : `: its critical load factor is ${failure.factor.toPrecision(3)}`;
    return new ModelFileError(`${place} has no stable equilibrium${factor}`);
  }
  const parts = [
    ...failure.released.bars.map((i) => `bar "${file.bars[i].id}"`),
    ...failure.released.supports.map((i) => `the support of node "${file.supports[i].node}"`),
  ];
  return new ModelFileError(`${place} cannot be carried once these let go: ${abridged(parts).join(', ')}`);
}

function mechanismMessage(file: ModelFile, { modes }: Mechanism): string {
  const lines = modes.map(({ node, freedom, bars, shells, elements: others = [] }) => {
    const elements = [
      ...bars.map((i) => `bar "${file.bars[i].id}"`),
      ...shells.map((i) => `shell "${file.shells[i].id}"`),
      ...others.map((i) => `element "${file.elements[i].id}"`),
    ];
    const moving = elements.length > 0 ? `, with ${abridged(elements).join(', ')}` : '';
    return `node "${file.nodes[node].id}" moves freely in ${freedom}${moving}`;
  });
  return ['the structure is a mechanism:', ...abridged(lines)].join('\n  ');
}

function abridged(items: readonly string[]): readonly string[] {
  return items.length > MOST_NAMED ? [...items.slice(0, MOST_NAMED), `and ${items.length - MOST_NAMED} more`] : items;
}
