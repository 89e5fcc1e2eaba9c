import { meshPoint } from '../../geometry/meshing/cells.js';
import { area, boundsOf } from '../../geometry/polygon.js';
import { lerp2, subtract2 } from '../../geometry/vector.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { PadDemand, PadLoading } from '../demands.js';
import { type Analysed, type Loading, type Neighbour, upwardForce } from './analysed.js';
import { floorAround } from './floor.js';

/** A footing reaches this many thicknesses from its column before it is too flexible to be taken as rigid. */
const RIGID_REACH = 4;
/** Up to this share of the column's load, what ground beams and the like bring is taken to come down the column. */
const SLIGHT_LOAD = 0.25;

/** Undefined unless the footing is a stiff rectangle on soil that carries one column and little else. */
export function padDemand(pad: MeshedPlate, analysed: Analysed): PadDemand | undefined {
  const support = analysed.supportOf(pad);
  const floor = floorAround(pad, analysed);
  const loads = floor.bearings.filter(({ neighbour }) => neighbour.joint.type !== 'lateral');
  const { min, max } = boundsOf(pad.polygon.outline);
  const size = subtract2(max, min);
  const isRectangle = area(pad.polygon) > 0.99 * size[0] * size[1];
  const isRigid = Math.max(...size) / 2 < RIGID_REACH * pad.thickness;
  const columns = loads.filter(({ line, neighbour }) => !line && neighbour.other.kind === 'column');
  if (support?.type !== 'springs' || floor.pieces.length > 1 || columns.length !== 1 || !isRectangle || !isRigid)
    return undefined;
  const [{ neighbour: column, footprint }] = columns;
  const others = loads.map(({ neighbour }) => neighbour).filter((neighbour) => neighbour !== column);
  const areSlight = ({ response }: Loading): boolean =>
    others.reduce((sum, other) => sum + Math.abs(upwardForce(other, response)), 0) <=
    SLIGHT_LOAD * Math.abs(upwardForce(column, response));
  const pressesDown = (other: Neighbour) => upwardForce(other, analysed.characteristic.response) <= 0;
  if (!others.every(pressesDown) || !analysed.ultimate.every(areSlight)) return undefined;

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
    const ownWeight = loads.reduce((rest, { neighbour }) => rest + upwardForce(neighbour, response), force);
    return { combination: name, force, moment: [x, y], ownWeight };
  };
  return {
    size,
    thickness: pad.thickness,
    column: footprint.map((corner) => subtract2(corner, centre)),
    ultimate: analysed.ultimate.map(loadingOf),
    characteristic: [loadingOf(analysed.characteristic)],
  };
}
