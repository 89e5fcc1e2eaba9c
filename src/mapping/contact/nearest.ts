import { toGlobal, toLocal } from '../../geometry/frame.js';
import { nearestInPolygon } from '../../geometry/polygon.js';
import { clamp, distance, type Vec3 } from '../../geometry/vector.js';
import { boxOf, type Shape } from '../../model/member.js';

/** The nearest point of a plate, or of the box round a bar. */
export function nearestOn(shape: Shape, point: Vec3): Vec3 {
  const [x, y, z] = toLocal(shape.frame, point);
  const [along, across, through] = boxOf(shape).extents;
  const [u, v] =
    shape.form === 'plate' ? nearestInPolygon(shape.polygon, [x, y]) : [clamp(x, ...along), clamp(y, ...across)];
  return toGlobal(shape.frame, [u, v, clamp(z, ...through)]);
}

export const distanceTo = (shape: Shape, point: Vec3): number => distance(nearestOn(shape, point), point);
