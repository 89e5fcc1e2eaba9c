import { largestOf } from '../../geometry/clipping.js';
import { type Interval, lengthOf } from '../../geometry/intervals.js';
import { area, boundsOf, centroid } from '../../geometry/polygon.js';
import { type FaceGroup, faceGroups, type Surface } from '../../geometry/solid.js';
import { distance2, dot2, fromAxes, subtract2, unit, type Vec2 } from '../../geometry/vector.js';
import type { Material } from '../../model/material.js';
import type { BarShape } from '../../model/member.js';
import { isSteep, prismAxis, sectionAxes } from './bar/axis.js';
import { bentBar } from './bar/bent-bar.js';
import { corbelsOn } from './bar/corbels.js';
import { leastSection } from './bar/least-section.js';
import { betweenEnds, type Piece, piecesOf, unbrokenLengths } from './bar/pieces.js';
import {
  areNested,
  type Cut,
  cutsAlong,
  type Profile,
  prismOf,
  profileAlong,
  rangeOf,
  totalLength,
  typicalCut,
  volumeWithin,
} from './bar/profile.js';
import { type Recognition, sharedOut } from './recognition.js';

type Bars = Omit<Recognition, 'volume'>;

/** In section sizes. A solid that strays farther from a straight line is no bar at all. */
const FARTHEST_DRIFT = 3;

/** Measures axis and section from the solid. `upright` says whether the author meant a column. */
export function recogniseBar(surface: Surface, upright: boolean, material?: Material): Recognition | undefined {
  const groups = faceGroups(surface);
  const direction = prismAxis(groups, upright);
  if (!direction) return undefined;
  const profile = profileAlong(surface, sectionAxes(direction, groups));
  const cuts = cutsAlong(profile);
  const solid = cuts.filter((cut) => cut.area > 1e-6);
  if (solid.length === 0) return undefined;
  const typical = typicalCut(solid);
  const volume = volumeWithin(cuts, rangeOf(cuts));

  const astray = solid.filter((cut) => !areNested(cut, typical));
  const isBent = totalLength(astray) > 0.1 * totalLength(solid);
  const isDivided = area(largestOf(typical.region) ?? typical.region[0]) < 0.97 * typical.area;
  const centre = centroid(largestOf(typical.region) ?? typical.region[0]);
  const reach = FARTHEST_DRIFT * Math.sqrt(typical.bulk);
  const sprawls = solid.some(({ region }) =>
    region.some((piece) => area(piece) > 0.2 * typical.area && distance2(centroid(piece), centre) > reach),
  );
  if (isBent || isDivided || sprawls) {
    const bent = followed(surface, groups, profile, typical, astray);
    if (bent) return bent;
  }
  if (sprawls) return undefined;

  const lengths = unbrokenLengths(cuts, typical).map((length) => barsAlong(profile, length, material));
  const shapes = lengths.flatMap((length) => length.shapes);
  if (shapes.length === 0) return undefined;
  const misfit = isDivided
    ? 'Its cross-section is in several pieces.'
    : lengths.find((length) => length.misfit)?.misfit;
  return { shapes: sharedOut(shapes, volume), volume, misfit };
}

function driftOf(cut: Cut, typical: Cut): Vec2 {
  const [from, to] = [typical, cut].map(({ region }) => centroid(largestOf(region) ?? region[0]));
  return subtract2(to, from);
}

/** A round bar has no face in the plane of its bend, but its sections drift along that plane. */
function followed(
  surface: Surface,
  groups: readonly FaceGroup[],
  { cutting }: Profile,
  typical: Cut,
  astray: readonly Cut[],
): Recognition | undefined {
  const [y, z] = astray.map((cut) => driftOf(cut, typical)).reduce((a, b) => (dot2(b, b) > dot2(a, a) ? b : a), [0, 0]);
  return bentBar(surface, groups, Math.hypot(y, z) > 1e-3 ? [unit(fromAxes(cutting.axes, [-z, y, 0]))] : []);
}

/** The prisms of one unbroken length. */
function barsAlong(profile: Profile, cuts: readonly Cut[], material?: Material): Bars {
  const upright = isSteep(profile.cutting.axes[2]);
  const whole = rangeOf(cuts);
  const inner = betweenEnds(cuts);
  const size = Math.sqrt(typicalCut(inner).bulk);
  const pieces = piecesOf(profile, whole, inner, upright ? Math.max(0.99, 2 * size) : Math.max(0.59, 1.5 * size));
  // A cast column widens at its foot or its head to meet other concrete; a precast one has corbels at its head too.
  const corbelZone: Interval = [whole[0] + 1e-3, material?.precast ? Infinity : whole[1] - 1e-3];
  const found = pieces.flatMap((piece): Bars[] => {
    const section = largestOf(piece.typical.region);
    if (!section) return [];
    const { section: least, misfit } = leastSection(section, piece.cuts, upright);
    const corbels = upright && material?.family === 'concrete' ? corbelsOn(profile, piece, corbelZone) : [];
    const bar: BarShape = {
      ...prismOf(profile, piece.range, section, least),
      volume: corbels.reduce((rest, corbel) => rest - (corbel.volume ?? 0), volumeWithin(cuts, piece.range)),
      uncheckedDetail: material?.precast && !upright ? halfJointOf(piece, cuts, inner) : undefined,
    };
    return [{ shapes: [bar, ...corbels], misfit }];
  });
  return { shapes: found.flatMap((part) => part.shapes), misfit: found.find((part) => part.misfit)?.misfit };
}

/** A notch in a cast beam's end is filled by its support. A precast beam hangs from what the notch leaves. */
function halfJointOf({ range, typical }: Piece, cuts: readonly Cut[], inner: readonly Cut[]): string | undefined {
  const boundsAt = (cut: Cut) => boundsOf(cut.region.flatMap((piece) => piece.outline));
  const { min, max } = boundsAt(typical);
  const isNib = (cut: Cut): boolean =>
    !cut.sloping && lengthOf(cut.range) > 0.04 && boundsAt(cut).min[1] > min[1] + 0.2 * (max[1] - min[1]);
  const ends = cuts.filter((cut) => !inner.includes(cut) && cut.range[1] > range[0] && cut.range[0] < range[1]);
  return ends.some(isNib)
    ? 'Its span is checked, but its notched end needs a strut-and-tie check, which is not made.'
    : undefined;
}
