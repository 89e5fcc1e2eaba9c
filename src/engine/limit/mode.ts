import { groupBy } from '../../geometry/groups.js';
import { greatest } from '../../geometry/numbers.js';
import { add, norm, scale, type Vec3, ZERO } from '../../geometry/vector.js';
import type { Collapse } from './results.js';
import type { MeshLoads, Statics } from './statics.js';

/** A triangle is loose if it is so many times as fast as the loaded ones, and as all but this share of the rest. */
const [LOOSE_SPEED, LOOSE_SHARE] = [1.5, 0.1];

/** Concrete without steel cracks off at no cost, so the dual can give a piece of it any speed. */
function looseTriangles({ model, triangles, edges }: Statics, loads: MeshLoads, speeds: readonly number[]): boolean[] {
  const loaded = [...loads.edges.keys()].flatMap((edge) => edges[edge].sides.map(({ triangle }) => speeds[triangle]));
  const usual = speeds.toSorted((a, b) => b - a)[Math.floor(LOOSE_SHARE * speeds.length)];
  const limit = LOOSE_SPEED * Math.max(usual, greatest(loaded));
  return triangles.map(({ panel }, index) => {
    const { material } = model.panels[panel];
    const isWeighted = loads.panels[panel].some((force) => force !== 0);
    return material.kind === 'concrete' && material.steel.includes(0) && !isWeighted && speeds[index] > limit;
  });
}

/** From the velocities of each triangle's corners. A loose one is drawn with its neighbours. */
export function modeOf(statics: Statics, scalable: MeshLoads, velocities: readonly Vec3[][]): Collapse['mode'] {
  const { model, triangles } = statics;
  const speeds = velocities.map((corners) => greatest(corners.map(norm)));
  const isLoose = looseTriangles(statics, scalable, speeds);
  const fastest = greatest(speeds.filter((_, index) => !isLoose[index])) || 1;
  const firm = triangles.flatMap(({ nodes }, index) =>
    isLoose[index] ? [] : nodes.map((node, corner) => ({ node, velocity: velocities[index][corner] })),
  );
  const atNodes = groupBy(firm, ({ node }) => node);
  const beside = (node: number): Vec3 =>
    (atNodes.get(node) ?? []).reduce((sum, { velocity }, _, all) => add(sum, scale(velocity, 1 / all.length)), ZERO);
  return model.mesh.triangles.map(({ nodes }, index) => {
    const own = (node: number): Vec3 => velocities[index][triangles[index].nodes.indexOf(node)];
    const [a, b, c] = nodes.map((node) => scale(isLoose[index] ? beside(node) : own(node), 1 / fastest));
    return [a, b, c];
  });
}
