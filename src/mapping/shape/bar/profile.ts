import { closeGaps, intersection, type Region, regionArea } from '../../../geometry/clipping.js';
import { type Frame, toGlobal } from '../../../geometry/frame.js';
import { type Interval, lengthOf, overlap } from '../../../geometry/intervals.js';
import { centroid, convexHull, mapPolygon, type Polygon, signedArea } from '../../../geometry/polygon.js';
import { layersThrough, sliceAt } from '../../../geometry/slicing.js';
import { inFrame, type Surface, surfaceExtents } from '../../../geometry/solid.js';
import { type Axes, subtract2, type Vec3 } from '../../../geometry/vector.js';
import type { BarShape } from '../../../model/member.js';

/** A cross-section, and the stretch of the axis that it stands for. */
export interface Cut {
  readonly range: Interval;
  readonly sloping: boolean;
  readonly region: Region;
  readonly area: number;
  /** The area of its convex hull, which holes through the bar do not change. */
  readonly bulk: number;
}

/** A solid seen along one axis. */
export interface Profile {
  /** Slicing cuts across z, so the bar's own y, z and x take the places of x, y and z. */
  readonly cutting: Frame;
  readonly local: Surface;
}

/** m. Plates that are welded into one section may be drawn this far apart. */
const WELD_GAP = 0.002;

export function profileAlong(surface: Surface, [x, y, z]: Axes, origin: Vec3 = surface[0][0]): Profile {
  const cutting: Frame = { origin, axes: [y, z, x] };
  return { cutting, local: inFrame(surface, cutting) };
}

export function cutAt({ local }: Profile, station: number, length = 0, sloping = false): Cut {
  const slice = sliceAt(local, station);
  const region = slice.length > 1 ? closeGaps(slice, WELD_GAP) : slice;
  const bulk = signedArea(convexHull(region.flatMap((piece) => piece.outline)));
  return { range: [station - length / 2, station + length / 2], sloping, region, area: regionArea(region), bulk };
}

/** A cut wherever the section may differ, from end to end. */
export function cutsAlong(profile: Profile): Cut[] {
  const layers = layersThrough([profile.local], surfaceExtents(profile.local)[2], 16);
  return layers.map(({ level, depth, sloping }) => cutAt(profile, level, depth, sloping));
}

export const rangeOf = (cuts: readonly Cut[]): Interval => [cuts[0].range[0], cuts[cuts.length - 1].range[1]];
export const totalLength = (cuts: readonly Cut[]): number => cuts.reduce((sum, cut) => sum + lengthOf(cut.range), 0);
export const volumeWithin = (cuts: readonly Cut[], range: Interval): number =>
  cuts.reduce((sum, cut) => sum + cut.area * Math.max(0, overlap(cut.range, range)), 0);

/** The cut of median area by length, away from holes if much of the length is. */
export function typicalCut(cuts: readonly Cut[]): Cut {
  const whole = cuts.filter((cut) => cut.region.length === 1);
  const sorted = (totalLength(whole) > 0.2 * totalLength(cuts) ? whole : cuts).toSorted((a, b) => a.area - b.area);
  let left = 0.499 * totalLength(sorted);
  for (const cut of sorted) {
    left -= lengthOf(cut.range);
    if (left <= 0) return cut;
  }
  return sorted[0];
}

/** Whether the smaller of two cuts lies within the larger, as along a straight bar. */
export const areNested = (a: Cut, b: Cut): boolean =>
  a === b || regionArea(intersection(a.region, b.region)) >= 0.9 * Math.min(a.area, b.area);

/** The prism of a section over a stretch of the axis. `least` is in the same plane as `section`. */
export function prismOf({ cutting }: Profile, range: Interval, section: Polygon, least?: Polygon): BarShape {
  const centre = centroid(section);
  const [y, z, x] = cutting.axes;
  const aboutCentre = (polygon: Polygon): Polygon => mapPolygon(polygon, (point) => subtract2(point, centre));
  return {
    form: 'bar',
    frame: { origin: toGlobal(cutting, [centre[0], centre[1], range[0]]), axes: [x, y, z] },
    length: lengthOf(range),
    section: aboutCentre(section),
    leastSection: least && aboutCentre(least),
  };
}
