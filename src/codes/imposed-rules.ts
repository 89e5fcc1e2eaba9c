// What a run asks of the standard that gives its imposed loads.
import type { Computed } from '../model/calculation.js';
import type { UseCategory } from '../model/settings.js';
import type { Occupancy, OccupancyName } from './en1991/imposed/uses.js';

/** What a member carries. */
interface Carried {
  readonly category: UseCategory;
  /** Of an upright or its footing: the loaded storeys over it. */
  readonly storeys?: number;
  /** m² of floor, on all storeys; 0 where it is not known. */
  area(): number;
}

export interface ImposedRules {
  readonly occupancies: Readonly<Record<OccupancyName, Occupancy>>;
  /** The action that movable partitions belong to. */
  readonly partitions: 'imposed' | 'permanent';
  readonly reducible: readonly UseCategory[];
  reduction(carried: Carried): Computed | undefined;
  /** The least reduction of a load that may be accompanying another at its full factor. */
  readonly leastAccompanying: number;
}
