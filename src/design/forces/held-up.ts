// What a sag may be measured from. A member under a floor may only hang from it, and then sags with it.
import { groupLabels } from '../../geometry/groups.js';
import { sum } from '../../geometry/numbers.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedMember, Structure } from '../../model/structure.js';
import { type Analysed, type Neighbour, perMember, upwardForce } from './analysed.js';

const spans = ({ kind }: MeshedMember): boolean => kind === 'slab' || kind === 'beam';

/** By member: whether it reaches the ground through no slab or beam but one that lies on the ground. */
const foundedIn = remembered(({ members, joints, supports }: Structure): boolean[] => {
  const supported = new Set(supports.map(({ member }) => member));
  const links = joints
    .map((joint) => joint.members)
    .filter((pair) => pair.every((index) => supported.has(index) || !spans(members[index])));
  const labels = groupLabels(members.length, links);
  const founded = new Set([...supported].map((index) => labels[index]));
  return labels.map((label) => founded.has(label));
}, new WeakMap());

export const isFounded = (member: MeshedMember, { structure }: Analysed): boolean => foundedIn(structure)[member.index];

/** The lasting upward force from one other member, over all its joints among these. */
export function liftFrom(other: MeshedMember, neighbours: readonly Neighbour[], analysed: Analysed): number {
  const { response } = analysed.quasiPermanent;
  return sum(neighbours.flatMap((next) => (next.other === other ? upwardForce(next, response) : [])));
}

/** One that is founded is a support even where it holds the member down. */
export const bears = (other: MeshedMember, member: MeshedMember, analysed: Analysed): boolean =>
  isFounded(other, analysed) || liftFrom(other, analysed.neighbours(member), analysed) > 0;

/** Whether anything but slabs holds up a beam, or the beams that it is joined to. */
export const isCarried = perMember((beam: MeshedMember, analysed: Analysed): boolean => {
  const frame = new Set([beam]);
  for (const member of frame) {
    if (analysed.supportOf(member)) return true;
    for (const { other } of analysed.neighbours(member)) {
      if (other.kind === 'beam') frame.add(other);
      else if (other.kind !== 'slab' && bears(other, member, analysed)) return true;
    }
  }
  return false;
});
