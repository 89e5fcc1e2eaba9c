import { fromPlane, inPlane } from '../geometry/frame.js';
import { lengthOf, midpoints, overlap, partsOf } from '../geometry/intervals.js';
import { boundsOf, centroid, contains, convexHull, nearestOnSegment, ringContains } from '../geometry/polygon.js';
import { distance2, type Vec2 } from '../geometry/vector.js';
import { heightRange, isUpright, type Member, type PlateMember } from '../model/member.js';
import { contactPoints } from '../model/structure.js';
import { type Touch, touchesByMember } from './contact/find-contacts.js';
import { distanceTo } from './contact/nearest.js';
import { standsOn } from './contact/stacking.js';
import { footOf, groundLevelOf, HEADROOM, onSlopingGround } from './ground-level.js';

/** Where the structure meets the ground. A model says nothing of the soil, so all of this is inferred. */
export interface Ground {
  /** Footings, rafts, ground slabs and ground beams. */
  readonly onSoil: ReadonlySet<Member>;
  /** Columns, piles and walls that end at ground level with nothing beneath them, and bars that the settings support. */
  readonly bases: ReadonlySet<Member>;
  /** Members that reach a footing of their own, so that a ground slab does not carry them. */
  readonly founded: ReadonlySet<Member>;
  /** Columns whose foot is in the air. */
  readonly hanging: readonly Member[];
}

/** In thicknesses: no suspended slab has a point farther than this from a support. */
const FARTHEST_REACH = 25;

/** `datum` is the height of the model's own zero level. */
export function findGround(members: readonly Member[], touches: readonly Touch[], datum: number): Ground {
  const byMember = touchesByMember(members.length, touches);
  const level = groundLevelOf(members, touches, datum);

  const founded = new Set<Member>(members.filter((member) => member.kind === 'footing' || member.kind === 'pile'));
  for (const member of members.filter(isUpright).sort((a, b) => footOf(a) - footOf(b))) {
    if (byMember[member.index].some((touch) => standsOn(touch) && founded.has(touch.b))) founded.add(member);
  }

  // A lone slab or beam is a fragment of a model, not something lying on the ground.
  const isBuilding = members.some(isUpright);
  const liesOnSoil = (member: Member): boolean => {
    const own = byMember[member.index];
    if (isUpright(member)) return false;
    if (member.choices.support === 'soil' || member.choices.support === 'none')
      return member.choices.support === 'soil';
    if (own.some(({ b }) => b.kind === 'pile')) return false;
    if (member.kind === 'footing') return !own.some(({ b }) => isUnderFooting(b, member));
    if (!isBuilding) return false;
    if (member.form === 'plate') return level.isAtGrade(member) && !isSuspended(member, byMember, founded);
    return member.kind === 'beam' && !member.choices.support && level.isLowest(member) && isGroundBeam(member, own);
  };
  const onSoil = new Set(members.filter(liesOnSoil));

  const unsupported = members.filter(
    (member) =>
      isUpright(member) &&
      !(member.form === 'bar' && member.corbel) &&
      !member.choices.support &&
      !byMember[member.index].some((touch) => onSoil.has(touch.b) || restsOn(touch)),
  );
  const chosen = members.filter((member) => isChosenBase(member, onSoil));
  const bases = new Set([
    ...chosen,
    ...unsupported.filter((member) => member.kind === 'pile' || level.isAtGrade(member)),
  ]);
  const loose = unsupported.filter((member) => !bases.has(member) && isLooseAtFoot(member, byMember));
  const uphill = onSlopingGround(loose.filter(level.isClearBelow), [...bases, ...onSoil]);
  for (const member of uphill) bases.add(member);
  return { onSoil, bases, founded, hanging: loose.filter((member) => member.kind === 'column' && !bases.has(member)) };
}

function isChosenBase(member: Member, onSoil: ReadonlySet<Member>): boolean {
  const { support = 'none' } = member.choices;
  return support !== 'none' && !onSoil.has(member) && (isUpright(member) || member.form === 'bar');
}

/** A step or a pedestal stands on the footing under it, not on the soil. */
function isUnderFooting(other: Member, footing: Member): boolean {
  if (other.kind !== 'footing' || heightRange(other)[1] > footOf(footing) + 0.05) return false;
  return (
    footing.form === 'plate' &&
    distanceTo(other, fromPlane(footing.frame, centroid(footing.polygon))) < footing.thickness
  );
}

/** Whether `a`, a column or wall, has `b` under its foot. */
function restsOn(touch: Touch): boolean {
  if (isUpright(touch.b) || touch.b.kind === 'footing') return standsOn(touch);
  const [own, other] = [heightRange(touch.a), heightRange(touch.b)];
  return other[0] < own[0] - 0.02 && overlap(own, other) < lengthOf(own) - 0.02;
}

function isLooseAtFoot(column: Member, byMember: readonly Touch[][]): boolean {
  const [foot] = heightRange(column);
  return byMember[column.index].every(({ contact }) => contactPoints(contact).every((point) => point[2] > foot + 1));
}

/** A beam that columns or walls stand on, with nothing under it. */
function isGroundBeam(beam: Member, touches: readonly Touch[]): boolean {
  const [foot] = heightRange(beam);
  const others = touches.map(({ b }) => b).filter((other) => isUpright(other) || other.kind === 'footing');
  return others.length > 0 && others.every((other) => other.kind !== 'footing' && heightRange(other)[0] > foot + 0.02);
}

/** The lowest floor is suspended when there is a storey under it, or when it lies on supports that it can span. */
function isSuspended(slab: PlateMember, byMember: readonly Touch[][], founded: ReadonlySet<Member>): boolean {
  const [soffit, top] = heightRange(slab);
  const own = byMember[slab.index];
  const beams = own.filter(({ b }) => b.kind === 'beam');
  const placesOf = ({ contact }: Touch): Vec2[] => contactPoints(contact).map((point) => inPlane(slab.frame, point));

  const overStorey = [...own, ...beams.flatMap(({ b }) => byMember[b.index])].filter(
    ({ b }) => isUpright(b) && b.kind !== 'pile' && heightRange(b)[0] < soffit - HEADROOM,
  );
  if (ringContains(convexHull(overStorey.flatMap(placesOf)), centroid(slab.polygon))) return true;

  const endsUnder = ({ b }: Touch): boolean =>
    isUpright(b) && heightRange(b)[0] < soffit - 0.2 && heightRange(b)[1] < top + 0.05;
  const carriedBeams = beams.filter(({ b }) =>
    byMember[b.index].some((touch) => founded.has(touch.b) || endsUnder(touch)),
  );
  const supports = [...own.filter(endsUnder), ...carriedBeams].map(placesOf);
  const { min, max } = boundsOf(slab.polygon.outline);
  const [xs, ys] = [0, 1].map((axis) => midpoints([min[axis], max[axis]], partsOf(max[axis] - min[axis], 1)));
  const isNearSupport = (point: Vec2): boolean =>
    supports.some(([a, b = a]) => distance2(nearestOnSegment(a, b, point), point) <= FARTHEST_REACH * slab.thickness);
  return (
    xs.every((x) => ys.every((y) => !contains(slab.polygon, [x, y]) || isNearSupport([x, y]))) && supports.length > 0
  );
}
