import type { Region } from '../../../geometry/clipping.js';
import { axesAlong, type Frame, fromPlane, inPlane, toGlobal } from '../../../geometry/frame.js';
import { type Interval, lengthOf, middleOf } from '../../../geometry/intervals.js';
import { boundsOf, edgesOf, mapPolygon, type Polygon, ringsOf } from '../../../geometry/polygon.js';
import {
  type Axes,
  addScaled,
  cross,
  distance2,
  scale,
  subtract2,
  UP,
  unit,
  type Vec3,
} from '../../../geometry/vector.js';
import type { PlateShape } from '../../../model/member.js';

/** Whether a face with this normal can be the face of a wall or, when not `upright`, of a slab. */
export const canFace = (normal: Vec3, upright: boolean): boolean =>
  upright ? Math.abs(normal[2]) < 0.35 : Math.abs(normal[2]) > 0.2;

export function plateAxes(normal: Vec3, upright: boolean): Axes {
  const leading = upright ? (Math.abs(normal[1]) > 1e-3 ? -normal[1] : normal[0]) : normal[2];
  const z = leading < 0 ? scale(normal, -1) : normal;
  if (!upright) return Math.hypot(z[0], z[1]) < 1e-5 ? axesAlong([1, 0, 0]) : axesAlong(cross([0, 1, 0], z), z);
  const plumb = Math.abs(z[2]) < 1e-5 ? unit([z[0], z[1], 0]) : z;
  return axesAlong(cross(UP, plumb), plumb);
}

/** The frame turned about its own z. */
export function turnedBy({ origin, axes: [x, y, z] }: Frame, angle: number): Frame {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { origin, axes: [addScaled(scale(x, cos), y, sin), addScaled(scale(y, cos), x, -sin), z] };
}

/** A polygon of one frame's plane, as a parallel frame sees it. */
export const seenFrom = (to: Frame, from: Frame, polygon: Polygon): Polygon =>
  mapPolygon(polygon, (point) => inPlane(to, fromPlane(from, point)));

/** The plate that fills `through` over a polygon, with its axes turned by `angle` and its origin at its lowest corner. */
export function plateOf(polygon: Polygon, cutting: Frame, through: Interval, angle: number): PlateShape {
  const turned = turnedBy(cutting, angle);
  const seen = seenFrom(turned, cutting, polygon);
  const { min } = boundsOf(seen.outline);
  return {
    form: 'plate',
    frame: { origin: toGlobal(turned, [min[0], min[1], middleOf(through)]), axes: turned.axes },
    polygon: mapPolygon(seen, (point) => subtract2(point, min)),
    thickness: lengthOf(through),
  };
}

/** The angle, within 45° of x, that the greatest length of edge runs along or across, as a slab's bars would. */
export function edgeAngle(region: Region): number {
  const edges = region
    .flatMap(ringsOf)
    .flatMap(edgesOf)
    .map(([a, b]) => ({ length: distance2(a, b), angle: Math.atan2(b[1] - a[1], b[0] - a[0]) }))
    .sort((a, b) => b.length - a.length);
  const support = (angle: number): number =>
    edges.reduce((sum, edge) => sum + (Math.abs(folded(edge.angle - angle)) < 0.005 ? edge.length : 0), 0);
  const best = edges
    .slice(0, 16)
    .map(({ angle }) => ({ angle, length: support(angle) }))
    .reduce((a, b) => (b.length > a.length * (1 + 1e-4) ? b : a));
  return folded(best.angle);
}

export const folded = (angle: number): number => angle - (Math.PI / 2) * Math.round(angle / (Math.PI / 2));
