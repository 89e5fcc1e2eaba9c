import { axesAlong, type Frame, toGlobal } from '../../../../src/geometry/frame.js';
import {
  type Axes,
  cross,
  fromAxes,
  GLOBAL_AXES,
  norm,
  scale,
  UP,
  type Vec3,
  ZERO,
} from '../../../../src/geometry/vector.js';
import { coordinatesOf } from '../../read/outlines.js';
import type { Entity, StepFile } from '../../step/file.js';

const MAX_NESTING = 1000;

/** An IfcCartesianPoint or IfcDirection, in two dimensions or three. */
export function tripleOf(entity: Entity | undefined): Vec3 | undefined {
  const numbers = coordinatesOf(entity);
  return numbers?.length ? [numbers[0], numbers[1] ?? 0, numbers[2] ?? 0] : undefined;
}

export function directionIn(entity: Entity | undefined): Vec3 | undefined {
  const direction = tripleOf(entity);
  return direction && norm(direction) > 0 ? scale(direction, 1 / norm(direction)) : undefined;
}

/** Axes with z along the normal, and x as near to `towards` as it can be. */
export function axesAbout(normal: Vec3, towards: Vec3): Axes {
  const [z, , x] = axesAlong(normal, towards);
  return [x, cross(z, x), z];
}

export const composed = (outer: Axes, [x, y, z]: Axes): Axes => [
  fromAxes(outer, x),
  fromAxes(outer, y),
  fromAxes(outer, z),
];

/** An IfcAxis2Placement, with its origin multiplied by `metre`. */
export function axisPlacement(file: StepFile, placement: Entity | undefined, metre = 1): Frame {
  if (!placement) return { origin: ZERO, axes: GLOBAL_AXES };
  const [location, ...directions] = placement.values.map((value) => file.get(value));
  const [axis, reference] = placement.type === 'IFCAXIS2PLACEMENT2D' ? [undefined, directions[0]] : directions;
  return {
    origin: scale(tripleOf(location) ?? ZERO, metre),
    axes: axesAbout(directionIn(axis) ?? UP, directionIn(reference) ?? GLOBAL_AXES[0]),
  };
}

/** An IfcLocalPlacement with the chain above it, which starts from `world`. */
export function localPlacement(
  file: StepFile,
  placement: Entity | undefined,
  metre: number,
  world: Frame,
  depth = 0,
): Frame {
  if (placement?.type !== 'IFCLOCALPLACEMENT' || depth > MAX_NESTING) return world;
  const outer = localPlacement(file, file.get(placement.values[0]), metre, world, depth + 1);
  const own = axisPlacement(file, file.get(placement.values[1]), metre);
  return { origin: toGlobal(outer, own.origin), axes: composed(outer.axes, own.axes) };
}
