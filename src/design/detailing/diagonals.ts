// Bars across the cracks that start at the re-entrant corners of a slab or a wall.
import type { Region } from '../../geometry/clipping.js';
import { common, lengthOf } from '../../geometry/intervals.js';
import { chords, edgesOf, ringsOf } from '../../geometry/polygon.js';
import { addScaled2, cross2, distance2, dot2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import type { PlateBar } from './mats.js';
import { roundedDown, roundedUp } from './shapes.js';

/** m: the shortest side that makes a corner, the step of a bar's length, and from the corner of its room to a bar. */
const [SHORTEST_SIDE, STEP, CLEAR] = [0.25, 0.1, 0.01];
/** A corner turns by more than 60°. */
const SHARP = 0.5;
/** Of an anchorage. A bar with less to one side of its corner is left out. */
const LEAST_HELD = 1 / 3;

interface Diagonals {
  readonly diameter: number;
  readonly anchorage: number;
  /** One bar lies at each, across every corner. */
  readonly levels: readonly number[];
  /** Whether a corner of the room is one of this member's. */
  readonly isOwn?: (corner: Vec2) => boolean;
}

/** Square to the line that halves each corner, an anchorage to either side. `room` is where their centres may lie. */
export function diagonalBars(room: Region, { diameter, anchorage, levels, isOwn }: Diagonals): PlateBar[] {
  return room.flatMap((polygon) =>
    ringsOf(polygon).flatMap((ring) =>
      edgesOf(ring).flatMap(([a, b], i) => {
        const c = ring[(i + 2) % ring.length];
        const [into, out] = [unit2(subtract2(b, a)), unit2(subtract2(c, b))];
        const isCorner = cross2(into, out) < 0 && dot2(into, out) < SHARP;
        if (!isCorner || Math.min(distance2(a, b), distance2(b, c)) < SHORTEST_SIDE + 4 * diameter) return [];
        const inward = unit2(subtract2(into, out));
        const [middle, way]: Vec2[] = [addScaled2(b, inward, CLEAR), [-inward[1], inward[0]]];
        const free = chords(polygon, middle, way).find(([from, to]) => from < 0 && to > 0);
        if (!free || isOwn?.(middle) === false) return [];
        const reach = roundedUp(anchorage, STEP);
        const along = common([-reach, reach], [-roundedDown(-free[0], STEP), roundedDown(free[1], STEP)]);
        if (Math.min(-along[0], along[1]) < LEAST_HELD * anchorage || lengthOf(along) < anchorage) return [];
        return levels.map((level): PlateBar => {
          const corners = along.map((at) => [...addScaled2(middle, way, at), level] as const);
          return { role: 'diagonal', diameter, bendRadius: 0, corners };
        });
      }),
    ),
  );
}
