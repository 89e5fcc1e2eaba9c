import { intersection, largestOf, type Region, regionArea } from '../../../geometry/clipping.js';
import { extentOf, type Interval, lengthOf, overlap } from '../../../geometry/intervals.js';
import { area, centroid, mapPolygon, type Polygon } from '../../../geometry/polygon.js';
import { add2, lerp2, type Vec2 } from '../../../geometry/vector.js';
import type { Cut } from './profile.js';

/** Without `section`, the bar has its full section throughout, or `misfit` says why there is no sound one. */
interface Least {
  readonly section?: Polygon;
  readonly misfit?: string;
}

/** Chamfers, sockets and the like leave more of a section than this. */
const INTACT = 0.98;
/** With less than this left, a notch is a matter of struts and ties, or is filled by another member. */
const LEAST_SHARE = 0.55;
/** Over the depth. Round a larger hole the two chords bend on their own. */
const SMALL_HOLE = 0.255;

/** The part of `section` that is there at every cut. A column's is centred on its axis, where its load acts. */
export function leastSection(section: Polygon, cuts: readonly Cut[], upright: boolean): Least {
  let left: Region = [section];
  for (const cut of cuts) {
    const kept = intersection([section], cut.region);
    if (regionArea(kept) >= INTACT * area(section)) continue;
    const chords = kept.filter((piece) => area(piece) > 0.05 * area(section));
    const sound = chords.length > 1 ? closedUp(section, chords, upright) : kept;
    if (!sound) return { misfit: 'A hole through it is too large for it to be checked as a solid member.' };
    left = intersection(left, sound);
  }
  if (regionArea(left) >= INTACT * area(section)) return {};
  const centre = centroid(section);
  const opposite = left.map((piece) => mapPolygon(piece, (point) => lerp2(point, centre, 2)));
  const least = largestOf(upright ? intersection(left, opposite) : left);
  return least && area(least) >= LEAST_SHARE * area(section)
    ? { section: least }
    : { misfit: 'A notch or a taper leaves too little of its cross-section for it to be checked as a straight bar.' };
}

/** A small hole costs its own height of the depth that links and struts act over, so the section is made that much less. */
function closedUp(section: Polygon, chords: Region, upright: boolean): Region | undefined {
  if (chords.length > 2) return undefined;
  const reach = ({ outline }: Polygon, axis: number): Interval => extentOf(outline.map((point) => point[axis]));
  const gaps = [0, 1].map((axis) => -overlap(reach(chords[0], axis), reach(chords[1], axis)));
  const axis = gaps[1] > gaps[0] ? 1 : 0;
  const [hole, depth] = [gaps[axis], lengthOf(reach(section, axis))];
  const slimmest = Math.min(...chords.map((chord) => lengthOf(reach(chord, axis))));
  if (hole <= 0 || hole > SMALL_HOLE * depth || slimmest < 0.19 * depth) return undefined;
  const moved = (by: number): Region => {
    const shift: Vec2 = axis === 0 ? [by, 0] : [0, by];
    return [mapPolygon(section, (point) => add2(point, shift))];
  };
  // A beam keeps its top, where the slab is.
  return axis === 1 && !upright ? moved(hole) : intersection(moved(hole / 2), moved(-hole / 2));
}
