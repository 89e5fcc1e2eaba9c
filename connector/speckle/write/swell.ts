import { areaVector } from '../../../src/geometry/solid.js';
import type { TriangleMesh } from '../../../src/geometry/triangle-mesh.js';
import { dot, norm, scale, subtract, type Vec3 } from '../../../src/geometry/vector.js';
import { pointAt } from '../read/faces.js';

/** How far a sharp corner may move, in skins. */
const LONGEST_SPIKE = 3;
const PASSES = 4;
/** m². The direction of a smaller triangle is noise. */
const SLIVER = 1e-10;

/** For each vertex, the first that lies at the same place. */
function firstAtEachPlace(positions: Float64Array): Uint32Array {
  const firsts = new Map<string, number>();
  return new Uint32Array(positions.length / 3).map((_, vertex) => {
    const [x, y, z] = pointAt(positions, vertex);
    const place = `${Math.round(x * 1e5)} ${Math.round(y * 1e5)} ${Math.round(z * 1e5)}`;
    if (!firsts.has(place)) firsts.set(place, vertex);
    return firsts.get(place) ?? vertex;
  });
}

/** Each triangle's outward unit normal, even in a solid that is wound inside out; zero for a sliver. */
function normalsOf({ positions, indices }: TriangleMesh): Float64Array {
  const normals = new Float64Array(indices.length);
  const corner = (i: number): Vec3 => pointAt(positions, indices[i]);
  let volume = 0;
  for (let i = 0; i < indices.length; i += 3) {
    const area = areaVector([corner(i), corner(i + 1), corner(i + 2)]);
    if (norm(area) > SLIVER) normals.set(scale(area, 1 / norm(area)), i);
    volume += dot(area, subtract(corner(i), corner(0))) / 3;
  }
  return volume < 0 ? normals.map((value) => -value) : normals;
}

/** The solid with each face moved outwards by `skin`. Vertices at one place move as one, so no crack opens. */
export function swollen(solid: TriangleMesh, skin: number): TriangleMesh {
  const { positions, indices } = solid;
  const firsts = firstAtEachPlace(positions);
  const normals = normalsOf(solid);
  // Each face in turn pushes its corners until they are `skin` outside it, which comes near the shortest such move.
  const moves = new Float64Array(positions.length);
  for (let pass = 0; pass < PASSES; pass++) {
    for (let i = 0; i < indices.length; i++) {
      const move = 3 * firsts[indices[i]];
      const normal = i - (i % 3);
      let lacking = skin;
      for (let axis = 0; axis < 3; axis++) lacking -= moves[move + axis] * normals[normal + axis];
      for (let axis = 0; axis < 3 && lacking > 0; axis++) moves[move + axis] += lacking * normals[normal + axis];
    }
  }
  const moved = positions.slice();
  for (const [vertex, first] of firsts.entries()) {
    const move = pointAt(moves, first);
    const share = Math.min(1, (LONGEST_SPIKE * skin) / norm(move));
    for (let axis = 0; axis < 3; axis++) moved[3 * vertex + axis] += share * move[axis];
  }
  return { positions: moved, indices };
}
