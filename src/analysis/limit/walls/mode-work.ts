// The work that loads do on a collapse mode, which says how hard they drive it.
import type { Collapse } from '../../../engine/limit/index.js';
import { add, addScaled, cross, dot, norm, scale, subtract, type Vec3, ZERO } from '../../../geometry/vector.js';
import type { MeshedPlate } from '../../../model/structure.js';
import type { Assembly, WallEdge } from './assembly.js';
import type { WallLoad } from './spread.js';

/** A line between triangles that part moves with their mean. */
export function workOn({ mesh, shapes, carriers }: Assembly, mode: Collapse['mode']) {
  const swept = new Map<MeshedPlate, Vec3>();
  for (const [i, { nodes, panel }] of mesh.triangles.entries()) {
    const [{ wall }, [a, b, c]] = [shapes[panel], nodes.map((node) => mesh.nodes[node])];
    const area = norm(cross(subtract(b, a), subtract(c, a))) / 2;
    swept.set(wall, addScaled(swept.get(wall) ?? ZERO, mode[i].reduce(add), area / 3));
  }
  const edges = new Map([...carriers.values()].flat().flatMap((run) => run.edges.map((edge) => [edge.ends, edge])));
  const workOf = (load: WallLoad): number => {
    if (load.kind === 'face') return dot(load.force, swept.get(load.wall) ?? ZERO);
    const { nodes, sides, length } = edges.get(load.line) as WallEdge;
    const [start, end] = nodes.map((node) =>
      sides.map(({ triangle }) => mode[triangle][mesh.triangles[triangle].nodes.indexOf(node)]).reduce(add),
    );
    const [first, second] = [add(scale(start, 2), end), add(start, scale(end, 2))];
    return ((dot(load.force, first) + dot(load.endForce, second)) * length) / (6 * sides.length);
  };
  return (loads: readonly WallLoad[]): number => loads.reduce((sum, load) => sum + workOf(load), 0);
}
