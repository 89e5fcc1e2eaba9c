// Which combinations are solved singly: those that most strain a one-way part against its nature, and most with it.
import { groupBy } from '../../geometry/groups.js';
import type { MeshedMember } from '../../model/structure.js';
import { type CombinationSearch, effectIn, type Weighted } from '../combination-search.js';
import type { Response } from '../solution.js';
import type { Part } from './parts.js';

/** Of the most that a member's parts carry their own way, and at least this many N or Pa. Less is not worth a solve. */
const SLIGHT = { share: 0.1, least: 100 };
/** A combination stands in for the worst of a part when it comes within this share of the member's range. */
const NEAR = 0.05;

interface Shortlist {
  readonly combinations: readonly Weighted[];
  /** The members whose ground pulls, or that push though they are rods, in some linear combination. */
  readonly strained: readonly MeshedMember[];
  /** Those of them that a longer list would have served better. */
  readonly unserved: readonly MeshedMember[];
}

interface Aim {
  readonly member: MeshedMember;
  /** By load case, and greatest in `worst`. */
  readonly effect: readonly number[];
  readonly worst: Weighted;
  readonly reached: number;
  readonly margin: number;
  /** Its place in the queue, highest first. */
  readonly urgency: number;
}

/** `cases` are the responses to the load cases, in the order of the search. */
export function shortlistOf(
  parts: readonly Part[],
  cases: readonly Response[],
  search: CombinationSearch,
  longest: number,
): Shortlist {
  const extreme = (effect: number[]) => ({ effect, worst: search.greatest(effect), reached: search.reached });
  const members = [...groupBy(parts, ({ member }) => member)].flatMap(([member, own]) => {
    const effects = own.map(({ force, size }) => cases.map((response) => force(response) / size));
    const against = effects.map((effect) => extreme(effect.map((value) => -value)));
    const wrong = against.reduce((most, { reached }) => Math.max(most, reached), 0);
    if (wrong <= SLIGHT.least) return [];
    const along = effects.map(extreme);
    const right = along.reduce((most, { reached }) => Math.max(most, reached), 0);
    const slight = Math.max(SLIGHT.share * right, SLIGHT.least);
    if (wrong <= slight) return [];
    const margin = NEAR * (wrong + right);
    const aims = [
      ...against.filter(({ reached }) => reached > slight).map((aim) => ({ ...aim, share: aim.reached / wrong })),
      ...along.filter(({ reached }) => reached > right / 2).map((aim) => ({ ...aim, share: aim.reached / right })),
    ].map(
      ({ share, ...aim }): Aim => ({ ...aim, member, margin, urgency: rounded(share + wrong / (wrong + right) / 10) }),
    );
    return { member, against, slight, aims };
  });

  const strains = (combination: Weighted): boolean =>
    members.some(({ against, slight }) => against.some(({ effect }) => effectIn(combination, effect) > slight));
  const [combinations, linear, unserved] = [[] as Weighted[], new Set<Weighted>(), new Set<MeshedMember>()];
  const queue = members.flatMap(({ aims }) => aims).sort((a, b) => b.urgency - a.urgency);
  for (const { member, effect, worst, reached, margin } of queue) {
    if (linear.has(worst) || combinations.some((one) => effectIn(one, effect) >= reached - margin)) continue;
    if (!strains(worst)) linear.add(worst);
    else if (combinations.length < longest) combinations.push(worst);
    else unserved.add(member);
  }
  return { combinations, strained: members.map(({ member }) => member), unserved: [...unserved] };
}

/** So that ties go by the order of the parts, however the building is turned. */
const rounded = (value: number): number => Math.round(1e4 * value);
