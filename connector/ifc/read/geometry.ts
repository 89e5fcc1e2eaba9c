import { measureFrom, moveToOrigin } from '../../../src/geometry/origin.js';
import { triangleCount } from '../../../src/geometry/triangle-mesh.js';
import type { Vec3 } from '../../../src/geometry/vector.js';
import { IN_PARTS, requireWithin } from '../../../src/model/limits.js';
import { attempt } from '../../../src/model/unreadable.js';
import { bodyHolders, bodyOf, PLACEMENT } from '../body.js';
import type { Relations } from '../relations.js';
import type { Entity, StepFile } from '../step/file.js';
import { GuardedMesher } from './guarded-mesher.js';
import { type Body, type BodyRequest, meshBody } from './meshed-body.js';
import { MesherInput } from './mesher-input.js';
import { projectUnitSize } from './units.js';

export interface Geometry {
  readonly origin: Vec3;
  readonly bodies: ReadonlyMap<Entity, Body>;
  /** The height of each storey's placement in the source's coordinates, m. */
  readonly levels: ReadonlyMap<Entity, number>;
}

/** An element's openings also cut its parts. */
function requestBody(
  input: MesherInput,
  relations: Relations,
  element: Entity,
  holders: readonly Entity[],
): BodyRequest {
  const openingsOf = (holder: Entity): Entity[] => [...new Set([element, holder].flatMap(relations.openings))];
  return {
    products: holders.map((holder) => input.addProduct(holder, openingsOf(holder))),
    sources: [...new Set([...holders, ...holders.flatMap(openingsOf)])],
  };
}

/** The bodies of the elements, and of the file's spaces. `metre` is its length unit in metres. */
export async function readGeometry(
  file: StepFile,
  relations: Relations,
  elements: readonly Entity[],
  metre: number,
): Promise<Geometry> {
  const input = new MesherInput(file, metre, projectUnitSize(file, 'PLANEANGLEUNIT') || 1);
  const bodies = new Map<Entity, Body>();
  const wanted = new Map<Entity, BodyRequest>();
  const spaces = file.ofType('IFCSPACE');
  let foreseen = 0;
  for (const element of [...elements, ...spaces]) {
    const { fault } = attempt(() => {
      input.requireShape(element);
      const holders = bodyHolders(file, relations, element);
      if (holders.length > 0) wanted.set(element, requestBody(input, relations, element, holders));
      for (const { id } of holders.flatMap((holder) => bodyOf(file, holder))) foreseen += input.copy(id).triangles;
    });
    bodies.set(element, { solids: [], fault });
  }
  requireWithin('triangles', foreseen, `${file.name}: the model would have about`, IN_PARTS);
  const placements = file.ofType('IFCBUILDINGSTOREY').flatMap((storey) => {
    const placement = file.get(storey.values[PLACEMENT]);
    return placement && !attempt(() => input.copy(placement.id)).fault ? [{ storey, placement }] : [];
  });

  const mesher = await GuardedMesher.open(input.bytes(), file.name);
  const requests = [...wanted.values()];
  let triangles = 0;
  const meshed = await mesher.attemptEach([...wanted.keys()], (open, i) => {
    const body = meshBody(file, open, requests[i]);
    triangles += triangleCount(body.solids);
    requireWithin('triangles', triangles, `${file.name}: its first ${i + 1} bodies have`, IN_PARTS);
    return body;
  });
  [...wanted.keys()].forEach((element, i) => {
    const body = meshed[i];
    bodies.set(element, 'value' in body ? body.value : { solids: [], fault: body.fault });
  });
  const storeys = placements.map(({ storey }) => storey);
  const heights = await mesher.attemptEach(storeys, (open, i) => open.heightOf(placements[i].placement.id));
  const levels = new Map<Entity, number>();
  heights.forEach((height, i) => {
    if ('value' in height && Number.isFinite(height.value)) levels.set(storeys[i], height.value * metre);
  });
  mesher.close();

  const solidsOf = (entities: readonly Entity[]): Body['solids'] =>
    entities.flatMap((entity) => bodies.get(entity)?.solids ?? []);
  const origin = moveToOrigin(solidsOf(elements));
  measureFrom(origin, solidsOf(spaces));
  return { origin, bodies, levels };
}
