import { coreWalls } from './office/core.js';
import { floorSlab, terraceSlab } from './office/floors.js';
import { foundations } from './office/foundations.js';
import { beams, columns } from './office/frame.js';
import { count, levelOf, type OfficeOptions } from './office/layout.js';
import { pergola } from './office/pergola.js';
import type { Part } from './parts.js';

/**
 * An in-situ concrete office with flat slabs, edge beams and a central core. It is sized for its own weight,
 * 1.5 kN/m² of finishes and 3 kN/m² imposed on every floor, on ground that allows 200 kPa.
 */
export function officeBuilding(given: Partial<OfficeOptions> = {}): Part[] {
  const { baysX = 5, baysY = 3, storeys = 4, weakMembers = true } = given;
  requireWhole({ baysX, baysY }, 3);
  requireWhole({ storeys }, 1);
  const options = { baysX, baysY, storeys, weakMembers };
  const storeyParts = count(storeys).flatMap((number) => {
    const [level, above] = [levelOf(number, options), levelOf(number + 1, options)];
    return [
      ...columns(level, options),
      ...coreWalls(level, options),
      ...beams(above, options),
      floorSlab(above, options),
    ];
  });
  const terrace = terraceSlab(levelOf(Math.min(2, storeys), options), options);
  return [...foundations(options), ...storeyParts, terrace, ...pergola(options)];
}

function requireWhole(values: Readonly<Record<string, number>>, least: number): void {
  for (const [name, value] of Object.entries(values)) {
    if (!Number.isInteger(value) || value < least) {
      throw new RangeError(`${name} must be a whole number of at least ${least}, not ${value}`);
    }
  }
}
