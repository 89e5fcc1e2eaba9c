import { type Extents, proximityIndex } from '../geometry/box.js';
import { intersection, regionArea, union } from '../geometry/clipping.js';
import { common, extentOf, overlap } from '../geometry/intervals.js';
import { layersThrough, sliceAt } from '../geometry/slicing.js';
import { type Surface, surfaceExtents } from '../geometry/solid.js';
import type { ElementKind } from '../model/results.js';

// Shared volume goes to the member that spans, so that no span loses weight that it has to carry.
const PRECEDENCE: readonly ElementKind[] = ['slab', 'beam', 'brace', 'footing', 'wall', 'column', 'pile', 'other'];

interface Body {
  readonly kind: ElementKind;
  readonly surface: Surface;
  readonly volume: number;
}

/** For each body, the volume that it shares with bodies that take precedence. */
export function sharedVolumes(bodies: readonly Body[]): number[] {
  const extents = bodies.map((body) => surfaceExtents(body.surface));
  const near = proximityIndex(extents);
  const precedes = (a: number, b: number): boolean =>
    (PRECEDENCE.indexOf(bodies[a].kind) - PRECEDENCE.indexOf(bodies[b].kind) ||
      Math.round((bodies[b].volume - bodies[a].volume) * 1e4) ||
      a - b) < 0;
  return bodies.map((body, i) => {
    const others = near(extents[i], 0).filter((j) => precedes(j, i) && interpenetrate(extents[i], extents[j]));
    if (others.length === 0) return 0;
    const surfaces = others.map((j) => bodies[j].surface);
    const range = extentOf(others.flatMap((j) => common(extents[i][2], extents[j][2])));
    return layersThrough([body.surface, ...surfaces], range).reduce((sum, { level, depth }) => {
      const taken = union(surfaces.flatMap((surface) => sliceAt(surface, level)));
      return taken.length === 0 ? sum : sum + depth * regionArea(intersection(sliceAt(body.surface, level), taken));
    }, 0);
  });
}

const interpenetrate = (a: Extents, b: Extents): boolean => a.every((range, axis) => overlap(range, b[axis]) > 1e-3);
