import { extentsOf, growExtents, sharedCorners } from '../../geometry/box.js';
import { toGlobal } from '../../geometry/frame.js';
import { common, lengthOf, middleOf } from '../../geometry/intervals.js';
import { cross, norm, type Vec3 } from '../../geometry/vector.js';
import { type BarShape, boxOf, directionOf } from '../../model/member.js';
import type { Contact } from '../../model/structure.js';
import { LEAST_BEARING, PARALLEL } from './tolerances.js';

/** m. Beams that lie side by side with more than this between them are separate beams. */
const SIDE_GAP = 0.02;

const isLevel = (bar: BarShape): boolean => Math.abs(directionOf(bar)[2]) < Math.SQRT1_2;

export function barToBar(a: BarShape, b: BarShape, gap: number): Contact[] {
  const box = boxOf(a);
  const near = sharedCorners({ frame: box.frame, extents: growExtents(box.extents, gap) }, boxOf(b));
  if (near.length === 0) return [];
  const shared = extentsOf(near).map((range, axis) => common(range, box.extents[axis]));
  if (shared.filter((range) => lengthOf(range) > LEAST_BEARING).length < 2) return [];

  const [along, y, z] = shared;
  const place = (x: number): Vec3 => toGlobal(a.frame, [x, middleOf(y), middleOf(z)]);
  const alongside = norm(cross(directionOf(a), directionOf(b))) < PARALLEL;
  const size = Math.max(lengthOf(box.extents[1]), lengthOf(box.extents[2]));
  if (alongside && lengthOf(along) > 3 * size) {
    if (isLevel(a) && -lengthOf(y) > SIDE_GAP) return [];
    return [{ form: 'line', from: place(along[0]), to: place(along[1]), width: Math.max(lengthOf(y), lengthOf(z)) }];
  }
  const at = place(middleOf(along));
  const corners = along.flatMap((x) => y.flatMap((v) => z.map((w) => toGlobal(a.frame, [x, v, w]))));
  return [{ form: 'point', at, corners, samples: [at] }];
}
