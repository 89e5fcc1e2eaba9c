// Whether a solid passes through itself. Bodies that touch or overlap one another do not count.
import type { Interval } from './intervals.js';
import { edgesOf, type Ring, type Segment } from './polygon.js';
import { cutAt } from './slicing.js';
import { areaVector, type Surface, sheetLabels, shellsOf, surfaceOf, type Triangle } from './solid.js';
import type { TriangleMesh } from './triangle-mesh.js';
import { cross, dot, norm, unit, type Vec3, ZERO } from './vector.js';

/** m. A crossing that is less deep than this comes of rounding. */
const SLIGHT = 0.001;
/** Of faces or of segments, for one solid: about a second's work. */
const MOST_PAIRS = 1e8;
/** Off the middle, where corners tend to lie. */
const CUT_AT = 0.4873;

const isCrossed = (surface: Surface): boolean =>
  facesCross(surface) || (turnsInsideOut(surface) && shellsOf(surface).some(turnsInsideOut));

export const passesThroughItself = (mesh: TriangleMesh): boolean => isCrossed(alongItsFaces(surfaceOf([mesh])));

/** By the same rule, as the sides of a prism. */
export const ringCrossesItself = (ring: Ring): boolean =>
  isCrossed(
    edgesOf(ring).flatMap(([a, b]): Triangle[] => [
      [
        [...a, 0],
        [...b, 0],
        [...b, 1],
      ],
      [
        [...a, 0],
        [...b, 1],
        [...a, 1],
      ],
    ]),
  );

/** In axes that its largest faces define, so that a prism lies along one of them. */
function alongItsFaces(surface: Surface): Surface {
  const longest = (vectors: readonly Vec3[]): Vec3 =>
    unit(vectors.reduce((best, next) => (dot(next, next) > dot(best, best) ? next : best), ZERO));
  const faces = surface.map(areaVector);
  const z = longest(faces);
  const x = longest(faces.map((face) => cross(z, face)));
  const y = cross(z, x);
  if (!(norm(y) > 0.5)) return surface;
  const turned = (point: Vec3): Vec3 => [dot(point, x), dot(point, y), dot(point, z)];
  return surface.map(([a, b, c]) => [turned(a), turned(b), turned(c)]);
}

/** The least and greatest x, then y, then z, of one triangle after another. */
function boxesOf(surface: Surface): Float64Array {
  const ends = new Float64Array(6 * surface.length);
  surface.forEach(([a, b, c], i) => {
    for (let axis = 0; axis < 3; axis++) {
      ends[6 * i + 2 * axis] = Math.min(a[axis], b[axis], c[axis]);
      ends[6 * i + 2 * axis + 1] = Math.max(a[axis], b[axis], c[axis]);
    }
  });
  return ends;
}

/** Whether two faces of one body pass through each other. */
function facesCross(unsorted: Surface): boolean {
  const leftOf = ([a, b, c]: Triangle): number => Math.min(a[0], b[0], c[0]);
  const surface = unsorted.toSorted((a, b) => leftOf(a) - leftOf(b));
  const ends = boxesOf(surface);
  const normals = surface.map((triangle) => unit(areaVector(triangle)));
  let sheets: readonly number[] | undefined;
  let pairs = 0;
  for (let i = 0; i < surface.length && pairs < MOST_PAIRS; i++) {
    for (let k = i + 1; k < surface.length && ends[6 * k] < ends[6 * i + 1] + SLIGHT; k++, pairs++) {
      if (ends[6 * k + 2] > ends[6 * i + 3] || ends[6 * i + 2] > ends[6 * k + 3]) continue;
      if (ends[6 * k + 4] > ends[6 * i + 5] || ends[6 * i + 4] > ends[6 * k + 5]) continue;
      if (!straddles(surface[i], surface[k][0], normals[k]) || !straddles(surface[k], surface[i][0], normals[i]))
        continue;
      const along = unit(cross(normals[i], normals[k]));
      const [from, to] = chordOf(surface[i], surface[k][0], normals[k], along);
      const [otherFrom, otherTo] = chordOf(surface[k], surface[i][0], normals[i], along);
      if (!(Math.min(to, otherTo) - Math.max(from, otherFrom) > SLIGHT)) continue;
      sheets ??= sheetLabels(surface);
      if (sheets[i] === sheets[k]) return true;
    }
  }
  return false;
}

/** Whether a triangle reaches out on both sides of a plane. */
function straddles(triangle: Triangle, origin: Vec3, normal: Vec3): boolean {
  const level = dot(origin, normal);
  const a = dot(triangle[0], normal);
  const b = dot(triangle[1], normal);
  const c = dot(triangle[2], normal);
  return Math.max(a, b, c) > level + SLIGHT && Math.min(a, b, c) < level - SLIGHT;
}

/** Where it passes that plane, measured along a line of the plane. */
function chordOf(triangle: Triangle, origin: Vec3, normal: Vec3, along: Vec3): Interval {
  const heights = triangle.map((corner) => dot(corner, normal) - dot(origin, normal));
  const places = triangle.map((corner) => dot(corner, along));
  const ends = [0, 1, 2].flatMap((i) => {
    const k = (i + 1) % 3;
    if (heights[i] > 0 === heights[k] > 0) return [];
    return places[i] + ((places[k] - places[i]) * heights[i]) / (heights[i] - heights[k]);
  });
  return [Math.min(...ends), Math.max(...ends)];
}

/** An outline may cross itself just at a corner, where no face passes through another. One lobe is then inside out. */
function turnsInsideOut(surface: Surface): boolean {
  const rolled = ([x, y, z]: Vec3): Vec3 => [y, z, x];
  let turned = surface;
  for (let turn = 0; turn < 3; turn++) {
    if (turn > 0) turned = turned.map(([a, b, c]) => [rolled(a), rolled(b), rolled(c)]);
    let [low, high] = [Infinity, -Infinity];
    for (const [a, b, c] of turned) {
      low = Math.min(low, a[2], b[2], c[2]);
      high = Math.max(high, a[2], b[2], c[2]);
    }
    const cut = cutAt(turned, low + CUT_AT * (high - low));
    if (cut.length ** 2 < MOST_PAIRS && goesRound(cut, -1) && goesRound(cut, 1)) return true;
  }
  return false;
}

/** Whether a cut goes round some place anticlockwise (1) or clockwise (−1). The places tried lie beside its segments. */
function goesRound(cut: readonly Segment[], sense: 1 | -1): boolean {
  return cut.some(([a, b]) => {
    const aside = (sense * SLIGHT) / Math.hypot(b[0] - a[0], b[1] - a[1]);
    const x = a[0] + CUT_AT * (b[0] - a[0]) - aside * (b[1] - a[1]);
    const y = a[1] + CUT_AT * (b[1] - a[1]) + aside * (b[0] - a[0]);
    return sense * windingAbout(cut, x, y, 0) > 0 && sense * windingAbout(cut, y, x, 1) < 0;
  });
}

/** Counted along one axis, both ways from the place. Where the two counts differ the surface has a gap, and it gives 0. */
function windingAbout(cut: readonly Segment[], along: number, across: number, axis: 0 | 1): number {
  let [ahead, behind] = [0, 0];
  for (let i = 0; i < cut.length; i++) {
    const a = cut[i][0];
    const b = cut[i][1];
    const from = a[1 - axis] - across;
    const to = b[1 - axis] - across;
    if (from > 0 === to > 0) continue;
    if (a[axis] + ((b[axis] - a[axis]) * from) / (from - to) > along) ahead += Math.sign(to - from);
    else behind -= Math.sign(to - from);
  }
  return ahead === behind ? ahead : 0;
}
