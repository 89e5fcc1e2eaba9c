import { createRequire } from 'node:module';

const webIfc: typeof import('web-ifc') = createRequire(import.meta.url)('web-ifc');
const api = new webIfc.IfcAPI();
await api.Init();
api.SetLogLevel(webIfc.LogLevel.LOG_LEVEL_OFF);

/** What a viewer built on web-ifc shows: the distinct colours of each product, as `#rrggbb`, with any opacity. */
export function shownColours(bytes: Uint8Array, products: readonly number[]) {
  const model = api.OpenModel(bytes);
  const shown = products.map((product) => {
    const colours = new Set<string>();
    api.StreamMeshes(model, [product], ({ geometries }) => {
      for (let i = 0; i < geometries.size(); i++) {
        const { color, geometryExpressID } = geometries.get(i);
        // An Axis curve of an element with openings comes out as a mesh without triangles.
        if (api.GetGeometry(model, geometryExpressID).GetIndexDataSize() === 0) continue;
        const { x, y, z, w } = color;
        const channels = w === 1 ? [x, y, z] : [x, y, z, w];
        colours.add(`#${Buffer.from(channels.map((channel) => Math.round(channel * 255))).toString('hex')}`);
      }
    });
    return [...colours].sort().join(' ');
  });
  api.CloseModel(model);
  return shown;
}
