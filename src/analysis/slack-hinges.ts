import { linkMotion } from '../engine/analyses/forces.js';
import { vectorAt } from '../engine/elements/blocks.js';
import { addScaled, cross, norm, reject, subtract } from '../geometry/vector.js';
import { directionOf, isUpright } from '../model/member.js';
import type { Joint, MeshedBar, Structure } from '../model/structure.js';
import type { Fixings, Translation } from './engine-model.js';

/** Radians. The end of a beam that sags by a hundredth of its span turns by 0.03. */
const WIDE_OPEN = 0.03;
/** A bar that bends by less than this share of its turning swings as a rigid body. */
const RIGID = 0.25;

/**
 * A bracket pinned to a column is no exact mechanism when something flimsy touches its tip, but it swings like one.
 * These are the pins at which a bar turns far under `displacements` without bending. Of a bar's pins, the one that
 * moves least is its root. A beam that is only too small bends, and so is left as it is.
 */
export function slackHinges(
  displacements: Float64Array,
  { members, joints }: Structure,
  { model, firstLink }: Translation,
  fixed: Fixings,
): Joint[] {
  const roots = new Map<MeshedBar, { joint: Joint; movement: number; opening: number }>();
  for (const joint of joints) {
    const [bar, other] = joint.members.map((index) => members[index]);
    if (joint.type !== 'pinned' || joint.chosen || joint.contact.form !== 'point' || fixed.has(joint)) continue;
    if (bar.form !== 'bar') continue;
    const [, , , , aboutY, aboutZ] = linkMotion(model, model.links[firstLink.get(joint) ?? 0], displacements);
    const opening = Math.hypot(aboutY, aboutZ);
    if (opening < WIDE_OPEN) continue;
    const { turning, bending } = motionOf(bar, displacements);
    if (turning < WIDE_OPEN || bending > RIGID * turning) continue;
    const movement =
      norm(vectorAt(displacements, 6 * joint.ties[0].anchors[0].nodes[0])) * (isUpright(other) ? 0.5 : 1);
    if (movement < (roots.get(bar)?.movement ?? Infinity)) roots.set(bar, { joint, movement, opening });
  }
  // The widest come first: the rest often only follow them.
  const widest = Math.max(0, ...[...roots.values()].map(({ opening }) => opening));
  return [...roots.values()].filter(({ opening }) => opening > widest / 10).map(({ joint }) => joint);
}

/** How far the bar's chord turns, and the largest angle between that chord and its tangent at a node. */
function motionOf(bar: MeshedBar, displacements: Float64Array): { turning: number; bending: number } {
  const direction = directionOf(bar);
  const [first, last] = [0, bar.stations.length - 1].map((i) => vectorAt(displacements, 6 * (bar.firstNode + i)));
  const chord = cross(direction, subtract(last, first));
  const angles = bar.stations.map((_, i) => {
    const tangent = reject(vectorAt(displacements, 6 * (bar.firstNode + i) + 3), direction);
    return norm(addScaled(tangent, chord, -1 / bar.length));
  });
  return { turning: norm(chord) / bar.length, bending: Math.max(...angles) };
}
