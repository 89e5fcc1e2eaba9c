// The geometry of a section's stretched side: the concrete and the steel that control its cracks.
import type { CrackingRules, FirstCrack, Tie } from '../../codes/cracking-rules.js';
import { extentOf, midpoints } from '../../geometry/intervals.js';
import { chords, contains, edgesOf, nearestOnSegment, type Polygon, ringsOf } from '../../geometry/polygon.js';
import {
  addScaled2,
  clamp,
  cross2,
  distance2,
  dot2,
  lerp2,
  subtract2,
  unit2,
  type Vec2,
} from '../../geometry/vector.js';
import { type StrainPlane, strainAt } from '../../sections/section.js';
import type { ServiceBar, ServiceSection } from './types.js';

/** A bar or a tendon. `share` is what its area counts for beside ribbed bars. */
interface Steel extends ServiceBar {
  readonly modulus: number;
  readonly share: number;
  readonly ribbed: boolean;
}

export function steelOf({ bars, tendons = [] }: ServiceSection, modulus: number, rules: CrackingRules): Steel[] {
  const thickest = Math.max(0, ...bars.map((bar) => bar.diameter));
  return [
    ...bars.map((bar) => ({ ...bar, modulus, share: 1, ribbed: true })),
    ...tendons.map((tendon) => ({
      ...tendon,
      share: rules.tendonBond(tendon.bondRatio, tendon.diameter, thickest),
      ribbed: false,
    })),
  ];
}

/** Towards the more stretched side; downwards when there is no curvature. */
export const stretchedSide = ({ curvature: [x, y] }: StrainPlane): Vec2 =>
  x === 0 && y === 0 ? [0, -1] : unit2([-x, -y]);

const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

const levelsOf = (parts: readonly Polygon[], side: Vec2) =>
  extentOf(parts.flatMap(({ outline }) => outline.map((point) => dot2(point, side))));

const isInside = (parts: readonly Polygon[], point: Vec2): boolean => parts.some((part) => contains(part, point));

function widthAt(parts: readonly Polygon[], side: Vec2, level: number): number {
  const stretches = parts.flatMap((part) => chords(part, [side[0] * level, side[1] * level], [-side[1], side[0]]));
  return sumOf(stretches, ([from, to]) => to - from);
}

/** The area that lies further along `side` than `level`, by Green's theorem. */
function areaBeyond(parts: readonly Polygon[], side: Vec2, level: number): number {
  return sumOf(parts.flatMap(ringsOf).flatMap(edgesOf), ([a, b]) => {
    const [from, to] = [dot2(a, side) - level, dot2(b, side) - level];
    if (from <= 0 && to <= 0) return 0;
    const crossing = lerp2(a, b, from / (from - to));
    const run = cross2(side, subtract2(to < 0 ? crossing : b, from < 0 ? crossing : a));
    return (run * (Math.max(from, 0) + Math.max(to, 0))) / 2;
  });
}

/** An edge faces the stretched side when its normal leans that way by this much. */
const FACING = 0.3;

/** To the nearest face on the stretched side. Where two parts meet there is no face. */
function coverOf(parts: readonly Polygon[], side: Vec2, bar: ServiceBar): number {
  let nearest = Infinity;
  for (const [a, b] of parts.flatMap(({ outline }) => edgesOf(outline))) {
    const normal = unit2([b[1] - a[1], a[0] - b[0]]);
    if (!(dot2(normal, side) > FACING) || dot2(subtract2(a, bar.at), normal) < 0) continue;
    const foot = nearestOnSegment(a, b, bar.at);
    const distance = distance2(foot, bar.at);
    if (distance < nearest && !isInside(parts, addScaled2(foot, normal, 1e-5))) nearest = distance;
  }
  if (nearest === Infinity) nearest = levelsOf(parts, side)[1] - dot2(bar.at, side);
  return Math.max(0, nearest - bar.diameter / 2);
}

/** The widest gap across the concrete between neighbours. A lone bar serves the whole width. */
function spacingOf(parts: readonly Polygon[], side: Vec2, bars: readonly ServiceBar[], all: readonly ServiceBar[]) {
  const across = bars.toSorted((a, b) => cross2(side, a.at) - cross2(side, b.at));
  let widest = 0;
  for (let i = 1; i < across.length; i++) {
    const [a, b] = [across[i - 1].at, across[i].at];
    if (isInside(parts, lerp2(a, b, 0.5))) widest = Math.max(widest, cross2(side, subtract2(b, a)));
  }
  if (widest > 1e-6) return widest;
  const toOthers = all.filter((bar) => !bars.includes(bar)).map((bar) => distance2(bar.at, bars[0].at));
  const width = widthAt(parts, side, dot2(bars[0].at, side));
  // At a corner the section is narrow, and the next bars along the faces set the spacing.
  return Math.min(width, Math.max(Math.min(...toOthers), width / 2));
}

/** `side` points to a face that the plane stretches. */
export function tieAt(
  parts: readonly Polygon[],
  steel: readonly Steel[],
  plane: StrainPlane,
  side: Vec2,
  { rules, barModulus }: { rules: CrackingRules; barModulus: number },
): Tie {
  const [back, face] = levelsOf(parts, side);
  const [inner, outer] = [back, face].map((level) => strainAt(plane, [side[0] * level, side[1] * level]));
  const height = face - back;
  const crackedDepth = inner >= 0 ? height : (height * outer) / (outer - inner);
  const evenness = inner > 0 ? Math.min(inner, outer) / Math.max(inner, outer) : 0;
  const depthOf = (bar: Steel): number => face - dot2(bar.at, side);
  const stretched = steel.filter((bar) => bar.share > 0 && strainAt(plane, bar.at) > 0);
  if (stretched.length === 0) {
    const zone = { height, crackedDepth, axisDistance: 0, diameter: 0 };
    const none = { depth: 0, concreteArea: 0, steelArea: 0, diameter: 0, cover: 0, spacing: 0, ribbed: true };
    return { zone, evenness, steelStress: barModulus * outer, ...none };
  }
  const outermost = stretched.reduce((best, bar) => (depthOf(bar) < depthOf(best) ? bar : best));
  // The outer layer always counts, though a shallow tie may stop short of its centre.
  const within = (depth: number) =>
    stretched.filter((bar) => depthOf(bar) <= Math.max(depth, depthOf(outermost) + outermost.diameter));
  const chord = within(crackedDepth / 2);
  const axisDistance = sumOf(chord, (bar) => bar.area * depthOf(bar)) / sumOf(chord, (bar) => bar.area);
  const zone = { height, crackedDepth, axisDistance, diameter: outermost.diameter };
  const depth = rules.tieDepth(zone);
  const bars = within(depth);
  return {
    zone,
    depth,
    concreteArea: areaBeyond(parts, side, face - depth),
    steelArea: sumOf(bars, (bar) => bar.share * bar.area),
    diameter: sumOf(bars, (bar) => bar.area) / sumOf(bars, (bar) => bar.area / bar.diameter),
    cover: coverOf(parts, side, outermost),
    spacing: spacingOf(parts, side, bars, steel),
    steelStress: Math.max(...bars.map((bar) => bar.modulus * strainAt(plane, bar.at))),
    evenness,
    ribbed: bars.some((bar) => bar.ribbed),
  };
}

const SLICES = 24;

/** Splits the stretched concrete of an uncracked plane into the web, as wide as at the zone's inner end, and the rest. */
export function stretchedConcrete(parts: readonly Polygon[], plane: StrainPlane): Omit<FirstCrack, 'axialStress'> {
  const side = stretchedSide(plane);
  const [back, face] = levelsOf(parts, side);
  const height = face - back;
  const strainOn = (level: number): number => strainAt(plane, [side[0] * level, side[1] * level]);
  const depth = clamp((height * strainOn(face)) / (strainOn(face) - strainOn(back)), 0, height);
  const whole = areaBeyond(parts, side, face - depth);
  const web = widthAt(parts, side, (back + face) / 2);
  let [area, force, width] = [0, 0, 0];
  for (const level of midpoints([face - depth, face], SLICES)) {
    const full = widthAt(parts, side, level);
    if (full <= 1.001 * web) continue;
    area += ((full - web) * depth) / SLICES;
    force += (((full - web) * depth) / SLICES) * strainOn(level);
    width = Math.max(width, full);
  }
  if (area === 0) return { height, webArea: whole };
  const flange = { area: Math.min(area, whole), width, stressShare: force / area / strainOn(face) };
  return { height, webArea: whole - flange.area, flange };
}
