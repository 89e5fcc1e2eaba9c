// Outlines of the profiles that web-ifc leaves out or draws wrongly, in the profile's own axes and the file's unit.

import type { Ring } from '../../../src/geometry/polygon.js';
import {
  add2,
  addScaled2,
  distance2,
  dot2,
  leftOf,
  subtract2,
  unit2,
  type Vec2,
} from '../../../src/geometry/vector.js';
import type { Entity, StepFile } from '../step/file.js';
import { listOf, numberOf } from '../step/values.js';

/** A right-angled corner, and the radius that rounds it. */
type Corner = readonly [x: number, y: number, radius?: number];

const FILLET_SEGMENTS = 8;

function rounded(corners: readonly Corner[]): Ring {
  const at = (i: number): Vec2 => {
    const [x, y] = corners[(i + corners.length) % corners.length];
    return [x, y];
  };
  return corners.flatMap(([, , wanted = 0], i): Vec2[] => {
    const radius = Math.min(wanted, distance2(at(i - 1), at(i)), distance2(at(i + 1), at(i)));
    if (!(radius > 0)) return [at(i)];
    const [back, ahead] = [at(i - 1), at(i + 1)].map((neighbour) => unit2(subtract2(neighbour, at(i))));
    return Array.from({ length: FILLET_SEGMENTS + 1 }, (_, step) => {
      const angle = (Math.PI / 2) * (step / FILLET_SEGMENTS);
      return addScaled2(addScaled2(at(i), back, radius * (1 - Math.sin(angle))), ahead, radius * (1 - Math.cos(angle)));
    });
  });
}

const halfTurned = (corners: readonly Corner[]): Ring =>
  rounded([...corners, ...corners.map(([x, y, radius]): Corner => [-x, -y, radius])]);

interface Flange {
  readonly width: number;
  readonly thickness: number;
  readonly fillet: number;
}

function iShape(depth: number, web: number, bottom: Flange, top: Flange): Ring {
  const right: Corner[] = [
    [bottom.width / 2, -depth / 2],
    [bottom.width / 2, bottom.thickness - depth / 2],
    [web / 2, bottom.thickness - depth / 2, bottom.fillet],
    [web / 2, depth / 2 - top.thickness, top.fillet],
    [top.width / 2, depth / 2 - top.thickness],
    [top.width / 2, depth / 2],
  ];
  return rounded([...right, ...right.toReversed().map(([x, y, radius]): Corner => [-x, y, radius])]);
}

/** By entity type. The arguments are the attributes after Position, with 0 for one that is not given. */
const PARAMETRIC: Readonly<Record<string, (sizes: readonly number[]) => Ring>> = {
  IFCISHAPEPROFILEDEF: ([width, depth, web, thickness, fillet]) =>
    iShape(depth, web, { width, thickness, fillet }, { width, thickness, fillet }),
  IFCASYMMETRICISHAPEPROFILEDEF: ([width, depth, web, thickness, fillet, topWidth, topThickness, topFillet]) =>
    iShape(
      depth,
      web,
      { width, thickness, fillet },
      { width: topWidth, thickness: topThickness || thickness, fillet: topFillet },
    ),
  IFCROUNDEDRECTANGLEPROFILEDEF: ([width, depth, radius]) =>
    halfTurned([
      [width / 2, -depth / 2, radius],
      [width / 2, depth / 2, radius],
    ]),
  IFCZSHAPEPROFILEDEF: ([depth, width, web, thickness, fillet, edge]) =>
    halfTurned([
      [width - web / 2, -depth / 2],
      [width - web / 2, thickness - depth / 2, edge],
      [web / 2, thickness - depth / 2, fillet],
      [web / 2, depth / 2],
    ]),
};

/** The numbers of an IfcCartesianPoint or IfcDirection. */
export const coordinatesOf = (entity: Entity | undefined): number[] | undefined =>
  entity && listOf(entity.values[0]).map((value) => numberOf(value) ?? 0);

/** A strip about an open polyline, mitred at its bends. */
function strip(line: readonly Vec2[], thickness: number): Ring {
  const normals = line.slice(1).map((point, i) => leftOf(unit2(subtract2(point, line[i]))));
  const side = (offset: number): Vec2[] =>
    line.map((point, i) => {
      const [before, after] = [normals[i - 1] ?? normals[i], normals[i] ?? normals[i - 1]];
      return addScaled2(point, add2(before, after), offset / (1 + dot2(before, after)));
    });
  return [...side(-thickness / 2), ...side(thickness / 2).reverse()];
}

const withoutRepeats = (points: readonly Vec2[], tolerance: number): Vec2[] =>
  points.filter((point, i) => i === 0 || distance2(point, points[i - 1]) > tolerance);

/** Undefined for a profile that is left to web-ifc. */
export function outlineOf(file: StepFile, profile: Entity): Ring | undefined {
  const planar = (entity: Entity | undefined, fallback: Vec2 = [0, 0]): Vec2 => {
    const [x, y] = coordinatesOf(entity) ?? fallback;
    return [x, y];
  };
  if (profile.type === 'IFCCENTERLINEPROFILEDEF') {
    const curve = file.get(profile.values[2]);
    const points = curve?.type === 'IFCPOLYLINE' ? file.getAll(curve.values[0]) : [];
    const line = withoutRepeats(
      points.map((point) => planar(point)),
      0,
    );
    return line.length > 1 ? strip(line, numberOf(profile.values[3]) ?? 0) : undefined;
  }
  if (!(profile.type in PARAMETRIC)) return undefined;
  const sizes = profile.values.slice(3).map((value) => numberOf(value) ?? 0);
  const position = file.get(profile.values[2])?.values;
  const origin = planar(file.get(position?.[0]));
  const along = unit2(planar(file.get(position?.[1]), [1, 0]));
  return withoutRepeats(PARAMETRIC[profile.type](sizes), sizes[0] * 1e-9).map(([x, y]) =>
    addScaled2(addScaled2(origin, along, x), leftOf(along), y),
  );
}
