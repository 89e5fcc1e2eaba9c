// Where a wall ends against another, both are tied to the floor or to the walls above, and to each other. That is one tie
// too many: the loop locks, and forces that balance among themselves, many times the real ones, run round it.
import { toLocal } from '../../geometry/frame.js';
import { addScaled, clamp, distance, dot, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Member } from '../../model/member.js';
import { type Connection, directionAlong, type LineContact, otherMember } from '../../model/structure.js';

interface Context {
  readonly members: readonly Member[];
  readonly connections: readonly (readonly Connection[])[];
}

/** m. Joints this near are at one junction, and ends this near are flush. */
const [JUNCTION, FLUSH] = [0.5, 0.03];
/** The cosine of the angle between lines that cross. */
const CROSSING = 0.7;

function gapTo(line: LineContact, point: Vec3): number {
  const along = clamp(dot(subtract(point, line.from), directionAlong(line)), 0, distance(line.from, line.to));
  return distance(addScaled(line.from, directionAlong(line), along), point);
}

/** How far a line runs on past a wall's middle plane; negative where it stops short. */
function overrun({ from, to }: LineContact, wall: Member): number {
  const [first, second] = [from, to].map((point) => toLocal(wall.frame, point)[2]);
  return Math.min(Math.abs(first), Math.abs(second)) * (first * second < 0 ? 1 : -1);
}

/** Whether a wall's level joint needs no tie at this `end`, since the wall that it stops against has one. */
export function isHeldByCrossWall(joint: Connection, line: LineContact, end: Vec3, context: Context): boolean {
  const { members, connections } = context;
  const way = directionAlong(line);
  if (Math.abs(way[2]) > CROSSING) return false;
  const seamsOf = (index: number) =>
    connections[index].flatMap((each) => {
      const { type, contact } = each;
      const other = members[otherMember(each, index)];
      return type === 'monolithic' &&
        contact.form === 'line' &&
        other.form === 'plate' &&
        gapTo(contact, end) < JUNCTION
        ? [{ contact, other, isUpright: Math.abs(directionAlong(contact)[2]) > CROSSING }]
        : [];
    });

  return joint.members.some((wall) => {
    const partner = otherMember(joint, wall);
    const beyond = new Set([partner, ...seamsOf(partner).flatMap((seam) => (seam.isUpright ? seam.other.index : []))]);
    const crossWalls = seamsOf(wall).flatMap(({ other, isUpright }) => (isUpright ? other : []));
    return crossWalls.some((cross) =>
      seamsOf(cross.index).some(({ contact: seam, other, isUpright }) => {
        if (isUpright || !beyond.has(other.index) || Math.abs(dot(directionAlong(seam), way)) > CROSSING) return false;
        const lead = overrun(seam, members[wall]) - overrun(line, cross);
        // Where both stop at the corner, one must keep its tie.
        return Math.abs(lead) > FLUSH ? lead > 0 : Math.abs(way[0]) < Math.abs(directionAlong(seam)[0]) - FLUSH;
      }),
    );
  });
}
