// Elements gathered into equations.
import { onPattern } from '../solver/factorize.js';
import type { SymmetricMatrix } from '../solver/matrix.js';
import type { Element, Solve, System } from './parts.js';

abstract class Gathered implements System {
  readonly size: number;
  /** For each element, the equation of each of its freedoms; -1 where that is held. */
  protected readonly equations: readonly Int32Array[];
  private readonly motion: Float64Array;
  private readonly forces: Float64Array;

  /** `freedoms` has the freedom of each equation. */
  constructor(
    protected readonly elements: readonly Element[],
    readonly freedoms: Int32Array,
    private readonly nodeCount: number,
  ) {
    this.size = freedoms.length;
    const equationOf = new Int32Array(6 * nodeCount).fill(-1);
    for (let equation = 0; equation < freedoms.length; equation++) equationOf[freedoms[equation]] = equation;
    this.equations = elements.map((element) => Int32Array.from(element.freedoms.map((own) => equationOf[own])));
    this.motion = new Float64Array(elements.reduce((most, own) => Math.max(most, own.freedoms.length), 0));
    this.forces = this.motion.slice();
  }

  abstract solver(current: boolean): Solve;

  resist(whole: Float64Array, resisted: Float64Array): void {
    const { elements, motion, forces } = this;
    resisted.fill(0);
    for (let e = 0; e < elements.length; e++) {
      const own = this.equations[e];
      for (let i = 0; i < own.length; i++) {
        motion[i] = own[i] < 0 ? 0 : whole[own[i]];
        forces[i] = 0;
      }
      elements[e].resist(motion, forces);
      for (let i = 0; i < own.length; i++) if (own[i] >= 0) resisted[own[i]] += forces[i];
    }
  }

  commit(): void {
    for (const element of this.elements) element.commit();
  }

  spent(): number {
    return this.elements.reduce((most, { spent }) => Math.max(most, spent), 0);
  }

  /** From six numbers a node to one an equation. */
  gather(byNode: Float64Array): Float64Array {
    return Float64Array.from(this.freedoms, (freedom) => byNode[freedom]);
  }

  spread(byEquation: Float64Array): Float64Array {
    const byNode = new Float64Array(6 * this.nodeCount);
    for (let equation = 0; equation < this.size; equation++) byNode[this.freedoms[equation]] = byEquation[equation];
    return byNode;
  }
}

/** A structure of nonlinear elements alone. It is ordered once, however often it is factorised. */
export class ElementSystem extends Gathered {
  private readonly pattern: SymmetricMatrix;
  private readonly factorise: ReturnType<typeof onPattern>;
  private unloaded?: Solve;

  constructor(elements: readonly Element[], nodeCount: number, held: ReadonlySet<number>) {
    const used = new Set(elements.flatMap(({ freedoms }) => freedoms));
    super(elements, Int32Array.from([...used].filter((freedom) => !held.has(freedom))).sort(), nodeCount);
    const columns = Array.from({ length: this.size }, () => new Set<number>());
    for (const own of this.equations)
      for (const column of own) for (const row of own) if (column >= 0 && row >= column) columns[column].add(row);
    const columnStart = new Int32Array(this.size + 1);
    for (const [column, { size }] of columns.entries()) columnStart[column + 1] = columnStart[column] + size;
    const rows = Int32Array.from(columns.flatMap((column) => [...column].sort((a, b) => a - b)));
    const nodeOf = (equation: number): number => Math.floor(this.freedoms[equation] / 6);
    const starts = [...this.freedoms.keys()].filter((equation) => nodeOf(equation) !== nodeOf(equation - 1));
    const nodeStart = Int32Array.from([...starts, this.size]);
    this.pattern = { size: this.size, columnStart, rows, values: new Float64Array(rows.length), nodeStart };
    this.factorise = onPattern(this.pattern);
  }

  solver(current: boolean): Solve {
    if (current) return this.factorise(this.assemble(true));
    this.unloaded ??= this.factorise(this.assemble(false));
    return this.unloaded;
  }

  private assemble(current: boolean): Float64Array {
    const { columnStart, rows } = this.pattern;
    const values = new Float64Array(rows.length);
    for (const [e, own] of this.equations.entries()) {
      const matrix = new Float64Array(own.length ** 2);
      this.elements[e].addStiffness(matrix, current);
      for (let j = 0; j < own.length; j++) {
        if (own[j] < 0) continue;
        for (let i = 0; i < own.length; i++)
          if (own[i] >= own[j]) values[rows.indexOf(own[i], columnStart[own[j]])] += matrix[i * own.length + j];
      }
    }
    return values;
  }
}

/** A linear structure's matrix with its factor. */
interface Linear {
  readonly matrix: SymmetricMatrix;
  readonly freedoms: Int32Array;
  readonly nodeCount: number;
  readonly solve: Solve;
}

/** Adds `factor` × matrix × motion. */
export function addProduct(matrix: SymmetricMatrix, motion: Float64Array, factor: number, forces: Float64Array): void {
  const { size, columnStart, rows, values } = matrix;
  for (let column = 0; column < size; column++) {
    const own = factor * motion[column];
    let sum = values[columnStart[column]] * motion[column];
    for (let at = columnStart[column] + 1, end = columnStart[column + 1]; at < end; at++) {
      sum += values[at] * motion[rows[at]];
      forces[rows[at]] += values[at] * own;
    }
    forces[column] += factor * sum;
  }
}

/**
 * A linear structure with a `share` of its stiffness, and elements that give only their departure from that. It keeps
 * the linear factor throughout.
 */
export class DepartingSystem extends Gathered {
  constructor(
    private readonly linear: Linear,
    private readonly share: number,
    departures: readonly Element[],
  ) {
    super(departures, linear.freedoms, linear.nodeCount);
  }

  override resist(motion: Float64Array, forces: Float64Array): void {
    super.resist(motion, forces);
    addProduct(this.linear.matrix, motion, this.share, forces);
  }

  solver(): Solve {
    return (forces) => {
      this.linear.solve(forces);
      for (let k = 0; k < forces.length; k++) forces[k] /= this.share;
    };
  }
}
