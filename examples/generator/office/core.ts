// A box of walls round the middle bay: the stair to the west, the lift and its lobby to the east.
import type { Ring } from '../../../src/geometry/polygon.js';
import { add2, type Vec2 } from '../../../src/geometry/vector.js';
import { box, type Part, wall } from '../parts.js';
import { BAY, coreCorner, type Level, type OfficeOptions, positionOf, WALL_THICKNESS } from './layout.js';

const HALF = WALL_THICKNESS / 2;
const [EAST, NORTH] = BAY;
/** Centre lines of the inner walls and the landing's edge, from the core's south-west corner. */
const SPINE = 3;
const LIFT_FRONT = 3.6;
const LANDING = 2;

interface CoreWall {
  readonly name: string;
  readonly from: Vec2;
  readonly to: Vec2;
  readonly door?: { readonly along: number; readonly width: number };
}

const WALLS: readonly CoreWall[] = [
  { name: 'Core wall south', from: [-HALF, 0], to: [EAST + HALF, 0], door: { along: 1.2, width: 1 } },
  { name: 'Core wall north', from: [-HALF, NORTH], to: [EAST + HALF, NORTH] },
  { name: 'Core wall west', from: [0, HALF], to: [0, NORTH - HALF] },
  { name: 'Core wall east', from: [EAST, HALF], to: [EAST, NORTH - HALF], door: { along: 1.2, width: 1.2 } },
  { name: 'Stair wall', from: [SPINE, HALF], to: [SPINE, NORTH - HALF] },
  {
    name: 'Lift wall',
    from: [SPINE + HALF, LIFT_FRONT],
    to: [EAST - HALF, LIFT_FRONT],
    door: { along: 0.825, width: 1.1 },
  },
];

export function coreWalls(level: Level, options: OfficeOptions): Part[] {
  const corner = positionOf(coreCorner(options));
  const sill = level.number === 0 ? -level.top : 0;
  return WALLS.map(({ name, from, to, door }) =>
    wall({
      name: `${name}, ${level.label}`,
      storey: level.storey,
      from: add2(corner, from),
      to: add2(corner, to),
      bottom: level.top,
      top: level.ceiling,
      thickness: WALL_THICKNESS,
      openings: door ? [{ ...door, sill, height: 2.1 }] : [],
    }),
  );
}

/** The stair well and the lift shaft, cut to the faces of the walls. */
export function coreOpenings(options: OfficeOptions): Ring[] {
  const corner = positionOf(coreCorner(options));
  const stair = box([HALF, LANDING], [SPINE - HALF, NORTH - HALF]);
  const lift = box([SPINE + HALF, LIFT_FRONT + HALF], [EAST - HALF, NORTH - HALF]);
  return [stair, lift].map((ring) => ring.map((point) => add2(corner, point)));
}
