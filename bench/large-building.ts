// Writes a concrete frame of any size: the example's office, with a beam along every grid line.
// Usage: npx tsx bench/large-building.ts FOLDER STOREYS BAYS_X BAYS_Y [MESH_MM]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { coreWalls } from '../examples/generator/office/core.js';
import { floorSlab } from '../examples/generator/office/floors.js';
import { foundations } from '../examples/generator/office/foundations.js';
import { beams, columns, gridSpans } from '../examples/generator/office/frame.js';
import { count, levelOf } from '../examples/generator/office/layout.js';
import { writeIfc } from '../examples/generator/write-ifc.js';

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

export function writeLargeBuilding(folder: string, size: BuildingSize): WrittenBuilding {
  const { storeys, baysX, baysY, meshSize = MESH_SIZE } = size;
  const options = { storeys, baysX, baysY, weakMembers: false };
  const parts = [
    ...foundations(options),
    ...count(storeys).flatMap((number) => {
      const [level, above] = [levelOf(number, options), levelOf(number + 1, options)];
      return [
        ...columns(level, options),
        ...coreWalls(level, options),
        ...beams(above, options, gridSpans(options)),
        floorSlab(above, options),
      ];
    }),
  ];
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
