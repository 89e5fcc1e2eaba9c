import {
  area,
  centroid,
  chords,
  convexHull,
  edgesOf,
  mapPolygon,
  type Polygon,
  perimeter,
  type Ring,
  ringsOf,
  signedArea,
} from '../geometry/polygon.js';
import { cross2, dot2, subtract2, type Vec2 } from '../geometry/vector.js';
import { GAUSS_POINTS, GAUSS_WEIGHTS } from './gauss.js';

/** About the centroid. */
interface SecondMoments {
  /** ∫y² dA. */
  readonly ixx: number;
  /** ∫x² dA. */
  readonly iyy: number;
  /** ∫xy dA. */
  readonly ixy: number;
}

export interface AreaMoments extends SecondMoments {
  readonly area: number;
  readonly centroid: Vec2;
}

export interface SectionConstants extends AreaMoments {
  /** St Venant. Close for rectangles, circles, tubes and boxes; up to a quarter low for I, T, L and channel shapes. */
  readonly torsion: number;
  /** For stiffness, along x and y. Flow across the force is left out, so wide flanges make it up to 65% high. */
  readonly shearAreas: Vec2;
}

export function sectionConstants(polygon: Polygon): SectionConstants {
  const moments = areaMoments(polygon);
  const centred = mapPolygon(polygon, (point) => subtract2(point, moments.centroid));
  return {
    ...moments,
    torsion: torsionConstant(centred),
    shearAreas: [shearArea(centred, [1, 0], moments.iyy), shearArea(centred, [0, 1], moments.ixx)],
  };
}

export function areaMoments(polygon: Polygon): AreaMoments {
  const centre = centroid(polygon);
  let [ixx, iyy, ixy] = [0, 0, 0];
  for (const [from, to] of ringsOf(polygon).flatMap(edgesOf)) {
    const a = subtract2(from, centre);
    const b = subtract2(to, centre);
    const weight = cross2(a, b);
    ixx += (weight * (a[1] * a[1] + a[1] * b[1] + b[1] * b[1])) / 12;
    iyy += (weight * (a[0] * a[0] + a[0] * b[0] + b[0] * b[0])) / 12;
    ixy += (weight * (2 * a[0] * a[1] + a[0] * b[1] + b[0] * a[1] + 2 * b[0] * b[1])) / 24;
  }
  return { area: area(polygon), centroid: centre, ixx, iyy, ixy };
}

/** Below this share of the outline, holes leave walls too thick for Bredt's formula. */
const THIN_WALLED_VOID_SHARE = 0.3;

function torsionConstant({ outline, holes }: Polygon): number {
  const voids = holes.map((hole) => hole.toReversed());
  const voidArea = voids.reduce((sum, ring) => sum + signedArea(ring), 0);
  if (voidArea < THIN_WALLED_VOID_SHARE * signedArea(outline)) {
    return voids.reduce((rest, ring) => rest - solidTorsion(ring), solidTorsion(outline));
  }
  // Inner webs carry little torque, so several cells count as one.
  const cell = voids.length === 1 ? voids[0] : convexHull(voids.flat());
  return signedArea(cell) < signedArea(outline) ? closedTorsion(outline, cell) : solidTorsion(outline);
}

/** Bredt's formula on the wall's centre line, plus the term that makes it exact for a thick round tube. */
function closedTorsion(outer: Ring, inner: Ring): number {
  const wallArea = signedArea(outer) - signedArea(inner);
  const length = (perimeter(outer) + perimeter(inner)) / 2;
  const thickness = wallArea / length;
  const enclosed =
    (signedArea(outer) + signedArea(inner)) / 2 - (thickness * (perimeter(outer) - perimeter(inner))) / 8;
  return (4 * enclosed ** 2 * thickness) / length + (wallArea * thickness ** 2) / 4;
}

/**
 * The rectangle of equal area and perimeter, which for a thin open shape is its wall unrolled.
 * A shape rounder than a square has no such rectangle, and takes the formula of the ellipse.
 */
function solidTorsion(ring: Ring): number {
  const { area: size, ixx, iyy } = areaMoments({ outline: ring, holes: [] });
  const meanSide = perimeter(ring) / 4;
  if (meanSide ** 2 < 0.9 * size) return size ** 4 / (4 * Math.PI ** 2 * (ixx + iyy));
  const long = Math.max(Math.sqrt(size), meanSide + Math.sqrt(Math.max(0, meanSide ** 2 - size)));
  const short = size / long;
  let series = 0;
  for (let n = 1; n <= 9; n += 2) series += Math.tanh((n * Math.PI * long) / (2 * short)) / n ** 5;
  return ((long * short ** 3) / 3) * (1 - (192 / Math.PI ** 5) * (short / long) * series);
}

/** Equal strain energy with Jourawski's stresses: I² / ∫(Q²/b), band by band between the corners' levels. */
function shearArea(centred: Polygon, along: Vec2, inertia: number): number {
  const levels = ringsOf(centred)
    .flatMap((ring) => ring.map((point) => dot2(point, along)))
    .sort((a, b) => a - b);
  const widthAt = (level: number): number =>
    chords(centred, [along[0] * level, along[1] * level], [along[1], along[0]]).reduce((sum, [a, b]) => sum + b - a, 0);
  const negligible = 1e-9 * (levels[levels.length - 1] - levels[0]);
  let [firstMoment, energy] = [0, 0];
  for (let i = 0; i + 1 < levels.length; i++) {
    const [start, depth] = [levels[i], levels[i + 1] - levels[i]];
    if (depth <= negligible) continue;
    const [low, high] = [widthAt(start + depth / 4), widthAt(start + (3 * depth) / 4)];
    const [width, taper] = [1.5 * low - 0.5 * high, (2 * (high - low)) / depth];
    const gained = (s: number): number => s * (width * start + s * ((width + taper * start) / 2 + (s * taper) / 3));
    for (const [k, point] of GAUSS_POINTS.entries()) {
      const s = point * depth;
      const local = width + taper * s;
      if (local > 0) energy += (GAUSS_WEIGHTS[k] * depth * (firstMoment + gained(s)) ** 2) / local;
    }
    firstMoment += gained(depth);
  }
  return inertia ** 2 / energy;
}
