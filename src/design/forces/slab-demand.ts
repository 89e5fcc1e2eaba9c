import type { Response } from '../../analysis/solution.js';
import { fromPlane } from '../../geometry/frame.js';
import { meshPoint } from '../../geometry/meshing/cells.js';
import { area } from '../../geometry/polygon.js';
import { add, distance2, type Vec2, type Vec3 } from '../../geometry/vector.js';
import type { MeshedPlate, SoilContact } from '../../model/structure.js';
import { GRAVITY } from '../../model/units.js';
import type { SlabDemand } from '../demands.js';
import { type Analysed, metres } from './analysed.js';
import { floorAround, floorOutline } from './floor.js';
import { punchingDemands } from './punching-demand.js';
import { slabPoints } from './slab-points.js';
import { slabSags } from './slab-sags.js';

/** `origin` turns a position into the source model's own coordinates. */
export function slabDemand(slab: MeshedPlate, analysed: Analysed, origin: Vec3, gap: number): SlabDemand {
  const floor = floorAround(slab, analysed);
  const support = analysed.supportOf(slab);
  const soil = support?.type === 'springs' ? support.contacts : [];
  const describe = (at: Vec2): string => {
    const [x, y] = add(fromPlane(slab.frame, at), origin);
    return `x ${metres(x)}, y ${metres(y)}`;
  };
  const relief = (at: Vec2, response: Response): number => netPressureNear(slab, soil, at, response);
  const punching = punchingDemands(slab, floor.bearings, relief, describe, analysed);
  return {
    thickness: slab.thickness,
    floor: punching.length > 0 ? floorOutline(slab, floor, gap) : [slab.polygon],
    inGround: soil.length > 0 || slab.kind === 'footing',
    describe,
    points: slabPoints(slab, floor.bearings, analysed),
    punching,
    sags: soil.length > 0 || slab.kind === 'footing' ? [] : slabSags(slab, floor.bearings, analysed),
    groundPressure: soil.length > 0 ? groundPressure(slab, soil, analysed) : undefined,
  };
}

const pressureAt = ({ node, area: share }: SoilContact, response: Response): number =>
  response.reaction(node).force[2] / share;
const placeOf = (slab: MeshedPlate, { node }: SoilContact): Vec2 => meshPoint(slab.mesh, node - slab.firstNode);

/** The least ground pressure within a punching cone, less what the raft's own weight and its floor load take of it. */
function netPressureNear(slab: MeshedPlate, soil: readonly SoilContact[], at: Vec2, response: Response): number {
  const within = soil.filter((contact) => distance2(placeOf(slab, contact), at) < 2 * slab.thickness + 0.5);
  if (within.length === 0) return 0;
  const ownWeight = (slab.netVolume * slab.material.density * GRAVITY) / area(slab.polygon);
  // Twice the weight stands for its load factor and the finishes and imposed load that lie on it.
  return Math.max(0, Math.min(...within.map((contact) => pressureAt(contact, response))) - 2 * ownWeight);
}

function groundPressure(
  slab: MeshedPlate,
  soil: readonly SoilContact[],
  { characteristic }: Analysed,
): SlabDemand['groundPressure'] {
  const pressures = soil.map((contact) => ({
    value: pressureAt(contact, characteristic.response),
    combination: characteristic.name,
    at: placeOf(slab, contact),
  }));
  return {
    highest: pressures.reduce((a, b) => (b.value > a.value ? b : a)),
    lowest: pressures.reduce((a, b) => (b.value < a.value ? b : a)),
  };
}
