// A parapet is often one element that runs round a whole roof. Its top is cut into straight stretches.
import { intersection, union } from '../../../geometry/clipping.js';
import {
  area,
  edgesOf,
  nearestOnSegment,
  perimeter,
  type Ring,
  ringsOf,
  type Segment,
} from '../../../geometry/polygon.js';
import {
  addScaled2,
  distance2,
  inPlan,
  leftOf,
  lerp2,
  subtract2,
  unit2,
  type Vec2,
  type Vec3,
} from '../../../geometry/vector.js';
import { filled, hullOf, mayMeet } from '../plan.js';
import { crestsOf } from './crests.js';
import { type Crest, onPlane, type Piece } from './types.js';

/** m that a curved face may stray from the chord that stands for it. */
const SAG = 0.07;

const offset = (point: Vec2, [from, to]: Segment): number => distance2(nearestOnSegment(from, to, point), point);

/** From the ring's longest edge, so that it does not matter where the ring starts. */
function chordsOf(ring: Ring): Segment[] {
  const lengths = edgesOf(ring).map(([from, to]) => distance2(from, to));
  const first = lengths.indexOf(Math.max(...lengths));
  const points = [...ring.slice(first), ...ring.slice(0, first + 1)];
  const chords: Segment[] = [];
  for (let start = 0, end = 1; end < points.length; end++) {
    const longer: Segment | undefined = points[end + 1] && [points[start], points[end + 1]];
    if (longer && points.slice(start + 1, end + 1).every((point) => offset(point, longer) < SAG)) continue;
    chords.push([points[start], points[end]]);
    start = end;
  }
  return chords;
}

/** Of a wall that is not analysed, and is too wide in plan to be straight. None for any other piece. */
export function bentCrestsOf(piece: Piece): Crest[] {
  const { tops = [], range } = piece;
  if (tops.length === 0 || crestsOf(piece).length > 0) return [];
  return union(tops.map(({ polygon }) => polygon)).flatMap((plan) => {
    const width = (2 * area(plan)) / ringsOf(plan).reduce((sum, ring) => sum + perimeter(ring), 0);
    const faces = ringsOf(plan)
      .flatMap(chordsOf)
      .sort((a, b) => distance2(...b) - distance2(...a));
    const kept: Segment[] = [];
    for (const face of faces)
      if (kept.every((other) => offset(lerp2(...face, 0.5), other) > 1.5 * width + SAG)) kept.push(face);
    return kept.flatMap(([from, to]) => {
      const inward = leftOf(unit2(subtract2(to, from)));
      const strip = filled([from, to, addScaled2(to, inward, width), addScaled2(from, inward, width)]);
      const top = tops
        .filter(({ polygon }) => mayMeet(polygon, strip))
        .flatMap(({ plane, polygon }) =>
          intersection([polygon], [strip]).flatMap(({ outline }) => outline.map((point) => onPlane(plane, point))),
        );
      const corners = [...top, ...top.map(([x, y]): Vec3 => [x, y, range[0]])];
      const run = { ...piece, corners, plan: hullOf(top.map(inPlan)) };
      return run.plan.outline.length > 2 ? crestsOf(run).map((crest) => ({ ...crest, piece })) : [];
    });
  });
}
