import { axesAlong } from '../../geometry/frame.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import {
  type Attachment,
  type Condition,
  loosenessOf,
  type Place,
  RIGID,
  stiffnessFrom,
} from '../../model/authored.js';
import { directionOf, heightRange, isUpright, type Member, normalOf } from '../../model/member.js';
import {
  type Connection,
  type Contact,
  directionAlong,
  type Held,
  type Joint,
  type JointType,
} from '../../model/structure.js';
import { aboutLineOnly, inAxes, inSeries, stiffnessAlong } from './conditions.js';
import { contactAlong, contactAt } from './contacts.js';

/** A connection of the model, with its attachments numbered as the structure's members. */
export interface Junction {
  readonly place: Place;
  readonly attachments: readonly Attachment[];
  readonly support?: Condition;
  readonly contact?: Contact;
}

/** Without a `condition`, its type says all that it passes. */
export interface Link extends Connection {
  readonly condition?: Condition;
}

/** The member that stands for the node or the edge: the most stiffly joined one, and of those, the one that carries. */
export function hubOf({ place, attachments }: Junction, members: readonly Member[]): Attachment {
  const order = place.form === 'point' ? ['pile', 'column', 'footing', 'wall', 'beam'] : ['footing', 'beam', 'wall'];
  const rank = ({ member }: Attachment): number => (order.indexOf(members[member].kind) + 9) % 9;
  const foot = ({ member }: Attachment): number => Math.round(heightRange(members[member])[0] * 100);
  return attachments.toSorted((a, b) => loosenessOf(a) - loosenessOf(b) || rank(a) - rank(b) || foot(a) - foot(b))[0];
}

/** What passes between a member and the hub. The hub's release never frees a bar to spin. */
function conditionBetween(own: Attachment, hub: Attachment, member: Member): Condition {
  const release = own.release ?? { axes: hub.release?.axes ?? member.frame.axes, stiffness: RIGID };
  const both = inSeries(release, hub.release);
  const isSpin = (k: number): boolean =>
    k >= 3 && member.form === 'bar' && Math.abs(dot(release.axes[k - 3], directionOf(member))) > 0.99;
  return { axes: both.axes, stiffness: stiffnessFrom((k) => (isSpin(k) ? release : both).stiffness[k]) };
}

/** The usual joints of a floor are known by what they free, since design treats them in their own way. */
function typeOf(condition: Condition, contact: Contact, a: Member, b: Member): JointType {
  const { axes, stiffness } = condition;
  const slides = (direction: Vec3): boolean => stiffnessAlong(condition, direction, 'translation') === 0;
  const isHinge = stiffness.slice(3).every((k) => k === 0) && stiffness.filter((k) => k === Infinity).length === 2;
  if (b.kind === 'slab' && b.form === 'plate' && isHinge && stiffness.every((k) => k === 0 || k === Infinity)) {
    if (slides(normalOf(b))) return 'lateral';
    if (a.form === 'bar' && contact.form === 'line' && slides(directionAlong(contact))) return 'bearing';
  }
  const matters = (k: number): boolean => {
    if (k < 3) return true;
    if (contact.form === 'line') return Math.abs(dot(axes[k - 3], directionAlong(contact))) > 0.05;
    return a.form === 'plate' || Math.abs(dot(axes[k - 3], directionOf(a))) < 0.99;
  };
  return stiffness.every((value, k) => value === Infinity || !matters(k)) ? 'monolithic' : 'pinned';
}

/** What a pinned joint holds along a bar: it slides, and does not twist. */
const FASTENED = [0, Infinity, Infinity, Infinity, 0, 0];

/** Bars come before plates, and a slab last. */
const orderOf = (member: Member): number =>
  member.form === 'bar' ? 0 : ['wall', 'footing', 'slab'].indexOf(member.kind) + 1;

function linkOf(junction: Junction, own: Attachment, hub: Attachment, members: readonly Member[], gap: number): Link[] {
  const { place } = junction;
  if (place.form === 'face' || own.member === hub.member) return [];
  const [a, b] = [members[own.member], members[hub.member]].sort((p, q) => orderOf(p) - orderOf(q));
  const contact =
    junction.contact ?? (place.form === 'point' ? contactAt(place.at, a, b, gap) : contactAlong(place, a, b, gap));
  const between = conditionBetween(own, hub, members[own.member]);
  const condition = contact.form === 'line' ? aboutLineOnly(between, directionAlong(contact)) : between;
  const type = typeOf(condition, contact, a, b);
  if (condition.stiffness.every((k) => k === 0)) return [];
  const isFastened =
    contact.form === 'line' &&
    a.form === 'bar' &&
    inAxes(condition, axesAlong(directionAlong(contact))).stiffness.every((k, i) => k === FASTENED[i]);
  const isPlain =
    type === 'bearing' || type === 'lateral' || isFastened || (type === 'monolithic' && contact.form === 'line');
  return [{ members: [a.index, b.index], type, contact, chosen: true, condition: isPlain ? undefined : condition }];
}

/** A beam cut at a node that does not stand on anything is joined to its own other piece, so that design follows its span. */
function partnerOf(
  own: Attachment,
  hub: Attachment,
  { attachments }: Junction,
  members: readonly Member[],
): Attachment {
  const [beam, carrier] = [members[own.member], members[hub.member]];
  const standsBelow =
    (isUpright(carrier) || carrier.kind === 'footing') && heightRange(carrier)[0] < heightRange(beam)[0];
  const runsOn = (attachment: Attachment): boolean => {
    const other = members[attachment.member];
    const areBeams = beam.form === 'bar' && other.form === 'bar' && beam.kind === 'beam' && other.kind === 'beam';
    return areBeams && loosenessOf(attachment) === 0 && Math.abs(dot(directionOf(beam), directionOf(other))) > 0.95;
  };
  const first = standsBelow || !runsOn(own) ? hub : [hub, ...attachments].find(runsOn);
  return first && first !== own ? first : hub;
}

/** Each member is joined to the hub. Slabs that continue one another are joined too, so that design sees one floor. */
export function linksAt(junction: Junction, members: readonly Member[], gap: number): Link[] {
  const { place, attachments } = junction;
  const isRigidPair = attachments.length === 2 && attachments.every((own) => loosenessOf(own) === 0);
  const hub = isRigidPair ? attachments[1] : hubOf(junction, members);
  const slabs = attachments.filter(
    (own) => own !== hub && members[own.member].kind === 'slab' && loosenessOf(own) === 0,
  );
  const isUnderFloor = place.form === 'line' && (members[hub.member].kind === 'beam' || isUpright(members[hub.member]));
  return [
    ...attachments.flatMap((own) =>
      own === hub ? [] : linkOf(junction, own, partnerOf(own, hub, junction, members), members, gap),
    ),
    ...(isUnderFloor ? slabs.flatMap((own) => linkOf(junction, own, slabs[0], members, gap)) : []),
  ];
}

/** Gives the ties of a meshed joint its link's own axes and springs. */
export function withCondition({ condition, ...joint }: Joint & Link): Joint {
  if (!condition) return joint;
  const { contact } = joint;
  const { axes, stiffness } = condition;
  const [x, y, z, rx, ry, rz] = stiffness.map((k) => k > 0);
  const held: Held = [x, y, z, rx, ry, rz];
  const ties = joint.ties.map((tie) => {
    const isLeftToBeam = contact.form === 'line' && joint.type !== 'lateral' && !tie.held[2];
    if (isLeftToBeam) return tie;
    const length = contact.form === 'line' ? tie.area / contact.width : 1;
    return { ...tie, axes, held, springs: stiffnessFrom((k) => stiffness[k] * length) };
  });
  return { ...joint, ties };
}
