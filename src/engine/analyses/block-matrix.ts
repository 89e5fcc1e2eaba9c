import type { BlockSink } from '../elements/blocks.js';
import { groupsByNode } from '../elements/incidence.js';

/** A symmetric matrix of 6 × 6 node blocks: the lower triangle by columns, each column's diagonal block first. */
export class BlockMatrix implements BlockSink {
  readonly columnStart: Int32Array;
  readonly rowNodes: Int32Array;
  /** 36 numbers a block, by rows. */
  readonly values: Float64Array;

  /** Makes room for every pair of nodes that share a group. */
  constructor(
    readonly nodeCount: number,
    groups: readonly (readonly number[])[],
  ) {
    const { start, members } = groupsByNode(nodeCount, groups);
    const lastColumn = new Int32Array(nodeCount).fill(-1);
    const rows: number[] = [];
    this.columnStart = new Int32Array(nodeCount + 1);
    for (let column = 0; column < nodeCount; column++) {
      const first = rows.push(column);
      for (let k = start[column]; k < start[column + 1]; k++) {
        for (const row of groups[members[k]]) {
          if (row <= column || lastColumn[row] === column) continue;
          lastColumn[row] = column;
          let place = rows.length;
          for (; place > first && rows[place - 1] > row; place--) rows[place] = rows[place - 1];
          rows[place] = row;
        }
      }
      this.columnStart[column + 1] = rows.length;
    }
    this.rowNodes = Int32Array.from(rows);
    this.values = new Float64Array(36 * rows.length);
  }

  add(rowNode: number, columnNode: number, block: Float64Array): void {
    const { values } = this;
    if (rowNode >= columnNode) {
      const at = this.find(rowNode, columnNode);
      for (let k = 0; k < 36; k++) values[at + k] += block[k];
      return;
    }
    const at = this.find(columnNode, rowNode);
    for (let i = 0; i < 6; i++) {
      for (let j = 0; j < 6; j++) values[at + 6 * j + i] += block[6 * i + j];
    }
  }

  /** Where a node's own block begins in `values`. */
  diagonalAt(node: number): number {
    return 36 * this.columnStart[node];
  }

  addTo(sink: BlockSink): void {
    const { values, columnStart, rowNodes } = this;
    const block = new Float64Array(36);
    for (let column = 0; column < this.nodeCount; column++) {
      for (let at = columnStart[column]; at < columnStart[column + 1]; at++) {
        for (let k = 0; k < 36; k++) block[k] = values[36 * at + k];
        sink.add(rowNodes[at], column, block);
      }
    }
  }

  private find(row: number, column: number): number {
    let low = this.columnStart[column];
    let high = this.columnStart[column + 1] - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.rowNodes[middle] < row) low = middle + 1;
      else high = middle;
    }
    return 36 * low;
  }
}
