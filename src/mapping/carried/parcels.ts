import { toGlobal } from '../../geometry/frame.js';
import { divisions, lengthOf, middleOf, partsOf } from '../../geometry/intervals.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Measures } from '../roles/measure.js';
import { cellsOf } from '../roles/probe.js';

/** A part of an element's weight. */
export interface Parcel {
  readonly at: Vec3;
  /** Nothing that is higher than this can be under it. */
  readonly ceiling: number;
  /** kg. */
  readonly mass: number;
  readonly floorArea: number;
}

/** m. */
export const PARCEL_SIZE = 0.25;
const MOST_CELLS = 1500;
/** m. A wall through several storeys gives each floor the part above it. */
const TALLEST_PARCEL = 1;
const MOST_LEVELS = 300;

/** Anything this short weighs as a point. */
export const isSmall = ({ length }: Measures): boolean => length < 0.6;

/** Cuts a solid into parcels on a grid that follows its own sides, so that turning the building changes none. */
export function parcelsOf(body: Measures, mass: number, isFloor: boolean): Parcel[] {
  const { cells, area } = isSmall(body) ? { cells: [], area: 0 } : cellsOf(body, PARCEL_SIZE, MOST_CELLS);
  const parcels = cells.flatMap(({ foot, top, spans }): Parcel[] => {
    if (isFloor) {
      const depth = spans.reduce((sum, span) => sum + lengthOf(span), 0);
      return [{ at: foot, ceiling: Math.max(top - 0.01, foot[2] + 0.002), mass: depth, floorArea: area }];
    }
    return spans.flatMap((span) => {
      const levels = divisions(span, Math.min(partsOf(lengthOf(span), TALLEST_PARCEL), MOST_LEVELS));
      return levels.slice(1).map((level, i) => {
        const middle = (levels[i] + level) / 2;
        return { at: [foot[0], foot[1], middle], ceiling: middle, mass: level - levels[i], floorArea: 0 };
      });
    });
  });
  const whole = parcels.reduce((sum, parcel) => sum + parcel.mass, 0);
  if (whole > 0) return parcels.map((parcel) => ({ ...parcel, mass: (mass * parcel.mass) / whole }));
  const [x, y, z] = body.box.extents.map(middleOf);
  const at = toGlobal(body.box.frame, [x, y, z]);
  return [{ at, ceiling: at[2], mass, floorArea: isFloor ? body.planArea : 0 }];
}
