import { elasticity } from '../../analysis/stiffness.js';
import { groupLabels } from '../../geometry/groups.js';
import { lengthOf } from '../../geometry/intervals.js';
import { boundsOf, chords } from '../../geometry/polygon.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import { directionOf, heightRange } from '../../model/member.js';
import type { MeshedBar, MeshedMember } from '../../model/structure.js';
import { areaMoments } from '../../sections/constants.js';
import type { Analysed } from './analysed.js';

/** Whether the storey at a height is braced against sway in a direction, in the building that a member is part of. */
export type Bracing = (member: MeshedMember, height: number, storeyHeight: number, direction: Vec3) => boolean;

/** A storey is braced when its walls and diagonals take at least four fifths of a sideways load. */
const BRACING_RATIO = 4;

/** EI for a bar that bends so as to deflect along a direction. */
export function flexuralRigidity(bar: MeshedBar, direction: Vec3, analysed: Analysed): number {
  const { ixx, iyy } = areaMoments(bar.section);
  const [y, z] = [dot(bar.frame.axes[1], direction), dot(bar.frame.axes[2], direction)];
  return (elasticity(bar.material, analysed.code).E * (iyy * y * y + ixx * z * z)) / Math.max(1e-9, y * y + z * z);
}

export function bracingOf(analysed: Analysed): Bracing {
  const { members, joints } = analysed.structure;
  const onSoil = (index: number): boolean =>
    members[index].kind !== 'column' &&
    members[index].kind !== 'wall' &&
    analysed.supportOf(members[index]) !== undefined;
  // Walls brace only what floors tie to them; sharing a raft is not enough.
  const buildings = groupLabels(
    members.length,
    joints.map((joint) => joint.members).filter((pair) => !pair.some(onSoil)),
  );
  const resisting = members
    .filter(({ kind }) => kind === 'column' || kind === 'wall' || kind === 'brace')
    .map((member) => ({ member, range: heightRange(member) }));
  const known = new Map<string, boolean>();

  return (own, height, storeyHeight, direction) => {
    const key = [
      buildings[own.index],
      height.toFixed(1),
      storeyHeight.toFixed(1),
      ...direction.map((c) => c.toFixed(2)),
    ].join();
    const earlier = known.get(key);
    if (earlier !== undefined) return earlier;
    let [frame, bracing] = [0, 0];
    for (const { member, range } of resisting) {
      if (buildings[member.index] !== buildings[own.index] || height < range[0] || height > range[1]) continue;
      if (member.form === 'bar' && member.kind === 'column') {
        frame += (12 * flexuralRigidity(member, direction, analysed)) / storeyHeight ** 3;
      } else if (member.form === 'bar' || lengthOf(range) > 0.7 * storeyHeight) {
        bracing += swayStiffness(member, storeyHeight, direction, analysed);
      }
    }
    known.set(key, bracing > 0 && bracing >= BRACING_RATIO * frame);
    return known.get(key) === true;
  };
}

/** Of a diagonal, or of the piers of a wall as cantilevers one storey high. */
function swayStiffness(member: MeshedMember, height: number, direction: Vec3, analysed: Analysed): number {
  const { E, nu } = elasticity(member.material, analysed.code);
  if (member.form === 'bar')
    return (E * areaMoments(member.section).area * dot(directionOf(member), direction) ** 2) / member.length;
  const { max } = boundsOf(member.polygon.outline);
  const piers = chords(member.polygon, [0, max[1] / 2], [1, 0]).map(lengthOf);
  const stiffness = (length: number): number =>
    (E * member.thickness) / (4 * (height / length) ** 3 + (2.4 * (1 + nu) * height) / length);
  return piers.reduce((sum, length) => sum + stiffness(length), 0) * dot(member.frame.axes[0], direction) ** 2;
}
