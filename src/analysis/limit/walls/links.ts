// Which walls are joined to each other, directly or through a floor, and what they stand on.
import { fromPlane, toLocal } from '../../../geometry/frame.js';
import { groupBy, groupLabels } from '../../../geometry/groups.js';
import { extentOf, middleOf, overlap } from '../../../geometry/intervals.js';
import { boundsOf } from '../../../geometry/polygon.js';
import { cross, distance, norm, type Vec3 } from '../../../geometry/vector.js';
import { heightRange, isUpright, normalOf, plateCorners } from '../../../model/member.js';
import { remembered } from '../../../model/remembered.js';
import {
  connectionsByMember,
  contactPoints,
  type Joint,
  type MeshedMember,
  type MeshedPlate,
  otherMember,
  type Structure,
} from '../../../model/structure.js';

export interface Link {
  readonly walls: readonly [MeshedPlate, MeshedPlate];
  /** Of each wall: the same one, or else those with the floor between them. */
  readonly joints: readonly [Joint, Joint];
}

/** `cast` takes any force. `bedded` is a joint on concrete, and `soil` one that nothing ties down. */
export type BaseKind = 'cast' | 'bedded' | 'soil';

export interface Footing {
  readonly wall: MeshedPlate;
  readonly kind: BaseKind;
  readonly ends: readonly Vec3[];
  /** Absent where the analysis holds the wall's own nodes. */
  readonly joint?: Joint;
}

/** Sines of angles: from upright or level, and between walls in one plane. */
const [SLOPE, PARALLEL] = [0.01, 0.02];
/** m. Walls that share less than this through a floor do not stand on each other. */
const LEAST_OVERLAP = 0.2;

export const isPlumb = (wall: MeshedPlate): boolean => Math.abs(normalOf(wall)[2]) < SLOPE;

/** Whether the first one's mid-plane can stand for the second's. */
export const isInPlaneOf = (host: MeshedPlate, wall: MeshedPlate): boolean =>
  norm(cross(normalOf(host), normalOf(wall))) < PARALLEL &&
  plateCorners(wall).every((at) => Math.abs(toLocal(host.frame, at)[2]) < Math.max(host.thickness, wall.thickness) / 2);

export const isLevel = ({ contact }: Joint): boolean =>
  contact.form === 'line' && Math.abs(contact.to[2] - contact.from[2]) < SLOPE * distance(contact.from, contact.to);

const levelOf = ({ contact }: Joint): number => contactPoints(contact)[0][2];
const isAtFoot = (wall: MeshedPlate, joint: Joint): boolean =>
  isLevel(joint) && levelOf(joint) < middleOf(heightRange(wall));

export const isMonolithic = ({ joints }: Link): boolean => joints.every(({ type }) => type === 'monolithic');

export const jointsOf = remembered(
  ({ members, joints }: Structure) => connectionsByMember(members.length, joints),
  new WeakMap(),
);

export function linksAmong(walls: readonly MeshedPlate[], structure: Structure): Link[] {
  const known = new Map(walls.map((wall) => [wall.index, wall]));
  const met = walls.flatMap((wall) =>
    jointsOf(structure)
      [wall.index].filter(({ contact, type }) => contact.form === 'line' && type !== 'lateral')
      .map((joint) => ({ wall, joint, other: structure.members[otherMember(joint, wall.index)] })),
  );
  const direct = met.flatMap(({ wall, joint, other }): Link[] => {
    const second = known.get(other.index);
    return second && wall.index < second.index ? [{ walls: [wall, second], joints: [joint, joint] }] : [];
  });
  const onFloors = met.filter(({ joint, other }) => ['slab', 'beam'].includes(other.kind) && isLevel(joint));
  const through = [...groupBy(onFloors, ({ other }) => other).values()].flatMap((own) => {
    const feet = own.filter(({ wall, joint }) => isAtFoot(wall, joint));
    return own
      .filter((head) => !feet.includes(head))
      .flatMap((head) => {
        const along = ({ contact }: Joint) =>
          extentOf(contactPoints(contact).map((at) => toLocal(head.wall.frame, at)[0]));
        return feet
          .filter(({ wall }) => wall !== head.wall && isInPlaneOf(head.wall, wall))
          .filter(({ joint }) => overlap(along(joint), along(head.joint)) > LEAST_OVERLAP)
          .map(({ wall, joint }): Link => ({ walls: [head.wall, wall], joints: [head.joint, joint] }));
      });
  });
  return [...direct, ...through];
}

/** The walls that the pairs join, in sets. Pairs with a wall that is not listed join nothing. */
export function joinedSets(walls: readonly MeshedPlate[], pairs: readonly Link['walls'][]): MeshedPlate[][] {
  const numbers = new Map(walls.map((wall, i) => [wall, i]));
  const among = pairs.flatMap((pair) => {
    const [a, b] = pair.map((wall) => numbers.get(wall));
    return a === undefined || b === undefined ? [] : [[a, b] as const];
  });
  const labels = groupLabels(walls.length, among);
  return [...groupBy(walls, (wall) => labels[numbers.get(wall) ?? 0]).values()];
}

const footingAt = (wall: MeshedPlate, joint: Joint): Footing => ({
  wall,
  kind: joint.type === 'monolithic' ? 'cast' : 'bedded',
  ends: contactPoints(joint.contact),
  joint,
});

/** The ground, a footing, a raft or a ground beam. A suspended floor, a girder or a column is none: it gives way. */
export function foundationsOf(wall: MeshedPlate, structure: Structure): Footing[] {
  const { members, supports } = structure;
  const around = ({ index }: MeshedMember) =>
    jointsOf(structure)[index].map((joint) => ({ joint, other: members[otherMember(joint, index)] }));
  const isGrounded = (member: MeshedMember): boolean =>
    member.kind === 'footing' ||
    (!isUpright(member) && supports.some((support) => support.member === member.index)) ||
    (member.kind === 'beam' && around(member).some(({ other }) => ['pile', 'footing'].includes(other.kind)));
  const found = around(wall).flatMap(({ joint, other }) =>
    joint.type !== 'lateral' && isAtFoot(wall, joint) && isGrounded(other) ? footingAt(wall, joint) : [],
  );
  const support = supports.find(({ member }) => member === wall.index);
  if (!support) return found;
  const { min, max } = boundsOf(wall.polygon.outline);
  const ends = [min[0], max[0]].map((x) => fromPlane(wall.frame, [x, min[1]]));
  const held = wall.material.precast ? 'bedded' : 'cast';
  return [...found, { wall, kind: support.type === 'springs' ? 'soil' : held, ends }];
}

/** Where some storeys of a group stand on its lower ones. */
export const cutsUnder = (part: readonly MeshedPlate[], links: readonly Link[]): Footing[] =>
  links.flatMap(({ walls, joints }) =>
    walls.flatMap((wall, i) =>
      part.includes(wall) && !part.includes(walls[1 - i]) && isAtFoot(wall, joints[i])
        ? footingAt(wall, joints[i])
        : [],
    ),
  );
