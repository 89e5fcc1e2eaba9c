// Snow that hangs over the eaves (EN 1991-1-3 6.3).
import { intersection, type Region, regionArea } from '../../../geometry/clipping.js';
import { nearestOnSegment } from '../../../geometry/polygon.js';
import { distance2, dot2, leftOf, lerp2, subtract2, unit2 } from '../../../geometry/vector.js';
import { facadesUnder } from '../envelope/skyline.js';
import { type Envelope, type Facade, fallOf, isPitched, type Roof } from '../envelope/types.js';
import { rectangleIn, spanAlong, without } from '../plan.js';

/** m. The line load is spread over a strip this wide, inside the edge. */
const STRIP = 0.2;
/** m. A parapet this near to an edge holds the snow back. */
const PARAPET_REACH = 0.77;

/** The edges that snow can creep over: the foot of a slope, and any edge of a flat roof, where there is no parapet. */
export function eavesOf({ roofs, projections, upstands, ground }: Envelope): Facade[] {
  const all = [...roofs, ...projections];
  return facadesUnder(all, all, ground).filter(({ from, to, above }) => {
    const [middle, inward] = [lerp2(from, to, 0.5), leftOf(unit2(subtract2(to, from)))];
    const isHeld = upstands.some(
      (wall) => wall.below === above && distance2(nearestOnSegment(wall.from, wall.to, middle), middle) < PARAPET_REACH,
    );
    return !isHeld && (!isPitched(above) || dot2(fallOf(above.plane), inward) < -0.5);
  });
}

/** The strips along a roof's eaves, each with its metres of eaves for each m² of its plan. */
export function stripsAlong(roof: Roof, eaves: readonly Facade[]): { region: Region; density: number }[] {
  const strips: { region: Region; density: number }[] = [];
  for (const { from, to } of eaves.filter(({ above }) => above === roof)) {
    const along = unit2(subtract2(to, from));
    const edge = dot2(from, leftOf(along));
    const whole = intersection(
      [roof.polygon],
      [rectangleIn(along, spanAlong([from, to], along), [edge, edge + STRIP])],
    );
    const region = without(
      whole,
      strips.flatMap((strip) => strip.region),
    );
    if (regionArea(region) > 1e-4) strips.push({ region, density: distance2(from, to) / regionArea(region) });
  }
  return strips;
}
