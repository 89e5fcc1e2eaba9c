import type { Storey } from '../../../src/model/building.js';
import type { Entity, StepFile } from '../step/file.js';
import { numberOf, textOf } from '../step/values.js';
import type { Geometry } from './geometry.js';

export const storeyName = ({ values }: Entity): string => textOf(values[2]) ?? textOf(values[7]) ?? 'Unnamed storey';

/**
 * From the lowest up. A storey's placement is in the same coordinates as the solids, while its Elevation is measured
 * from the building's datum. Elevations count only where the exporter placed every storey at one height.
 */
export function readStoreys(file: StepFile, { levels, origin }: Geometry, metre: number): Storey[] {
  const placedApart = new Set(levels.values()).size > 1;
  const entities = file.ofType('IFCBUILDINGSTOREY');
  const storeys = entities.map((storey): Storey => {
    const name = storeyName(storey);
    const level = levels.get(storey);
    const stated = numberOf(storey.values[9]);
    const placed = placedApart || entities.length === 1;
    if (level !== undefined && placed) return { name, elevation: level - origin[2] };
    return stated === undefined ? { name } : { name, elevation: (level ?? 0) + stated * metre - origin[2] };
  });
  return storeys.sort((a, b) => (a.elevation ?? Number.MAX_VALUE) - (b.elevation ?? Number.MAX_VALUE));
}
