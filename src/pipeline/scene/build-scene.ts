import type { Drawings } from '../../design/drawings.js';
import type { Analysed } from '../../design/forces/analysed.js';
import type { Loading } from '../../design/forces/envelope.js';
import { distance } from '../../geometry/vector.js';
import type { MarkedSet } from '../../model/bar-sets.js';
import type { Building } from '../../model/building.js';
import type { LoadCase } from '../../model/load-case.js';
import { packedSet } from '../../model/packed-sets.js';
import type { Advance } from '../../model/progress.js';
import type { Basis } from '../../model/results.js';
import { SCENE_FORMAT, type Scene, type SceneMember } from '../../model/scene.js';
import {
  anchorPoint,
  type Joint,
  type MeshedMember,
  nodeCount,
  type Structure,
  supportedNodes,
} from '../../model/structure.js';
import { CONTOUR_FIELDS, contoursOf } from './contours.js';
import { diagramsOf } from './diagrams.js';
import { sceneDrawings } from './drawings.js';
import { sceneDrawnBars } from './drawn-bars.js';
import { sceneLoads } from './loads.js';
import { floats, integers, roughFloats, shortVector } from './packing.js';
import { sceneSolids } from './solids.js';
import { transfersOf } from './transfers.js';

/** What a run has worked out. */
export interface Drawable {
  readonly building: Building;
  readonly structure: Structure;
  readonly loadCases: readonly LoadCase[];
  readonly basis: Basis;
  /** The response to each load case. */
  readonly cases: readonly Loading[];
  /** Absent when nothing was solved. */
  readonly analysed?: Analysed;
  /** By name: six numbers a node. */
  readonly modes?: ReadonlyMap<string, Float64Array>;
  /** By element id. */
  readonly drawings?: ReadonlyMap<string, Drawings>;
  readonly barSets?: readonly MarkedSet[];
}

/** m. */
const SHORTEST_ARM = 0.001;

export function buildScene(run: Drawable, advance?: Advance): Scene {
  const { building, structure, loadCases, cases, analysed } = run;
  const members = new Array<SceneMember>(structure.members.length);
  // From the ground up, so that a slab's forces are still at hand for its beams.
  const upwards = structure.members.toSorted((a, b) => a.frame.origin[2] - b.frame.origin[2]);
  for (const [done, member] of upwards.entries()) {
    advance?.('Drawing forces', done, upwards.length);
    members[member.index] = sceneMember(member, analysed);
  }
  return {
    format: SCENE_FORMAT,
    loading: run.basis.loading,
    origin: building.origin,
    storeys: building.storeys,
    solids: sceneSolids(structure),
    nodes: floats(structure.nodes),
    members,
    joints: structure.joints.map((joint) => sceneJoint(joint, structure)),
    supports: structure.supports.map((support) => ({
      type: 'shaft' in support && support.shaft ? 'springs' : support.type,
      nodes: integers(supportedNodes(support)),
    })),
    loads: Object.fromEntries(loadCases.map((loadCase) => [loadCase.id, sceneLoads(loadCase, structure)])),
    displacements: Object.fromEntries(cases.map((one) => [one.name, floats(movements(one, structure))])),
    modeShapes:
      run.modes && Object.fromEntries([...run.modes].map(([name, mode]) => [name, roughFloats(unitShape(mode))])),
    contourFields: CONTOUR_FIELDS.filter(({ id }) => members.some(({ contours }) => contours?.[id])),
    ...(analysed && combined(run, analysed)),
    drawings: run.drawings && sceneDrawings(run.drawings, advance),
    barSets: run.barSets?.length ? run.barSets.map(packedSet) : undefined,
    drawnBars: analysed && sceneDrawnBars(analysed),
  };
}

function combined(
  { structure, loadCases }: Drawable,
  analysed: Analysed,
): Pick<Scene, 'combinedDisplacements' | 'transferCombination' | 'transfers'> {
  const [characteristic] = analysed.characteristic.heaviest;
  const { factors } = characteristic.combination;
  return {
    combinedDisplacements: Object.fromEntries(
      [characteristic, analysed.quasiPermanent].map((one) => [
        `${one.name}, elastic: no cracking or creep`,
        roughFloats(movements(one, structure)),
      ]),
    ),
    transferCombination: characteristic.name,
    transfers: transfersOf(structure, loadCases, factors, characteristic.response),
  };
}

function movements({ response }: Loading, { nodes }: Structure): Float32Array {
  const values = new Float32Array(nodes.length);
  for (let node = 0; 3 * node < values.length; node++) values.set(response.displacement(node), 3 * node);
  return values;
}

/** In steps of a thousandth, which is all that a picture shows and compresses well. */
function unitShape(mode: Float64Array): Float64Array {
  const shifts = mode.filter((_, k) => k % 6 < 3);
  const peak = shifts.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
  return shifts.map((value) => Math.round((1024 * value) / peak) / 1024);
}

function sceneMember(member: MeshedMember, analysed: Analysed | undefined): SceneMember {
  const { element, form, firstNode } = member;
  const [x, y, z] = member.frame.axes.map((axis) => shortVector(axis, 6));
  const own =
    member.form === 'plate'
      ? { cells: integers(member.mesh.cells), contours: analysed && contoursOf(member, analysed) }
      : { diagrams: analysed && diagramsOf(member, analysed) };
  return { element, form, firstNode, nodeCount: nodeCount(member), axes: [x, y, z], ...own };
}

function sceneJoint({ type, members, ties }: Joint, { nodes }: Structure): Scene['joints'][number] {
  const arms = ties.flatMap(({ at, anchors }) =>
    anchors
      .map((anchor) => anchorPoint(anchor, nodes))
      .flatMap((start) => (distance(start, at) < SHORTEST_ARM ? [] : [...start, ...at])),
  );
  return {
    type,
    members,
    ties: floats(ties.flatMap(({ at }) => at)),
    arms: arms.length > 0 ? floats(arms) : undefined,
  };
}
