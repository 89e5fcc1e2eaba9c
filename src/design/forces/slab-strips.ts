// A slab's moments and shears, averaged over a strip of it.
import { PER_CELL, PER_CORNER, RESULTANT } from '../../analysis/solution.js';
import type { CellLocation } from '../../geometry/meshing/locate.js';
import { boundsOf, type Ring, ringContains, signedArea } from '../../geometry/polygon.js';
import { addScaled2, dot2, unit2, type Vec2 } from '../../geometry/vector.js';
import type { Governing, SlabPoint } from '../demands.js';
import type { MomentEnvelope } from './wood-armer.js';

/** Samples on each side of a strip's middle. */
const STRIP_SAMPLES = 3;
/** m. Puts a point just outside a face. */
export const CLEAR = 0.002;

export type Locate = (x: number, y: number) => CellLocation;

const isBarred = (barriers: readonly Ring[], at: Vec2): boolean => barriers.some((ring) => ringContains(ring, at));

/**
 * Bars that pass beside a column take the moment at its nearer face; undefined for other bars.
 * A round or turned column counts as the upright rectangle of the same area.
 */
export function atColumnFace(at: Vec2, column: Ring, axis: 0 | 1, barriers: readonly Ring[], locate: Locate) {
  const { min, max } = boundsOf(column);
  const [middle, half] = [(min[axis] + max[axis]) / 2, (max[axis] - min[axis]) / 2];
  if (Math.abs(at[axis] - middle) > half + 2 * CLEAR) return undefined;
  const fullness = Math.sqrt(signedArea(column) / ((max[0] - min[0]) * (max[1] - min[1])));
  const face = middle + (at[axis] < middle ? -1 : 1) * (fullness * half + CLEAR);
  const moved: Vec2 = axis === 0 ? [face, at[1]] : [at[0], face];
  return locate(moved[0], moved[1]).distance > 1e-6 || isBarred(barriers, moved) ? undefined : moved;
}

/** Samples either side of a point. A strip folds back at an edge, a wall or a beam, so that averaging loses nothing. */
export function strip(
  at: Vec2,
  direction: Vec2,
  width: number,
  barriers: readonly Ring[],
  locate: Locate,
): CellLocation[] {
  const pitch = width / (2 * STRIP_SAMPLES + 1);
  const row = [locate(at[0], at[1])];
  let middle = 0;
  for (let side = -1; side <= 1; side += 2) {
    for (let step = 1; step <= STRIP_SAMPLES; step++) {
      const point = addScaled2(at, direction, side * step * pitch);
      if (isBarred(barriers, point)) break;
      const place = locate(point[0], point[1]);
      if (place.distance > 1e-6) break;
      if (side > 0) row.push(place);
      else middle = row.unshift(place) - 1;
    }
  }
  if (row.length > 2 * STRIP_SAMPLES) return row;
  const period = 2 * row.length;
  const samples: CellLocation[] = [];
  for (let step = -STRIP_SAMPLES; step <= STRIP_SAMPLES; step++) {
    const folded = (middle + step + STRIP_SAMPLES * period) % period;
    samples.push(row[Math.min(folded, period - 1 - folded)]);
  }
  return samples;
}

export function averaged(
  { moments, governing }: MomentEnvelope,
  samples: readonly CellLocation[],
  layer: number,
  names: readonly string[],
): Governing {
  let sum = 0;
  let largest = 0;
  let source = 0;
  for (const { cell, weights } of samples) {
    for (let corner = 0; corner < 4; corner++) {
      const slot = 16 * cell + 4 * corner + layer;
      const part = weights[corner] * moments[slot];
      sum += part;
      if (part <= largest) continue;
      largest = part;
      source = governing[slot];
    }
  }
  return { value: sum / samples.length, combination: names[source] };
}

function meanShear(field: Float64Array, samples: readonly CellLocation[]): Vec2 {
  let x = 0;
  let y = 0;
  for (const { cell, weights } of samples) {
    for (let corner = 0; corner < 4; corner++) {
      x += weights[corner] * field[cell * PER_CELL + corner * PER_CORNER + RESULTANT.qx];
      y += weights[corner] * field[cell * PER_CELL + corner * PER_CORNER + RESULTANT.qy];
    }
  }
  return [x / samples.length, y / samples.length];
}

/** The principal shear, averaged over a strip at right angles to it. */
export function shearAt(
  fields: readonly Float64Array[],
  names: readonly string[],
  centre: CellLocation,
  stripAlong: (direction: Vec2) => CellLocation[],
  moments: SlabPoint['moments'],
): SlabPoint['shear'] {
  const alone = [centre];
  let worst = 0;
  let largest = meanShear(fields[0], alone);
  for (let i = 1; i < fields.length; i++) {
    const shear = meanShear(fields[i], alone);
    if (dot2(shear, shear) <= dot2(largest, largest)) continue;
    worst = i;
    largest = shear;
  }
  if (dot2(largest, largest) === 0) return undefined;
  const along = unit2(largest);
  const isAlongX = Math.abs(along[0]) >= Math.abs(along[1]);
  const bottom = isAlongX ? 'bottomX' : 'bottomY';
  const top = isAlongX ? 'topX' : 'topY';
  return {
    value: Math.abs(dot2(meanShear(fields[worst], stripAlong([-along[1], along[0]])), along)),
    combination: names[worst],
    along,
    tensionLayer: moments[top].value > moments[bottom].value ? top : bottom,
  };
}
