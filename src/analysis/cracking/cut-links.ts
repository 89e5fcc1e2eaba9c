// The joints of a floor that is cut out of its building: kept, let slide, or ended on the ground.
import type { Attachment, Link } from '../../engine/model.js';
import { groupBy } from '../../geometry/groups.js';
import { distance } from '../../geometry/vector.js';
import { stiffnessFrom } from '../../model/authored.js';
import type { Joint, MeshedMember, Structure } from '../../model/structure.js';
import type { Translation } from '../engine-model.js';
import type { Response } from '../solution.js';

/** m. A joint further than this above or below the floor is at the far end of a restraint. */
export const NEAR = 1;
/** N/m. */
const SLIDING = 1e5;

export const riseOf = ({ ties }: Joint, level: number): number[] => ties.map(({ at }) => at[2] - level);

interface Cut {
  readonly structure: Structure;
  readonly translation: Translation;
  readonly floor: ReadonlySet<MeshedMember>;
  readonly kept: ReadonlySet<MeshedMember>;
  readonly level: number;
  readonly slides: boolean;
  readonly weight: Response;
}

const GROUND: Attachment = { nodes: [-1], weights: [1], gyration: Infinity };

interface CutLink {
  readonly link: Link;
  /** Where it joins two members: the building's tie that it stands for, or null if it is added. */
  readonly tie?: { readonly joint: Joint; readonly index: number } | null;
}

function linksOf(joint: Joint, { structure, translation, floor, kept, level, slides, weight }: Cut): CutLink[] {
  const pair = joint.members.map((index) => structure.members[index]);
  if (!pair.some((member) => kept.has(member))) return [];
  const first = translation.firstLink.get(joint) ?? 0;
  const links = translation.model.links.slice(first, first + joint.ties.length);
  const isVertical = (link: Link, k: number): boolean => k < 3 && Math.abs(link.axes[k][2]) > 0.3;
  const isLevel = (link: Link, k: number): boolean => k < 3 && !isVertical(link, k);
  /** The link from one of its sides to the ground, with some of its springs. */
  const grounded = (link: Link, side: number, keeps: (k: number) => boolean): CutLink => ({
    link: {
      ...link,
      ...(side === 0 ? { to: GROUND } : { from: GROUND }),
      stiffness: stiffnessFrom((k) => (keeps(k) ? link.stiffness[k] : 0)),
    },
  });
  const tied = (link: Link, index: number): CutLink => ({ link, tie: { joint, index } });

  if (!pair.every((member) => kept.has(member))) {
    const side = kept.has(pair[0]) ? 0 : 1;
    const lift = (side === 0 ? 1 : -1) * weight.tieForces(joint).reduce((sum, { force }) => sum + force[2], 0);
    // The floor must not hang from the storey above, nor rest on what it carries.
    return riseOf(joint, level).map((rise, i) =>
      grounded(links[i], side, (k) => (isVertical(links[i], k) ? lift > 0 && rise < NEAR : Math.abs(rise) > NEAR)),
    );
  }
  if (!slides || floor.has(pair[0]) === floor.has(pair[1])) return links.map(tied);
  // The floor may spread, and so gains nothing from arching. Its supports still stand braced where it braced them.
  const side = floor.has(pair[0]) ? 1 : 0;
  const sliding = (link: Link): Link => ({
    ...link,
    stiffness: stiffnessFrom((k) => Math.min(link.stiffness[k], isLevel(link, k) ? SLIDING : Infinity)),
  });
  return links.flatMap((link, index) => [
    tied(sliding(link), index),
    ...(pair[1 - side].form === 'plate' ? [grounded(link, side, (k) => isLevel(link, k))] : []),
  ]);
}

/**
 * A beam, its flange and the next beam push and pull on one another through their support. Where they slide on it they
 * must slide as one, or those forces could not change as they crack.
 */
function throughSupports({ structure: { joints, members }, translation, floor }: Cut): CutLink[] {
  const seats = joints.flatMap((joint) => {
    const inFloor = joint.members.map((index) => floor.has(members[index]));
    if (joint.type !== 'monolithic' || inFloor[0] === inFloor[1]) return [];
    const [side, first] = [inFloor.indexOf(true), translation.firstLink.get(joint) ?? 0];
    const [member, support] = [members[joint.members[side]], joint.members[1 - side]];
    const isEnd = member.form === 'bar' && joint.contact.form === 'point';
    return translation.model.links
      .slice(first, first + joint.ties.length)
      .map((link) => ({ link, member, support, isEnd, own: side === 0 ? link.from : link.to }));
  });
  return [...groupBy(seats, ({ support }) => support).values()].flatMap((group) =>
    group
      .filter(({ isEnd }) => isEnd)
      .flatMap((end) =>
        group
          .filter(({ member, link }) => member !== end.member && distance(link.at, end.link.at) < NEAR)
          .map(({ link, own }): CutLink => {
            const stiffness = stiffnessFrom((k) => (k === 0 ? Math.min(...link.stiffness.slice(0, 3)) : 0));
            return { link: { at: link.at, axes: end.member.frame.axes, stiffness, from: own, to: end.own }, tie: null };
          }),
      ),
  );
}

/** With the building's numbers for nodes, and −1 for the ground. */
export const cutLinks = (cut: Cut): CutLink[] => [
  ...cut.structure.joints.flatMap((joint) => linksOf(joint, cut)),
  ...(cut.slides ? throughSupports(cut) : []),
];
