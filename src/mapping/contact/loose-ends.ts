import { type Extents, extentsOf, proximityIndex } from '../../geometry/box.js';
import { extentOf, midpoints, partsOf } from '../../geometry/intervals.js';
import { addScaled, distance, subtract, type Vec3 } from '../../geometry/vector.js';
import { globalExtents, heightRange, isUpright, type Member } from '../../model/member.js';
import { type Extremity, extremitiesOf } from './extremities.js';
import { contactsBetween, type Touch, touchesByMember } from './find-contacts.js';
import { distanceTo, nearestOn } from './nearest.js';
import { LEAST_BEARING } from './tolerances.js';

/** An extremity that touches nothing, and the member that it would meet if it went on. */
export interface Reach {
  readonly member: Member;
  readonly target: Member;
  readonly distance: number;
  /**
   * - `edge`: they come within the contact gap, but only along an edge.
   * - `fixing`: a plate, cleat or pad that is not analysed fills the gap.
   * - `pedestal`: a column or wall stops above a footing, or just above anything else.
   * - `miss`: nothing explains the gap, so they are not joined.
   */
  readonly cause: 'edge' | 'fixing' | 'pedestal' | 'miss';
  readonly touches: readonly Touch[];
}

/** m. A wider gap is taken to be meant. */
const NEAR_MISS = 0.3;
/** m. The tallest stub that is taken to have been left out between a footing and what stands on it. */
const TALLEST_PEDESTAL = 1.5;
/** m. Walls are often drawn from the top of a screed that is not modelled. */
const THICKEST_FINISH = 0.15;
/** m. */
const OVERSAIL = 0.5;

/** `fixings` are the extents of small solids that are not analysed. */
export function reachesOfLooseEnds(
  members: readonly Member[],
  touches: readonly Touch[],
  fixings: readonly Extents[],
  gap: number,
): Reach[] {
  const byMember = touchesByMember(members.length, touches);
  const near = proximityIndex(members.map(globalExtents));
  const nearFixing = proximityIndex(fixings);
  const isFilled = (from: Vec3, to: Vec3): boolean =>
    midpoints([0, 1], partsOf(distance(from, to), gap)).every(
      (t) => nearFixing(extentsOf([addScaled(from, subtract(to, from), t)]), gap).length > 0,
    );

  const reachOf = (end: Extremity): Reach[] => {
    const { member, probes } = end;
    const touched = new Set(byMember[member.index].map(({ b }) => b));
    if ([...touched].some((other) => holds(other, end, gap))) return [];
    const farthest = (target: Member): number => Math.max(dropOnto(target, end), NEAR_MISS, gap);
    const candidates = near(extentsOf(probes), isFoot(end) ? TALLEST_PEDESTAL : NEAR_MISS + gap)
      .map((index) => members[index])
      .filter((target) => target !== member && !touched.has(target) && couldMeet(end, target))
      .map((target) => ({ target, ...nearestProbe(probes, target) }))
      .filter(({ target, apart }) => apart <= farthest(target))
      .sort(
        (a, b) => Math.round(1e3 * (a.apart - b.apart)) || Number(isUpright(b.target)) - Number(isUpright(a.target)),
      );
    const reaches = candidates.flatMap(({ target, probe, apart }): Reach[] => {
      const found = contactsBetween(end.lengthened(apart + 4 * LEAST_BEARING), target, gap);
      if (found.length === 0) return [];
      const bridged = apart <= gap ? 'edge' : isFilled(probe, nearestOn(target, probe)) ? 'fixing' : undefined;
      const cause = bridged ?? (apart <= dropOnto(target, end) ? 'pedestal' : 'miss');
      const joins = cause === 'miss' ? [] : found.map((contact) => ({ a: member, b: target, contact }));
      return [{ member, target, distance: apart, cause, touches: joins }];
    });
    // A bar's end goes to one support; an edge may run along several.
    return member.form === 'bar'
      ? reaches.slice(0, 1)
      : reaches.filter((reach) => reach.distance < reaches[0].distance + 0.01);
  };
  return oncePerPair(members.flatMap(extremitiesOf).flatMap(reachOf));
}

const isFoot = ({ member, outward }: Extremity): boolean => isUpright(member) && outward[2] < 0;

/** How far above a member a foot may stop and still be taken to stand on it. */
function dropOnto(target: Member, end: Extremity): number {
  if (!isFoot(end)) return 0;
  return target.kind === 'footing' ? TALLEST_PEDESTAL : THICKEST_FINISH;
}

/** What a beam carries is no support to its end. A slab may oversail its support a little. */
function holds(other: Member, end: Extremity, gap: number): boolean {
  const { member, probes } = end;
  if (isUpright(member)) return probes.some((probe) => distanceTo(other, probe) <= gap);
  if (member.form === 'plate') return distanceTo(other, probes[probes.length >> 1]) <= OVERSAIL;
  return couldMeet(end, other) && probes.some((probe) => distanceTo(other, probe) <= NEAR_MISS);
}

/** A beam or slab looks for something that could hold it up; a column or wall for anything in its way. */
function couldMeet({ member, probes }: Extremity, target: Member): boolean {
  if (isUpright(member)) return true;
  if (member.form === 'bar' && target.kind === 'slab') return false;
  return heightRange(target)[0] < extentOf(probes.map((probe) => probe[2]))[1] - 0.02;
}

function nearestProbe(probes: readonly Vec3[], target: Member): { probe: Vec3; apart: number } {
  return probes
    .map((probe) => ({ probe, apart: distanceTo(target, probe) }))
    .reduce((a, b) => (b.apart < a.apart ? b : a));
}

/** When two members reach for each other, the one that would be carried speaks for both. */
function oncePerPair(reaches: readonly Reach[]): Reach[] {
  const rank = ({ member }: Reach): number => (isUpright(member) ? 2 : member.form === 'plate' ? 1 : 0);
  const speakers = new Map<string, Member>();
  return reaches
    .toSorted((a, b) => rank(a) - rank(b))
    .filter(({ member, target }) => {
      const pair = [member.index, target.index].sort((a, b) => a - b).join();
      if (!speakers.has(pair)) speakers.set(pair, member);
      return speakers.get(pair) === member;
    });
}
