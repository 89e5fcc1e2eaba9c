import { pullIfc } from '../../connector/ifc/pull.js';
import type { TriangleMesh } from '../../src/geometry/triangle-mesh.js';
import { cross, dot, type Vec3 } from '../../src/geometry/vector.js';

const vertex = ({ positions }: TriangleMesh, i: number): Vec3 => [
  positions[3 * i],
  positions[3 * i + 1],
  positions[3 * i + 2],
];

/** By the divergence theorem, so a face that is missing or inside out changes it. */
function volumeOf(mesh: TriangleMesh) {
  let volume = 0;
  for (let i = 0; i < mesh.indices.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => vertex(mesh, mesh.indices[i + corner]));
    volume += dot(a, cross(b, c)) / 6;
  }
  return volume;
}

/** The elements of an IFC text as web-ifc meshes them, by name, each with its volume and bounding box. */
export async function measure(ifc: string) {
  const { building } = await pullIfc(new TextEncoder().encode(ifc), 'model.ifc');
  const measured = building.elements.map((element) => {
    const points = element.solids.flatMap((mesh) => [...mesh.indices].map((i) => vertex(mesh, i)));
    const bound = (pick: typeof Math.min) =>
      building.origin.map((origin, axis) => origin + pick(...points.map((point) => point[axis])));
    const volume = element.solids.reduce((sum, mesh) => sum + volumeOf(mesh), 0);
    return [element.name, { ...element, volume, min: bound(Math.min), max: bound(Math.max) }] as const;
  });
  return Object.fromEntries(measured);
}
