import { difference, intersection, type Region, regionArea, union } from '../../../geometry/clipping.js';
import { type Interval, lengthOf } from '../../../geometry/intervals.js';
import { layersThrough, sliceAt } from '../../../geometry/slicing.js';
import { type Surface, surfaceExtents } from '../../../geometry/solid.js';

/** A part of a plate's thickness. */
export interface Band {
  readonly through: Interval;
  /** The cut through its middle. */
  readonly region: Region;
  /** Where it is solid from one face to the other. */
  readonly full: Region;
  readonly area: number;
}

/** From the lowest z of the surface to the highest. A sloping face is followed in steps of at most `1 / parts`. */
export function bandsOf(local: Surface, parts: number): Band[] {
  return layersThrough([local], surfaceExtents(local)[2], parts).map(({ level, depth, sloping }) => {
    const region = sliceAt(local, level);
    const full = sloping
      ? intersection(sliceAt(local, level - 0.49 * depth), sliceAt(local, level + 0.49 * depth))
      : region;
    return { through: [level - depth / 2, level + depth / 2], region, full, area: regionArea(region) };
  });
}

/** The volume of the bands, or of their part over a region. */
export const volumeOver = (bands: readonly Band[], region?: Region): number =>
  bands.reduce(
    (sum, band) => sum + lengthOf(band.through) * (region ? regionArea(intersection(band.region, region)) : band.area),
    0,
  );

/** Joins the thinnest neighbours until there are no more than `most`. A joined band is full only where both were. */
export function coarsened(bands: readonly Band[], most: number): Band[] {
  const left = [...bands];
  while (left.length > most) {
    const depths = left.slice(1).map((band, i) => band.through[1] - left[i].through[0]);
    const i = depths.indexOf(Math.min(...depths));
    const [low, high] = [left[i], left[i + 1]];
    const region = union([...low.region, ...high.region]);
    const full = intersection(low.full, high.full);
    left.splice(i, 2, { through: [low.through[0], high.through[1]], region, full, area: regionArea(region) });
  }
  return left;
}

/**
 * Where a mesh lacks the sides of an opening, a cut fills the opening in; where it lacks all its sides, there is no cut.
 * Its faces show the true outline, `plan`.
 */
export function within(plan: Region, bands: readonly Band[]): Band[] {
  if (bands.length === 1 && bands[0].area < 0.5 * regionArea(plan) && bands[0].full === bands[0].region)
    return [{ ...bands[0], region: plan, full: plan, area: regionArea(plan) }];
  return bands.map((band) => {
    if (regionArea(difference(band.region, plan)) < 0.01) return band;
    const region = intersection(band.region, plan);
    return { ...band, region, full: intersection(band.full, plan), area: regionArea(region) };
  });
}
