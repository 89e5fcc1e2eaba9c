import { fromPlane, inPlane } from '../../geometry/frame.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import { type AuthoredConnection, type Condition, type Place, stiffnessFrom } from '../../model/authored.js';
import type { Member } from '../../model/member.js';
import type { Joint, Stiffness } from '../../model/structure.js';

/** An edge lies on the plate, so that another program finds it in its mesh. */
function placeOf({ contact }: Joint, last: Member): Place {
  if (contact.form === 'point') return { form: 'point', at: contact.at };
  const onPlate = (point: Vec3): Vec3 =>
    last.form === 'plate' ? fromPlane(last.frame, inPlane(last.frame, point)) : point;
  return { form: 'line', from: onPlate(contact.from), to: onPlate(contact.to) };
}

/** `fixing` is the stiffness of the first tie, where its releases were taken away. */
function releaseOf({ contact, ties }: Joint, fixing?: Stiffness): Condition | undefined {
  const [{ axes, springs, area }] = ties;
  const length = contact.form === 'line' ? area / contact.width : 1;
  const own = stiffnessFrom(
    (k) => (ties.every(({ held }) => held[k]) ? (springs?.[k] ?? Infinity) : (fixing?.[k] ?? 0)) / length,
  );
  // A row of ties that is clamped about its line is clamped across it too, by its length.
  const isClamped =
    contact.form === 'line' &&
    axes.some((axis, k) => own[3 + k] === Infinity && Math.abs(dot(axis, contact.to) - dot(axis, contact.from)) > 1e-3);
  const stiffness = stiffnessFrom((k) => (isClamped && k >= 3 ? Infinity : own[k]));
  return stiffness.every((k) => k === Infinity) ? undefined : { axes, stiffness };
}

/** A joint that was fixed to stop a mechanism gets the stiff springs that fixed it, and so stays apart from a drawn rigid one. */
export function jointConnection(
  joint: Joint,
  members: readonly Member[],
  fixing?: Stiffness,
): Omit<AuthoredConnection, 'id'> {
  const [first, last] = joint.members;
  return {
    place: placeOf(joint, members[last]),
    attachments: [{ member: first, release: releaseOf(joint, fixing) }, { member: last }],
  };
}
