import { dot } from '../../geometry/vector.js';
import { type Attachment, type Condition, stiffnessFrom } from '../../model/authored.js';
import { type BarMember, directionOf, type Member } from '../../model/member.js';
import { stiffnessAlong } from './conditions.js';
import type { Junction } from './joints.js';

const spins = (bar: BarMember, release: Condition | undefined): boolean =>
  release !== undefined && stiffnessAlong(release, directionOf(bar), 'rotation') === 0;

/** A bar released in twist at every joint could spin, which no load asks of it. It is held at its first joint. */
export function withSpinHeld(
  junctions: readonly Junction[],
  members: readonly Member[],
): { junctions: Junction[]; held: Member[] } {
  const all = junctions.flatMap(({ attachments }) => attachments);
  const settled = new Set(
    all.flatMap(({ member, release }) => {
      const bar = members[member];
      return bar.form === 'bar' && spins(bar, release) ? [] : [member];
    }),
  );
  const held: Member[] = [];
  const hold = (attachment: Attachment): Attachment => {
    const { member, release } = attachment;
    const bar = members[member];
    if (settled.has(member) || !release || bar.form !== 'bar') return attachment;
    settled.add(member);
    held.push(bar);
    const isTwist = (k: number): boolean => k >= 3 && Math.abs(dot(release.axes[k - 3], directionOf(bar))) > 0.99;
    const stiffness = stiffnessFrom((k) => (isTwist(k) ? Infinity : release.stiffness[k]));
    return { member, release: { axes: release.axes, stiffness } };
  };
  return {
    junctions: junctions.map((junction) =>
      junction.attachments.length > 1 ? { ...junction, attachments: junction.attachments.map(hold) } : junction,
    ),
    held,
  };
}
