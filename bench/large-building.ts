// Writes a concrete frame of any size: on the example's grid, a beam along every line, a slab in every bay, and a raft.
// Usage: npx tsx bench/large-building.ts FOLDER STOREYS BAYS_X BAYS_Y [MESH_MM]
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
  positionOf,
} from '../examples/generator/office/layout.js';
import { beam, box, column, type Part, rect, slab } from '../examples/generator/parts.js';
import { writeIfc } from '../examples/generator/write-ifc.js';
import { add2, type Vec2 } from '../src/geometry/vector.js';

export interface BuildingSize {
  readonly storeys: number;
  /** At least 3 each. */
  readonly baysX: number;
  readonly baysY: number;
  /** mm. */
  readonly meshSize?: number;
}

export interface WrittenBuilding {
  /** Paths, for `loadpath check MODEL --settings SETTINGS`. */
  readonly model: string;
  readonly settings: string;
  readonly elements: number;
}

/** The coarsest that the settings allow. Even so, 20,000 elements have over a million degrees of freedom. */
const MESH_SIZE = 3000;

/** m. */
const [BEAM_WIDTH, BEAM_DEPTH, SLAB_THICKNESS, RAFT_MARGIN] = [0.4, 0.7, 0.22, 2];

const gridPoints = (alongX: number, alongY: number): GridPoint[] =>
  count(alongX).flatMap((i) => count(alongY).map((j): GridPoint => [i, j]));

/** Between the faces of its beams, and notched round its columns. */
function panelOutline(corner: Vec2, side: number): Vec2[] {
  const [near, far] = [BEAM_WIDTH / 2, side / 2];
  const notch: Vec2[] = [
    [near, far],
    [far, far],
    [far, near],
  ];
  const south = [...notch, ...notch.toReversed().map(([x, y]): Vec2 => [BAY[0] - x, y])];
  return [...south, ...south.map(([x, y]): Vec2 => [BAY[0] - x, BAY[1] - y])].map((point) => add2(corner, point));
}

/** The columns of one storey, and the floor over it. */
function storeyParts(number: number, options: OfficeOptions): Part[] {
  const { baysX, baysY } = options;
  const [level, { label, storey, top }] = [levelOf(number, options), levelOf(number + 1, options)];
  const side = Math.max(0.6, columnSide(options));
  const beamFrom = (start: GridPoint, [east, north]: GridPoint): Part => {
    const end: GridPoint = [start[0] + east, start[1] + north];
    const face = (point: GridPoint, way: number) => add2(positionOf(point), [way * east, way * north]);
    return beam({
      name: `Beam ${gridName(start)}-${gridName(end)}, ${label}`,
      storey,
      from: [...face(start, side / 2), top - BEAM_DEPTH / 2],
      to: [...face(end, -side / 2), top - BEAM_DEPTH / 2],
      section: rect(BEAM_WIDTH, BEAM_DEPTH),
    });
  };
  return [
    ...gridPoints(baysX + 1, baysY + 1).map((point) =>
      column({
        name: `Column ${gridName(point)}, ${level.label}`,
        storey: level.storey,
        at: positionOf(point),
        bottom: level.top,
        top,
        section: rect(side, side),
      }),
    ),
    ...gridPoints(baysX, baysY + 1).map((point) => beamFrom(point, [1, 0])),
    ...gridPoints(baysX + 1, baysY).map((point) => beamFrom(point, [0, 1])),
    ...gridPoints(baysX, baysY).map((point) =>
      slab({
        name: `Slab ${gridName(point)}, ${label}`,
        storey,
        outline: panelOutline(positionOf(point), side),
        top,
        thickness: SLAB_THICKNESS,
      }),
    ),
  ];
}

const raft = ({ storeys, baysX, baysY }: OfficeOptions): Part =>
  slab({
    name: 'Raft',
    storey: 'Foundations',
    subclass: 'BASESLAB',
    outline: box([-RAFT_MARGIN, -RAFT_MARGIN], add2(positionOf([baysX, baysY]), [RAFT_MARGIN, RAFT_MARGIN])),
    top: FOUNDATION_TOP,
    thickness: 0.6 + 0.05 * storeys,
  });

export function writeLargeBuilding(folder: string, size: BuildingSize): WrittenBuilding {
  const { storeys, baysX, baysY, meshSize = MESH_SIZE } = size;
  const options = { storeys, baysX, baysY, weakMembers: false };
  const parts = [raft(options), ...count(storeys).flatMap((number) => storeyParts(number, options))];
  const stem = join(folder, `frame-${storeys}-storeys-${baysX}x${baysY}`);
  const [model, settings] = [`${stem}.ifc`, `${stem}.yaml`];
  mkdirSync(folder, { recursive: true });
  writeFileSync(model, writeIfc(parts));
  writeFileSync(settings, `analysis:\n  meshSize: ${meshSize}\n`);
  return { model, settings, elements: parts.length };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, ...figures] = process.argv.slice(2);
  const [storeys, baysX, baysY, meshSize] = figures.map(Number);
  if (figures.length >= 3 && [storeys, baysX - 2, baysY - 2].every((whole) => Number.isInteger(whole) && whole > 0)) {
    console.log(writeLargeBuilding(folder, { storeys, baysX, baysY, meshSize }));
  } else {
    console.error('Give a folder, the storeys, and the bays each way: 3 or more.');
    process.exitCode = 2;
  }
}
