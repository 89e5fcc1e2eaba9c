// A slab's moments and shears, averaged over a strip of it.
import { effectIn } from '../../analysis/combination-search.js';
import { PER_CELL, PER_CORNER, RESULTANT } from '../../analysis/solution.js';
import type { CellLocation } from '../../geometry/meshing/locate.js';
import { boundsOf, type Ring, ringContains, signedArea } from '../../geometry/polygon.js';
import { addScaled2, dot2, unit2, type Vec2 } from '../../geometry/vector.js';
import type { Governing, SlabPoint, SlabShear } from '../demands.js';
import { type Combined, type Effect, type Envelope, eitherWay, sumOf } from './envelope.js';
import type { MomentEnvelope } from './wood-armer.js';

/** On each side of a strip's middle. A few would give a narrow peak far more or less than its share of the integral. */
export const STRIP_SAMPLES = { smooth: 3, peaked: 15 };
/** m. Puts a point just outside a face. */
export const CLEAR = 0.002;
/** Of a shear. A combination that adds less is no other case. */
const SLIGHT = 1e-3;

export type Locate = (x: number, y: number) => CellLocation;

const isBarred = (barriers: readonly Ring[], at: Vec2): boolean => barriers.some((ring) => ringContains(ring, at));

/**
 * Bars that pass beside a column take the moment at its nearer face, and from its middle at both. Other bars have none.
 * A round or turned column counts as the upright rectangle of the same area.
 */
export function columnFaces(at: Vec2, column: Ring, axis: 0 | 1, barriers: readonly Ring[], locate: Locate): Vec2[] {
  const { min, max } = boundsOf(column);
  const [middle, half] = [(min[axis] + max[axis]) / 2, (max[axis] - min[axis]) / 2];
  if (Math.abs(at[axis] - middle) > half + 2 * CLEAR) return [];
  const fullness = Math.sqrt(signedArea(column) / ((max[0] - min[0]) * (max[1] - min[1])));
  return [-1, 1]
    .filter((side) => side * (at[axis] - middle) > -CLEAR / 2)
    .map((side) => middle + side * (fullness * half + CLEAR))
    .map((face): Vec2 => (axis === 0 ? [face, at[1]] : [at[0], face]))
    .filter((moved) => locate(moved[0], moved[1]).distance <= 1e-6 && !isBarred(barriers, moved));
}

/** Samples either side of a point. A strip folds back at an edge, a wall or a beam, so that averaging loses nothing. */
export function strip(
  at: Vec2,
  direction: Vec2,
  width: number,
  barriers: readonly Ring[],
  locate: Locate,
  each = STRIP_SAMPLES.smooth,
): CellLocation[] {
  const pitch = width / (2 * each + 1);
  const row = [locate(at[0], at[1])];
  let middle = 0;
  for (let side = -1; side <= 1; side += 2) {
    for (let step = 1; step <= each; step++) {
      const point = addScaled2(at, direction, side * step * pitch);
      if (isBarred(barriers, point)) break;
      const place = locate(point[0], point[1]);
      if (place.distance > 1e-6) break;
      if (side > 0) row.push(place);
      else middle = row.unshift(place) - 1;
    }
  }
  if (row.length > 2 * each) return row;
  const period = 2 * row.length;
  const samples: CellLocation[] = [];
  for (let step = -each; step <= each; step++) {
    const folded = (middle + step + each * period) % period;
    samples.push(row[Math.min(folded, period - 1 - folded)]);
  }
  return samples;
}

export function averaged(
  { moments, governing }: MomentEnvelope,
  samples: readonly CellLocation[],
  layer: number,
): Governing {
  let sum = 0;
  let largest = 0;
  let source = governing[16 * samples[0].cell + layer];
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
  return { value: sum / samples.length, combination: source };
}

const meanOf = (fields: readonly Float64Array[], samples: readonly CellLocation[], resultant: number): Effect =>
  fields.map((field) => {
    let sum = 0;
    for (const { cell, weights } of samples)
      for (let corner = 0; corner < 4; corner++)
        sum += weights[corner] * field[cell * PER_CELL + corner * PER_CORNER + resultant];
    return sum / samples.length;
  });

/** Along x and along y, by load case. */
export const meanShears = (fields: readonly Float64Array[], samples: readonly CellLocation[]): [Effect, Effect] => [
  meanOf(fields, samples, RESULTANT.qx),
  meanOf(fields, samples, RESULTANT.qy),
];

/** The greatest shear with its tension, and the one that uses most of a resistance which is gone at a tension of `lost`. */
export function withTension(envelope: Envelope, shear: Effect, tension: Effect, lost: number) {
  const greatest = (share: number): Required<SlabShear> => {
    const [combined] = eitherWay([[share, tension]], [[1, shear]])
      .map((aim) => ({ aim, found: envelope.greatest(aim) }))
      .sort((a, b) => effectIn(b.found, b.aim) - effectIn(a.found, a.aim))
      .map(({ found }) => found);
    const [value, pull] = [Math.abs(effectIn(combined, shear)), Math.max(effectIn(combined, tension), 0)];
    return { value, tension: pull, combination: combined.name };
  };
  const most = greatest(0);
  // V / (1 − N / lost) is greatest where V + that ratio × N / lost is (Dinkelbach, 1967).
  const ratioOf = (own: Required<SlabShear>): number => own.value / Math.max(1 - own.tension / lost, 1e-3);
  let pulled = most;
  for (let next = greatest(ratioOf(most) / lost); ratioOf(next) > 1.001 * ratioOf(pulled); ) {
    pulled = next;
    next = greatest(ratioOf(pulled) / lost);
  }
  return { ...most, ...(pulled !== most && { pulled }) };
}

/** The same where each unit of tension takes `loss` from the resistance, so that one sum of the two decides. */
export function withLinearTension(envelope: Envelope, shear: Effect, tension: Effect, loss: number) {
  const greatest = (share: number): Required<SlabShear> => {
    const [one, other] = eitherWay([[share, tension]], [[1, shear]]).map((aim) => {
      const found = envelope.greatestWeights(aim);
      return { found, reached: effectIn(found, aim) };
    });
    const { found } = other && other.reached > one.reached ? other : one;
    const [value, pull] = [Math.abs(effectIn(found, shear)), Math.max(effectIn(found, tension), 0)];
    return { value, tension: pull, combination: found.combination.name };
  };
  const most = greatest(0);
  if (loss * tension.reduce((sum, own) => sum + Math.abs(own), 0) < SLIGHT * most.value) return most;
  const pulled = greatest(loss);
  const sumIn = (own: Required<SlabShear>): number => own.value + loss * own.tension;
  return sumIn(pulled) > (1 + SLIGHT) * sumIn(most) ? { pulled, ...most } : most;
}

/** Finds the shears that may govern among the combinations, each with the tension that comes with it. */
export type TensionSearch = (shear: Effect, tension: Effect) => SlabShear & { readonly pulled?: SlabShear };

/** The longest resultant of two effects in any combination. */
export function longestResultant(envelope: Envelope, x: Effect, y: Effect): Vec2 {
  const longest = (candidates: readonly Combined[]): Vec2 =>
    candidates
      .map((combined): Vec2 => [effectIn(combined, x), effectIn(combined, y)])
      .reduce((a, b) => (dot2(b, b) <= dot2(a, a) ? a : b));
  if (envelope.all) return longest(envelope.all);
  const rough = longest(
    eitherWay(
      [],
      [
        [1, x],
        [1, y],
      ],
    ).map((effect) => envelope.greatest(effect)),
  );
  return longest([
    envelope.greatest(
      sumOf([
        [rough[0], x],
        [rough[1], y],
      ]),
    ),
  ]);
}

/** The principal shear, averaged over a strip at right angles to it. `fields` are by load case. */
export function shearAt(
  fields: readonly Float64Array[],
  envelope: Envelope,
  centre: CellLocation,
  stripAlong: (direction: Vec2) => CellLocation[],
  moments: SlabPoint['moments'],
  search?: TensionSearch,
): SlabPoint['shear'] {
  const largest = longestResultant(envelope, ...meanShears(fields, [centre]));
  if (dot2(largest, largest) === 0) return undefined;
  const along = unit2(largest);
  const isAlongX = Math.abs(along[0]) >= Math.abs(along[1]);
  const bottom = isAlongX ? 'bottomX' : 'bottomY';
  const top = isAlongX ? 'topX' : 'topY';
  const samples = stripAlong([-along[1], along[0]]);
  const [[x, y], [cos, sin]] = [meanShears(fields, samples), along];
  const shear = sumOf([
    [cos, x],
    [sin, y],
  ]);
  const tension = () =>
    sumOf([cos * cos, sin * sin, 2 * cos * sin].map((share, k) => [share, meanOf(fields, samples, RESULTANT.nx + k)]));
  return {
    along,
    tensionLayer: moments[top].value > moments[bottom].value ? top : bottom,
    ...(search ? search(shear, tension()) : envelope.largest(shear)),
  };
}
