import { proximityIndex } from '../geometry/box.js';
import { inPlane, toGlobal, toLocal } from '../geometry/frame.js';
import { groupBy, groupLabels } from '../geometry/groups.js';
import { lengthOf, middleOf, midpoints } from '../geometry/intervals.js';
import { contains, convexHull, nearestInPolygon } from '../geometry/polygon.js';
import { distance2, type Vec2, type Vec3 } from '../geometry/vector.js';
import { boxOf, globalExtents, heightRange, isUpright, type Member } from '../model/member.js';
import type { Touch } from './contact/find-contacts.js';
import { distanceTo } from './contact/nearest.js';
import { type GroundHeights, groundHeights, HEADROOM } from './ground-heights.js';

/** The steepest ground, as rise over run. */
const STEEPEST_GROUND = 0.7;

export const footOf = (member: Member): number => heightRange(member)[0];

/** Whether a member is low enough to be on the ground, with no floor beneath it. */
export interface GroundLevel {
  /** At the level of its building's lowest members and footings. */
  isLowest(member: Member): boolean;
  /** The same, or else at the model's zero level beside a basement. */
  isAtGrade(member: Member): boolean;
  isClearBelow(member: Member): boolean;
  /** No higher than the ground, whatever is beneath it. */
  isLow(member: Member): boolean;
  beneath(member: Member): Member[];
}

/** `datum` is the height of the model's own zero level. */
export function groundLevelOf(members: readonly Member[], touches: readonly Touch[], datum: number): GroundLevel {
  const near = proximityIndex(members.map(globalExtents));
  const beneath = (member: Member): Member[] => {
    const [x, y, [foot]] = globalExtents(member);
    return near([x, y, [-Infinity, foot]], 0)
      .map((index) => members[index])
      .filter((other) => other !== member);
  };
  const labels = groupLabels(
    members.length,
    touches.map(({ a, b }) => [a.index, b.index]),
  );
  const heightsOf = (group: readonly Member[]): GroundHeights =>
    groundHeights(
      group.map((member) => ({ kind: member.kind, range: heightRange(member) })),
      datum,
    );
  const overall = heightsOf(members);
  const levels = new Map(
    [...groupBy(members, (member) => labels[member.index])].map(([label, group]) => {
      const standsAlone =
        group.length < members.length &&
        group.some((member) => isUpright(member) && lengthOf(heightRange(member)) > HEADROOM) &&
        group.some((member) => !isUpright(member)) &&
        group.every((member) => beneath(member).every((other) => labels[other.index] === label));
      return [label, standsAlone ? heightsOf(group) : overall];
    }),
  );
  const levelOf = (member: Member): GroundHeights => levels.get(labels[member.index]) ?? overall;
  const isClearBelow = (member: Member): boolean => !beneath(member).some((other) => isFloorUnder(other, member));
  const isLow = (member: Member): boolean => footOf(member) < levelOf(member).highest;
  return {
    isLow,
    beneath,
    isLowest: (member) => footOf(member) < levelOf(member).lowest && isClearBelow(member),
    isAtGrade: (member) => isLow(member) && isClearBelow(member),
    isClearBelow,
  };
}

/** Nine places spread over a member's plan, at the level of its foot. */
function planProbes(member: Member): Vec3[] {
  const { frame, extents } = boxOf(member);
  const foot = footOf(member);
  const steepest = [0, 1, 2].reduce((a, b) => (Math.abs(frame.axes[b][2]) > Math.abs(frame.axes[a][2]) ? b : a));
  const [xs, ys, zs] = extents.map((range, axis) => midpoints(range, axis === steepest ? 1 : 3));
  return xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => toGlobal(frame, [x, y, z])))).map(([x, y]) => [x, y, foot]);
}

function isFloorUnder(slab: Member, member: Member): boolean {
  if (slab.form !== 'plate' || slab.kind !== 'slab') return false;
  const isUnder = (probe: Vec3): boolean =>
    contains(slab.polygon, inPlane(slab.frame, probe)) && toLocal(slab.frame, probe)[2] > 0;
  return planProbes(member).filter(isUnder).length > 2;
}

function planCentre(member: Member): Vec2 {
  const {
    frame,
    extents: [x, y, z],
  } = boxOf(member);
  const [px, py] = toGlobal(frame, [middleOf(x), middleOf(y), middleOf(z)]);
  return [px, py];
}

/**
 * Of columns and walls that end in the air, those that sloping ground could reach: each is a gentle rise from the
 * nearest member on the ground, and is not surrounded by lower ones.
 */
export function onSlopingGround(loose: readonly Member[], grounded: readonly Member[]): Member[] {
  const standing = [...grounded];
  for (const member of grounded.length > 0 ? loose.toSorted((a, b) => footOf(a) - footOf(b)) : []) {
    const [centre, foot] = [planCentre(member), footOf(member)];
    const runTo = (other: Member): number => distanceTo(other, [...centre, footOf(other)]);
    const nearest = Math.min(...standing.map(runTo));
    const reachable = standing.some(
      (other) => runTo(other) < nearest + 0.5 && foot - footOf(other) <= Math.max(0.3, STEEPEST_GROUND * runTo(other)),
    );
    const outline = convexHull(standing.filter((other) => footOf(other) < foot - HEADROOM).map(planCentre));
    const surrounded = outline.length > 2 && distance2(nearestInPolygon({ outline, holes: [] }, centre), centre) < 0.5;
    if (reachable && !surrounded) standing.push(member);
  }
  return standing.slice(grounded.length);
}
