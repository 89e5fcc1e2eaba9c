// The collapse load of joined walls: the least over their combinations, with the steel that they need.
import type { Seam } from '../../analysis/limit/walls/assembly.js';
import type { WallPart } from '../../analysis/limit/walls/groups.js';
import { holdersOf } from '../../analysis/limit/walls/holders.js';
import {
  PlasticWalls,
  type SteelNeeded,
  type Unsolved,
  type WallCollapse,
} from '../../analysis/limit/walls/plastic-walls.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedMember, MeshedPlate } from '../../model/structure.js';
import type { Analysed } from '../forces/analysed.js';
import { type SeamStrength, seamStrength } from './joint-strengths.js';
import { type Trial, WallCases, type WallLoading } from './wall-loadings.js';
import { type BarredWall, type WallStrength, wallStrength } from './wall-strengths.js';

interface NamedSeam extends Seam, SeamStrength {
  readonly place: string;
}

/** The walls on one mesh. */
interface Meshed {
  readonly part: WallPart;
  readonly plastic: PlasticWalls;
  readonly seams: readonly NamedSeam[];
  readonly cases: WallCases;
}

export interface Tried extends WallCollapse {
  readonly trial: Trial;
  readonly on: Meshed;
  readonly loading: WallLoading;
  /** Otherwise its favourable loads did not grow. */
  readonly isOnAll: boolean;
}

/** On the mesh of its worst combination. */
export interface GroupCollapse extends Meshed {
  readonly strengthOf: (wall: MeshedPlate) => WallStrength;
  /** Where there are any, a factor under 1 may come of their elastic forces alone. */
  readonly holders: readonly MeshedMember[];
  /** The worst first. */
  readonly tried: readonly Tried[];
  /** The combinations that got no answer. */
  readonly unsolved: readonly (Unsolved & { readonly name: string })[];
  /** For the worst `cases` of those that were tried. */
  readonly steel?: (SteelNeeded | Unsolved) & { readonly cases: number };
}

/** A smaller load factor is the solver's rounding of none. */
export const NO_FACTOR = 1e-3;
/** A finer mesh seldom finds so much more that a smaller factor would reach 1. */
const WORTH_REFINING = 0.5;
/** The least steel is one program with a mesh for each combination: at most so many triangles, and so many of those. */
const [STEEL_TRIANGLES, STEEL_CASES] = [3000, 4];
/** Combinations that are added because they drive a mode harder, and by what share of its loads' work they must. */
const [MOST_ADDED, HARDER] = [3, 0.01];

/** However its loads are parted, a factor of 1 or more says that the combination is carried, and a smaller one that it is not. */
async function tryOut(on: Meshed, trial: Trial, isHeld: boolean): Promise<Tried | Unsolved> {
  const loading = on.cases.loadingOf(trial);
  const solve = async (fixed: WallLoading['fixed'], scalable: WallLoading['scalable']): Promise<Tried | Unsolved> => {
    const found = await on.plastic.collapse(fixed, scalable);
    return found.status === 'solved' ? { ...found, trial, on, loading, isOnAll: fixed.length === 0 } : found;
  };
  const first = await solve(loading.fixed, loading.scalable);
  // Where the favourable loads are not shown to stand alone, all grow.
  if (loading.fixed.length > 0) return first.status === 'solved' ? first : solve([], loading.all);
  // Friction that is too little is so at any factor on all loads. One beside the weight says by how much.
  if (first.status !== 'solved' || first.loadFactor >= NO_FACTOR || isHeld) return first;
  const second = await solve(...loading.byDuration);
  return second.status === 'solved' && second.loadFactor < 1 ? second : first;
}

const byFactor = (a: Tried, b: Tried): number => a.loadFactor - b.loadFactor;

/** A combination that does more work on its mode than its own loads do. */
function harderThan({ on: { cases }, workOf, loading }: Tried): Trial | undefined {
  const trial = cases.driving(workOf);
  const margin = HARDER * Math.abs(workOf(loading.scalable));
  return trial && workOf(cases.loadingOf(trial).all) > workOf(loading.all) + margin ? trial : undefined;
}

/** The usual combinations, and then those that drive their modes harder. It stops where no other could change the result. */
async function search(on: Meshed, usual: readonly Trial[], isHeld: boolean) {
  const [tried, unsolved]: [Tried[], (Unsolved & { name: string })[]] = [[], []];
  const [waiting, names] = [[...usual], new Set<string>()];
  const next = (): Trial | undefined =>
    waiting.shift() ??
    (names.size < usual.length + MOST_ADDED ? tried : [])
      .flatMap((own) => harderThan(own) ?? [])
      .find(({ combined }) => !names.has(combined.name));
  for (let trial = next(); trial; trial = next()) {
    names.add(trial.combined.name);
    const found = await tryOut(on, trial, isHeld);
    if (found.status === 'solved') tried.push(found);
    else unsolved.push({ ...found, name: trial.combined.name });
    tried.sort(byFactor);
    if (tried[0]?.loadFactor < (isHeld ? WORTH_REFINING : NO_FACTOR)) break;
  }
  return { tried, unsolved };
}

/** A lower bound under 1 proves nothing, so a finer mesh is tried before the walls fail. The greater bound holds. */
async function refined(coarse: readonly Tried[], finer: () => Meshed | undefined, isHeld: boolean): Promise<Tried[]> {
  const [tried, done] = [[...coarse], new Set<Trial>()];
  let fine: Meshed | undefined;
  while (tried[0]?.loadFactor >= WORTH_REFINING && tried[0].loadFactor < 1 && !done.has(tried[0].trial)) {
    fine ??= finer();
    if (!fine) break;
    done.add(tried[0].trial);
    const found = await tryOut(fine, tried[0].trial, isHeld);
    if (found.status === 'solved' && found.loadFactor > tried[0].loadFactor) tried[0] = found;
    tried.sort(byFactor);
  }
  return tried;
}

export async function groupCollapse(
  part: WallPart,
  wallOf: (member: MeshedPlate) => BarredWall,
  placeOf: (seam: Seam) => string,
  analysed: Analysed,
): Promise<GroupCollapse> {
  const strengthOf = remembered((wall: MeshedPlate) => wallStrength(wallOf(wall), analysed));
  const meshed = (own: WallPart): Meshed => {
    const seams = own.seams.map((seam) => ({
      ...seam,
      ...seamStrength(seam, seam.walls.map(wallOf), analysed),
      place: placeOf(seam),
    }));
    const [strengths, places] = [seams.map(({ strength }) => strength), seams.map(({ place }) => place)];
    const plastic = new PlasticWalls(own, strengthOf, strengths, places);
    return { part: own, seams, plastic, cases: new WallCases(own, analysed) };
  };
  const finer = (): Meshed | undefined => {
    const own = part.finer?.();
    return own && meshed(own);
  };
  const [first, holders] = [meshed(part), holdersOf(part, analysed.structure)];
  const usual = first.cases.usual(part.walls.flatMap((wall) => wallOf(wall).design.checks));
  const { tried: coarse, unsolved } = await search(first, usual, holders.length > 0);
  const tried = await refined(coarse, finer, holders.length > 0);

  const on = tried[0]?.on ?? first;
  const room = Math.min(STEEL_CASES, Math.max(1, Math.floor(STEEL_TRIANGLES / on.part.mesh.triangles.length)));
  const worst = tried.slice(0, room).map(({ trial }) => on.cases.loadingOf(trial).all);
  const steel = worst.length > 0 ? { ...(await on.plastic.leastSteel(worst)), cases: worst.length } : undefined;
  return { ...on, strengthOf, holders, tried, unsolved, steel };
}
