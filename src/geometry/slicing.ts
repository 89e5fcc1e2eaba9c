import { closeGaps, enclosedBy, regionArea, union } from './clipping.js';
import { type Interval, lengthOf, mergeIntervals, middleOf, midpoints, partsOf } from './intervals.js';
import { type Polygon, type Ring, type Segment, signedArea } from './polygon.js';
import { enclosedVolume, isOneSolid, type Surface, shellsOf, surfaceExtents } from './solid.js';
import { distance2, type Vec2, type Vec3 } from './vector.js';

/** A height at which to cut, and the depth that the cut stands for. */
interface Layer {
  readonly level: number;
  readonly depth: number;
  /** Whether the cross-section changes within the layer. */
  readonly sloping: boolean;
}

const SAME_POINT = 1e-7;
const SAME_LEVEL = 5e-4;
const MANY_STEPS = 24;
const MOST_STEPS = 72;
/** m. Corners closer than this along the way belong to one curve, such as a round hole. */
const CURVE_STEP = 0.04;
const HAIRLINE = 0.002;

/** The body's cross-section at a height z. A surface with gaps in it is closed by the shortest way. */
export const sliceAt = (surface: Surface, level: number): Polygon[] => enclosedBy(chain(cutAt(surface, level)));

/** Where the faces pass a height z, in no order. Each segment has the body on its left. */
export function cutAt(surface: Surface, level: number): Segment[] {
  const segments: Segment[] = [];
  for (const triangle of surface) {
    let enters: Vec2 | undefined;
    let leaves: Vec2 | undefined;
    for (let i = 0; i < 3; i++) {
      const [a, b] = [triangle[i], triangle[(i + 1) % 3]];
      if (a[2] > level && b[2] <= level) enters = crossing(b, a, level);
      if (a[2] <= level && b[2] > level) leaves = crossing(a, b, level);
    }
    if (enters && leaves && distance2(enters, leaves) > SAME_POINT) segments.push([enters, leaves]);
  }
  return segments;
}

function crossing(below: Vec3, above: Vec3, level: number): Vec2 {
  const t = (level - below[2]) / (above[2] - below[2]);
  return [below[0] + (above[0] - below[0]) * t, below[1] + (above[1] - below[1]) * t];
}

function chain(segments: Segment[]): Ring[] {
  const loops: Ring[] = [];
  for (let first = segments.pop(); first; first = segments.pop()) {
    const loop: Vec2[] = [...first];
    for (let next = nextSegment(segments, loop); next >= 0; next = nextSegment(segments, loop)) {
      loop.push(...segments[next]);
      segments[next] = segments[segments.length - 1];
      segments.pop();
    }
    loops.push(loop);
  }
  return loops;
}

/** The segment that starts nearest to the loop's end, or -1 when the loop's own start is nearer. */
function nextSegment(segments: readonly Segment[], loop: Ring): number {
  const end = loop[loop.length - 1];
  let [best, gap] = [-1, distance2(end, loop[0])];
  for (let i = segments.length - 1; i >= 0 && gap > SAME_POINT; i--) {
    const distance = distance2(end, segments[i][0]);
    if (distance < gap) [best, gap] = [i, distance];
  }
  return best;
}

/** The body as seen along z. */
export function silhouetteOf(surface: Surface): Polygon[] {
  const rings = surface.flatMap((triangle) => {
    const ring = triangle.map(([x, y]): Vec2 => [x, y]);
    const size = signedArea(ring);
    return Math.abs(size) < 1e-9 ? [] : [size > 0 ? ring : ring.reverse()];
  });
  return closeGaps(enclosedBy(rings), HAIRLINE);
}

/** Counts overlapping solids once, and closes an open surface. */
export function volumeOf(surface: Surface): number {
  if (isOneSolid(surface)) return enclosedVolume(surface);
  const layers = layersThrough([surface], surfaceExtents(surface)[2]);
  // Cut together, loose sheets such as the panes of a balustrade would close round the air between them.
  const shells = shellsOf(surface);
  const areaAt = (level: number): number => regionArea(union(shells.flatMap((shell) => sliceAt(shell, level))));
  return layers.reduce((sum, { level, depth }) => sum + depth * areaAt(level), 0);
}

/** Layers that integrate the bodies over a range of z: exact for upright sides, close for sloping ones. */
export function layersThrough(surfaces: readonly Surface[], range: Interval, slopeParts = 12): Layer[] {
  const { steps, slopes } = stepsThrough(surfaces, range);
  return steps.flatMap((step) => {
    const sloping = slopes.some(([low, high]) => low < middleOf(step) && high > middleOf(step));
    const count = sloping ? partsOf(lengthOf(step), lengthOf(range) / slopeParts) : 1;
    return midpoints(step, count).map((level) => ({ level, depth: lengthOf(step) / count, sloping }));
  });
}

/** The stretches between the heights of corners, and those over which some face slopes. */
function stepsThrough(surfaces: readonly Surface[], range: Interval): { steps: Interval[]; slopes: Interval[] } {
  const heights = new Set<number>();
  const flats: number[] = [];
  const slopes: Interval[] = [];
  for (const [a, b, c] of surfaces.flat()) {
    const [low, high] = [Math.min(a[2], b[2], c[2]), Math.max(a[2], b[2], c[2])];
    if (high < range[0] || low > range[1]) continue;
    heights.add(a[2]).add(b[2]).add(c[2]);
    const planArea = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    if (planArea < 2e-5) continue;
    if (high - low > SAME_LEVEL) slopes.push([low, high]);
    else flats.push(low);
  }
  let steps = between(heights, range);
  if (steps.length > MANY_STEPS) {
    const curves = mergeIntervals(
      [...heights].map((height) => [height, height]),
      Math.min(CURVE_STEP, lengthOf(range) / MANY_STEPS),
    );
    steps = between([...flats, ...curves.flat()], range);
  }
  if (steps.length > MOST_STEPS) steps = between(midpoints(range, MOST_STEPS), range);
  return { steps, slopes: mergeIntervals(slopes) };
}

function between(heights: Iterable<number>, range: Interval): Interval[] {
  const ends = [range[0]];
  for (const height of [...heights].sort((a, b) => a - b)) {
    if (height > ends[ends.length - 1] + SAME_LEVEL && height < range[1] - SAME_LEVEL) ends.push(height);
  }
  return ends.map((from, i) => [from, ends[i + 1] ?? range[1]]);
}
