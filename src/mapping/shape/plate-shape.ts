import { difference, grow, type Region, regionArea } from '../../geometry/clipping.js';
import { axesAlong, type Frame, toGlobal } from '../../geometry/frame.js';
import { extentOf, lengthOf, middleOf } from '../../geometry/intervals.js';
import { area, boundsOf, edgesOf, mapPolygon, type Polygon, ringsOf } from '../../geometry/polygon.js';
import { type Layer, layersThrough, sliceAt } from '../../geometry/slicing.js';
import { faceGroups, inFrame, type Surface, surfaceExtents } from '../../geometry/solid.js';
import {
  type Axes,
  addScaled,
  cross,
  distance2,
  scale,
  subtract2,
  UP,
  unit,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.js';
import type { PlateShape } from '../../model/member.js';
import type { Recognition } from './recognition.js';

interface Cut extends Layer {
  readonly region: Region;
  readonly area: number;
}

const SMALLEST_PIECE = 0.01;

/** Measures mid-surface, outline, openings and thickness from the solid. `upright` says whether it is a wall. */
export function recognisePlate(surface: Surface, upright: boolean): Recognition | undefined {
  const face = faceGroups(surface).find(({ normal }) => Math.abs(normal[2]) < 0.35 === upright);
  if (!face) return undefined;
  const cutting: Frame = { origin: surface[0][0], axes: plateAxes(face.normal, upright) };
  const local = inFrame(surface, cutting);
  const cuts = layersThrough([local], surfaceExtents(local)[2]).map((layer): Cut => {
    const region = sliceAt(local, layer.level);
    return { ...layer, region, area: regionArea(region) };
  });
  const volume = cuts.reduce((sum, cut) => sum + cut.area * cut.depth, 0);
  const widest = cuts.reduce((best, cut) => (cut.area > best.area * (1 + 1e-6) ? cut : best));
  if (widest.area < SMALLEST_PIECE) return undefined;

  // The plate is as thick as the layers that cover most of its outline; ribs and upstands only add weight.
  const full = cuts.filter((cut) => cut.area >= 0.6 * widest.area);
  const depth = extentOf(full.flatMap((cut) => [cut.level - cut.depth / 2, cut.level + cut.depth / 2]));
  const share = volume / (widest.area * lengthOf(depth));
  if (share > 3 || share < 0.3) return undefined;

  const pieces = widest.region.filter((piece) => area(piece) >= SMALLEST_PIECE);
  const shapes = pieces.map((piece) => placed(piece, cutting, middleOf(depth), lengthOf(depth), upright));
  return { shapes, volume, misfit: misfitOf(cuts, widest, lengthOf(depth), share) };
}

function misfitOf(cuts: readonly Cut[], widest: Cut, thickness: number, share: number): string | undefined {
  if (share > 1.15 || share < 0.9) {
    return 'It is not a flat plate of one thickness (it is ribbed, hollow, stepped, curved or folded).';
  }
  // A rebate along an edge is where another member fits in. A thinner patch anywhere else is a weak spot.
  const interior = grow(widest.region, -Math.max(0.35, thickness));
  const missing = cuts.filter((cut) => cut.area >= 0.6 * widest.area && cut.area < widest.area - SMALLEST_PIECE);
  const lostDepth = missing
    .filter((cut) => regionArea(difference(interior, cut.region)) > 0.1)
    .reduce((sum, cut) => sum + cut.depth, 0);
  return lostDepth > 0.1 * thickness
    ? 'It has a recess or a thinner part; only a constant thickness is checked.'
    : undefined;
}

function plateAxes(normal: Vec3, upright: boolean): Axes {
  const leading = upright ? (Math.abs(normal[1]) > 1e-3 ? -normal[1] : normal[0]) : normal[2];
  const z = leading < 0 ? scale(normal, -1) : normal;
  if (!upright) return Math.hypot(z[0], z[1]) < 1e-5 ? axesAlong([1, 0, 0]) : axesAlong(cross([0, 1, 0], z), z);
  const plumb = Math.abs(z[2]) < 1e-5 ? unit([z[0], z[1], 0]) : z;
  return axesAlong(cross(UP, plumb), plumb);
}

/** Turns a slab's axes to follow its edges, as its bars would, and puts the origin at its lowest corner. */
function placed(piece: Polygon, cutting: Frame, level: number, thickness: number, upright: boolean): PlateShape {
  const angle = upright ? 0 : edgeAngle(piece);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = mapPolygon(piece, ([x, y]): Vec2 => [x * cos + y * sin, y * cos - x * sin]);
  const [oldX, oldY, z] = cutting.axes;
  const axes: Axes = [addScaled(scale(oldX, cos), oldY, sin), addScaled(scale(oldY, cos), oldX, -sin), z];
  const { min } = boundsOf(turned.outline);
  const origin = toGlobal({ origin: cutting.origin, axes }, [min[0], min[1], level]);
  return { form: 'plate', frame: { origin, axes }, polygon: mapPolygon(turned, (p) => subtract2(p, min)), thickness };
}

/** The direction, within 45° of x, that the greatest length of edge runs along or across. */
function edgeAngle(polygon: Polygon): number {
  const quarter = Math.PI / 2;
  const edges = ringsOf(polygon)
    .flatMap(edgesOf)
    .map(([a, b]) => ({ length: distance2(a, b), angle: Math.atan2(b[1] - a[1], b[0] - a[0]) }))
    .sort((a, b) => b.length - a.length);
  const folded = (angle: number): number => angle - quarter * Math.round(angle / quarter);
  const support = (angle: number): number =>
    edges.reduce((sum, edge) => sum + (Math.abs(folded(edge.angle - angle)) < 0.005 ? edge.length : 0), 0);
  const best = edges.slice(0, 16).reduce((a, b) => (support(b.angle) > support(a.angle) * (1 + 1e-6) ? b : a));
  return folded(best.angle);
}
