import { meshPoint } from '../../geometry/meshing/cells.js';
import { area, boundsOf } from '../../geometry/polygon.js';
import { lerp2, subtract2 } from '../../geometry/vector.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { PadDemand, PadLoading } from '../demands.js';
import { type Analysed, type Loading, upwardForce } from './analysed.js';
import { floorAround } from './floor.js';

/** A footing reaches this many thicknesses from its column before it is too flexible to be taken as rigid. */
const RIGID_REACH = 4;

/** Undefined unless the footing is a stiff rectangle on soil that carries one column and nothing else. */
export function padDemand(pad: MeshedPlate, analysed: Analysed): PadDemand | undefined {
  const support = analysed.supportOf(pad);
  const floor = floorAround(pad, analysed);
  const loads = floor.bearings.filter(({ neighbour }) => neighbour.joint.type !== 'lateral');
  const { min, max } = boundsOf(pad.polygon.outline);
  const size = subtract2(max, min);
  const isRectangle = area(pad.polygon) > 0.99 * size[0] * size[1];
  const isRigid = Math.max(...size) / 2 < RIGID_REACH * pad.thickness;
  if (support?.type !== 'springs' || floor.pieces.length > 1 || loads.length !== 1 || !isRectangle || !isRigid)
    return undefined;
  const [{ neighbour, footprint, line }] = loads;
  if (line || neighbour.other.kind !== 'column') return undefined;

  const centre = lerp2(min, max, 0.5);
  const loadingOf = ({ name, response }: Loading): PadLoading => {
    let [force, x, y] = [0, 0, 0];
    for (const { node } of support.contacts) {
      const push = response.reaction(node).force[2];
      const offset = subtract2(meshPoint(pad.mesh, node - pad.firstNode), centre);
      force += push;
      x += push * offset[0];
      y += push * offset[1];
    }
    return { combination: name, force, moment: [x, y], ownWeight: force + upwardForce(neighbour, response) };
  };
  return {
    size,
    thickness: pad.thickness,
    column: footprint.map((corner) => subtract2(corner, centre)),
    ultimate: analysed.ultimate.map(loadingOf),
    characteristic: [loadingOf(analysed.characteristic)],
  };
}
