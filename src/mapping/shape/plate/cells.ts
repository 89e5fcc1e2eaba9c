// Finds the hollows of a ribbed, waffle, hollow-core or corrugated floor.
import { difference, grow, intersection, type Region, regionArea, wideParts } from '../../../geometry/clipping.js';
import type { Frame } from '../../../geometry/frame.js';
import { type Interval, lengthOf, middleOf, midpoints } from '../../../geometry/intervals.js';
import { median } from '../../../geometry/numbers.js';
import { area, boundsOf, type Polygon, rectangle } from '../../../geometry/polygon.js';
import { surfaceExtents } from '../../../geometry/solid.js';
import { edgeAngle, seenFrom, turnedBy } from './placing.js';
import { type Body, cutOf } from './voided-body.js';

/** A floor in plan, in a frame whose axes follow its ribs. */
export interface Cellular {
  readonly frame: Frame;
  readonly outline: Region;
  readonly cells: Region;
  /** The ribs and solid parts, at the level where there is least of them. */
  readonly leanest: Region;
}

/** m. Ribs that are farther apart are beams under a slab. */
const WIDEST_CELL = 1.6;
const NARROWEST_CELL = 0.035;

export function reachOf({ outline }: Polygon, axis: number): Interval {
  const { min, max } = boundsOf(outline);
  return [min[axis], max[axis]];
}

/** `flat` and `plan` are in the frame `cutting`. Undefined unless nearly all that is hollow is small cells. */
export function cellsOf(flat: Body, plan: Region, cutting: Frame): Cellular | undefined {
  const cuts = midpoints(surfaceExtents(flat.solid)[2], 7).map((level) => cutOf(flat, level));
  const [least, next] = cuts.toSorted((a, b) => regionArea(a) - regionArea(b));
  if (regionArea(next) > 0.93 * regionArea(plan)) return undefined;
  const missing = wideParts(difference(plan, least), NARROWEST_CELL);
  if (missing.length === 0) return undefined;
  const frame = turnedBy(cutting, edgeAngle(missing));
  const [outline, leanest, hollows] = [plan, least, missing].map((region) =>
    region.map((piece) => seenFrom(frame, cutting, piece)),
  );
  const parted = hollows.length < leanest.length ? besideRibs(hollows, leanest) : hollows;
  const cells = parted.filter((cell) => area(cell) > 0.01 && grow([cell], -WIDEST_CELL / 2).length === 0);
  return cells.length >= 3 && regionArea(cells) > 0.7 * regionArea(hollows)
    ? { frame, outline, cells, leanest }
    : undefined;
}

/** Where ribs stop short of the ends, as on a double tee, the hollows between them join up round those ends. */
function besideRibs(hollows: Region, ribs: Region): Region {
  const [x, y] = [0, 1].map((axis) => median(ribs.map((rib) => lengthOf(reachOf(rib, axis)))));
  const axis = x > y ? 0 : 1;
  const reaches = ribs.map((rib) => reachOf(rib, axis));
  const along: Interval = [
    Math.max(...reaches.map(([from]) => from)) + 0.01,
    Math.min(...reaches.map(([, to]) => to)) - 0.01,
  ];
  if (lengthOf(along) < Math.max(x, y) / 2) return hollows;
  const far = 1000;
  return intersection(hollows, [
    axis === 0
      ? rectangle(lengthOf(along), far, [middleOf(along), 0])
      : rectangle(far, lengthOf(along), [0, middleOf(along)]),
  ]);
}
