import {
  type Factored,
  factorModel,
  type LinearSolution,
  type Mechanism,
  solveCases,
} from '../engine/analyses/linear.js';
import type { EngineLoadCase } from '../engine/model.js';
import { isGravity, type LoadCase } from '../model/load-case.js';
import { elementIds, type Member } from '../model/member.js';
import type { Finding } from '../model/notes.js';
import { mapCounted } from '../model/progress.js';
import type { Joint, Structure, Support } from '../model/structure.js';
import { bridgedRoots, bridgedSplices } from './bridged-pins.js';
import { engineLoads } from './engine-loads.js';
import { type Translation, translate } from './engine-model.js';
import { type FreeSway, leaningColumns } from './free-sway.js';
import { groundOf } from './ground/ground.js';
import { cureFor, describeModes, hasPinnedBases, leaningBases } from './mechanisms.js';
import { slackHinges } from './slack-hinges.js';
import type { AnalysisOptions, Unsolved } from './solution.js';
import { LEAN, swayProbes } from './sway-probes.js';

/** A solved model, and what had to be fixed to make it stand. */
export interface Stable {
  readonly status: 'solved';
  readonly translation: Translation;
  readonly loads: readonly EngineLoadCase[];
  /** The load cases come first. */
  readonly solved: LinearSolution;
  /** For further analyses. Whoever takes it disposes of its factor. */
  readonly factored: Factored;
  readonly fixings: ReadonlySet<Joint | Support>;
  /** What was free to sway before the fixing. */
  readonly freeSway: readonly FreeSway[];
  /** The members whose forces rest on the fixing. */
  readonly moving: readonly Member[];
  readonly findings: readonly Finding[];
}

/** How often a model that solves, but only just stands, is mended and solved again. */
const MOST_MENDINGS = 3;
/** In a mechanism's mode, whose largest motion is one, a column that leans by less stands still. */
const FREE_LEAN = 1e-3;

/** Solves the load cases, fixing pinned joints and bases until nothing is free to move. */
export async function solveStable(
  structure: Structure,
  cases: readonly LoadCase[],
  options: AnalysisOptions,
): Promise<Stable | Unsolved> {
  const { members } = structure;
  const [fixings, moving, movements] = [new Set<Joint | Support>(), new Set<Member>(), new Set<string>()];
  const freeSway: FreeSway[] = [];
  const membersAt = (places: Iterable<Joint | Support>): Member[] =>
    [...places]
      .flatMap((place) => ('members' in place ? place.members : [place.member]))
      .map((index) => members[index]);
  const fix = (places: readonly (Joint | Support)[], moved: readonly Member[], how: readonly string[]): void => {
    for (const place of places) fixings.add(place);
    for (const member of moved) moving.add(member);
    for (const movement of how) movements.add(movement);
  };

  const [splices, roots] = [bridgedSplices(structure), bridgedRoots(structure)];
  if (splices.length > 0) fix(splices, membersAt(splices), ['fold at a splice']);
  if (roots.length > 0) fix(roots, membersAt(roots), ['swing on a pin']);

  const ofGravity = <Value>(byCase: readonly Value[]): Value[] =>
    cases.flatMap((loadCase, c) => (isGravity(loadCase) ? [byCase[c]] : []));

  const ground = await groundOf(structure, options.settings);
  for (let mendings = 0; ; ) {
    const translation = translate(structure, options.code, options.settings, fixings, ground);
    const loads = mapCounted(cases, 'Spreading load cases over the mesh', options.advance, (loadCase) =>
      engineLoads(structure, translation, loadCase),
    );
    const probes = hasPinnedBases(structure, fixings) ? swayProbes(ofGravity(loads)) : [];
    const solved = await solveKeeping(translation, [...loads, ...probes], options);
    if (solved.status !== 'solved') {
      const modes = describeModes(solved, members);
      const cure = cureFor(solved, structure, translation, fixings);
      if (cure.length === 0) return incurable(modes.moving, modes.movements);
      freeSway.push(
        ...leaningColumns(
          solved.modes.map((mode) => mode.displacements),
          members,
          FREE_LEAN,
        ),
      );
      fix(cure, modes.moving, modes.movements);
      continue;
    }
    const motions = solved.cases.map(({ displacements }) => displacements);
    const bases = leaningBases(motions.slice(cases.length), structure, translation, fixings);
    const slack = bases.length > 0 ? bases : slackHinges(summed(ofGravity(motions)), structure, translation, fixings);
    if (slack.length === 0 || mendings++ === MOST_MENDINGS) {
      const findings = fixings.size > 0 ? [cureFinding(fixings.size, membersAt(fixings), movements)] : [];
      const { factored } = solved;
      return {
        status: 'solved',
        translation,
        loads,
        solved,
        factored,
        fixings,
        freeSway,
        moving: [...moving],
        findings,
      };
    }
    solved.factored.factor.dispose();
    if (bases.length > 0) freeSway.push(...leaningColumns(motions.slice(cases.length), members, LEAN));
    fix(slack, membersAt(slack), [bases.length > 0 ? 'sway' : 'swing on a pin']);
  }
}

async function solveKeeping(
  { model }: Translation,
  loads: readonly EngineLoadCase[],
  options: AnalysisOptions,
): Promise<(LinearSolution & { factored: Factored }) | Mechanism> {
  const factored = await factorModel(model, options);
  if (factored.status === 'mechanism') return factored;
  options.advance?.(`Solving ${loads.length} load cases`);
  const solved = solveCases(factored, loads);
  return solved.status === 'solved' ? { ...solved, factored } : solved;
}

const summed = (motions: readonly Float64Array[]): Float64Array =>
  motions[0].map((_, k) => motions.reduce((sum, motion) => sum + motion[k], 0));

const inWords = (movements: Iterable<string>): string => [...new Set(movements)].sort().join(', ');

function incurable(moving: readonly Member[], movements: readonly string[]): Unsolved {
  const message = `The structure is a mechanism: parts of it are free to ${inWords(movements)}.`;
  const cure = 'Model what holds these elements, or give them a "support" override.';
  return {
    status: 'unsolved',
    reason: message,
    findings: [{ kind: 'mechanism', message, cure, elements: elementIds(moving) }],
  };
}

function cureFinding(count: number, fixed: readonly Member[], movements: Iterable<string>): Finding {
  const places = count === 1 ? 'One joint or base' : `${count} joints or bases`;
  return {
    kind: 'mechanism',
    message: `With its joints pinned, the structure is free to ${inWords(movements)}. ${places} of these elements had to be taken as fixed.`,
    elements: elementIds(fixed),
  };
}
