import earcut from 'earcut';
import { extentsOf, proximityIndex } from '../../../src/geometry/box.js';
import { inPlane, planeAcross } from '../../../src/geometry/frame.js';
import { groupBy } from '../../../src/geometry/groups.js';
import { ringContains } from '../../../src/geometry/polygon.js';
import { areaVector } from '../../../src/geometry/solid.js';
import { add, dot, norm, scale, subtract, unit, type Vec3, ZERO } from '../../../src/geometry/vector.js';
import { Unreadable } from '../../../src/model/unreadable.js';

interface Loop {
  readonly corners: readonly number[];
  readonly points: readonly Vec3[];
  readonly normal: Vec3;
  readonly area: number;
}

/** As a share of a face's width: how far a hole may lie off its plane. */
const OFF_PLANE = 1e-6;
const MANY_FACES = 50;

export const pointAt = (positions: ArrayLike<number>, i: number): Vec3 => [
  positions[3 * i],
  positions[3 * i + 1],
  positions[3 * i + 2],
];

/** Along the normal of a flat ring, and as long as its area. */
export const ringAreaVector = (points: readonly Vec3[]): Vec3 =>
  points.slice(2).reduce((sum, point, i) => add(sum, areaVector([points[0], points[i + 1], point])), ZERO);

/** Each face is its number of corners and then the corners. Early senders wrote 0 for three, and 1 for four. */
export function cornerLists(faces: ArrayLike<number>, vertexCount: number): number[][] {
  const lists: number[][] = [];
  for (let i = 0; i < faces.length; ) {
    const count = faces[i] < 3 ? faces[i] + 3 : faces[i];
    if (!Number.isInteger(count) || count < 3 || i + count >= faces.length) {
      throw new Unreadable("a mesh's list of faces is cut short or malformed");
    }
    const corners = Array.from({ length: count }, (_, k) => faces[i + 1 + k]);
    if (!corners.every((corner) => Number.isInteger(corner) && corner >= 0 && corner < vertexCount)) {
      throw new Unreadable('a face names a vertex that its mesh lacks');
    }
    lists.push(corners);
    i += count + 1;
  }
  return lists;
}

function loopOf(corners: readonly number[], vertices: ArrayLike<number>): Loop {
  const points = corners.map((corner) => pointAt(vertices, corner));
  const vector = ringAreaVector(points);
  return { corners, points, normal: unit(vector), area: norm(vector) };
}

function isHoleIn(face: Loop, hole: Loop): boolean {
  const [origin] = face.points;
  const isInPlane = (point: Vec3): boolean =>
    Math.abs(dot(subtract(point, origin), face.normal)) < OFF_PLANE * Math.sqrt(face.area);
  if (hole.area >= face.area || !isInPlane(hole.points[0]) || !hole.points.every(isInPlane)) return false;
  const frame = planeAcross(origin, face.normal);
  const outline = face.points.map((point) => inPlane(frame, point));
  return hole.points.every((point) => ringContains(outline, inPlane(frame, point)));
}

/** Finds the smallest of the faces that holds a hole. Only those near it are tried, where there are many. */
function hostFinder(faces: readonly Loop[]): (hole: Loop) => Loop | undefined {
  const rising = faces.toSorted((a, b) => a.area - b.area);
  if (faces.length < MANY_FACES) return (hole) => rising.find((face) => isHoleIn(face, hole));
  const near = proximityIndex(rising.map(({ points }) => extentsOf(points)));
  const gap = OFF_PLANE * Math.sqrt(rising[rising.length - 1].area);
  return (hole) =>
    near(extentsOf(hole.points), gap)
      .sort((a, b) => a - b)
      .map((i) => rising[i])
      .find((face) => isHoleIn(face, hole));
}

/** Tekla sends each hole in a face as another face, wound the other way. */
function holesByFace(loops: readonly Loop[]): Map<Loop | undefined, Loop[]> {
  const keyOf = (normal: Vec3): string => normal.map((value) => Math.round(value * 1e3) + 0).join();
  const facing = new Map(
    [...groupBy(loops, ({ normal }) => keyOf(normal))].map(([key, own]) => [key, hostFinder(own)]),
  );
  const hosts = new Map<Loop, Loop | undefined>();
  // From the largest down, so that an island within a hole stays a face.
  for (const loop of loops.toSorted((a, b) => b.area - a.area)) {
    const host = facing.get(keyOf(scale(loop.normal, -1)))?.(loop);
    hosts.set(loop, host && !hosts.get(host) ? host : undefined);
  }
  return groupBy(loops, (loop) => hosts.get(loop));
}

function trianglesOf(face: Loop, holes: readonly Loop[]): number[] {
  const loops = [face, ...holes];
  const frame = planeAcross(face.points[0], face.normal);
  const flat = loops.flatMap(({ points }) => points.flatMap((point) => inPlane(frame, point)));
  const starts: number[] = [];
  for (const { corners } of loops.slice(0, -1)) starts.push((starts.at(-1) ?? 0) + corners.length);
  const corners = loops.flatMap((loop) => loop.corners);
  // Earcut's triangles wind anticlockwise in the plane, and so about the face's normal.
  return earcut(flat, starts).map((corner) => corners[corner]);
}

/** Three corners a triangle, wound as their faces are. A face may be concave. */
export function triangulate(faces: readonly number[][], vertices: ArrayLike<number>): Uint32Array {
  const loops = faces
    .filter((corners) => corners.length > 3)
    .map((corners) => loopOf(corners, vertices))
    .filter(({ area }) => area > 0);
  const holes = holesByFace(loops);
  const cut = (holes.get(undefined) ?? []).map((face) => trianglesOf(face, holes.get(face) ?? []));
  return Uint32Array.from([...faces.filter((corners) => corners.length === 3), ...cut].flat());
}
