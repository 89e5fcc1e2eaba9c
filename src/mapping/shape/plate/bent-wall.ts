import { intersection, largestOf, regionArea } from '../../../geometry/clipping.js';
import { type Frame, inPlane } from '../../../geometry/frame.js';
import { extentOf, type Interval, lengthOf, middleOf } from '../../../geometry/intervals.js';
import { area, rectangle } from '../../../geometry/polygon.js';
import { silhouetteOf, sliceAt } from '../../../geometry/slicing.js';
import { inFrame, type Surface } from '../../../geometry/solid.js';
import { legsOf } from '../../../geometry/strip.js';
import { GLOBAL_AXES, subtract2, unit2, type Vec2, type Vec3 } from '../../../geometry/vector.js';
import { type Facet, fills } from './facets.js';
import { plateAxes, plateOf } from './placing.js';

/** A plumb wall that is curved or turns corners in plan, as a chain of plates. Empty for any other. */
export function bentWall(surface: Surface): Facet[] {
  const [origin] = surface[0];
  const plan = silhouetteOf(inFrame(surface, { origin, axes: GLOBAL_AXES }));
  const strip = largestOf(plan);
  const legs = (strip && area(strip) > 0.99 * regionArea(plan) && legsOf(strip)) || [];
  if (legs.length < 2) return [];
  const placed = ([x, y]: Vec2): Vec3 => [origin[0] + x, origin[1] + y, origin[2]];
  return legs.flatMap(({ from, to, width }) => {
    const [x, y] = unit2(subtract2(to, from));
    const cutting: Frame = { origin: placed(from), axes: plateAxes([-y, x, 0], true) };
    const local = inFrame(surface, cutting);
    const along = extentOf([0, inPlane(cutting, placed(to))[0]]);
    const through: Interval = [-width / 2, width / 2];
    const pieces = intersection(sliceAt(local, 0), [rectangle(lengthOf(along), 2000, [middleOf(along), 0])]);
    return pieces
      .filter((piece) => area(piece) > 0.01)
      .map((piece) => ({
        plate: { ...plateOf(piece, cutting, through, 0), volume: area(piece) * width },
        // A curved face leaves its chord by up to an eighth of the thickness.
        sound: fills(local, [piece], through, 0.15),
        even: true,
      }));
  });
}
