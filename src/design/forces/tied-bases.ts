// Footings that walls, beams or slabs tie together can slide only together.
import type { Response } from '../../analysis/solution.js';
import { groupBy, groupLabels } from '../../geometry/groups.js';
import { lengthOf } from '../../geometry/intervals.js';
import { add, inPlan, type Vec3, ZERO } from '../../geometry/vector.js';
import { boxOf, directionOf, heightRange, normalOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import { type MeshedMember, type Structure, type Support, supportedNodes } from '../../model/structure.js';

/** m. A longer column bends rather than make its footing slide with the others. */
const STUB = 1.5;

export interface TiedBases {
  readonly supports: readonly Support[];
  /** The ground's reaction on them all, in global axes. */
  readonly reaction: (response: Response) => Vec3;
}

/** The sine of 3°. Less is a fall for drainage. */
const SLOPING = 0.052;

/** One that rises by more than its own depth may be the leg of an arch, and push its footing away from the others. */
function mayThrust(member: MeshedMember): boolean {
  const isBar = member.form === 'bar';
  const slope = isBar ? Math.abs(directionOf(member)[2]) : Math.hypot(...inPlan(normalOf(member)));
  return slope > SLOPING && lengthOf(heightRange(member)) > 2 * lengthOf(boxOf(member).extents[2]);
}

function ties(member: MeshedMember, onSoil: ReadonlySet<number>): boolean {
  if (member.form === 'bar' && member.length < STUB) return true;
  if (member.kind === 'beam' || member.kind === 'slab') return onSoil.has(member.index) || !mayThrust(member);
  return member.form === 'plate';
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
