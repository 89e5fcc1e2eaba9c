// The overall force on a roof with open sides (EN 1991-1-4 7.3).
import { canopyCoefficient } from '../../../codes/en1991/wind/canopies.js';
import type { Sense } from '../../../codes/en1991/wind/coefficients.js';
import { FIXED_COEFFICIENTS } from '../../../codes/en1991/wind/force-coefficients.js';
import { type Region, regionArea } from '../../../geometry/clipping.js';
import { lengthOf, middleOf } from '../../../geometry/intervals.js';
import { area, centroid } from '../../../geometry/polygon.js';
import { dot2, leftOf, scale, subtract2 } from '../../../geometry/vector.js';
import { fallOf, heightsOf, isPitched, pitchOf, type Roof } from '../envelope/types.js';
import { spanAlong, within } from '../plan.js';
import { type Exposure, TOWARDS, type Variant, type WindZone } from './exposure.js';
import { rubbed } from './friction.js';

/** Degrees, negative where the roof is troughed. Undefined for a slope that has no opposite one. */
export function duopitchAngle(roof: Roof, canopy: readonly Roof[]): number | undefined {
  if (!isPitched(roof)) return undefined;
  const fall = fallOf(roof.plane);
  const opposite = canopy.filter((other) => isPitched(other) && dot2(fallOf(other.plane), fall) < -TOWARDS);
  const isUphill = ({ polygon }: Roof): boolean => dot2(subtract2(centroid(polygon), centroid(roof.polygon)), fall) < 0;
  return opposite.length === 0 ? undefined : (opposite.some(isUphill) ? 1 : -1) * pitchOf(roof.plane);
}

/** Tables 7.6 and 7.7 end at 30°, and at −20°. */
export const isBeyondTables = (canopy: readonly Roof[]): boolean =>
  canopy.some((roof) => pitchOf(roof.plane) > 30.5 || (duopitchAngle(roof, canopy) ?? 0) < -20.5);

/** A floor with the wind over and under it: friction on both faces, and its edge as a sharp-edged section (7.7). */
export function openFloorZone(floor: Roof, { wind, qp, cscd, envelope, panelOf, depthOf, site }: Exposure): WindZone {
  const edge = depthOf(floor) * lengthOf(spanAlong(floor.polygon.outline, leftOf(wind)));
  const drag = 2 * site.windFriction + (cscd * FIXED_COEFFICIENTS.sharpEdged * edge) / area(floor.polygon);
  const zone = { name: 'open floor, with friction', panel: panelOf(floor), region: [floor.polygon] };
  return () => ({ zone, direction: [...wind, 0], pressure: drag * qp(heightsOf(floor)[1] - envelope.ground) });
}

export function canopyZones(canopy: readonly Roof[], exposure: Exposure): WindZone[] {
  const { wind, qp, cscd, envelope, panelOf, site } = exposure;
  const peak = qp(Math.max(...canopy.map((roof) => heightsOf(roof)[1])) - envelope.ground);
  const corners = canopy.flatMap(({ polygon }) => polygon.outline);
  const middle = middleOf(spanAlong(corners, wind));
  const windwardOf = (roofs: readonly Roof[]): Region =>
    roofs.flatMap(({ polygon }) => within([polygon], wind, [-Infinity, middle]));
  // Two on a rectangle. The narrow end of any other plan must still take the whole force.
  const gathered = Math.max(2, regionArea(canopy.map(({ polygon }) => polygon)) / regionArea(windwardOf(canopy)));
  return canopy.flatMap((roof) => {
    const [panel, angle] = [panelOf(roof), duopitchAngle(roof, canopy)];
    const shape = angle === undefined ? 'monopitch' : 'duopitch';
    const table = { shape, pitch: angle ?? pitchOf(roof.plane) } as const;
    // What can be blocked can also stand empty, and a steep monopitch then lifts more.
    const overall = (sense: Sense): number =>
      cscd *
      peak *
      Math.min(
        ...[0, site.blockage].map((blockage) => canopyCoefficient('overall', { ...table, blockage }, sense).value),
      );
    const loaded = (name: string, region: Region, pressureOf: (variant: Variant) => number): WindZone[] => {
      const [zone, direction] = [{ name, panel, region }, scale(panel.outward, -1)];
      // Friction acts on both faces, from edge to edge (Figure 7.22).
      const drag = Math.abs(dot2([panel.outward[0], panel.outward[1]], wind)) < 0.1 ? 2 * site.windFriction * peak : 0;
      if (region.length === 0) return [];
      return [(variant) => rubbed({ zone, direction, pressure: pressureOf(variant) }, wind, drag)];
    };
    if (angle === undefined) {
      // Figure 7.16 puts the force a quarter of the way from the windward edge, so the windward half takes it all.
      return [
        ...loaded('canopy', windwardOf([roof]), (own) => gathered * overall(own.windward)),
        ...loaded('canopy, lee half', within([roof.polygon], wind, [middle, Infinity]), () => 0),
      ];
    }
    const facing = dot2(fallOf(roof.plane), wind);
    return loaded('canopy', [roof.polygon], ({ windward, leeward, lifts }) => {
      if (windward === leeward || Math.abs(facing) < TOWARDS) return overall(windward);
      // 7.3(6): one slope is loaded, and the other is not.
      const sense = facing < 0 ? windward : leeward;
      return (sense === 'suction') === lifts ? overall(sense) : 0;
    });
  });
}
