import { createRequire } from 'node:module';
import type { IfcAPI, PlacedGeometry } from 'web-ifc';
import type { TriangleMesh } from '../../../src/geometry/triangle-mesh.js';

/** web-ifc counts points, the closing one included. A polygon of 32 sides has 99.4% of its circle's area. */
const CIRCLE_SEGMENTS = 33;
/** With the default of 1, more of the walls that are clipped several times lose faces. */
const PLANE_REFIT_ITERATIONS = 10;

async function start(): Promise<IfcAPI> {
  // `import` would first scan all 6 MB of the package for its export names.
  const webIfc: typeof import('web-ifc') = createRequire(import.meta.url)('web-ifc');
  const api = new webIfc.IfcAPI();
  await api.Init();
  api.SetLogLevel(webIfc.LogLevel.LOG_LEVEL_OFF);
  return api;
}

let running: Promise<IfcAPI> | undefined;

/** One model, open in web-ifc. */
export class Mesher {
  private constructor(
    private readonly api: IfcAPI,
    private readonly model: number,
  ) {}

  static async open(bytes: Uint8Array): Promise<Mesher> {
    running ??= start();
    const api = await running;
    return new Mesher(api, api.OpenModel(bytes, { CIRCLE_SEGMENTS, PLANE_REFIT_ITERATIONS }));
  }

  /** The meshes of a product or a single item, in metres with Z up, each with the id of the item it comes from. */
  meshes(id: number): { item: number; mesh: TriangleMesh }[] {
    const meshes: { item: number; mesh: TriangleMesh }[] = [];
    this.api.StreamMeshes(this.model, [id], ({ geometries }) => {
      for (let i = 0; i < geometries.size(); i++) {
        const geometry = geometries.get(i);
        meshes.push({ item: geometry.geometryExpressID, mesh: this.placed(geometry) });
      }
    });
    return meshes.filter(({ mesh }) => mesh.indices.length > 0);
  }

  /** In the file's length unit. */
  heightOf(placement: number): number {
    return this.api.GetWorldTransformMatrix(this.model, placement)[14];
  }

  close(): void {
    this.api.CloseModel(this.model);
  }

  /** After a crash its memory cannot be trusted, so the next model starts web-ifc afresh. */
  abandon(): void {
    running = undefined;
  }

  /** Vertices come in single precision about the solid's own centre; the matrix is double precision, with Y up. */
  private placed({ geometryExpressID, flatTransformation: m }: PlacedGeometry): TriangleMesh {
    const geometry = this.api.GetGeometry(this.model, geometryExpressID);
    const vertices = this.api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const indices = this.api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    geometry.delete();
    const positions = new Float64Array(vertices.length / 2);
    for (let from = 0, to = 0; from < vertices.length; from += 6, to += 3) {
      const x = vertices[from];
      const y = vertices[from + 1];
      const z = vertices[from + 2];
      positions[to] = m[0] * x + m[4] * y + m[8] * z + m[12];
      positions[to + 1] = -(m[2] * x + m[6] * y + m[10] * z + m[14]);
      positions[to + 2] = m[1] * x + m[5] * y + m[9] * z + m[13];
    }
    return { positions, indices };
  }
}
