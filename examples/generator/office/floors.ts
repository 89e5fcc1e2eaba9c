import type { Ring } from '../../../src/geometry/polygon.js';
import type { Vec2 } from '../../../src/geometry/vector.js';
import { box, type Part, slab } from '../parts.js';
import { coreOpenings } from './core.js';
import { BAY, columnSide, type Level, type OfficeOptions, positionOf, SLAB_THICKNESS } from './layout.js';

const BALCONY_REACH = 1.5;
/** Keeps a balcony or terrace clear of the columns at each end of its bay. */
const INSET = 0.8;

const SOUND_TERRACE = { reach: 1.8, thickness: SLAB_THICKNESS };
/** Reaches 35 times its effective depth; EN 1992-1-1 Table 7.4N allows a cantilever 6 to 8. */
const THIN_TERRACE = { reach: 3, thickness: 0.12 };

function balcony(south: number): Vec2[] {
  const [left, right] = [BAY[0] + INSET, 2 * BAY[0] - INSET];
  return [
    [left, south],
    [left, south - BALCONY_REACH],
    [right, south - BALCONY_REACH],
    [right, south],
  ];
}

/** In the middle of a panel, away from the columns' punching perimeters. */
function serviceOpening({ baysX, baysY }: OfficeOptions): Ring {
  const [x, y] = positionOf([baysX - 0.5, baysY - 0.5]);
  return box([x - 0.6, y - 0.4], [x + 0.6, y + 0.4]);
}

/** Flush with the outer faces of the columns. The roof closes the core and has no balcony. */
export function floorSlab(level: Level, options: OfficeOptions): Part {
  const overhang = columnSide(options) / 2;
  const [east, north] = positionOf([options.baysX, options.baysY]);
  const [southWest, ...corners] = box([-overhang, -overhang], [east + overhang, north + overhang]);
  const roof = level.number === options.storeys;
  return slab({
    name: `Slab, ${level.label}`,
    storey: level.storey,
    subclass: roof ? 'ROOF' : 'FLOOR',
    outline: [southWest, ...(roof ? [] : balcony(-overhang)), ...corners],
    top: level.top,
    thickness: SLAB_THICKNESS,
    openings: [serviceOpening(options), ...(roof ? [] : coreOpenings(options))],
  });
}

/** A cantilever from the east edge, drawn as an element of its own. */
export function terraceSlab(level: Level, options: OfficeOptions): Part {
  const { reach, thickness } = options.weakMembers ? THIN_TERRACE : SOUND_TERRACE;
  const edge = options.baysX * BAY[0] + columnSide(options) / 2;
  return slab({
    name: `Terrace slab, ${level.label}`,
    storey: level.storey,
    outline: box([edge, BAY[1] + INSET], [edge + reach, 2 * BAY[1] - INSET]),
    top: level.top,
    thickness,
  });
}
