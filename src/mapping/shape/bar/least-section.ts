import { intersection, largestOf, type Region, regionArea } from '../../../geometry/clipping.js';
import { extentOf, type Interval, lengthOf, overlap } from '../../../geometry/intervals.js';
import { area, centroid, convexHull, mapPolygon, type Polygon, signedArea } from '../../../geometry/polygon.js';
import { add2, lerp2, type Vec2 } from '../../../geometry/vector.js';
import { areaMoments } from '../../../sections/constants.js';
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
  let scale = 1;
  for (const cut of cuts) {
    const kept = intersection([section], cut.region);
    if (regionArea(kept) >= INTACT * area(section)) continue;
    if (upright && cut.bulk > 0.97 * signedArea(convexHull(section.outline))) {
      scale = Math.min(scale, weakerScale(section, kept));
      continue;
    }
    const chords = kept.filter((piece) => area(piece) > 0.05 * area(section));
    const sound = chords.length > 1 ? closedUp(section, chords) : kept;
    if (!sound) return { misfit: 'A hole through it is too large for it to be checked as a solid member.' };
    left = intersection(left, sound);
  }
  if (scale === 1 && regionArea(left) >= INTACT * area(section)) return {};
  const centre = centroid(section);
  const whole = largestOf(upright ? balanced(left, centre) : left);
  const least = whole && mapPolygon(whole, (point) => lerp2(centre, point, scale));
  return least && area(least) >= LEAST_SHARE * area(section)
    ? { section: least }
    : { misfit: 'A notch or a taper leaves too little of its cross-section for it to be checked as a straight bar.' };
}

/** What is left when every loss is also taken from the other side of the centre. */
const balanced = (region: Region, centre: Vec2): Region =>
  intersection(
    region,
    region.map((piece) => mapPolygon(piece, (point) => lerp2(point, centre, 2))),
  );

/**
 * Sleeves and lifting holes leave a column's corners, so it keeps its shape. It is shrunk until neither its area nor
 * its section moduli exceed what they leave.
 */
function weakerScale(section: Polygon, kept: Region): number {
  const whole = areaMoments(section);
  const parts = kept.map(areaMoments);
  const size = regionArea(kept);
  const ratios = ([1, 0] as const).map((axis) => {
    const moment = axis === 1 ? 'ixx' : 'iyy';
    const level = parts.reduce((sum, part) => sum + part.area * part.centroid[axis], 0) / size;
    const inertia = parts.reduce((sum, part) => sum + part[moment] + part.area * (part.centroid[axis] - level) ** 2, 0);
    // The load stays on the bar's axis, off the centroid of what is left, and raises the stress at its edge.
    const reach = lengthOf(extentOf(section.outline.map((point) => point[axis]))) / 2;
    return {
      bending: inertia / whole[moment],
      skew: (Math.abs(level - whole.centroid[axis]) * reach * size) / inertia,
    };
  });
  const axial = size / whole.area / (1 + ratios[0].skew + ratios[1].skew);
  return Math.min(Math.sqrt(axial), ...ratios.map(({ bending }) => Math.cbrt(bending))) || 0;
}

/** A small hole costs its own height of the depth that links and struts act over, so the section is made that much less. */
function closedUp(section: Polygon, chords: Region): Region | undefined {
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
  return axis === 1 ? moved(hole) : intersection(moved(hole / 2), moved(-hole / 2));
}
