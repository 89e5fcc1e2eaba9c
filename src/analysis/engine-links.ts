import type { ConcreteCode } from '../codes/concrete-code.js';
import type { Attachment, Link, Six } from '../engine/model.js';
import type { Member } from '../model/member.js';
import type { Joint } from '../model/structure.js';
import { elasticity } from './stiffness.js';

/** m. A tie is as stiff as a layer of the softer member this thick: rigid enough, and kind to the solver. */
const JOINT_LAYER = 0.01;
/** m. The same for pads, bolts and grout, which give. Rigid ones a short way apart would clamp what they join. */
const DRY_JOINT_LAYER = 0.5;
/** A steel joist rolls on its thin web. If it could not, it would make the slab a flange of the girder under it. */
const WEB_SHARE = 0.005;

/** The freedoms that fixing a joint would hold. A row of ties never needs the last two. */
export const fixableFreedoms = (joint: Joint): number[] =>
  joint.contact.form === 'point' ? [0, 1, 2, 3, 4, 5] : [0, 1, 2, 3];

export function linksOf(joint: Joint, members: readonly Member[], code: ConcreteCode, fixed: boolean): Link[] {
  const pair = joint.members.map((index) => members[index]);
  const modulus = Math.min(...pair.map((member) => elasticity(member.material, code).E));
  const added = fixed ? fixableFreedoms(joint) : [];
  const isDry = joint.type !== 'monolithic' && joint.type !== 'lateral' && !fixed;
  const isJoist =
    isDry && pair[0].material.family === 'steel' && pair[1].kind === 'beam' && joint.contact.form === 'point';
  return joint.ties.map(({ at, axes, held, springs, area, depth, anchors }) => {
    const stretch = (modulus * area) / (isDry && !springs ? DRY_JOINT_LAYER : JOINT_LAYER);
    const rigid = (k: number): number =>
      stretch * (k < 3 ? 1 : ((isJoist && !springs ? WEB_SHARE : 1) * depth ** 2) / 12);
    const spring = (k: number): number =>
      added.includes(k) ? rigid(k) : held[k] ? Math.min(rigid(k), springs?.[k] ?? Infinity) : 0;
    const attachment = (side: number): Attachment => {
      const member = pair[side];
      // Under a column the slab turns with the whole patch; along a line, with each node's own normal.
      const patch = member.form === 'plate' && joint.contact.form === 'point';
      return { ...anchors[side], gyration: patch ? member.thickness / Math.sqrt(12) : Infinity };
    };
    const stiffness: Six = [spring(0), spring(1), spring(2), spring(3), spring(4), spring(5)];
    return { at, axes, stiffness, from: attachment(0), to: attachment(1) };
  });
}
