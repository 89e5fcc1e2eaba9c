import { groupBy } from '../../geometry/groups.js';
import { add, addScaled, scale, subtract, type Vec3, ZERO } from '../../geometry/vector.js';
import { heightRange, isUpright } from '../../model/member.js';
import type { ForcesByCase, TakeDown } from '../../model/stability.js';
import {
  connectionsByMember,
  type MeshedMember,
  nodeCount,
  nodePoint,
  type Structure,
  type Support,
  supportedNodes,
} from '../../model/structure.js';
import type { Response } from '../solution.js';
import type { Level } from './levels.js';

export interface LoadedCase {
  readonly id: string;
  readonly response: Response;
  /** Six numbers a node. */
  readonly loads: Float64Array;
}

/** The nodes that the ground pushes on, a pile's shaft included. */
export const groundedNodes = (supports: readonly Support[]): number[] => [
  ...new Set(
    supports.flatMap((support) => [
      ...supportedNodes(support),
      ...[...(support.stated ?? []), ...(('shaft' in support && support.shaft) || [])].map(({ node }) => node),
    ]),
  ),
];

type Answered = Pick<LoadedCase, 'id' | 'response'>;

const reaction = ({ response }: Answered, nodes: readonly number[]): Vec3 =>
  nodes.reduce((sum, node) => add(sum, response.reaction(node).force), ZERO);

export const supportReactions = (
  { members, supports, nodes }: Structure,
  cases: readonly Answered[],
): TakeDown['supports'] =>
  [...groupBy(supports, ({ member }) => members[member].element)].map(([element, own]) => {
    const held = groundedNodes(own);
    const at = held.reduce((sum, node) => addScaled(sum, nodePoint(node, nodes), 1 / held.length), ZERO);
    return { element, at, reactions: Object.fromEntries(cases.map((one) => [one.id, inNewtons(reaction(one, held))])) };
  });

export function takeDown(structure: Structure, cases: readonly LoadedCase[], levels: readonly Level[]): TakeDown {
  const { members, joints, supports, nodes } = structure;
  const byCase = (force: (one: LoadedCase) => Vec3): ForcesByCase =>
    Object.fromEntries(cases.map((one) => [one.id, inNewtons(force(one))]));
  const grounded = groundedNodes(supports);
  const [onGround, jointsOf] = [new Set(grounded), connectionsByMember(members.length, joints)];
  const nodesOf = (member: MeshedMember): number[] =>
    Array.from({ length: nodeCount(member) }, (_, i) => member.firstNode + i);
  /** All that acts on the part of a member above a cut, from loads, joints and the ground. */
  const onPartAbove = (member: MeshedMember, above: readonly number[], cut: number, one: LoadedCase): Vec3 => {
    const loads = above.map((node): Vec3 => [one.loads[6 * node], one.loads[6 * node + 1], one.loads[6 * node + 2]]);
    const ties = jointsOf[member.index]
      .filter((joint) => joint.ties.some(({ at }) => at[2] > cut))
      .flatMap((joint) =>
        one.response
          .tieForces(joint)
          .filter((_, i) => joint.ties[i].at[2] > cut)
          .map(({ force }) => scale(force, joint.members[0] === member.index ? 1 : -1)),
      );
    const fromGround = reaction(
      one,
      above.filter((node) => onGround.has(node)),
    );
    return [...loads, ...ties].reduce(add, fromGround);
  };
  const standing = members.filter((member) => isUpright(member) || member.kind === 'brace');
  const heights = standing.map(heightRange);
  return {
    members: levels.flatMap(({ name, cut }) => {
      const pieces = standing.flatMap((member, i) => {
        const [foot, top] = heights[i];
        if (!(foot < cut && cut < top)) return [];
        return { member, above: nodesOf(member).filter((node) => nodes[3 * node + 2] > cut) };
      });
      return [...groupBy(pieces, ({ member }) => member.element)].map(([element, own]) => {
        const through = (one: LoadedCase): Vec3 =>
          own.reduce((sum, { member, above }) => subtract(sum, onPartAbove(member, above, cut, one)), ZERO);
        return { element, storey: name, reactions: byCase(through) };
      });
    }),
    supports: supportReactions(structure, cases),
    storeys: levels.map(({ name, cut }) => {
      const raised = grounded.filter((node) => nodes[3 * node + 2] > cut);
      const through = (one: LoadedCase): Vec3 =>
        addScaled(ZERO, add(loadAbove(cut, one.loads, nodes), reaction(one, raised)), -1);
      return { storey: name, level: cut, reactions: byCase(through) };
    }),
  };
}

const inNewtons = ([x, y, z]: Vec3): Vec3 => [Math.round(x) + 0, Math.round(y) + 0, Math.round(z) + 0];

function loadAbove(level: number, loads: Float64Array, nodes: Float64Array): Vec3 {
  const sum: [number, number, number] = [0, 0, 0];
  for (let at = 0; at < nodes.length; at += 3) {
    if (nodes[at + 2] > level) for (let k = 0; k < 3; k++) sum[k] += loads[2 * at + k];
  }
  return sum;
}
