import { fromPlane, toGlobal } from '../../geometry/frame.js';
import { divisions, midpoints } from '../../geometry/intervals.js';
import { edgesOf } from '../../geometry/polygon.js';
import {
  addScaled,
  addScaled2,
  distance2,
  lerp2,
  scale,
  subtract,
  subtract2,
  unit2,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.js';
import { type BarMember, boxOf, directionOf, type Member, type PlateMember, type Shape } from '../../model/member.js';

/** An end of a bar, the head or foot of a wall, or an edge of a slab: a place at which load could pass on. */
export interface Extremity {
  readonly member: Member;
  readonly outward: Vec3;
  /** Points spread over its face. */
  readonly probes: readonly Vec3[];
  /** A shape that runs on past it by a distance. */
  readonly lengthened: (by: number) => Shape;
}

/** m. */
const SHORTEST_EDGE = 0.4;

export const extremitiesOf = (member: Member): Extremity[] =>
  member.form === 'bar' ? endsOf(member) : plateEdges(member);

function endsOf(bar: BarMember): Extremity[] {
  const [, across, up] = boxOf(bar).extents;
  const direction = directionOf(bar);
  return [0, bar.length].map((station, isLast) => ({
    member: bar,
    outward: scale(direction, isLast ? 1 : -1),
    probes: divisions(across, 2).flatMap((y) => divisions(up, 2).map((z) => toGlobal(bar.frame, [station, y, z]))),
    lengthened: (by) => ({
      ...bar,
      length: bar.length + by,
      frame: { ...bar.frame, origin: addScaled(bar.frame.origin, direction, isLast ? 0 : -by) },
    }),
  }));
}

function plateEdges(plate: PlateMember): Extremity[] {
  if (plate.kind === 'footing') return [];
  const faces = divisions(boxOf(plate).extents[2], 2);
  return edgesOf(plate.polygon.outline).flatMap(([from, to]): Extremity[] => {
    if (distance2(from, to) < SHORTEST_EDGE) return [];
    const [x, y] = unit2(subtract2(to, from));
    const normal: Vec2 = [y, -x];
    const outward = subtract(fromPlane(plate.frame, normal), plate.frame.origin);
    if (plate.kind === 'wall' && Math.abs(outward[2]) < 0.5) return [];
    const places = midpoints([0, 1], 3).map((t) => lerp2(from, to, t));
    const strip = (by: number): Vec2[] => [to, from, addScaled2(from, normal, by), addScaled2(to, normal, by)];
    return [
      {
        member: plate,
        outward,
        probes: places.flatMap((place) => faces.map((z) => toGlobal(plate.frame, [...place, z]))),
        lengthened: (by) => ({ ...plate, polygon: { outline: strip(by), holes: [] } }),
      },
    ];
  });
}
