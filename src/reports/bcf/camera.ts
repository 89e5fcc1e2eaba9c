import { groupBy } from '../../geometry/groups.js';
import { add, addScaled, distance, reject, scale, UP, unit, type Vec3 } from '../../geometry/vector.js';
import type { Scene } from '../../model/scene.js';
import { unpackFloats } from '../../model/unpack.js';

export interface Camera {
  /** In the source's own coordinates, m. */
  readonly position: Vec3;
  readonly direction: Vec3;
  readonly up: Vec3;
}

/** Degrees, across the view: the widest that BCF 2.1 allows. */
export const FIELD_OF_VIEW = 60;
/** Half of the height of that view on a 16:9 screen, radians. */
const HALF_HEIGHT = Math.atan((9 / 16) * Math.tan((FIELD_OF_VIEW * Math.PI) / 360));
/** From above, and along no grid line or diagonal, where a wall would show only its edge. */
const DIRECTION = unit([-0.5, 0.75, -0.45]);
/** m. */
const LEAST_RADIUS = 1;

const coordinatesOf = ({ positions }: Scene['solids'][number]): Float32Array => unpackFloats(positions);

/** Each list holds x, y, z of some points. */
export function framing(lists: readonly ArrayLike<number>[], origin: Vec3): Camera {
  const low: [number, number, number] = [Infinity, Infinity, Infinity];
  const high: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      low[i % 3] = Math.min(low[i % 3], values[i]);
      high[i % 3] = Math.max(high[i % 3], values[i]);
    }
  }
  const centre = addScaled(origin, add(low, high), 0.5);
  const away = Math.max(LEAST_RADIUS, distance(low, high) / 2) / Math.sin(HALF_HEIGHT);
  return { position: add(centre, scale(DIRECTION, -away)), direction: DIRECTION, up: unit(reject(UP, DIRECTION)) };
}

interface Framer {
  hasSolid(element: string): boolean;
  /** Frames the whole model when none of the elements has a solid, and is absent when nothing has. */
  cameraOn(elements: readonly string[]): Camera | undefined;
}

export function framerOf(scene: Pick<Scene, 'solids' | 'origin'>): Framer {
  const solids = scene.solids.filter(({ positions }) => positions !== '');
  const byElement = groupBy(solids, ({ element }) => element);
  let whole: Camera | undefined;
  return {
    hasSolid: (element) => byElement.has(element),
    cameraOn(elements) {
      const own = elements.flatMap((element) => byElement.get(element) ?? []);
      if (own.length > 0) return framing(own.map(coordinatesOf), scene.origin);
      if (solids.length > 0) whole ??= framing(solids.map(coordinatesOf), scene.origin);
      return whole;
    },
  };
}
