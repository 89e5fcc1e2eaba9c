import { cornersOf, edgesWithin } from '../../geometry/box.js';
import { grow, intersection, type Region } from '../../geometry/clipping.js';
import { fromPlane, toGlobal, toLocal } from '../../geometry/frame.js';
import {
  common,
  extentOf,
  type Interval,
  lengthOf,
  mergeIntervals,
  middleOf,
  overlap,
} from '../../geometry/intervals.js';
import { area, centroid, convexHull, nearestInPolygon, type Polygon, perimeter } from '../../geometry/polygon.js';
import { clamp, distance2, dot, toAxes, type Vec2 } from '../../geometry/vector.js';
import {
  type BarShape,
  boxOf,
  directionOf,
  normalOf,
  type PlateShape,
  pointAlong,
  stationOf,
} from '../../model/member.js';
import type { Contact, PointContact } from '../../model/structure.js';
import { samplesOver } from './samples.js';
import { LEAST_BEARING, PARALLEL } from './tolerances.js';

const EVERYWHERE: Interval = [-Infinity, Infinity];

export function barToPlate(bar: BarShape, plate: PlateShape, gap: number): Contact[] {
  const half = plate.thickness / 2;
  const across = extentOf(cornersOf(boxOf(bar)).map((corner) => toLocal(plate.frame, corner)[2]));
  const depth = common(across, [-half, half]);
  const penetrates = lengthOf(depth) > LEAST_BEARING;
  const footprint = footprintOf(bar, plate, penetrates ? half : half + gap);
  if (!footprint) return [];

  // A bar inside the plate's thickness may stop short of its edge; one on its face has to overlap it.
  const reach = penetrates ? grow([footprint], gap) : [footprint];
  const touched = intersection(reach, [plate.polygon]);
  const faces = touched.filter((piece) => (penetrates ? widest(piece) > 1.5 * gap + LEAST_BEARING : isBearing(piece)));
  if (faces.length === 0) return [];

  if (Math.abs(dot(directionOf(bar), normalOf(plate))) >= PARALLEL) {
    return [pointContact(bar, plate, footprint, faces, depth)];
  }
  const [, width, height] = boxOf(bar).extents.map(lengthOf);
  const stretches = faces.map((piece) => extentOf(piece.outline.map((p) => stationOf(bar, fromPlane(plate.frame, p)))));
  return mergeIntervals(stretches, gap).map((stretch): Contact => {
    const [from, to] = common(stretch, [0, bar.length]);
    const isLong = to - from > Math.min(Math.max(1.5 * width, 1.5 * height, 0.4), 0.8 * bar.length);
    if (isLong || isPlankOn(bar, plate, [from, to])) {
      return { form: 'line', from: pointAlong(bar, from), to: pointAlong(bar, to), width: widthOn(bar, plate) };
    }
    const own = faces.filter((_, i) => overlap(stretches[i], stretch) >= 0);
    return pointContact(bar, plate, footprint, own, depth);
  });
}

/** A narrow floor unit that lies on a beam with its whole width bears along it, as a wide one does. */
function isPlankOn(bar: BarShape, plate: PlateShape, stretch: Interval): boolean {
  if (Math.abs(normalOf(plate)[2]) < 0.7 || lengthOf(stretch) < 0.2) return false;
  const breadth = extentOf(plate.polygon.outline.map((p) => stationOf(bar, fromPlane(plate.frame, p))));
  const isAbove = toLocal(plate.frame, pointAlong(bar, middleOf(stretch)))[2] < 0;
  return isAbove && lengthOf(stretch) > 0.9 * lengthOf(breadth) && area(plate.polygon) > 2 * lengthOf(breadth) ** 2;
}

/** The outline, on the plate, of the part of the bar that lies within `reach` of the mid-surface. */
function footprintOf(bar: BarShape, plate: PlateShape, reach: number): Polygon | undefined {
  const points = edgesWithin(boxOf(bar), { frame: plate.frame, extents: [EVERYWHERE, EVERYWHERE, [-reach, reach]] });
  const outline = convexHull(points.map(([x, y]): Vec2 => [x, y]));
  return outline.length > 2 ? { outline, holes: [] } : undefined;
}

const isBearing = (piece: Polygon): boolean => (2 * area(piece)) / perimeter(piece.outline) > LEAST_BEARING / 2;
const widest = ({ outline }: Polygon): number =>
  Math.max(...outline.flatMap((a) => outline.map((b) => distance2(a, b))));

/** The breadth of the bar as the plate sees it. */
function widthOn(bar: BarShape, plate: PlateShape): number {
  const [, width, height] = boxOf(bar).extents.map(lengthOf);
  const [, y, z] = toAxes(bar.frame.axes, normalOf(plate));
  return Math.abs(z) * width + Math.abs(y) * height;
}

function pointContact(
  bar: BarShape,
  plate: PlateShape,
  footprint: Polygon,
  faces: Region,
  depth: Interval,
): PointContact {
  const bearing = intersection([footprint], faces).filter(isBearing);
  const places =
    bearing.length > 0 ? samplesOver(bearing) : samplesOver(faces).map((p) => nearestEdge(plate, footprint, p));
  const mean: Vec2 = [
    places.reduce((sum, p) => sum + p[0], 0) / places.length,
    places.reduce((sum, p) => sum + p[1], 0) / places.length,
  ];
  const crossing = Math.abs(dot(directionOf(bar), normalOf(plate))) >= PARALLEL;
  const centre = crossing ? centroid(footprint) : mean;
  const station = stationOf(bar, toGlobal(plate.frame, [centre[0], centre[1], middleOf(depth)]));
  const outline = crossing
    ? footprint.outline
    : convexHull((bearing.length > 0 ? bearing : faces).flatMap((f) => f.outline));
  return {
    form: 'point',
    at: pointAlong(bar, clamp(station, 0, bar.length)),
    corners: depth.flatMap((z) => outline.map(([x, y]) => toGlobal(plate.frame, [x, y, z]))),
    samples: places.map((place) => fromPlane(plate.frame, place)),
  };
}

/** Moves a point that lies just inside the plate to the edge that faces the footprint. */
function nearestEdge(plate: PlateShape, footprint: Polygon, point: Vec2): Vec2 {
  return nearestInPolygon(plate.polygon, nearestInPolygon(footprint, point));
}
