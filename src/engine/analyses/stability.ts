import { factorize } from '../solver/factorize.js';
import type { Assembly } from './assembly.js';
import { resistance, spreadSolution } from './resistance.js';

export type Factor = Awaited<ReturnType<typeof factorize>>;

/** Either a factor of the true stiffness, which the caller disposes of, or independent motions that strain nothing. */
type Stability = { readonly factor: Factor } | { readonly freeMotions: readonly Float64Array[] };

/**
 * A motion is free when its strain energy is below this share of Σ scale × motion². Round-off is under 1e-16 of that
 * sum, and a slender mast of stiff links is near 1e-11.
 */
const FREE = 1e-15;
/** Pivots under this share of their diagonal are looked into. */
const DOUBTFUL_PIVOT = 1e-11;
const MOST_MODES = 200;

/**
 * Pivots alone cannot tell: a large mechanism's round-off pivot can be bigger than a slender frame's true one. So
 * each weak pivot's motion is judged by its strain energy, and inverse iteration looks for those that no pivot shows.
 */
export async function factorizeStable(assembly: Assembly, threads?: number): Promise<Stability> {
  const slack = slackEquations(assembly);
  const matrix = slack.length === 0 ? assembly.matrix : { ...assembly.matrix, values: assembly.matrix.values.slice() };
  for (const equation of slack) matrix.values[matrix.columnStart[equation]] = assembly.scales[equation];

  const attempt = async (pivotTolerance: number): Promise<Stability> => {
    const factor = await factorize(matrix, { threads, pivotTolerance });
    const held = [...slack, ...factor.weakPivots.map(({ equation }) => equation)].slice(0, MOST_MODES);
    const motions = motionsOfHeld(assembly, factor, held);
    // A sound equation was given a spring, which falsifies the factor and can hide a mechanism.
    if (pivotTolerance > FREE && !motions.every((motion) => isFree(assembly, motion))) {
      factor.dispose();
      return attempt(FREE);
    }
    const hidden = hiddenMotions(assembly, factor, MOST_MODES - motions.length);
    if (motions.length + hidden.length === 0) return { factor };
    factor.dispose();
    return { freeMotions: separate(hidden, motions, assembly.scales) };
  };
  return attempt(DOUBTFUL_PIVOT);
}

/** Equations with no stiffness of their own, against which the solver could measure a pivot. */
function slackEquations({ matrix, scales }: Assembly): number[] {
  const slack: number[] = [];
  for (let equation = 0; equation < matrix.size; equation++) {
    if (matrix.values[matrix.columnStart[equation]] <= FREE * scales[equation]) slack.push(equation);
  }
  return slack;
}

/** The response to a load on each equation that a spring holds. */
function motionsOfHeld(
  { matrix: { size }, scales }: Assembly,
  factor: Factor,
  held: readonly number[],
): Float64Array[] {
  if (held.length === 0) return [];
  const block = new Float64Array(size * held.length);
  const motions = held.map((equation, i) => {
    block[i * size + equation] = scales[equation];
    return block.subarray(i * size, (i + 1) * size);
  });
  factor.solve(block, held.length);
  return motions;
}

function isFree(assembly: Assembly, motion: Float64Array): boolean {
  const forces = resistance(assembly, spreadSolution(assembly, motion));
  let energy = 0;
  for (let equation = 0; equation < motion.length; equation++)
    energy += motion[equation] * forces[assembly.freedoms[equation]];
  return energy <= FREE * scaledProduct(motion, motion, assembly.scales);
}

/** Takes the softest motion again and again, until it is one that the structure resists. */
function hiddenMotions(assembly: Assembly, factor: Factor, most: number): Float64Array[] {
  const { scales } = assembly;
  const found: Float64Array[] = [];
  const random = seededRandom();
  while (found.length < Math.min(most, scales.length)) {
    const motion = scales.map((scale) => random() / Math.sqrt(scale));
    for (let step = 0; step < 2; step++) {
      for (let k = 0; k < motion.length; k++) motion[k] *= scales[k];
      factor.solve(motion, 1);
      for (const other of found) subtractScaled(motion, other, scaledProduct(motion, other, scales));
      const size = Math.sqrt(scaledProduct(motion, motion, scales));
      for (let k = 0; k < motion.length; k++) motion[k] /= size;
    }
    if (!isFree(assembly, motion)) break;
    found.push(motion);
  }
  return found;
}

/** Inverse iteration blends unrelated mechanisms. Giving each an equation that no other moves parts them again. */
function separate(
  hidden: readonly Float64Array[],
  others: readonly Float64Array[],
  scales: Float64Array,
): Float64Array[] {
  const all = [...others, ...hidden];
  for (const motion of hidden) {
    let peak = 0;
    for (let k = 1; k < motion.length; k++) if (scales[k] * motion[k] ** 2 > scales[peak] * motion[peak] ** 2) peak = k;
    for (const other of all) if (other !== motion) subtractScaled(other, motion, other[peak] / motion[peak]);
  }
  return all;
}

function scaledProduct(a: Float64Array, b: Float64Array, scales: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k] * scales[k];
  return sum;
}

function subtractScaled(target: Float64Array, other: Float64Array, factor: number): void {
  for (let k = 0; k < target.length; k++) target[k] -= factor * other[k];
}

/** Park and Miller's generator, centred on zero: the same model must give the same answer. */
export function seededRandom(seed = 1): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  };
}
