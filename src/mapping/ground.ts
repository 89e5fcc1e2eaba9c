import { proximityIndex } from '../geometry/box.js';
import { inPlane, toLocal } from '../geometry/frame.js';
import { extentOf, lengthOf, midpoints, overlap, partsOf } from '../geometry/intervals.js';
import { boundsOf, centroid, contains, convexHull, nearestOnSegment, ringContains } from '../geometry/polygon.js';
import { distance2, type Vec2 } from '../geometry/vector.js';
import { globalExtents, heightRange, isUpright, type Member, type PlateMember } from '../model/member.js';
import { contactPoints } from '../model/structure.js';
import { type Touch, touchesByMember } from './contact/find-contacts.js';
import { standsOn } from './contact/stacking.js';

/** Where the structure meets the ground. A model says nothing of the soil, so all of this is inferred. */
export interface Ground {
  /** Footings, rafts, ground slabs and ground beams. */
  readonly onSoil: ReadonlySet<Member>;
  /** Columns, piles and walls that end at ground level with nothing beneath them. */
  readonly bases: ReadonlySet<Member>;
  /** Members that reach a footing of their own, so that a ground slab does not carry them. */
  readonly founded: ReadonlySet<Member>;
  /** Columns whose foot is in the air. */
  readonly hanging: readonly Member[];
}

/** m. A space under a floor is a storey from this height. */
const HEADROOM = 1.8;
/** In thicknesses: no suspended slab has a point farther than this from a support. */
const FARTHEST_REACH = 25;

/** `datum` is the height of the model's own zero level, which is commonly the ground floor. */
export function findGround(members: readonly Member[], touches: readonly Touch[], datum: number): Ground {
  const byMember = touchesByMember(members.length, touches);
  const foot = (member: Member): number => heightRange(member)[0];
  const [lowest] = extentOf(members.map(foot));
  const footings = members.filter((member) => member.kind === 'footing');
  const groundLevel = Math.max(lowest + HEADROOM, extentOf(footings.map((footing) => heightRange(footing)[1]))[1] + 1);
  const hasFloorBelow = floorFinder(members);
  const isLow = (member: Member, level: number): boolean => foot(member) < level && !hasFloorBelow(member);

  const founded = new Set<Member>(members.filter((member) => member.kind === 'footing' || member.kind === 'pile'));
  for (const member of members.filter(isUpright).sort((a, b) => foot(a) - foot(b))) {
    if (byMember[member.index].some((touch) => standsOn(touch) && founded.has(touch.b))) founded.add(member);
  }

  const onSoil = new Set<Member>(
    footings.filter((footing) => !byMember[footing.index].some(({ b }) => b.kind === 'pile')),
  );
  // A lone slab or beam is a fragment of a model, not something lying on the ground.
  for (const member of members.some(isUpright) ? members : []) {
    if (!(member.kind === 'slab' || member.kind === 'beam') || !isLow(member, groundLevel)) continue;
    const own = byMember[member.index];
    if (member.form === 'plate' ? !isSuspended(member, byMember, founded) : isGroundBeam(member, own))
      onSoil.add(member);
  }

  const unsupported = members.filter(
    (member) => isUpright(member) && !byMember[member.index].some((touch) => onSoil.has(touch.b) || restsOn(touch)),
  );
  const baseLevel = Math.max(groundLevel, Math.min(datum + 0.3, lowest + 12));
  const bases = new Set(unsupported.filter((member) => member.kind === 'pile' || isLow(member, baseLevel)));
  const hanging = unsupported.filter(
    (member) => member.kind === 'column' && !bases.has(member) && isLooseAtFoot(member, byMember),
  );
  return { onSoil, bases, founded, hanging };
}

function floorFinder(members: readonly Member[]): (member: Member) => boolean {
  const slabs = members.filter((member): member is PlateMember => member.kind === 'slab');
  const extents = slabs.map(globalExtents);
  const near = proximityIndex(extents);
  return (member) => {
    const [x, y, [foot]] = globalExtents(member);
    const probes = midpoints(x, 3).flatMap((px) => midpoints(y, 3).map((py) => [px, py, foot] as const));
    return near([x, y, [-Infinity, foot]], 0).some((i) => {
      const isUnder = (probe: (typeof probes)[number]): boolean =>
        contains(slabs[i].polygon, inPlane(slabs[i].frame, probe)) && toLocal(slabs[i].frame, probe)[2] > 0;
      return slabs[i] !== member && probes.filter(isUnder).length > 2;
    });
  };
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
