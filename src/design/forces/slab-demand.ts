import { PER_CELL, type Response } from '../../analysis/solution.js';
import { difference } from '../../geometry/clipping.js';
import { fromPlane } from '../../geometry/frame.js';
import { cellCount, meshPoint } from '../../geometry/meshing/cells.js';
import type { Polygon, Ring } from '../../geometry/polygon.js';
import { add, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import { isQuarterTurned, type MeshedPlate, type SoilContact } from '../../model/structure.js';
import type { PunchingDemand, RibDemand, SlabDemand } from '../demands.js';
import { withBoltedWings } from '../footing/bolted-wings.js';
import { withShelved } from '../shelf.js';
import { isNarrow, siteOf, wholeFloor } from '../slab/punching-site.js';
import { type Analysed, metres, type Neighbour } from './analysed.js';
import { baseParts } from './base-demand.js';
import type { GroundSite } from './burial.js';
import { floorAround, floorOutline, gapTo } from './floor.js';
import { netLoadOn } from './net-load.js';
import { punchingDemands } from './punching-demand.js';
import { pastCorners } from './slab-corners.js';
import { slabPoints } from './slab-points.js';
import { slabSags } from './slab-sags.js';
import { wallTips } from './wall-tips.js';

/** Roughly, with the places of its strips. */
const POINT_BYTES = 2500;

/** `origin` turns a position into the source model's own coordinates. */
export function slabDemand(
  slab: MeshedPlate,
  analysed: Analysed,
  origin: Vec3,
  gap: number,
  site?: GroundSite,
): SlabDemand {
  const floor = floorAround(slab, analysed);
  const support = analysed.supportOf(slab);
  const soil = support?.type === 'springs' ? support.contacts : [];
  const named = (point: Vec3): string => {
    const [x, y] = add(point, origin);
    return `x ${metres(x)}, y ${metres(y)}`;
  };
  const describe = (at: Vec2): string => named(fromPlane(slab.frame, at));
  const punching = punchingDemands(slab, floor, groundRelief(slab, soil, analysed), describe, analysed);
  const mayPunch = punching.length > 0 || floor.bearings.some(({ neighbour }) => neighbour.other.kind === 'wall');
  const outline = mayPunch ? floorOutline(slab, floor, gap) : [slab.polygon];
  // On the ground the steepest crack may govern, so shear is checked at d all round a wall instead.
  const tips = soil.length > 0 ? [] : wallTips(slab, floor, outline, describe, analysed);
  const punched = { tips, narrow: onNarrowFloor(punching, outline, slab.thickness) };
  const bases = site && soil.length > 0 ? baseParts(slab, analysed, site, named) : undefined;
  const pointsOf = (): SlabDemand['points'] => {
    const points = slabPoints(slab, floor, punched, analysed);
    return site && bases ? withBoltedWings(points, bases, site.context) : points;
  };
  const rest = {
    thickness: slab.thickness,
    floor: outline,
    inGround: soil.length > 0 || slab.kind === 'footing',
    // Ribs have their own order.
    outerAlongY: !slab.ribs?.layout && isQuarterTurned(slab),
    describe,
    punching,
    wallTips: tips,
    supports: floor.bearings.map(({ footprint }) => footprint),
    restrained: analysed.code.slabs.shrinkageSteel && analysed.neighbours(slab).some(isCastWall),
    corners: analysed.code.slabs.cornerClause ? pastCorners(slab.polygon, floor.bearings) : undefined,
    ribs: ribDemand(slab, analysed),
    sags: soil.length > 0 || slab.kind === 'footing' ? [] : slabSags(slab, floor.bearings, analysed),
    groundPressure: soil.length > 0 ? groundPressure(slab, soil, analysed) : undefined,
    bases,
  };
  const bytesOf = ({ points }: SlabDemand): number =>
    POINT_BYTES * points.length + 8 * PER_CELL * cellCount(slab.mesh) * analysed.cases.length;
  return withShelved<SlabDemand>(analysed, () => ({ ...rest, points: pointsOf() }), ['points'], bytesOf);
}

const isCastWall = ({ other, joint }: Neighbour): boolean => other.kind === 'wall' && joint.type === 'monolithic';

function ribDemand(slab: MeshedPlate, analysed: Analysed): RibDemand | undefined {
  if (!slab.ribs?.layout) return undefined;
  const { layout, solid } = slab.ribs;
  const netLoad = netLoadOn(slab, analysed);
  const load = analysed.ultimate.largest(analysed.ultimate.cases.map((response) => netLoad(slab.firstNode, response)));
  return { layout, solid, hollow: difference([slab.polygon], solid), volume: slab.volume ?? slab.netVolume, load };
}

/** The loaded areas whose control perimeters may not fit between two edges. Any effective depth is under the thickness. */
function onNarrowFloor(punching: readonly PunchingDemand[], outline: readonly Polygon[], thickness: number): Ring[] {
  const areas = punching.map(({ loadedArea }) => loadedArea);
  const floor = wholeFloor(outline, areas);
  return areas.filter((loadedArea) => {
    const site = siteOf(loadedArea, floor, 2 * thickness);
    return site && isNarrow(site, 2 * thickness);
  });
}

const pressureAt = ({ node, area: share }: SoilContact, response: Response): number =>
  response.reaction(node).force[2] / share;
const placeOf = (slab: MeshedPlate, { node }: SoilContact): Vec2 => meshPoint(slab.mesh, node - slab.firstNode);

/** The least ground pressure within a punching cone, less the load that lies on the raft and so bends nothing. */
function groundRelief(slab: MeshedPlate, soil: readonly SoilContact[], analysed: Analysed) {
  const netLoad = netLoadOn(slab, analysed);
  const under = remembered((footprint: Ring) =>
    soil.filter((contact) => gapTo(footprint, placeOf(slab, contact)) < 2 * slab.thickness),
  );
  return (footprint: Ring, response: Response): number => {
    const pressures = under(footprint).map(({ node }) => netLoad(node, response));
    return pressures.length > 0 ? Math.max(0, Math.min(...pressures)) : 0;
  };
}

function groundPressure(
  slab: MeshedPlate,
  soil: readonly SoilContact[],
  { characteristic, liftsOff }: Analysed,
): SlabDemand['groundPressure'] {
  const pressures = soil.map((contact) => {
    const effect = characteristic.cases.map((response) => pressureAt(contact, response));
    return {
      most: { ...characteristic.extreme(effect), at: placeOf(slab, contact) },
      least: characteristic.extreme(effect, -1),
    };
  });
  const { least } = pressures.reduce((a, b) => (b.least.value < a.least.value ? b : a));
  return {
    highest: pressures.reduce((a, b) => (b.most.value > a.most.value ? b : a)).most,
    lowest: liftsOff(slab) ? { ...least, value: 0 } : least,
  };
}
