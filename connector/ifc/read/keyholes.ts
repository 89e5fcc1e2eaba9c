import { type Ring, ringContains, signedArea } from '../../../src/geometry/polygon.js';
import type { Vec2 } from '../../../src/geometry/vector.js';
import type { Entity, StepFile } from '../step/file.js';
import { coordinatesOf } from './outlines.js';

/**
 * The outer and inner loop of a hollow section that is drawn as one line, round the outside and then round the inside.
 * When both run the same way, web-ifc fills the hollow in.
 */
export function keyholeLoops(file: StepFile, profile: Entity): [outer: Ring, inner: Ring] | undefined {
  const curve = profile.type === 'IFCARBITRARYCLOSEDPROFILEDEF' ? file.get(profile.values[2]) : undefined;
  if (curve?.type !== 'IFCPOLYLINE') return undefined;
  const loops: Ring[] = [];
  const path: Vec2[] = [];
  const places = new Map<string, number>();
  const points = file.getAll(curve.values[0]);
  for (const point of [...points, ...points.slice(0, 1)]) {
    const [x = 0, y = 0] = coordinatesOf(point) ?? [];
    const key = `${x.toFixed(6)} ${y.toFixed(6)}`;
    const earlier = places.get(key);
    if (earlier === undefined) places.set(key, path.push([x, y]) - 1);
    else if (earlier < path.length - 1) {
      loops.push([path[earlier], ...path.splice(earlier + 1)]);
      for (const [other, place] of places) if (place > earlier) places.delete(other);
    }
  }
  const size = (ring: Ring): number => Math.abs(signedArea(ring));
  const [outer, inner, ...more] = loops.filter((loop) => loop.length > 2).sort((a, b) => size(b) - size(a));
  if (!inner || more.length > 0 || signedArea(outer) * signedArea(inner) <= 0) return undefined;
  const inside = inner.filter((point) => !outer.includes(point));
  return inside.length > 2 && inside.every((point) => ringContains(outer, point)) ? [outer, inside] : undefined;
}
