import { enclosedBy } from './clipping.js';
import { type Interval, lengthOf, midpoints, partsOf } from './intervals.js';
import type { Polygon, Ring, Segment } from './polygon.js';
import type { Surface } from './solid.js';
import { distance2, type Vec2, type Vec3 } from './vector.js';

/** A height at which to cut, and the depth that the cut stands for. */
export interface Layer {
  readonly level: number;
  readonly depth: number;
}

const SAME_POINT = 1e-7;
const SAME_LEVEL = 5e-4;
const MOST_STEPS = 24;

/** The body's cross-section at a height z. A surface with gaps in it is closed by the shortest way. */
export function sliceAt(surface: Surface, level: number): Polygon[] {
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
  return enclosedBy(chain(segments));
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

/** Layers that integrate the bodies over a range of z: exact for upright sides, close for sloping ones. */
export function layersThrough(surfaces: readonly Surface[], range: Interval): Layer[] {
  const heights = new Set<number>();
  let sloping = false;
  for (const [a, b, c] of surfaces.flat()) {
    heights.add(a[2]).add(b[2]).add(c[2]);
    const rise = Math.max(a[2], b[2], c[2]) - Math.min(a[2], b[2], c[2]);
    const planArea = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    sloping ||= rise > SAME_LEVEL && planArea > 1e-4;
  }
  const steps = [range[0]];
  for (const height of [...heights].sort((a, b) => a - b)) {
    if (height > steps[steps.length - 1] + SAME_LEVEL && height < range[1] - SAME_LEVEL) steps.push(height);
  }
  steps.push(range[1]);
  if (steps.length > MOST_STEPS) return evenLayers(range, MOST_STEPS);
  return steps.slice(1).flatMap((top, i) => {
    const step: Interval = [steps[i], top];
    return evenLayers(step, sloping ? partsOf(lengthOf(step), lengthOf(range) / 12) : 1);
  });
}

function evenLayers(range: Interval, count: number): Layer[] {
  return midpoints(range, count).map((level) => ({ level, depth: lengthOf(range) / count }));
}
