// Columns run from floor to ceiling, and beams hang under the slab from face to face, so no two solids overlap.
import { addScaled2, subtract2, unit2 } from '../../../src/geometry/vector.js';
import { beam, column, type Part, rect } from '../parts.js';
import {
  columnPoints,
  columnSide,
  coreCorner,
  count,
  DOWNSTAND,
  type GridPoint,
  gridName,
  isCoreCorner,
  type Level,
  levelOf,
  type OfficeOptions,
  positionOf,
  SLAB_THICKNESS,
  WALL_THICKNESS,
} from './layout.js';

/** In four storeys it gets over 1,100 kN, and its concrete squashes at 800 kN before any buckling. */
const SLENDER_SIDE = 0.2;

/** An edge column that no inner beam reaches. */
const slenderPoint = ({ baysX }: OfficeOptions): GridPoint => (baysX > 3 ? [baysX - 1, 0] : [0, 1]);

function sideAt(point: GridPoint, level: Level, options: OfficeOptions): number {
  const slender = options.weakMembers && level.number === 0 && gridName(point) === gridName(slenderPoint(options));
  return slender ? SLENDER_SIDE : columnSide(options);
}

export function columns(level: Level, options: OfficeOptions): Part[] {
  return columnPoints(options).map((point) => {
    const side = sideAt(point, level, options);
    return column({
      name: `Column ${gridName(point)}, ${level.label}`,
      storey: level.storey,
      at: positionOf(point),
      bottom: level.top,
      top: level.ceiling,
      section: rect(side, side),
    });
  });
}

type Span = readonly [GridPoint, GridPoint];

const eastFrom = (i: number, j: number): Span => [
  [i, j],
  [i + 1, j],
];
const northFrom = (i: number, j: number): Span => [
  [i, j],
  [i, j + 1],
];

/** Round the edge, and out from the core's corners, where a bare slab would punch. */
function spans(options: OfficeOptions): Span[] {
  const { baysX, baysY } = options;
  const [west, south] = coreCorner(options);
  return [
    ...[0, baysY].flatMap((j) => count(baysX).map((i) => eastFrom(i, j))),
    ...[0, baysX].flatMap((i) => count(baysY).map((j) => northFrom(i, j))),
    ...[west, west + 1].flatMap((i) => [northFrom(i, south - 1), northFrom(i, south + 1)]),
  ];
}

export function beams(level: Level, options: OfficeOptions): Part[] {
  const below = levelOf(level.number - 1, options);
  const z = level.top - SLAB_THICKNESS - DOWNSTAND[1] / 2;
  const toFace = (point: GridPoint): number =>
    (isCoreCorner(point, options) ? WALL_THICKNESS : sideAt(point, below, options)) / 2;
  return spans(options).map(([start, end]) => {
    const along = unit2(subtract2(end, start));
    return beam({
      name: `Beam ${gridName(start)}-${gridName(end)}, ${level.label}`,
      storey: level.storey,
      from: [...addScaled2(positionOf(start), along, toFace(start)), z],
      to: [...addScaled2(positionOf(end), along, -toFace(end)), z],
      section: rect(...DOWNSTAND),
    });
  });
}
