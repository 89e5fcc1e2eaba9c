// Self-weight, storey by storey. Each floor is built level on columns that have already shortened, so it feels only the
// weight that comes after it.
import { type CaseSolution, type SolveOptions, solveLinear } from '../engine/analyses/linear.js';
import type { EngineModel } from '../engine/model.js';
import { addMultiple } from '../engine/vectors.js';
import { type LoadCase, SELF_WEIGHT } from '../model/load-case.js';
import { heightRange, isUpright, type Member } from '../model/member.js';
import type { Assumption } from '../model/notes.js';
import type { Settings } from '../model/settings.js';
import { type MeshedMember, nodeOwners, type Structure } from '../model/structure.js';
import { describeModes } from './mechanisms.js';
import { largestMovement } from './movement.js';
import type { AnalysisOptions } from './solution.js';
import type { Stable } from './stabilise.js';
import { type Level, levelsOf } from './sway/levels.js';

interface Staged extends Pick<CaseSolution, 'displacements' | 'reactions'> {
  /** By link: the displacements that there were when it was made, which do not strain it. */
  readonly beforeLink: readonly Float64Array[];
  readonly stages: number;
}

/** `auto` builds in stages from this many storeys up, and in no more stages than this: each is a factorisation. */
const TALL = 12;
const MOST_STAGES = 8;
const MOST_TRIES = 3;
/** A member that moves this many times as far as in the finished building, and by this many metres more, is still on props. */
const PROPPED = { ratio: 1.5, margin: 0.005 };

interface Staging {
  /** Turns any solution of the load cases into one whose self-weight came in stages. */
  apply(byCase: readonly CaseSolution[]): readonly (CaseSolution & Partial<Pick<Staged, 'beforeLink'>>)[];
  readonly assumptions: readonly Assumption[];
}

export const AT_ONCE: Staging = { apply: (byCase) => byCase, assumptions: [] };

/** `loads` is six numbers a node, by load case. */
export async function stagingOf(
  { members }: Structure,
  cases: readonly LoadCase[],
  { translation: { model }, solved }: Stable,
  loads: readonly Float64Array[],
  options: AnalysisOptions,
): Promise<Staging> {
  const levels = levelsOf(options.whole?.storeys ?? [], members);
  const cuts = stageCuts(levels, options.settings);
  const own = cases.findIndex(({ id }) => id === SELF_WEIGHT);
  const said = (value: string, why: string): Assumption[] => [{ what: 'self-weight', value, why, elements: [] }];
  if (own < 0 || (cuts.length === 0 && options.settings.analysis.construction !== 'by-storey')) return AT_ONCE;
  const atOnce = solved.cases[own];
  const staged = await solveStaged(
    { model, members, levels, weight: loads[own], atOnce: atOnce.displacements },
    cuts,
    options,
  );
  if (!staged)
    return { ...AT_ONCE, assumptions: said('applied at once', 'no lower storey was found that stands alone') };
  const shifted = (one: CaseSolution, part: 'displacements' | 'reactions'): Float64Array =>
    one[part].map((value, k) => staged[part][k] + (value - atOnce[part][k]));
  return {
    apply: (byCase) =>
      byCase.map((one, c) =>
        c === own
          ? {
              ...one,
              displacements: shifted(one, 'displacements'),
              reactions: shifted(one, 'reactions'),
              beforeLink: staged.beforeLink,
            }
          : one,
      ),
    assumptions: said(
      `applied in ${staged.stages} stages from the ground up`,
      'each floor is built level, and carries its weight before the next is built',
    ),
  };
}

/** The cuts, from the lowest up, through the storeys that begin each stage after the first. */
function stageCuts(levels: readonly Level[], { analysis: { construction } }: Settings): number[] {
  const cuts = levels.map(({ cut }) => cut).reverse();
  if (construction === 'by-storey') return cuts.slice(1);
  if (construction === 'at-once' || cuts.length < TALL) return [];
  // Lumping storeys matters more the higher they are, so the stages grow shorter.
  const firsts = Array.from({ length: MOST_STAGES - 1 }, (_, k) =>
    Math.round(cuts.length * Math.sqrt((k + 1) / MOST_STAGES)),
  );
  return [...new Set(firsts)].flatMap((storey) => cuts[storey] ?? []);
}

/** A column or wall comes with the first storey that it passes through, and a floor with the storey under it. */
function isBelow(member: Member, cut: number, previous: number): boolean {
  const [foot] = heightRange(member);
  return foot < (isUpright(member) ? previous : cut);
}

interface Finished {
  readonly model: EngineModel;
  readonly members: readonly MeshedMember[];
  readonly levels: readonly Level[];
  /** The self-weight, six numbers a node, and the displacements when it all acts at once. */
  readonly weight: Float64Array;
  readonly atOnce: Float64Array;
}

/** A member's displacements count from when it was built. Nothing, if no part stands before the whole. */
async function solveStaged(
  building: Finished,
  cuts: readonly number[],
  options: SolveOptions,
): Promise<Staged | undefined> {
  const { model, members, levels, weight } = building;
  const owners = nodeOwners(members);
  const beforeLink: Float64Array[] = [];
  const reactions = new Float64Array(weight.length);
  let displacements = new Float64Array(weight.length);
  let built: ReadonlySet<number> = new Set();
  let stages = 0;
  for (const cut of [...cuts, Infinity]) {
    const previous = cut === Infinity ? cut : (levels.find((level) => level.cut < cut)?.cut ?? cut);
    const wanted = members.filter((member) => isBelow(member, cut, previous)).map(({ index }) => index);
    if (cut === Infinity && stages === 0) return undefined;
    const advance = (): void => options.advance?.(`Building stage ${stages + 1} of at most ${cuts.length + 1}`);
    const stage = await solveStage(building, built, new Set(wanted), cut === Infinity, { ...options, advance });
    if (!stage && cut === Infinity) return undefined;
    if (!stage) continue;
    model.links.forEach(({ from, to }, link) => {
      if ([from, to].every(({ nodes }) => stage.standing.has(owners[nodes[0]]))) beforeLink[link] ??= displacements;
    });
    displacements = displacements.map((u, k) => u + stage.displacements[k]);
    addMultiple(reactions, stage.reactions, 1);
    built = stage.standing;
    stages++;
  }
  return { displacements, reactions, beforeLink, stages };
}

/** The weight of the new members on all that stands. Those that cannot yet stand wait for a later stage. */
async function solveStage(
  { model, members, weight, atOnce }: Finished,
  built: ReadonlySet<number>,
  standing: Set<number>,
  isLast: boolean,
  options: SolveOptions,
): Promise<(CaseSolution & { standing: ReadonlySet<number> }) | undefined> {
  const owners = nodeOwners(members);
  const stands = ({ nodes }: { readonly nodes: readonly number[] }): boolean => standing.has(owners[nodes[0]]);
  for (let tries = 0; tries < MOST_TRIES && (isLast || standing.size > built.size); tries++) {
    const part: EngineModel = {
      ...model,
      bars: model.bars.filter(stands),
      shells: model.shells.filter(stands),
      links: model.links.filter(({ from, to }) => stands(from) && stands(to)),
      supports: model.supports.filter(({ node }) => standing.has(owners[node])),
    };
    const isNew = (member: number): boolean => standing.has(member) && !built.has(member);
    const nodal = weight.map((force, k) => (isNew(owners[Math.floor(k / 6)]) ? force : 0));
    const solved = await solveLinear(part, [{ nodal }], options);
    if (solved.status !== 'solved' && isLast) return undefined;
    const sags = (member: MeshedMember, motion: Float64Array): boolean =>
      largestMovement(member, motion) > PROPPED.ratio * largestMovement(member, atOnce) + PROPPED.margin;
    const waiting =
      solved.status === 'solved'
        ? members.filter((member) => !isLast && sags(member, solved.cases[0].displacements))
        : describeModes(solved, members).moving;
    if (solved.status === 'solved' && waiting.length === 0) return { ...solved.cases[0], standing };
    if (!waiting.some(({ index }) => isNew(index))) return undefined;
    for (const { index } of waiting) if (!built.has(index)) standing.delete(index);
  }
  return undefined;
}
