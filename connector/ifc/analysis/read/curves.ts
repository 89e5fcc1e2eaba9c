import {
  add,
  addScaled,
  cross,
  distance,
  dot,
  norm,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../../../src/geometry/vector.js';
import { Unreadable } from '../../../../src/model/unreadable.js';
import type { Entity, StepFile } from '../../step/file.js';
import { listOf, numberOf, symbolOf, type Value } from '../../step/values.js';
import { axisPlacement, directionIn, tripleOf } from './placements.js';

const STEPS_A_TURN = 32;
const MAX_NESTING = 8;
const MOST_POINTS = 100_000;

/** How many chords stand for an arc of so many radians. */
export type Chords = (angle: number) => number;
const FINE: Chords = (angle) => Math.max(2, Math.ceil((STEPS_A_TURN * angle) / (2 * Math.PI)));

function arc(centre: Vec3, from: Vec3, axis: Vec3, angle: number, chords: Chords): Vec3[] {
  const radial = subtract(from, centre);
  const ahead = cross(axis, radial);
  const steps = chords(angle);
  return Array.from({ length: steps + 1 }, (_, i) =>
    addScaled(addScaled(centre, radial, Math.cos((angle * i) / steps)), ahead, Math.sin((angle * i) / steps)),
  );
}

/** Anticlockwise about the axis; a whole turn where the ends meet. */
function arcBetween(centre: Vec3, from: Vec3, to: Vec3, axis: Vec3, chords: Chords): Vec3[] {
  const [a, b] = [subtract(from, centre), subtract(to, centre)];
  const angle = Math.atan2(dot(cross(a, b), axis), dot(a, b));
  return arc(centre, from, axis, angle > 1e-9 ? angle : angle + 2 * Math.PI, chords);
}

function arcThrough([first, second, third]: readonly Vec3[], chords: Chords): Vec3[] {
  const [a, b] = [subtract(second, first), subtract(third, first)];
  const normal = cross(a, b);
  if (norm(normal) < 1e-9 * dot(b, b)) return [first, third];
  const toCentre = add(scale(cross(b, normal), dot(a, a)), scale(cross(normal, a), dot(b, b)));
  return arcBetween(addScaled(first, toCentre, 0.5 / dot(normal, normal)), first, third, unit(normal), chords);
}

/** The part of an IfcCircle between two of its points. */
export function alongCircle(
  file: StepFile,
  circle: Entity,
  from: Vec3,
  to: Vec3,
  forwards: boolean,
  chords = FINE,
): Vec3[] {
  const { origin, axes } = axisPlacement(file, file.get(circle.values[0]));
  return arcBetween(origin, from, to, scale(axes[2], forwards ? 1 : -1), chords);
}

function onCircle(file: StepFile, circle: Entity, angle: number): Vec3 {
  const { origin, axes } = axisPlacement(file, file.get(circle.values[0]));
  const radius = numberOf(circle.values[1]) ?? 0;
  return addScaled(addScaled(origin, axes[0], radius * Math.cos(angle)), axes[1], radius * Math.sin(angle));
}

function onLine(file: StepFile, line: Entity, parameter: number): Vec3 {
  const [start, vector] = [tripleOf(file.get(line.values[0])), file.get(line.values[1])];
  const direction = directionIn(file.get(vector?.values[0]));
  if (!start || !direction) throw new Unreadable('a line of it has no point or no direction');
  return addScaled(start, direction, parameter * (numberOf(vector?.values[1]) ?? 1));
}

function trimmed(file: StepFile, { values }: Entity, radian: number, chords: Chords): Vec3[] {
  const basis = file.get(values[0]);
  const endOf = (trim: Value): Vec3 => {
    const parameter = listOf(trim).flatMap((value) => numberOf(value) ?? [])[0] ?? 0;
    const point = tripleOf(file.getAll(trim)[0]);
    if (point) return point;
    if (basis?.type === 'IFCCIRCLE') return onCircle(file, basis, parameter * radian);
    if (basis?.type === 'IFCLINE') return onLine(file, basis, parameter);
    throw new Unreadable('a curve of it is trimmed in a way that is not read');
  };
  const [from, to] = [endOf(values[1]), endOf(values[2])];
  if (basis?.type === 'IFCLINE') return [from, to];
  if (basis?.type !== 'IFCCIRCLE') throw new Unreadable(`a curve of it is an ${basis?.type}, which is not read`);
  return alongCircle(file, basis, from, to, symbolOf(values[3]) !== 'F', chords);
}

function indexed(file: StepFile, { values }: Entity, chords: Chords): Vec3[] {
  const points = listOf(file.get(values[0])?.values[0]).map((point): Vec3 => {
    const [x = 0, y = 0, z = 0] = listOf(point).map(numberOf);
    return [x, y, z];
  });
  const segments = listOf(values[1]);
  if (segments.length === 0) return points;
  return segments.flatMap((segment) => {
    const own = listOf(segment).flatMap((index) => points.slice((numberOf(index) ?? 0) - 1, numberOf(index)));
    const isArc = typeof segment === 'object' && segment && 'type' in segment && segment.type === 'IFCARCINDEX';
    return isArc && own.length === 3 ? arcThrough(own, chords) : own;
  });
}

function composite(file: StepFile, curve: Entity, pointsOf: (part: Entity | undefined) => Vec3[]): Vec3[] {
  let count = 0;
  return file.getAll(curve.values[0]).flatMap(({ values }) => {
    const points = pointsOf(file.get(values[2]));
    count += points.length;
    if (points.length === 0) throw new Unreadable('a curve of it has no points');
    if (count > MOST_POINTS) throw new Unreadable(`a curve of it has more than ${MOST_POINTS} points`);
    return symbolOf(values[1]) === 'F' ? points.reverse() : points;
  });
}

/** A bounded curve as points in the file's unit. `radian` is the file's unit of angle in radians. */
export function curvePoints(
  file: StepFile,
  curve: Entity | undefined,
  radian: number,
  chords = FINE,
  depth = 0,
): Vec3[] {
  if (!curve || depth > MAX_NESTING) throw new Unreadable('a curve of it is missing');
  switch (curve.type) {
    case 'IFCPOLYLINE':
      return file.getAll(curve.values[0]).flatMap((point) => [tripleOf(point) ?? []].filter(isTriple));
    case 'IFCINDEXEDPOLYCURVE':
      return indexed(file, curve, chords);
    case 'IFCTRIMMEDCURVE':
      return trimmed(file, curve, radian, chords);
    case 'IFCCIRCLE':
      return alongCircle(file, curve, onCircle(file, curve, 0), onCircle(file, curve, 0), true, chords);
    case 'IFCCOMPOSITECURVE':
      return composite(file, curve, (part) => curvePoints(file, part, radian, chords, depth + 1));
    default:
      throw new Unreadable(`a curve of it is an ${curve.type}, which is not read`);
  }
}

const isTriple = (numbers: readonly number[]): numbers is Vec3 => numbers.length === 3;

/** A loop without the points that repeat the one before them. */
export const withoutRepeats = (loop: readonly Vec3[], tolerance: number): Vec3[] =>
  loop.filter((point, i) => distance(point, loop[(i + 1) % loop.length]) > tolerance);
