import type { Response } from '../../analysis/solution.js';
import { area } from '../../geometry/polygon.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedPlate } from '../../model/structure.js';
import { type Analysed, upwardForce } from './analysed.js';

/** The upward pressure at a node of a slab: that of the ground, if any, less the slab's weight and floor load. */
export function netLoadOn(slab: MeshedPlate, analysed: Analysed): (node: number, response: Response) => number {
  const support = analysed.supportOf(slab);
  const soil = support?.type === 'springs' ? support.contacts : [];
  const areas = new Map(soil.map((contact) => [contact.node, contact.area]));
  // The load that lies on the slab is what balances the ground and the joints.
  const spreadLoad = remembered((response: Response) => {
    const ground = soil.reduce((sum, { node }) => sum + response.reaction(node).force[2], 0);
    const joints = analysed.neighbours(slab).reduce((sum, neighbour) => sum + upwardForce(neighbour, response), 0);
    return (ground + joints) / area(slab.polygon);
  });
  return (node, response) => {
    const share = areas.get(node);
    return (share ? response.reaction(node).force[2] / share : 0) - spreadLoad(response);
  };
}
