import { type Box, type Extents, extentsOf } from '../../geometry/box.js';
import { axesAlong } from '../../geometry/frame.js';
import { extentOf, type Interval, lengthOf } from '../../geometry/intervals.js';
import { convexHull, edgesOf } from '../../geometry/polygon.js';
import { areaVector, enclosedVolume, faceGroups, type Surface } from '../../geometry/solid.js';
import {
  type Axes,
  addScaled,
  cross,
  cross2,
  dot,
  dot2,
  GLOBAL_AXES,
  norm,
  scale,
  subtract2,
  UP,
  unit2,
  type Vec2,
  type Vec3,
  ZERO,
} from '../../geometry/vector.js';

/** The proportions of a solid. None of them changes when the building is turned or moved. */
export interface Measures {
  readonly surface: Surface;
  /** The tightest box found, with its longest side along x and its shortest along z. */
  readonly box: Box;
  readonly length: number;
  readonly width: number;
  readonly thickness: number;
  /** The tightest box with a plumb z. */
  readonly plumb: Box;
  readonly planLength: number;
  readonly planWidth: number;
  readonly height: number;
  readonly extents: Extents;
  readonly volume: number;
  /** The share of its box that the solid fills. */
  readonly fullness: number;
  /** Twice the volume over the surface: the thickness of a plate, or of the walls of a section. */
  readonly wallThickness: number;
  /** Of all the faces that look up, seen from above. */
  readonly planArea: number;
  /** Its corners, each once. */
  readonly points: readonly Vec3[];
}

export const footOf = ({ extents }: Pick<Measures, 'extents'>): number => extents[2][0];
export const topOf = ({ extents }: Pick<Measures, 'extents'>): number => extents[2][1];
/** The sine of the slope of the longest side. */
export const riseOf = ({ box }: Measures): number => Math.abs(box.frame.axes[0][2]);
/** The cosine of the slope of the broadest face: 1 for a floor and 0 for a wall. */
export const flatnessOf = ({ box }: Measures): number => Math.abs(box.frame.axes[2][2]);

const FACES_TRIED = 3;

/** The surface must have a triangle. */
export function measure(surface: Surface): Measures {
  const points = distinctPoints(surface);
  const plumb = boxAround(points, UP);
  const enclosed = enclosedVolume(surface);
  const tilted = (enclosed > 0.99 * volumeOf(plumb) ? [] : faceGroups(surface))
    .slice(0, FACES_TRIED)
    .filter(({ normal }) => Math.abs(normal[2]) < 0.9999)
    .map(({ normal }) => boxAround(points, normal));
  const box = longestFirst(
    tilted.reduce((best, next) => (volumeOf(next) < 0.98 * volumeOf(best) ? next : best), plumb),
  );
  const [length, width, thickness] = box.extents.map(sizeOf);
  const [first, second, height] = plumb.extents.map(sizeOf);
  const volume = Math.min(enclosed, volumeOf(box));
  const faces = surface.map(areaVector);
  const area = faces.reduce((sum, face) => sum + norm(face), 0);
  return {
    surface,
    box,
    plumb,
    length,
    width,
    thickness,
    planLength: Math.max(first, second),
    planWidth: Math.min(first, second),
    height,
    extents: extentsOf(points),
    volume,
    fullness: volume > 0 ? volume / volumeOf(box) : 0,
    wallThickness: volume > 0 ? (2 * volume) / area : 0,
    planArea: faces.reduce((sum, face) => sum + Math.abs(face[2]) / 2, 0),
    points,
  };
}

/** To a tenth of a millimetre, so that a size drawn exactly on a limit falls on the same side of it however it is turned. */
export const sizeOf = (range: Interval): number => Math.round(lengthOf(range) * 1e4) / 1e4;

const volumeOf = ({ extents: [x, y, z] }: Box): number => lengthOf(x) * lengthOf(y) * lengthOf(z);

function distinctPoints(surface: Surface): Vec3[] {
  const byPlace = new Map<number, Vec3>();
  for (const triangle of surface) {
    for (const point of triangle) byPlace.set(point[0] + Math.PI * point[1] + 1000 * Math.E * point[2], point);
  }
  return [...byPlace.values()];
}

/** The tightest box with one axis given. One of its sides lies along an edge of the outline seen down that axis. */
function boxAround(points: readonly Vec3[], normal: Vec3): Box {
  const [, u, v] = axesAlong(normal);
  const hull = convexHull(points.map((point): Vec2 => [dot(point, u), dot(point, v)]));
  let best = { along: [1, 0] as Vec2, area: Infinity };
  for (const [from, to] of hull.length > 1 ? edgesOf(hull) : []) {
    const along = unit2(subtract2(to, from));
    const area =
      lengthOf(extentOf(hull.map((point) => dot2(along, point)))) *
      lengthOf(extentOf(hull.map((point) => cross2(along, point))));
    if (area < best.area) best = { along, area };
  }
  const x = addScaled(scale(u, best.along[0]), v, best.along[1]);
  const axes: Axes = best.area < Infinity ? [x, cross(normal, x), normal] : GLOBAL_AXES;
  const range = (axis: Vec3): Interval => extentOf(points.map((point) => dot(point, axis)));
  return { frame: { origin: ZERO, axes }, extents: [range(axes[0]), range(axes[1]), range(axes[2])] };
}

function longestFirst({ frame, extents }: Box): Box {
  const [i, j, k] = [0, 1, 2].sort((a, b) => lengthOf(extents[b]) - lengthOf(extents[a]));
  const z = cross(frame.axes[i], frame.axes[j]);
  const last: Interval = dot(z, frame.axes[k]) > 0 ? extents[k] : [-extents[k][1], -extents[k][0]];
  return { frame: { origin: ZERO, axes: [frame.axes[i], frame.axes[j], z] }, extents: [extents[i], extents[j], last] };
}
