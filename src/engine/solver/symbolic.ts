import { accumulate } from './counting.js';
import { NO_PARENT } from './elimination-tree.js';
import type { SymmetricMatrix } from './matrix.js';
import { type NodeGraph, nodeGraph } from './node-graph.js';
import { cheapestElimination } from './ordering.js';
import { type Supernodes, supernodes } from './supernodes.js';

/**
 * The shape of the factor, which serves every matrix of one pattern. Equations are in elimination order. A front
 * eliminates a run of them, its pivots, and passes an update of some later ones, its border, to its parent.
 */
export interface FrontTree {
  /** Where each of the matrix's equations comes in the elimination order. */
  readonly position: Int32Array;
  /** Children come before their parent, and each subtree is one run of fronts. */
  readonly parent: Int32Array;
  readonly pivotStart: Int32Array;
  readonly borderStart: Int32Array;
  /** Ascending within each front. */
  readonly borderRows: Int32Array;
  /** For each of `borderRows`, its row in the parent front, where the border starts on a whole strip. */
  readonly rowsInParent: Int32Array;
}

/** The kernels keep rows in strips of this many. */
export const STRIP = 4;

export function analysePattern(matrix: SymmetricMatrix): FrontTree {
  const graph = nodeGraph(matrix);
  const fronts = supernodes(cheapestElimination(graph));
  const position = new Int32Array(matrix.size);
  let next = 0;
  for (const node of fronts.nodes) {
    for (let own = 0; own < graph.weight[node]; own++) position[graph.firstEquation[node] + own] = next++;
  }
  const borderStart = starts(fronts.border);
  const rows = borderStart[fronts.border.length];
  const tree = {
    position,
    parent: fronts.parent,
    pivotStart: starts(fronts.pivots),
    borderStart,
    borderRows: new Int32Array(rows),
    rowsInParent: new Int32Array(rows),
  };
  listBorders(tree, graph, fronts);
  for (let front = 0; front < tree.parent.length; front++) locateInParent(tree, front);
  return tree;
}

function starts(counts: Int32Array): Int32Array {
  const result = new Int32Array(counts.length + 1);
  result.set(counts, 1);
  accumulate(result);
  return result;
}

/** A node borders every front on the way from an earlier neighbour's front up to its own. */
function listBorders(tree: FrontTree, graph: NodeGraph, { nodes, frontOfNode }: Supernodes): void {
  const { parent, borderRows } = tree;
  const next = tree.borderStart.slice();
  const reachedBy = new Int32Array(parent.length).fill(-1);
  for (const node of nodes) {
    const home = frontOfNode[node];
    const first = tree.position[graph.firstEquation[node]];
    const end = first + graph.weight[node];
    for (let at = graph.neighbourStart[node]; at < graph.neighbourStart[node + 1]; at++) {
      for (let front = frontOfNode[graph.neighbours[at]]; front < home; front = parent[front]) {
        if (reachedBy[front] === node) break;
        reachedBy[front] = node;
        for (let row = first; row < end; row++) borderRows[next[front]++] = row;
      }
    }
  }
}

function locateInParent(tree: FrontTree, front: number): void {
  const { pivotStart, borderStart, borderRows, rowsInParent } = tree;
  const parent = tree.parent[front];
  if (parent === NO_PARENT) return;
  const shift = STRIP * stripsFor(pivotCount(tree, parent)) - borderStart[parent];
  let match = borderStart[parent];
  for (let at = borderStart[front]; at < borderStart[front + 1]; at++) {
    const row = borderRows[at];
    if (row < pivotStart[parent + 1]) {
      rowsInParent[at] = row - pivotStart[parent];
    } else {
      while (borderRows[match] < row) match++;
      rowsInParent[at] = match + shift;
    }
  }
}

export function stripsFor(rows: number): number {
  return Math.ceil(rows / STRIP);
}

export function pivotCount({ pivotStart }: FrontTree, front: number): number {
  return pivotStart[front + 1] - pivotStart[front];
}

export function borderCount({ borderStart }: FrontTree, front: number): number {
  return borderStart[front + 1] - borderStart[front];
}
