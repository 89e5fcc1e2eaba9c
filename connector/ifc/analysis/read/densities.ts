import { unitSize } from '../../read/units.js';
import type { StepFile } from '../../step/file.js';
import { numberOf, textOf } from '../../step/values.js';
import type { Measures } from './measures.js';

/** kg/m³, by the material's name. */
export function readDensities(file: StepFile, { density }: Measures): Map<string | undefined, number> {
  const densities = new Map<string | undefined, number>();
  for (const { values } of file.ofType('IFCGENERALMATERIALPROPERTIES')) {
    const value = numberOf(values[3]);
    if (value) densities.set(textOf(file.get(values[0])?.values[0]), value * density);
  }
  for (const { values } of file.ofType('IFCMATERIALPROPERTIES')) {
    const property = file.getAll(values[2]).find((entry) => textOf(entry.values[0]) === 'MassDensity');
    const [value, unit] = [numberOf(property?.values[2]), file.get(property?.values[3])];
    if (value) densities.set(textOf(file.get(values[3])?.values[0]), value * (unit ? unitSize(file, unit) : density));
  }
  return densities;
}
