import { distance, dot, subtract, type Vec3 } from '../geometry/vector.js';
import { spanAxis } from '../model/floor-span.js';
import { heightRange, type Member, type PlateMember } from '../model/member.js';
import { type Connection, connectionsByMember, directionAlong, type LineContact } from '../model/structure.js';

/** A beam or wall that a floor lies on or against, without being cast with it. */
interface Bearer {
  readonly connection: Connection;
  readonly member: Member;
  readonly line: LineContact;
  readonly direction: Vec3;
}

/** The cosine of the largest angle at which two lines run the same way. */
const SAME_WAY = 0.97;
/** m. A ledger lies within this of the mid-plane of its wall, however deep the floor on it. */
const LEDGER_REACH = 0.4;

/**
 * Some of what a loose floor touches only holds it sideways: whatever runs along the span of a one-way floor, and a
 * wall whose ledger the floor lies on.
 */
export function withIdleBearersLateral(members: readonly Member[], connections: readonly Connection[]): Connection[] {
  const byMember = connectionsByMember(members.length, connections);
  const floors = members.filter((member): member is PlateMember => member.kind === 'slab');
  const idle = new Set(
    floors.flatMap((floor) => {
      const bearers = byMember[floor.index].flatMap((connection) => bearerOf(connection, floor, members));
      if (bearers.length === 0) return [];
      const axis = spanAxis(floor, byMember[floor.index], members);
      const isBeside = ({ direction }: Bearer): boolean =>
        axis !== undefined && Math.abs(dot(direction, floor.frame.axes[axis])) > SAME_WAY;
      const spans = bearers.filter((bearer) => !isBeside(bearer)).length > 1;
      const standsAlone = ({ member }: Bearer): boolean =>
        byMember[member.index].some((other) => other.members.every((index) => members[index].kind !== 'slab')) ||
        member.kind === 'wall';
      return bearers
        .filter((bearer) => (spans && isBeside(bearer) && standsAlone(bearer)) || hasLedger(bearer, floor, bearers))
        .map(({ connection }) => connection);
    }),
  );
  return connections.map((connection) => (idle.has(connection) ? { ...connection, type: 'lateral' } : connection));
}

function bearerOf(connection: Connection, floor: PlateMember, members: readonly Member[]): Bearer[] {
  const { type, contact: line, members: pair } = connection;
  const member = members[pair[0]];
  if (line.form !== 'line' || (type !== 'bearing' && type !== 'pinned') || member.kind === 'slab') return [];
  const isUnder = heightRange(member)[0] < heightRange(floor)[0] + (member.kind === 'beam' ? 0.02 : -0.02);
  return isUnder ? [{ connection, member, line, direction: directionAlong(line) }] : [];
}

function hasLedger(wall: Bearer, floor: PlateMember, bearers: readonly Bearer[]): boolean {
  if (wall.member.kind !== 'wall' || heightRange(wall.member)[1] < heightRange(floor)[0] + 0.05) return false;
  return bearers.some(
    ({ member, line, direction }) =>
      member.kind === 'beam' &&
      Math.abs(dot(direction, wall.direction)) > SAME_WAY &&
      Math.abs(dot(subtract(line.from, wall.line.from), wall.member.frame.axes[2])) < LEDGER_REACH &&
      distance(line.from, line.to) > 0.7 * distance(wall.line.from, wall.line.to),
  );
}
