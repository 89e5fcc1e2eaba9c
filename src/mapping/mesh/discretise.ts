import { fromPlane } from '../../geometry/frame.js';
import type { KnownMeshes, PlateMesh } from '../../geometry/meshing/mesh-plate.js';
import { area } from '../../geometry/polygon.js';
import type { Vec3 } from '../../geometry/vector.js';
import { LIMITS, requireWithin } from '../../model/limits.js';
import { type Member, pointAlong } from '../../model/member.js';
import { type Advance, mapCounted } from '../../model/progress.js';
import {
  type Anchor,
  type Connection,
  connectionsByMember,
  directionAlong,
  type Joint,
  type MeshedMember,
} from '../../model/structure.js';
import { millimetres } from '../../model/units.js';
import { barAnchor, barStations } from './bar-stations.js';
import { meshMember } from './plate-mesh.js';
import { type PlateSurface, plateSurface } from './surface-anchors.js';
import { tiePlaces } from './tie-places.js';

export interface Discretised {
  readonly nodes: Float64Array;
  readonly members: readonly MeshedMember[];
  readonly joints: readonly Joint[];
  readonly anchor: (member: number, points: readonly Vec3[]) => Anchor;
}

const GIANT_SHARE = 0.9;

/** A plate that the mesher refused. The caller can leave that member out and try again. */
export class MeshingFailure extends Error {
  constructor(
    readonly member: Member,
    cause: unknown,
  ) {
    super(cause instanceof Error ? cause.message : String(cause));
  }
}

/** Told from the plates' areas, before any is meshed. Refinement and bars add to it. */
function requireSolvable(members: readonly Member[], meshSize: number): void {
  const areas = members.map((member) => (member.form === 'plate' ? area(member.polygon) : 0));
  const surface = areas.reduce((sum, own) => sum + own, 0);
  const freedoms = (6 * surface) / meshSize ** 2;
  if (freedoms <= LIMITS['degrees of freedom']) return;
  const mesh = `a mesh of ${millimetres(meshSize)} mm`;
  // A site that is drawn as a slab must not cost the building its results.
  const giant = members[areas.findIndex((own) => own > GIANT_SHARE * surface)];
  if (giant) throw new MeshingFailure(giant, `it is too large for ${mesh}`);
  const has = `With ${mesh}, the model's ${Math.round(surface)} m² of slabs and walls would have over`;
  requireWithin('degrees of freedom', freedoms, has, "Raise analysis.meshSize, or check the model's length unit.");
}

/** Plates are meshed first, each alone; bars then get a node wherever a tie reaches them. */
export function discretise(
  members: readonly Member[],
  netVolumes: readonly number[],
  connections: readonly Connection[],
  meshSize: number,
  advance?: Advance,
): Discretised {
  requireSolvable(members, meshSize);
  const byMember = connectionsByMember(members.length, connections);
  const positions: Vec3[] = [];
  const meshed: MeshedMember[] = [];
  const surfaces: PlateSurface[] = [];
  const known: KnownMeshes = new Map();
  for (const plate of members.filter((member) => member.form === 'plate')) {
    advance?.('Meshing members', plate.index, members.length);
    let mesh: PlateMesh;
    try {
      mesh = meshMember(plate, byMember[plate.index], members, meshSize, known);
    } catch (error) {
      throw new MeshingFailure(plate, error);
    }
    const member = { ...plate, mesh, firstNode: positions.length, netVolume: netVolumes[plate.index] };
    meshed[plate.index] = member;
    surfaces[plate.index] = plateSurface(member);
    for (let i = 0; i < mesh.points.length; i += 2)
      positions.push(fromPlane(plate.frame, [mesh.points[i], mesh.points[i + 1]]));
  }

  const places = mapCounted(connections, 'Tying joints', advance, (connection) =>
    tiePlaces(connection, { members, surfaces, connections: byMember, meshSize }),
  );
  const tiePoints = members.map((): Vec3[] => []);
  connections.forEach((connection, i) => {
    for (const side of [0, 1])
      tiePoints[connection.members[side]].push(...places[i].map((place) => place.follows[side][0]));
  });
  for (const bar of members.filter((member) => member.form === 'bar')) {
    const stations = barStations(bar, tiePoints[bar.index]);
    meshed[bar.index] = { ...bar, stations, firstNode: positions.length, netVolume: netVolumes[bar.index] };
    positions.push(...stations.map((station) => pointAlong(bar, station)));
  }

  const anchor = (index: number, points: readonly Vec3[], along?: Vec3, weights?: readonly number[]): Anchor => {
    const member = meshed[index];
    return member.form === 'bar' ? barAnchor(member, points[0]) : surfaces[index].anchor(points, along, weights);
  };
  const joints = connections.map((connection, i): Joint => {
    const [a, b] = connection.members;
    const { contact } = connection;
    const along = contact.form === 'line' ? directionAlong(contact) : undefined;
    const ties = places[i].map(({ follows, weights, ...tie }) => ({
      ...tie,
      anchors: [anchor(a, follows[0], along, weights?.[0]), anchor(b, follows[1], along, weights?.[1])] as const,
    }));
    return { ...connection, ties };
  });
  return { nodes: Float64Array.from(positions.flat()), members: meshed, joints, anchor };
}
