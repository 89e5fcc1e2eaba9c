// The faces that lie across a piece: its two ends, and the seats of a column.
import { extentsOf } from '../../geometry/box.js';
import { groupBy, groupLabels } from '../../geometry/groups.js';
import { type Interval, lengthOf, midpoints, overlap } from '../../geometry/intervals.js';
import { mean } from '../../geometry/numbers.js';
import { areaVector, type Surface, type Triangle } from '../../geometry/solid.js';
import { dot, norm, subtract, unit, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { quantile } from './numbers.js';
import type { Overlay } from './register.js';

/** How far a face has moved along x: `offset` at its centre, and changing by `slopes` along y and z. */
export interface CrossFace {
  readonly centre: Vec3;
  readonly offset: number;
  readonly slopes: Vec2;
  /** What the face covers in y and z. Absent where an end has no flat face, and only its reach is known. */
  readonly spans?: readonly [Interval, Interval];
}

/** Where a point of the drawn section lies in the as-built one, in y and z. */
export type Follow = (point: Vec3) => Vec2;

interface Flat {
  readonly normal: Vec3;
  readonly triangles: Triangle[];
  area: number;
}

const GRID = 13;
const FACING = 0.7;
const PARALLEL = Math.cos(0.26);
/** m. */
const IN_PLANE = 0.001;
const REACH = 0.15;
const NOISE = 3e-4;
/** m². */
const SMALLEST_SEAT = 0.01;
/** Of the largest face near an end. Anything smaller that stands further out is a tongue or a dowel. */
const MAIN_FACE = 0.15;

export const offsetAt = ({ centre, offset, slopes }: CrossFace, y: number, z: number): number =>
  offset + slopes[0] * (y - centre[1]) + slopes[1] * (z - centre[2]);

export function readEnd(pair: Overlay, end: 0 | 1, follow: Follow): CrossFace {
  const [outward, range] = [end ? 1 : -1, pair.drawnExtents[0]];
  const overall = pair.builtExtents[0][end] - range[end];
  const gapOf = ({ triangles }: Flat): number =>
    Math.abs(extentsOf(triangles.flat())[0][end] - range[end]) / lengthOf(range);
  const flats = flatsFacing(pair.drawn, outward).filter((flat) => gapOf(flat) < 0.25);
  const largest = Math.max(...flats.map(({ area }) => area));
  const [face] = flats.filter(({ area }) => area >= MAIN_FACE * largest).sort((a, b) => gapOf(a) - gapOf(b));
  const reading = face && readFace(face, pair.built, follow, overall);
  return reading ?? { centre: [range[end], 0, 0], offset: overall, slopes: [0, 0] };
}

/** The level faces that look up from a standing piece, below its top, lowest first. Undefined for one that is gone. */
export function readSeats(pair: Overlay, follow: Follow): (CrossFace | undefined)[] {
  const [bottom, top] = pair.drawnExtents[0];
  const levelOf = ({ triangles }: Flat): number => triangles[0][0][0];
  return flatsFacing(pair.drawn, 1)
    .filter(({ normal, area }) => normal[0] > 0.99 && area >= SMALLEST_SEAT)
    .filter((flat) => levelOf(flat) < top - REACH / 3 && levelOf(flat) > bottom + REACH)
    .sort((a, b) => levelOf(a) - levelOf(b))
    .flatMap((flat) => apartInPlan(flat))
    .map((flat) => readFace(flat, pair.built, follow, 0));
}

/** Corbels on opposite faces share a plane, but each has a level of its own. */
function apartInPlan(flat: Flat): Flat[] {
  const boxes = flat.triangles.map((triangle) => extentsOf(triangle));
  const touch = (a: number, b: number): boolean => [1, 2].every((k) => overlap(boxes[a][k], boxes[b][k]) > -IN_PLANE);
  const pairs = boxes.flatMap((_, a) => boxes.flatMap((__, b) => (b < a && touch(a, b) ? [[a, b] as const] : [])));
  const labels = groupLabels(boxes.length, pairs);
  const placeOf = ({ triangles }: Flat): number => extentsOf(triangles.flat()).reduce((s, [low], k) => s + k * low, 0);
  return [...groupBy(boxes.keys(), (i) => labels[i]).values()]
    .map((group) => group.map((i) => flat.triangles[i]))
    .map((triangles) => ({ ...flat, triangles, area: triangles.reduce((sum, t) => sum + norm(areaVector(t)), 0) }))
    .filter(({ area }) => area >= SMALLEST_SEAT)
    .sort((a, b) => placeOf(a) - placeOf(b));
}

function flatsFacing(surface: Surface, outward: number): Flat[] {
  const flats: Flat[] = [];
  const facing = surface
    .map((triangle) => ({ triangle, vector: areaVector(triangle) }))
    .filter(({ vector }) => vector[0] * outward > FACING * norm(vector) + 1e-10)
    .sort((a, b) => norm(b.vector) - norm(a.vector));
  for (const { triangle, vector } of facing) {
    const flat = flats.find(({ normal, triangles }) =>
      triangle.every((corner) => Math.abs(dot(subtract(corner, triangles[0][0]), normal)) < IN_PLANE),
    );
    if (flat) {
      flat.triangles.push(triangle);
      flat.area += norm(vector);
    } else flats.push({ normal: unit(vector), triangles: [triangle], area: norm(vector) });
  }
  return flats;
}

/** Where a line along x meets each of the triangles that it passes through. */
function levelsAt(triangles: Surface, y: number, z: number): number[] {
  const levels: number[] = [];
  for (const [a, b, c] of triangles) {
    const u = (b[1] - y) * (c[2] - z) - (b[2] - z) * (c[1] - y);
    const v = (c[1] - y) * (a[2] - z) - (c[2] - z) * (a[1] - y);
    const w = (a[1] - y) * (b[2] - z) - (a[2] - z) * (b[1] - y);
    const sum = u + v + w;
    if (Math.min(u / sum, v / sum, w / sum) > -1e-9) levels.push((u * a[0] + v * b[0] + w * c[0]) / sum);
  }
  return levels;
}

function readFace(face: Flat, built: Surface, follow: Follow, expected: number): CrossFace | undefined {
  const [, ys, zs] = extentsOf(face.triangles.flat());
  const parallel = built.filter((triangle) => dot(unit(areaVector(triangle)), face.normal) > PARALLEL);
  const points = midpoints(ys, GRID).flatMap((y) =>
    midpoints(zs, GRID).flatMap((z) =>
      levelsAt(face.triangles, y, z)
        .slice(0, 1)
        .map((x): Vec3 => [x, y, z]),
    ),
  );
  let readings = points.flatMap((point): Vec3[] => {
    const offsets = levelsAt(parallel, ...follow(point)).map((level) => level - point[0]);
    const [nearest] = offsets.sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected));
    return Math.abs(nearest - expected) < REACH ? [[nearest, point[1], point[2]]] : [];
  });
  if (readings.length === 0 || readings.length < points.length / 3) return undefined;

  const middle = (k: number): number => mean(points.map((point) => point[k]));
  const centre: Vec3 = [middle(0), middle(1), middle(2)];
  // A line that has slipped into a recess reads another face.
  for (let pass = 0; pass < 3; pass++) {
    const plane = planeThrough(readings, centre);
    const misses = readings.map(([offset, y, z]) => Math.abs(offset - offsetAt(plane, y, z)));
    const allowed = NOISE + 3 * quantile(misses, 0.5);
    readings = readings.filter((_, i) => misses[i] <= allowed);
  }
  return { ...planeThrough(readings, centre), spans: [ys, zs] };
}

/** Least squares through offsets, each with its y and z. A direction that they do not spread in gets no slope. */
function planeThrough(readings: readonly Vec3[], centre: Vec3): CrossFace {
  const means = [0, 1, 2].map((k) => mean(readings.map((reading) => reading[k])));
  const moment = (j: number, k: number): number => mean(readings.map((r) => (r[j] - means[j]) * (r[k] - means[k])));
  const [yy, zz, yz] = [moment(1, 1) + 1e-9, moment(2, 2) + 1e-9, moment(1, 2)];
  const determinant = yy * zz - yz * yz;
  const slopes: Vec2 = [
    (moment(0, 1) * zz - moment(0, 2) * yz) / determinant,
    (moment(0, 2) * yy - moment(0, 1) * yz) / determinant,
  ];
  const offset = means[0] + slopes[0] * (centre[1] - means[1]) + slopes[1] * (centre[2] - means[2]);
  return { centre, offset, slopes };
}
