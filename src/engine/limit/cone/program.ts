// Builds a second-order cone program from expressions in any units, and scales it for the solver.
import { combine, type Linear, minus, type Term, times } from './linear.js';

/** Minimise cost·x, such that bounds − matrix·x is in the cones. The matrix is stored by columns. */
export interface StandardForm {
  readonly cost: Float64Array;
  readonly columnStarts: Uint32Array;
  readonly rowIndices: Uint32Array;
  readonly entries: Float64Array;
  readonly bounds: Float64Array;
  /** The rows stand in this order. `secondOrder` holds the size of each cone. */
  readonly cones: { readonly zero: number; readonly nonNegative: number; readonly secondOrder: readonly number[] };
}

type Kind = 'zero' | 'nonNegative' | 'secondOrder';

/** Names some rows, so that their multipliers can be read. One that holds whatever the unknowns are has no rows. */
export interface Constraint {
  readonly kind: Kind;
  readonly first: number;
  readonly size: number;
  /** The rows were divided by this. */
  readonly divisor: number;
}

/** Σ factors[j]·u[j] + rest = 0, for some new unknowns u. The factors are of the order of one. */
interface LocalEquation {
  readonly factors: readonly number[];
  readonly rest: Linear;
}

class Rows {
  readonly ends: number[] = [];
  readonly constants: number[] = [];
  /** The first `filled` of them are in use. */
  unknowns = new Uint32Array(16);
  factors = new Float64Array(16);
  filled = 0;

  add(row: Linear, divisor: number): void {
    if (this.filled + row.unknowns.length > this.unknowns.length) this.grow(2 * (this.filled + row.unknowns.length));
    for (let k = 0; k < row.unknowns.length; k++) {
      if (Math.abs(row.factors[k]) < NEGLIGIBLE * divisor) continue;
      this.unknowns[this.filled] = row.unknowns[k];
      this.factors[this.filled++] = row.factors[k] / divisor;
    }
    this.ends.push(this.filled);
    this.constants.push(row.constant / divisor);
  }

  private grow(room: number): void {
    const { unknowns, factors } = this;
    this.unknowns = new Uint32Array(room);
    this.factors = new Float64Array(room);
    this.unknowns.set(unknowns);
    this.factors.set(factors);
  }
}

const NEGLIGIBLE = 1e-13;
const LEAST_PIVOT = 1e-6;

export class ConeProgram {
  private count = 0;
  private readonly rows = { zero: new Rows(), nonNegative: new Rows(), secondOrder: new Rows() };
  private readonly coneSizes: number[] = [];
  /** A constraint without unknowns does not hold, so nothing can satisfy the program. */
  isContradictory = false;

  /** `size` is the order of its value, such as the strength for a stress: the solver sees it divided by that. */
  unknown(size: number): Linear {
    return { unknowns: [this.count++], factors: [size], constant: 0 };
  }

  zero(value: Linear): Constraint {
    return this.add('zero', [value], value.constant === 0);
  }

  nonNegative(value: Linear): Constraint {
    return this.add('nonNegative', [value], value.constant >= 0);
  }

  /** The length of `vector` is at most `radius`. */
  cone(radius: Linear, vector: readonly Linear[]): Constraint {
    const length = Math.sqrt(vector.reduce((sum, value) => sum + value.constant ** 2, 0));
    return this.add('secondOrder', [radius, ...vector], length <= radius.constant * (1 + 1e-12));
  }

  /** a·b ≥ c², with neither a nor b negative: the matrix [a c; c b] is semidefinite. */
  rotatedCone(a: Linear, b: Linear, c: Linear): Constraint {
    return this.cone(combine([0.5, a], [0.5, b]), [combine([0.5, a], [-0.5, b]), c]);
  }

  /** Gives `count` values that satisfy the equations, with new unknowns only for those that they leave open. */
  solving(count: number, size: number, equations: readonly LocalEquation[]): Linear[] {
    const rows = equations.map(({ factors, rest }) => ({ factors: [...factors], rest, pivot: -1 }));
    for (const row of rows) {
      const sizes = row.factors.map(Math.abs);
      const largest = Math.max(0, ...sizes);
      if (largest < LEAST_PIVOT) {
        this.zero(row.rest);
        continue;
      }
      row.pivot = sizes.indexOf(largest);
      const pivot = row.factors[row.pivot];
      row.factors = row.factors.map((factor) => factor / pivot);
      row.rest = times(1 / pivot, row.rest);
      for (const other of rows) {
        const share = other.factors[row.pivot];
        if (other === row || share === 0) continue;
        other.factors = other.factors.map((factor, j) => factor - share * row.factors[j]);
        other.rest = minus(other.rest, times(share, row.rest));
      }
    }
    const solved = Array.from({ length: count }, (_, j) => rows.find((row) => row.pivot === j));
    const open = solved.map((row) => (row ? 0 : this.unknown(size)));
    return solved.map((row, j) => {
      const terms = row?.factors.map((factor, k): Term => [Math.abs(factor) < NEGLIGIBLE ? 0 : -factor, open[k]]);
      return row && terms ? combine([-1, row.rest], ...terms) : combine([1, open[j]]);
    });
  }

  /** Where a constraint's rows start in the standard form. */
  rowOf({ kind, first }: Constraint): number {
    const { zero, nonNegative } = this.rows;
    return first + (kind === 'zero' ? 0 : zero.ends.length) + (kind === 'secondOrder' ? nonNegative.ends.length : 0);
  }

  standardForm(cost: Linear): StandardForm {
    const { zero, nonNegative, secondOrder } = this.rows;
    const blocks = [zero, nonNegative, secondOrder];
    const columnStarts = new Uint32Array(this.count + 1);
    for (const { unknowns, filled } of blocks) for (let k = 0; k < filled; k++) columnStarts[unknowns[k] + 1]++;
    for (let j = 0; j < this.count; j++) columnStarts[j + 1] += columnStarts[j];
    const next = columnStarts.slice();
    const rowIndices = new Uint32Array(columnStarts[this.count]);
    const entries = new Float64Array(rowIndices.length);
    const bounds = new Float64Array(blocks.reduce((sum, block) => sum + block.ends.length, 0));
    let row = 0;
    for (const { ends, unknowns, factors, constants } of blocks) {
      for (let i = 0, k = 0; i < ends.length; i++, row++) {
        bounds[row] = constants[i];
        for (; k < ends[i]; k++) {
          const at = next[unknowns[k]]++;
          rowIndices[at] = row;
          entries[at] = -factors[k];
        }
      }
    }
    const costs = new Float64Array(this.count);
    for (const [k, unknown] of cost.unknowns.entries()) costs[unknown] = cost.factors[k];
    const cones = { zero: zero.ends.length, nonNegative: nonNegative.ends.length, secondOrder: this.coneSizes };
    return { cost: costs, columnStarts, rowIndices, entries, bounds, cones };
  }

  private add(kind: Kind, values: readonly Linear[], holdsAtZero: boolean): Constraint {
    let divisor = 0;
    for (const { factors, constant } of values) {
      for (let k = 0; k < factors.length; k++) divisor = Math.max(divisor, Math.abs(factors[k]));
      if (!Number.isFinite(divisor + constant)) throw new RangeError('A constraint holds a value that is not finite.');
    }
    const rows = this.rows[kind];
    if (divisor === 0) {
      this.isContradictory ||= !holdsAtZero;
      return { kind, first: 0, size: 0, divisor: 1 };
    }
    const first = rows.ends.length;
    for (const value of values) rows.add(value, divisor);
    if (kind === 'secondOrder') this.coneSizes.push(values.length);
    return { kind, first, size: values.length, divisor };
  }
}
