// The zones of a hipped roof (EN 1991-1-4 Figure 7.9).
import type { PitchedZone } from '../../../codes/en1991/wind/pitched-roofs.js';
import type { Region } from '../../../geometry/clipping.js';
import { extentOf, lengthOf } from '../../../geometry/intervals.js';
import { dot2, leftOf, subtract2, unit2, type Vec2 } from '../../../geometry/vector.js';
import type { Block } from '../envelope/blocks.js';
import { fallOf, heightAt, heightsOf, isPitched, type Roof } from '../envelope/types.js';
import { within, without } from '../plan.js';
import { type Bulk, TOWARDS } from './exposure.js';

/** The slopes of a hipped roof, by the way that each falls. */
export type Hips = Readonly<Record<'windward' | 'leeward' | 'left' | 'right', Roof>>;

/** m: how far the eaves may differ in height, and a corner stand out of the other slopes' planes. */
const SLACK = 0.63;

/** Undefined unless four slopes rise from level eaves, one of them facing the wind. */
export function hipsOf({ roofs }: Block, wind: Vec2): Hips | undefined {
  if (roofs.length !== 4 || !roofs.every(isPitched)) return undefined;
  const falling = (way: Vec2, sense: number): Roof | undefined =>
    roofs.find(({ plane }) => sense * dot2(fallOf(plane), way) > TOWARDS + 0.1);
  const [windward, leeward] = [falling(wind, -1), falling(wind, 1)];
  const [left, right] = [falling(leftOf(wind), 1), falling(leftOf(wind), -1)];
  const isUnder = ({ plane, polygon }: Roof): boolean =>
    polygon.outline.every((at) => roofs.every((other) => heightAt(plane, at) < heightAt(other.plane, at) + SLACK));
  const isLevel = lengthOf(extentOf(roofs.map((roof) => heightsOf(roof)[0]))) < SLACK;
  return windward && leeward && left && right && isLevel && roofs.every(isUnder)
    ? { windward, leeward, left, right }
    : undefined;
}

/** The part of a slope within `width` in plan of the line where it meets another. */
function beside(roof: Roof, other: Roof, width: number): Region {
  const rise = subtract2(other.plane.slope, roof.plane.slope);
  const meeting = (roof.plane.level - other.plane.level) / Math.hypot(...rise);
  return within([roof.polygon], unit2(rise), [-Infinity, meeting + width]);
}

/** The zones of any slope but the windward one. The first to claim a place keeps it. */
export function hipZones(
  roof: Roof,
  { windward, leeward, left, right }: Hips,
  { along: [front], b, d, e }: Bulk,
  wind: Vec2,
): { name: PitchedZone<'hipped'>; region: Region }[] {
  const isAlongRidge = d > b + SLACK;
  const strip = (other: Roof): Region => beside(roof, other, e / 10);
  const claims: [PitchedZone<'hipped'>, Region][] =
    roof === leeward
      ? [
          ['J', strip(left)],
          ['J', strip(right)],
          ['K', b > d + SLACK ? strip(windward) : []],
          ['I', [roof.polygon]],
        ]
      : [
          ['L', strip(windward)],
          ['M', within([roof.polygon], wind, [-Infinity, isAlongRidge ? front + e / 2 : Infinity])],
          ['N', isAlongRidge ? [roof.polygon] : []],
        ];
  return claims.map(([name, claimed], i) => ({
    name,
    region: claims.slice(0, i).reduce((rest, [, earlier]) => without(rest, earlier), claimed),
  }));
}
