import { inPlane } from '../../geometry/frame.js';
import { type KnownMeshes, meshPlate, type PlateMesh } from '../../geometry/meshing/mesh-plate.js';
import { meshOriented } from '../../geometry/meshing/oriented.js';
import { boundsOf, contains, convexHull, type Ring, rectangle, type Segment } from '../../geometry/polygon.js';
import { clamp, distance, distance2, type Vec2 } from '../../geometry/vector.js';
import type { Member, PlateMember } from '../../model/member.js';
import { type Connection, otherMember } from '../../model/structure.js';

const CELLS_A_SPAN = 6;

/** Meshes a plate with cell edges along the members that meet it, and finer cells at columns and wall ends. */
export function meshMember(
  plate: PlateMember,
  connections: readonly Connection[],
  members: readonly Member[],
  meshSize: number,
  known: KnownMeshes,
): PlateMesh {
  const carrying = connections.filter(({ type }) => type !== 'lateral');
  const kindOf = (connection: Connection): string => members[otherMember(connection, plate.index)].kind;
  const linesOf = (chosen: readonly Connection[]): Segment[] =>
    chosen
      .flatMap(({ contact }) => (contact.form === 'line' ? [contact] : []))
      .sort((a, b) => Math.round(1e3 * (distance(b.from, b.to) - distance(a.from, a.to))))
      .map(({ from, to }) => [inPlane(plate.frame, from), inPlane(plate.frame, to)]);
  const walls = linesOf(carrying.filter((connection) => kindOf(connection) === 'wall'));
  const beams = linesOf(carrying.filter((connection) => kindOf(connection) === 'beam'));
  const others = linesOf(carrying.filter((connection) => !['wall', 'beam'].includes(kindOf(connection))));
  const lines = [...walls, ...beams, ...others];
  if (plate.kind === 'wall') return meshPlate({ polygon: plate.polygon, size: meshSize, lines }, known);

  const size = cellSize(plate, beams, meshSize);
  const footprints = carrying.flatMap(({ contact }): Ring[] =>
    contact.form === 'point' ? [convexHull(contact.corners.map((corner) => inPlane(plate.frame, corner)))] : [],
  );
  const wallEnds = walls.flat().filter((end) => isFreeEnd(end, plate, lines, size));
  const patches = [...footprints, ...wallEnds.map((end) => rectangle(size, size, end).outline)]
    .filter((ring) => ring.length > 2)
    .map((ring) => ({ ring, size: size / 2, reach: size / 2 }));
  return meshOriented({ polygon: plate.polygon, size, lines, patches }, known);
}

/** Short spans need smaller cells than the setting gives. */
function cellSize(plate: PlateMember, beams: readonly Segment[], meshSize: number): number {
  const { min, max } = boundsOf(plate.polygon.outline);
  const spans = beams.map(([a, b]) => distance2(a, b)).sort((a, b) => a - b);
  const span = Math.min(max[0] - min[0], max[1] - min[1], spans[Math.floor(spans.length / 2)] ?? Infinity);
  return clamp(span / CELLS_A_SPAN, meshSize / 2, meshSize);
}

/** A wall that ends or turns inside a slab draws load as a column does. */
function isFreeEnd(end: Vec2, plate: PlateMember, lines: readonly Segment[], size: number): boolean {
  const surrounded =
    rectangle(2 * size, 2 * size, end).outline.filter((corner) => contains(plate.polygon, corner)).length > 2;
  return surrounded && lines.flat().filter((other) => distance2(other, end) < size / 2).length <= 2;
}
