// Concrete that meets over a sliver. The analysis ties it as firmly as a whole joint, and no member's check sees the neck.
import { cornersOf, growExtents } from '../../geometry/box.js';
import { fromPlane } from '../../geometry/frame.js';
import { overlap } from '../../geometry/intervals.js';
import { sum } from '../../geometry/numbers.js';
import {
  convexHull,
  nearestOnSegment,
  type Ring,
  ringsOf,
  type Segment,
  signedArea,
  withinConvex,
} from '../../geometry/polygon.js';
import { distance2, inPlan, lerp2, type Vec2 } from '../../geometry/vector.js';
import { boxOf, elementIds, heightRange, indicesOf, isCastInPlace, normalOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import { NO_NOTES, type Notes } from '../../model/stage-notes.js';
import { contactPoints, type Joint, type MeshedMember } from '../../model/structure.js';
import { type Analysed, type Neighbour, upwardForce } from './analysed.js';

/** m. No bar with its cover passes through a seat this narrow, or a side face this short or low. */
const [NARROW_SEAT, SMALL_FACE] = [0.04, 0.075];
/** Of the concrete's strength: roughly what a seat takes in bearing and a side face in shear, by design. */
const [BEARING, SHEAR] = [0.6, 0.15];
/** Ultimate over lasting load, roughly. */
const LOAD_FACTOR = 1.6;
/** Of all that holds a member up, and of the sliver's strength. */
const TELLING_SHARE = 0.1;
/** N. */
const LEAST_FORCE = 1e3;
/** m. */
const [HAIR, BESIDE] = [0.002, 0.5];

const hullOf = (member: MeshedMember, grownBy = 0): Ring => {
  const { frame, extents } = boxOf(member);
  return convexHull(cornersOf({ frame, extents: growExtents(extents, grownBy) }).map(inPlan));
};

const isFloor = (member: MeshedMember): boolean => member.form === 'plate' && Math.abs(normalOf(member)[2]) > 0.999;

/** The outline in plan, and then any holes. What slopes reads too large, and so is never taken for a sliver wrongly. */
const planOf = remembered(
  (member: MeshedMember): Ring[] =>
    member.form === 'plate' && isFloor(member)
      ? ringsOf(member.polygon).map((ring) => ring.map((point) => inPlan(fromPlane(member.frame, point))))
      : [hullOf(member)],
  new WeakMap(),
);

const planArea = (member: MeshedMember): number => Math.abs(signedArea(planOf(member)[0]));

/** The vertical force that a sliver could pass. Undefined where the two meet more widely, or across a gap. */
function sliverStrength(a: MeshedMember, b: MeshedMember, gap: number): number | undefined {
  const isInner = isFloor(a) === isFloor(b) ? planArea(a) < planArea(b) : isFloor(b);
  const [inner, outer] = isInner ? [a, b] : [b, a];
  const shared = (grownBy: number): number => {
    const hull = hullOf(inner, grownBy);
    const [whole, ...holes] = planOf(outer).map((ring) => Math.abs(signedArea(withinConvex(ring, hull))));
    return whole - sum(holes);
  };
  const seat = shared(0);
  if (seat > Math.min(planArea(a), planArea(b)) / 2) return undefined;
  // The shared area grows by the length of the side face for each unit that one of them is grown.
  const faceAt = (grownBy: number): number => (shared(grownBy + HAIR) - shared(grownBy)) / HAIR;
  const touching = faceAt(0);
  const length = touching > HAIR ? touching : faceAt(gap);
  const height = Math.max(0, overlap(heightRange(a), heightRange(b)));
  if (length < HAIR || seat > NARROW_SEAT * length || Math.min(length, height) > SMALL_FACE) return undefined;
  const strength = Math.min(a.material.strength ?? 0, b.material.strength ?? 0);
  return strength * Math.max(BEARING * seat, SHEAR * length * height);
}

function lineOf({ contact }: Joint): Segment {
  const [from, to = from] = contactPoints(contact).map(inPlan);
  return [from, to];
}

const isBeside = (joint: Joint, at: Vec2): boolean => distance2(nearestOnSegment(...lineOf(joint), at), at) < BESIDE;

export function sliverNotes(analysed: Analysed, gap: number): Notes {
  const { members, joints } = analysed.structure;
  const { response } = analysed.quasiPermanent;
  const strengthOf = remembered(({ type, members: pair }: Joint) => {
    const [a, b] = pair.map((index) => members[index]);
    const isCast = type === 'monolithic' && a.element !== b.element && isCastInPlace(a) && isCastInPlace(b);
    return isCast ? sliverStrength(a, b, gap) : undefined;
  });
  // A third member that is well joined to both, right there, fills the neck.
  const isBypassed = (joint: Joint): boolean => {
    const middle = lerp2(...lineOf(joint), 0.5);
    const isWhole = ({ joint: own }: Neighbour): boolean =>
      own.type === 'monolithic' && isBeside(own, middle) && strengthOf(own) === undefined;
    const [first, second] = joint.members.map((index) => analysed.neighbours(members[index]).filter(isWhole));
    return first.some(({ other }) => second.some((next) => next.other === other));
  };
  const tells = (joint: Joint): boolean => {
    const strength = strengthOf(joint);
    if (strength === undefined) return false;
    const onFirst = upwardForce({ joint, sense: 1, other: members[joint.members[1]] }, response);
    const lifted = members[joint.members[onFirst > 0 ? 0 : 1]];
    const all = sum(analysed.neighbours(lifted).map((next) => Math.max(0, upwardForce(next, response))));
    const force = Math.abs(onFirst);
    if (force < LEAST_FORCE) return false;
    const isTelling = LOAD_FACTOR * force > strength || force > TELLING_SHARE * Math.max(all, strength);
    return isTelling && !isBypassed(joint);
  };
  const concerned = joints.filter(tells).flatMap((joint) => joint.members.map((index) => members[index]));
  if (concerned.length === 0) return NO_NOTES;
  const message =
    'These members meet over a sliver of concrete that carries load. It is analysed as a whole joint, and is not checked.';
  return {
    ...NO_NOTES,
    findings: [{ kind: 'sliver-joint', message, elements: elementIds(concerned) }],
    doubts: [{ reason: 'joined over a sliver', members: indicesOf(concerned) }],
  };
}
