// The centre lines of bars that are swept along a curve or extruded from a circle, with no need to mesh them.
import { type Frame, toGlobal, WORLD } from '../../../src/geometry/frame.js';
import type { Tube } from '../../../src/geometry/tube.js';
import {
  addScaled,
  cross,
  dot,
  GLOBAL_AXES,
  scale,
  subtract,
  UP,
  type Vec3,
  ZERO,
} from '../../../src/geometry/vector.js';
import { Unreadable } from '../../../src/model/unreadable.js';
import { type Chords, curvePoints } from '../analysis/read/curves.js';
import {
  axesAbout,
  axisPlacement,
  composed,
  directionIn,
  localPlacement,
  tripleOf,
} from '../analysis/read/placements.js';
import { bodyOf, ITEMS, PLACEMENT } from '../body.js';
import type { Entity, StepFile } from '../step/file.js';
import { idOf, numberOf } from '../step/values.js';
import type { Inspect } from './inspector.js';

const MAX_NESTING = 8;

/** A tube in its own coordinates, which the copies of a mapped bar share. The frame's axes carry its scale. */
export interface PlacedTube {
  readonly tube: Tube;
  readonly frame: Frame;
}

const scaled = ({ origin, axes: [x, y, z] }: Frame, factor: number): Frame => ({
  origin,
  axes: [scale(x, factor), scale(y, factor), scale(z, factor)],
});

const moved = (by: Frame, { tube, frame }: PlacedTube): PlacedTube => ({
  tube,
  frame: { origin: toGlobal(by, frame.origin), axes: composed(by.axes, frame.axes) },
});

/** A polyline's parameter counts its segments. Exporters also write 0 to 1, or a length, for the whole of it. */
function between(points: readonly Vec3[], from = 0, to = Infinity): readonly Vec3[] {
  if ((from === 0 && to === 1) || from < 0 || to <= from || to > points.length - 1) return points;
  const at = (place: number): Vec3 => {
    const i = Math.min(Math.floor(place), points.length - 2);
    return addScaled(points[i], subtract(points[i + 1], points[i]), place - i);
  };
  return [at(from), ...points.filter((_, i) => i > from && i < to), at(to)];
}

/** Gives the tubes of a product, placed in m, and throws `Unreadable` where its body is of another kind. */
export function sweptBars(
  file: StepFile,
  inspect: Inspect,
  metre: number,
  radian: number,
  chords?: Chords,
): (product: Entity) => PlacedTube[] {
  const known = new Map<Entity, readonly PlacedTube[]>();

  const swept = ({ values }: Entity): Tube => {
    const curve = file.get(values[0]);
    if (curve?.type === 'IFCCIRCLE') throw new Unreadable('its arc is left to the mesher');
    const points = curvePoints(file, curve, radian, chords);
    const path = curve?.type === 'IFCPOLYLINE' ? between(points, numberOf(values[3]), numberOf(values[4])) : points;
    return { path, diameter: 2 * (numberOf(values[1]) ?? 0) };
  };

  const extruded = ({ values }: Entity): Tube => {
    const profile = file.get(values[0]);
    if (profile?.type !== 'IFCCIRCLEPROFILEDEF') throw new Unreadable('its profile is no circle');
    const start = axisPlacement(file, file.get(profile.values[2])).origin;
    const end = addScaled(start, directionIn(file.get(values[2])) ?? UP, numberOf(values[3]) ?? 0);
    const frame = axisPlacement(file, file.get(values[1]));
    return { path: [toGlobal(frame, start), toGlobal(frame, end)], diameter: 2 * (numberOf(profile.values[3]) ?? 0) };
  };

  const mapped = ({ values }: Entity, depth: number): PlacedTube[] => {
    const [source, target] = [file.get(values[0]), file.get(values[1])];
    if (!source || target?.type !== 'IFCCARTESIANTRANSFORMATIONOPERATOR3D' || depth > MAX_NESTING)
      throw new Unreadable('its mapping is not read');
    const [first, second, , , third] = target.values.map((value) => directionIn(file.get(value)));
    const [x, , z] = axesAbout(third ?? UP, first ?? GLOBAL_AXES[0]);
    const y = scale(cross(z, x), second && dot(second, cross(z, x)) < 0 ? -1 : 1);
    const frame: Frame = { origin: tripleOf(file.get(target.values[2])) ?? ZERO, axes: [x, y, z] };
    const [origin, factor] = [axisPlacement(file, file.get(source.values[0])), numberOf(target.values[3]) ?? 1];
    return inside(file.get(source.values[1]), depth + 1).map((tube) =>
      moved(scaled(frame, factor), moved(origin, tube)),
    );
  };

  const tubesIn = (item: Entity, depth: number): readonly PlacedTube[] => {
    if (item.type === 'IFCMAPPEDITEM') return mapped(item, depth);
    const isSwept = item.type.startsWith('IFCSWEPTDISKSOLID');
    if (!isSwept && item.type !== 'IFCEXTRUDEDAREASOLID') throw new Unreadable('it is not swept');
    return [{ tube: isSwept ? swept(item) : extruded(item), frame: WORLD }];
  };

  const inside = (representation: Entity | undefined, depth: number): PlacedTube[] =>
    file.getAll(representation?.values[ITEMS]).flatMap((item) => {
      const tubes = known.get(item) ?? tubesIn(item, depth);
      known.set(item, tubes);
      return tubes;
    });

  return (product) => {
    const bodies = bodyOf(file, product);
    for (const id of [idOf(product.values[PLACEMENT]) ?? [], bodies.map((body) => body.id)].flat()) inspect(id);
    const placement = file.get(product.values[PLACEMENT]);
    if (placement && placement.type !== 'IFCLOCALPLACEMENT') throw new Unreadable('its placement is not read');
    const frame = scaled(localPlacement(file, placement, metre, WORLD), metre);
    return bodies.flatMap((body) => inside(body, 0)).map((tube) => moved(frame, tube));
  };
}
