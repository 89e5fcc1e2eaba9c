import { availableParallelism } from 'node:os';
import { checkMatrix } from './check-matrix.js';
import { frontEntries, frontFlops, total } from './front-sizes.js';
import type { SymmetricMatrix } from './matrix.js';
import { factorNumerically, factorOnThisThread } from './numeric.js';
import { substitute } from './substitution.js';
import { analysePattern, type FrontTree } from './symbolic.js';

interface FactorizeOptions {
  /** The most threads to use, this one included. Default: one a core. */
  readonly threads?: number;
  /** A pivot at or under this fraction of its original diagonal is weak. Default 1e-11. */
  readonly pivotTolerance?: number;
}

interface WeakPivot {
  readonly equation: number;
  /** The pivot over the size of the original diagonal; zero where that diagonal is zero. */
  readonly ratio: number;
}

interface FactorStatistics {
  /** Of the factor, with the zeros that merged fronts store. */
  readonly entries: number;
  readonly flops: number;
  readonly threads: number;
  readonly seconds: { readonly order: number; readonly factor: number };
}

interface Factorization {
  /** Overwrites `count` vectors, laid end to end, with their solutions. */
  solve(rightHandSides: Float64Array, count: number): void;
  /** By ascending equation. The factor is that of the matrix with a spring on each: its diagonal, or 1 if that is 0. */
  readonly weakPivots: readonly WeakPivot[];
  readonly statistics: FactorStatistics;
  dispose(): void;
}

/** The sizes at which the solver changes its ways. They never change a result. */
export const LIMITS = {
  /** Less work than this does not repay starting a thread. */
  flopsPerThread: 1e9,
  blockBytes: 2 ** 26,
  vectorBytes: 2 ** 29,
  firstAddress: 0,
};

/** Sparse Cholesky factorisation of a positive semi-definite matrix. */
export async function factorize(
  matrix: SymmetricMatrix,
  options: FactorizeOptions = {},
  limits: Partial<typeof LIMITS> = {},
): Promise<Factorization> {
  const { threads: mostThreads = availableParallelism(), pivotTolerance = 1e-11 } = options;
  if (!Number.isInteger(mostThreads) || mostThreads < 1) {
    throw new RangeError(`threads must be a whole number from 1 up, not ${mostThreads}`);
  }
  if (!(pivotTolerance >= 0 && pivotTolerance < 1)) {
    throw new RangeError(`pivotTolerance must be at least 0 and under 1, not ${pivotTolerance}`);
  }
  const sizes = { ...LIMITS, ...limits };
  const started = performance.now();
  checkMatrix(matrix);
  const tree = analysePattern(matrix);
  const ordered = performance.now();
  const flops = total(tree, frontFlops);
  const threads = Math.max(1, Math.min(mostThreads, Math.floor(flops / sizes.flopsPerThread)));
  const factor = await factorNumerically(matrix, tree, { ...sizes, threads, pivotTolerance });
  const seconds = { order: (ordered - started) / 1000, factor: (performance.now() - ordered) / 1000 };

  let panels: readonly Float64Array[] | undefined = factor.panels;
  return {
    weakPivots: weakPivots(tree, factor.pivotRatios, pivotTolerance),
    statistics: { entries: total(tree, frontEntries), flops, threads, seconds },
    solve(rightHandSides, count) {
      if (!panels) throw new Error('The factorisation has been disposed of');
      substitute(tree, panels, checkedVectors(rightHandSides, count, tree.position.length), sizes);
    },
    dispose() {
      panels = undefined;
    },
  };
}

/**
 * Orders a pattern once, for matrices that differ in their values alone. Each is factorised on this thread, and gives a
 * function that overwrites `count` vectors, laid end to end, with their solutions.
 */
export function onPattern(
  pattern: SymmetricMatrix,
): (values: Float64Array) => (rightHandSides: Float64Array, count?: number) => void {
  checkMatrix(pattern);
  const tree = analysePattern(pattern);
  return (values) => {
    const { panels } = factorOnThisThread({ ...pattern, values }, tree, {
      ...LIMITS,
      threads: 1,
      pivotTolerance: 1e-14,
    });
    return (rightHandSides, count = 1) =>
      substitute(tree, panels, checkedVectors(rightHandSides, count, pattern.size), LIMITS);
  };
}

/** For small systems, without waiting: overwrites `count` vectors, laid end to end, with their solutions. */
export function solveAtOnce(matrix: SymmetricMatrix, rightHandSides: Float64Array, count: number): void {
  onPattern(matrix)(matrix.values)(rightHandSides, count);
}

function weakPivots({ position }: FrontTree, ratios: Float64Array, tolerance: number): WeakPivot[] {
  const weak: WeakPivot[] = [];
  for (let equation = 0; equation < position.length; equation++) {
    const ratio = ratios[position[equation]];
    if (!Number.isFinite(ratio)) {
      throw new RangeError(`The factor overflows at equation ${equation}: the matrix is far from positive definite`);
    }
    if (ratio <= tolerance) weak.push({ equation, ratio });
  }
  return weak;
}

function checkedVectors(vectors: Float64Array, count: number, size: number): Float64Array {
  if (!Number.isInteger(count) || count < 0 || vectors.length < count * size) {
    throw new RangeError(`${vectors.length} numbers do not hold ${count} right-hand sides of ${size} equations`);
  }
  for (let at = 0; at < count * size; at++) {
    if (Number.isFinite(vectors[at])) continue;
    throw new RangeError(`Right-hand side ${Math.floor(at / size)} holds ${vectors[at]} at equation ${at % size}`);
  }
  return vectors.subarray(0, count * size);
}
