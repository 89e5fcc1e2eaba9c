import { passesThroughItself } from '../../../src/geometry/self-crossing.js';
import type { TriangleMesh } from '../../../src/geometry/triangle-mesh.js';
import { enclosureOf, woundOutward } from '../../../src/geometry/winding.js';
import { leafItems } from '../body.js';
import type { Entity, StepFile } from '../step/file.js';
import type { Mesher } from './mesher.js';

export interface Body {
  readonly solids: readonly TriangleMesh[];
  /** The solids have gaps in their surface. */
  readonly open?: boolean;
  /** A solid that went into a cut crosses itself. */
  readonly crossed?: boolean;
  /** Why there are no solids although the file gives a body, as the end of a sentence. */
  readonly fault?: string;
}

/** What makes up one element in the mesher's input. */
export interface BodyRequest {
  readonly products: readonly number[];
  /** The products and openings of the source that went into them. */
  readonly sources: readonly Entity[];
}

/** Items that must enclose a volume. A half space is endless, and a surface or a curve has none. */
const SOLID = /^IFC(?!HALFSPACE|CSGSOLID).*(SOLID|BREP)/;
/** Volume over area^1.5. A sheet 1 mm thick and 10 m square has 3.5e-5. */
const FLAT = 1e-7;

/** The solids that a product's body is made from and cut with. */
function primitivesOf(file: StepFile, product: Entity): Entity[] {
  const items = leafItems(file, product);
  for (const { type, values } of items) {
    if (type === 'IFCCSGSOLID' || type.startsWith('IFCBOOLEAN'))
      for (const part of file.getAll(values)) items.add(part);
  }
  return [...items].filter(({ type }) => SOLID.test(type));
}

function isFlat(solids: readonly TriangleMesh[]): boolean {
  const { volume, area } = enclosureOf(solids);
  return Math.abs(volume) <= FLAT * area ** 1.5;
}

/** web-ifc silently leaves out what it cannot mesh. Half a body, or one without its holes, would pass for the whole. */
export function meshBody(file: StepFile, mesher: Mesher, { products, sources }: BodyRequest): Body {
  const meshed = products.flatMap((product) => mesher.meshes(product));
  const meshes = meshed.map(({ mesh }) => mesh);
  if (!meshes.every(({ positions }) => positions.every(Number.isFinite))) {
    return { solids: [], fault: 'its coordinates are not finite' };
  }
  const byItem = new Map(meshed.map(({ item, mesh }) => [item, mesh]));
  const primitives = sources
    .flatMap((source) => primitivesOf(file, source))
    .map(({ id, type }) => {
      const shown = byItem.get(id);
      return { id, type, own: shown ? [shown] : mesher.meshes(id).map(({ mesh }) => mesh) };
    });
  const failed = primitives.find(({ type, own }) => own.length === 0 || (type.includes('SWEPTAREA') && isFlat(own)));
  if (failed) return { solids: [], fault: `#${failed.id} (${failed.type}) gives no solid` };
  if (meshes.length === 0) return { solids: [], fault: 'it gives no solid' };
  const { solids, closed } = woundOutward(meshes);
  const isCut = sources.length > products.length;
  const hidden = primitives.filter(({ id }) => isCut || !byItem.has(id));
  const uncut = hidden.flatMap(({ id, own }) => (byItem.has(id) ? mesher.meshes(id).map(({ mesh }) => mesh) : own));
  return { solids, open: !closed, crossed: uncut.some(passesThroughItself) };
}
