import { difference, intersection, regionArea } from '../../../../src/geometry/clipping.js';
import { axesAlong, type Frame, inPlane, toLocal } from '../../../../src/geometry/frame.js';
import { type Polygon, signedArea } from '../../../../src/geometry/polygon.js';
import { ringCrossesItself } from '../../../../src/geometry/self-crossing.js';
import { distance, norm, subtract, type Vec3 } from '../../../../src/geometry/vector.js';
import type { Shape } from '../../../../src/model/member.js';
import { Unreadable } from '../../../../src/model/unreadable.js';
import { ringAreaVector } from '../faces.js';
import type { Geometry } from './parts.js';

/** m. A corner this near to a plane is in it. */
const FLAT = 0.02;

const liesIn = (frame: Frame, points: readonly Vec3[]): boolean =>
  points.every((point) => Math.abs(toLocal(frame, point)[2]) < FLAT);

function polygonIn(frame: Frame, points: readonly Vec3[]): Polygon {
  const ring = points
    .filter((point, i) => distance(point, points[(i + 1) % points.length]) > 1e-6)
    .map((point) => inPlane(frame, point));
  return { outline: signedArea(ring) > 0 ? ring : ring.reverse(), holes: [] };
}

/** x runs along the longest side. */
function planeOf(points: readonly Vec3[]): Frame {
  const normal = ringAreaVector(points);
  if (norm(normal) < 1e-6) throw new Unreadable('it has no area');
  const [longest] = points
    .map((point, i) => subtract(points[(i + 1) % points.length], point))
    .sort((a, b) => norm(b) - norm(a));
  const frame = { origin: points[0], axes: axesAlong(longest, normal) };
  if (!liesIn(frame, points)) throw new Unreadable('it is not flat');
  return frame;
}

/** Measured from `origin`. Openings may cut a shell into several plates, or leave none of it. */
export function shapesOf(geometry: Geometry, openings: readonly (readonly Vec3[])[], origin: Vec3): Shape[] {
  const { points } = geometry;
  if (geometry.form === 'line') {
    if (ringCrossesItself(geometry.section.outline)) throw new Unreadable('its section crosses itself');
    const frame = { origin: subtract(points[0], origin), axes: geometry.axes };
    return [{ form: 'bar', frame, length: distance(points[0], points[1]), section: geometry.section }];
  }
  const { thickness } = geometry;
  if (!(thickness > 0)) throw new Unreadable('it has no thickness');
  const plane = planeOf(points);
  const whole = polygonIn(plane, points);
  const cuts = [...geometry.openings, ...openings]
    .filter((opening) => opening.length > 2 && liesIn(plane, opening))
    .map((opening) => polygonIn(plane, opening))
    .filter((cut) => regionArea(intersection([whole], [cut])) > 1e-6);
  if ([whole, ...cuts].some(({ outline }) => ringCrossesItself(outline)))
    throw new Unreadable('its outline, or that of an opening, crosses itself');
  const frame = { origin: subtract(plane.origin, origin), axes: plane.axes };
  return (cuts.length > 0 ? difference([whole], cuts) : [whole]).map((polygon) => ({
    form: 'plate',
    frame,
    polygon,
    thickness,
  }));
}
