// The grooves, chamfers and pockets along the edges of a precast wall, which its bars keep clear of.

import { difference, grow, intersection, largestOf, type Region, wideParts } from '../../../geometry/clipping.js';
import { divisions } from '../../../geometry/intervals.js';
import { boundsOf, type Polygon } from '../../../geometry/polygon.js';
import { sliceAt } from '../../../geometry/slicing.js';
import { inFrame, surfaceOf } from '../../../geometry/solid.js';
import { subtract2 } from '../../../geometry/vector.js';
import { elementWithId } from '../../../model/lookups.js';
import type { MeshedPlate } from '../../../model/structure.js';
import type { Analysed } from '../../forces/analysed.js';

/** m: the deepest groove, and the largest pocket. A wall is checked as whole, so its bars cannot stay out of more. */
const [GROOVE, POCKET] = [0.06, 0.3];
/** m under each face, and the cuts between. */
const [SKIN, CUTS] = [0.005, 12];
/** m. Between two cuts, a round pocket is wider than at either. */
const BETWEEN_CUTS = 0.005;

/** The part of its outline that has the whole thickness, or all of it where that would leave out too much. */
export function fullThickness(
  { element, material, polygon, frame, thickness }: MeshedPlate,
  analysed: Analysed,
): Polygon {
  if (!material.precast) return polygon;
  const solids = elementWithId(analysed.structure, element)?.source.solids ?? [];
  const surface = inFrame(surfaceOf(solids), frame);
  const whole = largestOf(
    divisions([SKIN - thickness / 2, thickness / 2 - SKIN], CUTS).reduce<Region>(
      (left, level) => intersection(left, sliceAt(surface, level)),
      [polygon],
    ),
  );
  const isPocket = ({ outline }: Polygon): boolean => {
    const { min, max } = boundsOf(outline);
    return Math.max(...subtract2(max, min)) < POCKET;
  };
  const lost = whole ? difference([polygon], [whole]) : [];
  const recesses = wideParts(lost, 0.002);
  if (!whole || recesses.length === 0 || !wideParts(lost, GROOVE).every(isPocket)) return polygon;
  return largestOf(difference([whole], grow(recesses, BETWEEN_CUTS))) ?? whole;
}
