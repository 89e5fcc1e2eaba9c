// How much of a body's surface no other body covers.
import { type Extents, extentsOf, proximityIndex } from './box.js';
import { difference, regionArea, union } from './clipping.js';
import { inPlane, planeAcross } from './frame.js';
import { groupBy } from './groups.js';
import { sliceAt } from './slicing.js';
import { areaVector, inFrame, type Surface, surfaceExtents } from './solid.js';
import { dot, norm, unit, type Vec3 } from './vector.js';

/** m. A narrower gap between two bodies is closed. */
const SEAM = 0.004;

/** Whether a flat face counts, from its outward normal and its extents. */
type Counts = (normal: Vec3, extents: Extents) => boolean;

function flatFaces(surface: Surface): Surface[] {
  const keyOf = (triangle: Surface[number]): string => {
    const normal = unit(areaVector(triangle));
    return [...normal, dot(normal, triangle[0])].map((value) => Math.round(500 * value) + 0).join();
  };
  const triangles = surface.filter((triangle) => norm(areaVector(triangle)) > 1e-8);
  return [...groupBy(triangles, keyOf).values()];
}

/** For the body of each number, m². Where two bodies overlap flush, the face that they share is the first one's. */
export function openAreas(bodies: readonly Surface[]): (index: number, counts: Counts) => number {
  const near = proximityIndex(bodies.map(surfaceExtents));
  return (index, counts) =>
    flatFaces(bodies[index]).reduce((sum, face) => {
      const [normal, extents] = [unit(areaVector(face[0])), extentsOf(face.flat())];
      if (!counts(normal, extents)) return sum;
      const plane = planeAcross(face[0][0], normal);
      const own = union(face.map((triangle) => ({ outline: triangle.map((at) => inPlane(plane, at)), holes: [] })));
      const covered = near(extents, SEAM).flatMap((other) => {
        if (other === index) return [];
        const body = inFrame(bodies[other], plane);
        return [...sliceAt(body, SEAM), ...(other < index ? sliceAt(body, -SEAM) : [])];
      });
      return sum + regionArea(covered.length > 0 ? difference(own, union(covered)) : own);
    }, 0);
}
