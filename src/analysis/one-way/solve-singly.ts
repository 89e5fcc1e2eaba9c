// Lift-off and slack rods. A combination with them is its linear self plus a release: the response to the ground
// following what lifts, and to rods changing their length. So it joins the search as one more case and one more rule.

import { letGo } from '../../engine/analyses/letting-go.js';
import { type CaseSolution, type Factored, solveCases, withFactored } from '../../engine/analyses/linear.js';
import { solveLeaning } from '../../engine/analyses/second-order.js';
import type { Squares } from '../../engine/analyses/squares.js';
import type { EngineLoadCase } from '../../engine/model.js';
import { type CombinationRule, singlySolved } from '../../model/combination-rule.js';
import type { LoadCase } from '../../model/load-case.js';
import { mapCounted } from '../../model/progress.js';
import type { LimitState } from '../../model/results.js';
import type { Notes } from '../../model/stage-notes.js';
import type { MeshedMember, Structure } from '../../model/structure.js';
import { CombinationSearch, type Weighted } from '../combination-search.js';
import type { Translation } from '../engine-model.js';
import { largestMovement } from '../movement.js';
import type { AnalysisOptions, SinglySolved, Solution } from '../solution.js';
import type { SolvedCase } from '../superposition.js';
import { type Failure, oneWayNotes } from './notes.js';
import { oneWayParts, type Part, releaseLoads, startsOf } from './parts.js';
import { shortlistOf } from './shortlist.js';
import { type Softening, softeningOf } from './softening.js';

interface List {
  readonly states: readonly LimitState[];
  readonly longest: number;
}

/** Each combination costs design as much as a load case. */
const LISTS: readonly List[] = [
  { states: ['ultimate', 'accidental'], longest: 12 },
  { states: ['characteristic'], longest: 8 },
];
/** For cracks. They are searched only where something lets go in a characteristic combination. */
const LASTING_LISTS: readonly List[] = [
  { states: ['frequent'], longest: 4 },
  { states: ['quasi-permanent'], longest: 4 },
];
/** Of the second-order part of a release. */
const TOLERANCE = 1e-5;
/** Of the largest movement in a runaway. What moves less stands still. */
const STILL = 0.05;

interface Linear extends Pick<Solution, 'under' | 'secondOrder'> {
  readonly translation: Translation;
  /** The geometric stiffness that `secondOrder` holds. */
  readonly leaning?: Squares;
}

export interface Released extends SinglySolved, Notes {
  readonly cases: readonly SolvedCase[];
  readonly softening?: Softening;
}

/** Nothing, and no work beyond a search, where the linear solution strains no one-way part against its nature. */
export async function solveSingly(
  structure: Structure,
  cases: readonly LoadCase[],
  linear: Linear,
  options: AnalysisOptions,
): Promise<Released | undefined> {
  const { translation } = linear;
  const parts = oneWayParts(structure, translation, options.settings);
  const ids = cases.map(({ id }) => id);
  const listed = ({ states, longest }: List) => {
    const rules = options.whole?.rules.filter(({ limitState }) => states.includes(limitState)) ?? [];
    if (rules.length === 0) return [];
    const secondOrder = states.includes('ultimate') ? linear.secondOrder : undefined;
    const under = secondOrder ?? linear.under;
    const responses = ids.map((id) => under({ [id]: 1 }));
    const shortlist = shortlistOf(parts, responses, new CombinationSearch(rules, ids), longest);
    return { ...shortlist, states, under, leaning: secondOrder && linear.leaning };
  };
  const lists = LISTS.flatMap(listed);
  const service = lists.find(({ states }) => states.includes('characteristic'));
  if (service?.combinations.length) lists.push(...LASTING_LISTS.flatMap(listed));
  if (lists.every(({ combinations }) => combinations.length === 0)) return undefined;

  const outcomes = await withFactored(translation.model, options, (factored) => {
    const each = lists.flatMap((list) =>
      solveList(factored, parts, { ...list, advance: options.advance }, translation, structure.members),
    );
    const standing = each.flatMap(({ found: { combination }, release, loose }) =>
      release && loose.length === 0 && combination.limitState === 'ultimate'
        ? { linear: linear.under(combination.factors), release: release.displacements }
        : [],
    );
    return { each, softening: linear.leaning && softeningOf(factored, parts, standing, linear.leaning, translation) };
  });
  const all: Outcome[] =
    'each' in outcomes
      ? outcomes.each
      : lists.flatMap(({ combinations }) => combinations.map((found) => ({ found, loose: structure.members })));
  const solved = all.flatMap(({ found, release }, i) => (release ? { found, ...release, id: freeId(i, ids) } : []));
  const failures = all.flatMap(({ found, loose, release, held = [] }): Failure[] =>
    loose.length > 0
      ? [{ combination: found.combination.name, members: loose, settled: release !== undefined, held }]
      : [],
  );
  const rules = solved.map(
    ({ found, id, label }): CombinationRule => singlySolved(found.rule, found.choices, id, label),
  );
  const unserved = new Set(lists.flatMap((list) => list.unserved));
  const unsound = new Set([...(service?.unserved ?? []), ...failures.flatMap(({ members }) => members)]);
  const isSound = (member: MeshedMember): boolean => !unsound.has(member);
  return {
    ...oneWayNotes(structure, { rules, strained: lists.flatMap(({ strained }) => strained), unserved, failures }),
    cases: solved,
    softening: 'each' in outcomes ? outcomes.softening : undefined,
    rules,
    lifting: new Set(service?.strained.filter(isSound).map(({ index }) => index)),
  };
}

function freeId(index: number, taken: readonly string[]): string {
  let id = `release ${index + 1}`;
  while (taken.includes(id)) id += '′';
  return id;
}

interface Outcome {
  readonly found: Weighted;
  readonly release?: CaseSolution & { readonly loads: EngineLoadCase; readonly label: string };
  /** The members for which no equilibrium was found. */
  readonly loose: readonly MeshedMember[];
  readonly held?: readonly MeshedMember[];
}

interface Listed extends Pick<Linear, 'under' | 'leaning'>, Pick<AnalysisOptions, 'advance'> {
  readonly combinations: readonly Weighted[];
}

const DOING = 'Solving combinations with lifted bases or slack rods';

function solveList(
  factored: Factored,
  parts: readonly Part[],
  { combinations, under, leaning, advance }: Listed,
  translation: Translation,
  members: readonly MeshedMember[],
): Outcome[] {
  const starts = combinations.map(({ combination }) => startsOf(parts, under(combination.factors)));
  const solve = (free: Float64Array, geometric?: Squares) => {
    const loads = releaseLoads(parts, free, translation);
    const first = solveCases(factored, [loads]);
    const solved =
      first.status === 'solved' && geometric
        ? solveLeaning(factored, geometric, [{ ...first.cases[0], loads }], TOLERANCE)
        : first;
    return solved.status === 'solved' ? { ...solved.cases[0], loads } : undefined;
  };
  const runningAway = (free: Float64Array): readonly MeshedMember[] => {
    const motion = solve(free)?.displacements;
    if (!motion) return members;
    const moves = members.map((member) => largestMovement(member, motion));
    const most = moves.reduce((a, b) => Math.max(a, b));
    return members.filter(({ index }) => moves[index] > STILL * most);
  };
  advance?.(DOING);
  return mapCounted(letGo(factored, parts, starts, leaning), DOING, advance, ({ free, runaways }, i) => {
    const [found, release] = [combinations[i], free && solve(free, leaning)];
    if (!free || !release) return { found, loose: members };
    const kinds = parts.flatMap(({ node }, k) => (free[k] === 0 ? [] : node === undefined ? 'slack rods' : 'lift-off'));
    const label = [...new Set(kinds)].join(', ') || 'held down';
    const held = [...new Set(parts.flatMap(({ member }, k) => (runaways.some((gaps) => gaps[k] < 0) ? member : [])))];
    return { found, release: { ...release, label }, held, loose: [...new Set(runaways.flatMap(runningAway))] };
  });
}
