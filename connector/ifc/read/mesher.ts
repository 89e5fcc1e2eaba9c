import { createRequire } from 'node:module';
import type { IfcAPI, PlacedGeometry } from 'web-ifc';
import type { TriangleMesh } from '../../../src/geometry/triangle-mesh.js';

/** A polygon of 48 sides has 99.7% of its circle's area. */
const CIRCLE_SEGMENTS = 49;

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
    return new Mesher(api, api.OpenModel(bytes, { CIRCLE_SEGMENTS }));
  }

  /** In metres with Z up. */
  solids(product: number): TriangleMesh[] {
    const solids: TriangleMesh[] = [];
    this.api.StreamMeshes(this.model, [product], ({ geometries }) => {
      for (let i = 0; i < geometries.size(); i++) solids.push(this.placed(geometries.get(i)));
    });
    return solids;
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
