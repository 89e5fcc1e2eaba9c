// A folded solid as several flat plates: a roof of several slopes, a flight with its landings, walls that branch.
import {
  closeGaps,
  difference,
  enclosedBy,
  grow,
  intersection,
  largestOf,
  type Region,
  regionArea,
  union,
  wideParts,
} from '../../../geometry/clipping.js';
import { type Frame, fromPlane } from '../../../geometry/frame.js';
import { groupBy } from '../../../geometry/groups.js';
import { extentOf, type Interval, lengthOf, mergeIntervals, middleOf, midpoints } from '../../../geometry/intervals.js';
import { area, centroid, chords, type Polygon } from '../../../geometry/polygon.js';
import { sliceAt } from '../../../geometry/slicing.js';
import { areaVector, type FaceGroup, inFrame, type Surface } from '../../../geometry/solid.js';
import { fromAxes, norm, type Vec2 } from '../../../geometry/vector.js';
import type { PlateShape } from '../../../model/member.js';
import { canFace, edgeAngle, plateAxes, plateOf } from './placing.js';

export interface Facet {
  readonly plate: PlateShape;
  /** Whether the solid has the plate's whole thickness, away from its edges. */
  readonly sound: boolean;
  /** Whether its far face is parallel to its near one; a flight's is not. */
  readonly even: boolean;
}

/** A flat face that looks towards the frame's −z. */
interface Face {
  readonly level: number;
  readonly polygon: Polygon;
}

/** The solid behind a face. */
interface Leaf {
  readonly outline: Polygon;
  readonly through: Interval;
  readonly meanDepth: number;
  readonly even: boolean;
}

/** m. A narrower face is an edge, or a single step. */
const NARROWEST_FACE = 0.39;
const MOST_DIRECTIONS = 24;
const SAME_LEVEL = 0.004;

/** One plate behind each broad face: each soffit of something that lies, or one side of each wall. */
export function facetsOf(surface: Surface, groups: readonly FaceGroup[], upright: boolean): Facet[] {
  const facing = groups.filter((group) => canFace(group.normal, upright) && group.area > NARROWEST_FACE ** 2);
  return facing.slice(0, MOST_DIRECTIONS).flatMap(({ normal }) => {
    const cutting: Frame = { origin: surface[0][0], axes: plateAxes(normal, upright) };
    const local = inFrame(surface, cutting);
    const backs = facesOf(local, 1);
    const leaves = facesOf(local, -1).flatMap((face) => leafBehind(face, backs, surface, local, cutting) ?? []);
    return joined(leaves).map(({ outline, through, meanDepth, even }) => ({
      plate: {
        ...plateOf(outline, cutting, through, upright ? 0 : edgeAngle([outline])),
        volume: area(outline) * meanDepth,
      },
      sound: fills(local, [outline], through, 0.05),
      even,
    }));
  });
}

/** A wall that another one meets shows two faces on that side, and is still one plate. */
function joined(leaves: readonly Leaf[]): Leaf[] {
  const isLevelWith = (a: Leaf, b: Leaf): boolean => a.through.every((z, k) => Math.abs(z - b.through[k]) < SAME_LEVEL);
  const planes = groupBy(leaves, (leaf) =>
    leaves.find((other) => isLevelWith(other, leaf) && other.even === leaf.even),
  );
  return [...planes.values()].flatMap((own) =>
    own.length === 1 ? own : union(own.map((leaf) => leaf.outline)).map((outline) => ({ ...own[0], outline })),
  );
}

/** The faces that look along z, or against it. */
function facesOf(local: Surface, sense: 1 | -1): Face[] {
  const triangles = local.filter((triangle) => sense * areaVector(triangle)[2] > 0.9999 * norm(areaVector(triangle)));
  const levels = mergeIntervals(
    triangles.map((triangle) => extentOf(triangle.map((corner) => corner[2]))),
    0.002,
  );
  return levels.flatMap((level) => {
    const own = triangles.filter(([[, , z]]) => z >= level[0] && z <= level[1]);
    const region = closeGaps(enclosedBy(own.map((triangle) => triangle.map(([x, y]): Vec2 => [x, y]))), 0.002);
    return region.map((polygon) => ({ level: middleOf(level), polygon }));
  });
}

function leafBehind(
  { level, polygon }: Face,
  backs: readonly Face[],
  surface: Surface,
  local: Surface,
  cutting: Frame,
): Leaf | undefined {
  const core = largestOf(wideParts([polygon], NARROWEST_FACE));
  const depths = core ? depthsBehind(core, level, surface, cutting) : [];
  if (depths.length === 0) return undefined;
  const thickness = Math.min(...depths);
  if (thickness < 0.002 || grow([polygon], -0.5 * thickness).length === 0) return undefined;
  const through: Interval = [level, level + thickness];
  // The plate runs on as far as either of its faces does, so that it meets the next one at a fold.
  const opposite = backs
    .filter((back) => Math.abs(back.level - through[1]) < SAME_LEVEL)
    .map((back) => back.polygon)
    .filter((back) => regionArea(intersection([back], [polygon])) > 0.01);
  const even = regionArea(intersection(opposite, [polygon])) > 0.5 * area(polygon);
  const reach = grow(even ? union([polygon, ...opposite]) : [polygon], thickness / 2);
  const outline = largestOf(intersection(sliceAt(local, middleOf(through)), reach));
  const typical = depths.toSorted((a, b) => a - b)[depths.length >> 1];
  const meanDepth = depths.reduce((sum, depth) => sum + Math.min(depth, 2 * typical), 0) / depths.length;
  return outline && { outline, through, meanDepth, even };
}

/** How deep the solid is behind a face, along the face's line of steepest slope. */
function depthsBehind(face: Polygon, level: number, surface: Surface, cutting: Frame): number[] {
  const [x, y, z] = cutting.axes;
  const rise = Math.hypot(x[2], y[2]);
  const along: Vec2 = rise > 0.01 ? [x[2] / rise, y[2] / rise] : longestWay(face);
  const [stretch] = chords(face, centroid(face), along).sort((a, b) => lengthOf(b) - lengthOf(a));
  if (!stretch) return [];
  const heading = fromAxes(cutting.axes, [along[0], along[1], 0]);
  const side = fromAxes(cutting.axes, [along[1], -along[0], 0]);
  const section = sliceAt(
    inFrame(surface, { origin: fromPlane(cutting, centroid(face)), axes: [heading, z, side] }),
    0,
  );
  const middle: Interval = [stretch[0] + 0.2 * lengthOf(stretch), stretch[1] - 0.2 * lengthOf(stretch)];
  const depthAt = (station: number): number[] =>
    section
      .flatMap((piece) => chords(piece, [station, 0], [0, 1]))
      .filter(([from]) => Math.abs(from - level) < SAME_LEVEL)
      .map(([, to]) => to - level);
  const corners = section.flatMap((piece) => piece.outline.map(([station]) => station));
  const atCorners = corners
    .filter((station) => station > middle[0] && station < middle[1])
    .flatMap((station) => [station - 2e-5, station + 2e-5])
    .flatMap(depthAt);
  const evenly = midpoints(middle, 41).flatMap(depthAt);
  // The waist of a flight is at the inner corner of a step.
  return evenly.length > 0 ? [...evenly, Math.min(...evenly, ...atCorners)] : [];
}

function longestWay(face: Polygon): Vec2 {
  const angle = edgeAngle([face]);
  return [Math.cos(angle), Math.sin(angle)];
}

/** Whether the solid reaches to within `share` of both faces of a plate, away from the plate's edges. */
export function fills(local: Surface, outline: Region, through: Interval, share: number): boolean {
  const interior = grow(outline, -Math.max(0.2, 1.5 * lengthOf(through)));
  const skin = share * lengthOf(through);
  return [through[0] + skin, through[1] - skin].every(
    (level) => regionArea(difference(interior, sliceAt(local, level))) < 0.1,
  );
}
