// Designs every corbel, bearing and joint of a building, and gives each to the elements that it concerns.
import { whyStopped } from '../../codes/missing-rules.js';
import { columnFoot } from '../../design/bearing/column-foot.js';
import { throughFloors } from '../../design/column/through-floor.js';
import { type AddedLayout, type ConnectionDesign, unchecked } from '../../design/connection.js';
import type { LaidOut } from '../../design/detailing/detail-building.js';
import type { Analysed } from '../../design/forces/analysed.js';
import { compositeJoints } from '../../design/interface/composite-beam.js';
import { designJoint } from '../../design/interface/design-joint.js';
import { memberContexts } from '../../design/member-contexts.js';
import type { MemberDesign } from '../../design/member-design.js';
import { groupBy } from '../../geometry/groups.js';
import type { Settings } from '../../model/settings.js';
import type { MappedElement, MeshedMember } from '../../model/structure.js';
import type { DrawnPieces } from '../../tolerances/drawn-pieces.js';
import { nameOf } from '../../tolerances/fit/advisory.js';
import type { DesignedCorbel } from './corbel-as-built.js';
import type { NetSeat } from './corbel-demand.js';
import { designCorbelOn } from './corbels.js';
import { designSeat } from './seat-checks.js';
import { otherSeats, precastSeats, type Seat, solidOf } from './seats.js';
import { designWallJoints } from './wall-joint-bars.js';

interface Connecting {
  readonly analysed: Analysed;
  readonly settings: Settings;
  /** Only asked for where something is precast. */
  readonly drawn: () => DrawnPieces;
  /** Undefined for a member that is not designed. */
  readonly designOf: (member: MeshedMember) => MemberDesign | undefined;
  /** Once the bars are laid out. */
  readonly laid?: LaidOut;
}

interface Connections {
  /** By element id. */
  readonly designs: ReadonlyMap<string, readonly ConnectionDesign[]>;
  readonly corbels: readonly DesignedCorbel[];
}

export function designConnections({ analysed, settings, drawn, designOf, laid }: Connecting): Connections {
  const { structure, code } = analysed;
  const found = new Map<string, ConnectionDesign[]>();
  const give = (id: string, design: ConnectionDesign) => found.set(id, [...(found.get(id) ?? []), design]);
  const guarded = (concerned: string | readonly string[], work: () => void): void => {
    try {
      work();
    } catch (error) {
      const reason = whyStopped('The check of its corbels, bearings or joints', error);
      for (const id of new Set([concerned].flat())) give(id, unchecked('connection', code.title, reason));
    }
  };
  const contextOf = memberContexts(code, settings);
  const elements = new Map(structure.elements.map((element) => [element.source.id, element]));
  const elementOf = (id: string) => elements.get(id) as MappedElement;
  // An analysis model has centre lines, which say nothing of what touches.
  const isSolid = (member: MeshedMember): boolean =>
    settings.analysis.model !== 'authored' && elementOf(member.element).source.solids.length > 0;
  const solids = structure.members.filter(isSolid);

  const seats: Seat[] = [];
  const precast = solids.filter(({ material }) => material.precast).map(({ element }) => element);
  if (precast.length > 0) guarded(precast, () => seats.push(...precastSeats(drawn(), analysed, settings)));
  const seated = new Set(seats.map(({ piece }) => piece.source.id));
  for (const member of solids) {
    if (member.form === 'bar' && member.kind === 'beam' && !member.corbel && !seated.has(member.element))
      guarded(member.element, () => seats.push(...otherSeats(member, analysed, elementOf)));
  }
  const sharing = groupBy(seats, ({ support }) => support.source.id);
  const seatsOn = new Map<string, NetSeat[]>();
  for (const seat of seats) {
    const [piece, support] = [seat.piece.source.id, seat.support.source.id];
    guarded(seat.precast ? piece : support, () => {
      const { netLength, ...design } = designSeat(
        seat,
        analysed,
        contextOf(structure.members[seat.support.members[0]]),
        (sharing.get(support) ?? []).flatMap((other) => (other === seat ? [] : [other.centre])),
      );
      seatsOn.set(support, [...(seatsOn.get(support) ?? []), { ...seat, netLength }]);
      if (seat.precast) give(piece, design);
      if (seat.ties.length > 0) give(support, design);
    });
  }

  const corbels: DesignedCorbel[] = [];
  const connect = (member: MeshedMember, own: MemberDesign): void => {
    const { bars } = own;
    const [context, id] = [contextOf(member), member.element];
    if (member.form === 'plate') {
      if (member.kind !== 'wall') return;
      for (const joint of designWallJoints(member, own, analysed, context, laid)) give(id, joint);
    } else if (member.corbel) {
      const on = seatsOn.get(id) ?? [];
      const { designed, ...design } = designCorbelOn(member, solidOf(elementOf(id)), on, analysed, context, laid);
      give(id, design);
      if (designed) corbels.push(designed);
    } else if (member.kind === 'beam') {
      const cage = bars ?? own.givenBars;
      const joints = compositeJoints(member, analysed, context, cage?.form === 'beam' ? cage : undefined);
      if (typeof joints === 'string') give(id, unchecked('interface-shear', code.connections.joint.clause, joints));
      else for (const joint of joints) give(id, designJoint(joint, context));
    } else if (member.kind === 'column' && isSolid(member)) {
      const lift = bars?.form === 'column' ? bars.lifts[0] : undefined;
      const foot = columnFoot(member, analysed, contextOf, lift, `under ${nameOf(elementOf(id))}`);
      if (foot) give(foot.support.element, foot.design);
      const through = throughFloors(member, own, analysed);
      if (through) give(id, { checks: [through], sizeCheck: through });
    }
  };
  for (const member of structure.members) {
    const design = designOf(member);
    if (design) guarded(member.element, () => connect(member, design));
  }
  return { designs: found, corbels };
}

/** Of the bars that corbels and joints need, before any are laid out. */
export const addedLayouts = (connecting: Connecting): AddedLayout[] =>
  [...designConnections(connecting).designs.values()].flat().flatMap(({ added }) => added?.layout ?? []);
