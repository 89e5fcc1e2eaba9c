import { regionArea } from '../../geometry/clipping.js';
import { axesAlong, type Frame, toGlobal } from '../../geometry/frame.js';
import { lengthOf, midpoints } from '../../geometry/intervals.js';
import { area, centroid, mapPolygon, type Polygon } from '../../geometry/polygon.js';
import { layersThrough, sliceAt } from '../../geometry/slicing.js';
import { type FaceGroup, faceGroups, inFrame, type Surface, surfaceExtents } from '../../geometry/solid.js';
import {
  type Axes,
  cross,
  distance2,
  dot,
  norm,
  scale,
  subtract2,
  UP,
  unit,
  type Vec3,
} from '../../geometry/vector.js';
import type { Recognition } from './recognition.js';

const CUTS = 9;
const STEEP = Math.SQRT1_2;

/** Measures axis and section from the solid. `upright` says whether the author meant a column. */
export function recogniseBar(surface: Surface, upright: boolean): Recognition | undefined {
  const groups = faceGroups(surface);
  const direction = prismAxis(groups, upright);
  if (!direction) return undefined;
  const [x, y, z] = sectionAxes(direction, groups);
  // Slicing cuts across z, so the bar's own y, z and x take the places of x, y and z.
  const cutting: Frame = { origin: surface[0][0], axes: [y, z, x] };
  const local = inFrame(surface, cutting);
  const range = surfaceExtents(local)[2];

  const cuts = midpoints(range, CUTS).map((level) => sliceAt(local, level));
  const typical = cuts.toSorted((a, b) => regionArea(a) - regionArea(b))[(CUTS - 1) / 2];
  const section = typical.toSorted((a, b) => area(b) - area(a))[0];
  if (!section || area(section) < 1e-6) return undefined;
  const centre = centroid(section);
  const layers = layersThrough([local], range).map((layer) => ({ ...layer, cut: sliceAt(local, layer.level) }));
  const frame: Frame = { origin: toGlobal(cutting, [centre[0], centre[1], range[0]]), axes: [x, y, z] };
  const aboutCentre = mapPolygon(section, (point) => subtract2(point, centre));

  // Ends are cut and notched to fit their supports; between them the section has to be there in full.
  const endZone = Math.min(0.15 * lengthOf(range), 2 * Math.sqrt(area(section)));
  const between = layers.filter(({ level }) => level > range[0] + endZone && level < range[1] - endZone);
  const inner = [...cuts.slice(1, -1), ...between.map((layer) => layer.cut)];
  if (inner.some((cut) => drift(cut, section) > 3)) return undefined;
  return {
    shapes: [{ form: 'bar', frame, length: lengthOf(range), section: aboutCentre }],
    volume: layers.reduce((sum, { cut, depth }) => sum + regionArea(cut) * depth, 0),
    misfit: misfitOf(typical, inner, section),
  };
}

function misfitOf(typical: readonly Polygon[], cuts: readonly Polygon[][], section: Polygon): string | undefined {
  if (area(section) < 0.97 * regionArea(typical)) return 'Its cross-section is in several pieces.';
  if (cuts.some((cut) => regionArea(cut) < 0.95 * area(section))) {
    return 'Its cross-section is tapered, notched or pierced along its length; only a constant section is checked.';
  }
  const sameSize = cuts.filter((cut) => regionArea(cut) < 1.05 * area(section));
  if (sameSize.some((cut) => drift(cut, section) > 0.1))
    return 'It is curved or kinked; only a straight member is checked.';
  return undefined;
}

/** How far a cut lies to the side of the typical section, in section sizes. */
function drift(cut: readonly Polygon[], section: Polygon): number {
  const nearest = Math.min(...cut.map((piece) => distance2(centroid(piece), centroid(section))));
  return cut.length === 0 ? 0 : nearest / Math.sqrt(area(section));
}

/** A prism's axis lies in all its side faces. A stubby one has several such axes, and the author's intent decides. */
function prismAxis(groups: readonly FaceGroup[], upright: boolean): Vec3 | undefined {
  const largest = groups.slice(0, 8);
  const candidates = largest
    .flatMap((a, i) => largest.slice(i + 1).map((b) => cross(a.normal, b.normal)))
    .filter((direction) => norm(direction) > 0.04)
    .map(unit);
  let best: { direction: Vec3; score: number } | undefined;
  for (const direction of [...candidates, ...largest.map((group) => group.normal)]) {
    const seenFromEnd = groups.reduce((sum, group) => sum + group.area * Math.abs(dot(group.normal, direction)), 0);
    const asMeant = Math.abs(direction[2]) > STEEP === upright;
    const score = seenFromEnd * (asMeant ? 1 : upright ? 20 : 3);
    if (!best || score < best.score * (1 - 1e-6)) best = { direction, score };
  }
  return best && pointingForward(best.direction);
}

/** Up for a steep bar, otherwise towards +x, or +y: the same for any order of triangles. */
function pointingForward(direction: Vec3): Vec3 {
  const cleaned = unit([clean(direction[0]), clean(direction[1]), clean(direction[2])]);
  const leading = Math.abs(cleaned[2]) > STEEP ? cleaned[2] : Math.abs(cleaned[0]) > 1e-3 ? cleaned[0] : cleaned[1];
  return leading < 0 ? scale(cleaned, -1) : cleaned;
}

// Single-precision vertices tilt a level or plumb member by about this much.
const clean = (component: number): number => (Math.abs(component) < 2e-6 ? 0 : component);

/** A beam's z is upright. A column's axes follow its faces, with z across the largest. */
function sectionAxes(direction: Vec3, groups: readonly FaceGroup[]): Axes {
  if (Math.abs(direction[2]) <= STEEP) return axesAlong(direction, UP);
  const side = groups.find((group) => Math.abs(dot(group.normal, direction)) < 0.3);
  return axesAlong(direction, side ? pointingForward(side.normal) : [0, 1, 0]);
}
