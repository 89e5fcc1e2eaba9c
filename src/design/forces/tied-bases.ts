// Footings that walls, beams or slabs tie together can slide only together.
import type { Response } from '../../analysis/solution.js';
import { groupBy, groupLabels } from '../../geometry/groups.js';
import { add, type Vec3, ZERO } from '../../geometry/vector.js';
import { directionOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import { type MeshedMember, type Structure, type Support, supportedNodes } from '../../model/structure.js';

/** m. A longer column bends rather than make its footing slide with the others. */
const STUB = 1.5;

export interface TiedBases {
  readonly supports: readonly Support[];
  /** The ground's reaction on them all, in global axes. */
  readonly reaction: (response: Response) => Vec3;
}

/** The sine of 15°. A steeper beam off the ground is the leg of an arch, and pushes its footing away from the others. */
const RAKING = 0.26;

function ties(member: MeshedMember, onSoil: ReadonlySet<number>): boolean {
  if (member.form === 'plate' || member.length < STUB) return true;
  return member.kind === 'beam' && (onSoil.has(member.index) || Math.abs(directionOf(member)[2]) < RAKING);
}

function tied(supports: readonly Support[]): TiedBases {
  const nodes = [...new Set(supports.flatMap(supportedNodes))];
  const reaction = (response: Response): Vec3 =>
    nodes.reduce((sum, node) => add(sum, response.reaction(node).force), ZERO);
  return { supports, reaction: remembered(reaction, new WeakMap()) };
}

/** By the index of each member that stands on the soil. One on an analysis model's own springs stands alone. */
export const tiedBasesOf = remembered(({ members, joints, supports }: Structure): ReadonlyMap<number, TiedBases> => {
  const onSoil = supports.filter(({ type }) => type === 'springs');
  const lying = new Set(onSoil.map(({ member }) => member));
  const labels = groupLabels(
    members.length,
    joints.map((joint) => joint.members).filter((pair) => pair.every((index) => ties(members[index], lying))),
  );
  const groups = [...groupBy(onSoil, ({ member, stated }) => (stated ? -1 - member : labels[member])).values()];
  return new Map(groups.map(tied).flatMap((group) => group.supports.map(({ member }) => [member, group] as const)));
}, new WeakMap());
