import type { TriangleMesh } from '../../geometry/triangle-mesh.js';
import { cross, dot, norm, subtract, type Vec3 } from '../../geometry/vector.js';

/** Twice the volume over the surface: just under the thickness of a plate, however it lies. */
export function meanThickness({ positions, indices }: TriangleMesh): number {
  const corner = (at: number): Vec3 => {
    const first = 3 * indices[at];
    return [positions[first] - positions[0], positions[first + 1] - positions[1], positions[first + 2] - positions[2]];
  };
  let volume = 0;
  let surface = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const start = corner(at);
    const normal = cross(subtract(corner(at + 1), start), subtract(corner(at + 2), start));
    volume += dot(start, normal) / 6;
    surface += norm(normal) / 2;
  }
  return surface > 0 ? (2 * Math.abs(volume)) / surface : 0;
}
