// The drawings, as files in a folder of their own. Their names follow the storeys, so a later run does not replace them all.

import { readdirSync, readFileSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Advance } from '../src/model/progress.js';
import type { Results } from '../src/model/results.js';
import type { Scene } from '../src/model/scene.js';
import { DRAWING_STAMP, dxfOf, svgOf } from '../src/reports/drawings/formats.js';
import { drawingSheets } from '../src/reports/drawings/sheets.js';
import { orElse } from './stale-outputs.js';

export const DRAWINGS = 'drawings';

/** By their paths from the output folder. */
export function drawingFiles(results: Results, scene: Scene, advance?: Advance): (readonly [string, Uint8Array])[] {
  const files: (readonly [string, Uint8Array])[] = [];
  for (const sheet of drawingSheets(results, scene)) {
    advance?.(`Drawing sheet ${files.length / 2 + 1}`);
    files.push(
      [join(DRAWINGS, `${sheet.name}.svg`), Buffer.from(svgOf(sheet))],
      [join(DRAWINGS, `${sheet.name}.dxf`), Buffer.from(dxfOf(sheet))],
    );
  }
  return files;
}

const SHEET = /^\d{2,}-(?:[a-z0-9]+-)*(?:footings|columns|walls|beams|slabs)-\d+\.(?:svg|dxf)$/;

/** Only those that still bear our stamp under a name that a run gives. */
export function staleDrawings(out: string, written: readonly string[]): string[] {
  const isOurs = (name: string): boolean => readFileSync(join(out, name)).subarray(0, 400).includes(DRAWING_STAMP);
  return orElse(() => readdirSync(join(out, DRAWINGS)), [])
    .filter((name) => SHEET.test(name))
    .map((name) => join(DRAWINGS, name))
    .filter((name) => !written.includes(name) && orElse(() => isOurs(name), false));
}

export const removeDrawingsIfEmpty = (out: string): void => orElse(() => rmdirSync(join(out, DRAWINGS)), undefined);
