import type { Georeference } from '../../../src/model/building.js';
import type { StepFile } from '../step/file.js';
import { numberOf } from '../step/values.js';
import { unitSize } from './units.js';

/** `metre` is the file's length unit in metres. Exporters write a conversion of zeros where there is none. */
export function readGeoreference(file: StepFile, metre: number): Georeference | undefined {
  const conversion = file.ofType('IFCMAPCONVERSION', 'IFCMAPCONVERSIONSCALED').at(0);
  if (!conversion) return undefined;
  const [east = 0, north = 0, height = 0, cosine = 1, sine = 0] = conversion.values.slice(2, 7).map(numberOf);
  if (east === 0 && north === 0 && height === 0 && sine === 0) return undefined;
  const mapUnit = file.get(file.get(conversion.values[1])?.values[6]);
  const size = (mapUnit && unitSize(file, mapUnit)) || metre;
  return { offset: [east * size, north * size, height * size], turn: Math.atan2(sine, cosine) };
}
