/** The lower triangle of a symmetric matrix in compressed columns. Rows ascend, so the diagonal comes first. */
export interface SymmetricMatrix {
  readonly size: number;
  /** Where each column begins in `rows` and `values`; `size + 1` long. */
  readonly columnStart: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
  /** The first equation of each node, and `size` last. A node's equations are ordered and eliminated together. */
  readonly nodeStart: Int32Array;
}
