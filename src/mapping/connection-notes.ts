import { groupBy } from '../geometry/groups.js';
import { extentOf, lengthOf } from '../geometry/intervals.js';
import {
  type BarMember,
  boxOf,
  elementIds,
  heightRange,
  indicesOf,
  isCastInPlace,
  isUpright,
  type Member,
  stationOf,
} from '../model/member.js';
import { mergeNotes, NO_NOTES, type Notes } from '../model/stage-notes.js';
import { contactPoints } from '../model/structure.js';
import { millimetres } from '../model/units.js';
import { type Touch, touchesByMember } from './contact/find-contacts.js';
import type { Reach } from './contact/loose-ends.js';
import type { Ground } from './ground.js';
import { HEADROOM } from './ground-heights.js';

interface Connecting {
  readonly members: readonly Member[];
  readonly touches: readonly Touch[];
  readonly reaches: readonly Reach[];
  /** What a movement joint keeps apart. */
  readonly parted: readonly Touch[];
  readonly ground: Ground;
  readonly stands: (member: number) => boolean;
}

/** In depths. A beam that reaches farther than this beyond its last support is hardly meant as a cantilever. */
const LONGEST_CANTILEVER = 10;

export function connectionNotes(connecting: Connecting): Notes {
  const { members, touches, reaches, parted, ground, stands } = connecting;
  const byMember = touchesByMember(members.length, touches);
  const standing = members.filter(({ index }) => stands(index));
  const overhanging = standing.filter(
    (member) => member.form === 'bar' && !ground.onSoil.has(member) && overhangsTooFar(member, byMember[member.index]),
  );
  const isAlone = (member: Member): boolean => byMember[member.index].every(({ b }) => b.element === member.element);
  const loaded = new Set(standing.filter((member) => !isAlone(member)).map(({ element }) => element));
  return mergeNotes([
    ...[...groupBy(reaches, ({ cause, member, target }) => `${cause} ${member.kind} ${target.kind}`).values()].map(
      reachNotes,
    ),
    unsupported(
      'These columns stand on nothing, and hang from what they touch.',
      ground.hanging.filter(({ index }) => stands(index)),
    ),
    unsupported(
      `An end of these beams meets no structural member, and lies more than ${LONGEST_CANTILEVER} depths from the last support.`,
      overhanging,
    ),
    idleFootings(standing.filter(({ kind, element }) => kind === 'footing' && !loaded.has(element))),
    risingRamps([...ground.onSoil].filter(risesAStorey)),
    movementJoints(parted.flatMap(({ a, b }) => [a, b])),
  ]);
}

/** Of reaches that have one cause, between two kinds of member. */
function reachNotes(reaches: readonly Reach[]): Notes {
  const [{ cause, member, target }] = reaches;
  const concerned = [...reaches.map((reach) => reach.member), ...reaches.map((reach) => reach.target)];
  const [least, most] = extentOf(reaches.map(({ distance }) => millimetres(distance)));
  const apart = least === most ? `${most} mm` : `${least} to ${most} mm`;
  const elements = elementIds(concerned);
  const doubts = (reason: string): Notes['doubts'] => [{ reason, members: indicesOf(concerned) }];
  const stops = `A ${member.kind} stops ${apart} short of a ${target.kind}${reaches.length > 1 ? `, in ${reaches.length} places` : ''}`;
  if (cause === 'miss') {
    const cure = `Extend it in the model. If they are meant to meet, analysis.contactGap: ${10 * Math.ceil((most + 1) / 10)} also joins them.`;
    const findings = [{ kind: 'near-miss', message: `${stops}, so they are not joined.`, cure, elements }];
    return { ...NO_NOTES, findings, doubts: doubts('nearly meets a member that it is not joined to') };
  }
  if (cause === 'pedestal') {
    const message = `${stops}. It is taken to stand on it, and whatever fills the gap is not checked.`;
    const findings = [
      { kind: 'near-miss', message, cure: 'Extend it downward in the model, or model what it stands on.', elements },
    ];
    return { ...NO_NOTES, findings, doubts: doubts('joined across a gap') };
  }
  const why =
    cause === 'edge' ? 'they meet only along an edge, and nothing else holds that end' : 'a fixing fills the gap';
  const assumptions = [{ what: 'joint', value: `${member.kind} joined to a ${target.kind}`, why, elements }];
  return { ...NO_NOTES, assumptions, doubts: doubts('joined across a gap') };
}

function overhangsTooFar(beam: BarMember, touches: readonly Touch[]): boolean {
  if (isUpright(beam) || beam.choices.support) return false;
  const holding = touches.filter(({ b }) => b.kind !== 'slab' || (isCastInPlace(beam) && isCastInPlace(b)));
  const [first, last] = extentOf(
    holding.flatMap(({ contact }) => contactPoints(contact).map((at) => stationOf(beam, at))),
  );
  const overhang = Math.min(beam.length, Math.max(first, beam.length - last));
  return overhang > Math.max(1.5, LONGEST_CANTILEVER * lengthOf(boxOf(beam).extents[2]));
}

function unsupported(message: string, members: readonly Member[]): Notes {
  if (members.length === 0) return NO_NOTES;
  return {
    ...NO_NOTES,
    findings: [{ kind: 'unsupported-end', message, elements: elementIds(members) }],
    doubts: [{ reason: 'an end has no support in the model', members: indicesOf(members) }],
  };
}

/** A footing with no load on it would pass, and say nothing true. */
function idleFootings(footings: readonly Member[]): Notes {
  if (footings.length === 0) return NO_NOTES;
  return {
    ...NO_NOTES,
    findings: [{ kind: 'idle-footing', message: 'Nothing stands on these footings.', elements: elementIds(footings) }],
    doubts: [
      {
        reason: 'Nothing stands on it in the model, so its load is unknown.',
        members: indicesOf(footings),
        grave: true,
      },
    ],
  };
}

const risesAStorey = (member: Member): boolean =>
  member.form === 'plate' &&
  member.kind === 'slab' &&
  !member.choices.support &&
  lengthOf(heightRange(member)) - member.thickness > HEADROOM;

/** Only its foot is seen to be at ground level. If it is meant to span, the ground hides that it is too thin. */
function risingRamps(ramps: readonly Member[]): Notes {
  if (ramps.length === 0) return NO_NOTES;
  return { ...NO_NOTES, doubts: [{ reason: 'ramp taken to lie on the ground', members: indicesOf(ramps) }] };
}

function movementJoints(members: readonly Member[]): Notes {
  if (members.length === 0) return NO_NOTES;
  const why = 'columns or walls stand on both sides of the gap';
  return {
    ...NO_NOTES,
    assumptions: [{ what: 'movement joint', value: 'not joined', why, elements: elementIds(members) }],
  };
}
