import type { SymmetricMatrix } from '../solver/matrix.js';
import type { BlockMatrix } from './block-matrix.js';

export interface Equations {
  readonly matrix: SymmetricMatrix;
  /** The freedom, 6 × node + direction, of each equation. */
  readonly freedoms: Int32Array;
}

/** For a plane normal to each global axis: its three in-plane freedoms, then its three bending ones. */
const PLANE_SPLITS = [
  [
    [0, 1, 5],
    [2, 3, 4],
  ],
  [
    [0, 2, 4],
    [1, 3, 5],
  ],
  [
    [1, 2, 3],
    [0, 4, 5],
  ],
];
const UNSPLIT = [[0, 1, 2, 3, 4, 5]];

/** Numbers the active freedoms and compresses their stiffness, leaving out the zeros. */
export function buildEquations(blocks: BlockMatrix, active: Uint8Array): Equations {
  const freedoms: number[] = [];
  const nodeStart = [0];
  const firstEquation = new Int32Array(blocks.nodeCount + 1);
  for (let node = 0; node < blocks.nodeCount; node++) {
    for (const group of freedomGroups(blocks, node)) {
      for (const k of group) if (active[6 * node + k]) freedoms.push(6 * node + k);
      if (freedoms.length > nodeStart[nodeStart.length - 1]) nodeStart.push(freedoms.length);
    }
    firstEquation[node + 1] = freedoms.length;
  }
  const numbered = Int32Array.from(freedoms);
  const matrix = { ...compress(blocks, numbered, firstEquation), nodeStart: Int32Array.from(nodeStart) };
  return { matrix, freedoms: numbered };
}

/** In a level slab, stretching and bending do not meet. Given to the solver as two nodes, they do not fill in either. */
function freedomGroups(blocks: BlockMatrix, node: number): readonly (readonly number[])[] {
  const at = blocks.diagonalAt(node);
  for (const split of PLANE_SPLITS) {
    let coupling = 0;
    for (const i of split[0]) for (const j of split[1]) coupling += Math.abs(blocks.values[at + 6 * i + j]);
    if (coupling === 0) return split;
  }
  return UNSPLIT;
}

function compress(
  blocks: BlockMatrix,
  freedoms: Int32Array,
  firstEquation: Int32Array,
): Omit<SymmetricMatrix, 'nodeStart'> {
  const size = freedoms.length;
  const source = blocks.values;
  // Room for every entry is cheaper than counting: pages that are never written cost nothing.
  const capacity = source.length;

  const directions = freedoms.map((freedom) => freedom % 6);
  const columnStart = new Int32Array(size + 1);
  const rows = new Int32Array(capacity);
  const values = new Float64Array(capacity);
  let count = 0;
  for (let column = 0; column < size; column++) {
    const node = (freedoms[column] / 6) | 0;
    for (let block = blocks.columnStart[node]; block < blocks.columnStart[node + 1]; block++) {
      const rowNode = blocks.rowNodes[block];
      const at = 36 * block + directions[column];
      for (let row = Math.max(column, firstEquation[rowNode]); row < firstEquation[rowNode + 1]; row++) {
        const value = source[at + 6 * directions[row]];
        if (value === 0 && row !== column) continue;
        rows[count] = row;
        values[count++] = value;
      }
    }
    columnStart[column + 1] = count;
  }
  return { size, columnStart, rows: rows.subarray(0, count), values: values.subarray(0, count) };
}
