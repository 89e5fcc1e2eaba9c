// The combinations that joined walls are tried in, and which loads of each grow with the load factor.

import { effectIn } from '../../analysis/combination-search.js';
import type { Assembly } from '../../analysis/limit/walls/assembly.js';
import { faceOf, resultantOf, wallLoads } from '../../analysis/limit/walls/loads.js';
import { summed } from '../../analysis/limit/walls/plastic-walls.js';
import type { WallLoad } from '../../analysis/limit/walls/spread.js';
import type { Wrench } from '../../analysis/solution.js';
import { extentOf, lengthOf, middleOf } from '../../geometry/intervals.js';
import { addScaled, cross, dot, scale, UP, type Vec3 } from '../../geometry/vector.js';
import type { Check } from '../../model/check.js';
import type { Action } from '../../model/load-case.js';
import { remembered } from '../../model/remembered.js';
import type { Analysed } from '../forces/analysed.js';
import { type Combined, type Effect, eitherWay } from '../forces/envelope.js';

export interface WallLoading {
  readonly name: string;
  /** They are favourable, and stay at their design values. */
  readonly fixed: readonly WallLoad[];
  readonly scalable: readonly WallLoad[];
  readonly all: readonly WallLoad[];
  /** The same loads in two parts: the permanent ones, and the others. */
  readonly byDuration: readonly [readonly WallLoad[], readonly WallLoad[]];
  /** Of all, about the middle of the base. */
  readonly resultant: Wrench;
}

/** Only to tell combinations apart: a friction, and the lever of the weight as a share of the base's length. */
const [FRICTION, LEVER] = [0.5, 0.4];
/** Of the combinations that govern the walls' other checks, the worst so many are tried. */
const GOVERNING = 2;
/** N. A load case that pushes less than this at the base does nothing there. */
const TRACE = 1;
const WEIGHTS: readonly Action[] = ['permanent', 'imposed', 'snow'];

/** The longest wall's direction, and the one square to it where some wall stands across. */
function baseOf(assembly: Assembly) {
  const faces = assembly.walls.map((wall) => faceOf(assembly, wall));
  const [along] = faces.reduce((a, b) => (b.size > a.size ? b : a)).frame.axes;
  const points = assembly.bases.length > 0 ? assembly.bases.flat() : assembly.mesh.nodes;
  const ways = [along, cross(UP, along)].map((way) => ({ way, extent: extentOf(points.map((at) => dot(at, way))) }));
  const foot = scale(UP, extentOf(points.map((at) => at[2]))[0]);
  return {
    centre: ways.reduce((sum, { way, extent }): Vec3 => addScaled(sum, way, middleOf(extent)), foot),
    ways: ways
      .map(({ way, extent }) => ({ way, lever: LEVER * lengthOf(extent) }))
      .filter(({ lever }) => lever > 0.05 && assembly.bases.length > 0),
  };
}

/** `checks` are the walls' ordinary ones. */
export function wallLoadings(assembly: Assembly, checks: readonly Check[], analysed: Analysed): WallLoading[] {
  const { ultimate, structure, cases } = analysed;
  const byCase = ultimate.cases.map((response, c) => wallLoads(assembly, structure, response, cases[c]));
  const { centre, ways } = baseOf(assembly);
  const resultants = byCase.map((loads) => resultantOf(assembly, loads, centre));
  const weight = resultants.map(({ force }) => -force[2]);
  const tipping = ways.map(({ way, lever }) => resultants.map(({ moment }) => dot(moment, cross(UP, way)) / lever));
  const sliding = ways.map(({ way }) => resultants.map(({ force }) => dot(force, way) / FRICTION));
  const radius = Math.min(...ways.map(({ lever }) => lever));
  const twisting = ways.length > 1 ? [resultants.map(({ moment }) => moment[2] / radius / FRICTION)] : [];

  const isPermanent = (c: number): boolean => cases[c]?.action === 'permanent';
  const found = new Map<string, WallLoading>();
  // Combinations with the same fixed loads share their list, so that those are tried alone only once.
  const loadsOf = remembered((key: string) =>
    summed((JSON.parse(key) as [number, number][]).map(([factor, c]) => [factor, byCase[c]])),
  );
  const tryOut = (combined: Combined, grows: (c: number) => boolean): void => {
    const part = (isIn: (c: number) => boolean) =>
      loadsOf(JSON.stringify(combined.cases.flatMap((c, k) => (isIn(c) ? [[combined.weights[k], c]] : []))));
    if (found.has(combined.name) || !combined.cases.some(grows)) return;
    const [fixed, scalable, all] = [part((c) => !grows(c)), part(grows), part(() => true)];
    const resultant = resultantOf(assembly, all, centre);
    const byDuration = [part(isPermanent), part((c) => !isPermanent(c))] as const;
    found.set(combined.name, { name: combined.name, fixed, scalable, all, byDuration, resultant });
  };
  const isWeight = (c: number): boolean => WEIGHTS.includes(cases[c]?.action);
  const tryLightest = (effect: Effect): void => {
    const combined = ultimate.greatest(effect);
    // By whole actions, since a pattern is a case that takes a part of another away.
    const drives = (c: number): boolean =>
      effectIn(
        combined,
        effect.map((value, k) => (cases[k]?.action === cases[c]?.action ? value : 0)),
      ) > TRACE;
    if (combined.cases.some(drives)) tryOut(combined, (c) => !isWeight(c) || drives(c));
  };
  for (const effect of [...tipping, ...sliding, ...twisting])
    eitherWay([[-1, weight]], [[1, effect]]).forEach(tryLightest);

  const greatestOf = (rivals: readonly Effect[]): Combined =>
    rivals
      .map((effect) => ({ effect, combined: ultimate.greatest(effect) }))
      .reduce((a, b) => (effectIn(b.combined, b.effect) > effectIn(a.combined, a.effect) ? b : a)).combined;
  const pressing = tipping.map((effect) => eitherWay([[1, weight]], [[1, effect]]));
  // Where there is no base, no weight reaches it to choose by.
  const heavy = ways.length > 0 ? [[weight], ...pressing].map(greatestOf) : ultimate.heaviest;
  for (const combined of heavy) tryOut(combined, () => true);

  const governing = checks
    .toSorted((a, b) => (b.utilization ?? Number(b.status === 'fail')) - (a.utilization ?? Number(a.status === 'fail')))
    .flatMap(({ combination }) => ultimate.named(combination ?? '') ?? []);
  for (const combined of [...new Set(governing)].slice(0, GOVERNING)) {
    const isBlown = combined.cases.some((c) => cases[c]?.action === 'wind');
    tryOut(combined, (c) => !isBlown || !isWeight(c));
  }
  return [...found.values()];
}
