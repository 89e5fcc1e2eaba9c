import { intersection, largestOf, regionArea } from '../../../geometry/clipping.js';
import { type Frame, fromPlane, inPlane, planeAcross } from '../../../geometry/frame.js';
import type { Interval } from '../../../geometry/intervals.js';
import { area, convexHull } from '../../../geometry/polygon.js';
import { silhouetteOf, sliceAt } from '../../../geometry/slicing.js';
import { inFrame, type Surface } from '../../../geometry/solid.js';
import { legsOf } from '../../../geometry/strip.js';
import { addScaled, cross, subtract, unit, type Vec3 } from '../../../geometry/vector.js';
import { type Facet, fills } from './facets.js';
import { canFace, edgeAngle, plateAxes, plateOf } from './placing.js';

/** m. Beyond any edge of a plate. */
const FAR = 1000;

/** A wall or a vault that curves or turns corners about one axis, as a chain of plates. Empty for any other solid. */
export function bentPlate(surface: Surface, axis: Vec3, upright: boolean): Facet[] {
  const view = planeAcross(surface[0][0], axis);
  const end = silhouetteOf(inFrame(surface, view));
  const strip = largestOf(end);
  const legs = (strip && area(strip) > 0.99 * regionArea(end) && legsOf(strip)) || [];
  return legs.flatMap(({ width, ...leg }) => {
    const [from, to] = [fromPlane(view, leg.from), fromPlane(view, leg.to)];
    const normal = unit(cross(subtract(to, from), axis));
    if (!canFace(normal, upright)) return [];
    const cutting: Frame = { origin: from, axes: plateAxes(normal, upright) };
    const local = inFrame(surface, cutting);
    const corners = [from, to].flatMap((at) => [-FAR, FAR].map((by) => inPlane(cutting, addScaled(at, axis, by))));
    const through: Interval = [-width / 2, width / 2];
    return intersection(sliceAt(local, 0), [{ outline: convexHull(corners), holes: [] }])
      .filter((piece) => area(piece) > 0.01)
      .map((piece) => ({
        plate: { ...plateOf(piece, cutting, through, upright ? 0 : edgeAngle([piece])), volume: area(piece) * width },
        // A curved face leaves its chord by up to an eighth of the thickness.
        sound: fills(local, [piece], through, 0.15),
        even: true,
      }));
  });
}
