import { largestOf } from '../../../geometry/clipping.js';
import { type Frame, fromPlane, planeAcross, toLocal } from '../../../geometry/frame.js';
import { extentOf, middleOf, midpoints } from '../../../geometry/intervals.js';
import { area, type Polygon } from '../../../geometry/polygon.js';
import { silhouetteOf, volumeOf } from '../../../geometry/slicing.js';
import { areaVector, type FaceGroup, inFrame, type Surface } from '../../../geometry/solid.js';
import { type Leg, legsOf } from '../../../geometry/strip.js';
import { distance, norm, subtract, toAxes, UP, unit, type Vec3 } from '../../../geometry/vector.js';
import type { BarShape } from '../../../model/member.js';
import { type Recognition, sharedOut } from '../recognition.js';
import { pointingForward, sectionAxes } from './axis.js';
import { cutAt, prismOf, profileAlong } from './profile.js';

const CUTS = 7;

/** A bar that is curved or kinked in one plane, as a chain of chords. `bendNormals` are guesses at that plane. */
export function bentBar(
  surface: Surface,
  groups: readonly FaceGroup[],
  bendNormals: readonly Vec3[],
): Recognition | undefined {
  const volume = volumeOf(surface);
  for (const normal of [...groups.slice(0, 3).map((group) => group.normal), UP, acrossPlan(surface), ...bendNormals]) {
    const plane = planeAcross(surface[0][0], normal);
    const side = largestOf(silhouetteOf(inFrame(surface, plane)));
    const legs = (side && legsOf(side)) ?? [];
    const chords = legs.flatMap((leg) => chordOf(surface, plane, leg, groups) ?? []);
    const covered = chords.reduce((sum, { bar }) => sum + area(bar.section) * bar.length, 0);
    if (chords.length < legs.length || Math.abs(covered / volume - 1) > 0.08) continue;
    const shapes = chords.map(({ bar }) => ({ ...bar, volume: area(bar.section) * bar.length }));
    const misfit = chords.every(({ even }) => even)
      ? undefined
      : 'It is curved or kinked, and its cross-section also changes along its length.';
    return { shapes: sharedOut(shapes, volume), volume, misfit };
  }
  return undefined;
}

/** The normal of the upright plane that an arch stands in: the level direction in which its surface spreads least. */
function acrossPlan(surface: Surface): Vec3 {
  let [size, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (const triangle of surface) {
    const weight = norm(areaVector(triangle));
    for (const [u, v] of triangle.map((corner) => subtract(corner, surface[0][0]))) {
      [size, x, y] = [size + weight, x + weight * u, y + weight * v];
      [xx, yy, xy] = [xx + weight * u * u, yy + weight * v * v, xy + weight * u * v];
    }
  }
  const angle = Math.atan2(2 * (xy - (x * y) / size), xx - yy - (x * x - y * y) / size) / 2;
  return [-Math.sin(angle), Math.cos(angle), 0];
}

function chordOf(
  surface: Surface,
  plane: Frame,
  leg: Leg,
  groups: readonly FaceGroup[],
): { bar: BarShape; even: boolean } | undefined {
  const [from, to] = [fromPlane(plane, leg.from), fromPlane(plane, leg.to)];
  const profile = profileAlong(surface, sectionAxes(pointingForward(unit(subtract(to, from))), groups), from);
  const range = extentOf([0, toLocal(profile.cutting, to)[2]]);
  const [u, v] = toAxes(profile.cutting.axes, plane.axes[2]);
  // The cut may also meet the far side of a ring; the chord's own piece lies on the normal through its axis.
  const offside = (piece: Polygon): number =>
    Math.abs(middleOf(extentOf(piece.outline.map(([y, z]) => y * v - z * u))));
  const sectionAt = (station: number): Polygon | undefined =>
    cutAt(profile, station).region.toSorted((a, b) => offside(a) - offside(b))[0];
  const section = sectionAt(middleOf(range));
  if (!section || offside(section) > leg.width) return undefined;
  const margin = Math.min(leg.width, 0.3 * distance(from, to));
  const others = midpoints([range[0] + margin, range[1] - margin], CUTS).map(sectionAt);
  return {
    bar: prismOf(profile, range, section),
    even: others.every((cut) => cut && area(cut) > 0.97 * area(section)),
  };
}
