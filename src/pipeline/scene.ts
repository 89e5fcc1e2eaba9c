import type { Loading } from '../design/forces/analysed.js';
import type { Building } from '../model/building.js';
import { type Packed, SCENE_FORMAT, type Scene } from '../model/scene.js';
import { nodeCount, type Structure, supportedNodes } from '../model/structure.js';

const pack = ({ buffer }: Float32Array | Int32Array): Packed => Buffer.from(buffer).toString('base64');
const floats = (values: ArrayLike<number>): Packed => pack(new Float32Array(values));
const integers = (values: ArrayLike<number>): Packed => pack(new Int32Array(values));

export function buildScene(
  building: Building,
  structure: Structure,
  cases: readonly Loading[],
  loading: string,
): Scene {
  const movements = ({ response }: Loading): Packed => {
    const values = new Float32Array(structure.nodes.length);
    for (let node = 0; 3 * node < values.length; node++) values.set(response.displacement(node), 3 * node);
    return pack(values);
  };
  return {
    format: SCENE_FORMAT,
    loading,
    origin: building.origin,
    solids: structure.elements.flatMap(({ source }) =>
      source.solids.map(({ positions, indices }) => ({
        element: source.id,
        positions: floats(positions),
        triangles: integers(indices),
      })),
    ),
    nodes: floats(structure.nodes),
    members: structure.members.map((member) => ({
      element: member.element,
      form: member.form,
      firstNode: member.firstNode,
      nodeCount: nodeCount(member),
      cells: member.form === 'plate' ? integers(member.mesh.cells) : undefined,
    })),
    joints: structure.joints.map(({ type, members, ties }) => ({
      type,
      members,
      ties: floats(ties.flatMap((tie) => tie.at)),
    })),
    supports: structure.supports.map((support) => ({
      type: support.type,
      nodes: integers(supportedNodes(support)),
    })),
    displacements: Object.fromEntries(cases.map((one) => [one.name, movements(one)])),
  };
}
