// Writes a concrete frame of any size: on a grid like the example's, a beam along every line, a slab in every bay, and a raft.
// Usage: npx tsx bench/large-building.ts FOLDER STOREYS BAYS_X BAYS_Y [BAY_MM [walls]]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  BAY,
  columnSide,
  count,
  FOUNDATION_TOP,
  type GridPoint,
  gridName,
  levelOf,
  type OfficeOptions,
  roundUp,
} from '../examples/generator/office/layout.js';
import { beam, box, column, type Part, rect, slab, wall } from '../examples/generator/parts.js';
import { writeIfc } from '../examples/generator/write-ifc.js';
import { add2, type Vec2 } from '../src/geometry/vector.js';

export interface BuildingSize {
  readonly storeys: number;
  /** At least 3 each. */
  readonly baysX: number;
  readonly baysY: number;
  /** mm, each way. The example's 6,000 by 6,400 when absent. */
  readonly bay?: number;
  /** Whether a light wall that carries nothing stands under every beam. */
  readonly hasWalls?: boolean;
}

export interface WrittenBuilding {
  /** Paths, for `loadpath check MODEL --settings SETTINGS`. */
  readonly model: string;
  readonly settings: string;
  readonly elements: number;
  /** Those of them that carry load. */
  readonly structural: number;
}

/** The coarsest that the settings allow. Even so, a structural element has about 80 degrees of freedom in any bay. */
const MESH_SIZE = 3000;

/** m. */
const [BEAM_WIDTH, BEAM_DEPTH, SLAB_THICKNESS, WALL_THICKNESS, RAFT_MARGIN] = [0.4, 0.7, 0.22, 0.1, 2];

interface Frame extends OfficeOptions {
  /** m. */
  readonly bay: Vec2;
  readonly hasWalls: boolean;
}

const positionOf = ([i, j]: GridPoint, bay: Vec2): Vec2 => [i * bay[0], j * bay[1]];

const gridPoints = (alongX: number, alongY: number): GridPoint[] =>
  count(alongX).flatMap((i) => count(alongY).map((j): GridPoint => [i, j]));

/** Between the faces of its beams, and notched round its columns. */
function panelOutline(corner: Vec2, bay: Vec2, side: number): Vec2[] {
  const [near, far] = [BEAM_WIDTH / 2, side / 2];
  const notch: Vec2[] = [
    [near, far],
    [far, far],
    [far, near],
  ];
  const south = [...notch, ...notch.toReversed().map(([x, y]): Vec2 => [bay[0] - x, y])];
  return [...south, ...south.map(([x, y]): Vec2 => [bay[0] - x, bay[1] - y])].map((point) => add2(corner, point));
}

/** The columns of one storey, and the floor over it. */
function storeyParts(number: number, options: Frame): Part[] {
  const { baysX, baysY, bay, hasWalls } = options;
  const [level, { label, storey, top }] = [levelOf(number, options), levelOf(number + 1, options)];
  // The example's columns, scaled to the floor that each carries.
  const side = Math.max(0.6, roundUp(columnSide(options) * Math.sqrt((bay[0] * bay[1]) / (BAY[0] * BAY[1])), 0.05));
  const beamFrom = (start: GridPoint, [east, north]: GridPoint): Part[] => {
    const end: GridPoint = [start[0] + east, start[1] + north];
    const face = (point: GridPoint, way: number) => add2(positionOf(point, bay), [way * east, way * north]);
    const [line, from, to] = [`${gridName(start)}-${gridName(end)}`, face(start, side / 2), face(end, -side / 2)];
    const over = beam({
      name: `Beam ${line}, ${label}`,
      storey,
      from: [...from, top - BEAM_DEPTH / 2],
      to: [...to, top - BEAM_DEPTH / 2],
      section: rect(BEAM_WIDTH, BEAM_DEPTH),
    });
    const under = wall({
      name: `Partition ${line}, ${level.label}`,
      storey: level.storey,
      material: 'Plasterboard',
      subclass: 'PARTITIONING',
      from,
      to,
      bottom: level.top,
      top: top - BEAM_DEPTH,
      thickness: WALL_THICKNESS,
    });
    return hasWalls ? [over, under] : [over];
  };
  return [
    ...gridPoints(baysX + 1, baysY + 1).map((point) =>
      column({
        name: `Column ${gridName(point)}, ${level.label}`,
        storey: level.storey,
        at: positionOf(point, bay),
        bottom: level.top,
        top,
        section: rect(side, side),
      }),
    ),
    ...gridPoints(baysX, baysY + 1).flatMap((point) => beamFrom(point, [1, 0])),
    ...gridPoints(baysX + 1, baysY).flatMap((point) => beamFrom(point, [0, 1])),
    ...gridPoints(baysX, baysY).map((point) =>
      slab({
        name: `Slab ${gridName(point)}, ${label}`,
        storey,
        outline: panelOutline(positionOf(point, bay), bay, side),
        top,
        thickness: SLAB_THICKNESS,
      }),
    ),
  ];
}

const raft = ({ storeys, baysX, baysY, bay }: Frame): Part =>
  slab({
    name: 'Raft',
    storey: 'Foundations',
    subclass: 'BASESLAB',
    outline: box([-RAFT_MARGIN, -RAFT_MARGIN], add2(positionOf([baysX, baysY], bay), [RAFT_MARGIN, RAFT_MARGIN])),
    top: FOUNDATION_TOP,
    thickness: 0.6 + 0.05 * storeys,
  });

export function writeLargeBuilding(folder: string, size: BuildingSize): WrittenBuilding {
  const { storeys, baysX, baysY, hasWalls = false } = size;
  const bay: Vec2 = size.bay ? [size.bay / 1000, size.bay / 1000] : BAY;
  const options = { storeys, baysX, baysY, bay, hasWalls, weakMembers: false };
  const parts = [raft(options), ...count(storeys).flatMap((number) => storeyParts(number, options))];
  const stem = join(folder, `frame-${storeys}-storeys-${baysX}x${baysY}`);
  const [model, settings] = [`${stem}.ifc`, `${stem}.yaml`];
  mkdirSync(folder, { recursive: true });
  writeFileSync(model, writeIfc(parts));
  writeFileSync(settings, `analysis:\n  meshSize: ${MESH_SIZE}\n`);
  return { model, settings, elements: parts.length, structural: parts.filter(({ kind }) => kind !== 'wall').length };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, ...figures] = process.argv.slice(2);
  const [storeys, baysX, baysY, bay] = figures.map(Number);
  if (figures.length >= 3 && [storeys, baysX - 2, baysY - 2].every((whole) => Number.isInteger(whole) && whole > 0)) {
    console.log(writeLargeBuilding(folder, { storeys, baysX, baysY, bay, hasWalls: figures[4] === 'walls' }));
  } else {
    console.error('Give a folder, the storeys, and the bays each way: 3 or more.');
    process.exitCode = 2;
  }
}
