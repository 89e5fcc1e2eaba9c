// A free-standing frame over the entrance: two long girders, with rafters between them and no roof.
import { beam, column, type Part, rect } from '../parts.js';
import { pad } from './foundations.js';
import { BAY, count, FOUNDATION_TOP, type OfficeOptions } from './layout.js';

const SPAN = 15;
const TOP = 3.2;
const POST = 0.45;
const WIDTH = 0.25;
const RAFTERS = 10;
const RAFTER_DEPTH = 0.3;
const SOUND_DEPTH = 0.75;
/** A fiftieth of the span: it sags about 40 mm before it cracks or creeps, and the limit is 60 mm. */
const SHALLOW_DEPTH = 0.3;
const ROWS = { north: -4, south: -9 };

function portal(row: string, y: number, west: number, depth: number): Part[] {
  const posts = Object.entries({ west, east: west + SPAN }).flatMap(([end, x]) => [
    pad(`Pergola pad ${row}-${end}`, [x, y], 3, 0.6),
    column({
      name: `Pergola column ${row}-${end}`,
      at: [x, y],
      bottom: FOUNDATION_TOP,
      top: TOP,
      section: rect(POST, POST),
    }),
  ]);
  const girder = beam({
    name: `Pergola girder ${row}`,
    from: [west + POST / 2, y, TOP - depth / 2],
    to: [west + SPAN - POST / 2, y, TOP - depth / 2],
    section: rect(WIDTH, depth),
  });
  return [...posts, girder];
}

function rafter(index: number, west: number): Part {
  const x = west + ((index + 0.5) * SPAN) / RAFTERS;
  const z = TOP - RAFTER_DEPTH / 2;
  return beam({
    name: `Pergola rafter ${index + 1}`,
    from: [x, ROWS.south + WIDTH / 2, z],
    to: [x, ROWS.north - WIDTH / 2, z],
    section: rect(WIDTH, RAFTER_DEPTH),
  });
}

export function pergola({ baysX, weakMembers }: OfficeOptions): Part[] {
  const west = (baysX * BAY[0] - SPAN) / 2;
  const depth = weakMembers ? SHALLOW_DEPTH : SOUND_DEPTH;
  return [
    ...Object.entries(ROWS).flatMap(([row, y]) => portal(row, y, west, depth)),
    ...count(RAFTERS).map((index) => rafter(index, west)),
  ];
}
