import type { TriangleMesh } from '../../../src/geometry/triangle-mesh.js';
import { norm, type Vec3, ZERO } from '../../../src/geometry/vector.js';
import { bodyHolders, PLACEMENT } from '../body.js';
import type { Relations } from '../relations.js';
import type { Entity, StepFile } from '../step/file.js';
import { Mesher } from './mesher.js';
import { BrokenGeometry, MesherInput } from './mesher-input.js';
import { projectUnitSize } from './units.js';
import { woundOutward } from './winding.js';

export interface Body {
  readonly solids: readonly TriangleMesh[];
  /** Why there are no solids although the file gives a body, as the end of a sentence. */
  readonly fault?: string;
}

export interface Geometry {
  readonly origin: Vec3;
  readonly bodies: ReadonlyMap<Entity, Body>;
  /** The height of each storey's placement in the source's coordinates, m. */
  readonly levels: ReadonlyMap<Entity, number>;
}

/** m. */
const FAR = 1000;

/** Whole metres at the median solid, which a few strays left at the source's origin do not move. */
function originOf(solids: readonly TriangleMesh[]): Vec3 {
  if (solids.length === 0) return ZERO;
  const median = (axis: number): number =>
    Math.round(Float64Array.from(solids, ({ positions }) => positions[axis]).sort()[solids.length >> 1]);
  const [x, y, z] = [median(0), median(1), median(2)];
  return norm([x, y, z]) > FAR ? [x, y, Math.abs(z) > FAR ? z : 0] : ZERO;
}

function faultOf(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof BrokenGeometry) return error.message;
    throw error;
  }
}

function meshBody(mesher: Mesher, products: readonly number[]): Body {
  const solids = products.flatMap((product) => mesher.solids(product)).filter(({ indices }) => indices.length > 0);
  if (solids.length === 0) return { solids, fault: 'it gives no solid' };
  if (!solids.every(({ positions }) => positions.every(Number.isFinite))) {
    return { solids: [], fault: 'its coordinates are not finite' };
  }
  return { solids: solids.map(woundOutward) };
}

/** `metre` is the file's length unit in metres. */
export async function readGeometry(
  file: StepFile,
  relations: Relations,
  elements: readonly Entity[],
  metre: number,
): Promise<Geometry> {
  const input = new MesherInput(file, metre, projectUnitSize(file, 'PLANEANGLEUNIT') || 1);
  const bodies = new Map<Entity, Body>();
  const wanted = new Map<Entity, number[]>();
  for (const element of elements) {
    const fault = faultOf(() => {
      const products = bodyHolders(file, relations, element).map((holder) =>
        input.addProduct(holder, [...new Set([...relations.openings(element), ...relations.openings(holder)])]),
      );
      if (products.length > 0) wanted.set(element, products);
    });
    bodies.set(element, { solids: [], fault });
  }
  const placements = file.ofType('IFCBUILDINGSTOREY').flatMap((storey) => {
    const placement = file.get(storey.values[PLACEMENT]);
    return placement && !faultOf(() => input.copy(placement.id)) ? [{ storey, placement }] : [];
  });

  const bytes = input.bytes();
  let mesher = await Mesher.open(bytes);
  const attempt = async <Result>(action: () => Result): Promise<Result | undefined> => {
    try {
      return action();
    } catch {
      mesher.abandon();
      mesher = await Mesher.open(bytes);
      return undefined;
    }
  };
  for (const [element, products] of wanted) {
    bodies.set(
      element,
      (await attempt(() => meshBody(mesher, products))) ?? { solids: [], fault: 'it cannot be meshed' },
    );
  }
  const levels = new Map<Entity, number>();
  for (const { storey, placement } of placements) {
    const height = await attempt(() => mesher.heightOf(placement.id));
    if (height !== undefined && Number.isFinite(height)) levels.set(storey, height * metre);
  }
  mesher.close();

  const solids = [...bodies.values()].flatMap((body) => body.solids);
  const origin = originOf(solids);
  for (const { positions } of solids) for (let i = 0; i < positions.length; i++) positions[i] -= origin[i % 3];
  return { origin, bodies, levels };
}
