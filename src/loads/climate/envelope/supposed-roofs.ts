// The roofs that a bare frame would have if it were clad.
import { extentsOf, proximityIndex } from '../../../geometry/box.js';
import { wideParts } from '../../../geometry/clipping.js';
import { groupBy, groupLabels } from '../../../geometry/groups.js';
import { lengthOf, midpoints } from '../../../geometry/intervals.js';
import { area, perimeter } from '../../../geometry/polygon.js';
import { addScaled2, distance2, dot2, inPlan, leftOf } from '../../../geometry/vector.js';
import type { Structure } from '../../../model/structure.js';
import { framesOf } from '../frames.js';
import { hullOf } from '../plan.js';
import { headingOf, pointOn, probesAt } from './crests.js';
import { roofOver } from './skyline.js';
import { type Crest, heightAt, type Piece, type Plane, pitchOf, type Roof } from './types.js';

/** m. A wall that rises this far over a floor encloses a storey. */
export const STOREY = 1.83;
/** m. A beam this near above a roof is part of it, as a purlin is. */
const ROOF_DEPTH = 0.63;
const SAME_PLANE = 0.23;
/** m. Cladding does not span between beams that are farther apart. */
const LONGEST_SPAN = 12.7;
const NARROWEST_ROOF = 1.27;
/** Degrees. A steeper beam is a strut or a stringer. */
const STEEPEST_RAFTER = 61;

/** Over the analysed beams, and the walls of a storey's height, that have no cover above them. */
export function supposedRoofs(crests: readonly Crest[], covers: readonly Roof[], structure: Structure): Roof[] {
  const frames = framesOf(structure);
  const carriers = new Map(structure.carried.map(({ element, member }) => [element, member]));
  const frameOf = ({ member, element }: Piece): number | undefined => frames[member ?? carriers.get(element) ?? -1];
  // A lower wall makes no roof, but helps to hold one that others make.
  const free = crests.filter(
    (crest) => isBare(crest, covers) || (crest.piece.kind === 'wall' && riseOver(crest, covers) > ROOF_DEPTH),
  );
  const candidates = [...groupBy(free, ({ piece }) => frameOf(piece)).values()]
    .flatMap(byPlane)
    .flatMap(({ plane, group }) => byNearness(group).map((near) => ({ near, roof: roofOn(near, plane) })))
    .filter(({ near, roof }) => wideParts([roof.polygon], NARROWEST_ROOF).length > 0 && isHeld(roof, near));
  // Slopes first, or each pair of purlins at one height would make a flat roof of its own.
  const rank = ({ plane, polygon }: Roof): number => area(polygon) * (isLevel(plane) ? 1 : 1e3);
  const roofs: Roof[] = [];
  for (const { near, roof } of candidates.sort((a, b) => rank(b.roof) - rank(a.roof))) {
    const under = [...covers, ...roofs];
    if (near.some((crest) => isBare(crest, under))) roofs.push(roof);
  }
  return roofs;
}

const isLevel = (plane: Plane): boolean => pitchOf(plane) < 0.5;

/** Two walls that meet at a corner enclose nothing. */
function isHeld({ plane, polygon }: Roof, crests: readonly Crest[]): boolean {
  if (!isLevel(plane) || crests.some(({ piece }) => piece.kind === 'beam')) return true;
  return crests.reduce((sum, crest) => sum + runOf(crest), 0) > 0.61 * perimeter(polygon.outline);
}

/** How far most of a crest is above the roofs; infinite where it has none under it. */
function riseOver(crest: Crest, roofs: readonly Roof[]): number {
  const rises = midpoints([0, 1], 3).map((share) => {
    const [at, roof] = [pointOn(crest, share), roofOver(roofs, probesAt(crest, share))];
    return roof ? at[2] - heightAt(roof.plane, inPlan(at)) : Infinity;
  });
  return rises.sort((a, b) => a - b)[1];
}

function isBare(crest: Crest, covers: readonly Roof[]): boolean {
  const rise = riseOver(crest, covers);
  const { kind, member, range } = crest.piece;
  // Over no floor, a wall may only bound a garden, unless it is analysed and higher than any would be.
  if (kind === 'wall') return rise < Infinity ? rise > STOREY : member !== undefined && lengthOf(range) > 2 * STOREY;
  return rise > ROOF_DEPTH && pitchOf(planeOf(crest)) < STEEPEST_RAFTER;
}

const runOf = ({ from, to }: Crest): number => distance2(inPlan(from), inPlan(to));

/** The plane that falls along the crest. */
function planeOf(crest: Crest): Plane {
  const slope = addScaled2([0, 0], headingOf(crest), (crest.to[2] - crest.from[2]) / runOf(crest));
  return { slope, level: crest.from[2] - dot2(slope, inPlan(crest.from)) };
}

/** Each plane that a crest suggests, with all that lie in it. A sloping one needs a second rafter to be believed. */
function byPlane(crests: readonly Crest[]): { plane: Plane; group: Crest[] }[] {
  const liesIn = (plane: Plane, { from, to }: Crest): boolean =>
    [from, to].every((end) => Math.abs(heightAt(plane, inPlan(end)) - end[2]) < SAME_PLANE);
  const size = (crest: Crest): number => Math.round(runOf(crest) * 100) + (crest.from[2] + crest.to[2]) / 1e3;
  const found: { plane: Plane; group: Crest[] }[] = [];
  for (const crest of crests.toSorted((a, b) => size(b) - size(a))) {
    const [plane, side] = [planeOf(crest), leftOf(headingOf(crest))];
    const isKnown = ({ plane: known }: { plane: Plane }): boolean =>
      liesIn(known, crest) && distance2(known.slope, plane.slope) < 0.05;
    if (found.some(isKnown)) continue;
    const group = crests.filter((other) => liesIn(plane, other));
    const isTwin = (other: Crest): boolean =>
      Math.abs(dot2(headingOf(other), side)) < 0.1 &&
      Math.abs(dot2(inPlan(other.from), side) - dot2(inPlan(crest.from), side)) > ROOF_DEPTH;
    if (isLevel(plane) || group.some(isTwin)) found.push({ plane, group });
  }
  return found;
}

function byNearness(crests: readonly Crest[]): Crest[][] {
  const extents = crests.map(({ from, to }) => extentsOf([from, to]));
  const near = proximityIndex(extents);
  const gap = (a: Crest, b: Crest): number =>
    Math.min(...[0, 0.5, 1].flatMap((s) => [0, 0.5, 1].map((t) => distance2(...planEnds(a, s, b, t)))));
  const pairs = crests.flatMap((crest, i) =>
    near(extents[i], LONGEST_SPAN).flatMap((j) =>
      j > i && gap(crest, crests[j]) < LONGEST_SPAN ? [[i, j] as const] : [],
    ),
  );
  const labels = groupLabels(crests.length, pairs);
  return [...groupBy(crests.keys(), (i) => labels[i]).values()].map((group) => group.map((i) => crests[i]));
}

const planEnds = (a: Crest, s: number, b: Crest, t: number) => [inPlan(pointOn(a, s)), inPlan(pointOn(b, t))] as const;

function roofOn(crests: readonly Crest[], plane: Plane): Roof {
  const corners = crests.flatMap((crest) => {
    const side = leftOf(headingOf(crest));
    return [crest.from, crest.to].flatMap((end) =>
      [-0.5, 0.5].map((share) => addScaled2(inPlan(end), side, share * crest.width)),
    );
  });
  const elements = [...new Set(crests.map(({ piece }) => piece.element))];
  return { plane, polygon: hullOf(corners), elements, supposed: true };
}
