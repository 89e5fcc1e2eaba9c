import type { SymmetricMatrix } from '../../../src/engine/solver/matrix.js';

/** Uniform in [0, 1), by the minimal standard generator of Park and Miller. */
export function seededRandom(seed: number) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** Sums entries of the lower triangle, in any order. */
export class MatrixBuilder {
  readonly nodeStart: Int32Array;
  private readonly columns: Map<number, number>[];

  constructor(nodeSizes: readonly number[]) {
    this.nodeStart = new Int32Array(nodeSizes.length + 1);
    for (const [node, size] of nodeSizes.entries()) this.nodeStart[node + 1] = this.nodeStart[node] + size;
    this.columns = Array.from({ length: this.nodeStart[nodeSizes.length] }, () => new Map());
  }

  add(a: number, b: number, value: number) {
    const column = this.columns[Math.min(a, b)];
    column.set(Math.max(a, b), (column.get(Math.max(a, b)) ?? 0) + value);
    return this;
  }

  spring(a: number, b: number, stiffness: number) {
    return this.add(a, a, stiffness).add(b, b, stiffness).add(a, b, -stiffness);
  }

  /** Adds stiffness × v vᵀ for a random v on the nodes' equations: dense, and positive semi-definite. */
  element(nodes: readonly number[], stiffness: number, random: () => number) {
    const equations = [...new Set(nodes)].flatMap((node) =>
      Array.from({ length: this.nodeStart[node + 1] - this.nodeStart[node] }, (_, own) => this.nodeStart[node] + own),
    );
    const v = equations.map(() => random() - 0.5);
    for (let i = 0; i < v.length; i++) {
      for (let j = 0; j <= i; j++) this.add(equations[i], equations[j], stiffness * v[i] * v[j]);
    }
    return this;
  }

  ground(stiffness: number) {
    for (let equation = 0; equation < this.columns.length; equation++) this.add(equation, equation, stiffness);
    return this;
  }

  build(): SymmetricMatrix {
    const sorted = this.columns.map((column) => [...column].sort(([a], [b]) => a - b));
    const columnStart = new Int32Array(sorted.length + 1);
    for (const [column, entries] of sorted.entries()) columnStart[column + 1] = columnStart[column] + entries.length;
    const entries = sorted.flat();
    return {
      size: sorted.length,
      columnStart,
      rows: Int32Array.from(entries, ([row]) => row),
      values: Float64Array.from(entries, ([, value]) => value),
      nodeStart: this.nodeStart,
    };
  }
}

/** A square mesh of nodes with 1 to 6 equations, and stiff links from single nodes to patches of 25. */
export function linkedMesh(side: number, seed: number) {
  const random = seededRandom(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  const builder = new MatrixBuilder(Array.from({ length: side * side }, () => 1 + below(6)));
  const patch = (corner: number, width: number) =>
    Array.from({ length: width * width }, (_, at) => corner + (at % width) + side * Math.floor(at / width));
  for (let y = 0; y + 1 < side; y++) {
    for (let x = 0; x + 1 < side; x++) builder.element(patch(x + side * y, 2), 1, random);
  }
  for (let link = 0; link < side / 4; link++) {
    builder.element([below(side * side), ...patch(below(side - 4) + side * below(side - 4), 5)], 1e3, random);
  }
  return builder.ground(0.1).build();
}

export function randomVectors(size: number, count: number, seed: number) {
  const random = seededRandom(seed);
  return Float64Array.from({ length: size * count }, () => random() - 0.5);
}

/** The matrix times each of the vectors, which are laid end to end. */
export function multiply({ size, columnStart, rows, values }: SymmetricMatrix, vectors: Float64Array) {
  const products = new Float64Array(vectors.length);
  for (let first = 0; first < vectors.length; first += size) {
    for (let column = 0; column < size; column++) {
      for (let entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
        products[first + rows[entry]] += values[entry] * vectors[first + column];
        if (rows[entry] !== column) products[first + column] += values[entry] * vectors[first + rows[entry]];
      }
    }
  }
  return products;
}

/** NaN if either holds one. */
export function largestDifference(a: ArrayLike<number>, b: ArrayLike<number>) {
  let largest = 0;
  for (let at = 0; at < a.length; at++) largest = Math.max(largest, Math.abs(a[at] - b[at]));
  return largest;
}
