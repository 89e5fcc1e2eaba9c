import { axesAlong } from '../../../geometry/frame.js';
import type { FaceGroup } from '../../../geometry/solid.js';
import { type Axes, cross, dot, norm, scale, UP, unit, type Vec3 } from '../../../geometry/vector.js';

const STEEP = Math.SQRT1_2;
/** Radians. Rounded vertices tilt a small face of a level or plumb member by up to this much. */
const ROUNDING = 1e-4;

/** A prism's axis lies in all its side faces. A stubby one has several such axes, and the author's intent decides. */
export function prismAxis(groups: readonly FaceGroup[], upright: boolean): Vec3 | undefined {
  const largest = groups.slice(0, 8);
  const candidates = largest
    .flatMap((a, i) => largest.slice(i + 1).map((b) => cross(a.normal, b.normal)))
    .filter((direction) => norm(direction) > 0.04)
    .map(unit);
  let best: { direction: Vec3; score: number } | undefined;
  for (const direction of [...candidates, ...groups.slice(0, 40).map((group) => group.normal)]) {
    const seenFromEnd = groups.reduce((sum, group) => sum + group.area * Math.abs(dot(group.normal, direction)), 0);
    const rise = Math.abs(direction[2]);
    const asMeant = rise > STEEP === upright;
    // Every edge of a wedge does about as well; the level or plumb one is the one that other members follow.
    const square = rise < ROUNDING || Math.hypot(direction[0], direction[1]) < ROUNDING;
    const score = seenFromEnd * (asMeant ? 1 : upright ? 20 : 3) * (square ? 0.95 : 1);
    if (!best || score < best.score * (1 - 1e-6)) best = { direction, score };
  }
  return best && pointingForward(best.direction);
}

/** Up for a steep bar, otherwise towards +x, or +y: the same for any order of triangles. */
export function pointingForward(direction: Vec3): Vec3 {
  const [x, y, z] = direction;
  if (Math.hypot(x, y) < ROUNDING) return UP;
  const cleaned = unit([clean(x), clean(y), Math.abs(z) < ROUNDING ? 0 : z]);
  const leading = Math.abs(cleaned[2]) > STEEP ? cleaned[2] : Math.abs(cleaned[0]) > 1e-3 ? cleaned[0] : cleaned[1];
  return leading < 0 ? scale(cleaned, -1) : cleaned;
}

// Single-precision vertices turn a member off a global axis by about this much.
const clean = (component: number): number => (Math.abs(component) < 2e-6 ? 0 : component);

export const isSteep = (direction: Vec3): boolean => Math.abs(direction[2]) > STEEP;

/** A beam's z is upright. A column's axes follow its faces, with z across the largest. */
export function sectionAxes(direction: Vec3, groups: readonly FaceGroup[]): Axes {
  if (!isSteep(direction)) return axesAlong(direction, UP);
  const side = groups.find((group) => Math.abs(dot(group.normal, direction)) < 0.3);
  return axesAlong(direction, side ? pointingForward(side.normal) : [0, 1, 0]);
}
