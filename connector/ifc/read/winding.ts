import type { TriangleMesh } from '../../../src/geometry/triangle-mesh.js';
import { cross, dot, subtract, type Vec3 } from '../../../src/geometry/vector.js';

export function woundOutward({ positions, indices }: TriangleMesh): TriangleMesh {
  const at = (i: number): Vec3 => [
    positions[3 * indices[i]],
    positions[3 * indices[i] + 1],
    positions[3 * indices[i] + 2],
  ];
  const apex = at(0);
  let volume = 0;
  for (let i = 0; i < indices.length; i += 3) {
    volume += dot(subtract(at(i), apex), cross(subtract(at(i + 1), apex), subtract(at(i + 2), apex)));
  }
  return { positions, indices: volume < 0 ? indices.toReversed() : indices };
}
