// Divides a flat solid into zones of one thickness: drop panels, steps, recesses, the stages of a taper.
import {
  closeGaps,
  difference,
  grow,
  intersection,
  type Region,
  regionArea,
  union,
  wideParts,
} from '../../../geometry/clipping.js';
import { extentOf, type Interval, lengthOf, overlap } from '../../../geometry/intervals.js';
import { area, type Polygon } from '../../../geometry/polygon.js';
import { clamp } from '../../../geometry/vector.js';
import type { Band } from './bands.js';

interface Zone {
  readonly region: Region;
  readonly through: Interval;
  /** What other members may touch, where that is more than `through`. */
  readonly faces?: Interval;
}

interface Zoning {
  readonly zones: readonly Zone[];
  readonly misfit?: string;
}

/** m. A rebate or a bevel along an edge is where another member fits in, up to this width or the plate's thickness. */
const WIDEST_REBATE = 0.36;
/** m². A smaller recess is like a hole for a pipe. */
const SMALLEST_RECESS = 0.1;
/** A plate is checked at its least thickness throughout when that is this share of the usual one. */
const LEAST_SHARE = 0.66;
/** In depths: the size up to which a slab is a block, such as a footing. */
export const BLOCK = 6;
const SAME_THICKNESS = 0.955;

const thicknessOf = (zone: Zone): number => lengthOf(zone.through);
const sizeOf = (zone: Zone): number => regionArea(zone.region) * thicknessOf(zone);
const rebateOf = (main: Zone): number => clamp(1.02 * thicknessOf(main), WIDEST_REBATE, 0.62);

export function zonesOf(bands: readonly Band[], outline: Region, upright: boolean): Zoning {
  const depth = extentOf(bands.flatMap((band) => band.through));
  const runs = bands.length > 1 ? distinct(runsOf(bands)) : [];
  if (runs.length === 0) return { zones: [{ region: outline, through: depth }] };
  const main = runs.reduce((a, b) => (sizeOf(b) > sizeOf(a) * (1 + 1e-4) ? b : a));
  const interior = grow(outline, -rebateOf(main));
  const covers = (run: Zone, region: Region): boolean => regionArea(difference(region, run.region)) < SMALLEST_RECESS;
  const least = runs.find((run) => overlap(run.through, main.through) > 0 && covers(run, interior));
  const throughout = ({ through }: Zone, faces: Interval): Zoning => ({ zones: [{ region: outline, through, faces }] });

  if (!upright && hasPocket(bands, outline, depth)) {
    const floor = runs.find((run) => regionArea(run.region) > 0.99 * regionArea(outline));
    if (floor) return throughout(floor, depth);
  }
  const zones = claimed(runs, main, upright);
  const isRecessed = least !== undefined && thicknessOf(least) < 0.9 * thicknessOf(main);
  const leastWillDo = isRecessed && thicknessOf(least) >= LEAST_SHARE * thicknessOf(main);
  if (upright && leastWillDo) return throughout(least, main.through);

  const rest = difference(outline, union(zones.flatMap((zone) => zone.region)));
  const inside = intersection(rest, interior).filter((piece) => area(piece) >= SMALLEST_RECESS);
  const thinnest = Math.min(...zones.map(thicknessOf));
  const isChased = inside.some(
    (piece) => !runs.some((run) => thicknessOf(run) >= 0.9 * thinnest && covers(run, [piece])),
  );
  if (isChased && leastWillDo && zones.length === 1) return throughout(least, main.through);
  const misfit = isChased ? 'A deep groove or chase crosses it, so it cannot be checked as a plain plate.' : undefined;
  return { zones: zones.length === 1 ? [{ ...zones[0], region: outline }] : withRest(zones, rest), misfit };
}

/** For each stretch of the thickness, where the solid fills all of it. The thickest come first. */
function runsOf(bands: readonly Band[]): Zone[] {
  const runs: Zone[] = [];
  bands.forEach((first, i) => {
    let region = first.full;
    for (let j = i; j < bands.length && region.length > 0; j++) {
      const longer = j + 1 < bands.length ? intersection(region, bands[j + 1].full) : [];
      const run: Zone = { region, through: [first.through[0], bands[j].through[1]] };
      const size = regionArea(region);
      const goesOn = (other: Region): boolean => regionArea(other) > size - 1e-3;
      if (!goesOn(longer) && (i === 0 || !goesOn(intersection(region, bands[i - 1].full)))) runs.push(run);
      region = longer;
    }
  });
  return runs.sort((a, b) => Math.round(1e4 * (thicknessOf(b) - thicknessOf(a))) || sizeOf(b) - sizeOf(a));
}

/** A run that is hardly thicker than a wider one adds nothing to it. */
function distinct(runs: readonly Zone[]): Zone[] {
  const kept: Zone[] = [];
  for (const run of runs.toReversed()) {
    const standsFor = (thinner: Zone): boolean =>
      overlap(thinner.through, run.through) > SAME_THICKNESS * thicknessOf(run) &&
      regionArea(difference(run.region, thinner.region)) < 1e-3;
    if (!kept.some(standsFor)) kept.unshift(run);
  }
  return kept;
}

/** A column stands in a pocket, on the concrete under it. */
function hasPocket(bands: readonly Band[], outline: Region, depth: Interval): boolean {
  if (Math.sqrt(regionArea(outline)) > BLOCK * lengthOf(depth)) return false;
  const { region } = bands[bands.length - 1];
  const holes = region
    .flatMap((piece) => piece.holes)
    .map((hole): Polygon => ({ outline: hole.toReversed(), holes: [] }));
  return intersection(holes, outline).some((pocket) => area(pocket) > 0.04);
}

/** Thickest first, each run takes what is wide enough to be a plate. What it leaves goes to a thinner one: the safe side. */
function claimed(runs: readonly Zone[], main: Zone, upright: boolean): Zone[] {
  const zones: Zone[] = [];
  let taken: Region = [];
  for (const run of runs) {
    const ratio = thicknessOf(run) / thicknessOf(main);
    const isSlightBoss = ratio > 1.001 && ratio < 1.12 && regionArea(run.region) < 0.5 * regionArea(main.region);
    if (isSlightBoss || ratio < 0.2) continue;
    // A downstand, or the riser between two levels, is narrow but carries load.
    const isDownstand = ratio > 1.4 && !upright;
    const edge = upright ? rebateOf(main) : WIDEST_REBATE;
    const narrowest = isDownstand ? Math.max(0.09, 0.24 * thicknessOf(run)) : edge;
    const free = difference(run.region, taken);
    const region =
      run === main
        ? wideParts(free, taken.length > 0 ? 0.05 : 0.002)
        : wideParts(free, narrowest).filter((piece) => area(piece) >= SMALLEST_RECESS);
    if (region.length === 0) continue;
    zones.push({ ...run, region });
    taken = union([...taken, ...region]);
  }
  return zones.length > 0 ? zones : [main];
}

/** Gives each rebate and sliver to the zone that it borders most. */
function withRest(zones: readonly Zone[], rest: Region): Zone[] {
  const owners = rest.map((piece) => {
    const near = grow([piece], 0.01);
    const borders = zones.map((zone) => regionArea(intersection(near, zone.region)));
    return borders.findIndex((border) => border > 0.99 * Math.max(...borders));
  });
  return zones.map((zone, i) => ({
    ...zone,
    region: closeGaps([...zone.region, ...rest.filter((_, k) => owners[k] === i)], 0.002),
  }));
}
