import { fromPlane, inPlane } from '../../geometry/frame.js';
import { divisions, partsOf, spacedOut } from '../../geometry/intervals.js';
import { cellLocator } from '../../geometry/meshing/locate.js';
import { addScaled, distance, dot, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { Anchor, LineContact, MeshedPlate } from '../../model/structure.js';

/**
 * Finds places on a plate's mesh. Points off the plate go to its nearest point; of several, to the one
 * beside them, where they lie on a line that runs `along` a direction.
 */
export interface PlateSurface {
  /** The mean of the mesh at the given points. */
  anchor(points: readonly Vec3[], along?: Vec3, weights?: readonly number[]): Anchor;
  nearest(point: Vec3, along: Vec3): Vec3;
  /** Ascending distances along a line at which the mesh has a node beside it, both ends included. `thinned` parts close ones. */
  stations(line: LineContact, thinned?: typeof spacedOut): number[];
}

// Smaller shares are rounding noise, and would only couple more equations.
const LEAST_WEIGHT = 1e-3;
/** What is left of weights that cancel, as a share of them all. */
const CANCELLED = 1e-4;
const PROBE_STEP = 0.06;
/** m. Off a round number, which drawn sizes would hit exactly. */
const CLOSEST_STATIONS = 0.1237;

export function plateSurface(plate: MeshedPlate): PlateSurface {
  const { cells, points } = plate.mesh;
  const [x, y] = plate.frame.axes;
  const locate = cellLocator(plate.mesh);
  const position = (node: number): Vec3 => fromPlane(plate.frame, [points[2 * node], points[2 * node + 1]]);
  const sharesAt = (point: Vec3, along?: Vec3): [node: number, weight: number][] => {
    const { cell, weights } = locate(...inPlane(plate.frame, point), along && [dot(along, x), dot(along, y)]);
    return weights.flatMap((weight, corner): [number, number][] =>
      weight > LEAST_WEIGHT ? [[cells[4 * cell + corner], weight]] : [],
    );
  };

  return {
    anchor(places, along, weights) {
      const sums = new Map<number, number>();
      for (const [i, place] of places.entries())
        for (const [node, share] of sharesAt(place, along))
          sums.set(node, (sums.get(node) ?? 0) + share * (weights?.[i] ?? 1));
      const sum = (): number => [...sums.values()].reduce((all, weight) => all + weight, 0);
      const noise = CANCELLED * sum();
      for (const [node, weight] of sums) if (Math.abs(weight) < noise) sums.delete(node);
      const total = sum();
      return {
        nodes: [...sums.keys()].map((node) => plate.firstNode + node),
        weights: [...sums.values()].map((w) => w / total),
      };
    },
    nearest(point, along) {
      const shares = sharesAt(point, along);
      const total = shares.reduce((sum, [, weight]) => sum + weight, 0);
      return shares.reduce<Vec3>((sum, [node, weight]) => addScaled(sum, position(node), weight / total), [0, 0, 0]);
    },
    stations({ from, to }, thinned = spacedOut) {
      const length = distance(from, to);
      const direction = unit(subtract(to, from));
      const nodes = new Set(
        divisions([0, length], partsOf(length, PROBE_STEP)).map(
          (t) =>
            sharesAt(addScaled(from, direction, t), direction).reduce((best, share) =>
              share[1] > best[1] ? share : best,
            )[0],
        ),
      );
      const found = [...nodes].map((node) => dot(subtract(position(node), from), direction));
      const inner = found.filter((t) => Math.min(t, length - t) > CLOSEST_STATIONS);
      return [0, ...thinned(inner, CLOSEST_STATIONS), length];
    },
  };
}
