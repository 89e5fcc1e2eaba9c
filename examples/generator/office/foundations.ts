import { add2, subtract2, type Vec2 } from '../../../src/geometry/vector.js';
import { box, footing, type Part, slab } from '../parts.js';
import {
  BAY,
  CONCRETE_WEIGHT,
  columnLoad,
  columnPoints,
  coreCorner,
  FLOOR_LOAD,
  FOUNDATION_TOP,
  gridName,
  type OfficeOptions,
  positionOf,
  roundUp,
  STOREY_HEIGHT,
  WALL_THICKNESS,
} from './layout.js';

const storey = 'Foundations';
/** Pa: 0.8 of the allowable 200 kPa, which leaves room for moments and balconies, less 0.8 m of concrete. */
const NET_PRESSURE = 0.8 * 200e3 - 0.8 * CONCRETE_WEIGHT;
/** Above this the pads would touch, so one raft takes their place. It is not sized for the ground pressure. */
const MOST_STOREYS_ON_PADS = 6;
/** Less than half the area that the pad needs. */
const UNDERSIZE = 0.6;

export function pad(name: string, at: Vec2, side: number, thickness: number): Part {
  return footing({ name, storey, at, size: [side, side], top: FOUNDATION_TOP, thickness });
}

function raft(name: string, from: Vec2, to: Vec2, margin: number, thickness: number): Part {
  const outline = box(subtract2(from, [margin, margin]), add2(to, [margin, margin]));
  return slab({ name, storey, subclass: 'BASESLAB', outline, top: FOUNDATION_TOP, thickness });
}

function pads(options: OfficeOptions): Part[] {
  const points = columnPoints(options);
  const loads = points.map((point) => columnLoad(point, options));
  const busiest = loads.indexOf(Math.max(...loads));
  return points.map((point, index) => {
    const needed = Math.max(1.8, Math.sqrt(loads[index] / NET_PRESSURE));
    const side = options.weakMembers && index === busiest ? UNDERSIZE * needed : needed;
    const thickness = Math.max(0.5, roundUp(needed / 5, 0.1));
    return pad(`Pad ${gridName(point)}`, positionOf(point), roundUp(side, 0.1), thickness);
  });
}

/** The core carries its own walls and the floor half way to the next columns. */
function coreRaft(options: OfficeOptions): Part {
  const floor = 1.1 * 4 * BAY[0] * BAY[1] * FLOOR_LOAD;
  const walls = (2.5 * BAY[0] + 3 * BAY[1]) * WALL_THICKNESS * STOREY_HEIGHT * CONCRETE_WEIGHT;
  const side = Math.sqrt((options.storeys * (floor + walls)) / NET_PRESSURE);
  const margin = Math.max(0.6, roundUp((side - BAY[0]) / 2, 0.1));
  const corner = positionOf(coreCorner(options));
  return raft('Core raft', corner, add2(corner, BAY), margin, 0.8);
}

export function foundations(options: OfficeOptions): Part[] {
  if (options.storeys <= MOST_STOREYS_ON_PADS) return [...pads(options), coreRaft(options)];
  const thickness = roundUp(0.5 + 0.06 * options.storeys, 0.1);
  return [raft('Raft', [0, 0], positionOf([options.baysX, options.baysY]), 2, thickness)];
}
